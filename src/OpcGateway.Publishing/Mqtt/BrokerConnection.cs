using System.Buffers;
using System.Net.Sockets;
using MQTTnet;
using MQTTnet.Diagnostics.PacketInspection;
using MQTTnet.Formatter;
using MQTTnet.Protocol;

namespace OpcGateway.Publishing.Mqtt;

/// <summary>One connection to the broker, which is not used again after it fails.</summary>
internal sealed class BrokerConnection : IDisposable
{
    /// <summary>The time allowed for the last message and the DISCONNECT.</summary>
    public static readonly TimeSpan DisconnectTimeout = TimeSpan.FromSeconds(2);

    private const string Json = "application/json";
    private const int LongestReceived = 65_536;
    private static readonly TimeSpan AnswerTimeout = TimeSpan.FromSeconds(10);
    private static readonly TimeSpan KeepAlive = TimeSpan.FromSeconds(15);

    // The library pings only when nothing else is sent, and QoS 0 messages get no answer. So it would miss a dead broker.
    private static readonly TimeSpan PingPeriod = TimeSpan.FromSeconds(5);

    private readonly MqttConfig config;
    private readonly IMqttClient client = new MqttClientFactory().CreateMqttClient();
    private readonly BrokerTls tls;
    private readonly (string Topic, byte[] Payload) will;
    private readonly SemaphoreSlim pinging = new(1);
    private readonly TaskCompletionSource<string> closed = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private volatile bool hasReason;

    /// <param name="limits">The limits to assume for the last will, which is sent before the broker has stated its own.</param>
    /// <param name="will">The last will. If null, it is the status <c>lost</c>.</param>
    public BrokerConnection(MqttConfig config, BrokerLimits limits, (string Topic, byte[] Payload)? will = null)
    {
        (this.config, tls, Limits) = (config, new(config), limits);
        this.will = will ?? (StatusTopic, Status("lost"));
        client.DisconnectedAsync += end =>
        {
            // The library reports these two reasons when the broker has given none.
            hasReason = end.ClientWasConnected
                && end.Reason is not (MqttClientDisconnectReason.NormalDisconnection or MqttClientDisconnectReason.UnspecifiedError);
            closed.TrySetResult(end.Reason == MqttClientDisconnectReason.SessionTakenOver
                ? $"Another client has connected as {config.ClientId}. Give each gateway its own topicPrefix and clientId."
                : hasReason ? $"It has ended the connection ({Reason(end.Reason, end.ReasonString)})."
                : "The connection was closed with no reason given. If this repeats, see the broker's log: "
                    + $"a message may pass one of its limits, or another client may have the id {config.ClientId}.");
            return Task.CompletedTask;
        };
    }

    /// <summary>Completes with the cause when the connection ends.</summary>
    public Task<string> Closed => closed.Task;

    public BrokerLimits Limits { get; private set; }

    /// <summary>False as long as the broker's address, the network or TLS has stopped the connection before MQTT began.</summary>
    public bool HasSentConnect { get; private set; }

    private string StatusTopic => $"{config.TopicPrefix}/status";

    /// <summary>
    /// Returns false if the broker refuses only the last will. A new connection with the reduced <see cref="Limits"/> may work.
    /// </summary>
    public async Task<bool> ConnectAsync(CancellationToken cancellation)
    {
        var (options, asked) = (Options(), Limits);
        client.InspectPacketAsync += NoteFirstPacket;
        var answer = await WithTimeoutAsync(token => client.ConnectAsync(options, token), cancellation).ConfigureAwait(false);
        client.InspectPacketAsync -= NoteFirstPacket;
        Limits = answer.ResultCode switch
        {
            MqttClientConnectResultCode.RetainNotSupported => asked with { Retains = false },
            MqttClientConnectResultCode.QoSNotSupported => asked with { Confirms = false },
            MqttClientConnectResultCode.Success when config.UsesVersion5 => new(
                asked.Retains && answer.RetainAvailable,
                asked.Confirms && answer.MaximumQoS != MqttQualityOfServiceLevel.AtMostOnce,
                answer.MaximumPacketSize is > 0 and var most ? most : null),
            _ => asked,
        };
        if (answer.ResultCode != MqttClientConnectResultCode.Success && Limits == asked)
        {
            var reason = Reason(answer.ResultCode, answer.ReasonString);
            throw new IOException($"It refuses the connection ({reason})." + answer.ResultCode switch
            {
                MqttClientConnectResultCode.NotAuthorized or MqttClientConnectResultCode.BadUserNameOrPassword =>
                    " Check the username and the password.",
                MqttClientConnectResultCode.UnsupportedProtocolVersion => " Check mqtt.version.",
                _ => "",
            });
        }

        return answer.ResultCode == MqttClientConnectResultCode.Success;
    }

