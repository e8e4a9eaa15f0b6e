using OpcGateway.Messages;
using OpcGateway.Runtime.Alarms;
using OpcGateway.Runtime.Events;
using OpcGateway.Runtime.Loops;
using OpcGateway.Runtime.Operating;
using OpcGateway.Runtime.Tests.Storing;
using OpcGateway.Storage;

namespace OpcGateway.Runtime.Tests.Operating;

public sealed class CommandServiceTests : IDisposable
{
    private static readonly Writer Operator = Writer.User("ann", UserRole.Operator), Observer = Writer.User("bob", UserRole.Observer);

    private readonly Rig rig = new();
    private readonly CommandService commandService;
    private readonly EventQueue events;
    private readonly AlarmCondition alarm;

    public CommandServiceTests()
    {
        commandService = new(rig.Engine.Events, new OperatorStore(rig.Store));
        alarm = rig.Engine.Alarms.Add("Trial", 500, "For the test.");
        alarm.Raise(Message.Plain("Raised."));
        events = rig.Engine.Events.Subscribe(100);
    }

    public void Dispose()
    {
        events.Dispose();
        rig.Dispose();
    }

    [Fact]
    public async Task An_observer_can_do_nothing_and_each_attempt_is_audited()
    {
        Task<ActionResult>[] attempts =
        [
            .. LoopActions.All.Select(action =>
                commandService.RunAsync(action, rig.Loop, Observer, [.. action.Parameters.Select(p => p.IsText ? (object)"a" : 0.0)])),
            commandService.DeleteRecipeAsync("a", Observer),
            commandService.SetAsync(rig.Loop, Observer, Setpoint(150)),
            commandService.AcknowledgeOrCommentAsync(alarm, Observer, acknowledges: true, alarm.State.Id, ""),
            Task.FromResult(commandService.Shelve(alarm, Observer, Shelving.OneShot)),
        ];

        (await Task.WhenAll(attempts).WaitAsync(TimeSpan.FromSeconds(30))).Should().OnlyContain(r => r.Status == ActionStatus.Denied);
        events.Drain().Should().HaveSameCount(attempts).And.AllBeEquivalentTo(new { User = "bob", Succeeded = false });
        (rig.Loop.Settings.TensionSetpoint, alarm.State.Acknowledged, alarm.Shelf.Kind).Should().Be((180, false, Shelving.None));
    }

    [Fact]
    public void A_new_roll_is_answered_once_it_is_stored_and_is_audited_once()
    {
        var newRoll = commandService.RunAsync(LoopActions.NewRoll, rig.Loop, Operator, 200.0, "A-7");
        rig.Run(1);
        newRoll.IsCompleted.Should().BeFalse();

        SpinWait.SpinUntil(() => rig.Commit() && newRoll.IsCompleted, TimeSpan.FromSeconds(30)).Should().BeTrue();

        rig.Await(newRoll).Should().Be(ActionResult.Done);
        events.Drain().OfType<AuditEvent>().Select(audit => audit.Message)
            .Should().Equal("ann started a new roll on Winder1. Diameter: 200 mm. Roll ID: A-7.");
    }

    [Fact]
    public async Task A_refusal_names_its_argument_and_its_reason()
    {
        var result = await commandService.RunAsync(LoopActions.NewRoll, rig.Loop, Operator, 0.0, new string('x', 500));

        (result.Status, $"{result.Reason}", result.Argument)
            .Should().Be((ActionStatus.OutOfRange, "A roll ID has at most 128 characters.", 1));
        events.Drain().Should().ContainSingle().Which.Should().BeEquivalentTo(new { Action = "NewRoll", Succeeded = false });
    }

    [Fact]
    public void An_operator_changes_settings_but_no_input()
    {
        var speed = new SignalWrite(TestLoops.Signal("Inputs.LineSpeed"), 10);

        rig.Await(commandService.SetAsync(rig.Loop, Operator, Setpoint(150))).Should().Be(ActionResult.Done);
        rig.Await(commandService.SetAsync(rig.Loop, Operator, Setpoint(99), speed)).Status.Should().Be(ActionStatus.Denied);
        rig.Await(commandService.SetAsync(rig.Loop, Operator, Setpoint(-1))).Status.Should().Be(ActionStatus.OutOfRange);

        events.Drain().OfType<SettingEvent>().Select(change => (change.User, change.NewValue)).Should().Equal(("ann", 150));
    }

    [Fact]
    public void Shelving_ends_with_its_time_or_with_the_alarm()
    {
        commandService.Shelve(alarm, Operator, Shelving.Timed, 86_400_001).Status.Should().Be(ActionStatus.OutOfRange);
        commandService.Shelve(alarm, Operator, Shelving.Timed, 5000).Should().Be(ActionResult.Done);
        rig.Clock.Advance(TimeSpan.FromSeconds(4));
        alarm.Shelf.Should().Be((Shelving.Timed, 1000));
        rig.Clock.Advance(TimeSpan.FromSeconds(1));
        commandService.Shelve(alarm, Operator, Shelving.None).Status.Should().Be(ActionStatus.Refused);

        commandService.Shelve(alarm, Operator, Shelving.OneShot).Should().Be(ActionResult.Done);
        alarm.Clear();

        alarm.Shelf.Kind.Should().Be(Shelving.None);
    }

    private static SignalWrite Setpoint(double newtons) => new(TestLoops.Signal("Settings.TensionSetpoint"), newtons);
}
