namespace OpcGateway.Ua;

/// <summary>What the reader accepts from a peer. Each is checked before anything is allocated.</summary>
public static class EncodingLimits
{
    public const int MaxMessageSize = 4 << 20;

    /// <summary>For a String, in bytes, and for a ByteString.</summary>
    public const int MaxStringLength = 1 << 20;

    public const int MaxArrayLength = 100_000;

    /// <summary>Over all arrays of one message, since one byte on the wire can become fifty in memory.</summary>
    public const int MaxElements = 400_000;

    /// <summary>Variant, ExtensionObject, DataValue and DiagnosticInfo count together.</summary>
    public const int MaxDepth = 32;
}
