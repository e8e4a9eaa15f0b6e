using OpcGateway.Control;
using OpcGateway.Control.Signals;
using OpcGateway.Files;
using OpcGateway.Links;
using OpcGateway.Links.Mapping;

namespace OpcGateway.Configuration.Links;

/// <summary>Reads one entry of a link's <c>read</c> or <c>write</c>.</summary>
internal sealed class TagReader(UnitNames units, ProtocolKeys protocol)
{
    private const int LongestAddress = 4096;
    private static readonly string[] TypeNames = [.. Enum.GetValues<PlcType>().Select(type => type.Name())];
    private static readonly Bounds Sane = Bounds.Between(-1e15, 1e15);

    /// <summary>Null when the entry has errors.</summary>
    public TagMap? Read(string key, YamlValue entry, bool isWritten)
    {
        if (entry.IsDeclaring)
        {
            Declare(entry);
            return null;
        }

        var errors = entry.File.ErrorCount;
        var parts = key.Split('.', 2);
        var loop = units.Find(parts[0], entry);
        var signal = loop is null ? null : FindSignal(units.SignalsOf(loop), parts.ElementAtOrDefault(1) ?? "", entry, isWritten);
        var address = ReadAddress(entry.IsMap ? AddressKey(entry) : entry.Required());
        if (signal is null || address is null)
        {
            entry.SkipUnknownKeys();
            return null;
        }

        var map = new TagMap(loop!, signal, address);
        map = entry.IsMap ? ReadOptions(map, entry) : map;
        map = entry.File.ErrorCount == errors ? protocol.Complete(map, entry, isWritten) : map;
        if (entry.File.ErrorCount == errors && map.Type is { } type && map.Mismatch(type) is { } mismatch)
        {
            entry.Error($"{mismatch}.");
        }

        return entry.File.ErrorCount == errors ? map : null;
    }

    /// <exception cref="FormatException">With the cause.</exception>
    public static PlcAddress Parse(ProtocolKeys protocol, string address) =>
        address.Length > LongestAddress ? throw new FormatException($"it is over {LongestAddress} characters.")
        : protocol.ParseAddress(address);

    private static YamlValue AddressKey(YamlValue entry) => entry["address", "Up to 4,096 characters"].Required();

    private static Signal? FindSignal(SignalSet set, string path, YamlValue entry, bool isWritten)
    {
        bool Fits(Signal signal) => isWritten ? signal is not InputSignal : signal is not OutputSignal;
        var signal = set.Process.FirstOrDefault(signal => signal.Path.Equals(path, StringComparison.OrdinalIgnoreCase));
        if (signal is null)
        {
            var hint = Spelling.Suggest(path, set.Process.Where(Fits).Select(known => known.Path));
            entry.Error($"a {set.Noun} has no signal {PlainText.Quote(path)}.{hint}");
        }
        else if (!Fits(signal))
        {
            entry.Error(isWritten
                ? "this goes from the PLC to the gateway, so it belongs under read."
                : "this goes to the PLC, so it belongs under write.");
        }

        return signal is not null && Fits(signal) ? signal : null;
    }

    private static CounterConfig? ReadCounter(YamlValue counter, Signal signal)
    {
        if (!counter.IsGiven())
        {
            return null;
        }

        if (signal is not InputSignal { Id: Input.LineSpeed or Input.ReelSpeed } input)
        {
            counter.Error("only LineSpeed and ReelSpeed can come from a counter.");
            return null;
        }

        var pulses = input.Id == Input.LineSpeed
            ? counter["pulsesPerMetre", "Makes `LineSpeed` from an encoder's count"]
            : counter["pulsesPerTurn", "Makes `ReelSpeed` from an encoder's count: the pulses in one turn of the reel"];
        var count = pulses.RequiredIf(true).Number(Bounds.Between(0.01, 1e9));
        var window = counter["window", "The speed is the mean over this time"]
            .Time(Unit.Millisecond, Bounds.Between(10, 5000), or: CounterConfig.DefaultWindow);
        var bits = counter["bits", "The width at which the count rolls over", otherwise: "those of the type, at most 32"].Integer(8, 32);
        return new(count ?? 1, bits, window);
    }

    /// <summary>Declares the keys of a tag. They depend on the signal, so a tag is read for each signal that has keys of its own.</summary>
    private void Declare(YamlValue entry)
    {
        ReadAddress(entry);
        ReadAddress(AddressKey(entry));
        ReadOptions(new("", LoopSignals.Of(Input.LineSpeed), new NoAddress()), entry);
        ReadOptions(new("", LoopSignals.Of(Input.ReelSpeed), new NoAddress()), entry);
    }

    private TagMap ReadOptions(TagMap map, YamlValue entry)
    {
        var type = entry[
            "type",
            "Where the PLC names the type, this only checks it. Elsewhere a quantity needs it, and anything else is unsigned. "
            + "A Modbus or SLMP word takes `int16`, `uint16`, `int32`, `uint32` or `float32`, and an S7 address those of its width"];
        map = map with
        {
            Type = type.Choice(TypeNames) is { } name ? Enum.Parse<PlcType>(name, ignoreCase: true) : null,
            Scale = entry["scale", "What arrives is what was sent × `scale` + `offset`, in either direction"].Number(Sane, or: map.Scale),
            Offset = entry["offset", "See `scale`"].Number(Sane, or: map.Offset),
            Min = entry["min", "In the PLC's numbers. A write stops there, and a reading beyond is a bad tag", otherwise: "the type's"]
                .Number(Sane) ?? map.Min,
            Max = entry["max", "As `min`", otherwise: "the type's"].Number(Sane) ?? map.Max,
            Counter = ReadCounter(entry["counter"], map.Signal),
            Address = protocol.ReadTagKeys(entry, map.Address),
        };
        string[] idle = map.IsHeartbeat || map.IsScanCount ? ["scale", "offset", "min", "max"] : map.Counter is null ? [] : ["offset"];
        foreach (var key in idle.Where(key => entry[key].Exists))
        {
            entry[key].Error("this does not apply to a count.");
        }

        if (map.Scale == 0)
        {
            entry["scale"].Error("this must not be 0.");
        }

        if (map.Min >= map.Max)
        {
            entry["max"].Error("this must be above min.");
        }

        return map;
    }

    private PlcAddress? ReadAddress(YamlValue value)
    {
        try
        {
            return value.Text() is { } text ? Parse(protocol, text) : null;
        }
        catch (FormatException error)
        {
            value.Error($"{PlainText.Quote(value.Text())} is not an address: {error.Message}");
            return null;
        }
    }

    private sealed record NoAddress : PlcAddress;
}
