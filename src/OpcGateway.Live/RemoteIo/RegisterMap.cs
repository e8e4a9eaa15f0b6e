using OpcGateway.Control;
using OpcGateway.Control.Lines;
using OpcGateway.Control.Signals;
using OpcGateway.Links.Mapping;
using OpcGateway.Links.Modbus;
using OpcGateway.Links.Modbus.Server;
using OpcGateway.Trials.RealTime;

namespace OpcGateway.Live.RemoteIo;

/// <param name="Name">The unit's name and the signal's, such as <c>Upper.SetCurrent</c>.</param>
public sealed record IoSignal(string Name, string Unit, string Meaning, Register Register);

/// <summary>
/// Gives each line, loop, drive and turret one block of registers that the PLC writes, and one that it reads. PLC programs are bound to
/// the addresses, so a new signal goes at the end of its block.
/// </summary>
internal sealed class RegisterMap
{
    private const int WrittenLength = 10, ReadLength = 30, FirstRead = 10_000;
    private const int PulsesPerMetre = 10_000, PulsesPerTurn = 4096;

    private static readonly double TopLineSpeed = LoopSignals.Of(Input.LineSpeed).Max;

    private string unit = "";
    private int blocks;
    private (int Written, int Read) next;

    public List<IoSignal> Signals { get; } = [];

    /// <param name="turrets">One for each of the line's.</param>
    public void Add(LiveLine line, IEnumerable<TurretIo> turrets)
    {
        AddLine(line);
        foreach (var station in line.Stations)
        {
            AddStation(station, sharesDrive: line.Config.Drives.Any(drive => Has(drive, station)));
        }

        foreach (var drive in line.Config.Drives)
        {
            Begin(drive);
            AddMotor([.. line.Stations.Where(station => Has(drive, station))]);
        }

        foreach (var (config, io) in line.Config.Turrets.Zip(turrets))
        {
            AddTurret(config, io, [.. line.Stations.Where(station => Has(config, station))]);
        }
    }

    private static bool Has(ILinePartConfig part, LiveStation station) => part.Loops.Any(loop => loop.Name == station.Config.Name);

    private void AddLine(LiveLine line)
    {
        Begin(line.Config);
        Setpoint("SpeedSetpoint", SignalUnit.MetrePerMinute, "For the main drive", (0, TopLineSpeed),
            () => line.SpeedSetpoint ?? 0, speed => line.SpeedSetpoint = speed);
        Number("LineSpeed", SignalUnit.MetrePerMinute, "From the line's encoder", () => line.Encoder.Value);
        Counter("LineCount", $"The same encoder, with {PulsesPerMetre} pulses a metre", () => line.Encoder.Total * PulsesPerMetre);
        Number("LineAcceleration", SignalUnit.MetrePerSecondSquared, "From the main drive", () => line.Acceleration);
        Number("SpeedRequest", SignalUnit.MetrePerMinute, "The speed that the instructor has set", () => line.SpeedRequest);
        Flag("StartRequest", "On from the instructor's Start until Stop", () => line.IsStartRequested);
        Flag("StandstillRequest", "A roll change or a repair waits for the line to stop", () => line.NeedsStandstill);
        Flag("EmergencyStop", "The main drive stops by itself. Turn Run off", () => line.Stop != LineStop.None);
        Flag("FastStop", "Pass this on to the gateway", () => line.Stop == LineStop.Fast);
    }

    private void AddStation(LiveStation station, bool sharesDrive)
    {
        var (config, plant) = (station.Config, station.Plant);
        void Sensor(Input input, string meaning) =>
            Number($"{input}", LoopSignals.Of(input).Unit, meaning, () => station.Sensor(input).Value);

        Begin(config);
        Setpoint("SetCurrent", SignalUnit.Ampere, "For the coil of each unit", (0, 2 * config.Device.RatedCurrent),
            () => station.Actuation.Current, current => station.Actuation = station.Actuation with { Current = current });
        OnlyIf(config.Bias is not null, () => Setpoint(
            "SetBiasCurrent", SignalUnit.Ampere, "For the bias unit's coil", (0, 2 * (config.Bias?.Device.RatedCurrent ?? 0)),
            () => station.Actuation.BiasCurrent, current => station.Actuation = station.Actuation with { BiasCurrent = current }));
        Sensor(Input.ReelSpeed, "From the reel's encoder");
        Counter("ReelCount", $"The same encoder, with {PulsesPerTurn} pulses a turn",
            () => station.Sensor(Input.ReelSpeed).Total * PulsesPerTurn / Math.Tau);
        Sensor(Input.MeasuredTension, "From the load cell");
        OnlyIf(config.HasDancer, () => Sensor(Input.DancerPosition, "From the dancer"));
        Sensor(Input.MeasuredDiameter, "From the diameter sensor");
        Sensor(Input.MeasuredCurrent, "From the amplifier");
        Number("TrueTension", SignalUnit.Newton, "For checks only", () => plant.Tension);
        Number("TrueDiameter", SignalUnit.Millimetre, "For checks only", () => plant.Diameter);
        OnlyIf(!config.Kind.IsFeedRoll() && station.Turret is null, () =>
        {
            Number("NewRollDiameter", SignalUnit.Millimetre, "What the operator gave for the last roll", () => station.DeclaredDiameter);
            Counter("RollCount", "Counts the rolls that were loaded. Give NewRoll when it changes", () => station.RollCount);
        });
        var hasMotor = config.Kind.UsesClutch() || config.Bias is not null;
        OnlyIf(hasMotor, () => Sensor(Input.MotorTorque, "What this clutch takes from its motor"));
        OnlyIf(hasMotor && !sharesDrive, () => AddMotor([station]));
    }

