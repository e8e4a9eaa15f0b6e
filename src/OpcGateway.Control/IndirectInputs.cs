namespace OpcGateway.Control;

/// <summary>What a scan is told by the clock, the links, a shared drive and a turret, as numbers that a recording can keep.</summary>
/// <param name="Flags">Recordings store these bits, so their places are permanent.</param>
public readonly record struct IndirectInputs(uint Flags, double Predrive, double CutTension, DriveDemand SharedDrive)
{
    private const uint Overrun = 1, OutputLost = 2, TurretRun = 4, MayTurn = 8;
    private const int DutyShift = 4, PhaseShift = 6, BadShift = 9;

    /// <summary>A trace cannot say that a Boolean is bad, so each of these has a flag for it.</summary>
    private static readonly Input[] Booleans =
        [Input.Run, Input.FastStop, Input.ThermalSwitch, Input.NewRoll, Input.Acknowledge, Input.ZeroTension];

    /// <summary>Whether a turret has cut the web since the earlier scan, which changes the state of both its reels.</summary>
    public static bool HasCut(in LoopInputs earlier, in LoopInputs inputs) =>
        inputs.Turret.IsTransferring && (!earlier.Turret.IsTransferring || earlier.Turret.Duty != inputs.Turret.Duty);

    public static void Copy(in LoopInputs from, ref LoopInputs to) =>
        (to.Overrun, to.OutputLost, to.SharedDrive, to.Turret) = (from.Overrun, from.OutputLost, from.SharedDrive, from.Turret);

    public static IndirectInputs Of(in LoopInputs inputs)
    {
        ref readonly var order = ref inputs.Turret;
        var flags = (inputs.Overrun ? Overrun : 0) | (inputs.OutputLost ? OutputLost : 0)
            | (order.Run ? TurretRun : 0) | (order.MayTurn ? MayTurn : 0)
            | ((uint)order.Duty << DutyShift) | ((uint)order.Phase << PhaseShift);
        for (var i = 0; inputs.BadInputs != 0 && i < Booleans.Length; i++)
        {
            flags |= inputs.IsBad(Booleans[i]) ? 1u << (BadShift + i) : 0;
        }

        return new(flags, order.Predrive, order.CutTension, inputs.SharedDrive);
    }

    /// <summary>Does to a loop that is scanned alone what its line did before the scan, except for a cut.</summary>
    public void Apply(LoopConfig config, ref LoopState state, ref LoopInputs inputs, in LoopSettings settings)
    {
        (inputs.Overrun, inputs.OutputLost, inputs.SharedDrive) = (Has(Overrun), Has(OutputLost), SharedDrive);
        inputs.Turret = new((ReelDuty)((Flags >> DutyShift) & 3), (TurretPhase)((Flags >> PhaseShift) & 7), Predrive, CutTension)
        {
            Run = Has(TurretRun),
            MayTurn = Has(MayTurn),
        };

        // A bad input keeps its last value, which a spare reel does not see.
        if (inputs.Turret.IsGiven && Has(1 << BadShift) && inputs.IsSupplied(Input.Run))
        {
            inputs[Input.Run] = Has(TurretRun) ? 1 : 0;
        }

        for (var i = 0; i < Booleans.Length; i++)
        {
            if (Has(1u << (BadShift + i)))
            {
                inputs.MarkBad(Booleans[i]);
            }
        }

        if (inputs.Turret.Duty != ReelDuty.Active)
        {
            inputs.Release();
        }

        if (inputs.Turret.Duty == ReelDuty.Preparing)
        {
            Turret.BeginRoll(config, ref state, settings, isCut: false);
        }
    }

    private bool Has(uint flag) => (Flags & flag) != 0;
}
