using OpcGateway.Configuration;
using OpcGateway.Control.Signals;
using OpcGateway.Files;
using OpcGateway.Messages;
using OpcGateway.Runtime;
using OpcGateway.Runtime.Loops;
using OpcGateway.Web.Commissioning;
using OpcGateway.Web.Parts;

namespace OpcGateway.Web.Tests;

/// <summary>One loop on a clock of its own. The test plays the PLC. By default it is a winder: 180 N, on a roll of 90 to 540 mm.</summary>
internal sealed class SteppedLoop : TimeProvider
{
    public static readonly TimeSpan Period = TimeSpan.FromMilliseconds(20);
    public static readonly Writer Plc = Writer.User("plc");

    private readonly Dictionary<string, double> inputs = new() { ["LineSpeed"] = 0, ["Run"] = 0 };
    private TimeSpan elapsed;

    /// <param name="keys">More keys of the loop, each with a comma after it.</param>
    /// <param name="sections">More sections of the file.</param>
    public SteppedLoop(string keys = "", string sections = "", string kind = "winder", bool hasFeedback = false)
    {
        var loop = SampleConfig.Winder().Replace("kind: winder,", $"kind: {kind}, {keys}").Replace("5BN", kind == "winder" ? "5BN" : "5XN");
        loop = hasFeedback ? loop.Replace("setpoint:", "feedback: true, setpoint:") : loop;
        Config = ConfigReader.Read(YamlFile.Parse($"{sections}\nloops:\n{loop}", "gateway.yaml"));
        Engine = new(Config.Loops, Period, this);
    }

    public GatewayConfig Config { get; }

    public ScanEngine Engine { get; }

    public RunningLoop Loop => Engine.Loops[0];

    public LoopView View => new(Loop);

    public override long TimestampFrequency => TimeSpan.TicksPerSecond;

    public static SettingSignal Setting(string name) => (SettingSignal)LoopSignals.Find($"Settings.{name}")!;

    public override DateTimeOffset GetUtcNow() => new DateTimeOffset(2025, 3, 31, 0, 0, 0, default) + elapsed;

    public override long GetTimestamp() => elapsed.Ticks;

    /// <summary>Changes these inputs, and writes all inputs in every scan of this time.</summary>
    public SteppedLoop Run(double seconds, params (string Name, double Value)[] changes)
    {
        Array.ForEach(changes, change => inputs[change.Name] = change.Value);
        for (var end = elapsed + TimeSpan.FromSeconds(seconds); elapsed < end; elapsed += Period)
        {
            foreach (var (name, value) in inputs)
            {
                Loop.Write(LoopSignals.Find($"Inputs.{name}")!, value, Plc);
            }

            Engine.Step(Period);
        }

        return this;
    }

    /// <summary>Runs at 30 m/min on a roll of 300 mm, which is 31.83 r/min.</summary>
    public SteppedLoop Wind(double seconds = 3) => Run(seconds, ("Run", 1), ("LineSpeed", 30), ("ReelSpeed", 31.83));

    /// <summary>Waits for a command, which the next scan carries out.</summary>
    public void Complete(Task<CommandResult> command)
    {
        Run(0.1);
        command.Result.Status.Should().Be(CommandStatus.Done);
    }

    public Checklist Checklist(TapeReading? tape = null, bool hasClients = true) =>
        new(View, new(View, Config, Engine), hasClients, tape, MessageFormatter.Default);

    /// <summary>A step as the page shows it.</summary>
    public string Step(string id, TapeReading? tape = null, bool hasClients = true) =>
        Text(Checklist(tape, hasClients).Steps.Single(step => step.Id == id).Check);

    public static string Text(Check check) => $"{check.State}: {check.Finding} {check.Remedy}";
}
