namespace OpcGateway.Control.Torque;

/// <summary>The controllers' gains, from the machine.</summary>
internal static class Gains
{
    /// <summary>The standard deviation that a sensor's noise may give the torque, as a share of it.</summary>
    private const double TorqueNoise = 0.007;

    /// <summary>
    /// A PI controller on a load cell. Its zero cancels the powder's lag, which leaves an integrator with the gain Ki, and that has three
    /// limits. (1) The other lags: Ki ≤ 1 / (3 × their sum) does not overshoot. (2) The roll bounces on its span at ω = √(tension /
    /// (stretch × mass)), damped by 2ζω and by the web that passes, v / span; an integrator takes up to Ki of that damping away. (3) An
    /// integrator turns noise σ that is sampled every Δt into σ·√(Ki·Δt / 2) of torque.
    /// </summary>
    /// <param name="lag">Of the torque.</param>
    /// <param name="updateTime">Of the sensor.</param>
    /// <param name="noise">Of the sensor, as a share of the tension.</param>
    /// <param name="bounceTime">1 / ω.</param>
    /// <param name="speed">Of the line.</param>
    public static (double Kp, double Ki, double FilterTime) Pi(double lag, double updateTime, double noise, double bounceTime, double speed)
    {
        var filterTime = Math.Max(bounceTime, 0.1);
        var byLags = 1 / (3 * ((Tuning.CoilShare * lag) + Tuning.SignalDelay + updateTime + filterTime));
        var byBounce = (2 * Tuning.SpanDamping / bounceTime) + (speed / Tuning.LongestSpan);
        var byNoise = 2 * TorqueNoise * TorqueNoise / Math.Max(noise * noise * updateTime, 1e-12);
        var ki = Math.Min(Math.Min(byLags, byBounce), byNoise);
        return (ki * (1 - Tuning.CoilShare) * lag, ki, filterTime);
    }

    /// <summary>
    /// A PID controller on a dancer, whose load sets the tension. Any other force accelerates the web at the reel, so the stored length
    /// is force / mass, integrated twice. The gains 2ω, 1.3ω² and 0.3ω³, each times the mass, cross over at about 2ω, which the lags
    /// limit to 0.9 / their sum. A heavy roll needs less: it is enough that the whole tension is asked for at a stop.
    /// </summary>
    /// <param name="mass">At the web.</param>
    /// <param name="tension">The dancer's load.</param>
    /// <param name="storage">The web between its stops.</param>
    /// <param name="lags">The sum of the lags that the torque's lead leaves.</param>
    /// <param name="response">The setting.</param>
    /// <returns>In N for each m/s, m and m·s.</returns>
    public static (double Kd, double Kp, double Ki) Pid(double mass, double tension, double storage, double lags, double response)
    {
        var frequency = response * Math.Min(0.45 / lags, Math.Sqrt(2 * tension / (1.3 * mass * storage)));
        return (2 * mass * frequency, 1.3 * mass * frequency * frequency, 0.3 * mass * frequency * frequency * frequency);
    }
}
