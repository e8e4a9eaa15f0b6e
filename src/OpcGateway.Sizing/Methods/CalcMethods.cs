using OpcGateway.Clutches.Calculations;
using OpcGateway.Clutches.Catalogue;
using OpcGateway.Clutches.Selection;
using OpcGateway.Files;
using OpcGateway.Sizing.Input;
using OpcGateway.Sizing.Output;

namespace OpcGateway.Sizing.Methods;

/// <summary>The subcommands of <c>calc</c>.</summary>
public static class CalcMethods
{
    public static Method[] All =>
    [
        new("cylinder", "The inertia of a solid or hollow cylinder.", "--diameter 352 --length 25", Cylinder),
        new("moving-mass", "The inertia of a mass that moves in a straight line.", "--mass 100 --diameter 200", MovingMass),
        new("gears", "A load's inertia and torque as the unit sees them through gears.", "--inertia 125 --torque 48 --gear-ratio 10",
            Gears),
        new("motor-torque", "The torque that a motor's power gives at the unit.", "--motor-power \"0.5 hp\" --speed 750 --efficiency 90",
            MotorTorque),
        new("load-torque", "The torque to lift, cut or slide.", "--force 2000 --friction 0.15 --line-speed 20 --speed 100", LoadTorque),
        new("shaft-load", "The radial (overhung) load of a pulley or sprocket.", "--torque 36 --diameter 200 --speed 500 --model ZKB-5BN",
            ShaftLoad),
        new("revolving", "The centrifugal load on a brake that is carried round an axis.", "--radius 500 --speed 150 --model ZKB-2.5XN",
            Revolving),
        new("excitation", "The current and voltage for a torque.", "--model ZKB-2.5XN --torque 25", Excitation),
        new("coil", "A coil's resistance and current at a temperature.", "--model ZKG-10YN --temperature 20 --voltage 12",
            CoilAtTemperature),
        new("over-excitation", "The RMS voltage of a cycle with an over-voltage pulse.",
            "--pulse-voltage 48 --pulse-time 0.2 --hold-voltage 20 --hold-time 3 --rest-time 1", OverExcitation),
        new("varistor", "The ratings of a varistor across the coil.", "--model ZKB-5BN --inductance 3.5", Varistor),
        new("supply", "The transformer, rectifier and resistors of a simple power supply.", "--model ZA-10Y1 --count 2", Supply),
        new("running-in", "The cycles that spread the powder of a new unit.", "--model ZKB-5BN --slip 30", RunningIn),
    ];

    private static Func<Catalog, Report> Cylinder(Arguments read)
    {
        var diameter = read.Need("diameter", Unit.Millimetre, "Outside");
        var bore = read.Or(0, "bore", Unit.Millimetre, "Inside diameter");
        var mass = read.Optional("mass", Unit.Kilogram, "Give this or the length");
        var length = read.Optional("length", Unit.Millimetre, "Along the axis");
        var density = read.Or(7850, "density", Unit.KilogramPerCubicMetre, "Steel, unless given");
        var offset = read.Or(0, "offset", Unit.Millimetre, "From its own axis to the one that it turns on");
        var ratio = GearRatio(read);
        return Show(_ => Loads.Cylinder(diameter, bore, mass, length, density, offset, ratio));
    }

    private static Func<Catalog, Report> MovingMass(Arguments read)
    {
        var (mass, travel, ratio) = (read.Need("mass", Unit.Kilogram, "What moves"), Travel(read), GearRatio(read));
        return Show(_ => Loads.MovingMass(mass, travel, ratio));
    }

    private static Func<Catalog, Report> Gears(Arguments read)
    {
        var inertia = read.Optional("inertia", Unit.KilogramSquareMetre, "At the load");
        var torque = read.Optional("torque", Unit.NewtonMetre, "At the load");
        var ratio = read.Need("gearRatio", Unit.None, "Turns of the unit per turn of the load");
        return Show(_ => Loads.ThroughGears(inertia, torque, ratio));
    }

    private static Func<Catalog, Report> MotorTorque(Arguments read)
    {
        var (power, speed) = (read.Need("motorPower", Unit.Kilowatt, "Rated output"), read.Need("speed", Unit.Rpm, "Of the unit's shaft"));
        var efficiency = Efficiency(read);
        return Show(_ => Loads.MotorTorque(power, speed, efficiency));
    }

    private static Func<Catalog, Report> LoadTorque(Arguments read)
    {
        var force = read.Need("force", Unit.Newton, "A weight or a cutting force");
        var friction = read.Optional("friction", Unit.None, "The coefficient, if the weight slides or rolls");
        var (travel, efficiency) = (Travel(read), Efficiency(read));
        return Show(_ => Loads.LoadTorque(force, friction, travel, efficiency));
    }

