using System.Runtime.CompilerServices;
using OpcGateway.Control;
using OpcGateway.Control.Retention;
using OpcGateway.Web;
using static OpcGateway.Tests.Reloading.ReloadedGateway;

namespace OpcGateway.Tests.Reloading;

public sealed class ReloadTests : IAsyncLifetime, IDisposable
{
    private const string Setpoint = "Settings.TensionSetpoint";
    private readonly ReloadedGateway gateway = new();

    public async Task InitializeAsync()
    {
        await gateway.StartAsync(Loop("A"));
        gateway.Write("A", Setpoint, 150);
        await gateway.Engine.Find("A")!.NewRollAsync(300, "Lot 7");
    }

    public Task DisposeAsync() => gateway.StopAsync();

    public void Dispose() => gateway.Dispose();

    [Fact]
    public async Task A_formerName_that_is_added_one_reload_late_brings_back_the_setpoint_and_the_roll()
    {
        (await gateway.ReloadAsync(Loop("B"))).Should().Contain("no stored state for B").And.Contain("formerName");
        gateway.Write("B", "Settings.Width", 800);

        var answer = await gateway.ReloadAsync(Loop("B", "formerName: A"));

        answer.Should().Contain("B takes over").And.Contain("B.TensionSetpoint changes from 180 N to 150 N");
        ShouldHaveTheJob("B");
        gateway.Read("B", "Settings.Width").Should().Be(800);
        await gateway.StartAsync(Loop("B", "formerName: A"));
        ShouldHaveTheJob("B");
    }

    [Theory]
    [InlineData("A", "", false)]
    [InlineData("A", "", true)]
    [InlineData("B", "formerName: A", false)]
    [InlineData("D", "formerName: A", true)]
    public async Task An_older_file_finds_the_state_under_its_later_name(string name, string keys, bool restarts)
    {
        await gateway.ReloadAsync(Loop("B", "formerName: A"));
        await gateway.ReloadAsync(Loop("C", "formerName: B"));

        await (restarts ? gateway.StartAsync(Loop(name, keys)) : gateway.ReloadAsync(Loop(name, keys)));

        ShouldHaveTheJob(name);
    }

    [Fact]
    public async Task A_new_loop_with_a_former_name_never_gets_the_state_of_the_renamed_one()
    {
        await gateway.ReloadAsync(Loop("B", "formerName: A"));
        await gateway.ReloadAsync(Loop("B") + Loop("A"));
        ShouldHaveTheJob("B");

        await gateway.StartAsync(Loop("A"));

        (gateway.Read("A", Setpoint), gateway.Snapshot("A").RollId).Should().Be((180, ""));
    }

    [Theory]
    [InlineData("A", "")]
    [InlineData("B", "formerName: A")]
    public async Task The_answer_names_a_setting_that_the_new_file_resets(string name, string keys)
    {
        var answer = await gateway.ReloadAsync(Loop(name, keys, tension: "setpointRange: [170, 200]"));

        answer.Should().MatchRegex($"{name}.TensionSetpoint .*(150 N.*180 N|180 N.*150 N)");
        gateway.Read(name, Setpoint).Should().Be(180);
    }

