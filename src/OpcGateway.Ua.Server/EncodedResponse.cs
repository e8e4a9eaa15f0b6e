namespace OpcGateway.Ua.Server;

/// <summary>
/// A response with one result per operation. Each result is encoded at once, so that no garbage collection has to move result objects while
/// the remaining ones are computed.
/// </summary>
internal sealed class EncodedResponse(uint encodingId, UaWriter results) : IResponse
{
    public uint EncodingId => encodingId;

    public ResponseHeader ResponseHeader { get; set; } = new();

    /// <summary>Use it for work that may build nodes. The caller must hold no lock.</summary>
    public static EncodedResponse Of<T>(uint encodingId, T[] operations, Func<T, IStructure> run, int limit)
    {
        var results = new UaWriter();
        results.WriteInt32(Operations.Check(operations.Length, limit));
        foreach (var operation in operations)
        {
            GcThrottle.Step();
            run(operation).Encode(results);
        }

        return new(encodingId, results);
    }

    public void Encode(UaWriter w)
    {
        ResponseHeader.Encode(w);
        w.WriteRaw(results.Written);
        w.WriteInt32(0); // diagnostics
    }
}
