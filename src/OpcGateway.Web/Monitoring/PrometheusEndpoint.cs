using System.Diagnostics.Metrics;
using OpcGateway.Runtime;
using OpenTelemetry;
using OpenTelemetry.Metrics;
using OpenTelemetry.Resources;

namespace OpcGateway.Web.Monitoring;

/// <summary>The answer to <c>/metrics</c>. It is made at the first scrape, so that the exporter is not loaded before.</summary>
internal sealed class PrometheusEndpoint(WebApplication app, IServiceProvider gateway)
{
    private const int LeastSeriesPerMetric = 1000;

    private readonly ScanEngine engine = gateway.GetRequiredService<ScanEngine>();
    private readonly Lock making = new();
    private (object Alarms, RequestDelegate Answer, IDisposable[] Parts)? made;

    public Task ServeAsync(HttpContext http)
    {
        RequestDelegate answer;
        lock (making)
        {
            // The exporter never forgets a series, so it is rebuilt when a loop or a link is added or removed. The list of alarms shows
            // that.
            if (made?.Alarms != engine.Alarms.All)
            {
                _ = made is null ? app.Lifetime.ApplicationStopped.Register(Close) : default;
                Close();
                made = Create();
            }

            answer = made.Value.Answer;
        }

        return answer(http);
    }

    private void Close() => Array.ForEach(made?.Parts ?? [], part => part.Dispose());

    private (object, RequestDelegate, IDisposable[]) Create()
    {
        var (alarms, meter) = (engine.Alarms.All, new Meter(nameof(OpcGateway)));
        var provider = Sdk.CreateMeterProviderBuilder()
            .SetResourceBuilder(ResourceBuilder.CreateEmpty())
            .AddMeter(meter.Name)
            .AddView(metric => new MetricStreamConfiguration
            {
                CardinalityLimit = Math.Max(
                    LeastSeriesPerMetric,
                    metric.Name is GatewayMetrics.AlarmActive or GatewayMetrics.AlarmRaised ? engine.Alarms.All.Count : engine.Loops.Count),
            })
            .AddPrometheusExporter(options => options.ScopeInfoEnabled = false)
            .Build();
        new GatewayMetrics(meter, gateway).Declare();
        var answer = ((IApplicationBuilder)app).New()
            .UseOpenTelemetryPrometheusScrapingEndpoint(provider, _ => true, path: null, configureBranchedPipeline: null, optionsName: null)
            .Build();
        return (alarms, answer, [provider, meter]);
    }
}
