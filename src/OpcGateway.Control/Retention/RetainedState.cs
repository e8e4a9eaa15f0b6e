using System.Runtime.CompilerServices;

namespace OpcGateway.Control.Retention;

/// <summary>
/// The part of a loop's state that outlives the process, as named values in SI. Stored files hold the names: never change one.
/// </summary>
public static class RetainedState
{
    private const double Huge = StoredValues.Huge;

    private static readonly Field[] Fields =
    [
        new("powderUsed", (ref s) => ref s.Wear.Used, Max: 1),
        new("torqueLoss", (ref s) => ref s.Wear.TorqueLoss, Max: 1),
        new("runTime", (ref s) => ref s.Ledger.Totals.RunTime),
        new("idleTime", (ref s) => ref s.Ledger.Totals.IdleTime),
        new("faultTime", (ref s) => ref s.Ledger.Totals.FaultTime),
        new("torqueTime", (ref s) => ref s.Ledger.Totals.TorqueTime),
        new("heatTime", (ref s) => ref s.Ledger.Totals.HeatTime),
        new("slipEnergy", (ref s) => ref s.Ledger.Totals.SlipEnergy),
        new("energySaved", (ref s) => ref s.Ledger.Totals.EnergySaved),
        new("totalLength", (ref s) => ref s.Ledger.Totals.TotalLength),
        new("roll.length", (ref s) => ref s.Ledger.Roll.Length),
        new("roll.estimatedLength", (ref s) => ref s.Ledger.Roll.EstimatedLength),
        new("roll.duration", (ref s) => ref s.Ledger.Roll.Duration),
        new("roll.startDiameter", (ref s) => ref s.Ledger.Roll.StartDiameter),
        new("roll.endDiameter", (ref s) => ref s.Ledger.Roll.EndDiameter),
        new("roll.tensionMin", (ref s) => ref s.Ledger.Roll.TensionMin, Min: -Huge),
        new("roll.tensionMax", (ref s) => ref s.Ledger.Roll.TensionMax, Min: -Huge),
        new("roll.tensionMean", (ref s) => ref s.Ledger.Roll.TensionMean, Min: -Huge),
        new("roll.tensionVariance", (ref s) => ref s.Ledger.Roll.TensionVariance),
        new("roll.peakHeat", (ref s) => ref s.Ledger.Roll.PeakHeat),
        new("roll.peakTemperature", (ref s) => ref s.Ledger.Roll.PeakTemperature),
        new("roll.slipEnergy", (ref s) => ref s.Ledger.Roll.SlipEnergy),
        new("hysteresisBranch", (ref s) => ref s.Excitation.Branch, Max: 1),
        new("coilRise", (ref s) => ref s.Coil.Rise, Max: 100),
        new("coilCorrection", (ref s) => ref s.Coil.Correction, Min: -100, Max: 100),
        new("cellZero", (ref s) => ref s.Sensors.Cell.Zero, Min: -Huge),
    ];

    private delegate ref double Place(ref LoopState state);

    /// <param name="state">The loop's.</param>
    /// <param name="spare">Is emptied and filled.</param>
    public static Dictionary<string, double> Save(in LoopState state, Dictionary<string, double>? spare = null)
    {
        var (saved, values) = (new SavedValues(), spare ?? []);
        SaveTo(saved, in state);
        values.Clear();
        saved.ForEach(each => values.Add(each.Key, each.Value));
        return values;
    }

