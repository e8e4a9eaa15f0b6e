using System.Text.Json.Serialization;
using OpcGateway.Runtime.Events;
using OpcGateway.Runtime.Lines;

namespace OpcGateway.Reporting;

/// <summary>A finished job with the name of its line.</summary>
public sealed record JobRow : JobRecord
{
    [System.Diagnostics.CodeAnalysis.SetsRequiredMembers]
    public JobRow(JobEvent finished)
        : base(finished.Job) => Line = finished.Source;

    [JsonPropertyOrder(-1)]
    public string Line { get; init; }
}
