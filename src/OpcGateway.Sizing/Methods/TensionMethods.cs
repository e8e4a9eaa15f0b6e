using OpcGateway.Clutches;
using OpcGateway.Clutches.Catalogue;
using OpcGateway.Clutches.Tension;
using OpcGateway.Files;
using OpcGateway.Sizing.Input;
using OpcGateway.Sizing.Output;

namespace OpcGateway.Sizing.Methods;

public static class TensionMethods
{
    private const string Feedback = "Tension feedback is used, which widens the control range";
    private const string ForPli = "Of the web, for a tension in pli";

    public static Method[] All =>
    [
        new("unwinder", "A brake on an unwinding reel.", "--tension \"2 lbf\" --diameter \"3..24 in\" --line-speed \"150 ft/min\"",
            read => Reel(read, Application.Unwinder, slip: null)) { Plots = true },
        new("reverse-unwinder", "A clutch driven against a slow unwinding reel.",
            "--tension 50..100 --diameter 110..400 --line-speed 1..5 --model ZKB-2.5BN",
            read => Reel(read, Application.ReverseUnwinder, "The speed of the reverse input")) { Plots = true },
        new("winder", "A winding clutch at constant slip.", "--tension 180 --diameter 90..540 --line-speed 120 --slip 15 --model ZKB-5BN",
            read => Reel(read, Application.Winder, "The slip that the inverter keeps")) { Plots = true },
        new("fixed-speed-winder", "A winding clutch whose input turns at one speed.",
            "--tension 120 --diameter 150..650 --line-speed 30 --model POC-20",
            read => Reel(read, Application.FixedSpeedWinder, "How far the input is above the highest output speed")) { Plots = true },
        new("pinch-roll", "A clutch that drives a roll from the line shaft.",
            "--tension 100..350 --diameter 200 --line-speed 45..90 --slip 15", PinchRoll),
        new("infeed", "The brake, and the clutch if one is needed, of an in-feed roll.",
            "--upstream-tension 100 --downstream-tension 50..140 --diameter 110 --line-speed 120", read => Feed(read, isInfeed: true)),
        new("outfeed", "The clutch, and the brake if one is needed, of an out-feed roll.",
            "--upstream-tension 80 --downstream-tension 50..100 --diameter 110 --line-speed 120", read => Feed(read, isInfeed: false)),
    ];

    private static Func<Catalog, Report> Reel(Arguments read, Application application, string? slip)
    {
        var tension = read.Range("tension", Unit.Newton, "Web tension, before taper");
        var diameter = read.Range("diameter", Unit.Millimetre, "From the core to the full roll", new(Blank: "core..full roll"));
        var (duty, choice, hasRatio) = Station(read, application, tension, diameter, slip);
        duty = duty with
        {
            InputSpeed = application == Application.FixedSpeedWinder
                ? read.Optional("inputSpeed", Unit.Rpm, "The clutch's input speed, in place of a slip", new(Blank: "from the slip"))
                : null,
            SharedDrive = application == Application.Winder && read.Switch(
                "sharedDrive", "Its inverter also turns a second such shaft, which may hold an empty core", new("Shared drive"))
                ? (duty.Slip, duty.DiameterMin) : null,
            TaperAmount = read.Or(0, "taperAmount", Unit.Percent, "How much the tension falls from the core on", new("Linear taper")),
            TaperProfile = read.Choice(
                "taperProfile", "[default: linear]", FormOptions.Hidden, TaperProfile.Linear, TaperProfile.Hyperbolic)
                ?? TaperProfile.Linear,
            ConstantTorque = application == Application.Unwinder && read.Switch(
                "constantTorque", "The brake keeps one torque, and the tension is that at the full roll", FormOptions.Hidden),
            Width = read.Width("Of the web: for the roll's inertia, and for a tension in pli"),
            Density = read.Optional("density", Unit.KilogramPerCubicMetre, "Of the web, for the roll's inertia"),
            ReelInertia = read.Optional("reelInertia", Unit.KilogramSquareMetre, "Of all that turns with the empty reel"),
            RampTime = read.Optional("rampTime", Unit.Second, "From rest to the highest line speed; without it ramps are not checked"),
            StopTime = read.Optional(
                "stopTime", Unit.Second, "From the highest line speed to rest [default: the ramp time]", new(Blank: "the ramp time")),
        };
        var split = read.Switch("split", "Split the tension range between two gear ratios for the model", FormOptions.Hidden);
        return catalog =>
            split ? Split(duty, choice, hasRatio, catalog) : new Report(CheckOrRank(duty, choice, hasRatio, catalog)) { Roll = duty };
    }

    private static Func<Catalog, Report> PinchRoll(Arguments read)
    {
        var tension = read.Range("tension", Unit.Newton, "The force at the roll's surface");
        var diameter = read.Need("diameter", Unit.Millimetre, "Of the roll");
        var (duty, choice, hasRatio) =
            Station(read, Application.PinchRoll, tension, (diameter, diameter), "The slip at the lowest line speed");
        read.Width(ForPli);
        return catalog => new Report(CheckOrRank(duty, choice, hasRatio, catalog));
    }

