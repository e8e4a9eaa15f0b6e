using System.Runtime.CompilerServices;
using OpcGateway.Clutches.Powder;

namespace OpcGateway.Control.Identification;

/// <summary>What can be identified. Stored state holds these by number: add at the end.</summary>
internal enum ModelParameter
{
    /// <summary>These four are terms of the logarithm of <see cref="MachineModel.Factor"/>.</summary>
    Gain,
    Bend,
    Knee,

    /// <summary>What the powder has lost since its curve was first identified.</summary>
    Fade,

    /// <summary>N·m at the reel.</summary>
    Friction,

    /// <summary>kg·m² of the empty reel.</summary>
    ReelInertia,

    /// <summary>Density × width, in kg/m².</summary>
    Web,

    /// <summary>The torque's time constant, in s.</summary>
    Lag,

    /// <summary>The gap between the curve's branches, as a share of the rated current.</summary>
    Hysteresis,
}

/// <summary>A number for each <see cref="ModelParameter"/>.</summary>
[InlineArray(Count)]
internal struct ModelParameters
{
    public const int Count = (int)ModelParameter.Hysteresis + 1;

    private double first;
}

/// <summary>By how much the machine differs from its configuration. The default value is the configuration itself.</summary>
internal struct MachineModel
{
    public static readonly MachineModel AsConfigured;

    public ModelParameters Values;

    public double this[ModelParameter parameter]
    {
        readonly get => Values[(int)parameter];
        set => Values[(int)parameter] = value;
    }

    /// <summary>Where a torque lies on the curve: −1.2 at none, 0 at about a third of the rating, and 0.8 at all of it.</summary>
    public static double Place(double torque, double rated) => (2 * Math.Sqrt(Math.Clamp(torque / rated, 0, 1))) - 1.2;

    /// <summary>The most that a sound device can fall short of its configured curve at this torque, as a factor.</summary>
    public static double MostFactor(PowderDevice device, double torque) =>
        Tuning.MostFactor + (device.HasEstimatedCurve ? Tuning.CurveFoot / Math.Max(torque / device.RatedTorque, 0.04) : 0);

    /// <summary>How many times this torque the configured curve must be asked for.</summary>
    public readonly double Factor(PowderDevice device, double torque)
    {
        var isStraight = this[ModelParameter.Bend] == 0 && this[ModelParameter.Knee] == 0;
        var exponent = Exponent(isStraight ? 0 : Place(torque, device.RatedTorque));
        return exponent == 0 ? 1 : Math.Clamp(Math.Exp(exponent), Tuning.LeastFactor, MostFactor(device, torque));
    }

    public readonly double Exponent(double place) =>
        this[ModelParameter.Gain] + this[ModelParameter.Fade] + (place * (this[ModelParameter.Bend] + (place * this[ModelParameter.Knee])));

    public readonly double Inertia(in ScanContext context, double diameter) =>
        Math.Max(RollInertia.Configured(context, diameter) + this[ModelParameter.ReelInertia]
            + (this[ModelParameter.Web] * RollInertia.Shape(context.Rolls, diameter)), 0);

    public readonly double Lag(LoopConfig config) => config.Device.TorqueTimeConstant + this[ModelParameter.Lag];

    public readonly double Hysteresis(LoopConfig config) => Math.Max(config.Device.Hysteresis + this[ModelParameter.Hysteresis], 0);
}
