using System.Text.Json.Serialization;
using OpcGateway.Runtime.Events;

namespace OpcGateway.Reporting;

/// <summary>A finished roll with the name of its loop.</summary>
public sealed record RollRow : RollRecord
{
    public RollRow(RollEvent finished)
        : base(finished.Roll) => Loop = finished.Source;

    [JsonPropertyOrder(-1)]
    public string Loop { get; init; }

    /// <summary>The path of its certificate on the dashboard.</summary>
    [JsonPropertyOrder(1)]
    public string Certificate => RecordAddress.Of("rolls", Loop, End);
}
