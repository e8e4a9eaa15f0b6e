using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using OpcGateway.Control;
using OpcGateway.Control.Alarms;
using OpcGateway.Control.Lines;
using OpcGateway.Control.Retention;
using OpcGateway.Messages;
using OpcGateway.Runtime.Events;
using OpcGateway.Runtime.Recording;
using OpcGateway.Runtime.Timing;

namespace OpcGateway.Runtime.Loops;

/// <summary>The scan thread's side of a loop. It adds the commands, the alarms, the rolls and the bumpless transfer.</summary>
internal sealed class LoopScanner(RunningLoop loop, ScanEngine engine) : UnitScanner(loop, engine), ILoopImage
{
    // Long enough for the tension to build up, and for the slowest alarm's delay to pass.
    private static readonly double SecondsToConfirm = LoopAlarms.All.Max(alarm => alarm.OnDelay) + 3;

    private LoopConfig config = loop.Config;
    private BumplessTransfer? transfer;
    private int transfersTaken;
    private uint yielding;
    private uint noticedAlarms;
    private uint unconfirmedAlarms;
    private double validSeconds;
    private uint noticedRolls;

    /// <summary>Whether this scan's state must be recorded, because a replay of the loop alone cannot work it out.</summary>
    private bool recordsState;

    public bool IsFastStop => Current.Inputs[Input.FastStop] != 0;

    /// <summary>
    /// The alarms that were active when the gateway last ran stay active until the scan has had inputs for long enough to check them,
    /// because clearing and raising an alarm again would undo its acknowledgement.
    /// </summary>
    public override void Restore(in LoopState state, string rollId, DateTime rollStart, DateTime now)
    {
        base.Restore(in state, rollId, rollStart, now);
        noticedAlarms = unconfirmedAlarms =
            LoopAlarms.All.Zip(loop.Alarms).Aggregate(0u, (word, pair) => pair.Second.State.Active ? word | (1u << pair.First.Bit) : word);
    }

    public override IEnumerable<Used> WorkingSet =>
    [
        new(loop.Config, 384), new(loop.Config.Reel, 80), new(loop.Config.Drive, 96), new(loop.Config.Tension, 96),
        new(loop.Config.Alarms, 56), new(ImmutableCollectionsMarshal.AsArray(loop.Config.Reel.Friction)!, 32),
        .. base.WorkingSet, .. loop.RingBuffer.WorkingSet, .. loop.RollLog.WorkingSet,
    ];

    public Message? Apply(RecordedCommand command, string? newRollId, DateTime now)
    {
        TakePosted();
        Current.Inputs = loop.WithLineInputs(Inputs, in Current.Inputs);
        var refusal = command.Apply(config, ref State, in Current.Inputs, in Settings);
        if (refusal is null)
        {
            Record(command);
        }

        Current.Commands++;
        if (newRollId is not null)
        {
            // Each of several new rolls within one scan needs its own record, so the count cannot wait for that scan.
            var trial = State;
            TensionLoop.Scan(config, ref trial, in Current.Inputs, in Settings, 0, out var outputs);
            Outputs.Utilization = outputs.Utilization;
            BeginRoll(newRollId, now);
        }

        return refusal;
    }

    public override void Answer(bool isRefused) =>
        Apply(new(isRefused ? CommandKind.RecipeRefused : CommandKind.RecipeLoaded), newRollId: null, Current.Time);

    /// <summary>Between two scans: carries on from another state, without finishing the roll.</summary>
    public void Replace(in LoopState state, string rollId, DateTime rollStart)
    {
        TakePosted();
        Current.Inputs = loop.WithLineInputs(Inputs, in Current.Inputs);
        (State, Current.RollId, Current.RollStart) = (state, rollId, rollStart);
        (Current.Replacements, Current.Commands) = (Current.Replacements + 1, Current.Commands + 1);
        Record(new(CommandKind.Restore));
        loop.RollLog.Restore(loop.RollLog.Copy(), in Current);
        var trial = state;
        TensionLoop.Scan(config, ref trial, in Current.Inputs, in Settings, 0, out var outputs);
        noticedRolls = outputs.Utilization.RollCount;
    }

    /// <summary>Drops each of the loop's own inputs that was kept only until its line has one.</summary>
    public void YieldTo(in LoopInputs line)
    {
        for (var left = yielding; left != 0; left &= left - 1)
        {
            if ((Input)uint.TrailingZeroCount(left) is var input && line.IsSupplied(input))
            {
                Inputs.Forget(input);
            }
        }
    }

