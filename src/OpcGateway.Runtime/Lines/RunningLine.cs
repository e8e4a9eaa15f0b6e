using OpcGateway.Control.Lines;
using OpcGateway.Runtime.Loops;

namespace OpcGateway.Runtime.Lines;

public sealed class RunningLine : RunningUnit
{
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

    internal override UnitScanner Scanner { get; }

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
            return Engine.Commands.Submit(new(_ => { Scanner.ShowProduct(name); return null; }));
        }
    }
}
