using OpcGateway.Clutches.Powder;

namespace OpcGateway.Control.Excitation;

/// <summary>The coil itself: whether its current follows the setpoint, and how warm its copper is.</summary>
internal struct Coil
{
    /// <summary>Copper's resistance is in proportion to this plus its temperature in °C.</summary>
    private const double Copper = 234.5;

    /// <summary>The makers rate the coil at 75 °C, which we take to be this far over the surface at the rated current.</summary>
    private const double RatedTemperature = 75, RatedRise = 45;

    /// <summary>How far MeasuredCurrent may move the estimate, in K.</summary>
    private const double MostCorrection = 60;

    /// <summary>Over the surface, from the coil's own loss.</summary>
    public double Rise;

    public double Correction;

    private SensorHealth health;
    private double lagged;

    public double Temperature { get; private set; }

    public readonly bool IsFaulty => health.IsRejected;

    public readonly bool IsSuspect => health.State != SensorState.Good;

    public readonly double Resistance(PowderDevice device) => device.CoilResistance * (Copper + Temperature) / (Copper + RatedTemperature);

    /// <param name="context">The scan.</param>
    /// <param name="current">The setpoint.</param>
    /// <param name="surface">The device's temperature.</param>
    /// <param name="isLive">Whether the inputs are.</param>
    /// <param name="isNeeded">Whether the amplifier must be on. With Run off it may not be.</param>
    public void Update(in ScanContext context, double current, double surface, bool isLive, bool isNeeded)
    {
        var device = context.Config.Device;
        var share = current / device.RatedCurrent;
        Lag.Follow(ref Rise, RatedRise * share * share, context.Dt, device.ThermalTimeConstant);
        Lag.Follow(ref lagged, current, context.Dt, device.TorqueTimeConstant + 0.1);
        if (!context.Inputs.IsGood(Input.MeasuredCurrent))
        {
            health = default;
        }
        else if (isLive)
        {
            Compare(context, current, isNeeded);
        }

        Temperature = Math.Clamp(surface + Rise + Correction, -50, 200);
    }

    private void Compare(in ScanContext context, double current, bool isNeeded)
    {
        // The band takes in a cold or a hot coil on a constant-voltage supply.
        var (measured, rated) = (context.Inputs[Input.MeasuredCurrent], context.Config.Device.RatedCurrent);
        var isHigh = measured > (1.3 * Math.Max(current, lagged)) + (0.03 * rated);
        var isLow = measured < (0.7 * Math.Min(current, lagged)) - (0.02 * rated);
        health.Update(isHigh || (isLow && (isNeeded || IsFaulty)) ? SensorState.Disagrees : SensorState.Good, delay: 0.7, context.Dt);
        if (!IsSuspect && !isLow && lagged > 0.1 * rated && Math.Abs(current - lagged) < 0.1 * lagged)
        {
            var error = (Copper + Temperature) * (lagged - measured) / lagged;
            Correction = Math.Clamp(Correction + (error * Lag.Share(context.Dt, 3)), -MostCorrection, MostCorrection);
        }
    }
}
