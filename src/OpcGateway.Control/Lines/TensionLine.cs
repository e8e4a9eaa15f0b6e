namespace OpcGateway.Control.Lines;

/// <summary>The images of a line's units, and the scan that joins them.</summary>
public sealed class TensionLine
{
    private readonly Dictionary<string, IUnitImage> images;
    private readonly Station[] stations;
    private readonly ILoopImage[] loops;
    private readonly SharedDrive[] drives;
    private readonly Turret[] turrets;
    private readonly LineLedger ledger;

    /// <param name="imageOf">Gives each unit's image. By default they are new, with no history.</param>
    public TensionLine(LineConfig config, Func<IUnitConfig, IUnitImage>? imageOf = null)
    {
        ILoopImage[] Named(IEnumerable<string> names) => [.. names.Select(name => (ILoopImage)images[name])];

        Config = config;
        Units = [config, .. config.Loops, .. config.Parts];
        images =
            Units.ToDictionary(unit => unit.Name, unit => imageOf?.Invoke(unit) ?? UnitImage.Of(unit), StringComparer.OrdinalIgnoreCase);
        (Image, loops) = (images[config.Name], Named(config.Loops.Select(loop => loop.Name)));
        drives = [.. config.Drives.Select(drive => new SharedDrive(images[drive.Name], Named(drive.Loops.Select(loop => loop.Name))))];
        turrets =
            [.. config.Turrets.Select(turret => new Turret(turret, images[turret.Name], Named(turret.Loops.Select(loop => loop.Name))))];
        stations =
        [
            .. config.Loops.Zip(loops, (loop, image) => new Station(
                image, Named(loop.Tension.AdjacentLoops), Array.Find(drives, drive => drive.Turns(image)),
                Array.Find(turrets, turret => turret.Has(image)))),
        ];
        ledger = new(config, loops);
    }

    public LineConfig Config { get; }

    /// <summary>The line, its loops in the order of the web, and its parts.</summary>
    public IReadOnlyList<IUnitConfig> Units { get; }

    /// <summary>The line's own.</summary>
    public IUnitImage Image { get; }

    public IUnitImage this[string unit] => images[unit];

    /// <summary>
    /// One scan: a function of the images and the time alone, with no clock, lock or allocation. <paramref name="dt"/> is as for
    /// <see cref="TensionLoop.Scan"/>.
    /// </summary>
    public void Scan(double dt)
    {
        dt = dt > 1e-9 ? Math.Min(dt, HeatBalance.Day) : 0;
        ledger.Begin();
        foreach (var turret in turrets)
        {
            turret.Decide(dt);
        }

        foreach (var (loop, adjacent, drive, turret) in stations)
        {
            var inputs = loop.Inputs;
            LineInputs.Supply(in Image.Inputs, ref inputs);
            LineInputs.SupplyAdjacentTension(adjacent, ref inputs);
            drive?.Supply(loop, ref inputs);
            turret?.Supply(loop, ref inputs);
            loop.Scan(in inputs, dt);
        }

        foreach (var drive in drives)
        {
            drive.Decide();
        }

        foreach (var turret in turrets)
        {
            turret.Report();
        }

        LineReport.Write(Image, loops);
        ledger.Record(Image, dt);
    }

    private readonly record struct Station(ILoopImage Loop, ILoopImage[] Adjacent, SharedDrive? Drive, Turret? Turret);
}
