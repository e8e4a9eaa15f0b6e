namespace OpcGateway.Control;

/// <summary>All that one scan is given, handed down as one.</summary>
internal readonly ref struct ScanContext(LoopConfig config, in LoopInputs inputs, in LoopSettings settings, double dt)
{
    public readonly LoopConfig Config = config;
    public readonly ref readonly LoopInputs Inputs = ref inputs;
    public readonly ref readonly LoopSettings Settings = ref settings;
    public readonly double Dt = dt;
    public readonly RollRange Rolls = config.Rolls(settings);

    /// <summary>The input that corrects the torque, if one is configured and has a good value.</summary>
    public readonly Input? FeedbackInput =
        config.HasDancer ? inputs.IsGood(Input.DancerPosition) ? Input.DancerPosition : null
        : settings.ControlMode == ControlMode.OpenLoop ? null
        : config.Tension.Feedback && inputs.IsGood(Input.MeasuredTension) ? Input.MeasuredTension
        : config.Drive.TorqueFeedback && inputs.IsGood(Input.MotorTorque) ? Input.MotorTorque
        : null;

    public double AdjacentTension => Inputs.IsSupplied(Input.AdjacentTension) ? Inputs[Input.AdjacentTension] : Config.Tension.Adjacent;

    /// <summary>1 where the device pulls the web forward, and −1 where it holds it back.</summary>
    public int Direction => Config.Kind.Pulls() ? 1 : -1;

    /// <summary>False for a shaft that is not enabled, and for the spare reel of a turret.</summary>
    public bool HasWeb => Settings.Enabled && Inputs.Turret.Duty == ReelDuty.Active;

    /// <summary>In this mode nothing identified is used, and no sensor is rejected.</summary>
    public bool IsBasic => Settings.ControlMode == ControlMode.Basic;

    /// <summary>Whether the load cell may be used for more than to be shown.</summary>
    public bool MayUseCell => Settings.ControlMode != ControlMode.OpenLoop && Inputs.IsGood(Input.MeasuredTension);

    /// <summary>The same scan, for a part that takes longer steps.</summary>
    public ScanContext Over(double time) => new(Config, in Inputs, in Settings, time);
}
