using System.Net.Sockets;
using OpcGateway.Ua;

namespace OpcGateway.Links.Cycling;

/// <summary>
/// One connection to a PLC. Calls block. An error of one tag is stored in its <see cref="Tag.Fault"/>. An error that ends the connection is
/// thrown.
/// </summary>
internal interface IPlc : IDisposable
{
    /// <summary>
    /// Called before each cycle with all the link's tags. It finds the type of each tag that has none, or sets its fault.
    /// </summary>
    void Prepare(Tag[] tags);

    /// <summary>Reads the tags that have a type.</summary>
    void Read(Tag[] tags);

    /// <summary>Reads a few other tags now and then. It must not disturb the plan of the requests for <see cref="Read"/>.</summary>
    void ReadBack(Tag[] tags) => Read(tags);

    /// <summary>Writes the tags that are due.</summary>
    void Write(Tag[] tags);

    /// <summary>The tags of each request that writing all of these would take. Reading each group shows how long a write takes.</summary>
    IEnumerable<Tag[]> GroupAsWritten(Tag[] tags) => [tags];

    static bool IsLoss(Exception error) =>
        error is IOException or SocketException or UaException or OperationCanceledException or UnauthorizedAccessException;
}
