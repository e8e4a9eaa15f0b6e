using OpcGateway.Control;
using OpcGateway.Control.Signals;
using OpcGateway.Runtime.Events;

namespace OpcGateway.Runtime.Loops;

/// <summary>The inputs and settings that the next scan of a loop will see.</summary>
internal struct Posted
{
    public LoopInputs Inputs;
    public LoopSettings Settings;
}

/// <summary>Takes a loop's inputs and settings from any thread. Writers take turns; the scan never joins their queue.</summary>
internal sealed class LoopMailbox
{
    private readonly Lock _writers = new();
    private readonly LoopConfig _config;
    private readonly TimeProvider _time;
    private readonly EventHub _events;
    private readonly string?[] _links = new string?[LoopSignals.Inputs.Count];
    private readonly DateTime[] _writtenAt = new DateTime[LoopSignals.All.Count];
    private Posted _draft;

    public LoopMailbox(LoopConfig config, TimeProvider time, EventHub events)
    {
        (_config, _time, _events) = (config, time, events);
        _draft.Settings = config.Settings;
        Array.Fill(_writtenAt, time.GetUtcNow().UtcDateTime);
        Posted = new Published<Posted>(_draft);
    }

    public Published<Posted> Posted { get; }

    public void Restore(in LoopSettings settings)
    {
        lock (_writers)
        {
            _draft.Settings = settings;
            Posted.Write(in _draft);
        }
    }

    public bool Claim(Input input, string link) => (Interlocked.CompareExchange(ref _links[(int)input], link, null) ?? link) == link;

    public string? LinkOf(Input input) => Volatile.Read(ref _links[(int)input]);

    public WriteResult Check(SignalWrite write, Writer writer) => write.Signal switch
    {
        InputSignal input when LinkOf(input.Id) is { } link && writer != Writer.Link(link) => WriteResult.Claimed,
        InputSignal input => input.Accepts(write.Value) ? WriteResult.Good : WriteResult.OutOfRange,
        SettingSignal setting => _config.Accepts(setting, write.Value) ? WriteResult.Good : WriteResult.OutOfRange,
        _ => WriteResult.NotWritable,
    };

    /// <summary>Posts the writes whose result is good, all together, and gives what the next scan will see.</summary>
    public Posted Post(ReadOnlySpan<SignalWrite> writes, ReadOnlySpan<WriteResult> results, Writer writer)
    {
        var now = _time.GetUtcNow().UtcDateTime;
        lock (_writers)
        {
            var before = _draft.Settings;
            for (var i = 0; i < writes.Length; i++)
            {
                if (results[i] == WriteResult.Good)
                {
                    Apply(writes[i], now);
                }
            }

            Posted.Write(in _draft);
            if (_draft.Settings != before)
            {
                AnnounceSettings(in before, writer, now);
            }

            return _draft;
        }
    }

    public void MarkBad(ReadOnlySpan<Input> inputs)
    {
        var now = _time.GetUtcNow().UtcDateTime;
        lock (_writers)
        {
            foreach (var input in inputs)
            {
                _draft.Inputs.MarkBad(input);
                _writtenAt[LoopSignals.Of(input).Index] = now;
            }

            Posted.Write(in _draft);
        }
    }

    public SignalValue Read(InputSignal input)
    {
        lock (_writers)
        {
            return new SignalValue(
                input.Get(in _draft.Inputs), LoopSnapshot.QualityOf(in _draft.Inputs, input.Id), _writtenAt[input.Index]);
        }
    }

    public SignalValue Read(SettingSignal setting)
    {
        lock (_writers)
        {
            return new SignalValue(setting.Get(in _draft.Settings), SignalQuality.Good, _writtenAt[setting.Index]);
        }
    }

    private void Apply(SignalWrite write, DateTime now)
    {
        _writtenAt[write.Signal.Index] = now;
        if (write.Signal is InputSignal input)
        {
            input.Set(ref _draft.Inputs, write.Value);

            // A PLC whose program has stopped still serves its last LineSpeed, so a linked Heartbeat alone shows life.
            var showsLife = LinkOf(Input.Heartbeat) is null ? input.ShowsLife : input.Id == Input.Heartbeat;
            _draft.Inputs.SignsOfLife += showsLife ? 1u : 0;
        }
        else
        {
            ((SettingSignal)write.Signal).Set(ref _draft.Settings, write.Value);
        }
    }

    private void AnnounceSettings(in LoopSettings before, Writer writer, DateTime now)
    {
        foreach (var setting in LoopSignals.Settings)
        {
            var (from, to) = (setting.Get(in before), setting.Get(in _draft.Settings));
            if (from != to)
            {
                _events.Publish(SettingEvent.Of(_config.Name, setting, from, to, writer.Name, now));
            }
        }
    }
}
