using System.Collections.Concurrent;
using System.Diagnostics;
using System.Text.Json;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using MQTTnet;
using MQTTnet.Protocol;
using OpcGateway.Hosting;
using OpcGateway.Web;

namespace OpcGateway.Tests.Contract;

/// <summary>What an MES and a monitor are bound to.</summary>
public class MonitoringContractTests
{
    [Fact]
    public async Task The_routes_the_metrics_and_the_JSON_only_grow()
    {
        await using var gateway = new SteppedGateway();
        await using var server = await WebServer.StartAsync(gateway.Parts, CancellationToken.None);
        using var http = new HttpClient { BaseAddress = new($"http://127.0.0.1:{gateway.Config.Web.Port}") };

        var metrics = await http.GetStringAsync("/metrics");
        var loops = JsonElement.Parse(await http.GetStringAsync("/api/loops"));

        GeneratedText.ShouldBeSection("docs/dashboard.md", "metrics", GeneratedText.Table(
            ["Metric", "Meaning"],
            Regex.Matches(metrics, @"^# HELP (opcgateway_\w+) (.+)$", RegexOptions.Multiline)
                .Select(help => new[] { $"`{help.Groups[1]}{LabelsOf(help.Groups[1].Value, metrics)}`", help.Groups[2].Value })
                .OrderBy(row => row[0], StringComparer.Ordinal)));
        Snapshot.ShouldHold("web",
        [
            .. RoutesOf(gateway).Select(route => new Entry("routes", route)),
            .. Regex.Matches(metrics, @"^# TYPE (opcgateway_\w+) (\w+)$", RegexOptions.Multiline)
                .Select(metric => new Entry($"metrics, {metric.Groups[2]}", metric.Groups[1].Value)),
            .. Regex.Matches(metrics, @"^(opcgateway_\w+)\{(?:(\w+)=""[^""]*"",?)+\}", RegexOptions.Multiline)
                .SelectMany(sample => sample.Groups[2].Captures.Select(label => new Entry($"metrics, by {label}", sample.Groups[1].Value))),
            .. Fields("/api/loops", loops[0]),
        ]);
    }

    [Fact]
    public async Task The_MQTT_topics_and_payloads_only_grow()
    {
        await using var gateway = new SteppedGateway();
        var port = gateway.Config.Mqtt!.Port;
        var program = File.Exists("/usr/sbin/mosquitto") ? "/usr/sbin/mosquitto" : "mosquitto";
        using var broker = Process.Start(new ProcessStartInfo(program, ["-p", $"{port}"]) { RedirectStandardError = true })!;
        try
        {
            while (!(await broker.StandardError.ReadLineAsync() ?? throw new IOException("Mosquitto has exited.")).Contains(" running"))
            {
            }

            Snapshot.ShouldHold("mqtt", (await PublishAllAsync(gateway, port)).SelectMany(Describe));
        }
        finally
        {
            broker.Kill();
        }
    }

    private static string LabelsOf(string metric, string metrics) =>
        Regex.Replace(Regex.Match(metrics, $@"(?<=^{metric})\{{.+\}}", RegexOptions.Multiline).Value, @"=""[^""]*""", "");

    private static async Task<IEnumerable<MqttApplicationMessage>> PublishAllAsync(SteppedGateway gateway, int port)
    {
        const int Topics = 5;
        ConcurrentQueue<MqttApplicationMessage> seen = [];
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(1));
        using var client = new MqttClientFactory().CreateMqttClient();
        client.ApplicationMessageReceivedAsync += received =>
        {
            var message = received.ApplicationMessage;
            seen.Enqueue(new MqttApplicationMessageBuilder().WithTopic(message.Topic).WithPayload(message.ConvertPayloadToString())
                .WithQualityOfServiceLevel(message.QualityOfServiceLevel).WithRetainFlag(message.Retain).Build());
            return Task.CompletedTask;
        };
        await client.ConnectAsync(new MqttClientOptionsBuilder().WithTcpServer("127.0.0.1", port).Build(), patience.Token);
        var all = new MqttClientSubscribeOptionsBuilder()
            .WithTopicFilter("#", MqttQualityOfServiceLevel.ExactlyOnce, retainAsPublished: true);
        await client.SubscribeAsync(all.Build(), patience.Token);

        using var publisher = ActivatorUtilities.CreateInstance<MqttService>(gateway.Parts);
        await publisher.StartAsync(patience.Token);
        _ = gateway.Engine.Loops[0].NewRollAsync(0, "next");
        while (seen.DistinctBy(message => message.Topic.Split('/')[^1]).Count() < Topics && !patience.IsCancellationRequested)
        {
            gateway.Run(seconds: 20);
            await Task.Delay(50);
        }

        await client.DisconnectAsync();
        await publisher.StopAsync(CancellationToken.None);
        return seen;
    }

    private static IEnumerable<Entry> Describe(MqttApplicationMessage message)
    {
        var body = JsonElement.Parse(message.ConvertPayloadToString());
        var topic = body.TryGetProperty("source", out var source) ? message.Topic.Replace($"/{source}/", "/SOURCE/") : message.Topic;
        var delivery = $"(type {body.GetProperty("type")}, QoS {(int)message.QualityOfServiceLevel}{(message.Retain ? ", retained" : "")})";
        return Fields(topic, body).Append(new(topic, delivery));
    }

    private static IEnumerable<Entry> Fields(string group, JsonElement json) => json.EnumerateObject().SelectMany(field =>
        field.Value.ValueKind switch
        {
            JsonValueKind.Object => Fields($"{group} {field.Name}", field.Value),
            JsonValueKind.True or JsonValueKind.False => [new(group, $"{field.Name} Boolean")],
            var kind => [new Entry(group, $"{field.Name} {kind}")],
        });

    private static List<string> RoutesOf(SteppedGateway gateway)
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore();
        builder.Services.AddRoutingCore();
        using var app = builder.Build();
        Routes.Map(app, gateway.Parts);

        // Only the dashboard's own pages ask for its assets.
        return [.. ((IEndpointRouteBuilder)app).DataSources.SelectMany(source => source.Endpoints).Cast<RouteEndpoint>()
            .Select(endpoint => endpoint.RoutePattern.RawText!).Where(route => !route.StartsWith("/assets/", StringComparison.Ordinal))];
    }
}
