using OpcGateway.Clutches;
using OpcGateway.Clutches.Catalogue;
using OpcGateway.Clutches.Drive;
using OpcGateway.Clutches.OnOff;
using OpcGateway.Clutches.Powder;
using OpcGateway.Clutches.Selection;
using OpcGateway.Clutches.Tension;
using OpcGateway.Model.Nodes;
using OpcGateway.Ua;
using OpcGateway.Ua.Server.Nodes;
using static OpcGateway.Model.Nodes.Arguments;

namespace OpcGateway.Model.Sizing;

/// <summary>The methods of the Sizing object. They only convert units: the calculations are those of the <c>size</c> command.</summary>
internal static class SizingMethods
{
    public static readonly Argument[] Tensions = [Number("TensionMin", "N"), Number("TensionMax", "N")];
    public static readonly Argument[] LineSpeeds = [Number("LineSpeedMin", "m/min"), Number("LineSpeedMax", "m/min")];
    public static readonly Argument[] ExcitationOutputs =
    [
        Number("Current", "A"), Number("Voltage", "V, with the coil at 75 °C"), Flag("InRange", "The torque is in the controllable range"),
        Flag("Estimated", "The result rests on an estimated rating"),
    ];

    private static readonly Argument Model = Text("Model", "From the catalogue, in any letter case");
    private static readonly Argument Application = Text("Application", "unwinder, reverseUnwinder, winder or fixedSpeedWinder");
    private static readonly Argument Verdict = Text("Verdict", "Pass, Fail or Unverified");
    private static readonly Argument Findings = Text("Findings", "Each limit that is broken or unverified, a line each");
    private static readonly Argument[] Duty =
    [
        .. Tensions, Number("DiameterMin", "mm"), Number("DiameterMax", "mm"), .. LineSpeeds,
        Number("GearRatio", "Device turns per reel turn"),
        Number("Slip", "r/min; for a reverse unwinder, its input speed"), Number("TaperAmount", "%, linear"),
        Number("AmbientTemperature", "°C"),
    ];

    public static Argument[] SelectionOutputs { get; } =
    [
        Verdict, Number("TorqueMin", "N·m"), Number("TorqueMax", "N·m"), Number("SpeedMin", "r/min of the device's output shaft"),
        Number("SpeedMax", "r/min of the device's output shaft"), Number("HeatMax", "W, at the worst point of the roll"),
        Number("HeatAllowed", "W, where the margin is least; 0 if there is no rating"), Findings,
    ];

    public static IReadOnlyList<Method<Catalog>> All { get; } =
    [
        Method<Catalog>.Calculation(
            "ComputeExcitation", "The steady excitation of a model for a torque.", [Model, Number("Torque", "N·m")], ExcitationOutputs,
            (catalog, call) => Outputs(SteadyExcitation.ForTorque(catalog, call.Text(0), call.Number(1)))),
        Method<Catalog>.Calculation(
            "CheckSelection",
            "Whether a model can run a tension duty over the whole roll.",
            [Model, Application, Text("Cooling", "natural, forcedAir, blower, thermoblock, heatPipe or water"), .. Duty],
            SelectionOutputs,
            (catalog, call) => Outputs(TensionCheck.Run(ReadDuty(call, 3), catalog, call.Text(0), call.Text(1), call.Text(2)))),
        Method<Catalog>.Calculation(
            "Recommend",
            "The simplest and smallest model that fits a tension duty. With GearRatio 0 it chooses the ratio too.",
            [Application, Text("Cooling", "Empty for any"), .. Duty],
            [
                Verdict, Text("Model", "Empty if none fits"), Text("Cooling", "Of that model"), Number("GearRatio", "For that model"),
                Text("Findings", "All that fit, best first, and what would help; a line each"),
            ],
            Recommend),
        Method<Catalog>.Calculation(
            "CheckOnOffDuty",
            "Whether a model can start, stop or reverse a load so often. All is referred to its shaft.",
            [
                Model, Text("Operation", "start, stop or reverse"), Number("Speed", "r/min"), Number("Inertia", "kg·m² of the load"),
                Number("LoadTorque", "N·m, positive if it resists the motion"), Number("Time", "s of slip to size for; 0 for no demand"),
                Number("Frequency", "Operations a minute; 0 for no demand"),
            ],
            [
                Verdict, Number("RequiredTorque", "N·m"), Number("SlipTime", "s"), Number("Energy", "J for one operation"),
                Number("EnergyRate", "W"), Number("Operations", "Until the air gap needs adjusting"), Findings,
            ],
            CheckOnOffDuty),
        Method<Catalog>.Calculation(
            "SelectMotor",
            "The motor behind a winding clutch. Equal input speeds mean a fixed speed; a range means an inverter.",
            [
                Number("Torque", "N·m, the greatest"), Number("InputSpeedMin", "r/min of the clutch"),
                Number("InputSpeedMax", "r/min of the clutch"),
                Number("RatedSpeed", "r/min of the motor"), Number("RatedFrequency", "Hz"),
            ],
            [
                Verdict, Number("MotorPower", "kW"), Number("MotorRatio", "Motor turns per clutch input turn"),
                Number("MotorLoad", "% of its rated torque"), Number("MotorSpeedMin", "r/min"), Number("MotorSpeedMax", "r/min"),
                Findings,
            ],
            (_, call) => SelectMotor(call)),
    ];

