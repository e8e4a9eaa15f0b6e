using OpcGateway.Configuration;
using OpcGateway.Control.Alarms;
using OpcGateway.Simulation;
using OpcGateway.Trials;
using OpcGateway.Trials.Lines;

namespace OpcGateway.Tests.Simulating;

internal static class SimulatedLines
{
    /// <summary>The first line of a configuration, on a machine that has been measured.</summary>
    /// <param name="speed">In m/min.</param>
    public static LineTrial Of(string yaml, double speed, bool followsMaxLineSpeed = false, Mismatch? mismatch = null)
    {
        using var folder = new TempFolder();
        var conditions = new Trial(new LineProgram(speed / 60, RampTime: 10) { Stops = 0, FeedRollTime = 60 }, new Sensors())
        {
            Mismatch = mismatch ?? Mismatch.Measured,
        };
        return LineTrial.Of(ConfigReader.Load(folder.Write("gateway.yaml", yaml)).Lines[0], conditions, followsMaxLineSpeed);
    }

    public static string Example(string name) => File.ReadAllText(Repository.PathOf($"deploy/examples/{name}.yaml"));

    public static string[] Alarms(this LineTrial trial) => [.. LoopAlarms.NamesIn(trial.Line.Image.Outputs.AlarmWord)];

    public static void For(this LineTrial trial, double seconds, Action? afterScan = null) => trial.Run(seconds, afterScan);

    public static void Until(this LineTrial trial, Func<bool> isReached, Action? afterScan = null)
    {
        for (var end = trial.Rig.Time + 600; !isReached(); afterScan?.Invoke())
        {
            trial.Rig.Time.Should().BeLessThan(end);
            trial.Step();
        }
    }
}
