using System.Diagnostics.Metrics;
using OpcGateway.Control;
using OpcGateway.Publishing.Mqtt;
using OpcGateway.Runtime;
using OpcGateway.Runtime.Links;
using OpcGateway.Runtime.Loops;
using OpcGateway.Security;
using OpcGateway.Storage;

namespace OpcGateway.Web.Monitoring;

/// <summary>The metrics, each read at a scrape from what the gateway counts anyway. Alert rules are bound to their names.</summary>
internal sealed class GatewayMetrics(Meter meter, IServiceProvider gateway)
{
    public const string AlarmActive = Prefix + "alarm_active", AlarmRaised = Prefix + "alarm_raised";
    private const string Prefix = "opcgateway_";

    /// <summary>Counting every alarm would double the size of a scrape.</summary>
    private const int LeastCountedSeverity = 900;

    private readonly ScanEngine engine = gateway.GetRequiredService<ScanEngine>();
    private readonly Store store = gateway.GetRequiredService<Store>();
    private readonly IServerActivity server = gateway.GetRequiredService<IServerActivity>();

    public void Declare()
    {
        Gauge("scanning", "1 while scans are being made.", () => engine.IsScanning ? 1 : 0);
        Counter("scans", "Scans made.", () => engine.Statistics.Scans);
        Counter("scan_busy_seconds", "Time spent in scans.", () => engine.Statistics.TotalDuration.TotalSeconds);
        Gauge("scan_duration_max_seconds", "The longest scan since the start.", () => engine.Statistics.MaxDuration.TotalSeconds);
        Counter("scans_late", "Scans that started over 1 ms after their deadline.", () => engine.Statistics.LateScans);
        Counter("scan_overruns", "Deadlines that got no scan.", () => engine.Statistics.Overruns);

        Gauge("opcua_sessions", "Active OPC UA sessions.", () => server.Activity()?.Clients.Count ?? 0);
        Gauge("opcua_monitored_items", "Items that OPC UA clients monitor.", () => server.Activity()?.MonitoredItems ?? 0);
        Counter("opcua_rejected_requests", "OPC UA requests that were refused.", () => server.Activity()?.RejectedRequests ?? 0);
        Gauge("storage_healthy", "1 while the database can be written.", () => store.Statistics.IsHealthy ? 1 : 0);
        Gauge("storage_bytes", "Space in use in the database.", () => store.Statistics.Bytes);
        Gauge("alarms_active", "Alarms that are active.", () => engine.Alarms.All.Count(alarm => alarm.State.Active));
        meter.CreateObservableCounter(
            Prefix + "dropped",
            () => DropCounters.Of(gateway).Select(drop => Labelled(drop.Count, "queue", drop.Queue)),
            description: "Items that a full queue has dropped.");
        meter.CreateObservableGauge(
            Prefix + "certificate_expiry_seconds",
            CertificateLives,
            description: "Time until our certificate expires, and until the first of those that we trust does.");

        PerLoop("heat_margin_ratio", "Share of the heat allowance left; negative when exceeded.", outputs => outputs.HeatMargin);
        PerLoop("surface_temperature_celsius", "Surface temperature, measured or estimated.", outputs => outputs.SurfaceTemperature);
        PerLoop("powder_life_ratio", "Estimated share of the powder's life that is left.", outputs => outputs.PowderLife);
        PerLoop("valid", "1 while the setpoints come from live inputs.", outputs => outputs.Valid ? 1 : 0);
        PerLoop("diameter_meters", "Diameter of the roll.", outputs => outputs.Diameter);
        PerLoop("target_tension_newtons", "Tension aimed for now.", outputs => outputs.TargetTension);
        PerInput("tension_newtons", "Tension from the load cell; NaN while it is bad.", Input.MeasuredTension);
        PerInput("line_speed_meters_per_second", "Speed of the web; NaN while that input is bad.", Input.LineSpeed);
        meter.CreateObservableGauge(
            AlarmActive,
            () => engine.Alarms.All.Select(alarm => new Measurement<int>(
                alarm.State.Active ? 1 : 0, new("source", alarm.Source), new("alarm", alarm.Name))),
            description: "1 while an alarm of a loop, a link or the gateway is active.");
        meter.CreateObservableCounter(
            AlarmRaised,
            () => engine.Alarms.All.Where(alarm => alarm.State.Severity >= LeastCountedSeverity).Select(alarm => new Measurement<long>(
                alarm.TimesRaised, new("source", alarm.Source), new("alarm", alarm.Name))),
            description: "How often one of the most severe alarms was raised. It may have cleared again between two scrapes.");

        meter.CreateObservableGauge(
            Prefix + "link_up",
            () => PerLink(link => link.State == LinkState.Connected ? 1 : 0),
            description: "1 while a link is connected and all its tags are good.");
        meter.CreateObservableGauge(
            Prefix + "link_cycle_seconds",
            () => PerLink(link => link.CycleTime.TotalSeconds),
            description: "What a link's last cycle took.");
        meter.CreateObservableCounter(Prefix + "link_errors", () => PerLink(link => link.Errors), description: "Errors of a link.");
        if (gateway.GetRequiredService<MqttStatus>() is { Broker: not null } mqtt)
        {
            Gauge("mqtt_up", "1 while the broker is connected.", () => mqtt.IsConnected ? 1 : 0);
            Gauge("mqtt_waiting_records", "Records that the broker has yet to confirm.", () => mqtt.Waiting);
        }
    }

    private static Measurement<double> Labelled(double value, string label, string name) =>
        new(value, new KeyValuePair<string, object?>(label, name));

    private IEnumerable<Measurement<double>> CertificateLives()
    {
        var certificates = gateway.GetRequiredService<Credentials>().Store;
        Measurement<double> Until(DateTime end, string whose) =>
            Labelled((end.ToUniversalTime() - engine.Now).TotalSeconds, "store", whose);
        return certificates.Peers.Select(peer => peer.NotAfter).Order().Take(1).Select(end => Until(end, "trusted"))
            .Prepend(Until(certificates.Own.NotAfter, "own"));
    }

    private IEnumerable<Measurement<double>> PerLink(Func<LinkStatus, double> read) =>
        engine.Links.All.Select(link => link.Status).Select(link => Labelled(read(link), "link", link.Name));

    private void Gauge(string name, string help, Func<double> read) => meter.CreateObservableGauge(Prefix + name, read, description: help);

    private void Counter(string name, string help, Func<double> read) =>
        meter.CreateObservableCounter(Prefix + name, read, description: help);

    private void PerInput(string name, string help, Input input) => meter.CreateObservableGauge(
        $"{Prefix}loop_{name}",
        () => engine.Loops.SelectMany<RunningLoop, Measurement<double>>(loop =>
        {
            loop.ReadSnapshot(out var snapshot);
            var value = snapshot.Inputs.IsGood(input) ? snapshot.Inputs[input] : double.NaN;
            return snapshot.Inputs.IsSupplied(input) ? [Labelled(value, "loop", loop.Name)] : [];
        }),
        description: help);

    private void PerLoop(string name, string help, Func<LoopOutputs, double> read) => meter.CreateObservableGauge(
        $"{Prefix}loop_{name}",
        () => engine.Loops.Select(loop =>
        {
            loop.ReadSnapshot(out var snapshot);
            return Labelled(read(snapshot.Outputs), "loop", loop.Name);
        }),
        description: help);
}
