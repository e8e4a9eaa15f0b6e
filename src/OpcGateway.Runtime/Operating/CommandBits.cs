using OpcGateway.Control;
using OpcGateway.Messages;
using OpcGateway.Runtime.Events;
using OpcGateway.Runtime.Loops;

namespace OpcGateway.Runtime.Operating;

/// <summary>Handles a PLC's command bits after the scan has acted on them: it acknowledges the alarms and writes the audit trail.</summary>
internal static class CommandBits
{
    private static readonly Input[] All = [Input.NewRoll, Input.Acknowledge, Input.ZeroTension, Input.Cut];

    public static bool HasAnyRisen(in LoopState state) =>
        state.WasCommanded(Input.NewRoll) || state.WasCommanded(Input.Acknowledge) || state.WasCommanded(Input.ZeroTension)
        || state.WasCommanded(Input.Cut);

    /// <param name="unit">Whose bits they are.</param>
    /// <param name="scan">The one in which they rose.</param>
    /// <param name="events">For the record.</param>
    public static void Handle(RunningUnit unit, in LoopSnapshot scan, EventHub events)
    {
        foreach (var command in All)
        {
            if (!scan.State.WasCommanded(command))
            {
                continue;
            }

            var who = unit.LinkOf(command) ?? "PLC";
            if (command == Input.Acknowledge)
            {
                foreach (var alarm in unit.Loops.Append(unit).SelectMany(each => each.Alarms).Where(alarm => !alarm.State.Acknowledged))
                {
                    alarm.Acknowledge(alarm.State.Id, "", who);
                }

                continue;
            }

            var isDone = !scan.State.WasRefused(command);
            var (action, source) = (Message.Term("Action", command), new SourceName(unit.Name));
            var reason = command == Input.NewRoll ? ((RunningLoop)unit).DiameterRefusal(scan.Settings) : Message.Of("Refusal.ZeroBit");
            var message = isDone ? Message.Of("Bit.Done", who, action, source) : Message.Of("Bit.Refused", who, action, source, reason);
            events.Audit(unit.Name, $"{command}", who, message, isDone);
        }
    }
}
