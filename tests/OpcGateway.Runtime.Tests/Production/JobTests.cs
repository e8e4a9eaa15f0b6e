using OpcGateway.Runtime.Lines;
using OpcGateway.Runtime.Operating;
using OpcGateway.Storage.Restoring;
using OpcGateway.Storage.Writing;

namespace OpcGateway.Runtime.Tests.Production;

/// <summary>The expected lengths are the times at 2 m/s.</summary>
public sealed class JobTests : IDisposable
{
    private readonly ProductionRig rig = new();

    public void Dispose() => rig.Dispose();

    [Fact]
    public async Task A_job_has_its_lengths_rolls_and_stops_also_after_a_crash()
    {
        rig.Run(5);
        rig.Run(5, speed: 0);
        rig.NewRoll(rig.Winder, "A");
        rig.Do(LineActions.StartJob, rig.Line, "Order 7", "").Should().Be(ActionResult.Done);
        rig.Run(20);
        rig.Run(2, tension: 90);
        rig.Run(8);
        rig.NewRoll(rig.Winder, "B");
        rig.Run(10);
        rig.Winder.Write("Inputs.ThermalSwitch", 1);
        rig.Run(1);
        rig.Write("Inputs.FastStop", 1);
        rig.Run(10, speed: 0);
        rig.Commit(CommitTrigger.Periodic);
        rig.Commit(CommitTrigger.Periodic);
        rig.Restart(secondsAway: 20);
        rig.Run(10, speed: 0);
        rig.Write("Inputs.DefectMark", 1);
        rig.Run(3);
        rig.Write("Inputs.DefectMark", 0);
        rig.Run(6);
        rig.Run(5, speed: 0);
        rig.Do(LineActions.EndJob, rig.Line).Should().Be(ActionResult.Done);
        rig.NewRoll(rig.Winder);
        rig.Restart();

        var job = rig.Jobs().Should().ContainSingle().Which;
        rig.Line.Job.Should().BeNull();
        job.Length.Should().BeApproximately(100, 0.5);
        job.GoodLength.Should().BeApproximately(90, 0.5);
        (job.RunTime + job.IdleTime + job.FaultTime).Should().BeApproximately(75, 0.1);
        (job.End - job.Start).Should().Be(TimeSpan.FromSeconds(95));
        (job.RollsIn, job.RollsOut).Should().Be((1, 2));
        job.Rolls.Select(roll => roll.Id).Should().BeEquivalentTo("U-1", "A", "B");
        job.Stops.Select(stop => (stop.Loop, stop.Cause)).Should().Equal(("W", "SurfaceTemperatureExceeded"), ("", ""));
        (job.Stops[0].End - job.Stops[0].Start)!.Value.TotalSeconds.Should().BeApproximately(40, 1);
        job.Alarms.Should().Contain(new JobAlarm("W", "SurfaceTemperatureExceeded", Count: 1));
        rig.Rolls(new(Source: null, Job: "Order 7")).Select(finished => finished.Roll.Id).Should().Equal("A", "B");
        (await rig.Store.Outbox.ReadAsync(1000, CancellationToken.None)).Should().ContainSingle(record => record.Kind == "job")
            .Which.Json.Should().Contain("\"job\":{\"id\":\"Order 7\"");
    }

    [Fact]
    public void A_scan_of_a_line_with_a_job_allocates_nothing()
    {
        rig.Do(LineActions.StartJob, rig.Line, "A", "");
        rig.Run(20);
        var before = rig.ScanBytes;

        rig.Run(60);

        (rig.ScanBytes - before).Should().Be(0);
    }

    [Fact]
    public void Restoring_a_backups_history_adds_its_jobs_and_profiles_once()
    {
        rig.Do(LineActions.StartJob, rig.Line, "A", "");
        rig.Run(5);
        rig.Do(LineActions.EndJob, rig.Line);
        var (_, profile) = rig.NewRoll(rig.Winder);
        var (database, folder) = (rig.Store.File.Path, Path.GetDirectoryName(rig.Store.File.Path)!);
        var copy = Path.Combine(folder, "copy.db");
        rig.Store.File.CopyTo(copy);
        rig.Store.Dispose();
        File.Delete(database);

        new Backup(copy, folder).RestoreHistory([], Storing.Rig.Start);
        new Backup(copy, folder).RestoreHistory([], Storing.Rig.Start);
        rig.Restart();

        rig.Jobs().Should().ContainSingle().Which.Id.Should().Be("A");
        rig.Store.History.ProfileOf(rig.Rolls(new("W")).Single()).Should().BeEquivalentTo(profile);
    }

    [Fact]
    public void A_job_loads_its_product_or_changes_nothing()
    {
        rig.Do(LineActions.SaveProduct, rig.Line, "12 PET");
        rig.Winder.Write("Settings.TensionSetpoint", 50);

        rig.Do(LineActions.EndJob, rig.Line).Status.Should().Be(ActionStatus.Refused);
        rig.Do(LineActions.StartJob, rig.Line, " ", "12 PET").Status.Should().Be(ActionStatus.OutOfRange);
        rig.Do(LineActions.StartJob, rig.Line, new string('x', 129), "").Status.Should().Be(ActionStatus.OutOfRange);
        rig.Winder.Settings.TensionSetpoint.Should().Be(50);
        rig.Do(LineActions.StartJob, rig.Line, "A", "12 pet").Should().Be(ActionResult.Done);
        rig.Do(LineActions.StartJob, rig.Line, "A", "").Should().Be(ActionResult.Done);
        var refused = rig.Do(LineActions.StartJob, rig.Line, "B", "Foil");

        (refused.Status, refused.Argument).Should().Be((ActionStatus.Unknown, 1));
        (rig.Line.Job!.Id, rig.Line.Job.Product, rig.Winder.Settings.TensionSetpoint).Should().Be(("A", "12 PET", 114));
        rig.Jobs().Should().BeEmpty();
    }

    [Fact]
    public void JobNumber_starts_and_ends_jobs_once_each()
    {
        rig.Do(LineActions.SaveProduct, rig.Line, "12 PET");
        rig.Write("Settings.JobNumber", 70_001);
        rig.Run(0.1);
        rig.Write("Settings.ProductNumber", 12);
        rig.Run(5);
        rig.Commit();
        rig.Restart();
        rig.Run(1);

        // The setting is stored, but no scan has seen it.
        rig.Write("Settings.JobNumber", 70_002);
        rig.Commit();
        rig.Restart();
        rig.Run(1);
        rig.Write("Settings.JobNumber", 0);
        rig.Run(1);

        rig.Jobs().Select(job => (job.Id, job.Product)).Should().Equal(("70001", "12 PET"), ("70002", "12 PET"));
        rig.Line.Job.Should().BeNull();
    }
}
