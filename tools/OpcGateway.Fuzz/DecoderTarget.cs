using OpcGateway.Ua;

namespace OpcGateway.Fuzz;

/// <summary>Any message body: it is refused, or it decodes to something whose encoding decodes to the same again.</summary>
internal sealed class DecoderTarget : IFuzzTarget
{
    public IEnumerable<byte[]> Seeds() =>
        Requests.Sequences.SelectMany(requests => requests).Concat(Requests.OtherMessages).Select(Encode);

    public void Run(byte[] input)
    {
        IStructure? message;
        try
        {
            message = Decode(input);
        }
        catch (UaException)
        {
            return;
        }

        if (message is not null && Encode(message) is var once && !Encode(Decode(once)!).SequenceEqual(once))
        {
            throw new InvalidOperationException("The message changed in a round trip.");
        }
    }

    public static byte[] Encode(IStructure message) => [.. new UaWriter().WriteMessage(message).Written];

    private static IStructure? Decode(byte[] bytes)
    {
        var reader = new UaReader().Reset(bytes);
        return Structures.Decode(reader.ReadNodeId().Standard, reader);
    }
}
