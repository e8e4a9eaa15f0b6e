using OpcGateway.Clutches;
using OpcGateway.Runtime.Events;
using OpcGateway.Storage.Recipes;
using static OpcGateway.Runtime.Tests.TestLoops;

namespace OpcGateway.Runtime.Tests.Storing;

public sealed class RetainedStateTests : IDisposable
{
    private readonly Rig rig = new();

    public void Dispose() => rig.Dispose();

    [Fact]
    public void A_loop_resumes_where_it_was_and_has_cooled_meanwhile()
    {
        _ = rig.Loop.NewRollAsync(300, "R-7");
        rig.Run(600, loop => loop.Feed(diameter: 300));
        rig.Commit();
        string[] paths = ["Outputs.Diameter", "Outputs.Length", "Outputs.PowderLife", "Utilization.RunTime", "Utilization.SlipEnergy"];
        var before = paths.Select(path => rig.Loop.Read(path).Value).ToArray();
        var warmth = rig.Loop.Read("Outputs.SurfaceTemperature").Value - 30;

        rig.Restart(meanwhile: () => rig.Clock.Advance(TimeSpan.FromSeconds(rig.Loop.Config.Device.ThermalTimeConstant)));

        paths.Select(path => rig.Loop.Read(path).Value).Should().Equal(before, (a, b) => Math.Abs(a - b) < 1e-6);
        warmth.Should().BeGreaterThan(1);
        (rig.Loop.Read("Outputs.SurfaceTemperature").Value - 30).Should().BeApproximately(warmth / Math.E, 0.01);
        rig.Loop.ReadSnapshot(out var snapshot);
        snapshot.RollId.Should().Be("R-7");
        rig.Loop.Read("Outputs.SetCurrent").Quality.Should().Be(SignalQuality.Waiting);
    }

    [Fact]
    public void An_operators_setting_wins_until_that_setting_is_edited_in_the_file()
    {
        rig.Loop.Write("Settings.TensionSetpoint", 150);
        rig.Loop.Write("Settings.StallTension", 80);
        rig.Await(rig.Store.FlushAsync()).Should().BeTrue();

        rig.Restart();
        rig.Loop.Settings.Should().BeEquivalentTo(new { TensionSetpoint = 150, StallTension = 0.8 });

        rig.Restart(Winder(tension: 200));
        rig.Loop.Settings.Should().BeEquivalentTo(new { TensionSetpoint = 200, StallTension = 0.8 });

        rig.Commit();
        rig.Restart();
        rig.Loop.Settings.TensionSetpoint.Should().Be(180, "the operator's value does not come back with the file's old one");
    }

    [Fact]
    public void An_acknowledged_alarm_whose_cause_lasts_stays_acknowledged_through_a_restart()
    {
        rig.Loop.Write("Inputs.ThermalSwitch", 1);
        rig.Run(5);
        var alarm = rig.Engine.Alarm("SurfaceTemperatureExceeded");
        alarm.Acknowledge(alarm.State.Id, "seen", "operator");
        rig.Await(rig.Store.FlushAsync()).Should().BeTrue();

        rig.Restart();
        rig.Run(20, _ => { });
        rig.Loop.Write("Inputs.ThermalSwitch", 1);
        rig.Run(20);

        rig.Engine.Alarm(alarm.Name).State.Should().Be(alarm.State).And.Match<AlarmEvent>(state => state.Active && state.Acknowledged);
    }

    [Fact]
    public void A_restored_alarm_whose_cause_is_gone_clears_and_can_still_be_acknowledged()
    {
        rig.Loop.Write("Inputs.ThermalSwitch", 1);
        rig.Run(5);
        rig.Commit();
        var raised = rig.Engine.Alarm("SurfaceTemperatureExceeded").State;

        rig.Restart();
        rig.Run(20);

        var alarm = rig.Engine.Alarm(raised.Name);
        (alarm.State.Active, alarm.State.Acknowledged).Should().Be((false, false));
        alarm.Acknowledge(raised.Id, "", "operator").Should().Be(Alarms.AcknowledgeResult.Good);
    }

    [Fact]
    public void A_roll_and_its_count_are_stored_together()
    {
        rig.Run(30);
        rig.Commit();
        _ = rig.Loop.NewRollAsync(0, "next");
        rig.Run(1);
        rig.Await(rig.Store.FlushAsync());

        rig.Restart();

        rig.Loop.Read("Utilization.RollCount").Value.Should().Be(1);
        rig.Events().OfType<RollEvent>().Should().ContainSingle().Which.Roll.Length.Should().BeApproximately(60, 0.5);
    }

    [Fact]
    public void A_recipe_outlives_a_restart_and_loads_by_name_in_any_case()
    {
        rig.Loop.Write("Settings.TensionSetpoint", 75);
        rig.Await(rig.Store.Recipes.SaveAsync("PET 12", rig.Loop, "a")).Status.Should().Be(RecipeStatus.Done);

        rig.Restart(Winder(tension: 200));

        rig.Store.Recipes.Names.Should().Equal("PET 12");
        rig.Await(rig.Store.Recipes.LoadAsync("pet 12", rig.Loop, "a")).Status.Should().Be(RecipeStatus.Done);
        rig.Loop.Settings.TensionSetpoint.Should().Be(75);
        rig.Await(rig.Store.Recipes.DeleteAsync("PET 12", "a")).Status.Should().Be(RecipeStatus.Done);
        rig.Restart();
        rig.Await(rig.Store.Recipes.LoadAsync("PET 12", rig.Loop, "a")).Status.Should().Be(RecipeStatus.Unknown);
        rig.Await(rig.Store.Recipes.SaveAsync(" ", rig.Loop, "a")).Status.Should().Be(RecipeStatus.BadName);
    }

    [Fact]
    public void A_recipe_that_a_loop_cannot_take_whole_changes_nothing()
    {
        var withTable = Winder(tension: 50) with { Tension = new() { TaperTable = [new(0.09, 1)] } };
        rig.Restart(withTable with { Settings = withTable.Settings with { TaperProfile = TaperProfile.Table } });
        rig.Await(rig.Store.Recipes.SaveAsync("table", rig.Loop, "a"));
        rig.Restart();

        var result = rig.Await(rig.Store.Recipes.LoadAsync("table", rig.Loop, "a"));

        result.Status.Should().Be(RecipeStatus.OutOfRange);
        result.Reason.ToString().Should().Contain("Taper profile");
        rig.Loop.Settings.Should().Be(Winder().Settings);
    }
}