    private static Func<Catalog, Report> ShaftLoad(Arguments read)
    {
        var torque = read.Need("torque", Unit.NewtonMetre, "What the pulley carries");
        var diameter = read.Need("diameter", Unit.Millimetre, "The pulley's pitch diameter");
        var factor = read.Or(2.5, "loadFactor", Unit.None, "1.5 for a timing belt or a chain, 2.5 for a V belt");
        var model = Model(read);
        var speed = read.Optional("speed", Unit.Rpm, "Of the shaft [default: the highest in the maker's table]");
        var position = read.Optional("position", Unit.Millimetre, "Of the pulley along a Sinfonia shaft [default: its end]");
        var use = read.Or(1, "useFactor", Unit.None, "Sinfonia's: from 3 for rare use to 0.51 for a machine that must never stop");
        return Show(catalog => Shafts.PulleyLoad(torque, diameter, factor, model(catalog), speed, position, use));
    }

    private static Func<Catalog, Report> Revolving(Arguments read)
    {
        var radius = read.Need("radius", Unit.Millimetre, "From the machine's axis to the brake's");
        var (speed, model) = (read.Need("speed", Unit.Rpm, "Of the revolving"), Model(read));
        var shaftSpeed = read.Optional("shaftSpeed", Unit.Rpm, "Of the brake's own shaft [default: the highest in the maker's table]");
        return Show(catalog => Shafts.Revolving(radius, speed, model(catalog), shaftSpeed));
    }

    private static Func<Catalog, Report> Excitation(Arguments read)
    {
        var (model, torque) = (read.NeedText("model", "MODEL", "A powder model"), read.Need("torque", Unit.NewtonMetre, "At the unit"));
        return Show(catalog => PowderCalculations.Excitation(catalog, model, torque));
    }

    private static Func<Catalog, Report> CoilAtTemperature(Arguments read)
    {
        var (coil, temperature) = (Coil(read), read.Need("temperature", Unit.Celsius, "Of the coil"));
        var voltage = read.Optional("voltage", Unit.Volt, "Across the coil [default: the rated voltage]");
        return Show(catalog => coil(catalog).AtTemperature(temperature, voltage));
    }

    private static Func<Catalog, Report> OverExcitation(Arguments read)
    {
        var (pulse, pulseTime) =
            (read.Need("pulseVoltage", Unit.Volt, "The over-voltage"), read.Need("pulseTime", Unit.Second, "How long it lasts"));
        var (hold, holdTime) =
            (read.Need("holdVoltage", Unit.Volt, "The voltage after it"), read.Need("holdTime", Unit.Second, "How long that lasts"));
        var rest = read.Or(0, "restTime", Unit.Second, "With the coil off");
        var (model, rated) = (Model(read), RatedVoltage(read));
        return Show(catalog => new Coil(model(catalog), rated).OverExcitation(pulse, pulseTime, hold, holdTime, rest));
    }

    private static Func<Catalog, Report> Varistor(Arguments read)
    {
        var (coil, inductance) =
            (Coil(read), read.Optional("inductance", Unit.Henry, "Of the coil; without it the table goes by the current"));
        return Show(catalog => coil(catalog).Varistor(inductance));
    }

    private static Func<Catalog, Report> Supply(Arguments read)
    {
        var (coil, count) = (Coil(read), read.Count("Units that are on together"));
        var least = read.Optional("minTorque", Unit.NewtonMetre, "The least torque to set with a series resistor");
        return Show(catalog => coil(catalog).Supply(count, least));
    }

    private static Func<Catalog, Report> RunningIn(Arguments read)
    {
        var (model, slip) = (Model(read), read.Or(200, "slip", Unit.Rpm, "The input's speed less the output's"));
        var turns = read.Switch("outputTurns", "The clutch's output cannot be held still");
        return Show(catalog => PowderCalculations.RunningIn(model(catalog), slip, turns));
    }

    private static Func<Catalog, Report> Show(Func<Catalog, Assessment> sum) => catalog => new Report(new Part(sum(catalog)));

    private static Func<Catalog, DeviceModel?> Model(Arguments read) =>
        read.Text("model", "MODEL", "The unit, from the catalogue") is { } name ? catalog => catalog.Get(name) : _ => null;

    private static Func<Catalog, Coil> Coil(Arguments read)
    {
        var (model, voltage) = (Model(read), RatedVoltage(read));
        var current = read.Optional("ratedCurrent", Unit.Ampere, "At 75 °C; for a friction model at 20 °C [default: the model's]");
        return catalog => new Coil(model(catalog), voltage, current);
    }

    private static Travel Travel(Arguments read) => new(
        read.Optional("diameter", Unit.Millimetre, "Of the drum or pulley that moves it"),
        read.Optional("lead", Unit.Millimetre, "Of the screw that moves it"),
        read.Optional("lineSpeed", Unit.MetrePerMinute, "Its speed, for any other mechanism"),
        read.Optional("speed", Unit.Rpm, "Of the shaft, at that line speed"));

    private static double? RatedVoltage(Arguments read) => read.Optional("ratedVoltage", Unit.Volt, "[default: the model's, or 24]");

    private static double GearRatio(Arguments read) => read.Or(1, "gearRatio", Unit.None, "Turns of the unit per turn of the load");

    private static double Efficiency(Arguments read) => read.Or(100, "efficiency", Unit.Percent, "Of the transmission");
}
