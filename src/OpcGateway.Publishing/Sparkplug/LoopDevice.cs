using OpcGateway.Control.Signals;
using OpcGateway.Runtime;
using OpcGateway.Runtime.Loops;

namespace OpcGateway.Publishing.Sparkplug;

/// <summary>A loop, a line or a part of a line as a Sparkplug device, with the values that were last published for it.</summary>
internal sealed class LoopDevice(RunningUnit loop)
{
    private const int Decimals = 6;

    private static readonly string[][] Names =
        [.. SignalSet.Kinds.Select(set => set.Process.Select(signal => $"{signal.Group}/{signal.Name}").ToArray())];

    private Metric[] published = [];

    public RunningUnit Loop => loop;

    /// <summary>The name in its DBIRTH. The DDEATH must use the same name, even if the loop was renamed.</summary>
    public string Name { get; } = loop.Name;

    public IEnumerable<Metric> Birth() => (published = Read()).Select((metric, i) => metric with
    {
        Unit = loop.Signals.Process.ElementAtOrDefault(i)?.Unit.Symbol is { Length: > 0 } symbol ? symbol : null,
        IsReadOnly = true,
    });

    /// <summary>When a value becomes good again, its quality is sent explicitly.</summary>
    public List<Metric> Changes()
    {
        var before = published;
        published = Read();
        return
        [
            .. published.Zip(before).Where(pair => pair.First != pair.Second).Select(pair =>
                pair.Second.Quality is null ? pair.First : pair.First with { Quality = pair.First.Quality ?? Quality.Good }),
        ];
    }

    private static Metric Of(Signal signal, string name, SignalValue reading)
    {
        var isKnown = reading.Quality is SignalQuality.Good or SignalQuality.Held && double.IsFinite(reading.Value);
        var number = isKnown ? reading.Value : 0;
        (DataType Type, object Value) typed = signal.Type switch
        {
            SignalType.Boolean => (DataType.Boolean, number != 0),
            SignalType.UInt32 => (DataType.Int64, (long)number),
            SignalType.Enum => (DataType.String, signal.EnumNames[(int)number]),
            _ => (DataType.Double, Math.Round(number, Decimals)),
        };
        return new(name, typed.Type, isKnown ? typed.Value : null)
        {
            Quality = !isKnown ? Quality.Bad : reading.Quality == SignalQuality.Held ? Quality.Stale : null,
        };
    }

    private Metric[] Read()
    {
        loop.ReadSnapshot(out var snapshot);
        string[] texts = loop.Signals.Kind switch { UnitKind.Loop => ["RollId"], UnitKind.Line => ["Product"], _ => [] };
        return
        [
            .. loop.Signals.Process.Select((signal, i) => Of(signal, Names[(int)loop.Signals.Kind][i], snapshot.Get(signal))),
            .. loop.Alarms.Select(alarm => new Metric($"Alarms/{alarm.Name}", DataType.Boolean, alarm.State.Active)),
            .. texts.Select(name => new Metric(name, DataType.String, snapshot.RollId ?? "")),
        ];
    }
}
