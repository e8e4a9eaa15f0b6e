namespace OpcGateway.Control.Lines;

/// <summary>A stage of the scan of a loop in a turret: it carries out the turret's order. The later stages read its results.</summary>
internal struct TurretReel
{
    /// <summary>For how long a cut without Prepared is shown, in s.</summary>
    private const double NoticeTime = 10;

    /// <summary>A reel whose surface is slower than this is at standstill, in m/s.</summary>
    private const double ReelStandstill = 0.03;

    private Predrive predrive;
    private NewRollGauge gauge;
    private TransferCheck transfer;
    private PathChange path;
    private ReelDuty duty;
    private double noticeTime;

    /// <summary>Whether the other reel has the web.</summary>
    public readonly bool IsSpare => duty != ReelDuty.Active;

    /// <summary>Whether this scan takes a running web over. There is no time for a ramp, so the torque is hurried.</summary>
    public bool IsTakingOver { get; private set; }

    /// <summary>While the reel is spare: the speed of the clutch's input, or null to stop the motor.</summary>
    public double? InputSpeed { get; private set; }

    /// <summary>While the reel is spare: the share of the rated current, or null for the weak excitation.</summary>
    public double? Excitation { get; private set; }

    /// <summary>The torque that the device has reached while it was spare.</summary>
    public double Torque { get; private set; }

    public bool IsPrepared { get; private set; }

    public bool IsAtRest { get; private set; }

    public readonly double MeasuredDiameter => gauge.Diameter;

    public readonly bool WasCutUnprepared => noticeTime > 0;

    /// <summary>Whether the reel has only just taken the web over, so that the tension may jump.</summary>
    public readonly bool HasFreshWeb => transfer.IsWatching;

    public readonly bool HasMissedWeb => transfer.HasMissed;

    public readonly PathChange Path => path;

    public void NoteCut(bool wasPrepared) => noticeTime = wasPrepared ? 0 : NoticeTime;

    public void Update(in ScanContext context, in LoopState state)
    {
        ref readonly var order = ref context.Inputs.Turret;
        if (!order.IsGiven)
        {
            this = default;
            return;
        }

        var before = duty;
        (duty, noticeTime) = (order.Duty, noticeTime - context.Dt);
        IsTakingOver = duty == ReelDuty.Active && before != duty && state.Station.Phase == Phase.Running;
        IsAtRest = IsSpare && state.Sensors.HasReelSpeed
            && Math.Abs(state.Sensors.ReelSpeed.Value) * state.Estimator.Diameter / 2 < ReelStandstill;
        transfer.Update(context, state, IsTakingOver);

        // A soft web that stretches after the cut parts the two speeds as a changing path does.
        path = IsSpare ? default : path;
        if (!IsSpare)
        {
            path.Update(context, state, isAnnounced: order.MayTurn || transfer.IsWatching, IsTakingOver);
        }

        if (duty != ReelDuty.Preparing || before != duty)
        {
            // Only a restart finds the turret Prepared as the reel begins to prepare.
            (predrive, gauge) = order.Phase == TurretPhase.Prepared ? (Predrive.Resumed, NewRollGauge.Resumed) : default;
        }

        if (duty != ReelDuty.Holding)
        {
            Prepare(context, state);
        }
        else if (before != duty && state.Excitation.Current > 0)
        {
            Excitation = state.Excitation.Current / context.Config.Device.RatedCurrent;
            (InputSpeed, IsPrepared) = (state.Drive.MotorSpeed / context.Config.Drive.MotorRatio, false);
        }
    }

    private void Prepare(in ScanContext context, in LoopState state)
    {
        var device = context.Config.Device;
        (InputSpeed, Excitation, IsPrepared) = (null, null, false);
        if (duty == ReelDuty.Active)
        {
            return;
        }

        var torque = device.TorqueAt(context.Config.WeakExcitation * device.RatedCurrent);
        if (duty == ReelDuty.Preparing && context.Settings.Enabled && context.Config.Kind.Pulls())
        {
            predrive.Update(context, state);
            IsPrepared = predrive.IsAtSpeed;
            if (context.Inputs.Turret.Run)
            {
                (InputSpeed, Excitation, torque) = (predrive.InputSpeed, predrive.Current / device.RatedCurrent,
                    predrive.Current > 0 ? predrive.Torque : device.IdlingTorque);
            }
        }
        else if (duty == ReelDuty.Preparing && context.Settings.Enabled)
        {
            gauge.Update(context, state);
            IsPrepared = gauge.IsAtSpeed;
        }

        Torque += (torque - Torque) * (Torque == 0 ? 1 : Lag.Share(context.Dt, device.TorqueTimeConstant));
    }
}
