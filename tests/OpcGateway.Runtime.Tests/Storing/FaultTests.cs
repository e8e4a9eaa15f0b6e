using Microsoft.Extensions.Logging.Abstractions;
using OpcGateway.Runtime.Events;
using OpcGateway.Storage;
using OpcGateway.Storage.Trends;
using static OpcGateway.Runtime.Tests.TestLoops;

namespace OpcGateway.Runtime.Tests.Storing;

public sealed class FaultTests : IDisposable
{
    private readonly Rig _rig = new();

    public FaultTests()
    {
        _rig.Run(10);
        _rig.Commit();
    }

    private AlarmEvent Fault => _rig.Engine.Alarm("StorageFault").State;

    public void Dispose() => _rig.Dispose();

    [Fact]
    public void A_locked_database_raises_the_alarm_and_loses_nothing_once_it_is_free()
    {
        using (var other = _rig.Connect())
        {
            other.Execute("BEGIN IMMEDIATE");
            _rig.Loop.Write("Settings.TensionSetpoint", 99);
            _rig.Run(10);

            _rig.Await(_rig.Store.FlushAsync()).Should().BeFalse();
            Fault.Should().Match<AlarmEvent>(alarm => alarm.Active && alarm.Message.Contains("locked"));
        }

        _rig.Commit().Should().BeTrue();
        Fault.Active.Should().BeTrue("one good write does not show that the fault is over");
        _rig.Run(10);
        _rig.Commit();
        Fault.Active.Should().BeFalse();
        _rig.Restart();
        _rig.Loop.Settings.TensionSetpoint.Should().Be(99);
        _rig.Events().OfType<SettingEvent>().Should().ContainSingle();
        _rig.Hours(Rig.Start, Rig.Start.AddHours(1)).Single().DownTime.Should().Be(3570);
    }

    [Fact]
    public void A_full_disk_drops_what_finds_no_room_counts_it_and_marks_the_gap()
    {
        _rig.Store.Writer.BeforeWrite = sql => sql.Execute("PRAGMA max_page_count = 1");
        for (var chunk = 0; chunk <= TrendBuffer.MaxChunks + 2; chunk++)
        {
            _rig.Store.Trends.TryAdd("Other", Rig.Start.AddHours(chunk), [default]);
        }

        _rig.Commit().Should().BeFalse();
        Fault.Message.Should().Contain("full");
        _rig.Run(700, loop => loop.Feed(100 + (_rig.Clock.Now.Second % 2)));
        _rig.Store.Statistics.Should().Match<StoreStatistics>(counts => !counts.IsHealthy && counts.DroppedSamples > 0);

        _rig.Store.Writer.BeforeWrite = null;
        _rig.Commit().Should().BeTrue();
        _rig.Run(1);
        _rig.Commit();

        _rig.Samples("Inputs.LineSpeed").TakeLast(2).Select(sample => sample.Quality)
            .Should().Equal(SignalQuality.NoData, SignalQuality.Good);
        _rig.Events().OfType<AuditEvent>().Single().Message.Should().Contain($"{_rig.Store.Statistics.DroppedSamples} samples");
        _rig.Hours(Rig.Start, Rig.Start.AddHours(1)).Single().DownTime.Should().Be(3600 - 711);
    }

    [Fact]
    public async Task A_disk_that_hangs_raises_the_alarm_and_holds_up_neither_the_scan_nor_a_writer()
    {
        using var disk = new ManualResetEventSlim();
        using var events = _rig.Engine.Events.Subscribe(10);
        _rig.Store.Writer.BeforeWrite = _ => disk.Wait();
        _rig.Store.Start();

        _rig.Loop.Write("Settings.TensionSetpoint", 99);
        _rig.Engine.Step(Period);
        (await _rig.Store.FlushAsync()).Should().BeFalse();
        await NextFault(events, AlarmChange.Raised);
        _rig.Clock.Advance(TimeSpan.FromSeconds(10));
        disk.Set();

        await NextFault(events, AlarmChange.Cleared);
        (await _rig.Store.FlushAsync()).Should().BeTrue();
        _rig.Store.Dispose();
    }

    [Theory]
    [InlineData(0)]
    [InlineData(4096)]
    public void A_damaged_file_is_set_aside_as_it_is(int damagedFrom)
    {
        byte[] damaged = [];
        _rig.Restart(meanwhile: () =>
        {
            damaged = File.ReadAllBytes(_rig.Path);
            damaged.AsSpan(damagedFrom).Fill(0x5A);
            File.WriteAllBytes(_rig.Path, damaged);
        });

        _rig.Commit().Should().BeTrue();

        var aside = _rig.Path + ".damaged-20250310-080010";
        File.ReadAllBytes(aside).Should().Equal(damaged);
        Fault.Should().Match<AlarmEvent>(alarm => alarm.Retain && alarm.Message.Contains(aside));
    }

