using System.Diagnostics.CodeAnalysis;

namespace OpcGateway.Control.Identification;

/// <summary>What the balance of torques says at the present working point.</summary>
internal struct BalanceResult
{
    /// <summary>The diameter that torque ÷ tension gives, or zero while the balance does not hold.</summary>
    public double Diameter;

    /// <summary>The standard deviation of the model's torque, as a share of it.</summary>
    public double Deviation;

    /// <summary>The logarithm of the feedback's trim that has been normal for this machine.</summary>
    public double NormalTrim;

    /// <summary>The most that a sound device can fall short of its configured curve, as a factor.</summary>
    public double MostFactor;

    /// <summary>Whether a sound device could give as little as the sensor shows.</summary>
    public bool IsExplained;

    /// <summary>Whether that is known yet.</summary>
    public bool IsChecked;

    /// <summary>The share by which the torque asked for may have to turn back before the torque follows.</summary>
    public double Backlash;
}

/// <summary>
/// Beside the loop: slowly identifies the torque curve, its lag and hysteresis, the friction and the inertia. The estimate is always
/// kept, because it says what is normal for this machine. With <c>tension.learning</c> the feed-forward follows it.
/// </summary>
internal struct Identifier
{
    /// <summary>In s: the time between two samples, and the time constant with which the model in use follows the estimate.</summary>
    private const double Tick = 0.05, FollowTime = 0.3;

    /// <summary>
    /// A steady miss of more than this share of the torque, beyond the model's own uncertainty, is no error of the model.
    /// </summary>
    private const double Disturbance = 0.03;

    /// <summary>The hysteresis that a device may have where none is configured, as a share of the rated current.</summary>
    private const double WideHysteresis = 0.04;

    /// <summary>The model is confirmed once it has fitted at steady speed for this long, in s.</summary>
    private const double ConfirmTime = 3;

    public ParameterFilter Filter;
    public MachineModel InUse;
    public BalanceResult Balance;
    public ConfigFingerprint Fingerprint;

    /// <summary>Whether <see cref="InUse"/> holds anything.</summary>
    public bool IsInUse;

    /// <summary>For how long the estimate has fitted at steady speed.</summary>
    public double FittingTime;

    private TorqueBalance balance;
    private double sinceTick;
    private double validTime;
    private bool isDisturbed;

    /// <summary>The logarithm of the factor by which this scan's change of <see cref="InUse"/> raises the torque asked for.</summary>
    public double Shift { get; private set; }

    /// <summary>Whether the estimate is being improved.</summary>
    public bool IsObserving { get; private set; }

    /// <summary>Whether the filter's covariance belongs to <see cref="InUse"/>, as it does unless learning is off.</summary>
    public bool IsApart { get; private set; }

    [UnscopedRef]
    public readonly ref readonly MachineModel Estimate => ref Filter.Model;

    /// <summary>The model that the feed-forward goes by. Basic mode uses nothing that was identified.</summary>
    [UnscopedRef]
    public readonly ref readonly MachineModel ModelFor(scoped in ScanContext context) =>
        ref context.IsBasic ? ref MachineModel.AsConfigured : ref InUse;

    /// <summary>The part of the hysteresis that is there for sure, as a share of the rated current.</summary>
    public readonly double SureHysteresis(LoopConfig config) => InUse.Hysteresis(config) is var gap
        ? Math.Max(0.7 * Math.Min(gap, config.Device.Hysteresis), (0.9 * gap) - (1.5 * Filter.Deviation(ModelParameter.Hysteresis))) : 0;

    public void Start(LoopConfig config, in LoopSettings settings)
    {
        Fingerprint = ConfigFingerprint.Of(config, settings);
        Forget(ModelParameter.Gain, ModelParameter.Hysteresis, config, settings);
    }

    /// <summary>Takes the parameters from <paramref name="first"/> to <paramref name="last"/> back to the configuration.</summary>
    public void Forget(ModelParameter first, ModelParameter last, LoopConfig config, in LoopSettings settings)
    {
        Filter.Forget(first, last, config, settings);
        for (var parameter = first; parameter <= last; parameter++)
        {
            InUse[parameter] = 0;
        }

        (IsInUse, FittingTime) = first == ModelParameter.Gain ? (false, 0) : (IsInUse, FittingTime);
        (Balance, isDisturbed) = (default, false);
    }

