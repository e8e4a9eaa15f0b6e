using OpcGateway.Control;
using OpcGateway.Control.Signals;
using OpcGateway.Runtime;
using OpcGateway.Runtime.Loops;
using OpcGateway.Simulation;
using OpcGateway.Web;

namespace OpcGateway.Demo;

/// <summary>
/// The demo's simulated line, which runs roll after roll, and the mishaps that can be caused on it from any thread. Each
/// passes by itself. Now and then the winder's input speed gets fixed unasked, so that there is an alarm to acknowledge.
/// </summary>
internal sealed class DemoLine : IDemoFaults
{
    private const double FirstMishapAt = 10;
    private const double MishapPeriod = 150;
    private const double FixedSpeedSeconds = 30;
    private const double BrokenSeconds = 10;
    private const double PlcLostSeconds = 10;
    private static readonly LineProgram Program = new(SignalUnit.MetrePerMinute.ToSi(120), RampTime: 5) { Stops = 0, StandTime = 2 };
    private static readonly double FixedInputSpeed = SignalUnit.Rpm.ToSi(900);

    private readonly Lock gate = new();
    private readonly DemoMachine machine;
    private readonly RunningLoop winder;
    private readonly DriveConfig constantSlip;
    private double time;
    private double nextMishap = FirstMishapAt;
    private double? fixedUntil;
    private double? brokenUntil;
    private double plcLostUntil;
    private int rolls;

    public DemoLine(ScanEngine engine)
    {
        machine = new DemoMachine(engine.Lines[0], Program);
        winder = engine.Lines[0].Loops[^1];
        constantSlip = winder.Config.Drive;
        LoadRolls();
    }

    /// <summary>Runs the winder's clutch as if it had no inverter, which overloads it with heat.</summary>
    public void FixInputSpeed()
    {
        lock (gate)
        {
            fixedUntil = time + FixedSpeedSeconds;
            winder.ChangeDrive(constantSlip with { Mode = DriveMode.FixedSpeed, InputSpeed = FixedInputSpeed });
        }
    }

    /// <summary>Tears the web at the winder. The crew then starts on fresh rolls.</summary>
    public void BreakWeb()
    {
        lock (gate)
        {
            brokenUntil ??= time + BrokenSeconds;
            machine.Plc.Rig.Plants[^1].Break();
        }
    }

    /// <summary>Stops the inputs, while the line runs on with the held setpoints.</summary>
    public void LosePlc()
    {
        lock (gate)
        {
            plcLostUntil = time + PlcLostSeconds;
        }
    }

    public void Step(double seconds)
    {
        lock (gate)
        {
            time += seconds;
            if (time >= nextMishap)
            {
                nextMishap += MishapPeriod;
                FixInputSpeed();
            }

            if (time >= fixedUntil)
            {
                fixedUntil = null;
                winder.ChangeDrive(constantSlip);
            }

            if (time >= brokenUntil || machine.Plc.Rig.Line.IsFinished)
            {
                LoadRolls();
            }

            machine.Step(seconds, isPlcConnected: time >= plcLostUntil);
        }
    }

    private void LoadRolls()
    {
        (brokenUntil, rolls) = (null, rolls + 1);
        machine.LoadRolls(rolls);
    }
}
