using OpcGateway.Clutches.Powder;

namespace OpcGateway.Control.Heat;

/// <summary>Slip heat against the allowance, and the surface temperature that comes of it.</summary>
internal struct HeatBalance
{
    public const double Day = 86_400;

    /// <summary>The ambient temperature at which the allowance brings the surface exactly to its limit.</summary>
    private const double RatedAmbient = 40;

    private double finalTemperature;
    private bool hasHistory;

    public double Heat { get; private set; }

    public double Allowance { get; private set; }

    /// <summary>The heat as a share of the allowance, which is zero once the air is as hot as the limit. At most 100.</summary>
    public double Load { get; private set; }

    public double Surface { get; private set; }

    public double Ambient { get; private set; }

    public double TimeToOverheat { get; private set; }

    public void Start(double surface, double ambient, bool hasRun) =>
        (Surface, Ambient, finalTemperature, hasHistory) = (surface, ambient, ambient, hasRun);

    /// <param name="config">The loop.</param>
    /// <param name="inputs">The scan's inputs.</param>
    /// <param name="heat">In one device.</param>
    /// <param name="fanSpeed">Of the shaft that stirs the air: a clutch's input, or a brake's rotor.</param>
    /// <param name="dt">The scan's step.</param>
    public void Update(LoopConfig config, in LoopInputs inputs, double heat, double fanSpeed, double dt)
    {
        var device = config.Device;
        Ambient = inputs.IsGood(Input.AmbientTemperature) ? inputs[Input.AmbientTemperature] : config.AmbientTemperature;

        // The step just past was spent at the last scan's heat. A unit that has had none yet is as warm as the air.
        Surface = inputs.IsGood(Input.SurfaceTemperature) ? inputs[Input.SurfaceTemperature]
            : hasHistory ? Approach(Surface, finalTemperature, dt, device)
            : Ambient;
        hasHistory |= heat > 0 || inputs.IsGood(Input.SurfaceTemperature);

        var rated = device.Allowance(fanSpeed);
        Heat = heat;
        Allowance = rated * device.Derating(Ambient);
        Load = heat <= 0 ? 0 : Math.Min(heat / Allowance, 100);
        finalTemperature = Ambient + ((device.SurfaceLimit - RatedAmbient) * heat / rated);
        TimeToOverheat = Surface >= device.SurfaceLimit ? 0
            : finalTemperature <= device.SurfaceLimit ? Day
            : Math.Min(
                device.ThermalTimeConstant * Math.Log((finalTemperature - Surface) / (finalTemperature - device.SurfaceLimit)), Day);
    }

    public static double Approach(double temperature, double final, double time, PowderDevice device) =>
        final + ((temperature - final) * Math.Exp(-time / device.ThermalTimeConstant));
}
