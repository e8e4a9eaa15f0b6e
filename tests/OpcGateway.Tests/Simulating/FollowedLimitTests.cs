using OpcGateway.Clutches;

namespace OpcGateway.Tests.Simulating;

/// <summary>A PLC that wants a higher speed than its devices can bear, and follows MaxLineSpeed over a whole roll.</summary>
public class FollowedLimitTests
{
    private const string Roll = "reel: { coreDiameter: 90, maxDiameter: 400, inertia: 0.03 }, "
        + "material: { thickness: 500, width: 300, density: 600 }, tension: { setpoint: 180 }";

    private const string Feed = "reel: { coreDiameter: 160, inertia: 0.03 }, tension: { setpoint: 180 }";

    [Theory]
    [InlineData($"kind: unwinder, device: {{ model: ZKB-5XN }}, {Roll}", 200)]
    [InlineData($"kind: reverseUnwinder, device: {{ model: ZKB-5BN }}, {Roll}", 200)]
    [InlineData($"kind: winder, device: {{ model: ZKB-5BN }}, drive: {{ maxSpeed: 200 }}, {Roll}", 200)]
    [InlineData($"kind: winder, device: {{ model: ZKB-5BN }}, drive: {{ mode: fixedSpeed, inputSpeed: 150 }}, {Roll}", 200)]
    [InlineData($"kind: infeed, device: {{ model: ZKB-5XN }}, {Feed}", 200)]
    [InlineData($"kind: outfeed, device: {{ model: ZKB-5BN }}, drive: {{ maxSpeed: 200 }}, {Feed}", 200)]
    public void One_station(string loop, double speed) =>
        Follow($"lines: [{{ name: L, loops: [A] }}]\nloops: [{{ name: A, {loop} }}]", speed, firstDiameter: null);

    [Fact]
    public void A_half_full_roll_beside_an_empty_core_on_one_drive() => Follow(
        $$"""
        lines: [{ name: L, loops: [A, B], drives: [{ name: D, loops: [A, B] }] }]
        loops:
          - { name: A, kind: winder, device: { model: ZKB-5BN }, {{Roll}} }
          - { name: B, kind: winder, device: { model: ZKB-5BN }, {{Roll}} }
        """,
        120, firstDiameter: 0.28);

    private static void Follow(string yaml, double speed, double? firstDiameter)
    {
        var trial = SimulatedLines.Of(yaml, speed, followsMaxLineSpeed: true);
        var (line, plant, device) = (trial.Rig.Line, trial.Rig.Plants[0], trial.Line.Config.Loops[0].Device);
        trial.LoadRoll(0, firstDiameter ?? plant.FirstDiameter);
        var (worstLoad, slowest, travel, first, last) = (0.0, double.MaxValue, 0.0, 0.0, 0.0);
        HashSet<string> alarms = [];

        trial.For(1500, () =>
        {
            if (line.CruiseTime > 2)
            {
                var fan = plant.Machine.Unit.IsDriven ? trial.Loop(0).Outputs.InverterSpeed : plant.ReelSpeed;
                worstLoad = Math.Max(worstLoad, plant.Heat / device.Allowance(fan));
                (first, travel) = first == 0 ? (line.Speed, 0) : (first, travel + Math.Abs(line.Speed - last));
                (last, slowest) = (line.Speed, Math.Min(slowest, line.Speed));
                alarms.UnionWith(trial.Alarms());
            }
        });

        line.IsFinished.Should().BeTrue();
        (slowest / Si.MetrePerMinute).Should().BeInRange(10, 0.9 * speed, "the limit must have held the line back");
        worstLoad.Should().BeLessThan(1);
        alarms.Should().BeSubsetOf(["RollEnd"]);

        // A speed that only rises or only falls travels no further than from its first value to its last.
        (travel - Math.Abs(last - first)).Should().BeLessThan(0.05 * last);
    }
}
