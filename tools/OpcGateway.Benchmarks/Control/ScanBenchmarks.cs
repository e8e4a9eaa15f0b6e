using BenchmarkDotNet.Attributes;
using OpcGateway.Clutches;
using OpcGateway.Clutches.Catalogue;
using OpcGateway.Clutches.Powder;
using OpcGateway.Control;

namespace OpcGateway.Benchmarks.Control;

/// <summary>
/// One scan of a winder with everything on: taper, inertia, a friction table, hysteresis, feedback, and noisy speeds that ramp.
/// It cycles through 1,000 loops, as the gateway does, so that no state stays in the fastest cache.
/// </summary>
[MemoryDiagnoser]
public class ScanBenchmarks
{
    private const int Scans = 1000, Loops = 1000;
    private const double Period = 0.01;

    private readonly LoopInputs[] inputs = new LoopInputs[Scans];
    private readonly LoopState[] states = new LoopState[Loops];
    private readonly LoopConfig config = new()
    {
        Name = "Winder1",
        Kind = StationKind.Winder,
        Device = PowderDevice.Resolve(Catalog.BuiltIn.Get("ZKB-5BN"), overrides: new DeviceOverrides { Hysteresis = 0.02 }),
        Reel = new ReelConfig { CoreDiameter = 0.09, MaxDiameter = 0.54, Inertia = 0.06, Friction = [new(0, 0.4), new(50, 0.6)] },
        Density = 1390,
        Tension = new TensionConfig { Feedback = true },
        Settings = new LoopSettings
        {
            TensionSetpoint = 180,
            TaperProfile = TaperProfile.Hyperbolic,
            TaperAmount = 0.3,
            SlipSetpoint = 30 * Si.Rpm,
            StallTension = 1,
            Thickness = 50e-6,
            Width = 0.6,
        },
    };

    [GlobalSetup]
    public void Record()
    {
        var random = new Random(1);
        double Noisy(double value) => value * (1 + (0.01 * (random.NextDouble() - 0.5)));
        var diameter = 0.3;
        for (var i = 0; i < Scans; i++)
        {
            var speed = 1.5 + (0.5 * Math.Cos(Math.Tau * i / 1000));
            diameter += 2 * 50e-6 * speed * Period / (Math.PI * diameter);
            ref var inputs = ref this.inputs[i];
            inputs.SignsOfLife = (uint)i + 1;
            inputs[Input.Run] = 1;
            inputs[Input.LineSpeed] = Noisy(speed);
            inputs[Input.ReelSpeed] = Noisy(2 * speed / diameter);
            inputs[Input.MeasuredTension] = Noisy(180 * Taper.Hyperbolic(0.3, diameter, 0.09));
        }
    }

    [Benchmark(OperationsPerInvoke = Scans * Loops)]
    public double Scan()
    {
        var (settings, sum) = (config.Settings, 0.0);
        Array.Fill(states, LoopState.Start(config));
        foreach (ref readonly var inputs in this.inputs.AsSpan())
        {
            foreach (ref var state in states.AsSpan())
            {
                TensionLoop.Scan(config, ref state, inputs, settings, Period, out var outputs);
                sum += outputs.SetCurrent;
            }
        }

        return sum;
    }
}