    public void Scan(in LoopInputs inputs, double dt)
    {
        if (IndirectInputs.HasCut(in Current.Inputs, in inputs))
        {
            Record(new(CommandKind.Cut));
        }

        Current.Inputs = inputs;
        if (transfer is null)
        {
            TensionLoop.Scan(config, ref State, in inputs, in Settings, dt, out Outputs);
            return;
        }

        TensionLoop.Scan(config, ref State, transfer.ForNew(in inputs), in Settings, dt, out Outputs);
        Current.IsBlending = transfer.Blend(in inputs, dt, ref Outputs);
        (transfer, recordsState) = Current.IsBlending ? (transfer, recordsState) : (null, true);
    }

    protected override void ShowRestoredState()
    {
        var trial = State;
        TensionLoop.Scan(config, ref trial, in Current.Inputs, in Settings, 0, out Outputs);
        noticedRolls = Outputs.Utilization.RollCount;
    }

    protected override void Notice(double seconds)
    {
        // There is only one empty string, and comparing with its reference spares a read of memory that is not in the cache.
        var isByBit = State.WasCommanded(Input.NewRoll) && !State.WasRefused(Input.NewRoll);
        if (isByBit || Outputs.Utilization.RollCount != noticedRolls)
        {
            BeginRoll(isByBit && Settings.RollNumber != 0 ? $"{Settings.RollNumber}" : "", Current.Time);
        }
        else if (ReferenceEquals(Current.RollId, "") && Outputs.Length > 0 && !config.Kind.IsFeedRoll())
        {
            Current.RollId = IdOr("", noticedRolls + 1);
        }

        // On a turret, a roll starts at the cut.
        Current.RollStart = State.IsSpareReel ? Current.Time : Current.RollStart;

        // Before the alarms: an acknowledgement is not meant for one that only this scan has raised.
        NoticeCommands();
        NoticeAlarms(seconds);
        loop.RollLog.Record(in Current, config, Outputs.AlarmWord | unconfirmedAlarms, seconds);
        Current.Transfers = transfersTaken;

        // A line can change the inputs in any scan.
        loop.RingBuffer.Add(in Current, seconds, loop.Line is null ? PostedVersion : -1 - Current.Version);
        if (recordsState)
        {
            RecordState();
        }
    }

    protected override void Take(in Posted latest)
    {
        var next = (LoopConfig)latest.Config;
        transfer = latest.Transfers == transfersTaken ? transfer : new(config, State, Settings, transfer);
        if (next.Kind != config.Kind)
        {
            // Another kind of station can use no more of the state than it would after a restart.
            State = RetainedState.Restore(next, RetainedState.Save(in State), TimeSpan.Zero, latest.Settings);
        }
        else if (!ReferenceEquals(next, config))
        {
            RetainedState.Refit(next, ref State, latest.Settings);
        }

        if (!ReferenceEquals(next, config))
        {
            Record(new(CommandKind.Reload));
        }

        (config, transfersTaken, yielding) = (next, latest.Transfers, latest.Yielding);
    }

    private void Record(RecordedCommand command)
    {
        loop.CommandLog.Add(new(Current.Version + 1, command));
        recordsState |= command.Kind is CommandKind.Cut or CommandKind.Reload or CommandKind.Restore;
    }

    // Not inlined, because every scan would then clear the room for a state on its stack.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void RecordState()
    {
        loop.CommandLog.Add(new(Current.Version, Command: null, new(new(in Current, config.Kind))));
        recordsState = false;
    }

    private void NoticeAlarms(double seconds)
    {
        if (unconfirmedAlarms != 0)
        {
            validSeconds += Outputs.Quality == SetpointQuality.Good ? seconds : 0;
            unconfirmedAlarms = validSeconds < SecondsToConfirm ? unconfirmedAlarms & ~Outputs.AlarmWord : 0;
        }

        // A change that finds the queue full is offered again by the next scan, so no alarm is left in a wrong state.
        var active = Outputs.AlarmWord | unconfirmedAlarms;
        if (active != noticedAlarms && Engine.Notices.TryAddAlarms(loop, in Current, active))
        {
            noticedAlarms = active;
        }
    }

    private void BeginRoll(string id, DateTime now)
    {
        var (finishedId, finishedStart) = (Current.RollId, Current.RollStart);
        var count = Outputs.Utilization.RollCount;
        (Current.RollId, Current.RollStart) = (IdOr(id, count + 1), now);
        transfer?.TakeState(in State);
        if (count != noticedRolls)
        {
            noticedRolls = count;
            var profile = loop.RollLog.Finish(State.LastRoll, now);
            var record = RollRecord.Of(IdOr(finishedId, count), count, finishedStart, now, State.LastRoll, profile);
            Engine.Notices.AddRoll(loop, in Current, record, profile);
        }
    }

    private string IdOr(string id, uint number) => string.IsNullOrWhiteSpace(id) ? RunningLoop.DefaultRollId(loop.Name, number) : id;
}
