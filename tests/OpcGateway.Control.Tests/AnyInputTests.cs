using System.Runtime.CompilerServices;
using CsCheck;
using OpcGateway.Clutches;
using OpcGateway.Control.Signals;

namespace OpcGateway.Control.Tests;

public class AnyInputTests
{
    private static readonly double[] Nasty =
        [double.NaN, double.PositiveInfinity, double.NegativeInfinity, 0, -0.0, double.Epsilon, 1e-300, -1, 1e300];

    private static readonly Gen<double> Steps = Gen.Frequency(
        (8, Gen.Const(0.01)), (2, Gen.Double[0, 1]), (1, Gen.Double[-10, 1e6]), (1, OneOf(Nasty)));

    private static readonly Gen<(Signal Signal, double Value)> Writes =
        from signal in OneOf<Signal>(
            [.. LoopSignals.Inputs, .. LoopSignals.Settings, LoopSignals.Of(Input.LineSpeed), LoopSignals.Of(Input.ReelSpeed)])
        from value in Gen.Frequency(
            (4, Gen.Int[0, 500].Select(whole => (double)whole % (signal.Max + 1))),
            (2, Gen.Double[signal.Min, signal.Max]),
            (1, OneOf(signal.Min, signal.Max)),
            (1, OneOf(Nasty)))
        select (signal, value);

    private static readonly Gen<LoopConfig> Configs =
        from kind in Gen.Enum<StationKind>()
        from source in Gen.Enum<DiameterSource>()
        from mode in Gen.Enum<DriveMode>()
        from feedback in Gen.Int[0, 3]
        select Bench.Winder with
        {
            Kind = kind,
            Device = Bench.Device("ZKB-5BN", hysteresis: 0.02),
            Bias = kind.IsFeedRoll() ? new BiasConfig(Bench.Device("ZKB-5BN"), 50) : null,
            DiameterSource = source,
            Density = 1390,
            Drive = new DriveConfig { Mode = mode, InputSpeed = 440 * Si.Rpm, TorqueFeedback = feedback == 2 },
            Reel = Bench.Winder.Reel with { MaxDiameter = kind.IsFeedRoll() ? 0.09 : 0.54, Inertia = 0.06, Friction = [new(0, 0.5)] },
            Tension = new TensionConfig { Feedback = feedback == 1 },
            DancerStorage = feedback == 3 && !kind.IsFeedRoll() ? 0.8 : 0,
        };

    [Fact]
    public void Outputs_stay_finite_and_inside_the_ratings_and_the_loop_recovers()
    {
        var histories = Gen.Select(Configs, Gen.Select(Writes.Array[0, 3], Steps, Gen.Int[1, 8]).Array[1, 60]);
        var random = PCG.Parse("0000000000aa");
        for (var i = 0; i < 2000; i++)
        {
            var (config, history) = histories.Generate(random, null, out _);
            var bench = new Bench(config).At(100, 200);
            foreach (var (writes, dt, scans) in history)
            {
                Array.ForEach(writes, write => Apply(bench, write.Signal, write.Value));
                for (var scan = 0; scan < scans; scan++)
                {
                    if (!IsSound(bench.Scan(dt)))
                    {
                        var values = LoopSignals.All.Select(one => $"{one} {one.Get(bench.Inputs, bench.Settings, bench.Outputs)}");
                        Assert.Fail($"History {i} on a {config.Kind} gives {string.Join(", ", values)}");
                    }
                }
            }

            if (config is { Kind: StationKind.Winder or StationKind.Unwinder, DiameterSource: DiameterSource.SpeedRatio })
            {
                (bench.Inputs, bench.Settings) = (default, config.Settings);
                bench.At(0, 300).Write(Input.Run, 0).For(3).NewRoll(config.Kind.Pulls() ? 320 : 0).For(5, t => bench.At(24 * t, 300));
                bench.For(15)["Diameter"].Should().BeApproximately(300, 3, $"history {i} is over");
            }
        }
    }

    [Fact]
    public void A_scan_allocates_nothing_and_its_state_holds_no_reference()
    {
        var bench = new Bench(Bench.Winder with { Tension = new TensionConfig { Feedback = true } }).At(120, 300)
            .Write(Input.MeasuredTension, 170).For(1);

        // The first alarm of a process builds the static table of alarms.
        bench.For(1, alive: false);
        var before = GC.GetAllocatedBytesForCurrentThread();
        bench.For(10).For(1, alive: false);

        (GC.GetAllocatedBytesForCurrentThread() - before).Should().Be(0);
        RuntimeHelpers.IsReferenceOrContainsReferences<(LoopState, LoopInputs, LoopSettings, LoopOutputs)>().Should().BeFalse();
    }

    [Fact]
    public void A_written_value_reads_back_exactly()
    {
        var (inputs, settings) = (default(LoopInputs), default(LoopSettings));
        foreach (var value in Enumerable.Range(0, 1000).Select(i => i / 10.0))
        {
            LoopSignals.Of(Input.ReelSpeed).Set(ref inputs, value);
            LoopSignals.Settings[1].Set(ref settings, value);

            (LoopSignals.Of(Input.ReelSpeed).Get(inputs), LoopSignals.Settings[1].Get(settings)).Should().Be((value, value));
        }

        LoopSignals.Inputs.Select(signal => signal.Id).Should().Equal(Enum.GetValues<Input>()[..LoopSignals.Inputs.Count]);
    }

    private static Gen<T> OneOf<T>(params T[] values) => Gen.Int[0, values.Length - 1].Select(index => values[index]);

    private static void Apply(Bench bench, Signal signal, double value)
    {
        if (signal is InputSignal input)
        {
            bench.Write(input.Id, value);
        }
        else if (signal.Accepts(value))
        {
            bench.Set(signal.Name, value);
        }
    }

    private static bool IsSound(Bench bench)
    {
        var (config, outputs) = (bench.Config, bench.Outputs);
        return LoopSignals.All.All(signal => double.IsFinite(signal.Get(bench.Inputs, bench.Settings, outputs)))
            && outputs.SetCurrent is >= 0 and <= 2.5
            && outputs.SetBiasCurrent is >= 0 and <= 2.5
            && outputs.SetTorque is >= 0 and <= 50
            && outputs.InverterSpeed >= 0 && outputs.InverterSpeed <= config.Device.MaxSpeed
            && outputs.Diameter > 0 && outputs.Diameter <= config.Reel.MaxDiameter;
    }
}
