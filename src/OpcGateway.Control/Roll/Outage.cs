namespace OpcGateway.Control.Roll;

/// <summary>
/// Estimates the web that passed while the gateway was down or had no inputs. The first estimate comes from the time and the speeds
/// before and after. Once the diameter is verified again, the area that the roll has gained or lost corrects it.
/// </summary>
internal struct Outage
{
    /// <summary>The standard deviation of the diameter that one reading of the speeds gives, as a share.</summary>
    public const double ReadingError = 0.02;

    /// <summary>In s. After a longer time, too much may have happened to the roll.</summary>
    private const double LongestOutage = 600;

    /// <summary>In s: for how long a line that is found at standstill is taken to have run on, as the function block lets it.</summary>
    private const double RideThroughTime = 60;

    /// <summary>In s: the longest that Valid waits for the diameter, and the time that the filter gets to settle on it.</summary>
    private const double SearchTime = 2, SettlingTime = 5;

    /// <summary>The share within which two diameters confirm each other, and the standard deviation of a settled one.</summary>
    private const double Agreement = 0.02, DiameterError = 0.002;

    /// <summary>The speed of the web when it was last seen; negative if it moved at a speed that was not stored.</summary>
    public double Speed;

    /// <summary>For how long it has not been seen.</summary>
    public double Time;

    /// <summary>Whether the gateway itself was down.</summary>
    public bool WasDown;

    private double estimate, deviation, most;
    private double diameter, thickness, seenSince, settledTime, searchTime;

    /// <summary>The web that was missed, in the first scan with inputs.</summary>
    public double Missed { get; private set; }

    /// <summary>What the roll's area adds to that, in one later scan.</summary>
    public double Correction { get; private set; }

    /// <summary>Whether the gateway has come back to a running line, and is not yet sure of the diameter.</summary>
    public readonly bool IsSearching => searchTime > 0;

    /// <summary>The diameter to go on with. A roll that has changed little is known better than one reading can show it.</summary>
    /// <param name="stored">From before the outage.</param>
    /// <param name="expected">That, moved by the missed web. Without a thickness it is the same, and says nothing.</param>
    /// <param name="shown">By the first reading of the speeds.</param>
    public static double Weigh(double stored, double expected, double shown)
    {
        var (error, noise) = ((DiameterError * stored) + (0.5 * Math.Abs(expected - stored)), ReadingError * shown);
        return expected == stored || Math.Abs(shown - expected) > 2 * noise
            ? shown
            : expected + ((shown - expected) * error * error / ((error * error) + (noise * noise)));
    }

    public void Miss(double dt) => (Time, Missed, Correction) = (Time + dt, 0, 0);

    /// <summary>Call it before the estimator, which then moves the diameter by <see cref="Missed"/>.</summary>
    public void Estimate(in ScanContext context, in LoopState state)
    {
        Missed = 0;
        if (Time is > 0 and <= LongestOutage && Speed != 0 && context.HasWeb)
        {
            var now = state.Sensors.Line.IsMoving && context.Inputs.IsOn(Input.Run) ? Math.Max(state.Sensors.Line.Speed, 0) : 0;
            var before = Speed < 0 ? now : Speed;
            Missed = (before + now) / 2 * (now > 0 ? Time : Math.Min(Time, 2 * RideThroughTime));
            (estimate, most) = (Missed, 1.5 * Math.Max(before, now) * Time);
            deviation = (0.2 * Missed) + (0.3 * Math.Abs(before - now) * Time);
            (diameter, thickness) = (state.Estimator.Diameter, WasDown || state.Estimator.HasThickness ? state.Estimator.Thickness : 0);
            (seenSince, settledTime) = (0, 0);
        }
    }

    /// <summary>Call it after the diagnosis.</summary>
    public void Check(in ScanContext context, in LoopState state)
    {
        ref readonly var roll = ref state.Estimator;
        var growth = context.Config.Kind.Growth();
        var expected = roll.WasFound ? Math.Sqrt(Math.Max((diameter * diameter) + (growth * 4 / Math.PI * thickness * Missed), 0)) : 0;
        var isConfirmed = roll.WasFound && Math.Abs(roll.Diameter - expected) <= Agreement * expected;
        var hasSource = state.Sensors.HasReelSpeed || context.Config.DiameterSource == DiameterSource.Sensor;
        searchTime = WasDown && Missed > 0 && hasSource && growth != 0 && !isConfirmed ? SearchTime : searchTime - context.Dt;
        if (!state.Sensors.Line.IsMoving || (roll.Ratio.IsUsed && roll.Ratio.IsSteady) || (roll.Sensor.IsUsed && roll.Sensor.IsSteady))
        {
            searchTime = 0;
        }

        (Speed, Time, WasDown, Correction) = (Math.Max(roll.WindingSpeed, 0), 0, false, 0);
        if (estimate > 0 && thickness > 0 && growth != 0)
        {
            seenSince += roll.WindingSpeed * context.Dt;
            settledTime += state.Diagnosis.Roll.IsFollowing || roll.Sensor.IsUsed ? context.Dt : 0;
            if (settledTime >= SettlingTime)
            {
                Correct(growth * Math.PI / 4 * ((roll.Diameter * roll.Diameter) - (diameter * diameter)) / thickness);
            }
        }
    }

    /// <summary>Weighs the two lengths by their variances. The area says little of a thin web, and nothing of another roll.</summary>
    private void Correct(double byArea)
    {
        var missed = byArea - seenSince;
        var error = (Math.PI / 2 * diameter * diameter * DiameterError / thickness) + (0.03 * Math.Abs(byArea));
        if (missed > -3 * error && missed < most + (3 * error))
        {
            Correction = (Math.Clamp(missed, 0, most) - estimate) * deviation * deviation / ((deviation * deviation) + (error * error));
        }

        estimate = 0;
    }
}
