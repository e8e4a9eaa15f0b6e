using System.Net;
using System.Net.Sockets;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Time.Testing;
using OpcGateway.Ua.Channel;
using OpcGateway.Ua.Server;
using OpcGateway.Ua.Server.Sessions;

namespace OpcGateway.Ua.Tests;

/// <summary>What the server does after a time, on a fake clock.</summary>
public sealed class DeadlineTests : IDisposable
{
    private static readonly TimeSpan AnswerTimeout = TimeSpan.FromSeconds(30);
    private readonly FakeTimeProvider time = new();
    private readonly TcpClient socket = new();
    private readonly UaServer server;

    public DeadlineTests()
    {
        server = new(
            new() { EndPoint = new(IPAddress.Loopback, 0), ApplicationUri = "urn:test", Build = new() }, time, NullLogger.Instance);
        server.Start();
        socket.Connect(server.EndPoint);
    }

    public void Dispose()
    {
        socket.Dispose();
        server.Dispose();
    }

    [Fact]
    public void A_peer_that_opens_no_channel_is_dropped() => SecondsUntilDropped().Should().BeInRange(10, 29);

    [Fact]
    public void A_peer_that_leaves_half_a_message_is_dropped()
    {
        OpenChannel();
        socket.GetStream().Write("MSGF"u8);

        SecondsUntilDropped().Should().BeInRange(30, 59);
    }

    [Fact]
    public void A_peer_that_starts_no_session_is_dropped()
    {
        OpenChannel();

        SecondsUntilDropped().Should().BeInRange(60, 90);
    }

    [Fact]
    public async Task After_three_failed_logins_a_name_at_an_address_waits_and_others_do_not()
    {
        var (throttle, user, checks) = (new LoginThrottle(time), new Identity("a", Role.Observer), 0);
        for (var i = 0; i < 3; i++)
        {
            throttle.Attempt(IPAddress.Loopback, "a", $"guess {i}", () => false, () => null).Should().BeNull();
        }

        var start = time.GetTimestamp();
        var fourth = Task.Run(() => throttle.Attempt(IPAddress.Loopback, "a", "right", () => false, () =>
        {
            time.GetElapsedTime(start).Should().BeGreaterThanOrEqualTo(TimeSpan.FromMilliseconds(250));
            checks++;
            return user;
        }));
        throttle.Attempt(IPAddress.IPv6Loopback, "a", "right", () => false, () => user).Should().Be(user);
        throttle.Attempt(IPAddress.Loopback, "b", "right", () => false, () => user).Should().Be(user);
        throttle.Attempt(IPAddress.Loopback, "a", "guess 0", () => false, () => null).Should().BeNull();
        var abandoned = () => throttle.Attempt(IPAddress.Loopback, "a", "right", () => true, () => user);
        abandoned.Should().Throw<UaException>().WithMessage("The client left*");
        while (await Task.WhenAny(fourth, Task.Delay(10)) != fourth)
        {
            time.Advance(TimeSpan.FromMilliseconds(50));
        }

        (await fourth, checks).Should().Be((user, 1));
    }

    private void OpenChannel()
    {
        var chunks = new ChunkStream(socket.GetStream());
        chunks.SendHello(server.Url, TransportLimits.Ours);
        using var channel = new SecureChannel(chunks, time);
        channel.Send(MessageType.Open, 1,
            new UaWriter().WriteMessage(new OpenSecureChannelRequest { SecurityMode = MessageSecurityMode.None }).Written);
        channel.Receive();
    }

    /// <summary>Moves the clock on in steps, and after each waits until the server has looked at it.</summary>
    private int SecondsUntilDropped()
    {
        SpinWait.SpinUntil(() => server.Activity().Connections == 1, AnswerTimeout).Should().BeTrue();
        var (seconds, looked) = (0, (Server.Nodes.VariableNode)server.Space[Ids.Server_ServerStatus_CurrentTime]);
        for (; seconds < 120 && !socket.Client.Poll(0, SelectMode.SelectRead); seconds += 5)
        {
            time.Advance(TimeSpan.FromSeconds(5));
            SpinWait.SpinUntil(() => looked.Value.Value == time.GetUtcNow().UtcDateTime, AnswerTimeout).Should().BeTrue();
        }

        return seconds;
    }
}
