using OpcGateway.Control.Lines;
using OpcGateway.Runtime.Loops;

namespace OpcGateway.Runtime.Lines;

/// <summary>A part of a line, such as a shared drive.</summary>
public sealed class RunningPart : RunningUnit
{
    internal RunningPart(ScanEngine engine, ILinePartConfig config)
        : base(engine, config)
    {
        Scanner = new(this, engine);
        Scanner.Restore(default, "", engine.Now, engine.Now);
    }

    public ILinePartConfig Config => (ILinePartConfig)UnitConfig;

    internal override UnitScanner Scanner { get; }
}