    public static Variant[] Outputs(Excitation excitation) =>
        [excitation.Current, excitation.Voltage, excitation.InRange, excitation.Estimated];

    public static Variant[] Outputs(TensionResult result) =>
    [
        result.Assessment.Verdict.ToString(), result.TorqueMin, result.TorqueMax, result.SpeedMin / Si.Rpm, result.SpeedMax / Si.Rpm,
        result.HeatMax, result.HeatAllowed ?? 0, Lines(result.Assessment.Findings),
    ];

    /// <summary>The arguments of <see cref="Duty"/>, from this place on. The checks take the application as text.</summary>
    private static TensionDuty ReadDuty(MethodCall call, int at) => new()
    {
        Application = default,
        TensionMin = call.Number(at),
        TensionMax = call.Number(at + 1),
        DiameterMin = call.Number(at + 2) * Si.Millimetre,
        DiameterMax = call.Number(at + 3) * Si.Millimetre,
        LineSpeedMin = call.Number(at + 4) * Si.MetrePerMinute,
        LineSpeedMax = call.Number(at + 5) * Si.MetrePerMinute,
        GearRatio = call.Number(at + 6),
        Slip = call.Number(at + 7) * Si.Rpm,
        TaperAmount = call.Number(at + 8) * Si.Percent,
        AmbientTemperature = call.Number(at + 9),
    };

    private static Variant[] Recommend(Catalog catalog, MethodCall call)
    {
        var duty = ReadDuty(call, 2);
        var keepsRatio = duty.GearRatio != 0;
        var found = TensionAdvisor.Recommend(
            keepsRatio ? duty : duty with { GearRatio = 1 }, catalog, call.Text(0), call.Text(1), keepsRatio);
        static string CoolingOf(Assessment? fit) => fit?.Cooling is { } cooling ? Words.Key(cooling) : "";
        var best = found.Fits.Count > 0 ? found.Fits[0] : null;
        var ranking = found.Fits.Select(fit => $"{fit.Model!.Name}, {CoolingOf(fit)}, gear ratio {fit["gearRatio"]:G3}: {fit.Verdict}");
        var findings = Lines(ranking.Concat(found.Advice));
        return [found.Verdict.ToString(), best?.Model?.Name ?? "", CoolingOf(best), best?["gearRatio"] ?? 0, findings];
    }

    private static Variant[] CheckOnOffDuty(Catalog catalog, MethodCall call)
    {
        double? Demand(int place) => call.Number(place) == 0 ? null : call.Number(place);
        var duty = new OnOffDuty
        {
            Operation = default,
            Speed = call.Number(2) * Si.Rpm,
            Inertia = call.Number(3),
            LoadTorque = call.Number(4),
            Time = Demand(5),
            Frequency = Demand(6) * Si.PerMinute,
        };
        return Outputs(
            OnOffCheck.Run(duty, catalog, call.Text(0), call.Text(1)), "requiredTorque", "slipTime", "energy", "energyRate", "operations");
    }

    private static Variant[] SelectMotor(MethodCall call) => Outputs(
        new MotorDuty
        {
            Torque = call.Number(0),
            InputSpeedMin = call.Number(1) * Si.Rpm,
            InputSpeedMax = call.Number(2) * Si.Rpm,
            RatedSpeed = call.Number(3) * Si.Rpm,
            RatedFrequency = call.Number(4),
        }.Size(),
        "motorPower", "motorRatio", "motorLoad", "motorSpeedMin", "motorSpeedMax");

    /// <summary>The verdict, these figures in their own units (0 where one does not apply), and the findings.</summary>
    private static Variant[] Outputs(Assessment found, params string[] keys) =>
    [
        found.Verdict.ToString(),
        .. keys.Select(key =>
            (Variant)(found.Figures.FirstOrDefault(figure => figure.Key == key) is { } figure ? figure.Value / figure.Unit.InSi : 0)),
        Lines(found.Findings),
    ];

    private static string Lines(IEnumerable<string> lines) => string.Join('\n', lines);
}
