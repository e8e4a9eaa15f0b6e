using OpcGateway.Control;
using OpcGateway.Control.Alarms;
using OpcGateway.Control.Diagnosis;
using OpcGateway.Control.Signals;
using OpcGateway.Links.Mapping;
using OpcGateway.Links.Modbus;
using OpcGateway.Links.Modbus.Client;
using OpcGateway.Messages;
using OpcGateway.Runtime.Events;
using OpcGateway.Runtime.Links;
using OpcGateway.Web.Parts;

namespace OpcGateway.Web.Commissioning;

/// <summary>Whether the PLC's values reach a loop.</summary>
/// <param name="wasPlausible">Whether the speeds have been seen to make sense. A tiny value is then a filter's, and no swapped one.</param>
internal sealed class WiringChecks(LoopView view, LoopWiring wiring, bool wasPlausible)
{
    /// <summary>A PLC repeats a write that was refused. So an older refusal is over.</summary>
    private static readonly TimeSpan Recently = TimeSpan.FromSeconds(10);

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

    public Check Links()
    {
        var tags = wiring.Tags.ConvertAll(each => each.Tag);
        return wiring.Links is [] ? Check.Unneeded(Message.Of("Check.NoLink"))
            : wiring.Links.Select(link => link.Status).Where(link => link.State is LinkState.Connecting or LinkState.Disconnected)
                .ToList() is [var down, ..]
                ? Check.Failed(Message.Of("Check.LinkDown", down.Name, down.Endpoint, down.LastError), Message.Of("Check.LinkDownRemedy"))
            : tags.Find(tag => tag.Fault == TagReading.HeartbeatStopped) is { } heartbeat
                ? Check.Failed(Message.Of("Check.PlcStopped", heartbeat.Address), Message.Of("Check.PlcStoppedRemedy"))
            : tags.Select(MisreadTag).FirstOrDefault(check => check is not null) is { } swapped ? swapped
            : tags.Find(tag => tag.Fault is not null) is { } bad
                ? Check.Failed(Message.Of("Check.BadTag", bad.Signal.Name, bad.Address, bad.Fault!), Message.Of("Check.BadTagRemedy"))
            : Check.Passed(Message.Of("Check.TagsGood"));
    }

    public Check Inputs()
    {
        var (inputs, timeout) = (view.Snapshot.Inputs, TimeSpan.FromSeconds(view.Config.InputTimeout));
        var missing = Enum.GetValues<Input>().Where(input => Needs(input) ? !inputs.IsGood(input) : inputs.IsBad(input)).ToList();
        var watched = inputs.IsSupplied(Input.Heartbeat) ? Input.Heartbeat : Input.LineSpeed;
        var interval = view.Loop.WriteIntervalOf(watched);
        var isSilent = view.IsHolding || view.IsWaiting;
        return (isSilent || missing is not []) && wiring.Server?.RefusedClient is { } client && IsRecent(client.Time)
                ? Check.Failed(Message.Of("Check.NotAWriter", client.Address), Message.Of("Check.NotAWriterRemedy", client.Address))
            : RefusedValue() is { } refused ? refused
            : missing is [var first, ..] ? Check.Failed(
                Enum.GetValues<Input>().Any(inputs.IsSupplied) || wiring.Links is not []
                    ? Message.Of("Check.InputsMissing", string.Join(", ", missing))
                    : Message.Of("Check.NothingConnected"),
                view.Loop.LinkOf(first) is { } link
                    ? Message.Of("Check.SeeLink", link, $"{first}")
                    : Message.Of(
                        "Check.WriteInput", view.Loop.Line?.Signals.Of(first) is null ? view.Loop.Name : view.Loop.Line.Name, $"{first}"))
            : LoopSignals.Inputs.Select(SwappedInput).FirstOrDefault(check => check is not null) is { } swapped ? swapped
            : isSilent ? Check.Failed(Message.Of("Check.InputsStopped"), Message.Of("Check.InputsStoppedRemedy", Milliseconds(timeout)))
            : interval > timeout / 2
                ? Check.Failed(
                    Message.Of("Check.InputsSlow", $"{watched}", Milliseconds(interval)),
                    Message.Of("Check.InputsSlowRemedy", Milliseconds(timeout)))
            : Check.Passed(Message.Of("Check.InputsGood"));
    }