    public void Update(in ScanContext context, in LoopState state) =>
        Update(context, state, context.FeedbackInput, state.Excitation.Current, context.Config.Tension.Learning);

    /// <param name="context">The scan.</param>
    /// <param name="state">The loop.</param>
    /// <param name="source">The sensor to go by, if there is one.</param>
    /// <param name="current">What the coil is given.</param>
    /// <param name="isLearning">Whether the model in use follows the estimate.</param>
    public void Update(in ScanContext context, in LoopState state, Input? source, double current, bool isLearning)
    {
        ref readonly var sensors = ref state.Sensors;
        WatchJob(context);
        Shift = 0;
        if (source is not { } input || !state.Station.IsTensioned || sensors.IsRestart)
        {
            balance.Interrupt();
            (Balance.Diameter, Balance.IsExplained, Balance.IsChecked, IsObserving, validTime) = (0, false, false, false, 0);
            return;
        }

        // A dancer's load is the tension for as long as it hangs between its stops.
        var measured = input == Input.MeasuredTension ? sensors.Cell.Reading
            : input == Input.MotorTorque ? Math.Abs(sensors.MotorTorque.Value) * context.Config.PerMotorTorque
            : state.Torque.Target;

        // The noise of a dancer's sensor moves the torque, so a speed that is taken from it would teach that there is no inertia.
        ref readonly var roll = ref state.Diagnosis.Roll;
        var webSpeed = context.Config.HasDancer && sensors.HasReelSpeed && !sensors.Speeds.IsCoarse && !roll.IsRatioRejected
            ? sensors.ReelSpeed.Value * roll.ReelScale * state.Estimator.RollingDiameter / 2 : sensors.Line.Speed + sensors.Payout;
        balance.Add(context, current, measured, webSpeed, Estimate);
        Lag.Time(ref validTime, Holds(context, state, input), context.Dt);
        sinceTick += context.Dt;
        if (sinceTick >= Tick - 1e-6)
        {
            var step = context.Over(Math.Min(sinceTick, 1));
            Observe(step, state, balance.Sample(step, state, input), isLearning);
            sinceTick = 0;
        }
    }

    /// <summary>The balance holds while the device slips, the web is taut, and nothing speaks against the sensor or the coil.</summary>
    private static bool Holds(in ScanContext context, in LoopState state, Input source) =>
        state.Drive.IsSlipping && state.Diagnosis.Feedback.State <= SensorState.Unused && !state.Coil.IsSuspect
        && state.Diagnosis.Roll.State != RollState.Broken && !state.Diagnosis.Break.IsReelFree && !state.Diagnosis.Break.IsSlack
        && (source != Input.DancerPosition || Math.Abs(state.Sensors.Dancer.Value) < SensorStage.DancerStop);

