using OpcGateway.Runtime.Loops;
using OpcGateway.Runtime.Operating;
using OpcGateway.Storage.Recipes;

namespace OpcGateway.Runtime.Tests.Lines;

public sealed class ProductTests : IDisposable
{
    private readonly LineRig rig = new();

    public void Dispose() => rig.Dispose();

    [Fact]
    public void A_product_and_the_totals_outlive_a_restart()
    {
        Save("12 PETPE", 100, 110, 120);
        Save("Gone", 50, 50, 50);
        rig.Do(LineActions.DeleteProduct, "gone").Should().Be(ActionResult.Done);
        rig.Run(1);
        rig.Restart();

        rig.Line.Read(rig.Line.Signals.Find("Utilization.IdleTime")!).Value.Should().BeApproximately(1, 0.1);
        rig.Store.Products.Of(rig.Line).Select(product => product.Name).Should().Equal("12 PETPE");
        rig.Store.Products.Preview(rig.Line, "12 petpe").Changes.Select(change => (change.Loop.Name, change.From, change.To))
            .Should().Equal(("A", 50, 100), ("B", 50, 110), ("C", 50, 120));
        rig.Write("Settings.ProductNumber", 12);
        rig.Tensions.Should().Equal(100, 110, 120);
    }

    [Fact]
    public void One_value_that_a_loop_does_not_take_leaves_every_loop_as_it_is()
    {
        Save("Heavy", 100, 110, 400);
        Save("Light", 60, 60, 60);
        var loops = LineRig.Winders;
        rig.Restart(loops[0], loops[1], loops[2] with { Tension = new() { SetpointRange = (50, 250) } });

        $"{rig.Do(LineActions.LoadProduct, "Heavy").Reason}".Should().StartWith("C does not allow");
        rig.Tensions.Should().Equal(60, 60, 60);
    }

    [Fact]
    public void A_product_that_lacks_a_loop_is_refused_and_one_of_a_renamed_loop_is_not()
    {
        Save("Old", 100, 110, 120);
        rig.Restart([.. LineRig.Winders, TestLoops.Winder("D")]);
        $"{rig.Do(LineActions.LoadProduct, "Old").Reason}".Should().Contain("no settings for D");

        rig.Restart(TestLoops.Winder("A"), TestLoops.Winder("D") with { FormerName = "C" });
        rig.Do(LineActions.LoadProduct, "Old").Should().Be(ActionResult.Done);
        rig.Tensions.Should().Equal(100, 120);
    }

    [Fact]
    public void No_scan_sees_a_part_of_a_product()
    {
        Save("1", 100, 100, 100);
        Save("2", 200, 200, 200);
        var loads = 0;
        var plc = new Thread(() =>
        {
            for (var number = 0; number < 200; number++)
            {
                rig.Write("Settings.ProductNumber", 1 + (number % 2));
                var begun = rig.Engine.Scans;
                Interlocked.Increment(ref loads);
                SpinWait.SpinUntil(() => rig.Engine.Scans > begun + 1, TimeSpan.FromSeconds(1));
            }
        })
        {
            IsBackground = true,
        };
        static double Scanned(RunningLoop loop)
        {
            loop.ReadSnapshot(out var snapshot);
            return snapshot.Settings.TensionSetpoint;
        }

        for (plc.Start(); plc.IsAlive;)
        {
            rig.Run(0.01);
            rig.Line.Loops.Select(Scanned).Distinct().Should().ContainSingle();
        }

        loads.Should().Be(200);
    }

    [Fact]
    public async Task An_import_that_would_pass_the_limit_adds_nothing()
    {
        Save("First", 100, 100, 100);
        var loops = rig.Store.Products.Find(rig.Line, "First")!.Loops;
        List<Product> products =
            [.. Enumerable.Range(0, ProductBook.MaxProducts).Select(number => new Product("Line", $"{number}", loops))];

        (await rig.Store.Products.ImportAsync(rig.Line, products, TestLoops.Operator)).Status.Should().Be(ActionStatus.Unavailable);
        (await rig.Store.Products.ImportAsync(rig.Line, products[1..], Writer.User("guest", UserRole.Observer))).Status
            .Should().Be(ActionStatus.Denied);
        rig.Store.Products.Of(rig.Line).Should().ContainSingle();
        (await rig.Store.Products.ImportAsync(rig.Line, products[1..], TestLoops.Operator)).Should().Be(ActionResult.Done);
    }

    [Fact]
    public async Task A_recipe_remembers_its_kind_of_station()
    {
        await rig.Store.Recipes.SaveAsync("Film", rig["A"], "ann");
        rig.Restart();
        rig.Store.Recipes.KindOf("film").Should().Be(Control.StationKind.Winder);
    }

    private void Save(string name, params double[] tensions)
    {
        foreach (var (loop, tension) in rig.Line.Loops.Zip(tensions))
        {
            loop.Write("Settings.TensionSetpoint", tension);
        }

        rig.Do(LineActions.SaveProduct, name).Should().Be(ActionResult.Done);
    }
}
