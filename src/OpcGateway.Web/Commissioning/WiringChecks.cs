using OpcGateway.Configuration;
using OpcGateway.Control;
using OpcGateway.Control.Alarms;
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
        links is [] ? Check.Unneeded("No link has a tag of this loop, so the PLC must connect to the gateway.")
        : links.Select(link => link.Status).Where(link => link.State is LinkState.Connecting or LinkState.Disconnected)
            .ToList() is [var down, ..]
            ? Check.Failed(
                $"{down.Name} is not connected to {down.Endpoint}. {down.LastError}",
                "Check the cable, the link's endpoint, and that the PLC allows this access. Reload after an edit.")
        : Tags.Find(each => each.Tag.Fault is not null).Tag is { } bad
            ? Check.Failed($"{bad.Signal.Name} at {bad.Address}: {bad.Fault}.", "Correct its address, type or scale, and reload.")
        : Check.Passed("Every tag is good. Compare each value with what the PLC's own tool shows.");

    public Check Inputs()
    {
        var (inputs, timeout) = (view.Snapshot.Inputs, TimeSpan.FromSeconds(view.Config.InputTimeout));
        var missing = Enum.GetValues<Input>().Where(input => Needs(input) ? !inputs.IsGood(input) : inputs.IsBad(input)).ToList();
        var life = inputs.IsSupplied(Input.Heartbeat) ? Input.Heartbeat : Input.LineSpeed;
        var interval = view.Loop.WriteIntervalOf(life);
        return missing is [var first, ..]
            ? Check.Failed(
                Enum.GetValues<Input>().Any(inputs.IsSupplied)
                    ? $"No good value comes for {string.Join(", ", missing)}." : "Nothing is connected.",
                view.Loop.LinkOf(first) is { } link
                    ? $"The link {link} is to read {first}: see its tags above."
                    : $"Have the PLC write ns=3;s={view.Loop.Name}.Inputs.{first} or its Modbus register, or add it to a link and reload.")
            : view.IsHolding || view.IsWaiting
                ? Check.Failed(
                    "The values have stopped coming.",
                    $"The PLC must write LineSpeed or Heartbeat at least every {timeout.TotalMilliseconds:0} ms, changed or not.")
            : interval > timeout / 2
                ? Check.Failed(
                    $"{life} comes only every {interval.TotalMilliseconds:0} ms, so one late write loses the inputs.",
                    $"Write it more often, or lengthen inputTimeout from {timeout.TotalMilliseconds:0} ms.")
            : view.MessageOf(Alarm.SensorFault) is { } doubt ? Check.Failed("A sensor is not believed.", doubt)
            : Check.Passed("All that this loop needs arrives in time.");
    }

    public Check Setpoints() =>
        view.MessageOf(Alarm.OutputLost) is { } lost ? Check.Failed("Valid is false.", lost)
        : !view.Snapshot.Outputs.Valid ? Check.Failed("Valid is false, because the inputs are not live.", "Mend the steps above.")
        : view.Alarms is [var worst, ..] ? Check.Failed($"Valid is true, but {Labels.Spaced(worst.Name)} is active.", worst.Content)
        : Check.Passed("Valid is true, and no alarm is active.");
}
