using System.Diagnostics;
using Microsoft.Extensions.Logging;
using OpcGateway.Control;
using OpcGateway.Control.Signals;
using OpcGateway.Links.Cycling;
using OpcGateway.Links.DataBlocks;
using OpcGateway.Runtime;
using OpcGateway.Runtime.Loops;
using OpcGateway.Ua.Security;

namespace OpcGateway.Links;

/// <summary>
/// A link to one PLC. It has its own thread, so that a dead PLC delays no other. Each cycle reads the inputs, waits for a scan, and writes
/// every output. So a PLC that has lost its values gets them back, and the loss need not be detected.
/// </summary>
public sealed class PlcLink : IDisposable
{
    private static readonly TimeSpan FirstRetry = TimeSpan.FromMilliseconds(200), LongestRetry = TimeSpan.FromSeconds(5);
    private static readonly TimeSpan ShutdownWriteTime = TimeSpan.FromSeconds(2);

    private readonly LinkConfig config;
    private readonly ScanEngine engine;
    private readonly CommandArguments arguments;
    private readonly IPeerTrust trust;
    private readonly ILogger log;
    private readonly LinkReporter reporter;
    private readonly SecondWriterCheck secondWriter;
    private readonly Dictionary<RunningUnit, Input[]> inputs;
    private readonly Dictionary<string, double?[]> settings;
    private readonly CancellationTokenSource stop = new(), abort = new();
    private readonly ScanListener scans;
    private readonly Thread thread;
    private Dictionary<string, OutputWatchdog> deliveryChecks = [];
    private volatile LinkConfig? successor;
    private bool takesOver, needsShutdownWrite;

    /// <summary>Claims the link's inputs and declares its alarm, so build it before any server starts.</summary>
    public PlcLink(LinkConfig config, ScanEngine engine, CommandArguments arguments, IPeerTrust trust, ILogger log)
    {
        (this.config, this.engine, this.arguments, this.trust, this.log) = (config, engine, arguments, trust, log);
        var byLoop = config.Reads.GroupBy(map => map.Loop).ToList();
        settings = byLoop.ToDictionary(maps => maps.Key, maps => new double?[maps.Count()]);
        inputs = byLoop.ToDictionary(
            maps => engine.FindUnit(maps.Key)!,
            maps => maps.Select(map => map.Signal).OfType<InputSignal>().Select(input => input.Id).ToArray());
        if (!inputs.All(loop => loop.Value.All(input => loop.Key.Claim(input, config.Name))))
        {
            throw new ArgumentException($"Link {config.Name} reads an input that another link supplies.", nameof(config));
        }

        arguments.Add(config.Reads);
        (reporter, secondWriter, scans) = (new(config, engine, log), new(config.Writes), engine.Listen());
        thread = new(Run) { Name = $"Link {config.Name}", IsBackground = true };
    }

    public LinkConfig Config => config;

    /// <param name="former">The link to the same PLC that this one replaces in a reload, or null.</param>
    public void Start(PlcLink? former = null)
    {
        needsShutdownWrite = takesOver = former is { secondWriter.IsBlocked: false };
        if (former is not null)
        {
            secondWriter.Continue(former.secondWriter);
        }

        foreach (var maps in config.Reads.GroupBy(map => map.Loop))
        {
            // Keep the last values. Otherwise the PLC's unchanged settings would count as new, and overwrite an operator's changes.
            var before = former?.config.Reads.Where(map => map.Loop == maps.Key).ToList() ?? [];
            settings[maps.Key] =
                [.. maps.Select(map => before.IndexOf(map) is >= 0 and var place ? former!.settings[maps.Key][place] : null)];
        }

        deliveryChecks = config.Writes.Where(map => map.Signal.IsSetpoint).Select(map => map.Loop).Distinct()
            .ToDictionary(loop => loop, loop => engine.FindUnit(loop)!.AddOutputWatchdog(config.Period));
        thread.Start();
    }

    /// <summary>A link that has given way to a second writer tries again.</summary>
    public void Release() => secondWriter.Release();

    /// <summary>Begins to stop and returns at once, so that many links can stop in parallel.</summary>
    /// <param name="next">The link that replaces this one in a reload, or null. A Valid that it writes too is not cleared.</param>
    public void Stop(LinkConfig? next = null)
    {
        successor ??= next;
        foreach (var check in deliveryChecks.Values)
        {
            check.Dispose();
        }

        stop.Cancel();
        scans.Dispose();
        abort.CancelAfter(ShutdownWriteTime);
    }

    public void Dispose()
    {
        Stop();
        if (thread.IsAlive)
        {
            thread.Join();
        }

        arguments.Remove(config.Reads);
    }

    private void Run()
    {
        var connect = config.Endpoint.Connector(config.Timeout, trust, abort.Token);
        for (var retry = FirstRetry; !stop.IsCancellationRequested; retry = 2 * retry < LongestRetry ? 2 * retry : LongestRetry)
        {
            long? connectedAt = null;
            try
            {
                using var plc = connect();
                connectedAt = Stopwatch.GetTimestamp();
                reporter.Connected();
                Cycle(plc);
            }
            catch (Exception error)
            {
                // Even a bug that one PLC's answer triggers must not stop the other links and the scan.
                if (!IPlc.IsLoss(error))
                {
                    log.LogError(error, "Link {Link} failed unexpectedly", config.Name);
                }

                HandleLoss(error.Message);
            }

            takesOver = false;

            // The delay is reset only after a connection that lasted, so it also grows if the PLC drops each connection at once.
            retry = connectedAt is { } since && Stopwatch.GetElapsedTime(since) > LongestRetry ? FirstRetry : retry;
            stop.Token.WaitHandle.WaitOne(retry);
        }

        if (needsShutdownWrite && config.Writes.Where(map => LoopDelivery.IsClearedAtShutdown(map, successor)).ToList() is [_, ..] valids)
        {
            ConnectForShutdownWrite(connect, [.. valids.Select(map => new Tag(map, isWritten: true))]);
        }
    }