    private void AddMotor(LiveStation[] stations)
    {
        var most = LoopSignals.Of(Input.MotorSpeed).Max;
        Setpoint("InverterSpeed", SignalUnit.Rpm, "For the motor", (0, most), () => stations[0].Actuation.MotorSpeed,
            speed => Array.ForEach(stations, station => station.Actuation = station.Actuation with { MotorSpeed = speed }));
        Number("MotorSpeed", SignalUnit.Rpm, "From the inverter", () => stations[0].Plant.MotorSpeed);
    }

    private void AddTurret(TurretConfig config, TurretIo io, LiveStation[] reels)
    {
        Begin(config);
        Switch("TurnArms", "Starts the arms, which take 5 s", () => io.TurnArms, isOn => io.TurnArms = isOn);
        Switch("FireKnife", "Cuts once the arms are in position", () => io.FireKnife, isOn => io.FireKnife = isOn);
        OnlyIf(!config.IsWinder, () =>
            Switch("RunBelt", "Brings the new roll to the line's speed", () => io.RunBelt, isOn => io.RunBelt = isOn));
        Flag("ChangeWanted", "The instructor has asked for a roll change", () => reels.Any(reel => reel.IsTransferWanted));
        Flag("SpareLoaded", "The spare reel has an empty core or a full roll", () => io.IsSpareLoaded);
        Flag("InPosition", "The arms have turned", () => io.IsInPosition);
        Flag("KnifeFired", "On for at least 0.5 s, and until FireKnife is off", () => io.HasKnifeFired);
        Flag("ActiveReel", "The reel that has the web", () => reels[0].Turret!.ActiveReel == 1);
    }

    private void Begin(IUnitConfig config)
    {
        (unit, next) = (config.Name, (blocks * WrittenLength, FirstRead + (blocks * ReadLength)));
        blocks++;
    }

    /// <summary>A signal that the unit does not have keeps its addresses free.</summary>
    private void OnlyIf(bool isFitted, Action add)
    {
        var count = Signals.Count;
        add();
        Signals.RemoveRange(count, isFitted ? 0 : Signals.Count - count);
    }

    private void Setpoint(string name, SignalUnit shown, string meaning, (double, double) range, Func<double> read, Action<double> write) =>
        Place(name, shown, meaning,
            new(0, PlcType.Float32, () => shown.FromSi(read())) { Write = x => write(shown.ToSi(x)), Range = range });

    private void Switch(string name, string meaning, Func<bool> read, Action<bool> write) =>
        Place(name, SignalUnit.None, meaning, new(0, PlcType.UInt16, () => read() ? 1 : 0) { Write = x => write(x != 0), Range = (0, 1) });

    private void Number(string name, SignalUnit shown, string meaning, Func<double> read) =>
        Place(name, shown, meaning, new(0, PlcType.Float32, () => shown.FromSi(read())));

    private void Counter(string name, string meaning, Func<double> read) =>
        Place(name, SignalUnit.None, meaning, new(0, PlcType.UInt32, () => unchecked((uint)(long)read())));

    private void Flag(string name, string meaning, Func<bool> read) =>
        Place(name, SignalUnit.None, meaning, new(0, PlcType.UInt16, () => read() ? 1 : 0));

    private void Place(string name, SignalUnit shown, string meaning, Register register)
    {
        ref var address = ref register.Write is null ? ref next.Read : ref next.Written;
        Signals.Add(new($"{unit}.{name}", shown.Symbol, meaning, register with { Address = address }));
        address += register.Type.Count();
    }
}
