using System.Security.Cryptography.X509Certificates;

namespace OpcGateway.Ua.Client;

/// <summary>
/// A session with a server. It is not thread-safe. Calls block, and are split to fit the server's limits. After an exception, dispose it
/// and open another. A write whose outcome is unknown is never repeated.
/// </summary>
public sealed class UaSession : IDisposable
{
    private const int LargestBatch = 1000;
    private readonly UaClientOptions options;
    private readonly SessionOpener opener;
    private readonly ClientChannel channel;
    private NodeId token;
    private int readBatch = LargestBatch, writeBatch = LargestBatch;
    private int? trustRevision;

    private UaSession(UaClientOptions options)
    {
        (this.options, opener) = (options, new(options));
        trustRevision = options.IsSecure || options.Login is not null ? options.Trust?.Revision : null;
        channel = opener.OpenChannel();
    }

    /// <summary>As of the last <see cref="CheckServer"/>.</summary>
    public string[] Namespaces { get; private set; } = [];

    /// <summary>Null if neither the channel nor the login uses the server's certificate.</summary>
    public X509Certificate2? ServerCertificate => opener.Server;

    public static UaSession Open(UaClientOptions options)
    {
        var session = new UaSession(options);
        try
        {
            session.LogIn();
            return session;
        }
        catch
        {
            session.Dispose();
            throw;
        }
    }

    public static ReadValueId Attribute(NodeId node, AttributeId attribute) => new() { NodeId = node, AttributeId = (uint)attribute };

    /// <summary>Throws if the server is no longer Running or no longer trusted. Returns true if its namespaces have changed.</summary>
    public bool CheckServer()
    {
        if (trustRevision is { } known && options.Trust!.Revision is var revision && revision != known)
        {
            opener.CheckServer();
            trustRevision = revision;
        }

        var values = ReadValues(Ids.Server_ServerStatus_State, Ids.Server_NamespaceArray);
        if (values[0].Value.IsNumber && (ServerState)values[0].Value.ToDouble() is not ServerState.Running and var state)
        {
            throw new UaException(StatusCode.BadServerHalted, $"The server's state is {state}.");
        }

        var before = Namespaces;
        Namespaces = [.. (values[1].Value.Elements ?? []).Select(uri => uri.Content as string ?? "")];
        return !before.SequenceEqual(Namespaces);
    }

    public DataValue[] Read(ReadValueId[] nodes) => InBatches(nodes, ref readBatch, batch =>
        Call<ReadResponse>(new ReadRequest { TimestampsToReturn = TimestampsToReturn.Neither, NodesToRead = batch }).Results);

    public StatusCode[] Write(WriteValue[] values) =>
        InBatches(values, ref writeBatch, batch => Call<WriteResponse>(new WriteRequest { NodesToWrite = batch }).Results);

    public void Dispose()
    {
        try
        {
            if (channel.IsUsable && !token.IsNull)
            {
                Call<CloseSessionResponse>(new CloseSessionRequest { DeleteSubscriptions = true });
                options.Ticket?.Drop();
            }
        }
        catch (Exception error) when (error is UaException or IOException or OperationCanceledException)
        {
            // The next connection activates this session again, or the server closes it after its timeout.
        }

        channel.Dispose();
    }

    internal T Call<T>(IRequest request)
        where T : IResponse => channel.Call<T>(request, token);

    /// <summary>Not every server keeps to the limits that it states, so a batch that is refused for its size is halved.</summary>
    private static TResult[] InBatches<TItem, TResult>(TItem[] items, ref int size, Func<TItem[], TResult[]> send)
    {
        var results = new TResult[items.Length];
        for (var done = 0; done < items.Length;)
        {
            var count = Math.Min(size, items.Length - done);
            try
            {
                var answered = send(items[done..(done + count)]);
                if (answered.Length != count)
                {
                    throw new UaException(StatusCode.BadUnknownResponse, "The answer is not whole.");
                }

                answered.CopyTo(results, done);
                done += count;
            }
            catch (UaException refusal) when (count > 1 && IsForSize(refusal.Status))
            {
                size = count / 2;
            }
        }

        return results;
    }

    private static bool IsForSize(StatusCode refusal) =>
        refusal is StatusCode.BadTooManyOperations or StatusCode.BadRequestTooLarge or StatusCode.BadResponseTooLarge;

    private static int BatchSize(Variant limit) =>
        limit.IsNumber && limit.ToDouble() is >= 1 and < LargestBatch ? (int)limit.ToDouble() : LargestBatch;

    private DataValue[] ReadValues(params NodeId[] nodes) => Read(Array.ConvertAll(nodes, node => Attribute(node, AttributeId.Value)));

    private bool TryResume()
    {
        if (options.Ticket?.Attempt(channel) is not var (old, nonce))
        {
            return false;
        }

        try
        {
            Activate(old, nonce);
            return true;
        }
        catch (UaException)
        {
            // It has timed out, or the PLC has restarted.
            options.Ticket.Drop();
            if (!channel.IsUsable)
            {
                throw;
            }

            return false;
        }
    }

    private void Activate(NodeId session, byte[]? nonce)
    {
        var next = opener.Activate(channel, session, nonce);
        token = session;
        options.Ticket?.Keep(session, next, channel);
    }

    private void LogIn()
    {
        if (!TryResume())
        {
            var created = opener.Create(channel);
            token = created.AuthenticationToken;
            Activate(token, created.ServerNonce);
        }

        var limits = ReadValues(
            Ids.Server_ServerCapabilities_OperationLimits_MaxNodesPerRead, Ids.Server_ServerCapabilities_OperationLimits_MaxNodesPerWrite);
        (readBatch, writeBatch) = (BatchSize(limits[0].Value), BatchSize(limits[1].Value));
        CheckServer();
    }
}