    private static (TensionDuty Duty, ModelChoice Choice, bool HasRatio) Station(
        Arguments read, Application application, (double Min, double Max) tension, (double Min, double Max) diameter, string? slip)
    {
        var speed = LineSpeed(read);
        var choice = ModelChoice.Read(read);
        var ratio = read.Optional(
            "gearRatio", Unit.None, "Turns of the unit per turn of the roll [default: 1; chosen, for a ranking]", new(Blank: "the best"));
        var duty = new TensionDuty
        {
            Application = application,
            TensionMin = tension.Min,
            TensionMax = tension.Max,
            DiameterMin = diameter.Min,
            DiameterMax = diameter.Max,
            LineSpeedMin = speed.Min,
            LineSpeedMax = speed.Max,
            GearRatio = ratio ?? 1,
            Slip = slip is null ? 0 : read.Or(30, "slip", Unit.Rpm, slip),
            Count = read.Count("Units in parallel"),
            FrictionTorque = read.Or(0, "frictionTorque", Unit.NewtonMetre, "At the roll", new("Reel friction")),
            Feedback = read.Switch("feedback", Feedback, new("Tension feedback")),
        };
        return (ModelChoice.Surroundings(read, duty), choice, ratio is not null);
    }

    private static Func<Catalog, Report> Feed(Arguments read, bool isInfeed)
    {
        var upstream = read.Range("upstreamTension", Unit.Newton, "Of the web that comes to the roll");
        var downstream = read.Range("downstreamTension", Unit.Newton, "Of the web that leaves it");
        var speed = LineSpeed(read);
        var feed = ModelChoice.Surroundings(read, new FeedDuty
        {
            IsInfeed = isInfeed,
            UpstreamTensionMin = upstream.Min,
            UpstreamTensionMax = upstream.Max,
            DownstreamTensionMin = downstream.Min,
            DownstreamTensionMax = downstream.Max,
            LineSpeedMin = speed.Min,
            LineSpeedMax = speed.Max,
            Diameter = read.Need("diameter", Unit.Millimetre, "Of the roll"),
            Bias = read.Optional("bias", Unit.Newton, "The least force of the controlling unit [default: 10 % of the greatest tension]"),
            InputSpeed = read.Optional("inputSpeed", Unit.Rpm, "Of the clutch [default: 10 % over the roll, and at least 30 r/min over]"),
            Feedback = read.Switch("feedback", Feedback),
        });
        read.Width(ForPli);
        ModelChoice Choice(string unit) =>
            new(unit, read.Text(unit, "MODEL", $"The {unit} to check; leave it out to rank those that fit"), null);
        var (clutch, brake) = (Choice("clutch"), Choice("brake"));
        return catalog =>
        {
            var duties = feed.Split();
            (TensionDuty? Duty, ModelChoice Choice)[] units = [(duties.Clutch, clutch), (duties.Brake, brake)];
            var parts = units.Where(unit => unit.Duty is not null)
                .Select(
                    unit => Named(unit.Choice.Argument, unit.Duty!, CheckOrRank(unit.Duty!, unit.Choice, keepGearRatio: true, catalog)));
            return new Report([.. parts])
            {
                Notes = [.. units.Where(unit => unit.Duty is null).Select(unit => $"No {unit.Choice.Argument} is needed.")],
            };
        };
    }

    private static (double Min, double Max) LineSpeed(Arguments read) => read.Range("lineSpeed", Unit.MetrePerMinute, "Web speed");

    private static Part CheckOrRank(TensionDuty duty, ModelChoice choice, bool keepGearRatio, Catalog catalog) => choice.CheckOrRank(
        catalog,
        (model, cooling) => TensionCheck.Run(duty, model, cooling).Assessment,
        cooling => TensionAdvisor.Recommend(duty, catalog, cooling, keepGearRatio));

    private static Report Split(TensionDuty duty, ModelChoice choice, bool hasRatio, Catalog catalog)
    {
        if (hasRatio || duty.InputSpeed is not null)
        {
            throw new BadInputException("split", "chooses the gear ratios, so it takes no gear ratio or input speed");
        }

        var (low, high) = GearSplit.Plan(duty, choice.Get(catalog));
        return new Report(
            Named("low range", low, CheckOrRank(low, choice, keepGearRatio: true, catalog)),
            Named("high range", high, CheckOrRank(high, choice, keepGearRatio: true, catalog)));
    }

    private static Part Named(string name, TensionDuty duty, Part part) => part with
    {
        Name = name,
        Figures = [new("tensionMin", duty.TensionMin, Measure.Newton), new("tensionMax", duty.TensionMax, Measure.Newton)],
    };
}
