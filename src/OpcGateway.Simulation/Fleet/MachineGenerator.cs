namespace OpcGateway.Simulation.Fleet;

/// <summary>
/// Draws healthy machines. A draw that an engineer would not build, such as one for which no unit fits, is thrown away and drawn again.
/// docs/fleet.md lists the ranges.
/// </summary>
/// <param name="sizes">The clutches and brakes to choose from.</param>
public sealed class MachineGenerator(IReadOnlyList<UnitSize> sizes)
{
    /// <summary>A ramp takes at most this share of the tension to accelerate the roll.</summary>
    private const double InertiaShare = 0.5;

    /// <summary>The share of its rated torque that a unit works between.</summary>
    private const double LeastLoad = 0.05, MostLoad = 0.9;

    private const int CurvePoints = 200;
    private const double Rpm = Math.Tau / 60;

    // Thickness in m, density in kg/m³, modulus in Pa, and the strain that the web is run at.
    private static readonly Material[] Materials =
    [
        new("foil", (9e-6, 100e-6), (2700, 2700), 70e9, (0.0002, 0.0005)),
        new("film", (12e-6, 150e-6), (900, 1400), 2e9, (0.001, 0.005)),
        new("paper", (50e-6, 200e-6), (700, 1100), 4e9, (0.0004, 0.0015)),
        new("board", (250e-6, 700e-6), (550, 800), 3e9, (0.0003, 0.001)),
        new("nonwoven", (150e-6, 600e-6), (80, 200), 15e6, (0.005, 0.017)),
    ];

    public DrawnMachine Draw(int seed)
    {
        // Generators with neighbouring seeds begin with related numbers, so the seed is scrambled.
        var random = new Random((int)(((ulong)seed * 0x9E3779B97F4A7C15) >> 33));
        var position = random.Pick(Position.Winder, Position.Winder, Position.Winder, Position.Winder, Position.Unwinder,
            Position.Unwinder, Position.Unwinder, Position.Unwinder, Position.Infeed, Position.Outfeed);
        var isDriven = position is Position.Winder or Position.Outfeed || (position == Position.Unwinder && random.Next(5) == 0);
        var material = random.Pick(Materials);
        while (true)
        {
            if (TryDraw(seed, random, position, isDriven, material) is { } drawn)
            {
                return drawn;
            }
        }
    }

    private DrawnMachine? TryDraw(int seed, Random random, Position position, bool isDriven, Material material)
    {
        var isFeedRoll = position is Position.Infeed or Position.Outfeed;
        var (tension, thickness, strain) = (random.Log(5, 2000), random.Log(material.Thickness), random.Log(material.Strain));
        var width = tension / (strain * material.Modulus * thickness);
        var core = isFeedRoll ? random.Even(0.08, 0.25) : random.Pick(0.085, 0.09, 0.1, 0.17);
        var full = isFeedRoll ? core : core * random.Even(3, 10);
        var (speed, ramp) = (random.Log(10, 400) / 60, random.Log(5, 60));
        var (gear, count) = (random.Pick(1.0, 1, 1, 2, 3, 0.5), isDriven || isFeedRoll ? 1 : random.Pick(1, 1, 1, 2));

        // A feed roll with a second unit has about the same tension on both sides. One without only ever adds tension.
        var hasBias = isFeedRoll && random.Next(2) == 0;
        var adjacent = !isFeedRoll ? 0 : tension * (hasBias ? random.Even(0.8, 1.2) : random.Even(0.2, 0.6));
        var bias = hasBias ? tension * random.Even(0.5, 0.8) : 0;
        var force = tension - adjacent + bias;
        var shaft = 2 * speed / core * gear;
        var size = Choose(random, isDriven, force * core / 2 / (gear * count), 1.2 * force * full / 2 / (gear * count), shaft);
        var biasSize = hasBias ? Choose(random, !isDriven, bias * core / 2 / gear, 1.2 * bias * core / 2 / gear, shaft) : null;
        if (width is < 0.1 or > 2.5 || full > 1.5 || size is null || (hasBias && biasSize is null))
        {
            return null;
        }

        var sensor = random.Pick(TensionSensor.LoadCell, TensionSensor.LoadCell, TensionSensor.LoadCell, TensionSensor.None,
            isFeedRoll ? TensionSensor.None : TensionSensor.Dancer);
        var friction = force * core / 2 * random.Even(0.02, 0.15);
        var drawn = new DrawnMachine
        {
            Seed = seed,
            Machine = new Machine
            {
                Position = position,
                Web = new Web(thickness, width, random.Even(material.Density.From, material.Density.To), tension / strain,
                    EnteringStrain: strain * (isFeedRoll ? adjacent / tension : random.Even(0.3, 1)))
                {
                    SpanLength = random.Log(0.8, 8),
                    Retardation = random.Log(0.002, 0.008),
                },
                CoreDiameter = core,
                FullDiameter = full,
                ReelInertia = (size.Inertia * count * gear * gear) + (width * random.Log(4, 25) * core * core / 4),
                Friction = reelSpeed => friction * (1 + (0.3 * reelSpeed * gear / shaft)),
                Unit = Unit(random, size, isDriven),
                UnitCount = count,
                BiasUnit = biasSize is null ? null : Unit(random, biasSize, !isDriven),
                GearRatio = gear,
                InputPerMotorTurn = position == Position.Unwinder ? -1 : 1,
                InverterLag = random.Even(0.05, 0.3),
                AdjacentTension = adjacent,
                RunOut = isFeedRoll ? 0 : full * random.Even(0, 0.0005),
                Dancer = sensor != TensionSensor.Dancer ? null : new DancerRoll(random.Even(0.4, 1.5), tension * random.Even(0.98, 1.02))
                {
                    Mass = Math.Clamp(tension / 100, 0.2, 8) * random.Log(0.5, 2),
                    Friction = random.Even(0.005, 0.02),
                    Damping = tension * random.Log(0.01, 0.3),
                },
            },
            Sensors = DrawSensors(random, seed, tension),
            Program = new LineProgram(speed, ramp) { Rounding = random.Even(0.2, 0.8) },
            Size = size,
            BiasSize = biasSize,
            BiasForce = bias,
            Material = material.Name,
            Tension = tension,
            TensionSensor = sensor,
            Diameter = random.Next(5) < 3 ? (position == Position.Unwinder ? full : core)
                : double.Lerp(core, full, random.Even(0.15, 0.85)),
            AnnouncesRoll = random.Next(2) == 0,
            SuppliesAcceleration = random.Next(4) == 0,
            DancerPosition = random.Pick(0, 1),
        };
        var steepest = speed / ramp / (1 - (drawn.Program.Rounding / 2));
        var inertiaForce = Math.Max(drawn.MassAt(core), drawn.MassAt(full)) * steepest;
        var rated = size.RatedTorque * gear * count;
        return inertiaForce <= InertiaShare * force && (force + inertiaForce) * full / 2 <= rated ? drawn : null;
    }

