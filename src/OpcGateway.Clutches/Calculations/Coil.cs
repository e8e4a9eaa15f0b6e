using OpcGateway.Clutches.Catalogue;
using OpcGateway.Clutches.Selection;

namespace OpcGateway.Clutches.Calculations;

/// <summary>A coil, from a model or from its rated values; a value that is given wins over the model's.</summary>
/// <remarks>Each method is in SI, and throws a <see cref="BadInputException"/> that names every bad argument.</remarks>
public sealed record Coil(DeviceModel? Model, double? RatedVoltage = null, double? RatedCurrent = null)
{
    /// <summary>Copper's resistance is in proportion to its temperature above this many degrees below zero.</summary>
    private const double CopperZero = 234.5;

    /// <summary>Mitsubishi §23, table 1: SEMITEC's varistors of 120 V, with the most coil current for each and its energy.</summary>
    private static readonly (string Name, double Amperes, double Joules)[] Varistors =
        [("Z5D121", 1, 3.5), ("Z7D121", 2, 7), ("Z10D121", 3, 14.5), ("Z15D121", 4, 30)];

    /// <summary>The lowest varistor voltage within their tolerance.</summary>
    private const double VaristorVolts = 108;

    private double Volts => RatedVoltage ?? Model?.Get(Property.RatedVoltage).Value ?? 24;

    private double? Amperes => RatedCurrent ?? Model?.Get(Property.RatedCurrent).Value;

    private double RatedTemperature => Model is { IsPowder: false } ? 20 : 75;

    /// <summary>Mitsubishi Q&amp;A 5.</summary>
    /// <param name="voltage">Null takes the rated voltage.</param>
    public Assessment AtTemperature(double temperature, double? voltage)
    {
        Check().Within("temperature", temperature, -60, 250, "from -60 to 250 °C").Positive("voltage", voltage).ThrowIfAny();
        var resistance = Resistance(temperature);
        return Rated(Calculation.Of(
            new Figure("resistance", resistance, Measure.Ohm),
            new Figure("current", (voltage ?? Volts) / resistance, Measure.Ampere),
            new Figure("power", Math.Pow(voltage ?? Volts, 2) / resistance, Measure.Watt)));
    }

    /// <summary>Mitsubishi §7: a pulse over the rated voltage, a hold and a rest.</summary>
    public Assessment OverExcitation(double pulseVoltage, double pulseTime, double holdVoltage, double holdTime, double restTime)
    {
        new InputChecks().Positive("ratedVoltage", RatedVoltage).Positive("pulseVoltage", pulseVoltage).Positive("pulseTime", pulseTime)
            .NotNegative("holdVoltage", holdVoltage).NotNegative("holdTime", holdTime).NotNegative("restTime", restTime).ThrowIfAny();
        var rms = Math.Sqrt(
            ((pulseVoltage * pulseVoltage * pulseTime) + (holdVoltage * holdVoltage * holdTime)) / (pulseTime + holdTime + restTime));
        List<Limit> limits = [Limit.AtMost("rmsVoltage", rms, Volts, Measure.Volt)];
        if (Model is { IsPowder: true } && Model.Get(Property.TorqueTimeConstant) is var lag)
        {
            limits.Add(Limit.AtMost("pulseTime", pulseTime, lag.SiValue / 2 ?? 0, Measure.Second).BasedOn(lag));
        }

        return Calculation.Of(new Figure("rmsVoltage", rms, Measure.Volt)) with { Model = Model, Limits = limits };
    }

    /// <summary>Mitsubishi §23: the least voltage and energy that a varistor across the coil must be rated for, and one that is.</summary>
    /// <param name="inductance">If it is null, the varistor is chosen by the current alone.</param>
    public Assessment Varistor(double? inductance)
    {
        Check().Positive("inductance", inductance).ThrowIfAny();
        var (volts, energy) = (Volts * Math.Sqrt(2), inductance * Math.Pow(Amperes!.Value, 2) / 2);
        var (name, _, joules) = Array.Find(Varistors, one => Amperes <= one.Amperes && !(energy > one.Joules) && volts <= VaristorVolts);
        var result = Calculation.Of(
            new Figure("varistorVoltage", volts, Measure.Volt), Calculation.Optional("varistorEnergy", energy, Measure.Joule));
        var choice = name is null
            ? "no varistor in Mitsubishi's table is large enough: it ends at 4 A, 30 J and 108 V"
            : $"Mitsubishi's table gives SEMITEC's {name}, of 120 V and {Measure.Joule.Format(joules)}";
        return Rated(result with { Warnings = [choice, "for more than 10 switchings a minute, choose a larger varistor"] });
    }

    /// <summary>A transformer and bridge rectifier: Mitsubishi §22 for a powder unit, Miki Pulley's rules for a friction unit.</summary>
    /// <param name="minTorque">The lowest torque of a powder model. It is used to size a series resistor that sets the torque.</param>
    public Assessment Supply(int count, double? minTorque)
    {
        var ratedTorque = Model is { IsPowder: true } ? Model.Get(Property.RatedTorque).Value : null;
        Check().Within("count", count, 1, 1000, "from 1 to 1,000").Positive("minTorque", minTorque)
            .Require(minTorque is null || ratedTorque is not null, "minTorque", "needs a powder model")
            .Require(!(minTorque > ratedTorque), "minTorque", "must not be over the rated torque")
            .ThrowIfAny();
        var (current, friction) = (count * Amperes!.Value, Model is { IsPowder: false });
        var (resistance, transformer) = (Volts / current, Volts * current * (friction ? 1.25 : 1.5));

        // A bridge loses two diode drops, and its mean output is 0.9 of the RMS input.
        var secondary = (Volts + 1.4) / 0.9;
        var series = resistance * ((1.3 * ratedTorque / minTorque) - 1);
        var protective = friction ? (double?)null : 13 * resistance;
        return Rated(Calculation.Of(
            new Figure("current", current, Measure.Ampere),
            new Figure("rectifierCurrent", current * (friction ? 1.5 : 1.3), Measure.Ampere),
            new Figure("rectifierReverseVoltage", 3 * secondary * Math.Sqrt(2), Measure.Volt),
            new Figure("secondaryVoltage", secondary, Measure.Volt),
            new Figure("transformer", transformer, Measure.VoltAmpere),
            Calculation.Optional("variableTransformer", friction ? null : 1.1 * transformer, Measure.VoltAmpere),
            Calculation.Optional("protectiveResistor", protective, Measure.Ohm),
            Calculation.Optional("protectiveResistorPower", 2500 / protective, Measure.Watt),
            Calculation.Optional("seriesResistor", series, Measure.Ohm),
            Calculation.Optional("seriesResistorPower", current * current * series, Measure.Watt)));
    }

    private double Resistance(double temperature) => Volts / Amperes!.Value * (CopperZero + temperature) / (CopperZero + RatedTemperature);

    private InputChecks Check() => new InputChecks().Positive("ratedVoltage", RatedVoltage).Positive("ratedCurrent", RatedCurrent)
        .Require(Amperes is not null, "ratedCurrent", Model is null ? "give this or a model" : $"must be given: {Model.Name} has none");

    private Assessment Rated(Assessment result) => result.From(Model, RatedCurrent is null ? Property.RatedCurrent : null);
}
