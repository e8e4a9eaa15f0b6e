using OpcGateway.Control;
using OpcGateway.Control.Alarms;
using OpcGateway.Runtime.Events;

namespace OpcGateway.Runtime.Loops;

/// <summary>The scan thread's side of a loop. No other thread touches it, except through <see cref="Snapshots"/>.</summary>
internal sealed class LoopScanner
{
    // Long enough for the tension to build up, and for the slowest alarm's delay to pass.
    private static readonly double SecondsToConfirm = LoopAlarms.All.Max(alarm => alarm.OnDelay) + 3;

    private readonly RunningLoop _loop;
    private readonly Published<Posted> _posted;
    private readonly ScanNotices _notices;
    private RecentScans? _recent;
    private LoopSnapshot _now;
    private long _postedVersion = -1;
    private uint _noticedAlarms;
    private uint _unconfirmedAlarms;
    private double _validSeconds;
    private uint _noticedRolls;

    public LoopScanner(RunningLoop loop, Published<Posted> posted, ScanNotices notices, DateTime now)
    {
        (_loop, _posted, _notices) = (loop, posted, notices);
        Snapshots = new Published<LoopSnapshot>(default);
        Restore(LoopState.Start(loop.Config), "", now, now);
    }

    public Published<LoopSnapshot> Snapshots { get; }

    /// <summary>Any thread may ask. They are kept from then on.</summary>
    public RecentScans Recent => LazyInitializer.EnsureInitialized(ref _recent);

    /// <summary>Before the first scan: sets the state, and publishes the outputs that follow from it.</summary>
    public void Restore(in LoopState state, string rollId, DateTime rollStart, DateTime now)
    {
        (_now.State, _now.RollId, _now.RollStart, _now.Time) = (state, rollId, rollStart, now);
        TakePosted();
        var trial = state;
        TensionLoop.Scan(_loop.Config, ref trial, in _now.Inputs, in _now.Settings, 0, out _now.Outputs);
        _noticedRolls = _now.Outputs.Utilization.RollCount;
        Snapshots.Write(in _now);
    }

    /// <summary>
    /// Before the first scan: the alarms that were active when the gateway last ran. They stay so until the scan has had
    /// the inputs and the time to judge them, since clearing and raising one again would undo its acknowledgement.
    /// </summary>
    public void ExpectAlarms(uint alarmWord) => _noticedAlarms = _unconfirmedAlarms = alarmWord;

    public string? Apply(LoopCommand.Change change, string? newRollId, DateTime now)
    {
        var refusal = change(ref _now.State);
        _now.Commands++;
        if (newRollId is not null)
        {
            // Each of several new rolls within one scan needs its own record, so the count cannot wait for that scan.
            var trial = _now.State;
            TensionLoop.Scan(_loop.Config, ref trial, in _now.Inputs, in _now.Settings, 0, out var outputs);
            _now.Outputs.Utilization = outputs.Utilization;
            BeginRoll(newRollId, now);
        }

        return refusal;
    }

    public void Scan(double seconds, DateTime now, bool isOverrun)
    {
        TakePosted();
        _now.Inputs.Overrun = isOverrun;
        TensionLoop.Scan(_loop.Config, ref _now.State, in _now.Inputs, in _now.Settings, seconds, out _now.Outputs);
        _now.Version++;
        _now.Time = now;
        if (_now.Outputs.Utilization.RollCount != _noticedRolls)
        {
            BeginRoll("", now);
        }

        NoticeAlarms(seconds);
        _recent?.Add(in _now);

        // After the notices: whoever reads this snapshot and then dispatches them has all the events that led to it.
        Snapshots.Write(in _now);
    }

    private void TakePosted()
    {
        // Writers that overtake the copy delay their own values by a scan, and never the scan.
        if (_posted.Version != _postedVersion && _posted.TryRead(out var posted, out var version))
        {
            (_now.Inputs, _now.Settings, _postedVersion) = (posted.Inputs, posted.Settings, version);
        }
    }

    private void NoticeAlarms(double seconds)
    {
        if (_unconfirmedAlarms != 0)
        {
            _validSeconds += _now.Outputs.Valid ? seconds : 0;
            _unconfirmedAlarms = _validSeconds < SecondsToConfirm ? _unconfirmedAlarms & ~_now.Outputs.AlarmWord : 0;
        }

        // A change that finds the queue full is offered again by the next scan, so no alarm is left in a wrong state.
        var active = _now.Outputs.AlarmWord | _unconfirmedAlarms;
        if (active != _noticedAlarms && _notices.TryAddAlarms(_loop, in _now, active))
        {
            _noticedAlarms = active;
        }
    }

    private void BeginRoll(string id, DateTime now)
    {
        var (finishedId, finishedStart) = (_now.RollId, _now.RollStart);
        (_now.RollId, _now.RollStart) = (id, now);
        var count = _now.Outputs.Utilization.RollCount;
        if (count != _noticedRolls)
        {
            _noticedRolls = count;
            _notices.AddRoll(_loop, in _now, RollRecord.Of(finishedId, count, finishedStart, now, _now.State.LastRoll));
        }
    }
}
