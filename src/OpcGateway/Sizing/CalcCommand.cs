using System.CommandLine;
using OpcGateway.Commands;
using OpcGateway.Sizing.Methods;

namespace OpcGateway.Sizing;

internal static class CalcCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new ExampleCommand(
            "calc",
            "Small sums: inertia, load torque, shaft load, coil, power supply, running in.",
            "calc cylinder --diameter 352 --length 25",
            "calc coil --model ZKG-10YN --temperature 20 --voltage 12");
        foreach (var method in CalcMethods.All)
        {
            command.Add(MethodCommand.Create(terminal, "calc", method, takesDuty: false));
        }

        return command;
    }
}
