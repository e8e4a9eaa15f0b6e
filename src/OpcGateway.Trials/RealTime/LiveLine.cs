using System.Collections.Immutable;
using OpcGateway.Control;
using OpcGateway.Control.Lines;
using OpcGateway.Simulation;
using OpcGateway.Trials.Faults;

namespace OpcGateway.Trials.RealTime;

public enum LineStop
{
    None,

    /// <summary>The PLC only turns Run off.</summary>
    Emergency,

    /// <summary>The PLC also sets FastStop.</summary>
    Fast,
}

/// <param name="Until">The line's time at which it clears by itself.</param>
public sealed record ActiveFault(LiveStation Station, Fault Fault, double Until);

/// <summary>
/// A machine that follows no program. A PLC sets its currents and speeds, and an instructor works its buttons, changes its rolls and plays
/// faults. It has no clock and no lock.
/// </summary>
public sealed class LiveLine
{
    /// <summary>In s.</summary>
    public const double EmergencyStopTime = 2;

    /// <summary>How long the line must have been at standstill before a roll is changed or a web is threaded, in s.</summary>
    public const double WorkTime = 3;

    private const double EmergencyRoundingTime = 0.05;

    private readonly Actuation[] actuations;
    private double speedBeforeStop;

    /// <param name="config">A loop that is in no line comes as a line of its own name.</param>
    /// <param name="trial">Its program gives the first speed that is asked for, and the steepest ramp.</param>
    public LiveLine(LineConfig config, Trial trial)
    {
        (Config, Program, SpeedRequest, actuations) = (config, trial.Program, trial.Program.Speed, new Actuation[config.Loops.Count]);
        Machine[] machines = [.. config.Loops.Select(loop => trial.Rebuild(MachineFactory.From(loop, trial.Mismatch)))];
        Rig = MachineFactory.Join(config, machines, trial.Program, trial.Sensors);
        Stations = [.. config.Loops.Zip(Rig.Plants, (loop, plant) => new LiveStation(this, loop, plant, trial.Mismatch))];
    }

    public LineConfig Config { get; }

    public LineProgram Program { get; }

    public WebRig Rig { get; }

    /// <summary>In the order of the web.</summary>
    public IReadOnlyList<LiveStation> Stations { get; }

    /// <summary>The true speed.</summary>
    public double Speed => Rig.Line.Speed;

    public LiveSensor Encoder { get; } = new();

    /// <summary>As the main drive reports it.</summary>
    public double Acceleration { get; private set; }

    /// <summary>The instructor's Start and Stop buttons.</summary>
    public bool IsStartRequested { get; set; }

    /// <summary>The speed that the instructor has set.</summary>
    public double SpeedRequest { get; set; }

    /// <summary>What the PLC sets. Until it has set one, the main drive obeys the instructor directly.</summary>
    public double? SpeedSetpoint { get; set; }

    /// <summary>It stops the main drive, whatever the setpoint is.</summary>
    public LineStop Stop { get; internal set; }

    public bool IsGatewayAway { get; internal set; }

    /// <summary>The list never changes, so any thread may read it.</summary>
    public ImmutableList<ActiveFault> Faults { get; private set; } = [];

    public bool NeedsStandstill => Stations.Any(station => station.NeedsStandstill);

    /// <summary>For how long the line has been at the standstill that the work needs, in s.</summary>
    public double TimeAtWork { get; private set; }

    /// <summary>The web that passes while the line stops from its present speed, or a little more.</summary>
    public double StoppingLength => Speed * ((Speed / SteepestRamp / 2) + RoundingTime);

    private double SteepestRamp => Program.Speed / Program.RampTime;

    private double RoundingTime => Program.RampTime * Program.Rounding / 2;

    /// <summary>It replaces a fault of the same part.</summary>
    /// <param name="duration">In s; by default the fault's own.</param>
    public void Play(LiveStation station, Fault fault, double? duration = null)
    {
        var effect = fault.Effect!;
        bool IsOfSamePart(ActiveFault other) => Equals(other.Fault.Effect!.Part, effect.Part) && (effect.Part is Input input
            ? other.Station.Sensor(input) == station.Sensor(input)
            : effect.IsOfLine || other.Station == station);

        Faults = Faults.RemoveAll(IsOfSamePart);
        effect.Cause(station);
        Faults = effect.Clear is null ? Faults : Faults.Add(new(station, fault, Rig.Time + (duration ?? effect.Duration)));
    }

    /// <returns>Whether any fault matched.</returns>
    public bool Clear(Predicate<ActiveFault> match)
    {
        var ending = Faults.FindAll(match);
        Faults = Faults.RemoveRange(ending);
        ending.ForEach(active => active.Fault.Effect!.Clear!(active.Station));
        return !ending.IsEmpty;
    }

    /// <summary>Runs the machine for <paramref name="dt"/> seconds on what the PLC has set.</summary>
    public void Step(double dt)
    {
        DriveLine();
        for (var i = 0; i < actuations.Length; i++)
        {
            actuations[i] = Stations[i].Actuation;
        }

        if (Rig.Advance(actuations, progress: 0, dt) is { } reading)
        {
            Encoder.Read(Rig.Time, reading.LineSpeed, dt);
            Acceleration = reading.LineAcceleration;
        }

        TimeAtWork = Speed == 0 && NeedsStandstill ? TimeAtWork + dt : 0;
        for (var i = 0; i < Stations.Count; i++)
        {
            if (TimeAtWork >= WorkTime)
            {
                Stations[i].DoWork();
            }

            Stations[i].Update(Rig.ReadingOf(i), Rig.Time, dt);
        }

        if (!Faults.IsEmpty)
        {
            Clear(active => active.Until <= Rig.Time);
        }
    }

    private void DriveLine()
    {
        speedBeforeStop = Stop == LineStop.None ? Speed : speedBeforeStop;
        if (Stop == LineStop.None)
        {
            Rig.Line.Follow(SpeedSetpoint ?? (IsStartRequested && !NeedsStandstill ? SpeedRequest : 0), SteepestRamp, RoundingTime);
        }
        else
        {
            Rig.Line.Follow(0, Math.Max(speedBeforeStop / EmergencyStopTime, SteepestRamp), EmergencyRoundingTime);
        }
    }
}
