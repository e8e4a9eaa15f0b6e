using OpcGateway.Control.Lines;
using OpcGateway.Messages;
using OpcGateway.Runtime.Loops;

namespace OpcGateway.Runtime.Lines;

public sealed class RunningLine : RunningUnit
{
    public const int MaxJobIdLength = 128;

    internal RunningLine(ScanEngine engine, LineConfig config)
        : base(engine, config)
    {
        Scanner = new(this, engine);
        Scanner.Restore(default, "", engine.Now, engine.Now);
    }

    public LineConfig Config => (LineConfig)UnitConfig;

    public IReadOnlyList<RunningPart> Parts { get; internal set; } = [];

    /// <summary>The name of the product that was last loaded; empty before the first. A setting may have been changed since.</summary>
    public string Product
    {
        get
        {
            var result = default(ScanResult);
            return ReadResult(ref result);
        }
    }

    /// <summary>The job that runs, with its figures so far.</summary>
    public JobRecord? Job
    {
        get
        {
            ReadSnapshot(out var snapshot);
            return snapshot.Job?.At(in snapshot);
        }
    }

    internal override LineScanner Scanner { get; }

    /// <inheritdoc cref="LineScanner.RestoreJob"/>
    public void RestoreJob(RunningJob? job, double goodLength, uint number) => Scanner.RestoreJob(job, goodLength, number);

    internal Task<CommandResult> StartJobAsync(string id) =>
        Engine.Commands.Submit(new(Scanner, now => { Scanner.StartJob(id, now); return null; }));

    internal Task<CommandResult> EndJobAsync() =>
        Engine.Commands.Submit(new(Scanner, now => Scanner.EndJob(now) ? null : Message.Of("Refusal.NoJob")));

    /// <summary>
    /// Gives the loops all these settings in one scan. Check them first, and hold <see cref="ScanEngine.ChangingLines"/> since then.
    /// </summary>
    /// <returns>Ends once a scan has used them.</returns>
    public Task LoadProduct(string name, IEnumerable<(RunningLoop Loop, SignalWrite[] Writes)> settings, Writer writer)
    {
        lock (Engine.ChangingLines)
        {
            var product = Engine.ProductsLoaded + 1;
            foreach (var (loop, writes) in settings)
            {
                loop.Mailbox.Post(writes, new WriteResult[writes.Length], writer, product);
            }

            Engine.ProductsLoaded = product;
            return Engine.Commands.Submit(new(Scanner, _ => { Scanner.ShowProduct(name); return null; }));
        }
    }
}
