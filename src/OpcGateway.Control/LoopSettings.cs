using OpcGateway.Clutches;

namespace OpcGateway.Control;

/// <summary>How much of the control is in use. Programs are bound to the numbers.</summary>
public enum ControlMode
{
    /// <summary>As configured.</summary>
    Auto,

    /// <summary>The load cell is only shown.</summary>
    OpenLoop,

    /// <summary>
    /// Tension × radius on the configured curve, plus the feedback. Nothing identified is used, and no sensor is rejected.
    /// </summary>
    Basic,
}

/// <summary>What an operator may change while the loop runs, in SI. <see cref="Signals.LoopSignals"/> describes each field.</summary>
public record struct LoopSettings
{
    public double TensionSetpoint;
    public double TaperAmount;
    public TaperProfile TaperProfile;
    public double SlipSetpoint;
    public double StallTension;
    public double Thickness;
    public double Width;
    public double NewRollDiameter;
    public double CoreDiameter;
    public double Density;
    public bool Manual;
    public double ManualCurrent;
    public double TargetLength;
    public uint RecipeNumber;
    public ControlMode ControlMode;
    public double Response;
    public uint RollNumber;

    /// <summary>A line's.</summary>
    public uint JobNumber;

    private bool isDisabled;

    /// <summary>True by default, and so for all settings that were stored before there was such a setting.</summary>
    public bool Enabled
    {
        readonly get => !isDisabled;
        set => isDisabled = !value;
    }

    /// <summary>Call after writes: on entering manual mode the current stays what it is, unless they set it too.</summary>
    public void TakeOverCurrent(in LoopSettings before, in LoopOutputs outputs)
    {
        if (Manual && !before.Manual && ManualCurrent == before.ManualCurrent && outputs.Quality != SetpointQuality.Waiting)
        {
            ManualCurrent = Math.Clamp(outputs.SetCurrentPercent, 0, 1);
        }
    }
}
