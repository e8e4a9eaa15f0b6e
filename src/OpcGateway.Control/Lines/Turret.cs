namespace OpcGateway.Control.Lines;

/// <summary>The sequence of a roll change. The PLC moves the arms, the nip and the knife, and this tells each reel what to do.</summary>
internal sealed class Turret(TurretConfig config, IUnitImage turret, ILoopImage[] reels)
{
    private static readonly Input[] SpanSensors = [Input.MeasuredTension, Input.DancerPosition];

    private bool IsPrepareOn => turret.Inputs.IsGood(Input.Prepare) && turret.Inputs.IsOn(Input.Prepare);

    public bool Has(ILoopImage loop) => reels.Contains(loop);

    /// <summary>Before the loops' scans, so that a cut reaches both reels in the scan that sees it.</summary>
    public void Decide(double dt)
    {
        ref var state = ref turret.State.Turret;
        turret.State.Handshake.Update(turret.Inputs);
        state.SinceCut = state.IsChanging ? state.SinceCut + dt : 0;
        state.IsPrepareSpent &= !turret.Inputs.IsGood(Input.Prepare) || IsPrepareOn;
        if (turret.State.Handshake.HasRisen(Input.Cut))
        {
            Cut(ref state);
        }
        else if (reels[1 - state.ActiveReel].State.Watch.Quality == SetpointQuality.Good)
        {
            state.Phase = NextPhase(state);
        }

        if (state.IsPreparing)
        {
            BeginRoll(1 - state.ActiveReel, isCut: false);
        }
    }

    /// <summary>Before a reel's scan.</summary>
    public void Supply(ILoopImage reel, ref LoopInputs inputs)
    {
        ref readonly var state = ref turret.State.Turret;
        var isActive = reel == reels[state.ActiveReel];
        ref readonly var other = ref reels[isActive ? 1 - state.ActiveReel : state.ActiveReel].Inputs;
        foreach (var sensor in SpanSensors)
        {
            LineInputs.Supply(other, sensor, ref inputs);
        }

        var duty = isActive ? ReelDuty.Active
            : state.IsPreparing ? ReelDuty.Preparing
            : state.Phase == TurretPhase.Transferring || (state.Phase == TurretPhase.Braking && !config.IsWinder) ? ReelDuty.Holding
            : ReelDuty.Spare;

        // A dancer's load sets the tension, so more torque would only pull the dancer to its stop.
        var cutTension = config.IsWinder && !config.Loops[0].HasDancer ? config.CutTension : 1;
        inputs.Turret = new TurretOrder(duty, state.Phase, config.Predrive, cutTension)
        {
            Run = inputs.IsOn(Input.Run),
            MayTurn = IsPrepareOn || state.Phase != TurretPhase.Normal,
        };
        if (!isActive)
        {
            inputs.Release();
        }
    }

    /// <summary>After the loops' scans.</summary>
    public void Report()
    {
        ref var outputs = ref turret.Outputs;
        (outputs.ActiveReel, outputs.Phase) = (turret.State.Turret.ActiveReel, turret.State.Turret.Phase);
        outputs.Quality = reels[outputs.ActiveReel].Outputs.Quality;

        // The PLC cuts on this bit, so it must not stay on for setpoints that are only held.
        var isPrepared = outputs.Phase == TurretPhase.Prepared && reels[0].Outputs.Valid && reels[1].Outputs.Valid;
        outputs.StatusWord = turret.State.Handshake.Status | (isPrepared ? LoopStatus.Ready : 0);
    }

    private TurretPhase NextPhase(in TurretState state)
    {
        const double Rounding = 1e-9;
        var place = 1 - state.ActiveReel;
        ref readonly var spare = ref reels[place].State.TurretReel;
        var isBraked = spare.IsAtRest || state.SinceCut >= config.CutTime + config.Loops[place].Tension.StopTime;
        return state.Phase switch
        {
            TurretPhase.Transferring => state.SinceCut + Rounding < config.CutTime ? state.Phase : TurretPhase.Braking,
            TurretPhase.Braking => isBraked ? TurretPhase.Normal : state.Phase,

            // After a restart, the change goes on until the PLC has written Prepare again.
            _ when !(LineInputs.IsOwn(turret.Inputs, Input.Prepare) ? IsPrepareOn && !state.IsPrepareSpent : state.IsPreparing) =>
                TurretPhase.Normal,
            _ => spare.IsPrepared ? TurretPhase.Prepared : TurretPhase.Preparing,
        };
    }

    /// <summary>The knife has fired, so the web goes over whether or not the new reel is prepared.</summary>
    private void Cut(ref TurretState state)
    {
        var (from, to) = (state.ActiveReel, 1 - state.ActiveReel);
        ref var old = ref reels[from].State;
        ref var next = ref reels[to].State;
        BeginRoll(to, isCut: true);
        next.TurretReel.NoteCut(wasPrepared: state.Phase == TurretPhase.Prepared);

        // The one load cell keeps its zero and span. What the spare reel made of its readings meant nothing.
        (next.Sensors.Cell, next.Diagnosis.CellZero) = (old.Sensors.Cell, old.Diagnosis.CellZero);
        if (old.Estimator.HasThickness && old.Estimator.NominalThickness == next.Estimator.NominalThickness)
        {
            next.Estimator.SetThickness(old.Estimator.NominalThickness, old.Estimator.Thickness);
        }

        old.Ledger.FinishRoll();
        LoopCommands.ForgetRoll(config.Loops[from].Rolls(reels[from].Settings), ref old);
        state = new TurretState { ActiveReel = to, Phase = TurretPhase.Transferring, IsPrepareSpent = IsPrepareOn };
    }

    /// <summary>
    /// A winder's new roll is its core. An unwinder's is what its speed shows, and else stays what NewRoll or a sensor said.
    /// </summary>
    internal static void BeginRoll(LoopConfig loop, ref LoopState reel, in LoopSettings settings, bool isCut)
    {
        var (rolls, isWinder) = (loop.Rolls(settings), loop.Kind == StationKind.Winder);
        if (reel.Ledger.Roll.Length > 0)
        {
            reel.Ledger.FinishRoll();
            LoopCommands.ForgetRoll(rolls, ref reel);
        }

        var diameter = isWinder ? rolls.Core : reel.TurretReel.IsPrepared ? rolls.Clamp(reel.TurretReel.MeasuredDiameter) : 0;
        if (diameter > 0 && (isCut || !reel.Diagnosis.Roll.IsConfirmed || isWinder))
        {
            reel.Estimator.Load(diameter, 0.02 * diameter);
            reel.Diagnosis.Roll.Begin(RollState.Declared, isStated: isCut);
            reel.SafeDiameter.Release();
        }
    }

    private void BeginRoll(int place, bool isCut) => BeginRoll(config.Loops[place], ref reels[place].State, reels[place].Settings, isCut);
}