    private void Observe(in ScanContext context, in LoopState state, in BalanceSample sample, bool isLearning)
    {
        var (device, seen) = (context.Config.Device, sample.Seen(Estimate));
        var needed = sample.Needed(Estimate, out var slopes);
        var isValid = validTime >= 4 * TorqueBalance.FilterTime && seen > 0 && needed > 0 && sample.Asked > 0;
        var scale = Math.Max(Math.Max(needed, sample.Asked), 0.01 * device.RatedTorque);
        slopes[(int)ModelParameter.Hysteresis] = 0;
        var deviation = Filter.Deviation(slopes) / Math.Max(needed, 0.01 * device.RatedTorque);

        // The deviation widens the feedback's bound, so a reading that has gone wrong must not be able to raise it at once.
        var rise = !Balance.IsChecked ? 1 : isDisturbed || !isValid ? 0
            : FittingTime >= ConfirmTime ? Disturbance / ConfirmTime * context.Dt : 1;
        Balance.Deviation = Math.Min(deviation, Balance.Deviation + rise);
        Balance.MostFactor = MachineModel.MostFactor(device, seen);
        var inertia = default(ModelParameters);
        inertia[(int)ModelParameter.ReelInertia] = slopes[(int)ModelParameter.ReelInertia];
        inertia[(int)ModelParameter.Web] = slopes[(int)ModelParameter.Web];
        var explained = (Balance.MostFactor * (seen + (0.5 * state.Torque.Demand.Bias)))
            + Math.Abs(sample.AskedRate * Estimate.Lag(context.Config)) + Filter.Deviation(inertia);
        (Balance.IsExplained, Balance.IsChecked) = isValid ? (sample.Asked <= explained, true) : (Balance.IsExplained, Balance.IsChecked);
        Balance.Diameter = isValid && !context.Config.Kind.IsFeedRoll() && sample.PerFriction != 0
            ? state.Estimator.Diameter * sample.Asked / needed : 0;
        var widest = Math.Max(Estimate.Hysteresis(context.Config), device.Hysteresis > 0 ? 1.3 * device.Hysteresis : WideHysteresis);
        var unknownGap = widest + Filter.Deviation(ModelParameter.Hysteresis) - SureHysteresis(context.Config);
        Balance.Backlash = Math.Max((device.TorqueAt(device.CurrentFor(scale) + (unknownGap * device.RatedCurrent)) / scale) - 1, 0);

        // A sensor that does not respond must teach nothing, and neither must a diameter that may be wrong.
        ref readonly var roll = ref state.Diagnosis.Roll;
        ref readonly var test = ref state.Diagnosis.Feedback.Test;
        ref readonly var estimator = ref state.Estimator;
        var isDiameterKnown = roll.Fault.State == SensorState.Good && roll.ApartTime == 0 && (state.Sensors.HasReelSpeed
            ? estimator.Deviation < Tuning.Agreement / 2 * estimator.Diameter
            && (roll.State == RollState.Verified || estimator.Ratio.IsUsed)
            : roll.State != RollState.Unknown);
        var isSensorLive = test.Unanswered < 0.5
            && (test.HasResponded || Math.Abs(sample.Asked - needed) < 0.03 * scale || !state.Torque.Feedback.IsActive);
        IsObserving = isValid && isDiameterKnown && state.Sensors.Line.Travel > Tuning.SoftestStretch && !context.IsBasic
            && Balance.IsExplained && isSensorLive && !(sample.PerFriction == 0 && sample.IsRamping);
        if (IsObserving)
        {
            // A bearing that drags and a cell that drifts must not bend the model. At the feedback's bound, what is normal stays as it is.
            var miss = balance.Watch(sample.Asked - needed, context.Dt) / scale;
            var isOff = Math.Abs(miss) > Disturbance + (3 * Balance.Deviation) + (Balance.Backlash / 4);
            FittingTime += sample.IsRamping || isOff ? 0 : context.Dt;
            isDisturbed = sample.IsRamping ? isDisturbed : isOff && FittingTime >= ConfirmTime;
            if (!isDisturbed)
            {
                Filter.Loosen(ModelParameter.Gain, isOff && FittingTime < ConfirmTime ? miss * Math.Sqrt(context.Dt / ConfirmTime) : 0);
                Filter.Update(context, sample);
            }
            else if (!state.Torque.Feedback.IsAtBound)
            {
                Filter.Drift(context, Math.Sign(miss));
            }

            (IsInUse, IsApart) = (IsInUse || isLearning, !isLearning);
        }

        var before = sample.Needed(InUse, out _);
        for (var i = 0; i < ModelParameters.Count && isLearning; i++)
        {
            InUse.Values[i] += (Estimate.Values[i] - InUse.Values[i]) * Lag.Share(context.Dt, FollowTime);
        }

        var after = sample.Needed(InUse, out _);
        Shift = before > 0 && after > 0 ? Math.Log(after / before) : 0;
        Balance.NormalTrim = isValid && after > 0 ? Math.Log(sample.Needed(Estimate, out _) / after) : isLearning ? 0 : Balance.NormalTrim;
    }

    /// <summary>Another density or width is another web. Another thickness or recipe may be.</summary>
    private void WatchJob(in ScanContext context)
    {
        var (web, job) = (ConfigFingerprint.OfWeb(context.Settings), ConfigFingerprint.OfJob(context.Settings));
        if (ConfigFingerprint.Differ(web, Fingerprint.Web))
        {
            Forget(ModelParameter.Web, ModelParameter.Web, context.Config, context.Settings);
        }
        else if (job != Fingerprint.Job && IsInUse)
        {
            Filter.Loosen(ModelParameter.Web, Prior.Of(ModelParameter.Web, context.Config, context.Settings).Deviation);
        }

        (Fingerprint.Web, Fingerprint.Job) = (web, job);
    }
}
