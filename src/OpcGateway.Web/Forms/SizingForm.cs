using OpcGateway.Clutches;
using OpcGateway.Clutches.Catalogue;
using OpcGateway.Clutches.Selection;
using OpcGateway.Clutches.Tension;
using OpcGateway.Messages;
using OpcGateway.Sizing.Input;
using OpcGateway.Sizing.Methods;
using OpcGateway.Sizing.Output;
using OpcGateway.Web.Charts;
using OxyPlot;

namespace OpcGateway.Web.Forms;

/// <summary>The sizing form: its fields, and what the <c>size</c> command's own method makes of them.</summary>
internal sealed class SizingForm
{
    public static readonly (string Name, string Title)[] Applications =
    [
        ("winder", "Winder at constant slip"),
        ("fixed-speed-winder", "Winder at a fixed input speed"),
        ("unwinder", "Unwinder with a brake"),
        ("reverse-unwinder", "Unwinder with a reverse clutch"),
    ];

    /// <summary>What the applications' methods declare. Those that must be filled in come first.</summary>
    public static readonly Field[] Fields =
    [
        .. Applications.SelectMany(application => Arguments.Declared(read => MethodOf(application.Name).Read(read)))
            .DistinctBy(field => field.Name)
            .Where(field => field.Form?.IsShown != false)
            .OrderBy(field => (!field.IsRequired, field.Kind, field.Default is null)),
    ];

    private readonly Dictionary<string, string> errors = [];
    private readonly TensionDuty? duty;

    /// <param name="query">Gives the value of a field; null if it is blank.</param>
    /// <param name="isImperial">For an empty form. An address with a duty and no units is metric, as it has always been.</param>
    public SizingForm(Func<string, string?> query, Catalog catalog, bool isImperial)
    {
        Units = new(query("units") is { } units ? units == "imperial" : isImperial && query("application") is null);
        if (query("application") is not { } application)
        {
            return;
        }

        if (!Applications.Any(known => known.Name == application))
        {
            errors[Field.FlagOf("application")] = "Choose one of these.";
            return;
        }

        Report Calculate(string? gearRatio)
        {
            var arguments = new Arguments(field => field.Name == "gearRatio" ? gearRatio : Given(query, field.Name), file: null);
            var calculate = MethodOf(application).Read(arguments);
            return arguments.Run(() => calculate(catalog));
        }

        try
        {
            var report = Calculate(query("gearRatio"));
            report = query("gearRatio") is null && BestRatio(report, catalog) is { } best ? Calculate(Words.Number(best)) : report;
            (Result, duty) = (report.Parts[0], report.Roll);
        }
        catch (InputException refusal)
        {
            foreach (var cause in refusal.Causes.Select(cause => cause.Split(": ", 2)))
            {
                errors.TryAdd(cause[0], char.ToUpperInvariant(cause[1][0]) + cause[1][1..]);
            }
        }
    }

    public ShownUnits Units { get; }

    public Part? Result { get; }

    /// <summary>Every error, also one that belongs to no field of the form.</summary>
    public IEnumerable<string> Errors => errors.Select(error => $"{Labels.Spaced(error.Key.Trim('-').Replace('-', ' '))}: {error.Value}");

    public static string LabelOf(Field field) => field.Form?.Label ?? Labels.Spaced(field.Name);

    /// <summary>What an empty field shows. A default has its unit if the form can be switched to another.</summary>
    public static string BlankOf(Field field) => field.Form?.Blank ?? field.Default switch
    {
        null => field.IsRange ? "min..max" : "",
        { } value when value != 0 && UnitSystem.Imperial.For(field.Unit.Symbol).Symbol != field.Unit.Symbol =>
            field.Unit.Format(value),
        { } value => Words.Number(value),
    };

    public string? ErrorOf(string name) => errors.GetValueOrDefault(Field.FlagOf(name));

    /// <summary>Torque and heat against diameter for one model, with its limits.</summary>
    public Plot[] Plots(Assessment shown)
    {
        if (duty is null || duty.DiameterMin == duty.DiameterMax)
        {
            return [];
        }

        var roll = TensionCheck.Profile(duty with { GearRatio = shown["gearRatio"] ?? 1 }, shown.Model!, shown.Cooling);
        var (length, torque) = (Units.For(Measure.Millimetre), Units.For(Measure.NewtonMetre));
        double? Allowed(string key) => shown.Limits.Single(limit => limit.Key == key).Allowed / torque.InSi;
        Trace[] Line(string? name, TraceStyle style, Func<RollPoint, double?> value) => value(roll[0]) is null
            ? []
            : [new(
                name is null ? null : Message.Plain(name), style,
                [.. roll.Select(point => new DataPoint(point.Diameter / length.InSi, value(point)!.Value))])];
        Trace[] torques =
        [
            .. Line("Torque", TraceStyle.Value, point => point.TorqueMax / torque.InSi),
            .. Line("In a ramp", TraceStyle.Second, point => point.RampTorque / torque.InSi),
            .. Line("Least", TraceStyle.Second, point => duty.TensionMin < duty.TensionMax ? point.TorqueMin / torque.InSi : null),
            .. Line("Control range", TraceStyle.Limit, _ => Allowed("torqueMax")),
            .. Line(name: null, TraceStyle.Limit, _ => Allowed("torqueMin")),
        ];
        Trace[] heats =
            [.. Line("Heat", TraceStyle.Value, point => point.Heat), .. Line("Allowance", TraceStyle.Limit, point => point.HeatAllowed)];
        Plot Draw(Message title, string unit, Trace[] traces) =>
            new(title, unit, traces) { XTitle = Message.Of("Signal.Diameter"), XUnit = length.Symbol, KeepsUnits = true };
        return [Draw(Message.Of("Chart.Torque"), torque.Symbol, torques), Draw(Message.Of("Chart.Heat"), "W", heats)];
    }

    private static Method MethodOf(string application) => TensionMethods.All.Single(method => method.Name == application);

    /// <summary>The gear ratio that a ranking gives the typed model. It is null without a model, or if no ratio makes it fit.</summary>
    private static double? BestRatio(Report report, Catalog catalog) =>
        report is { Parts: [{ Ranking: null, Shown: { } typed }], Roll: { } duty }
            ? TensionAdvisor.Recommend(duty, catalog, typed.Cooling).Fits
                .FirstOrDefault(fit => fit.Model!.Name == typed.Model!.Name)?["gearRatio"]
            : null;

    private string? Given(Func<string, string?> query, string name) =>
        Array.Find(Fields, field => field.Name == name) is { } field ? WithUnit(query(name), field.Unit) : null;

    /// <summary>What a user typed, with the form's unit after it unless it ends in one.</summary>
    private string? WithUnit(string? text, Files.Unit metric) =>
        Units.For(metric).Symbol is var symbol && symbol != metric.Symbol && text is [.., (>= '0' and <= '9') or '.']
            ? $"{text} {symbol}"
            : text;
}
