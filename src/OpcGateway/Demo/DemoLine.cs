using OpcGateway.Control;
using OpcGateway.Control.Signals;
using OpcGateway.Runtime;
using OpcGateway.Simulation;

namespace OpcGateway.Demo;

/// <summary>
/// The demo's simulated line, which runs roll after roll, and the mishaps that can be caused on it from any thread. Each
/// passes by itself. Now and then the winder's input speed gets fixed unasked, so that there is an alarm to acknowledge.
/// </summary>
internal sealed class DemoLine
{
    private const double FirstMishapAt = 10;
    private const double MishapPeriod = 150;
    private const double FixedSpeedSeconds = 30;
    private const double BrokenSeconds = 10;
    private const double PlcLostSeconds = 10;
    private static readonly LineProgram Program = new(SignalUnit.MetrePerMinute.ToSi(120), RampTime: 5) { Stops = 0, StandTime = 2 };
    private static readonly double FixedInputSpeed = SignalUnit.Rpm.ToSi(900);

    private readonly Lock _gate = new();
    private readonly DemoStation[] _stations;
    private readonly DemoStation _winder;
    private readonly DriveConfig _constantSlip;
    private double _time;
    private double _nextMishap = FirstMishapAt;
    private double? _fixedUntil;
    private double? _brokenUntil;
    private double _plcLostUntil;
    private int _rolls;

    public DemoLine(ScanEngine engine)
    {
        _stations = [.. engine.Loops.Select(loop => new DemoStation(loop, Program))];
        _winder = _stations.Single(station => station.Loop.Config.Kind == StationKind.Winder);
        _constantSlip = _winder.Loop.Config.Drive;
        LoadRolls();
    }

    /// <summary>Runs the winder's clutch as if it had no inverter, which overloads it with heat.</summary>
    public void FixInputSpeed()
    {
        lock (_gate)
        {
            _fixedUntil = _time + FixedSpeedSeconds;
            _winder.Loop.ChangeDrive(_constantSlip with { Mode = DriveMode.FixedSpeed, InputSpeed = FixedInputSpeed });
        }
    }

    /// <summary>Tears the web at the winder. The crew then starts on fresh rolls.</summary>
    public void BreakWeb()
    {
        lock (_gate)
        {
            _brokenUntil ??= _time + BrokenSeconds;
            _winder.Line.Rig.Plant.Break();
        }
    }

    /// <summary>Stops the inputs, while the line runs on with the held setpoints.</summary>
    public void LosePlc()
    {
        lock (_gate)
        {
            _plcLostUntil = _time + PlcLostSeconds;
        }
    }

    public void Step(double seconds)
    {
        lock (_gate)
        {
            _time += seconds;
            if (_time >= _nextMishap)
            {
                _nextMishap += MishapPeriod;
                FixInputSpeed();
            }

            if (_time >= _fixedUntil)
            {
                _fixedUntil = null;
                _winder.Loop.ChangeDrive(_constantSlip);
            }

            if (_time >= _brokenUntil || _stations.All(station => station.Line.RollFinished))
            {
                LoadRolls();
            }

            foreach (var station in _stations)
            {
                station.Step(seconds, isPlcConnected: _time >= _plcLostUntil);
            }
        }
    }

    private void LoadRolls()
    {
        (_brokenUntil, _rolls) = (null, _rolls + 1);
        foreach (var station in _stations)
        {
            station.LoadRoll($"{station.Loop.Name[0]}-{_rolls:D4}");
        }
    }
}
