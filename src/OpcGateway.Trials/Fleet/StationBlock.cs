using OpcGateway.Control;

namespace OpcGateway.Trials.Fleet;

/// <summary>
/// The setpoints of the function block TensionStation in deploy/plc, in SI, which explains each step. The fleet needs them millions of
/// times, so this is a copy. function-block.test.js runs both on the same inputs, and compares them.
/// </summary>
/// <param name="hasLaw">False for a PLC that only holds the setpoints.</param>
internal sealed class StationBlock(bool hasLaw)
{
    private const double Cycle = FleetCase.ScanPeriod, BlendTime = 2;

    /// <summary>In cycles.</summary>
    private const int Watchdog = 50, Restart = 10;

    private LoopOutputs last;
    private uint scanCount;
    private int stoppedFor, countingFor;
    private bool wasTrusted;
    private double once, twice, thrice, web, inCoil, gap, steadyGap, lead, delivered, blend, currentOffset, speedOffset;

    public double CoilCurrent { get; private set; }

    public double MotorSpeed { get; private set; }

    public void Call(in LoopOutputs gateway, double speed, double? supplied)
    {
        var filterTime = last.Fallback.FilterTime > 0 ? last.Fallback.FilterTime : 0.2;
        Follow(ref once, speed, filterTime);
        Follow(ref twice, once, filterTime);
        Follow(ref thrice, twice, filterTime);
        var acceleration = supplied ?? (((3 * once) - (5 * twice) + (2 * thrice)) / filterTime);

        (stoppedFor, scanCount) = (gateway.ScanCount == scanCount ? stoppedFor + 1 : 0, gateway.ScanCount);
        countingFor = stoppedFor > Watchdog ? 0 : countingFor + 1;
        var isTrusted = countingFor > Restart && gateway.Valid;
        web += speed * Cycle;
        if (isTrusted && stoppedFor == 0)
        {
            (web, last) = (0, gateway);
        }

        var law = last.Fallback;
        if (!isTrusted && hasLaw && last.Valid)
        {
            var diameter = Math.Sqrt(Math.Max((last.Diameter * last.Diameter) + (law.Growth * web), 1e-4));
            var steady = law.Current + (law.CurrentSlope * (diameter - last.Diameter));
            Follow(ref delivered, lead, law.Lag);
            lead = delivered + ((1 + (law.Lag / (0.1 + (law.Lag / 15) + Cycle))) * ((law.Inertia * acceleration) - delivered));
            lead = Math.Clamp(lead, -steady, law.MaxCurrent - steady);
            Cross(steady + lead, crossing: 5);
            CoilCurrent = Math.Clamp(steady + lead + gap - steadyGap, 0, law.MaxCurrent);
            MotorSpeed = (law.SpeedFactor * Math.Max(speed, 0) / diameter) + law.Slip;
        }
        else
        {
            delivered = lead = law.Inertia * acceleration;
            Cross(CoilCurrent, crossing: 1);
            Follow(ref steadyGap, Math.Abs(lead) < 0.02 * law.Current ? gap : steadyGap, 1);
        }

        if (isTrusted && !wasTrusted && CoilCurrent > 0)
        {
            (blend, currentOffset, speedOffset) = (1, CoilCurrent - gateway.SetCurrent, MotorSpeed - gateway.InverterSpeed);
        }

        (wasTrusted, blend) = (isTrusted, Math.Max(blend - (Cycle / BlendTime), 0));
        if (isTrusted)
        {
            CoilCurrent = Math.Clamp(gateway.SetCurrent + (blend * currentOffset), 0, law.MaxCurrent);
            MotorSpeed = Math.Max(gateway.InverterSpeed + (blend * speedOffset), 0);
        }
    }

    private static void Follow(ref double value, double goal, double time) => value += (goal - value) * Cycle / (time + Cycle);

    private void Cross(double current, double crossing)
    {
        var before = inCoil;
        Follow(ref inCoil, current, 0.4 * last.Fallback.Lag);
        gap = Math.Clamp(gap + (crossing * (inCoil - before)), -last.Fallback.Hysteresis / 2, last.Fallback.Hysteresis / 2);
    }
}
