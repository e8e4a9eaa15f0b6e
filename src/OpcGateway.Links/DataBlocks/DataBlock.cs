using OpcGateway.Control.Signals;
using OpcGateway.Links.Mapping;

namespace OpcGateway.Links.DataBlocks;

/// <summary>One member of a standard data block. A flag is an INT, because the makers pack Booleans in different ways.</summary>
/// <param name="Offset">In bytes.</param>
public sealed record BlockMember(Signal Signal, PlcType Type, int Offset, bool IsWritten)
{
    public string Name => Signal.Name;
}

/// <summary>
/// The standard data structure of one kind of unit in a PLC: the version, what the PLC writes, and what the gateway writes. PLC programs
/// are bound to the layout. A new member takes spare room at the end of its part; any other change needs a new version.
/// </summary>
public sealed class DataBlock
{
    private DataBlock(SignalSet set, int version, string[] reads, int writesAt, string[] writes, int length)
    {
        IEnumerable<BlockMember> LayOut(string[] paths, int offset, bool isWritten)
        {
            foreach (var signal in paths.Select(path => set.Find(path)!))
            {
                var type = signal.Type == SignalType.Double ? PlcType.Float32
                    : signal.Name is "AlarmWord" or "StatusWord" or "ScanCount" or "RollNumber" or "JobNumber" ? PlcType.Int32
                    : PlcType.Int16;

                // The makers agree on the layout only if each member starts at a multiple of its size.
                offset += offset % type.Bytes();
                yield return new(signal, type, offset, isWritten);
                offset += type.Bytes();
            }
        }

        (Signals, Version, WritesAt, Length) = (set, version, writesAt, length);
        Members = [.. LayOut(reads, VersionMember.Type.Bytes(), isWritten: false), .. LayOut(writes, writesAt, isWritten: true)];
    }

    /// <summary>It has 32 bits, so that a wrong order of the words shows too.</summary>
    public static BlockMember VersionMember { get; } = new(SignalSet.BlockVersion, PlcType.Int32, Offset: 0, IsWritten: false);

    /// <summary>One for each <see cref="UnitKind"/>, in that order. Their versions differ, so that no block is taken for another.</summary>
    public static IReadOnlyList<DataBlock> All { get; } =
    [
        new(SignalSet.Loop, 101,
            [
                "Inputs.LineSpeed", "Inputs.ReelSpeed", "Inputs.MeasuredTension", "Inputs.MeasuredDiameter", "Inputs.DancerPosition",
                "Inputs.MotorTorque", "Settings.NewRollDiameter", "Inputs.Heartbeat", "Inputs.Run", "Inputs.FastStop", "Inputs.NewRoll",
                "Inputs.Acknowledge", "Inputs.ZeroTension", "Settings.RecipeNumber", "Settings.RollNumber",
            ],
            writesAt: 64,
            [
                "Outputs.SetCurrent", "Outputs.SetCurrentPercent", "Outputs.SetBiasCurrent", "Outputs.InverterSpeed", "Outputs.Diameter",
                "Outputs.TargetTension", "Outputs.MaxLineSpeed", "Outputs.AlarmWord", "Outputs.StatusWord", "Outputs.ScanCount",
                "Outputs.State", "Outputs.Valid", "Outputs.FallbackGrowth", "Outputs.FallbackCurrent", "Outputs.FallbackCurrentSlope",
                "Outputs.FallbackInertia", "Outputs.FallbackSpeedFactor", "Outputs.FallbackSlip", "Outputs.RemainingLength",
                "Outputs.HeatMargin", "Outputs.FallbackLag", "Outputs.FallbackHysteresis", "Outputs.FallbackMaxCurrent",
                "Outputs.FallbackFilterTime",
            ],
            length: 160),
        new(SignalSet.Line, 201,
            [
                "Inputs.LineSpeed", "Inputs.Heartbeat", "Inputs.Run", "Inputs.FastStop", "Inputs.Acknowledge", "Settings.ProductNumber",
                "Inputs.DefectMark", "Settings.JobNumber",
            ],
            writesAt: 40,
            ["Outputs.MaxLineSpeed", "Outputs.AlarmWord", "Outputs.StatusWord", "Outputs.ScanCount", "Outputs.State", "Outputs.Valid"],
            length: 80),
        new(SignalSet.Drive, 301, [], writesAt: 20, ["Outputs.InverterSpeed", "Outputs.InverterFrequency"], length: 40),
        new(SignalSet.Turret, 401, ["Inputs.Prepare", "Inputs.Cut"], writesAt: 20,
            ["Outputs.StatusWord", "Outputs.ActiveReel", "Outputs.Phase"], length: 40),
    ];

    public SignalSet Signals { get; }

    public int Version { get; }

    /// <summary>In the order of their offsets, without the version.</summary>
    public IReadOnlyList<BlockMember> Members { get; }

    /// <summary>The offset of the part that the gateway writes, in bytes.</summary>
    public int WritesAt { get; }

    /// <summary>In bytes, with the spare room.</summary>
    public int Length { get; }

    public static DataBlock Of(SignalSet signals) => All[(int)signals.Kind];
}