    public Task PublishStatusAsync(string state, CancellationToken cancellation) =>
        PublishAsync(StatusTopic, Status(state), Json, Limits.Confirms, Limits.Retains, cancellation);

    /// <summary>
    /// Returns once the broker has accepted the record. With QoS 0, the answer to a ping shows that the broker has read it.
    /// </summary>
    public async Task PublishRecordAsync(string topic, byte[] json, CancellationToken cancellation)
    {
        await PublishAsync($"{config.TopicPrefix}/{topic}", json, Json, Limits.Confirms, retain: false, cancellation).ConfigureAwait(false);
        await (Limits.Confirms ? Task.CompletedTask : PingAsync(cancellation)).ConfigureAwait(false);
    }

    public Task PublishValuesAsync(string topic, byte[] json, CancellationToken cancellation) =>
        PublishAsync($"{config.TopicPrefix}/{topic}", json, Json, isConfirmed: false, retain: false, cancellation);

    /// <param name="topic">In full, with no prefix.</param>
    public Task PublishBytesAsync(string topic, byte[] payload, bool isConfirmed, CancellationToken cancellation) =>
        PublishAsync(topic, payload, contentType: null, isConfirmed, retain: false, cancellation);

    /// <param name="receive">Is given each message's topic and payload, or no payload for one that is too long.</param>
    public async Task SubscribeAsync(string[] topics, Action<string, byte[]> receive, CancellationToken cancellation)
    {
        client.ApplicationMessageReceivedAsync += received =>
        {
            var message = received.ApplicationMessage;
            receive(message.Topic, message.Payload.Length > LongestReceived ? [] : message.Payload.ToArray());
            return Task.CompletedTask;
        };
        var options = new MqttClientSubscribeOptionsBuilder();
        Array.ForEach(topics, topic => options.WithTopicFilter(topic, MqttQualityOfServiceLevel.AtLeastOnce));
        var answer = await WithTimeoutAsync(token => client.SubscribeAsync(options.Build(), token), cancellation).ConfigureAwait(false);
        if (answer.Items.FirstOrDefault(item => item.ResultCode > MqttClientSubscribeResultCode.GrantedQoS2) is { } refused)
        {
            throw new IOException(
                $"It refuses a subscription to {refused.TopicFilter.Topic} ({refused.ResultCode}). Check its access rules.");
        }
    }

    /// <summary>Runs the jobs in parallel. It returns when the gateway stops or one job is done, and throws when one fails.</summary>
    public async Task ServeAsync(Func<CancellationToken, Task>[] jobs, CancellationToken stop)
    {
        using var session = CancellationTokenSource.CreateLinkedTokenSource(stop);
        Task[] running = [.. jobs.Select(job => job(session.Token)), KeepPingingAsync(session.Token)];
        var first = await Task.WhenAny([Closed, .. running]).ConfigureAwait(false);
        await session.CancelAsync().ConfigureAwait(false);
        await Task.WhenAll(running).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        if (!stop.IsCancellationRequested)
        {
            await (first == Closed ? throw new IOException(Closed.Result) : first).ConfigureAwait(false);
        }
    }

    /// <summary>One at a time, since an answer does not say which ping it is for.</summary>
    public Task PingAsync(CancellationToken cancellation) => WithTimeoutAsync(
        async token =>
        {
            await pinging.WaitAsync(token).ConfigureAwait(false);
            try
            {
                await client.PingAsync(token).ConfigureAwait(false);
                return true;
            }
            finally
            {
                pinging.Release();
            }
        },
        cancellation);

    /// <summary>Disconnects normally, which makes the broker discard the last will.</summary>
    public Task DisconnectAsync(CancellationToken cancellation) => client.DisconnectAsync(new MqttClientDisconnectOptions(), cancellation);

    /// <summary>Leaves with MQTT 5's reason 04, so that the broker publishes the last will. MQTT 3.1.1 has no reasons.</summary>
    public Task DisconnectWithWillAsync(CancellationToken cancellation) => config.UsesVersion5
        ? client.DisconnectAsync(new() { Reason = MqttClientDisconnectOptionsReason.DisconnectWithWillMessage }, cancellation)
        : DisconnectAsync(cancellation);

