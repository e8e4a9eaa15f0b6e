using System.Globalization;
using OpcGateway.Control;
using OpcGateway.Control.Alarms;
using OpcGateway.Control.Signals;
using OpcGateway.Trials;
using OpcGateway.Trials.Faults;
using OpcGateway.Trials.Fleet;

namespace OpcGateway.Fleet;

/// <summary>Prints one run ten times a second: the truth, and beside it why the gateway chose its output.</summary>
internal static class RunTrace
{
    /// <summary>Prints every cycle of the PLC in an outage, by the names and in the units of its function block.</summary>
    public static void PrintOutage(string name)
    {
        var @case = Named(name);
        var signals = LoopSignals.Outputs;
        Console.WriteLine($"LineSpeed,LineAcceleration,{string.Join(',', signals.Select(signal => signal.Name))},CoilCurrent,MotorSpeed");
        FleetOutage.Trace(@case, (loop, current, motor) => Console.WriteLine(string.Join(',',
        [
            60 * loop.Inputs[Input.LineSpeed], @case.Drawn.SuppliesAcceleration ? loop.Inputs[Input.LineAcceleration] : 0,
            .. signals.Select(signal => signal.Get(loop.Outputs)), current, motor * 60 / Math.Tau,
        ])));
    }

    public static void Print(string name, string? fault)
    {
        var (@case, scans) = (Named(name), 0);
        Console.Error.WriteLine(@case);
        Console.WriteLine(
            "Time,Speed,Tension,Dancer,Slip,TrueDiameter,Diameter,TorqueDiameter,RollState,Current,Trim,CurveFactor,"
            + "InertiaTorque,Ratio,ByTension,ReelSpeed,Feedback,Alarms");
        void Row(ClosedLoop loop)
        {
            var (plant, outputs, why) = (loop.Line.Rig.Plant, loop.Outputs, loop.Outputs.Diagnostics);
            var feedback = loop.Config.HasDancer ? Input.DancerPosition : Input.MeasuredTension;
            if (scans++ % 10 == 0)
            {
                Console.WriteLine(
                    $"{loop.Line.Rig.Time:0.0},{60 * loop.Line.Rig.Line.Speed:0.0},{100 * plant.Tension / @case.Drawn.Tension:0.0},"
                    + $"{100 * plant.DancerPosition:0},{plant.Slip * 60 / Math.Tau:0},{1000 * plant.Diameter:0.0},"
                    + $"{1000 * outputs.Diameter:0.0},"
                    + $"{1000 * why.TorqueDiameter:0},{why.RollState},{100 * outputs.SetCurrentPercent:0.0},{100 * why.FeedbackTrim:0.0},"
                    + $"{why.CurveFactor:0.00},{why.InertiaTorque:G2},{100 * why.RatioResidual:0.0},{100 * why.TensionResidual:0.0},"
                    + $"{why.Sensors[(int)Input.ReelSpeed]},{why.Sensors[(int)feedback]},"
                    + $"{string.Join('|', LoopAlarms.NamesIn(outputs.AlarmWord))}");
            }
        }

        if (fault is null)
        {
            FleetRun.OfGateway(@case, Row);
        }
        else
        {
            FleetFault.Play(@case, FaultCatalog.Named(fault), scenario => scenario.AfterScan = () => Row(scenario.Loop));
        }
    }

    private static FleetCase Named(string name) =>
        FleetCase.Draw(int.Parse(name[..^1], CultureInfo.InvariantCulture), hasData: name[^1] == 'd');
}
