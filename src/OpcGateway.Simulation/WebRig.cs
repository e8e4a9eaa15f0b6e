namespace OpcGateway.Simulation;

/// <summary>
/// Several stations on one web, with the line's drive and the sensors. The line's nip lies after the stations that hold the web back, and
/// before those that pull it. A station's span ends at the next feed roll on its way to that nip, or else at the nip. Reels whose spans end
/// at the same roll are side by side: their webs are laminated, or slit from one.
/// </summary>
public sealed class WebRig
{
    private const double LongestStep = 0.002;

    private readonly Station[] stations;

    /// <summary>Each feed roll comes before the stations whose spans end at it.</summary>
    private readonly Station[] fromNipOutwards;

    private readonly Instruments lineInstruments;

    /// <param name="machines">In the order of the web.</param>
    /// <param name="turrets">The places of each turret's two reels.</param>
    /// <param name="program">For the line's drive.</param>
    /// <param name="sensors">All stations have such sensors, each with its own noise, and are read together.</param>
    public WebRig(IReadOnlyList<Machine> machines, IEnumerable<(int First, int Second)> turrets, LineProgram program, Sensors sensors)
    {
        (Line, lineInstruments) = (new LineDriver(program), new Instruments(sensors));
        Plants = [.. machines.Select(machine => new Plant(machine))];
        Turrets = [.. turrets.Select(pair => new TurretMechanism(Plants[pair.First], Plants[pair.Second]))];
        stations =
        [
            .. Plants.Select((plant, i) => new Station(
                i, plant, new Instruments(sensors with { Seed = sensors.Seed + (2 * (i + 1)), Interval = 0 }),
                Turrets.FirstOrDefault(turret => turret.Has(plant)))),
        ];
        foreach (var station in stations)
        {
            var towardsNip = station.Pulls ? stations.Take(station.Index).Reverse() : stations.Skip(station.Index + 1);
            station.End = towardsNip.TakeWhile(other => other.Pulls == station.Pulls).FirstOrDefault(other => other.IsFeedRoll);
        }

        foreach (var station in stations)
        {
            station.Beyond = [.. stations.Where(other => other.End == station)];
            station.Beside = [.. stations.Where(other => other.End == station.End && other.Pulls == station.Pulls)];
            station.Before = !station.Pulls ? station.Beyond
                : station.End is { } feedRoll ? [feedRoll]
                : [.. stations.Take(station.Index).Where(other => !other.Pulls && other.End is null)];
        }

        fromNipOutwards = [.. stations.Where(station => !station.Pulls).Reverse(), .. stations.Where(station => station.Pulls)];
    }

    public IReadOnlyList<Plant> Plants { get; }

    public IReadOnlyList<TurretMechanism> Turrets { get; }

    public LineDriver Line { get; }

    public double Time { get; private set; }

    /// <summary>The web that has passed the line's nip.</summary>
    public double Length { get; private set; }

    /// <summary>The last reading of a station's sensors. A turret's reels have one load cell or dancer between them.</summary>
    public Reading ReadingOf(int station) => stations[station].Reading;

    /// <param name="actuations">One for each station.</param>
    /// <param name="progress">As for <see cref="LineDriver.Step"/>.</param>
    /// <param name="duration">Of this call.</param>
    /// <returns>The reading of the line's speed and acceleration, or null if the sensors have no new readings.</returns>
    public Reading? Advance(ReadOnlySpan<Actuation> actuations, double progress, double duration)
    {
        var steps = (int)Math.Ceiling((duration / LongestStep) - 1e-6);
        for (var i = 0; i < steps; i++)
        {
            Step(actuations, progress, duration / steps);
        }

        if (lineInstruments.Read(Time) is not { } reading)
        {
            return null;
        }

        foreach (var station in stations)
        {
            station.Reading = station.Instruments.Read(Time)!.Value;
        }

        return reading;
    }

    private void Step(ReadOnlySpan<Actuation> actuations, double progress, double dt)
    {
        Line.Step(progress, dt);
        (Time, Length) = (Time + dt, Length + (Line.Speed * dt));
        for (var i = 0; i < Turrets.Count; i++)
        {
            Turrets[i].Step(Line.Speed, dt);
        }

        foreach (var station in fromNipOutwards)
        {
            station.Join(dt);

            // To a reel, a path that grows is a line that brings less web, or takes more.
            var pathRate = station.Turret?.PathRate ?? 0;
            var speed = (station.End?.Plant.SurfaceSpeed ?? Line.Speed) + (station.Pulls ? -pathRate : pathRate);
            station.Plant.Step(speed, actuations[station.Index], dt);
        }

        lineInstruments.Observe(Time, new Reading { LineSpeed = Line.Speed, LineAcceleration = Line.Acceleration });
        foreach (var station in stations)
        {
            var (plant, span) = (station.Plant, station.Turret?.Active ?? station.Plant);
            station.Instruments.Observe(Time, new Reading(
                0, 0, plant.ReelSpeed, plant.Diameter, span.Tension, plant.Current, plant.MotorTorque, span.DancerPosition));
        }
    }

    private sealed class Station(int index, Plant plant, Instruments instruments, TurretMechanism? turret)
    {
        public int Index => index;

        public Plant Plant => plant;

        public Instruments Instruments => instruments;

        public TurretMechanism? Turret => turret;

        public bool Pulls => plant.Machine.Position is Position.Winder or Position.Outfeed;

        public bool IsFeedRoll => plant.Machine.IsFeedRoll;

        /// <summary>The feed roll at the other end of its span, or null for the line's nip.</summary>
        public Station? End { get; set; }

        /// <summary>The stations whose spans end at this feed roll.</summary>
        public Station[] Beyond { get; set; } = [];

        /// <summary>The stations that share its web's width, itself included.</summary>
        public Station[] Beside { get; set; } = [];

        /// <summary>The stations whose spans the web has just left when it comes into this one's.</summary>
        public Station[] Before { get; set; } = [];

        public Reading Reading { get; set; }

        /// <summary>Takes over the pull of the spans beyond a feed roll, and the strain of the web that comes in.</summary>
        public void Join(double dt)
        {
            if (Beyond.Length > 0)
            {
                var (tension, mass) = (0.0, 0.0);
                foreach (var other in Beyond)
                {
                    // A span's pull is a step old. Its stiffness within the step is added as a mass, which keeps a light roll stable.
                    var web = other.Plant.Machine.Web;
                    tension += other.Plant.Tension;
                    mass += other.Plant.IsBroken ? 0 : web.Stiffness / web.SpanLength * (dt + web.Retardation) * dt;
                }

                plant.Adjacent = (tension, mass);
            }

            if (Before.Length > 0)
            {
                var (tension, stiffness) = (0.0, 0.0);
                foreach (var other in Before)
                {
                    tension += other.Plant.Tension;
                }

                foreach (var other in Beside)
                {
                    stiffness += other.Plant.IsBroken ? 0 : other.Plant.Machine.Web.Stiffness;
                }

                plant.EnteringStrain = stiffness > 0 ? tension / stiffness : 0;
            }
        }
    }
}
