using System.Security.Cryptography.X509Certificates;
using OpcGateway.Ua;
using OpcGateway.Ua.Certificates;
using OpcGateway.Ua.Channel;
using OpcGateway.Ua.Security;

namespace OpcGateway.Fuzz;

/// <summary>
/// All that a client sends on one connection, after a byte that picks the security mode. Nonces are fixed, so that the seeds'
/// signed and encrypted chunks stay valid from run to run.
/// </summary>
internal sealed class ChannelTarget : IFuzzTarget
{
    private static readonly byte[] Nonce = new byte[SecurityPolicy.NonceLength];
    private readonly X509Certificate2 certificate = new ApplicationCertificate("Fuzz", "urn:fuzz", []).Create(DateTimeOffset.UtcNow);

    public IEnumerable<byte[]> Seeds()
    {
        var body = DecoderTarget.Encode(new CloseSessionRequest());
        var acknowledge = new UaWriter();
        Array.ForEach<uint>([(uint)MessageType.Acknowledge | ('F' << 24), 28, 0, 8192, 8192, 0, 0], acknowledge.WriteUInt32);
        foreach (var (mode, length) in new[] { (0, 1), (0, 9000), (1, 1), (2, 1), (2, 9000) })
        {
            var sent = new MemoryStream();
            sent.WriteByte((byte)mode);
            var chunks = new ChunkStream(new Duplex([.. acknowledge.Written], sent));
            chunks.SendHello("opc.tcp://fuzz", TransportLimits.Ours);
            using var channel = new SecureChannel(chunks, TimeProvider.System);
            channel.Send(MessageType.Open, 1, body);
            Open(channel, mode, 1);
            channel.Send(MessageType.Message, 2, [.. body, .. new byte[length]]);
            channel.Send(MessageType.Open, 3, body);
            Open(channel, mode, 2);
            channel.Send(MessageType.Close, 4, body);
            channel.SendError(StatusCode.BadTimeout, "gone");
            yield return sent.ToArray();
        }
    }

    public void Run(byte[] input)
    {
        var chunks = new ChunkStream(new Duplex([.. input.Skip(1)], Stream.Null));
        using var channel = new SecureChannel(chunks, TimeProvider.System, Accept, new(1 << 10));
        try
        {
            chunks.AcceptHello();
            for (var token = 0u; ;)
            {
                var message = channel.Receive();
                if (message.Type == MessageType.Open)
                {
                    Open(channel, input[0] % 3, ++token);
                }

                channel.Send(message.Type, message.RequestId, message.Body);
            }
        }
        catch (Exception end) when (end is UaException or EndOfStreamException)
        {
            // The two ways in which a connection may end.
        }
    }

    /// <summary>The keys are those of a secure policy even after an unsecured opening: a fuzzer cannot forge an RSA signature.</summary>
    private static void Open(SecureChannel channel, int mode, uint tokenId)
    {
        var opening = channel.Security;
        channel.Security = mode == 0 ? AsymmetricSecurity.None : new(SecurityPolicy.Basic256Sha256, null, null);
        channel.AddToken(
            new() { ChannelId = 1, TokenId = tokenId, RevisedLifetime = 3_600_000 }, (MessageSecurityMode)(mode + 1), Nonce, Nonce);
        channel.Security = opening;
    }

    /// <summary>Any other URI is taken for a secure policy, which leads the fuzzer into the decryption of an opening.</summary>
    private AsymmetricSecurity Accept(AsymmetricHeader header) =>
        header.PolicyUri == SecurityPolicy.None.Uri
            ? AsymmetricSecurity.None
            : new(SecurityPolicy.Basic256Sha256, certificate, certificate);

    private sealed class Duplex(byte[] received, Stream sent) : MemoryStream(received)
    {
        public override void Write(ReadOnlySpan<byte> buffer) => sent.Write(buffer);
    }
}
