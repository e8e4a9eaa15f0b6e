using OpcGateway.Clutches;
using OpcGateway.Control;
using OpcGateway.Control.Signals;
using OpcGateway.Model.Nodes;
using OpcGateway.Model.Sizing;
using OpcGateway.Runtime.Loops;
using OpcGateway.Ua;
using OpcGateway.Ua.Server.Nodes;
using OpcGateway.Ua.Server.Sessions;
using static OpcGateway.Model.Nodes.Arguments;

namespace OpcGateway.Model.Loops;

/// <summary>The methods of a loop.</summary>
internal static class LoopMethods
{
    private static readonly OutputSignal[] Exchanged =
        [Output("SetCurrent"), Output("InverterSpeed"), Output("Diameter"), Output("Valid"), Output("AlarmWord")];

    public static IReadOnlyList<Method<UnitValues>> All { get; } =
    [
        Method<UnitValues>.Calculation(
            "ComputeExcitation",
            "The steady torque and excitation of one device for a tension at a diameter, without taper.",
            [Number("Tension", "N"), Number("Diameter", "mm")],
            [Number("Torque", "N·m at the device"), .. SizingMethods.ExcitationOutputs],
            ComputeExcitation),
        Method<UnitValues>.Calculation(
            "CheckSelection",
            "Whether this station can run a job over the whole roll, with its present taper and slip.",
            [.. SizingMethods.Tensions, .. SizingMethods.LineSpeeds],
            SizingMethods.SelectionOutputs,
            CheckSelection),
        new(
            "Exchange",
            "Writes the inputs and returns the setpoints that follow from them, in one round trip.",
            [
                Number("LineSpeed", "m/min"), Number("ReelSpeed", "r/min"), Number("MeasuredTension", "N; counts only with feedback on"),
                Flag("Run", "Hold tension"),
            ],
            [
                Number("SetCurrent", "A"), Number("InverterSpeed", "r/min of the motor"), Number("Diameter", "mm"),
                Flag("Valid", "The setpoints can be used"), Of("AlarmWord", Ids.UInt32, "A bit for each active alarm"),
            ],
            (values, call) => new(Exchange(values.Loop, call)))
        {
            Callers = Role.Controller,
        },
        .. ActionMethods.OfLoop,
    ];

    private static OutputSignal Output(string name) => LoopSignals.Outputs.Single(signal => signal.Name == name);

    private static Variant[] CheckSelection(UnitValues values, MethodCall call)
    {
        var (loop, slowest, fastest) = (values.Loop, call.Number(2) * Si.MetrePerMinute, call.Number(3) * Si.MetrePerMinute);
        loop.ReadSnapshot(out var snapshot);
        var config = loop.Config.Tension.AdjacentLoops.IsEmpty ? loop.Config
            : loop.Config with { Tension = loop.Config.Tension with { Adjacent = snapshot.Inputs[Input.AdjacentTension] } };
        var others = DriveDemand.Highest(
            loop.Drive?.Loops.Where(other => other != loop).Select(other => (other.Config, other.Settings)) ?? []);
        var result = SteadyState.CheckSelection(config, loop.Settings, call.Number(0), call.Number(1), slowest, fastest, others);
        return SizingMethods.Outputs(result);
    }

    private static Variant[] ComputeExcitation(UnitValues values, MethodCall call)
    {
        var (config, tension, diameter) = (values.Loop.Config, call.Number(0), call.Number(1));
        bool Accepts(string signal, double value) => LoopSignals.Find(signal)!.Accepts(value);
        InputError?[] errors =
        [
            tension >= 0 && Accepts("Inputs.MeasuredTension", tension) ? null : new("tension", "is out of range"),
            diameter > 0 && Accepts("Outputs.Diameter", diameter) ? null : new("diameter", "is out of range"),
        ];
        if (errors.Any(error => error is not null))
        {
            throw new BadInputException([.. errors.OfType<InputError>()]);
        }

        var excitation = SteadyState.ComputeExcitation(config, tension, diameter * Si.Millimetre);
        return [excitation.Torque, .. SizingMethods.Outputs(excitation)];
    }

    private static CallMethodResult Exchange(RunningLoop loop, MethodCall call)
    {
        Span<WriteResult> results = stackalloc WriteResult[4];
        if (!loop.Exchange(call.Number(0), call.Number(1), call.Number(2), call.Number(3) != 0, results, out var outputs))
        {
            return call.Refuse(results.ToArray().Select((result, place) => (place, UnitValues.StatusOf(result))));
        }

        var values = new Variant[Exchanged.Length];
        for (var i = 0; i < values.Length; i++)
        {
            values[i] = SignalValues.ToVariant(Exchanged[i], Exchanged[i].Get(in outputs));
        }

        return MethodCall.Result(values);
    }
}