    [Fact]
    public void No_damage_to_the_file_gives_anything_but_a_running_store_or_a_clear_refusal()
    {
        _rig.Loop.Write("Settings.TensionSetpoint", 99);
        _rig.Await(_rig.Store.Recipes.SaveAsync("kept", _rig.Loop, "a"));
        _rig.Run(2, _ => { });
        _rig.Commit();
        _rig.Store.Dispose();
        var sound = File.ReadAllBytes(_rig.Path);
        var inUse = Enumerable.Range(0, sound.Length).Where(at => sound[at] != 0).ToArray();
        var random = new Random(1);
        for (var round = 0; round < 100; round++)
        {
            var damaged = sound.ToArray();
            damaged[inUse[random.Next(inUse.Length)]] = (byte)random.Next(256);
            var error = Record.Exception(() =>
            {
                _rig.Restart(meanwhile: () =>
                {
                    Array.ForEach(Directory.GetFiles(_rig.Options.Directory), File.Delete);
                    File.WriteAllBytes(_rig.Path, damaged);
                });
                _rig.Run(1);
                (_rig.Commit() || _rig.Commit()).Should().BeTrue(Fault.Message);
                _ = (_rig.Samples("Inputs.LineSpeed"), _rig.Events(), _rig.Hours(Rig.Start, Rig.Start.AddHours(1)));
            });

            (error is null or StorageException).Should().BeTrue($"round {round} threw {error}");
        }
    }

    [Fact]
    public void Damage_found_while_running_costs_the_history_but_not_the_state()
    {
        _rig.Loop.Write("Settings.TensionSetpoint", 99);
        _rig.Await(_rig.Store.Recipes.SaveAsync("kept", _rig.Loop, "a"));
        using (var other = _rig.Connect())
        {
            other.Execute("UPDATE trends SET frames = x'0102'");
        }

        _rig.Invoking(rig => rig.Samples("Inputs.LineSpeed")).Should().Throw<StorageException>();
        _rig.Commit().Should().BeTrue();
        _rig.Restart();

        Directory.GetFiles(_rig.Options.Directory, "*.damaged-*").Should().NotBeEmpty();
        (_rig.Loop.Settings.TensionSetpoint, _rig.Store.Recipes.Names.Single()).Should().Be((99, "kept"));
        _rig.Loop.Read("Outputs.Length").Value.Should().BeApproximately(20, 0.5);
    }

    [Fact]
    public void A_file_that_is_deleted_under_the_gateway_is_begun_anew()
    {
        _rig.Loop.Write("Settings.TensionSetpoint", 99);
        _rig.Commit();
        File.Delete(_rig.Path);

        _rig.Await(_rig.Store.FlushAsync()).Should().BeTrue();

        _rig.Restart();
        _rig.Loop.Settings.TensionSetpoint.Should().Be(99);
    }

    [Theory]
    [InlineData("PRAGMA user_version = 99", "*format 99, from a newer release*")]
    [InlineData("PRAGMA application_id = 1", "*another program's database*")]
    public void A_file_that_is_not_ours_to_change_is_refused_untouched(string change, string message)
    {
        _rig.Store.Dispose();
        using (var other = _rig.Connect())
        {
            other.Execute(change);
        }

        var before = File.ReadAllBytes(_rig.Path);

        _rig.Invoking(rig => rig.Restart()).Should().Throw<StorageException>().WithMessage(message);

        File.ReadAllBytes(_rig.Path).Should().Equal(before);
    }

    [Fact]
    public void A_second_gateway_on_the_directory_is_refused()
    {
        using var second = new ScanEngine([Winder()], Period, _rig.Clock);

        FluentActions.Invoking(() => Store.Open(_rig.Options, second, NullLogger.Instance))
            .Should().Throw<StorageException>().WithMessage("Another gateway is using*");
    }

    [Fact]
    public void A_backup_made_while_running_restores_that_moment()
    {
        var backup = Path.Combine(_rig.Options.Directory, "backup.db");
        _rig.Store.File.CopyTo(backup);
        _rig.Run(10);
        _rig.Commit();
        _rig.Store.File.Invoking(file => file.CopyTo(backup)).Should().Throw<IOException>();

        _rig.Restart(meanwhile: () => File.Copy(backup, _rig.Path, overwrite: true));

        _rig.Loop.Read("Outputs.Length").Value.Should().BeApproximately(20, 0.5);
        _rig.Commit().Should().BeTrue();
        Directory.GetFiles(_rig.Options.Directory, "*.partial").Should().BeEmpty();
    }

    private static async Task NextFault(EventQueue events, AlarmChange change)
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromSeconds(30));
        await events.Reader.ReadAllAsync(patience.Token)
            .FirstAsync(happening => happening is AlarmEvent { Name: "StorageFault" } alarm && alarm.Change == change);
    }
}