    private UnitSize? Choose(Random random, bool isClutch, double least, double most, double speed)
    {
        UnitSize[] fitting =
        [
            .. sizes.Where(size => size.IsClutch == isClutch && least >= LeastLoad * size.RatedTorque
                && most <= MostLoad * 1.2 * size.RatedTorque && speed + (60 * Rpm) <= size.MaxSpeed),
        ];
        return fitting.Length > 0 ? random.Pick(fitting) : null;
    }

    /// <summary>A real curve is flat at its foot and bends over at its top, where the catalogue has a straight line.</summary>
    private static PowderUnit Unit(Random random, UnitSize size, bool isDriven)
    {
        var (top, foot, saturation, idling) = (random.Even(1.2, 1.55), random.Even(1, 1.5), random.Even(0, 0.6), random.Even(0.005, 0.02));

        // A table, because the plant reads the curve 500 times in a simulated second.
        double[] table =
        [
            .. from point in Enumerable.Range(0, CurvePoints + 2)
               let x = Math.Pow((double)point / CurvePoints, foot)
               select size.RatedTorque * (idling + (top * x * (1 + saturation) / (1 + (saturation * x)))),
        ];
        return new PowderUnit
        {
            IsDriven = isDriven,
            Curve = current => Math.Min(current / size.RatedCurrent, 1) * CurvePoints is var at
                ? double.Lerp(table[(int)at], table[(int)at + 1], at - (int)at) : 0,
            Hysteresis = size.RatedCurrent * random.Even(0.01, 0.04),
            TimeConstant = size.Lag * random.Even(0.8, 1.2),
            CoilShare = random.Pick(0.02, 0.3, 0.45),
            Conductance = _ => size.RatedTorque,
            CoolingTime = 1800,
        };
    }

    private static Sensors DrawSensors(Random random, int seed, double tension) => new()
    {
        Seed = seed,
        Interval = random.Pick(0.01, 0.02, 0.05, 0.1),
        Jitter = random.Even(0, 0.3),
        Delay = random.Even(0.01, 0.06),
        SpeedNoise = random.Log(0.0005, 0.005),
        TensionNoise = random.Log(0.002, 0.02),
        DancerNoise = random.Log(0.0005, 0.004),
        SpeedFilter = random.Pick(0, 0.02, 0.05),
        TensionFilter = random.Pick(0, 0.02, 0.05, 0.15),
        Resolution = (random.Pick(0, 0.01, 0.1) / 60, random.Pick(0, 0.01, 0.1) * Rpm, tension * random.Pick(0, 0.001, 0.005)),
    };

    private sealed record Material(
        string Name, (double From, double To) Thickness, (double From, double To) Density, double Modulus, (double From, double To) Strain);
}
