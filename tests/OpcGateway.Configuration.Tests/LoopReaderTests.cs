using OpcGateway.Clutches;
using OpcGateway.Control;
using OpcGateway.Files;

namespace OpcGateway.Configuration.Tests;

public class LoopReaderTests
{
    private static readonly Dictionary<string, string> Minimal = new()
    {
        ["name"] = "Winder1",
        ["kind"] = "winder",
        ["device"] = "{ model: zkb-5bn }",
        ["reel"] = "{ coreDiameter: 90, maxDiameter: 540 }",
        ["tension"] = "{ setpoint: 180 }",
    };

    [Fact]
    public void The_required_keys_are_enough()
    {
        var loop = Read();

        loop.Settings.Should().Be(
            new LoopSettings { TensionSetpoint = 180, SlipSetpoint = loop.Settings.SlipSetpoint, StallTension = 1, CoreDiameter = 0.09 }
                with
            { Response = 1 });
        (loop.Settings.SlipSetpoint / Si.Rpm).Should().BeApproximately(30, 1e-9);
        (loop.Device.Model.Name, loop.Drive.Mode, loop.DiameterSource, loop.InputTimeout).Should()
            .Be(("ZKB-5BN", DriveMode.ConstantSlip, DiameterSource.SpeedRatio, 0.5));
    }

    [Fact]
    public void Quantities_arrive_in_SI()
    {
        var loop = Read(
            "reel: { coreDiameter: 3.5 in, maxDiameter: 0.54 m, frictionTorque: [[0, 0.5], [300, 1 lbf·ft]] }",
            "material: { thickness: 2 mil, width: 600, density: 1.39 g/cm³ }",
            "tension: { setpoint: 40 lbf, stall: 50, taper: { profile: table, table: [[90, 100], [540, 60 %]] } }");

        double[] read =
        [
            loop.Reel.CoreDiameter, loop.Reel.MaxDiameter, loop.Reel.Friction[1].X, loop.Reel.Friction[1].Y, loop.Settings.Thickness,
            loop.Density,
            loop.Settings.TensionSetpoint, loop.Settings.StallTension, loop.Tension.TaperTable[1].Y,
        ];
        read.Should().Equal([0.0889, 0.54, 10 * Math.PI, 1.3558, 50.8e-6, 1390, 177.93, 0.5, 0.6], (actual, expected) =>
            Math.Abs((actual / expected) - 1) < 1e-4);
    }

    [Theory]
    [InlineData("title: \"two\\nlines\"", "must be one line of at most 100 characters")]
    [InlineData("name: a.b", "name: 'a.b' must be")]
    [InlineData("device: { model: ZKB-5BM }", "ZKB-5BN")]
    [InlineData("device: { model: ZKB-5XN }", "needs a clutch")]
    [InlineData("device: { model: ZKB-5BN, torqueCurve: [[0, 5], [1, 2]] }", "device.torqueCurve: must not lose torque")]
    [InlineData("device: { model: ZKB-5BN, torqueCurve: [[0, 1], [0,5, 9]] }", "torqueCurve[1]: a point is two numbers")]
    [InlineData("drive: { mode: fixedSpeed }", "drive.inputSpeed: this is required")]
    [InlineData("reel: { coreDiameter: 540, maxDiameter: 90 }", "must be above coreDiameter")]
    [InlineData("material: { density: 1.39 }", "material.density")]
    [InlineData("diameter: { source: thickness }", "needs a material.thickness")]
    [InlineData("tension: { setpoint: 0 }", "must be above 0 N")]
    [InlineData("tension: { setpoint: 180, taper: { amount: 30 } }", "say which taper")]
    [InlineData("tension: { setpoint: 180, taper: { profile: table } }", "taper.table: this is required")]
    [InlineData("bias: { force: 50 }", "only an infeed or outfeed")]
    [InlineData("kind: infeed", "a feed roll has one diameter")]
    public void A_mistake_is_named_once(string line, string cause) =>
        FluentActions.Invoking(() => Read(line)).Should().Throw<InputException>().Which.Causes.Should().ContainSingle().Which.Should()
            .Contain(cause);

    private static LoopConfig Read(params string[] lines)
    {
        var kept = Minimal.Select(entry => $"{entry.Key}: {entry.Value}")
            .Where(entry => !lines.Any(line => line.Split(':')[0] == entry.Split(':')[0]));
        return ConfigReader.Read(YamlFile.Parse($"loops:\n  - {string.Join("\n    ", kept.Concat(lines))}\n", "gateway.yaml")).Loops[0];
    }
}