    [Fact]
    public async Task The_answer_names_an_input_that_loses_its_link_and_a_setting_that_the_PLC_takes_over()
    {
        await gateway.ReloadAsync(Loop("A"), gateway.Link($"A.Inputs.ReelSpeed: {Tag(0)}"));

        var answer = await gateway.ReloadAsync(Loop("A"), gateway.Link($"A.Settings.TensionSetpoint: {Tag(0)}"));

        answer.Should().Contain("A.Inputs.ReelSpeed has no value").And.Contain($"A.{Setpoint} takes its value from link Plc");
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_new_scale_of_the_tension_tag_resets_the_span_that_was_set_with_the_old_one(bool restarts)
    {
        string Link(string scale) => gateway.Link($"A.Inputs.MeasuredTension: {{ address: 'holding:0', type: int16, scale: {scale} }}");
        double Span() => RetainedState.Save(gateway.Snapshot("A").State)["cellSpan"];
        gateway.Write("A", "Inputs.LineSpeed", 0);
        gateway.Write("A", "Inputs.Run", 0);
        gateway.Write("A", "Inputs.MeasuredTension", 80);
        await UntilAsync(() => gateway.Read("A", "Outputs.Valid") == 1);
        (await gateway.Engine.Find("A")!.SpanTensionAsync(100)).Status.Should().Be(Runtime.Loops.CommandStatus.Done);
        await gateway.ReloadAsync(Loop("A"), Link("0.1"));
        await gateway.StartAsync(Loop("A"));
        await gateway.StartAsync(Loop("A"), Link("0.10"));
        Span().Should().BeApproximately(1.25, 1e-6);

        if (restarts)
        {
            await gateway.StartAsync(Loop("A"), Link("0.125"));
        }
        else
        {
            (await gateway.ReloadAsync(Loop("A"), Link("0.125"))).Should().Match("*A: the load cell's zero (0 N) and span (1.25) are*");
        }

        Span().Should().Be(1);
        ShouldHaveTheJob("A");
    }

    [Fact]
    public async Task The_command_finds_the_gateway_after_dataDirectory_was_edited()
    {
        gateway.Edit(Loop("A"), "dataDirectory: elsewhere\n");

        var run = await CommandRun.Of("reload", "--config", gateway.File);

        (run.ExitCode, run.Error).Should().Be((0, ""));
        run.Out.Should().Contain("A restart is needed for dataDirectory");
    }

    [Fact]
    public async Task A_reload_that_fails_halfway_is_rolled_back_and_can_be_repeated()
    {
        await gateway.ReloadAsync(Loop("A") + Loop("Spare") + Loop("Old"));
        await gateway.Engine.Find("Spare")!.NewRollAsync(222, "Kept");
        gateway.Write("Old", Setpoint, 120);
        var loops = Loop("A", tension: "setpointRange: [170, 200]").Replace("540", "250", StringComparison.Ordinal)
            + Loop("New", "formerName: Old");
        var link = gateway.Link($"A.Inputs.LineSpeed: {Tag(0)}, A.Inputs.ReelSpeed: {Tag(1)}");

        // The new link cannot be built while its input has another source.
        gateway.Engine.Find("A")!.Claim(Input.ReelSpeed, "Other");
        (await gateway.ReloadAsync(loops, link, ReloadOutcome.Failed)).Should().Contain("another link").And.Contain("rolled back");

        gateway.Engine.Loops.Select(loop => loop.Name).Should().Equal("A", "Spare", "Old");
        ShouldHaveTheJob("A");
        (gateway.Snapshot("Spare").RollId, gateway.Read("Old", Setpoint)).Should().Be(("Kept", 120));
        gateway.Write("A", "Inputs.LineSpeed", 0);
        (await gateway.ReloadAsync(loops, link)).Should().Contain("Old is renamed to New").And.Contain("Link Plc is added");
        gateway.Read("New", Setpoint).Should().Be(120);
    }

    [Fact]
    public async Task Nothing_keeps_a_removed_loop_in_memory()
    {
        await gateway.ReloadAsync(Loop("A") + Loop("Spare"));
        var removed = Watch("Spare");
        await UntilAsync(() => gateway.Snapshot("Spare").Version > 120);

        await gateway.ReloadAsync(Loop("A"));

        await UntilAsync(() =>
        {
            Thread.Sleep(200);
            GC.Collect();
            return !removed.IsAlive;
        });
        removed.Target.Should().BeNull();
    }

    private static string Tag(int register) => $"{{ address: 'holding:{register}', type: int16 }}";

    [MethodImpl(MethodImplOptions.NoInlining)]
    private WeakReference Watch(string loop) => new(gateway.Engine.Find(loop));

    private void ShouldHaveTheJob(string loop)
    {
        (gateway.Read(loop, Setpoint), gateway.Snapshot(loop).RollId).Should().Be((150, "Lot 7"));
        gateway.Read(loop, "Outputs.Diameter").Should().BeApproximately(300, 0.01);
    }
}
