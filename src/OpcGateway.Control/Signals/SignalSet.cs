namespace OpcGateway.Control.Signals;

public enum UnitKind
{
    Loop,
    Line,
    Drive,
    Turret,
}

/// <summary>
/// The declared signals of one kind of unit. Every kind keeps its values in the same three structures, and uses the fields that it
/// declares. So the code for nodes, registers, links, history and the broker serves them all.
/// </summary>
public sealed class SignalSet
{
    private readonly Dictionary<string, Signal> byPath;
    private readonly InputSignal?[] byInput = new InputSignal?[Enum.GetValues<Input>().Length];

    /// <param name="signals">In the order of their groups. None may belong to another set.</param>
    internal SignalSet(UnitKind kind, IReadOnlyList<Signal> signals)
    {
        (Kind, All) = (kind, [.. signals]);
        Process = [.. signals.Where(signal => signal.Group != SignalGroup.Diagnostics)];
        (Inputs, Settings) = ([.. signals.OfType<InputSignal>()], [.. signals.OfType<SettingSignal>()]);
        byPath = signals.ToDictionary(signal => signal.Path);
        foreach (var (index, signal) in signals.Index())
        {
            signal.Index = index;
        }

        foreach (var input in Inputs)
        {
            byInput[(int)input.Id] = input;
        }
    }

    public static SignalSet Loop { get; } = new(UnitKind.Loop, LoopSignals.All);

    public static SignalSet Line { get; } = new(UnitKind.Line, LineSignals.OfLine);

    public static SignalSet Drive { get; } = new(UnitKind.Drive, LineSignals.OfDrive);

    public static SignalSet Turret { get; } = new(UnitKind.Turret, LineSignals.OfTurret);

    /// <summary>One for each <see cref="UnitKind"/>, in that order.</summary>
    public static IReadOnlyList<SignalSet> Kinds { get; } = [Loop, Line, Drive, Turret];

    /// <summary>The first member of a standard data block in a PLC. Only a link reads it, so it belongs to no set.</summary>
    public static Signal BlockVersion { get; } =
        new OutputSignal(SignalGroup.Inputs, "Version", ValueRange.Word, "Identifies the layout of the block.", (in _) => 0);

    public UnitKind Kind { get; }

    /// <summary>What a sentence calls such a unit.</summary>
    public string Noun => $"{Kind}".ToLowerInvariant();

    public IReadOnlyList<Signal> All { get; }

    /// <summary>Those that PLCs and brokers get: all but the diagnostics.</summary>
    public IReadOnlyList<Signal> Process { get; }

    public IReadOnlyList<InputSignal> Inputs { get; }

    public IReadOnlyList<SettingSignal> Settings { get; }

    /// <summary>The signal with this path in the first kind of unit that has one.</summary>
    public static Signal? FindInAny(string path) => Kinds.Select(set => set.Find(path)).FirstOrDefault(signal => signal is not null);

    /// <summary>The input in the first kind of unit that has it.</summary>
    public static InputSignal OfAny(Input input) => Loop.Of(input) ?? Line.Of(input) ?? Turret.Of(input)!;

    /// <summary>The signal with this path, as in <c>Outputs.Valid</c>.</summary>
    public Signal? Find(string path) => byPath.GetValueOrDefault(path);

    /// <summary>Null if this kind of unit has no such input.</summary>
    public InputSignal? Of(Input input) => byInput[(int)input];
}
