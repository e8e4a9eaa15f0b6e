using OpcGateway.Control;
using OpcGateway.Control.Alarms;
using OpcGateway.Control.Retention;
using OpcGateway.Messages;
using OpcGateway.Runtime.Events;
using OpcGateway.Runtime.Operating;

namespace OpcGateway.Runtime.Loops;

/// <summary>The scan thread's side of a loop. No other thread touches it, except through <see cref="Snapshots"/>.</summary>
internal sealed class LoopScanner
{
    // Long enough for the tension to build up, and for the slowest alarm's delay to pass.
    private static readonly double SecondsToConfirm = LoopAlarms.All.Max(alarm => alarm.OnDelay) + 3;

    private readonly RunningLoop loop;
    private readonly SequenceLock<Posted> posted;
    private readonly ScanEventQueue notices;
    private RecentScans? recent;
    private LoopConfig config;
    private BumplessTransfer? transfer;
    private LoopSnapshot current;
    private long postedVersion = -1;
    private int transfersTaken;
    private uint noticedAlarms;
    private uint unconfirmedAlarms;
    private double validSeconds;
    private uint noticedRolls;

    public LoopScanner(RunningLoop loop, SequenceLock<Posted> posted, ScanEventQueue notices, DateTime now)
    {
        (this.loop, this.posted, this.notices, config) = (loop, posted, notices, loop.Config);
        Snapshots = new SequenceLock<LoopSnapshot>(default);
        Restore(LoopState.Start(config), "", now, now);
    }

    public SequenceLock<LoopSnapshot> Snapshots { get; }

    /// <summary>The number of bumpless transfers that have begun, as of the last snapshot. Any thread may read it.</summary>
    public int Transfers { get; private set; }

    /// <summary>Any thread may ask.</summary>
    public uint ValidDrops { get; private set; }

    public OutputWatchdogs OutputWatchdogs { get; } = new();

    public bool IsRetired { get; private set; }

    /// <summary>Any thread may ask. They are kept from then on.</summary>
    public RecentScans Recent => LazyInitializer.EnsureInitialized(ref recent);

    /// <summary>Before the first scan: sets the state, and publishes the outputs that follow from it.</summary>
    public void Restore(in LoopState state, string rollId, DateTime rollStart, DateTime now)
    {
        (current.State, current.RollId, current.RollStart, current.Time) = (state, rollId, rollStart, now);
        TakePosted();
        var trial = state;
        TensionLoop.Scan(config, ref trial, in current.Inputs, in current.Settings, 0, out current.Outputs);
        noticedRolls = current.Outputs.Utilization.RollCount;
        Snapshots.Write(in current);
    }

    /// <summary>
    /// Call it before the first scan with the alarms that were active when the gateway last ran. They stay active until the scan has had
    /// inputs for long enough to check them, because clearing and raising an alarm again would undo its acknowledgement.
    /// </summary>
    public void ExpectAlarms(uint alarmWord) => noticedAlarms = unconfirmedAlarms = alarmWord;

    public Message? Apply(LoopCommand.Change change, string? newRollId, DateTime now)
    {
        TakePosted();
        var refusal = change(config, ref current.State, in current.Inputs, in current.Settings);
        current.Commands++;
        if (newRollId is not null)
        {
            // Each of several new rolls within one scan needs its own record, so the count cannot wait for that scan.
            var trial = current.State;
            TensionLoop.Scan(config, ref trial, in current.Inputs, in current.Settings, 0, out var outputs);
            current.Outputs.Utilization = outputs.Utilization;
            BeginRoll(newRollId, now);
        }

        return refusal;
    }

    /// <summary>Between two scans: carries on from another state, without finishing the roll.</summary>
    public void Replace(in LoopState state, string rollId, DateTime rollStart)
    {
        (current.State, current.RollId, current.RollStart) = (state, rollId, rollStart);
        current.Replacements++;
        var trial = state;
        TensionLoop.Scan(config, ref trial, in current.Inputs, in current.Settings, 0, out var outputs);
        noticedRolls = outputs.Utilization.RollCount;
    }

