using OpcGateway.Runtime.Events;
using static OpcGateway.Runtime.Tests.TestLoops;

namespace OpcGateway.Runtime.Tests.Storing;

public sealed class RenamingTests : IDisposable
{
    private static readonly Control.LoopConfig Renamed = Winder("Rewinder") with { FormerName = "Winder1" };
    private readonly Rig rig = new();

    public RenamingTests()
    {
        rig.Loop.Write("Settings.TensionSetpoint", 99);
        rig.RunAndStore(30);
        rig.Await(rig.Store.FlushAsync());
        rig.Log.Clear();
    }

    public void Dispose() => rig.Dispose();

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_loop_takes_over_its_former_state_and_history_also_after_a_start_without_the_key(bool wasForgotten)
    {
        if (wasForgotten)
        {
            rig.Restart(Winder("Rewinder"));
            rig.Run(5, _ => { });
            rig.Commit();
            rig.Log.Should().ContainMatch("There is no stored state for Rewinder*")
                .And.ContainMatch("The stored state of Winder1 belongs*");
            rig.Log.Clear();
        }

        rig.Restart(Renamed);
        rig.Commit();
        rig.Restart(Winder("Rewinder"));

        rig.Log.Should().BeEmpty();
        rig.Loop.Settings.TensionSetpoint.Should().Be(99);
        rig.Loop.Read("Outputs.Diameter").Value.Should().BeApproximately(200, 2);
        rig.Samples("Inputs.LineSpeed").Should().Contain(sample => sample.Value == 120);
        rig.Events().OfType<SettingEvent>().Single().Source.Should().Be("Rewinder");
        rig.Hours(Rig.Start, Rig.Start.AddHours(1)).Single().RunTime.Should().BeCloseTo(30, 1);
    }

    [Fact]
    public void A_loop_that_has_run_under_its_new_name_does_not_go_back_to_an_old_roll()
    {
        rig.Restart(Winder("Rewinder"));
        rig.Run(30, loop => loop.Feed(diameter: 400));
        rig.Commit();

        rig.Restart(Renamed);
        rig.Commit();

        rig.Loop.Read("Outputs.Diameter").Value.Should().BeApproximately(400, 4);
        rig.Log.Should().ContainMatch("Rewinder has run under its new name*");
        rig.Hours(Rig.Start, Rig.Start.AddHours(1)).Single().RunTime.Should().BeCloseTo(60, 2);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_late_formerName_brings_back_the_settings_and_counts_the_production_once(bool reloads)
    {
        rig.Restart(Winder("Rewinder"));
        rig.RunAndStore(30);
        rig.Commit();
        if (reloads)
        {
            rig.Loop.Reconfigure(Renamed, Operator);
            var update = Task.Run(() => rig.Store.Loops.Update([rig.Loop], rig.Options, Operator, notes: []));
            while (!update.IsCompleted)
            {
                rig.Engine.Step(TimeSpan.Zero);
                await Task.Delay(1);
            }

            await update;
            rig.Loop.Read("Outputs.Valid").Value.Should().Be(1);
        }
        else
        {
            rig.Restart(Renamed);
        }

        rig.RunAndStore(10);
        rig.Commit();
        rig.Restart(Renamed);

        rig.Loop.Settings.TensionSetpoint.Should().Be(99);
        rig.Loop.Read("Outputs.Diameter").Value.Should().BeApproximately(200, 2);
        rig.Loop.Read("Utilization.TotalLength").Value.Should().BeApproximately(140, 2);
        rig.Hours(Rig.Start, Rig.Start.AddHours(1)).Single().RunTime.Should().BeCloseTo(70, 2);
        rig.Events().OfType<RollEvent>().Should().BeEmpty();
    }

    [Fact]
    public void After_a_shift_under_the_new_name_the_former_settings_are_not_put_in_force()
    {
        rig.Restart(Winder("Rewinder"));
        rig.Commit();

        rig.Restart(Renamed, meanwhile: () =>
        {
            using var sql = rig.Connect();
            sql.Execute("UPDATE loops SET state = json_set(state, '$.runTime', 8 * 3600 + 1) WHERE name = 'Rewinder'");
        });

        rig.Loop.Settings.TensionSetpoint.Should().Be(180);
        rig.Log.Should().ContainMatch("Rewinder has run under its new name for over 8 hours*");
    }
}