    public void Dispose()
    {
        client.Dispose();
        tls.Dispose();
        pinging.Dispose();
    }

    /// <summary>A failure of this connection, in words for the user.</summary>
    public string Explain(Exception error) => tls.Fault ?? error.GetBaseException() switch
    {
        SocketException { SocketErrorCode: SocketError.ConnectionRefused } => "Nothing listens there. Check the broker and mqtt.port.",
        _ when Closed.IsCompleted && hasReason => Closed.Result,
        var cause when error is MQTTnet.Exceptions.MqttCommunicationException =>
            $"{cause.Message.TrimEnd('.')}. Check the network, and that the port is one {(config.UsesTls ? "with" : "without")} TLS."
            + (config.UsesTls ? " A broker that demands a client certificate must trust the one in mqtt.certFile." : ""),
        OperationCanceledException when Closed.IsCompleted => Closed.Result,
        var cause => $"{cause.Message.TrimEnd('.')}.",
    };

    private static MqttQualityOfServiceLevel Level(bool isConfirmed) =>
        isConfirmed ? MqttQualityOfServiceLevel.AtLeastOnce : MqttQualityOfServiceLevel.AtMostOnce;

    private static string Reason(Enum code, string? words) =>
        string.IsNullOrEmpty(words) ? $"{code}" : $"{code}: {words[..Math.Min(words.Length, 200)]}";

    private static byte[] Status(string state) => System.Text.Encoding.UTF8.GetBytes($$"""{"type":"status","state":"{{state}}"}""");

    private static async Task<T> WithTimeoutAsync<T>(Func<CancellationToken, Task<T>> act, CancellationToken cancellation)
    {
        using var limit = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        limit.CancelAfter(AnswerTimeout);
        try
        {
            return await act(limit.Token).WaitAsync(limit.Token).ConfigureAwait(false);
        }
        catch (Exception) when (limit.IsCancellationRequested && !cancellation.IsCancellationRequested)
        {
            throw new TimeoutException($"It has not answered in {AnswerTimeout.TotalSeconds} s. Check the broker and the network.");
        }
    }

    private Task NoteFirstPacket(InspectMqttPacketEventArgs packet)
    {
        HasSentConnect |= packet.Direction == MqttPacketFlowDirection.Outbound;
        return Task.CompletedTask;
    }

    private async Task KeepPingingAsync(CancellationToken session)
    {
        while (true)
        {
            await Task.Delay(PingPeriod, session).ConfigureAwait(false);
            await PingAsync(session).ConfigureAwait(false);
        }
    }

    private async Task PublishAsync(
        string topic, byte[] payload, string? contentType, bool isConfirmed, bool retain, CancellationToken cancellation)
    {
        if (BrokerLimits.PacketSize(topic, contentType ?? "", payload.Length, isConfirmed) is var size && size > Limits.MaxPacket)
        {
            throw new TooLargeException(topic, size, Limits.MaxPacket.Value);
        }

        var message = new MqttApplicationMessage
        {
            Topic = topic,
            PayloadSegment = payload,
            QualityOfServiceLevel = Level(isConfirmed),
            Retain = retain,
            ContentType = config.UsesVersion5 ? contentType : null,
        };
        var answer = await WithTimeoutAsync(token => client.PublishAsync(message, token), cancellation).ConfigureAwait(false);
        if (!answer.IsSuccess)
        {
            var reason = Reason(answer.ReasonCode, answer.ReasonString);
            throw new IOException($"It refuses a message on {topic} ({reason}). Check its access rules and its limits.");
        }
    }

    private MqttClientOptions Options()
    {
        var options = new MqttClientOptionsBuilder()
            .WithTcpServer(config.Host, config.Port)
            .WithClientId(config.ClientId)
            .WithProtocolVersion(config.UsesVersion5 ? MqttProtocolVersion.V500 : MqttProtocolVersion.V311)
            .WithKeepAlivePeriod(KeepAlive)
            .WithTimeout(AnswerTimeout)
            .WithWillTopic(will.Topic)
            .WithWillPayload(will.Payload)
            .WithWillQualityOfServiceLevel(Level(Limits.Confirms))
            .WithWillRetain(Limits.Retains);
        if (config.Username is not null)
        {
            options.WithCredentials(config.Username, config.ReadPassword?.Invoke());
        }

        if (config.UsesTls)
        {
            options.WithTlsOptions(tls.Options());
        }

        return options.Build();
    }
}
