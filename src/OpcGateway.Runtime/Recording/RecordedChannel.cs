using System.Globalization;
using System.Runtime.CompilerServices;
using OpcGateway.Control;
using OpcGateway.Control.Signals;

namespace OpcGateway.Runtime.Recording;

/// <summary>
/// One quantity of a recording, whose values are whole codes: 0 while it has none, 1 while it is bad, and else 2 more than a count or
/// than the bits of a float. An output's float loses its last 8 bits, which leaves five digits and halves the size.
/// </summary>
/// <param name="Name">A signal's path, or one of the names below.</param>
public sealed record RecordedChannel(string Name)
{
    /// <summary>Moves on with each scan that saw a sign of the PLC's life.</summary>
    public const string Life = nameof(Life);

    /// <summary>The microseconds since the scan before.</summary>
    public const string Elapsed = nameof(Elapsed);

    /// <summary>The parts of <see cref="IndirectInputs"/>, in SI. Each has no value while it is zero.</summary>
    public const string Flags = "flags", Predrive = "predrive", CutTension = "cutTension",
        DriveSpeed = "driveSpeed", DriveSlope = "driveSlope";

    internal const long None = 0, Bad = 1, First = 2;
    private const int DroppedBits = 8;

    /// <summary>Those that often change come first, since that keeps a frame's mask short.</summary>
    public static RecordedChannel[] All { get; } =
    [
        new(Life),
        .. from name in (string[])
           [
               "SetTorque", "SetCurrent", "SetCurrentPercent", "InverterSpeed", "InverterFrequency", "SetBiasCurrent", "SetVoltage",
               "TargetTension", "Diameter", "Slip", "HeatDissipation",
           ]
           select new RecordedChannel($"Outputs.{name}"),
        new(DriveSlope),
        .. LoopSignals.Diagnostics.Where(signal => signal.Type == SignalType.Double).Select(signal => new RecordedChannel(signal.Path)),
        .. LoopSignals.Inputs.Select(signal => new RecordedChannel(signal.Path)),
        .. from name in (string[])["State", "Valid", "AlarmWord"] select new RecordedChannel($"Outputs.{name}"),
        new(Elapsed),
        .. LoopSignals.Diagnostics.Where(signal => signal.Type != SignalType.Double).Select(signal => new RecordedChannel(signal.Path)),
        new(Flags), new(Predrive), new(CutTension), new(DriveSpeed),
        .. LoopSignals.Settings.Select(signal => new RecordedChannel(signal.Path)),
    ];

    /// <summary>Null for those that are none, and for one that this release does not know.</summary>
    public Signal? Signal { get; } = LoopSignals.Find(Name);

    public bool IsIndirect => Name is Flags or Predrive or CutTension or DriveSpeed or DriveSlope;

    /// <summary>The bytes that a change of its code takes at most.</summary>
    internal int LongestChange => Signal?.Type is SignalType.Boolean or SignalType.Enum ? 1 : IsFloat && Shift > 0 ? 4 : 5;

    private bool IsFloat => Signal is null ? IsIndirect && Name != Flags : Signal.Type == SignalType.Double;

    private int Shift => Signal is OutputSignal ? DroppedBits : 0;

    /// <summary>From the values of those channels by their names. One that is missing or impossible counts as zero.</summary>
    public static IndirectInputs Indirect(IReadOnlyDictionary<string, double> values)
    {
        double Of(string name) => values.GetValueOrDefault(name) is > 0 and < 1e6 and var value ? value : 0;
        return new((uint)Of(Flags), Of(Predrive), Of(CutTension), new(Of(DriveSpeed), Of(DriveSlope)));
    }

    /// <summary>Null where there was none, and NaN where it was bad.</summary>
    public double? ValueOf(long code) => code switch
    {
        None => null,
        Bad => double.NaN,
        _ => IsFloat ? BitConverter.UInt32BitsToSingle((uint)(code - First) << Shift) : (double)(code - First),
    };

    /// <summary>With no more digits than were kept.</summary>
    public string Text(double value) =>
        IsFloat ? ((float)value).ToString(Shift > 0 ? "G5" : "R", CultureInfo.InvariantCulture) : $"{value}";

    internal static long FloatCode(double value) => First + BitConverter.SingleToUInt32Bits((float)value + 0f);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static long OutputCode(double value) =>
        First + ((BitConverter.SingleToUInt32Bits((float)value + 0f) + (1L << (DroppedBits - 1))) >> DroppedBits);
}
