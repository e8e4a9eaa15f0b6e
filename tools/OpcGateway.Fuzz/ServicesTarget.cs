using System.Buffers.Binary;
using System.Net;
using System.Net.Sockets;
using Microsoft.Extensions.Logging;
using OpcGateway.Clutches;
using OpcGateway.Clutches.Catalogue;
using OpcGateway.Clutches.Powder;
using OpcGateway.Control;
using OpcGateway.Model;
using OpcGateway.Runtime;
using OpcGateway.Storage;
using OpcGateway.Ua;
using OpcGateway.Ua.Channel;
using OpcGateway.Ua.Server;
using OpcGateway.Ua.Server.Sessions;

namespace OpcGateway.Fuzz;

/// <summary>
/// The requests of one session to a whole gateway in this process. Each is a length, a type id and its fields after the
/// header, both numbers of 16 bits. Anything that the server logs as an error is a finding.
/// </summary>
internal sealed class ServicesTarget : IFuzzTarget, ILogger, IDisposable
{
    private readonly DirectoryInfo data = Directory.CreateTempSubdirectory("opcgateway-fuzz-");
    private readonly IDisposable[] parts;
    private readonly UaServer server;
    private TcpClient? socket;
    private SecureChannel? channel;
    private uint requestId;
    private Exception? finding;

    public ServicesTarget()
    {
        var winder = new LoopConfig
        {
            Name = "W",
            Kind = StationKind.Winder,
            Device = PowderDevice.Resolve(Catalog.BuiltIn.Get("ZKB-5BN")),
            Reel = new ReelConfig { CoreDiameter = 0.09, MaxDiameter = 0.54 },
            Settings = new LoopSettings { TensionSetpoint = 180, SlipSetpoint = 30 * Si.Rpm, StallTension = 1 },
        };
        var engine = new ScanEngine([winder], TimeSpan.FromMilliseconds(10), TimeProvider.System);
        var store = Store.Open(new() { Directory = data.FullName, MaxBytes = 50_000_000 }, engine, this);
        var options = new UaServerOptions
        {
            EndPoint = new(IPAddress.Loopback, 0),
            ApplicationUri = "urn:fuzz",
            Build = new(),
            AllowUnsecured = true,
            AnonymousRole = Role.Controller,
        };
        server = new(options, TimeProvider.System, this);
        var model = new PlantModel(server, engine, store, Catalog.BuiltIn);
        parts = [server, model, engine, store];
        engine.Start();
        store.Start();
        server.Start();
        model.Start();
    }

    public int TestRuns => 600;

    public IEnumerable<byte[]> Seeds() => Requests.Sequences.Select(requests =>
    {
        var (seed, header) = (new UaWriter(), new UaWriter());
        new RequestHeader().Encode(header);
        foreach (var request in requests)
        {
            var fields = DecoderTarget.Encode(request)[(4 + header.Length)..];
            seed.WriteUInt16((ushort)fields.Length);
            seed.WriteUInt16((ushort)request.EncodingId);
            seed.WriteRaw(fields);
        }

        return seed.Written.ToArray();
    });

    public void Run(byte[] input)
    {
        var header = new RequestHeader { AuthenticationToken = Ask<CreateSessionResponse>(new CreateSessionRequest()).AuthenticationToken };
        Ask<ActivateSessionResponse>(new ActivateSessionRequest { RequestHeader = header });
        var subscribe = new CreateSubscriptionRequest { RequestHeader = header, PublishingEnabled = true, RequestedLifetimeCount = 1000 };
        var subscription = Ask<CreateSubscriptionResponse>(subscribe).SubscriptionId;
        try
        {
            SendAll(WithSubscription(input, subscription), header);
            Ask<IResponse>(new CloseSessionRequest { RequestHeader = header, DeleteSubscriptions = true });
        }
        catch (Exception refusal) when (refusal is PeerException or IOException)
        {
            // A malformed request closes its connection. The session is taken up again, only to end it.
            Disconnect();
            Ask<IResponse>(new ActivateSessionRequest { RequestHeader = header });
            Ask<IResponse>(new CloseSessionRequest { RequestHeader = header, DeleteSubscriptions = true });
        }

        if (Interlocked.Exchange(ref finding, null) is { } error)
        {
            throw new InvalidOperationException("The server logged an error.", error);
        }
    }

    public void Dispose()
    {
        Disconnect();
        Array.ForEach(parts, part => part.Dispose());
        data.Delete(recursive: true);
    }

    IDisposable? ILogger.BeginScope<TState>(TState state) => null;

    bool ILogger.IsEnabled(LogLevel level) => level >= LogLevel.Error;

    void ILogger.Log<TState>(LogLevel level, EventId id, TState state, Exception? error, Func<TState, Exception?, string> format) =>
        finding ??= level >= LogLevel.Error ? error ?? new InvalidOperationException(format(state, null)) : null;

    private static byte[] WithSubscription(byte[] input, uint id)
    {
        var (bytes, placeholder) = (input.ToArray(), BitConverter.GetBytes(Requests.Subscription));
        for (var rest = bytes.AsSpan(); rest.IndexOf(placeholder) is >= 0 and var at; rest = rest[(at + 4)..])
        {
            BinaryPrimitives.WriteUInt32LittleEndian(rest[at..], id);
        }

        return bytes;
    }

    private void SendAll(ReadOnlySpan<byte> input, RequestHeader header)
    {
        for (var count = 0; input.Length >= 4 && count < 32; count++)
        {
            var length = Math.Min(BinaryPrimitives.ReadUInt16LittleEndian(input), input.Length - 4);
            var (type, request) = (BinaryPrimitives.ReadUInt16LittleEndian(input[2..]), new UaWriter());
            request.WriteNodeId(type);
            header.Encode(request);
            request.WriteRaw(input.Slice(4, length));
            input = input[(4 + length)..];
            channel!.Send(MessageType.Message, ++requestId, request.Written);

            // A Publish may rightly wait for minutes.
            if (type != PublishRequest.Id)
            {
                Receive();
            }
        }
    }

    private T Ask<T>(IRequest request)
    {
        if (channel is null)
        {
            socket = new() { NoDelay = true };
            socket.Connect(server.EndPoint);
            var chunks = new ChunkStream(socket.GetStream());
            chunks.SendHello(server.Url, TransportLimits.Ours);
            channel = new(chunks, TimeProvider.System);
            var opened = Ask<OpenSecureChannelResponse>(new OpenSecureChannelRequest { SecurityMode = MessageSecurityMode.None });
            channel.AddToken(opened.SecurityToken, MessageSecurityMode.None, null, null);
        }

        var type = request is OpenSecureChannelRequest ? MessageType.Open : MessageType.Message;
        channel.Send(type, ++requestId, DecoderTarget.Encode(request));
        return (T)Receive();
    }

    /// <summary>Every response must decode, those to earlier Publish requests too.</summary>
    private IStructure Receive()
    {
        while (true)
        {
            var message = channel!.Receive();
            var reader = new UaReader(message.Body);
            var response = Structures.Decode(reader.ReadNodeId().Standard, reader)!;
            if (message.RequestId == requestId)
            {
                return response;
            }
        }
    }

    private void Disconnect()
    {
        socket?.Dispose();
        channel?.Dispose();
        channel = null;
    }
}
