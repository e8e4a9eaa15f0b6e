using OpcGateway.Configuration;
using OpcGateway.Control;
using OpcGateway.Control.Alarms;
using OpcGateway.Messages;
using OpcGateway.Runtime;
using OpcGateway.Runtime.Links;
using OpcGateway.Web.Parts;

namespace OpcGateway.Web.Commissioning;

/// <summary>Whether the PLC's values reach a loop, and its setpoints the PLC.</summary>
internal sealed class WiringChecks(LoopView view, GatewayConfig config, ScanEngine engine)
{
    private readonly List<LinkHealth> links =
    [
        .. config.Links.Where(link => link.Reads.Concat(link.Writes).Any(map => map.Loop == view.Loop.Name))
            .Select(link => engine.Links.Find(link.Name)).OfType<LinkHealth>(),
    ];

    public List<(string Link, TagReading Tag)> Tags => field ??=
        [.. links.SelectMany(link => link.Tags().Where(tag => tag.Loop == view.Loop.Name).Select(tag => (link.Status.Name, tag)))];

    public bool Needs(Input input) => input switch
    {
        Input.LineSpeed or Input.Run => true,
        Input.ReelSpeed => !view.Config.Kind.IsFeedRoll() && view.Config.DiameterSource == DiameterSource.SpeedRatio
            && view.Snapshot.Settings.Thickness == 0,
        Input.MeasuredDiameter => view.Config.DiameterSource == DiameterSource.Sensor,
        Input.MeasuredTension => view.Config.Tension.Feedback,
        Input.MotorTorque => view.Config.Drive.TorqueFeedback,
        Input.DancerPosition => view.Config.HasDancer,
        _ => false,
    };

    public Check Links() =>
        links is [] ? Check.Unneeded(Message.Of("Check.NoLink"))
        : links.Select(link => link.Status).Where(link => link.State is LinkState.Connecting or LinkState.Disconnected)
            .ToList() is [var down, ..]
            ? Check.Failed(Message.Of("Check.LinkDown", down.Name, down.Endpoint, down.LastError), Message.Of("Check.LinkDownRemedy"))
        : Tags.Find(each => each.Tag.Fault is not null).Tag is { } bad
            ? Check.Failed(Message.Of("Check.BadTag", bad.Signal.Name, bad.Address, bad.Fault!), Message.Of("Check.BadTagRemedy"))
        : Check.Passed(Message.Of("Check.TagsGood"));

    public Check Inputs()
    {
        var (inputs, timeout) = (view.Snapshot.Inputs, TimeSpan.FromSeconds(view.Config.InputTimeout));
        var missing = Enum.GetValues<Input>().Where(input => Needs(input) ? !inputs.IsGood(input) : inputs.IsBad(input)).ToList();
        var watched = inputs.IsSupplied(Input.Heartbeat) ? Input.Heartbeat : Input.LineSpeed;
        var interval = view.Loop.WriteIntervalOf(watched);
        return missing is [var first, ..]
            ? Check.Failed(
                Enum.GetValues<Input>().Any(inputs.IsSupplied)
                    ? Message.Of("Check.InputsMissing", string.Join(", ", missing))
                    : Message.Of("Check.NothingConnected"),
                view.Loop.LinkOf(first) is { } link
                    ? Message.Of("Check.SeeLink", link, $"{first}")
                    : Message.Of("Check.WriteInput", view.Loop.Name, $"{first}"))
            : view.IsHolding || view.IsWaiting
                ? Check.Failed(Message.Of("Check.InputsStopped"), Message.Of("Check.InputsStoppedRemedy", Milliseconds(timeout)))
            : interval > timeout / 2
                ? Check.Failed(
                    Message.Of("Check.InputsSlow", $"{watched}", Milliseconds(interval)),
                    Message.Of("Check.InputsSlowRemedy", Milliseconds(timeout)))
            : view.MessageOf(Alarm.SensorFault) is { } fault ? Check.Failed(Message.Of("Check.SensorRejected"), fault)
            : Check.Passed(Message.Of("Check.InputsGood"));
    }

    public Check Setpoints() =>
        view.MessageOf(Alarm.OutputLost) is { } lost ? Check.Failed(Message.Of("Check.NotValid"), lost)
        : !view.Snapshot.Outputs.Valid ? Check.Failed(Message.Of("Check.NotLive"), Message.Of("Check.StepsAbove"))
        : view.Alarms is [var worst, ..] ? Check.Failed(Message.Of("Check.AlarmActive", Message.Term("Alarm", worst.Name)), worst.Content)
        : Check.Passed(Message.Of("Check.Valid"));

    private static Quantity Milliseconds(TimeSpan time) => new(Math.Round(time.TotalMilliseconds), "ms");
}
