using OpcGateway.Clutches;
using OpcGateway.Configuration.Changes;
using OpcGateway.Messages;
using OpcGateway.Runtime;
using OpcGateway.Runtime.Loops;
using OpcGateway.Runtime.Operating;
using OpcGateway.Web.Commissioning;
using OpcGateway.Web.Localization;
using OpcGateway.Web.Parts;

namespace OpcGateway.Web.Actions;

/// <summary>Takes an engineer's own readings, and runs the step test.</summary>
internal sealed class CommissionForms(ScanEngine engine, RunningConfig config, StepTests tests)
{
    public FormResult Run(FormRequest request)
    {
        if (engine.Find(request["loop"]) is not { } loop)
        {
            return FormResult.Refused(Message.Of("Answer.NoAction"), StatusCodes.Status404NotFound);
        }

        if (request.Who.UserRole < UserRole.Engineer)
        {
            return FormResult.Refused(CommandService.NeedsRole(UserRole.Engineer), StatusCodes.Status403Forbidden);
        }

        var view = new LoopView(loop);
        var wiring = new LoopWiring(view, config.Value, engine);
        var outputs = new OutputChecks(view, wiring, Evidence.Of(loop), hasClients: true);
        switch (request["name"])
        {
            case "current":
                return Enter(request, "A", outputs.EnterCurrent);
            case "speed":
                return Enter(request, "r/min", speed => outputs.EnterSpeed(speed * Si.Rpm));
            case "test":
                return Start(request, loop, wiring);
            case "stop":
                return tests.Stop(loop)
                    ? FormResult.Done(Message.Of("Check.TestStopped"))
                    : FormResult.Refused(Message.Of("Check.NoTest"), StatusCodes.Status409Conflict);
            default:
                return FormResult.Refused(Message.Of("Answer.NoAction"), StatusCodes.Status404NotFound);
        }
    }

    private static FormResult Enter(FormRequest request, string unit, Func<double, Check> compare)
    {
        if (new NumberField(request.Formatter, unit).Read(request["value"], out var value) is { } error)
        {
            return FormResult.Refused(error);
        }

        var check = compare(Math.Abs(value));
        var status = check.State == CheckState.Passed ? StatusCodes.Status200OK : StatusCodes.Status409Conflict;
        return new(status, Message.Sentences(check.Finding, check.Remedy ?? Message.Empty));
    }

    private FormResult Start(FormRequest request, RunningLoop loop, LoopWiring wiring)
    {
        var test = new StepTest(loop, request.Who);
        return (Evidence.Of(loop).Test is { Result: null } ? Message.Of("Check.TestRuns") : test.Refusal) is { } refusal
            ? FormResult.Refused(refusal, StatusCodes.Status409Conflict)
            : request.Unconfirmed(new(Message.Of("Check.TestAsked", new SourceName(loop.Name)), test.Question))
                ?? (tests.Start(loop, test, StepTest.BasisOf(wiring))
                    ? FormResult.Done(Message.Of("Check.TestRuns"))
                    : FormResult.Refused(Message.Of("Check.TestRuns"), StatusCodes.Status409Conflict));
    }
}