    /// <summary>It comes last, since the steps before it name the cause of most alarms more exactly.</summary>
    public Check Setpoints()
    {
        // A weight on the load cell raises SensorFault too, and the load cell's own step deals with that.
        var diagnostics = view.Snapshot.Outputs.Diagnostics;
        var isOnlyOffZero = diagnostics.FaultyInputs == 1u << (int)Input.MeasuredTension
            && diagnostics.Sensors[(int)Input.MeasuredTension] == SensorState.OffZero;
        var worst = view.Alarms.Select(alarm => alarm.State).Where(alarm => alarm.Active).MaxBy(alarm => alarm.Severity);
        return view.MessageOf(Alarm.OutputLost) is { } lost ? Check.Failed(Message.Of("Check.NotValid"), lost)
            : !view.Snapshot.Outputs.Valid ? Check.Failed(Message.Of("Check.NotLive"), Message.Of("Check.StepsAbove"))
            : worst is null ? Check.Passed(Message.Of("Check.Valid"))
            : worst.Name == nameof(Alarm.SensorFault) && isOnlyOffZero
                ? Check.Open(Message.Of("Check.AlarmActive", Message.Term("Alarm", worst.Name)), Message.Of("Check.SeeCell"))
            : Check.Failed(Message.Of("Check.AlarmActive", Message.Term("Alarm", worst.Name)), worst.Content);
    }

    private static Quantity Milliseconds(TimeSpan time) => new(Math.Round(time.TotalMilliseconds), "ms");

    /// <param name="key">The configuration's key that sets the order; null if this connection has none.</param>
    private static Check? Swapped(Signal signal, double raw, List<(ByteOrder Order, double Value)> others, string? key)
    {
        if (others is not [var (likeliest, _), ..])
        {
            return null;
        }

        var readings = others.Select(other => Message.Of("Check.InOrder", $"{other.Order}", new Quantity(other.Value, signal.Unit.Symbol)));
        return Check.Failed(
            Message.Sentences(readings.Prepend(Message.Of("Check.Implausible", signal.Name, $"{raw:G2}"))),
            key is null ? Message.Of("Check.SwapInPlc") : Message.Of("Check.SetByteOrder", key, $"{likeliest}"));
    }

    private static Check? Negated(Signal signal, double value) =>
        signal is InputSignal { Id: Input.MeasuredTension } && !signal.Accepts(value) && signal.Accepts(-value)
            ? Check.Failed(Message.Of("Check.Implausible", signal.Name, $"{value:G4}"), Message.Of("Check.CellSign"))
            : null;

    private bool IsRecent(DateTime time) => view.Snapshot.Time - time < Recently;

    private bool IsSuspect(double raw) => ByteOrders.IsTiny(raw) && !wasPlausible;

    /// <summary>Names the likely cause of a value that is tiny or out of range: its sign, or the order of its bytes.</summary>
    private Check? MisreadTag(TagReading tag)
    {
        if (tag is not { IsWritten: false, Raw: { } raw } || wiring.MapOf(tag) is not { Counter: null } map)
        {
            return null;
        }

        var value = (raw * map.Scale) + map.Offset;
        if (map.Type is not { } type || !(IsSuspect(raw) || (ByteOrders.IsHuge(raw) && !tag.Signal.Accepts(value))))
        {
            return Negated(tag.Signal, value);
        }

        var order = (map.Address as ModbusAddress)?.Order;
        var others = ByteOrders.Plausible(tag.Signal, raw, type, order ?? ByteOrder.ABCD, map.Scale, map.Offset);
        return Swapped(tag.Signal, raw, others, order is null ? null : "the link's byteOrder");
    }

    private Check? SwappedInput(InputSignal input) =>
        view.Loop.LinkOf(input.Id) is null && input.Get(view.Snapshot.Inputs) is var raw && IsSuspect(raw)
            ? SwappedByClient(input, raw) : null;

    private Check? SwappedByClient(Signal signal, double raw) => Swapped(
        signal, raw, ByteOrders.Plausible(signal, raw, PlcType.Float32, wiring.ServerConfig?.Order ?? ByteOrder.ABCD),
        wiring.ServerConfig is null ? null : "modbusServer.byteOrder");

    private Check? RefusedValue() => wiring.Units.Select(unit => wiring.Server?.RefusedWrites.GetValueOrDefault(unit))
        .FirstOrDefault(refused => refused is { Write.Signal: InputSignal { Type: SignalType.Double } } && IsRecent(refused.Time))
        is { Write: var (signal, value) }
        ? (ByteOrders.IsHuge(value) ? SwappedByClient(signal, value) : Negated(signal, value)) ?? Check.Failed(
            Message.Of("Check.Implausible", signal.Name, $"{value:G7}"),
            Message.Of("Check.SendInRange", signal.Shown(signal.Min), signal.Shown(signal.Max)))
        : null;
}