    public static void SaveTo(SavedValues values, in LoopState state)
    {
        values.Clear();
        foreach (var field in Fields)
        {
            values[field.Name] = field.Place(ref Unsafe.AsRef(in state));
        }

        ref readonly var roll = ref state.Diagnosis.Roll;
        values["diameter"] = state.Estimator.Diameter;
        values["diameterUncertainty"] = state.Estimator.Deviation;
        values["diameterIsGuess"] = Flag(roll.State == RollState.Unknown);
        values["diameterIsConfirmed"] = Flag(roll.IsConfirmed && !state.Sensors.Line.IsMoving);
        values["rollsAreAnnounced"] = Flag(roll.Changes.HasAnnounced);
        values["rollIsAnnounced"] = Flag(roll.Changes.IsAnnounced);
        values["reelHasTurned"] = Flag(state.Sensors.ReelHasTurned);
        (values["webSpeed"], values["unseenTime"]) = (state.Outage.Speed, state.Outage.Speed == 0 ? 0 : state.Outage.Time);
        values["reelScale"] = roll.ReelScale;
        values["thickness"] = state.Estimator.HasThickness ? state.Estimator.Thickness : 0;
        values["nominalThickness"] = state.Estimator.NominalThickness;
        values["formerCore"] = state.Core.IsPending ? state.Core.Diameter : 0;
        values["tensioned"] = Flag(state.Station.WasTensioned);
        values["pulled"] = Flag(state.Station.WasPulled);
        (values["commandsSeen"], values["commandLevels"]) = (state.Handshake.Seen, state.Handshake.Levels);
        (values["commandsDone"], values["commandsRefused"]) = (state.Handshake.Done, state.Handshake.Refused);
        values["cellSpan"] = state.Sensors.Cell.Span;
        values["surfaceTemperature"] = state.Heat.Surface;
        values["ambientTemperature"] = state.Heat.Ambient;
        values["rollCount"] = state.Ledger.Totals.RollCount;
        values["roll.alarmWord"] = state.Ledger.Roll.AlarmWord;
        RetainedModel.Save(state, values);
    }

    /// <summary>A state that carries on from saved values. One that is missing or damaged starts afresh.</summary>
    /// <param name="config">The loop as it is now.</param>
    /// <param name="values">From <see cref="Save"/>, of this release or an earlier one.</param>
    /// <param name="away">The time since then.</param>
    /// <param name="settings">Those in force, if not the file's.</param>
    /// <param name="warn">Is told of what no longer fits the loop.</param>
    public static LoopState Restore(
        LoopConfig config, IReadOnlyDictionary<string, double> values, TimeSpan away, LoopSettings? settings = null,
            Action<string>? warn = null)
    {
        var (stored, job, seconds) = (new StoredValues(values), settings ?? config.Settings, Math.Max(away.TotalSeconds, 0));
        var state = LoopState.Start(config);
        foreach (var field in Fields)
        {
            field.Place(ref state) = stored.Read(field.Name, field.Min, field.Max) ?? 0;
        }

        uint Word(string name) => (uint)(stored.Read(name, 0, uint.MaxValue) ?? 0);
        (state.Ledger.Totals.RollCount, state.Ledger.Roll.AlarmWord) = (Word("rollCount"), Word("roll.alarmWord"));
        (state.Handshake.Seen, state.Handshake.Levels, state.Handshake.Done) =
            (Word("commandsSeen"), Word("commandLevels"), Word("commandsDone"));
        state.Handshake.Refused = Word("commandsRefused");
        state.Sensors.Cell.Span = stored.Read("cellSpan", LoadCell.LeastSpan, LoadCell.MostSpan) ?? 1;
        (state.Station.WasTensioned, state.Station.WasPulled) =
            (stored.IsSet("tensioned", otherwise: true), stored.IsSet("pulled", otherwise: true));
        RestoreRoll(config, stored, seconds, ref state);
        state.Outage.Speed = stored.Read("webSpeed", -1, 1000) ?? (state.Station.WasTensioned ? -1 : 0);
        (state.Outage.Time, state.Outage.WasDown) = (seconds + (stored.Read("unseenTime") ?? 0), seconds > 0);
        if (stored.Read("surfaceTemperature", -50, 1e6) is { } surface)
        {
            var ambient = stored.Read("ambientTemperature", -50, 150) ?? config.AmbientTemperature;
            state.Heat.Start(HeatBalance.Approach(surface, ambient, seconds, config.Device), ambient, hasRun: true);
            state.Coil.Rise = HeatBalance.Approach(state.Coil.Rise, 0, seconds, config.Device);
            state.Coil.Correction = HeatBalance.Approach(state.Coil.Correction, 0, seconds, config.Device);
        }

        RetainedModel.Restore(config, job, stored, ref state);
        Refit(config, ref state, job, warn);
        return state;
    }

