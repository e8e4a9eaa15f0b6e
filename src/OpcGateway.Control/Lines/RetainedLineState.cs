using OpcGateway.Control.Retention;

namespace OpcGateway.Control.Lines;

/// <summary>What outlives the process of a line or one of its parts. The names are those of <see cref="RetainedState"/>.</summary>
public static class RetainedLineState
{
    public static void SaveTo(SavedValues values, in LoopState state)
    {
        var (totals, handshake) = (state.Ledger.Totals, state.Handshake);
        values.Clear();
        (values["runTime"], values["idleTime"], values["faultTime"]) = (totals.RunTime, totals.IdleTime, totals.FaultTime);
        (values["slipEnergy"], values["energySaved"]) = (totals.SlipEnergy, totals.EnergySaved);
        (values["totalLength"], values["rollCount"]) = (totals.TotalLength, totals.RollCount);
        (values["commandsSeen"], values["commandLevels"]) = (handshake.Seen, handshake.Levels);
        (values["commandsDone"], values["commandsRefused"]) = (handshake.Done, handshake.Refused);
        (values["activeReel"], values["phase"]) = (state.Turret.ActiveReel, (int)state.Turret.Phase);
        (values["sinceCut"], values["prepareSpent"]) = (state.Turret.SinceCut, state.Turret.IsPrepareSpent ? 1 : 0);
    }

    /// <summary>A value that is missing or damaged starts afresh.</summary>
    public static LoopState Restore(IReadOnlyDictionary<string, double> values)
    {
        var (stored, state) = (new StoredValues(values), default(LoopState));
        double Total(string name) => stored.Read(name) ?? 0;
        uint Word(string name) => (uint)(stored.Read(name, 0, uint.MaxValue) ?? 0);

        ref var totals = ref state.Ledger.Totals;
        (totals.RunTime, totals.IdleTime, totals.FaultTime) = (Total("runTime"), Total("idleTime"), Total("faultTime"));
        (totals.SlipEnergy, totals.EnergySaved) = (Total("slipEnergy"), Total("energySaved"));
        (totals.TotalLength, totals.RollCount) = (Total("totalLength"), Word("rollCount"));
        (state.Handshake.Seen, state.Handshake.Levels) = (Word("commandsSeen"), Word("commandLevels"));
        (state.Handshake.Done, state.Handshake.Refused) = (Word("commandsDone"), Word("commandsRefused"));
        state.Turret = new TurretState
        {
            ActiveReel = (int)(stored.Read("activeReel", 0, 1) ?? 0),
            Phase = (TurretPhase)(stored.Read("phase", 0, (int)TurretPhase.Braking) ?? 0),
            SinceCut = Total("sinceCut"),
            IsPrepareSpent = stored.IsSet("prepareSpent"),
        };
        return state;
    }
}
