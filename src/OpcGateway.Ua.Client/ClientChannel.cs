using OpcGateway.Ua.Channel;
using OpcGateway.Ua.Security;

namespace OpcGateway.Ua.Client;

/// <summary>A secure channel with one request under way at a time, for one thread. It renews its token between requests.</summary>
internal sealed class ClientChannel : IDisposable
{
    private const uint RequestedLifetime = 3_600_000;

    /// <summary>A small PLC needs seconds for its RSA calculations.</summary>
    private static readonly TimeSpan HandshakeTime = TimeSpan.FromSeconds(15);

    private readonly UaClientOptions options;
    private readonly Stream stream;
    private readonly SecureChannel channel;
    private readonly UaWriter output = new();
    private readonly UaReader input = new();
    private uint lastRequest;
    private (long At, TimeSpan Lifetime) token;

    public ClientChannel(UaClientOptions options, AsymmetricSecurity security)
    {
        (this.options, stream) = (options, options.Dial());
        var chunks = new ChunkStream(stream);
        channel = new(chunks, options.Time) { Security = security, ReceiveLimit = EncodingLimits.MaxMessageSize };
        try
        {
            stream.ReadTimeout = (int)HandshakeTime.TotalMilliseconds;
            chunks.SendHello(options.Url, TransportLimits.Ours);
            Open();
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    public AsymmetricSecurity Security => channel.Security!;

    /// <summary>False after a request has timed out, because its late answer could be mistaken for the next request's.</summary>
    public bool IsUsable { get; private set; }

    /// <exception cref="UaException">With the service's result, if that is bad.</exception>
    public T Call<T>(IRequest request, NodeId session = default)
        where T : IResponse
    {
        if (options.Time.GetElapsedTime(token.At) > 0.75 * token.Lifetime)
        {
            Open();
        }

        return Exchange<T>(MessageType.Message, request, session);
    }

    public void Dispose()
    {
        try
        {
            if (IsUsable)
            {
                Send(MessageType.Close, new CloseSecureChannelRequest(), default);
            }
        }
        catch (IOException)
        {
            // The server has closed it first.
        }

        stream.Dispose();
        channel.Dispose();
    }

    private void Open()
    {
        var (mode, nonce) = Security.Policy.IsNone
            ? (MessageSecurityMode.None, [])
            : (MessageSecurityMode.SignAndEncrypt, SecurityPolicy.NewNonce());
        var asked = options.Time.GetTimestamp();
        var response = Exchange<OpenSecureChannelResponse>(MessageType.Open, new OpenSecureChannelRequest
        {
            RequestType = channel.Id == 0 ? SecurityTokenRequestType.Issue : SecurityTokenRequestType.Renew,
            SecurityMode = mode,
            ClientNonce = nonce,
            RequestedLifetime = RequestedLifetime,
        }, default);
        channel.AddToken(response.SecurityToken, mode, nonce, response.ServerNonce);
        token = (asked, TimeSpan.FromMilliseconds(response.SecurityToken.RevisedLifetime));
    }

    private T Exchange<T>(MessageType type, IRequest request, NodeId session)
        where T : IResponse
    {
        var isHandshake = request is OpenSecureChannelRequest or GetEndpointsRequest or CreateSessionRequest or ActivateSessionRequest;
        stream.ReadTimeout = (int)(isHandshake && HandshakeTime > options.Timeout ? HandshakeTime : options.Timeout).TotalMilliseconds;
        Send(type, request, session);
        var message = channel.Receive();
        if (message.RequestId != lastRequest || message.Type != type)
        {
            throw new UaException(StatusCode.BadUnknownResponse, "The server answered another request.");
        }

        IsUsable = channel.Id != 0;
        if (message.Aborted is { } abort)
        {
            throw abort;
        }

        var response = Structures.Decode(input.Reset(message.Body).ReadNodeId().Standard, input) as IResponse;
        if (response?.ResponseHeader.ServiceResult is { } result && result.IsBad())
        {
            throw new UaException(result, $"The server refused {request.GetType().Name[..^"Request".Length]} with {result}.");
        }

        IsUsable = response is T;
        return response is T expected ? expected
            : throw new UaException(StatusCode.BadUnknownResponse, "The server answered with another service.");
    }

    private void Send(MessageType type, IRequest request, NodeId session)
    {
        request.RequestHeader = new()
        {
            AuthenticationToken = session,
            Timestamp = options.Time.GetUtcNow().UtcDateTime,
            RequestHandle = ++lastRequest,
            TimeoutHint = (uint)stream.ReadTimeout,
        };
        if (output.Clear().WriteMessage(request).Length > channel.SendLimit)
        {
            throw new UaException(StatusCode.BadRequestTooLarge, $"The server takes no request over {channel.SendLimit} bytes.");
        }

        IsUsable = false;
        channel.Send(type, lastRequest, output.Written);
    }
}
