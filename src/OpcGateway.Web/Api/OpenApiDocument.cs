using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Schema;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using OpcGateway.Reporting;
using OpcGateway.Runtime.Events;
using OpcGateway.Storage.Reports;

namespace OpcGateway.Web.Api;

/// <summary>The description of the API: the paths of <c>openapi.json</c>, with schemas made from the types that the API sends.</summary>
internal static class OpenApiDocument
{
    private static readonly (string Name, Type Type)[] Schemas =
    [
        ("Roll", typeof(RollRow)), ("Certificate", typeof(RollCertificate)), ("Job", typeof(JobRow)), ("Event", typeof(GatewayEvent)),
        ("Utilization", typeof(UtilizationRow)), ("Error", typeof(ApiError)),
    ];

    public static string Json => field ??= Write();

    private static string Write()
    {
        var options = new JsonSerializerOptions
        {
            PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
            Converters = { new JsonStringEnumConverter(JsonNamingPolicy.CamelCase) },
            TypeInfoResolver = new DefaultJsonTypeInfoResolver(),
        };
        var document = JsonNode.Parse(Files.EmbeddedText.Read(typeof(OpenApiDocument), "openapi.json"))!;
        foreach (var (name, type) in Schemas)
        {
            // The exporter refers to a repeated part by its place in that one schema.
            var schema = options.GetJsonSchemaAsNode(type, new() { TreatNullObliviousAsNonNullable = true }).ToJsonString();
            document["components"]!["schemas"]![name] =
                JsonNode.Parse(schema.Replace("\"$ref\":\"#", $"\"$ref\":\"#/components/schemas/{name}", StringComparison.Ordinal));
        }

        return document.ToJsonString(ReportJsonOptions.Indented);
    }
}
