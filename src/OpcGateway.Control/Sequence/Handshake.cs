namespace OpcGateway.Control.Sequence;

/// <summary>The commands that a PLC gives as bits. It holds one until Done comes, and Done falls when the command does.</summary>
internal struct Handshake
{
    /// <summary>
    /// Each has the bit of an <see cref="Input"/>: whether it has ever been seen, its last level, and whether it is answered.
    /// </summary>
    public uint Seen, Levels, Done;

    /// <summary>The bits of the last commands that were not carried out.</summary>
    public uint Refused;

    /// <summary>Those that rose in this scan, for what lies outside it to act on.</summary>
    public uint Risen { get; private set; }

    public readonly LoopStatus Status =>
        If(Input.NewRoll, LoopStatus.NewRollDone) | If(Input.Acknowledge, LoopStatus.AcknowledgeDone)
            | If(Input.ZeroTension, LoopStatus.ZeroDone) | If(Input.Cut, LoopStatus.NewRollDone)
        | (Refused != 0 ? LoopStatus.Refused : 0);

    public readonly bool HasRisen(Input command) => (Risen & LoopInputs.Bit(command)) != 0;

    public void Update(in LoopInputs inputs)
    {
        Risen = 0;
        Watch(inputs, Input.NewRoll);
        Watch(inputs, Input.Acknowledge);
        Watch(inputs, Input.ZeroTension);
        Watch(inputs, Input.Cut);
        Done = (Done | Risen) & Levels;
    }

    private void Watch(in LoopInputs inputs, Input command)
    {
        if (inputs.IsGood(command))
        {
            var (bit, level) = (LoopInputs.Bit(command), inputs.IsOn(command) ? LoopInputs.Bit(command) : 0);
            Risen |= level & Seen & ~Levels;
            (Seen, Levels) = (Seen | bit, (Levels & ~bit) | level);
        }
    }

    private readonly LoopStatus If(Input command, LoopStatus done) => (Done & LoopInputs.Bit(command)) != 0 ? done : 0;
}
