namespace OpcGateway.Control.Lines;

/// <summary>The process image of one unit: what a line's scan reads and writes of it.</summary>
public interface IUnitImage
{
    /// <summary>Those that were supplied to the unit itself.</summary>
    ref LoopInputs Inputs { get; }

    ref LoopSettings Settings { get; }

    /// <summary>A unit that is no loop uses only the scan count, the handshake and the totals.</summary>
    ref LoopState State { get; }

    ref LoopOutputs Outputs { get; }
}

public interface ILoopImage : IUnitImage
{
    /// <param name="inputs">Its own, with those that its line supplies.</param>
    void Scan(in LoopInputs inputs, double dt);
}

/// <summary>An image for a caller that scans a line by itself, such as a simulation.</summary>
public class UnitImage(IUnitConfig config) : IUnitImage
{
    private LoopInputs inputs;
    private LoopSettings settings = config.Settings;
    private LoopState state = config is LoopConfig loop ? LoopState.Start(loop) : default;
    private LoopOutputs outputs;

    public ref LoopInputs Inputs => ref inputs;

    public ref LoopSettings Settings => ref settings;

    public ref LoopState State => ref state;

    public ref LoopOutputs Outputs => ref outputs;

    public static UnitImage Of(IUnitConfig config) => config is LoopConfig loop ? new LoopImage(loop) : new UnitImage(config);
}

public sealed class LoopImage(LoopConfig config) : UnitImage(config), ILoopImage
{
    /// <summary>The inputs of the last scan, with those that the line supplied.</summary>
    public LoopInputs Scanned;

    public void Scan(in LoopInputs inputs, double dt)
    {
        Scanned = inputs;
        TensionLoop.Scan(config, ref State, in Scanned, in Settings, dt, out Outputs);
    }
}