    public void Scan(double seconds, DateTime now, bool isOverrun)
    {
        TakePosted();
        var wasValid = current.Outputs.Valid;
        current.Inputs.Overrun = isOverrun;
        var isOverdue = OutputWatchdogs.IsAnyOverdue(seconds, config.InputTimeout);
        current.Inputs.OutputLost = isOverdue && current.Outputs.Quality != SetpointQuality.Waiting;
        if (transfer is null)
        {
            TensionLoop.Scan(config, ref current.State, in current.Inputs, in current.Settings, seconds, out current.Outputs);
        }
        else
        {
            TensionLoop.Scan(
                config, ref current.State, transfer.ForNew(in current.Inputs), in current.Settings, seconds, out current.Outputs);
            current.IsBlending = transfer.Blend(in current.Inputs, seconds, ref current.Outputs);
            transfer = current.IsBlending ? transfer : null;
        }

        ValidDrops += wasValid && !current.Outputs.Valid ? 1u : 0;
        current.Version++;
        current.Time = now;
        if (current.Outputs.Utilization.RollCount != noticedRolls
            || (current.State.WasCommanded(Input.NewRoll) && !current.State.WasRefused(Input.NewRoll)))
        {
            BeginRoll("", now);
        }

        // Before the alarms: an acknowledgement is not meant for one that only this scan has raised.
        if (CommandBits.HasAnyRisen(current.State))
        {
            current.Commands++;
            notices.AddCommands(loop, in current);
        }

        NoticeAlarms(seconds);
        recent?.Add(in current);
        loop.RingBuffer.Add(in current, seconds, postedVersion);

        // After the notices: whoever reads this snapshot and then dispatches them has all the events that led to it.
        Snapshots.Write(in current);
        Transfers = transfersTaken;
    }

    /// <summary>Call it after the loop's last scan. It clears Valid, so that no reader takes the old setpoints for live ones.</summary>
    public void Retire()
    {
        (IsRetired, current.Outputs.Valid) = (true, false);
        current.Outputs.Quality = current.Outputs.Quality == SetpointQuality.Waiting ? SetpointQuality.Waiting : SetpointQuality.Held;
        current.Version++;
        Snapshots.Write(in current);
    }

    private void TakePosted()
    {
        // If a writer changes the values during the copy, they wait for the next scan. The scan itself never waits.
        if (posted.Version != postedVersion && posted.TryRead(out var latest, out var version))
        {
            transfer = latest.Transfers == transfersTaken ? transfer : new(config, current.State, current.Settings, transfer);
            if (latest.Config.Kind != config.Kind)
            {
                // Another kind of station can use no more of the state than it would after a restart.
                current.State = RetainedState.Restore(latest.Config, RetainedState.Save(in current.State), TimeSpan.Zero, latest.Settings);
            }
            else if (!ReferenceEquals(latest.Config, config))
            {
                RetainedState.Refit(latest.Config, ref current.State, latest.Settings);
            }

            (config, transfersTaken) = (latest.Config, latest.Transfers);
            (current.Inputs, current.Settings, postedVersion) = (latest.Inputs, latest.Settings, version);
        }
    }

    private void NoticeAlarms(double seconds)
    {
        if (unconfirmedAlarms != 0)
        {
            validSeconds += current.Outputs.Quality == SetpointQuality.Good ? seconds : 0;
            unconfirmedAlarms = validSeconds < SecondsToConfirm ? unconfirmedAlarms & ~current.Outputs.AlarmWord : 0;
        }

        // A change that finds the queue full is offered again by the next scan, so no alarm is left in a wrong state.
        var active = current.Outputs.AlarmWord | unconfirmedAlarms;
        if (active != noticedAlarms && notices.TryAddAlarms(loop, in current, active))
        {
            noticedAlarms = active;
        }
    }

    private void BeginRoll(string id, DateTime now)
    {
        var (finishedId, finishedStart) = (current.RollId, current.RollStart);
        (current.RollId, current.RollStart) = (id, now);
        transfer?.TakeState(in current.State);
        var count = current.Outputs.Utilization.RollCount;
        if (count != noticedRolls)
        {
            noticedRolls = count;
            notices.AddRoll(loop, in current, RollRecord.Of(finishedId, count, finishedStart, now, current.State.LastRoll));
        }
    }
}
