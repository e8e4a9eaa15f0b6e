using System.Numerics;
using System.Runtime.CompilerServices;
using OpcGateway.Control;
using OpcGateway.Control.Signals;

namespace OpcGateway.Runtime.Recording;

/// <summary>
/// Turns one scan into a frame of a <see cref="ScanRingBuffer"/>. It runs in every scan of every loop, so it reads the fields
/// themselves and not the signals' declarations. A test holds the two together.
/// </summary>
/// <param name="codes">Those of the last frame. They become those of this one.</param>
/// <param name="changes">Room for each channel's change.</param>
internal ref struct FrameEncoder(Span<long> codes, Span<long> changes)
{
    /// <summary>In the order of the values in <see cref="SetOutputs"/>.</summary>
    private static readonly Channel[] Reals =
    [
        .. RecordedChannel.All.Where(channel => channel.Signal is OutputSignal { Type: SignalType.Double }).Select(channel => new Channel(
            channel.Name,
            channel.Signal!.Group == SignalGroup.Outputs ? 0 : channel.Name.EndsWith("Residual", StringComparison.Ordinal) ? 200 : 1000)),
    ];

    private static readonly InputChannel[] Inputs = [.. LoopSignals.Inputs.Select(input => new InputChannel(input))];
    private static readonly InputChannel[] Sensors = Array.FindAll(Inputs, input => input.StatePlace >= 0);

    private static readonly int Life = PlaceOf(RecordedChannel.Life), Elapsed = PlaceOf(RecordedChannel.Elapsed);
    private static readonly int State = PlaceOf("Outputs.State"), Valid = PlaceOf("Outputs.Valid");
    private static readonly int AlarmWord = PlaceOf("Outputs.AlarmWord");
    private static readonly int RollState = PlaceOf("Diagnostics.RollState"), FirstSetting = PlaceOf(LoopSignals.Settings[0].Path);
    private static readonly int Flags = PlaceOf(RecordedChannel.Flags), Predrive = PlaceOf(RecordedChannel.Predrive);
    private static readonly int CutTension = PlaceOf(RecordedChannel.CutTension), DriveSpeed = PlaceOf(RecordedChannel.DriveSpeed);
    private static readonly int DriveSlope = PlaceOf(RecordedChannel.DriveSlope);

    private readonly Span<long> codes = codes, changes = changes;

    // The mask of the channels that have changed.
    private ulong low, high;

    public readonly bool HasChanges => (low | high) != 0;

    public void SetOutputs(in LoopOutputs outputs, double seconds)
    {
        ref readonly var why = ref outputs.Diagnostics;
        ReadOnlySpan<double> values =
        [
            outputs.SetTorque, outputs.SetCurrent, outputs.SetCurrentPercent, outputs.InverterSpeed, outputs.InverterFrequency,
            outputs.SetBiasCurrent, outputs.SetVoltage, outputs.TargetTension, outputs.Diameter, outputs.Slip, outputs.HeatDissipation,
            why.FeedbackTrim, why.FrictionTorque, why.InertiaTorque, why.CurveFactor, why.TorqueDiameter,
            why.RatioResidual, why.SensorResidual, why.TensionResidual,
        ];
        var isWaiting = outputs.Quality == SetpointQuality.Waiting;
        for (var i = 0; i < values.Length; i++)
        {
            var channel = Reals[i];
            var value = channel.Steps > 0 ? Math.Round(values[i] * channel.Steps) : values[i];
            Set(channel.Place, isWaiting && channel.IsSetpoint ? RecordedChannel.None : RecordedChannel.OutputCode(value * channel.Scale));
        }

        foreach (var sensor in Sensors)
        {
            SetCount(sensor.StatePlace, (int)why.Sensors[(int)sensor.Id]);
        }

        SetCount(State, (int)outputs.State);
        SetCount(Valid, outputs.Valid ? 1 : 0);
        SetCount(AlarmWord, outputs.AlarmWord);
        SetCount(RollState, (int)why.RollState);
        SetCount(Elapsed, (long)Math.Round(Math.Min(seconds, 3600) * 1e6));
    }

    public void SetInputs(in LoopInputs inputs, bool showsLife)
    {
        Set(Life, (codes[Life] + (showsLife ? 1 : 0)) & uint.MaxValue);
        foreach (var channel in Inputs)
        {
            var id = channel.Id;
            Set(channel.Place, !inputs.IsGood(id) ? inputs.IsBad(id) ? RecordedChannel.Bad : RecordedChannel.None
                : channel.IsFloat ? RecordedChannel.FloatCode(inputs[id] * channel.Scale)
                : RecordedChannel.First + (long)inputs[id]);
        }
    }

    /// <summary>One that is zero has no code, so that a loop in no line spends no bytes on them.</summary>
    public void SetIndirect(in IndirectInputs inputs)
    {
        Set(Flags, inputs.Flags == 0 ? RecordedChannel.None : RecordedChannel.First + inputs.Flags);
        SetUnlessZero(Predrive, inputs.Predrive);
        SetUnlessZero(CutTension, inputs.CutTension);
        SetUnlessZero(DriveSpeed, inputs.SharedDrive.AtStandstill);
        SetUnlessZero(DriveSlope, inputs.SharedDrive.PerLineSpeed);
    }

    /// <summary>Call it only when one has changed.</summary>
    public void SetSettings(in LoopSettings settings)
    {
        for (var i = 0; i < LoopSignals.Settings.Count; i++)
        {
            var (signal, value) = (LoopSignals.Settings[i], LoopSignals.Settings[i].Get(in settings));
            var isFloat = signal.Type == SignalType.Double;
            Set(FirstSetting + i, isFloat ? RecordedChannel.FloatCode(value) : RecordedChannel.First + (long)value);
        }
    }

    /// <summary>For the first frame of a block, which counts from zero.</summary>
    public void IncludeAll()
    {
        (low, high) = (0, 0);
        for (var place = 0; place < codes.Length; place++)
        {
            var code = codes[place];
            codes[place] = 0;
            Set(place, code);
        }
    }

    /// <returns>The frame's length.</returns>
    public readonly int Write(Span<byte> frame, long scans)
    {
        var length = Put(frame, 0, (ulong)scans);
        var (rest, upper) = (low, high);
        for (; upper != 0; (rest, upper) = ((rest >> 7) | (upper << 57), upper >> 7))
        {
            frame[length++] = (byte)(rest | 0x80);
        }

        length = Put(frame, length, rest);
        return PutChanges(frame, PutChanges(frame, length, low, first: 0), high, first: 64);
    }

    private static int PlaceOf(string name) => Array.FindIndex(RecordedChannel.All, channel => channel.Name == name);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Put(Span<byte> frame, int length, ulong number)
    {
        for (; number >= 0x80; number >>= 7)
        {
            frame[length++] = (byte)(number | 0x80);
        }

        frame[length] = (byte)number;
        return length + 1;
    }

    private readonly int PutChanges(Span<byte> frame, int length, ulong mask, int first)
    {
        for (; mask != 0; mask &= mask - 1)
        {
            var change = changes[first + BitOperations.TrailingZeroCount(mask)];
            length = Put(frame, length, (ulong)((change << 1) ^ (change >> 63)));
        }

        return length;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SetCount(int place, long count) => Set(place, RecordedChannel.First + count);

    private void SetUnlessZero(int place, double value) => Set(place, value == 0 ? RecordedChannel.None : RecordedChannel.FloatCode(value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Set(int place, long code)
    {
        if (code != codes[place])
        {
            (changes[place], codes[place]) = (code - codes[place], code);
            (place < 64 ? ref low : ref high) |= 1UL << place;
        }
    }

    /// <param name="steps">The value is rounded to this many steps per SI unit, unless that is zero.</param>
    private class Channel(string path, int steps)
    {
        public readonly int Place = PlaceOf(path), Steps = steps;
        public readonly bool IsFloat = LoopSignals.Find(path)!.Type == SignalType.Double, IsSetpoint = LoopSignals.Find(path)!.IsSetpoint;

        /// <summary>From SI, or from those steps, to the signal's unit.</summary>
        public readonly double Scale = LoopSignals.Find(path)!.Unit.PerSi / Math.Max(steps, 1);
    }

    private sealed class InputChannel(InputSignal input) : Channel(input.Path, steps: 0)
    {
        public readonly Input Id = input.Id;
        public readonly int StatePlace = PlaceOf($"Diagnostics.{input.Name}State");
    }
}
