using OpcGateway.Control.Excitation;
using OpcGateway.Control.Judging;
using OpcGateway.Control.Motion;
using OpcGateway.Control.Tension;

namespace OpcGateway.Control.Feedback;

/// <summary>
/// Smooths all the terms of the reel's balance alike, so that they still add up while they change: what was asked of the device, what
/// the sensor reads, and the motion.
/// </summary>
internal struct TorqueBalance
{
    /// <summary>A leap of this share of the target is a spike, unless it stays for this many seconds.</summary>
    private const double SpikeShare = 0.15, SpikeTime = 0.35;

    private Smoother reading, target, asked, branch, speed, diameter, adjacent;
    private Flicker flicker;
    private NoiseMeter noise;
    private double despiked;
    private double lagged;
    private double laggedBranch;
    private double moreLag;
    private double spikeTime;
    private double transitTime;

    /// <summary>For how long the terms have been smoothed while the line moved.</summary>
    public double Age { get; private set; }

    public readonly double Reading => reading.Value;

    public readonly bool IsFrozen => flicker.IsFrozen;

    /// <summary>Whether the sensor has been left out for longer than a single spike lasts, or is in transit.</summary>
    public readonly bool IsWithheld => spikeTime > 0.05 || IsInTransit;

    /// <summary>
    /// Whether <see cref="Reading"/> is still on its way after a leap that stayed. What it passes through says nothing of the machine.
    /// </summary>
    public readonly bool IsInTransit => transitTime > 0;

    /// <summary>What is left of the sensor's noise in <see cref="Reading"/>.</summary>
    public readonly double Noise => noise.Deviation * Math.Sqrt(Math.Min(flicker.Interval / (4 * Smoother.Time), 1));

    public void Interrupt() => Age = 0;

    /// <param name="scene">The scan.</param>
    /// <param name="value">The sensor's reading.</param>
    /// <param name="wanted">What it should read.</param>
    /// <param name="given">What the device was last asked for.</param>
    /// <param name="line">The web's motion.</param>
    /// <param name="rollDiameter">Of the roll.</param>
    public void Add(in Scene scene, double value, double wanted, in Asked given, in Movement line, double rollDiameter)
    {
        var isFresh = Age == 0;
        flicker.Watch(value, scene.Dt);
        var isSpike = !isFresh && Math.Abs(value - despiked) > (SpikeShare * wanted) + (4 * noise.Deviation);
        spikeTime = isSpike ? spikeTime + scene.Dt : 0;
        transitTime = spikeTime > SpikeTime ? 5 * Smoother.Time : Math.Max(transitTime - scene.Dt, 0);
        if (!isSpike || spikeTime > SpikeTime)
        {
            despiked += (value - despiked) * (isSpike || isFresh ? 1 : Lag.Share(scene.Dt, 0.03));
            if (flicker.StillTime == 0)
            {
                noise.Add(value, floor: 0.01 * wanted);
            }
        }

        var share = isFresh ? 1 : Lag.Share(scene.Dt, Smoother.Time);
        var deviceShare = isFresh ? 1 : Lag.Share(scene.Dt, given.PowderLag);
        moreLag = given.MoreLag;
        lagged += (given.Torque - lagged) * deviceShare;
        laggedBranch += (given.PerHysteresis - laggedBranch) * deviceShare;
        branch.Add(laggedBranch, share);
        reading.Add(isSpike ? despiked : value, share);
        target.Add(wanted, share);
        asked.Add(lagged, share);
        speed.Add(line.Speed, share);
        diameter.Add(rollDiameter, share);
        adjacent.Add(scene.AdjacentTension, share);
        Age += scene.Dt;
    }

    /// <param name="scene">The scan.</param>
    /// <param name="isTension">Whether the reading is the web's tension, where otherwise it is the device's torque.</param>
    /// <param name="line">The web's motion.</param>
    /// <param name="thickness">Of the web.</param>
    public readonly BalanceSample Sample(in Scene scene, bool isTension, in Movement line, double thickness)
    {
        var (config, size) = (scene.Config, diameter.Value);
        var isRamping = Math.Abs(speed.Rate) > 0.01 * line.TopSpeed;
        var sample = new BalanceSample
        {
            Rated = config.Device.RatedTorque,
            Asked = asked.Value,
            MoreLag = moreLag,
            AskedRate = asked.Rate,
            PerHysteresis = branch.Value,
            IsRamping = isRamping,
            Torque = reading.Value,
            PerReading = 1,
            Scale = Math.Max(target.Value, 1e-6),
        };
        if (!isTension)
        {
            return sample;
        }

        var reelSpeed = double.CopySign(2 * speed.Value / size, line.IsReversed ? -1 : 1);
        var sign = (config.Kind.Pulls() ? 1 : -1) / config.Leverage;
        var perInertia = sign * 2 * (speed.Rate - (speed.Value * TorqueDemand.Growth(config, speed.Value, size, thickness))) / size;
        var inertiaTorque = perInertia * RollInertia.Configured(scene, size);
        var arm = size / 2 / config.Leverage;
        return sample with
        {
            Torque = TorqueDemand.AtSpeed(config, reading.Value, adjacent.Value, size, reelSpeed).Steady + inertiaTorque,
            InertiaTorque = inertiaTorque,
            PerFriction = line.IsReversed ? -sign : sign,
            PerInertia = perInertia,
            Shape = RollInertia.Shape(scene.Rolls, size),
            PerReading = arm,
            Scale = Math.Max(target.Value * arm, 1e-6),
        };
    }
}
