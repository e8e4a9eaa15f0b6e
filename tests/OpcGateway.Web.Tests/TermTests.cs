using OpcGateway.Clutches.Catalogue;
using OpcGateway.Control;
using OpcGateway.Control.Alarms;
using OpcGateway.Control.Signals;
using OpcGateway.Messages;
using OpcGateway.Runtime.Events;
using OpcGateway.Runtime.Loops;
using OpcGateway.Runtime.Operating;
using OpcGateway.Runtime.Rolls;
using OpcGateway.Trials.Faults;

namespace OpcGateway.Web.Tests;

/// <summary>These codes are made from names, so the test of the translations cannot find them in the source.</summary>
public class TermTests
{
    [Fact]
    public void Every_name_that_an_operator_can_see_has_a_text()
    {
        Type[] choices =
        [
            typeof(StationKind), typeof(DriveMode), typeof(Cooling), typeof(SignalGroup),
            .. SignalSet.Kinds.SelectMany(set => set.All).Select(signal => signal.EnumType).OfType<Type>(),
        ];
        Message[] terms =
        [
            .. SignalSet.Kinds.SelectMany(set => set.All).Select(signal => signal.Title()),
            .. LoopSignals.Inputs.Select(input => Message.Term("Input", input.Name)),
            .. LoopSignals.Settings.Select(setting => Message.Term("Help", setting.Name)),
            .. FaultCatalog.All.Select(fault => fault.Title),
            .. LoopAlarms.All.Select(alarm => Message.Term("Alarm", alarm.Name)),
            .. choices.SelectMany(type => Enum.GetNames(type).Select(name => Message.Term(type.Name, name))),
            .. Enum.GetValues<UserRole>().Select(rank => Message.Term("Role", rank)),
            .. Enum.GetValues<AlarmChange>().Skip(1).Select(change => Message.Term(nameof(AlarmChange), change)),
            .. Enum.GetValues<MarkKind>().Select(kind => Message.Term("Mark", kind)),
            .. Enum.GetValues<TensionSource>().Select(source => Message.Term(nameof(TensionSource), source)),
            .. new[] { LineActions.StartJob, LineActions.EndJob }.SelectMany(action => new[] { action.Title, Done(action) }),
            .. LoopActions.All.Append(LoopActions.ResetCalibration)
                .SelectMany(action => new[] { action.Title, action.Help, Done(action) }),
        ];

        terms.Where(term => !term.IsKnown()).Select(term => term.Code).Should().BeEquivalentTo([]);
    }

    private static Message Done(LoopAction action) =>
        action.Done("ann", "Winder1", [.. action.Parameters.Select(parameter => parameter.IsText ? "A" : (object)1.0)]);
}