    /// <summary>Drops what a changed configuration has made untrue, and tells of each.</summary>
    public static void Refit(LoopConfig config, ref LoopState state, in LoopSettings settings, Action<string>? warn = null)
    {
        var rolls = config.Rolls(state.Core.Diameter > 0 ? settings with { CoreDiameter = state.Core.Diameter } : settings);
        if (state.Estimator.Diameter is var diameter && !rolls.Holds(diameter))
        {
            LoopCommands.ForgetRoll(rolls, ref state);
            warn?.Invoke($"{config.Name}: the roll's {diameter * 1000:0.#} mm does not fit a reel of {rolls.Core * 1000:0.#} to "
                + $"{rolls.Max * 1000:0.#} mm. It is taken as {state.Estimator.Diameter * 1000:0.#} mm until it has been measured.");
        }

        ref var identifier = ref state.Identification;
        var (now, tell) = (ConfigFingerprint.Of(config, settings), identifier.IsInUse || state.Torque.Feedback.Integral != 0 ? warn : null);
        if (ConfigFingerprint.Differ(now.Device, identifier.Fingerprint.Device))
        {
            // The reload itself fades from the former setpoints to the new ones.
            LoopCommands.Forget(config, ref state, settings, ModelParameter.Hysteresis);
            state.Excitation.Handover = default;
            tell?.Invoke($"{config.Name}: the identified values are dropped, because the device or its gearing has changed.");
        }
        else if (ConfigFingerprint.Differ(now.Reel, identifier.Fingerprint.Reel))
        {
            identifier.Forget(ModelParameter.Friction, ModelParameter.ReelInertia, config, settings);
            tell?.Invoke($"{config.Name}: the identified friction and reel inertia give way to the edited ones.");
        }

        identifier.Fingerprint = identifier.Fingerprint with { Device = now.Device, Reel = now.Reel };
    }

    private static void RestoreRoll(LoopConfig config, StoredValues stored, double away, ref LoopState state)
    {
        ref var roll = ref state.Diagnosis.Roll;
        (roll.Changes.HasAnnounced, state.Sensors.ReelHasTurned) = (stored.IsSet("rollsAreAnnounced"), stored.IsSet("reelHasTurned"));
        if (stored.Read("diameter", 0.001, 20) is { } diameter && !config.Kind.IsFeedRoll())
        {
            if (stored.Read("thickness", 1e-7, 0.05) is { } thickness && stored.Read("nominalThickness", 0, 0.05) is { } nominal)
            {
                state.Estimator.SetThickness(nominal, thickness);
            }

            var deviation = Math.Max(stored.Read("diameterUncertainty", 0, config.Reel.MaxDiameter) ?? 0, 0.005 * diameter);
            state.Estimator.Load(diameter, deviation);
            state.Core.Diameter = stored.Read("formerCore", 0, config.Reel.MaxDiameter) ?? 0;
            roll.Begin(stored.IsSet("diameterIsGuess") ? RollState.Unknown : RollState.Declared, isStated: false);
            roll.IsConfirmed = stored.IsSet("diameterIsConfirmed", otherwise: deviation < 0.1 * diameter);
            roll.ReelError = (stored.Read("reelScale", 0.01, 100) ?? 1) - 1;
            (roll.Changes.IsAnnounced, roll.Changes.OffTime) = (stored.IsSet("rollIsAnnounced"), away);
        }
    }

    private static double Flag(bool isSet) => isSet ? 1 : 0;

    private sealed record Field(string Name, Place Place, double Min = 0, double Max = Huge);
}
