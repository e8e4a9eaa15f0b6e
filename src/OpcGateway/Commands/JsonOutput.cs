using System.Text.Json;
using OpcGateway.Reporting;

namespace OpcGateway.Commands;

internal static class JsonOutput
{
    public static void WriteJson<T>(this Terminal terminal, T value) =>
        terminal.Out.WriteLine(JsonSerializer.Serialize(value, ReportJsonOptions.Indented));
}
