using OpcGateway.Control;
using OpcGateway.Control.Signals;
using OpcGateway.Runtime;
using OpcGateway.Runtime.Loops;
using OpcGateway.Trials.Faults;

namespace OpcGateway.Live.Demo;

/// <summary>The demo's machines with their PLCs, and the three faults of the dashboard's buttons. Each of those passes by itself.</summary>
public sealed class DemoPlant
{
    /// <summary>In s.</summary>
    private const double FirstOverload = 10, OverloadPeriod = 150, FixedSpeedTime = 30, FaultTime = 10;

    private static readonly double FixedInputSpeed = SignalUnit.Rpm.ToSi(900);

    private readonly LiveMachine machine;
    private readonly ScanEngine engine;
    private readonly DemoPlc[] plcs;
    private double time;
    private double nextOverload;
    private (RunningLoop Winder, DriveConfig Before, DriveConfig Fixed, double Until)? overload;

    /// <param name="overloadsWinder">Whether it fixes the input speed now and then, so that there is an alarm to acknowledge.</param>
    public DemoPlant(LiveMachine machine, ScanEngine engine, bool overloadsWinder)
    {
        (this.machine, this.engine, nextOverload) = (machine, engine, overloadsWinder ? FirstOverload : double.PositiveInfinity);
        plcs = [.. machine.Lines.Select(line => new DemoPlc(line, engine))];
    }

    public bool CanFixInputSpeed => overload is not null || Winder is not null;

    private RunningLoop? Winder => engine.Loops.LastOrDefault(loop =>
        loop is { Config: { Kind: StationKind.Winder, Drive.Mode: DriveMode.ConstantSlip }, Drive: null }
        && machine.FindStation(loop.Name)?.Turret is null);

    /// <summary>Runs the last winder's clutch as if it had no inverter, which overloads it with heat.</summary>
    public void FixInputSpeed()
    {
        lock (machine.Gate)
        {
            if (overload is { } running)
            {
                overload = running with { Until = time + FixedSpeedTime };
            }
            else if (Winder is { Config.Drive: var before } winder)
            {
                var drive = before with { Mode = DriveMode.FixedSpeed, InputSpeed = FixedInputSpeed };
                overload = (winder, before, drive, time + FixedSpeedTime);
                winder.ChangeDrive(drive);
            }
        }
    }

    /// <summary>Tears the web at the last station of each line.</summary>
    public void BreakWeb() => PlayOnEachLine("web-break");

    /// <summary>Stops the inputs, while the lines run on with the held setpoints.</summary>
    public void LosePlc() => PlayOnEachLine("restart");

    /// <summary>Moves the machines on after each scan, until it is stopped.</summary>
    public void Run(CancellationToken stop)
    {
        using var scans = engine.Listen();
        using var stopping = stop.Register(scans.Dispose);
        for (var last = ScannedSeconds(); scans.Wait();)
        {
            var now = ScannedSeconds();
            if (now > last)
            {
                Step(Math.Min(now - last, Math.Max(LiveMachine.LongestStep, engine.Period.TotalSeconds)));
            }

            last = now;
        }
    }

    public void Step(double seconds)
    {
        lock (machine.Gate)
        {
            time += seconds;
            if (time >= nextOverload)
            {
                nextOverload += OverloadPeriod;
                FixInputSpeed();
            }

            if (overload is { } ending && time >= ending.Until)
            {
                // A reload may have given the winder another drive meanwhile.
                overload = null;
                ending.Winder.ChangeDrive(ending.Winder.Config.Drive == ending.Fixed ? ending.Before : ending.Winder.Config.Drive);
            }

            Array.ForEach(plcs, plc => plc.Step(seconds));
        }
    }

    private void PlayOnEachLine(string fault)
    {
        lock (machine.Gate)
        {
            foreach (var line in machine.Lines)
            {
                line.Play(line.Stations.Last(station => !station.IsSpare), FaultCatalog.Named(fault), FaultTime);
            }
        }
    }

    // The machines keep the scan's own time, so that the two agree on how much web has passed.
    private double ScannedSeconds()
    {
        var scan = default(ScanResult);
        engine.Loops[0].ReadResult(ref scan);
        var totals = scan.Outputs.Utilization;
        return totals.RunTime + totals.IdleTime + totals.FaultTime;
    }
}
