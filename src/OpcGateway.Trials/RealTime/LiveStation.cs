using OpcGateway.Control;
using OpcGateway.Simulation;
using OpcGateway.Trials.Faults;

namespace OpcGateway.Trials.RealTime;

/// <summary>One reel or feed roll of a <see cref="LiveLine"/>, with its sensors and the work that waits for the line to stop.</summary>
public sealed class LiveStation : IFaultSite
{
    private static readonly Input[] Measured =
    [
        Input.ReelSpeed, Input.MeasuredDiameter, Input.MeasuredTension, Input.MeasuredCurrent, Input.MotorTorque, Input.DancerPosition,
    ];

    private readonly Dictionary<Input, LiveSensor> sensors = Measured.ToDictionary(input => input, _ => new LiveSensor());
    private readonly Mismatch mismatch;
    private Web material;
    private Func<Web, Web> webFault = web => web;
    private Action? work;

    /// <summary>The web is torn, and stays so until the fault is cleared.</summary>
    private bool isTorn;

    internal LiveStation(LiveLine line, LoopConfig config, Plant plant, Mismatch mismatch)
    {
        (Line, Config, Plant, Settings, this.mismatch) = (line, config, plant, config.Settings, mismatch);
        (material, DeclaredDiameter) = (plant.Machine.Web, plant.Diameter);
        Turret = line.Rig.Turrets.FirstOrDefault(turret => turret.Active == plant || turret.Spare == plant);
        Wired = [.. SimulatedLine.UsedBy(config).Where(input => input != Input.LineSpeed)];
    }

    public LiveLine Line { get; }

    public LoopConfig Config { get; }

    public Plant Plant { get; }

    public TurretMechanism? Turret { get; }

    public LineProgram Program => Line.Program;

    public double Target => Line.Speed > 0 && Plant.Tension > 0 ? Plant.Tension : RollOutlook.Tension(Config, Settings, Plant.Diameter);

    /// <summary>The product that is running. The next roll has its material and its core.</summary>
    public LoopSettings Settings { get; private set; }

    /// <summary>What the PLC sets.</summary>
    public Actuation Actuation { get; set; }

    /// <summary>The measurements that the loop needs.</summary>
    public HashSet<Input> Wired { get; }

    /// <summary>Counts the rolls that were loaded and announced, the first one included.</summary>
    public int RollCount { get; private set; } = 1;

    /// <summary>The diameter that the operator gave for the last of those.</summary>
    public double DeclaredDiameter { get; private set; }

    public bool IsSpare => Turret?.Spare == Plant;

    public bool HasBreak => Plant.IsBroken && !IsSpare && Settings.Enabled;

    /// <summary>Whether a roll change or a repair waits for the line to stop.</summary>
    public bool NeedsStandstill => work is not null;

    /// <summary>The instructor has asked the turret to take the web off this reel.</summary>
    public bool IsTransferWanted { get; private set; }

    /// <summary>This station, or the other reel of its turret if that is the active one.</summary>
    private LiveStation WithWeb => IsSpare ? Line.Stations.First(station => station.Plant == Turret!.Active) : this;

    /// <summary>The stations of a line share its encoder, and a turret's reels share the load cell and the dancer.</summary>
    public LiveSensor Sensor(Input input) =>
        input == Input.LineSpeed ? Line.Encoder
        : input is Input.MeasuredTension or Input.DancerPosition && Turret is not null
            ? Line.Stations.First(station => station.Turret == Turret).sensors[input]
        : sensors[input];

    /// <summary>A turret changes its roll at speed. Any other reel gets a full roll or an empty core once the line has stopped.</summary>
    public void ChangeRoll()
    {
        if (Turret is { Active.IsBroken: false })
        {
            WithWeb.IsTransferWanted = true;
        }
        else
        {
            WithWeb.AtStandstill(WithWeb.LoadProduct);
        }
    }

    /// <summary>Takes the loop's present settings. A shaft that comes back into use gets a new roll.</summary>
    public void Follow(in LoopSettings settings)
    {
        var isBackInUse = settings.Enabled && !Settings.Enabled;
        Settings = settings;
        if (isBackInUse)
        {
            AtStandstill(LoadProduct);
        }
    }

    /// <param name="declared">What the PLC is told; null if nobody announces the roll.</param>
    internal void OrderRoll(double diameter, double? declared) => AtStandstill(() => Load(diameter, declared));

    /// <summary>A later order replaces one that still waits.</summary>
    internal void AtStandstill(Action action) => work = action;

    internal void Break()
    {
        isTorn = true;
        Plant.Break();
    }

    internal void Thread()
    {
        isTorn = false;
        WithWeb.work ??= WithWeb.Plant.IsBroken ? () => { } : null;
    }

    internal void ChangeWeb(Func<Web, Web> fault) => Plant.ChangeMaterial((webFault = fault)(material), Plant.Machine.CoreDiameter);

    /// <summary>The operator threads a station that has work to do, and takes up the slack on all the others.</summary>
    internal void DoWork()
    {
        if (work is not null && Plant.IsBroken)
        {
            Plant.LoadRoll(Plant.Diameter);
        }
        else if (Plant.Slack > 0)
        {
            Plant.Slacken(0);
        }

        work?.Invoke();
        work = null;
        if (IsSpare)
        {
            Plant.Break();
        }
    }

    /// <summary>Follows a step of the machine.</summary>
    internal void Update(in Reading reading, double time, double dt)
    {
        foreach (var (input, sensor) in sensors)
        {
            sensor.Read(time, SimulatedLine.ValueOf(input, reading), dt);
        }

        // The web of an unwinder ends at its core, and a shaft that the product does not use has none.
        IsTransferWanted &= !IsSpare;
        if (isTorn || !Settings.Enabled || (Config.Kind.Growth() < 0 && Plant.LengthLeft <= 0))
        {
            Plant.Break();
        }
    }

    private void LoadProduct()
    {
        // The web's stiffness follows from its usual tension, which cannot be 0.
        var product = Settings.TensionSetpoint > 0 ? Settings : Settings with { TensionSetpoint = Config.Settings.TensionSetpoint };
        material = MachineFactory.WebOf(Config with { Settings = product, Density = Settings.Density }, mismatch);
        Plant.ChangeMaterial(webFault(material), Config.Rolls(Settings).Core);
        Load(Plant.FirstDiameter, Plant.FirstDiameter);
    }

    private void Load(double diameter, double? declared)
    {
        Plant.LoadRoll(diameter);
        (RollCount, DeclaredDiameter) = declared is { } told ? (RollCount + 1, told) : (RollCount, DeclaredDiameter);
    }
}
