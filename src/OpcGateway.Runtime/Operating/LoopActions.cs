using OpcGateway.Runtime.Loops;

namespace OpcGateway.Runtime.Operating;

/// <summary>Each action on a loop, declared once. Every one of <see cref="All"/> is a method of the loop in OPC UA.</summary>
public static class LoopActions
{
    private static readonly ActionParameter[] Recipe = [new("Name", "The recipe")];
    private static readonly List<LoopAction> Declared = [];

    public static LoopAction NewRoll { get; } = Command(
        nameof(NewRoll),
        "Finishes the present roll and starts another.",
        [
            new("Diameter", "mm; 0 for a winder's core or an unwinder's maximum", "mm"),
            new("RollId", "Any text, for the roll's record"),
        ],
        call => call.Loop.NewRollAsync(call.Number(0), call.Text(1)));

    public static LoopAction RecordPowderChange { get; } = Command(
        nameof(RecordPowderChange), "Records that the powder is new, which restores PowderLife.", [],
        call => call.Loop.PowderChangedAsync());

    public static LoopAction StartRunningIn { get; } = Command(
        nameof(StartRunningIn), "Starts the maker's running-in cycle. It is refused while the line moves.", [],
        call => call.Loop.StartRunningInAsync());

    public static LoopAction StopRunningIn { get; } = Command(
        nameof(StopRunningIn), "Ends running in early.", [], call => call.Loop.StopRunningInAsync());

    public static LoopAction SaveRecipe { get; } = RecipeAction(
        nameof(SaveRecipe), "Saves this loop's settings under a name.",
        call => call.Store.SaveRecipeAsync(call.Text(0), call.Loop, call.User));

    public static LoopAction LoadRecipe { get; } = RecipeAction(
        nameof(LoadRecipe), "Takes all the settings of a recipe, or none.",
        call => call.Store.LoadRecipeAsync(call.Text(0), call.Loop, call.User));

    /// <summary>The recorder acts on its audit record.</summary>
    public static LoopAction SaveRecording { get; } = Declare(new(
        nameof(SaveRecording), "Stores every scan of the last 30 s and of the next 5 s.", [], _ => Task.FromResult(ActionResult.Done)));

    public static LoopAction ZeroTension { get; } = Command(
        nameof(ZeroTension), "Takes the load cell's reading as zero. It is refused while Run is on.", [],
            call => call.Loop.ZeroTensionAsync());

    public static LoopAction SpanTension { get; } = Command(
        nameof(SpanTension), "Takes the load cell's reading as the tension of a known weight. It is refused while Run is on.",
        [new("Tension", "N", "N")], call => call.Loop.SpanTensionAsync(call.Number(0)), UserRole.Engineer);

    public static LoopAction ResetLearning { get; } = Command(
        nameof(ResetLearning), "Goes back to the configured curve, friction and inertia.", [], call => call.Loop.ResetLearningAsync(),
        UserRole.Engineer);

    /// <summary>Only the commissioning page offers it, so it is not one of <see cref="All"/>.</summary>
    public static LoopAction ResetCalibration { get; } = new(
        nameof(ResetCalibration), "Removes the load cell's zero and span.", [],
        async call => ResultOf(await call.Loop.ResetCalibrationAsync().ConfigureAwait(false)))
    {
        Needs = UserRole.Engineer,
    };

    public static IReadOnlyList<LoopAction> All => Declared;

    /// <summary>One that the scan carries out.</summary>
    private static LoopAction Command(
        string name, string description, ActionParameter[] parameters, Func<ActionCall, Task<CommandResult>> submit,
        UserRole needs = UserRole.Operator) =>
        Declare(new(name, description, parameters, async call => ResultOf(await submit(call).ConfigureAwait(false))) { Needs = needs });

    private static LoopAction RecipeAction(string name, string description, Func<ActionCall, Task<ActionResult>> run) =>
        Declare(new(name, description, Recipe, run) { IsRecipeAction = true });

    private static LoopAction Declare(LoopAction action)
    {
        Declared.Add(action);
        return action;
    }

    internal static ActionResult ResultOf(CommandResult result) => result.Status switch
    {
        CommandStatus.Done => ActionResult.Done,
        CommandStatus.BadDiameter or CommandStatus.BadTension => new(ActionStatus.OutOfRange, result.Reason, Argument: 0),
        CommandStatus.BadRollId => new(ActionStatus.OutOfRange, result.Reason, Argument: 1),
        CommandStatus.Refused => new(ActionStatus.Refused, result.Reason),
        _ => new(ActionStatus.Unavailable, result.Reason),
    };
}