    /// <summary>
    /// Clears Valid when the link is stopped while it is disconnected. The PLC may be reachable again and still hold Valid true.
    /// </summary>
    private void ConnectForShutdownWrite(Func<IPlc> connect, Tag[] valids)
    {
        try
        {
            using var plc = connect();
            var versions = new VersionCheck(config.Versions);
            plc.Prepare([.. valids, .. versions.Tags]);
            WriteAtShutdown(plc, valids, versions);
        }
        catch (Exception error)
        {
            reporter.LeftValid(error.Message);
        }
    }

    /// <summary>Ends the connection if a standard data block is not where it should be.</summary>
    private void Require(VersionCheck versions)
    {
        if (versions.FindFault() is { } fault)
        {
            needsShutdownWrite = false;
            throw new IOException(fault);
        }
    }

    private void WriteAtShutdown(IPlc plc, Tag[] writes, VersionCheck versions)
    {
        if (versions.Tags.Length > 0)
        {
            plc.Read(versions.Tags);
            Require(versions);
        }

        LoopDelivery.FillShutdownWrite(writes, successor);
        plc.Write(writes);
        needsShutdownWrite = false;
        if (writes.FirstOrDefault(tag => tag.Fault is not null && LoopDelivery.IsClearedAtShutdown(tag.Map, successor)) is { } refused)
        {
            reporter.LeftValid($"{refused.Map.Address}: {refused.Fault}.");
        }
    }

    private void HandleLoss(string cause)
    {
        if (!stop.IsCancellationRequested)
        {
            foreach (var (loop, supplied) in inputs)
            {
                loop.MarkBad(supplied);
            }

            reporter.Lost(cause);
        }
    }

    private void Cycle(IPlc plc)
    {
        Tag[] reads = [.. config.Reads.Select(map => new Tag(map, isWritten: false))];
        Tag[] writes = [.. config.Writes.Select(map => new Tag(map, isWritten: true))];
        Tag[] all = [.. reads, .. writes];
        var feeds = reads.GroupBy(tag => tag.Map.Loop)
            .Select(tags => new LoopInputFeed(
                engine.FindUnit(tags.Key)!, Writer.Link(config.Name), [.. tags], settings[tags.Key], arguments))
            .ToList();
        var byUnit = writes.ToLookup(tag => engine.FindUnit(tag.Map.Loop)!);
        var deliveries = byUnit.Select(tags => new LoopDelivery(tags.Key, [.. tags], takesOver, byUnit)).ToList();
        reporter.Show(all);
        secondWriter.Connect();
        var versions = new VersionCheck(config.Versions);
        Tag[] polled = [.. reads, .. versions.Tags], prepared = [.. all, .. versions.Tags, .. secondWriter.Tags];
        var clock = Stopwatch.StartNew();
        for (var due = TimeSpan.Zero; WaitUntil(due, clock); due = Later(due + config.Period, clock.Elapsed))
        {
            var started = clock.Elapsed;
            plc.Prepare(prepared);
            LoopInputFeed.ReadAndPost(plc, polled, feeds, arguments, () => Require(versions));
            var reading = clock.Elapsed - started;
            WaitForScan();
            started = clock.Elapsed;
            secondWriter.Check(plc, Tag.Now);
            if (secondWriter.MayWrite)
            {
                Deliver(plc, writes, deliveries);
            }
            else if (secondWriter.IsBlocked)
            {
                // Valid in the PLC is the other writer's.
                needsShutdownWrite = false;
            }
            else if (!needsShutdownWrite && secondWriter.Contested is null)
            {
                // The cycles in which a starting link only listens are no failure to deliver.
                deliveryChecks.Values.ToList().ForEach(check => check.Confirm());
            }

            reporter.ShowSecondWriter(secondWriter);
            reporter.Cycled(all, reading + clock.Elapsed - started);
        }

        // If the connection has had no cycle yet, the tags' types are still unknown.
        if (secondWriter.MayWrite || needsShutdownWrite)
        {
            plc.Prepare(prepared);
            WriteAtShutdown(plc, writes, versions);
        }
    }

    private void Deliver(IPlc plc, Tag[] writes, List<LoopDelivery> deliveries)
    {
        LoopDelivery.Fill(deliveries, Tag.Now);
        secondWriter.Note(writes);
        needsShutdownWrite = true;
        plc.Write(writes);
        foreach (var delivery in deliveries)
        {
            (delivery.IsDelivered ? deliveryChecks.GetValueOrDefault(delivery.Loop) : null)?.Confirm();
        }
    }

    private static TimeSpan Later(TimeSpan one, TimeSpan other) => one > other ? one : other;

    private bool WaitUntil(TimeSpan due, Stopwatch clock) =>
        !stop.Token.WaitHandle.WaitOne((int)Math.Ceiling(Math.Max(0, (due - clock.Elapsed).TotalMilliseconds)));

    /// <summary>Waits for a new scan. An earlier scan may have left the listener set, so the count is checked too.</summary>
    private void WaitForScan()
    {
        var before = engine.Scans;
        while (scans.Wait() && engine.Scans == before)
        {
        }
    }
}
