using OpcGateway.Clutches;
using OpcGateway.Commands;
using OpcGateway.Configuration;
using OpcGateway.Control;
using OpcGateway.Control.Identification;
using OpcGateway.Control.Signals;
using OpcGateway.Files;
using OpcGateway.Files.Traces;
using OpcGateway.Replaying;
using OpcGateway.Storage.State;

namespace OpcGateway.Calibrating;

/// <summary>Prints what a loop has identified, or what a trace teaches, as keys to paste into its configuration.</summary>
internal static class LearntReport
{
    private const double LeastTime = 5;

    /// <summary>The least that the key takes, in kg/m³.</summary>
    private const double LeastDensity = 25;

    public static void FromStore(Terminal terminal, GatewayConfig gateway, LoopConfig loop)
    {
        if (StoredLoops.Read(gateway.DataDirectory, loop, terminal.Note) is not var (state, settings) || !LearntValues.HasLearnt(state))
        {
            throw new FailureException(
                $"{loop.Name} has identified nothing yet. Run it with tension.feedback or drive.torqueFeedback, or give a trace.");
        }

        Print(terminal, loop, state, settings);
    }

    public static void FromTrace(Terminal terminal, LoopConfig loop, string path, Dictionary<string, string> map)
    {
        TraceSignal setCurrent = new(nameof(LoopOutputs.SetCurrent), Unit.Ampere);
        using var trace = Trace.Open(path, terminal.Input, [.. TraceColumns.Signals, setCurrent], map, terminal.Note);
        var (columns, learner, place) = (new TraceColumns(trace, loop, terminal.Note), new TraceLearner(loop), TraceColumns.Signals.Count);
        var (inputs, settings, current, lastTime) = (default(LoopInputs), loop.Settings, (double?)null, (double?)null);
        while (trace.Read())
        {
            var time = columns.Read(ref inputs, ref settings, default);
            current = trace[place] is { } set && double.IsFinite(set) ? set
                : !trace.Has(place) && inputs.IsGood(Input.MeasuredCurrent) ? inputs[Input.MeasuredCurrent] : current;
            learner.Add(inputs, settings, current, time - (lastTime ?? time));
            lastTime = time;
        }

        if (learner.Time < LeastTime)
        {
            throw new InputException(
                $"{trace.Source} has under {LeastTime} s of a running line with a sound MeasuredTension or MotorTorque.");
        }

        if (current is null)
        {
            terminal.Note("No column is SetCurrent or MeasuredCurrent, so the current is taken to have been what this configuration sets.");
        }

        Print(terminal, loop, learner.Result, settings);
    }

    private static void Print(Terminal terminal, LoopConfig loop, LoopState state, LoopSettings settings)
    {
        LearntValue Get(string name) => LearntValues.All.Single(signal => signal.Name == name).Get(loop, state, settings);
        static string Remark(LearntValue value) => $"# ± {Round(value.Uncertainty, 2)}; configured {Round(value.Configured)}";
        static string Points(IEnumerable<CurvePoint> points) =>
            $"[{string.Join(", ", points.Select(p => $"[{Round(p.X)}, {Round(p.Y)}]"))}]";

        var (gain, friction, inertia, density) = (Get("TorqueGain"), Get("FrictionTorque"), Get("ReelInertia"), Get("Density"));
        var table = loop.Reel.Friction
            .Select(point => new CurvePoint(SignalUnit.Rpm.FromSi(point.X), Math.Max(point.Y + friction.Value - friction.Configured, 0)));
        terminal.Out.WriteLine("device:");
        terminal.Out.WriteLine($"  # {gain.Value:0.#} ± {gain.Uncertainty:0.#} % of the configured curve, at half the rated torque");
        terminal.Out.WriteLine($"  torqueCurve: {Points(LearntValues.Curve(loop, state))}");
        terminal.Out.WriteLine($"  hysteresis: {Round(Get("Hysteresis").Value, 2)} % {Remark(Get("Hysteresis"))}");
        terminal.Out.WriteLine("reel:");
        terminal.Out.WriteLine(
            $"  frictionTorque: {(loop.Reel.Friction.Length > 1 ? Points(table) : Round(friction.Value))} {Remark(friction)}");
        terminal.Out.WriteLine($"  inertia: {Round(inertia.Value)} {Remark(inertia)}");
        if (!loop.Kind.IsFeedRoll() && density.Value >= LeastDensity)
        {
            terminal.Out.WriteLine("material:");
            terminal.Out.WriteLine($"  density: {Round(density.Value)} {Remark(density)}");
            if (settings.Width == 0)
            {
                terminal.Out.WriteLine("  width: 1000 # only density × width is known");
            }
        }
    }

    /// <summary>To some significant digits, with no exponent.</summary>
    private static string Round(double value, int digits = 4) =>
        $"{double.Parse(value.ToString($"G{digits}", provider: null), provider: null):0.#########}";
}
