using OpcGateway.Control;
using OpcGateway.Control.Alarms;
using OpcGateway.Control.Diagnosis;
using OpcGateway.Simulation;
using OpcGateway.Trials;
using OpcGateway.Trials.Faults;

namespace OpcGateway.Tests.Simulating;

/// <summary>What a technician can switch, on a winder with a load cell whose clutch gives 20 % less than its curve says.</summary>
public class ControlModeTests
{
    [Theory]
    [InlineData(ControlMode.Auto, 1, true)]
    [InlineData(ControlMode.Basic, 1, true)]
    [InlineData(ControlMode.OpenLoop, 0.8, false)]
    public void Only_OpenLoop_leaves_the_error_of_the_curve(ControlMode mode, double share, bool isActive)
    {
        var scenario = Running(mode);

        Share(scenario).Should().BeApproximately(share, 0.02);
        scenario.Loop.Outputs.StatusWord.HasFlag(LoopStatus.FeedbackActive).Should().Be(isActive);
    }

    [Fact]
    public void Basic_uses_nothing_identified_and_rejects_no_sensor()
    {
        var scenario = Running(ControlMode.Auto);
        scenario.Loop.Outputs.Diagnostics.CurveFactor.Should().BeApproximately(1 / 0.8, 0.05);

        scenario.Loop.Settings.ControlMode = ControlMode.Basic;
        scenario.For(15).Distort(Input.MeasuredTension, SensorFaults.Frozen()).For(15);

        var why = scenario.Loop.Outputs.Diagnostics;
        (why.CurveFactor, why.Sensors[(int)Input.MeasuredTension]).Should().Be((1, SensorState.Good));
        scenario.Raised.Should().NotContainKey(Alarm.SensorFault);
    }

    [Theory]
    [InlineData(ControlMode.Auto, ControlMode.Basic)]
    [InlineData(ControlMode.Basic, ControlMode.Auto)]
    [InlineData(ControlMode.Auto, ControlMode.OpenLoop)]
    public void A_change_of_mode_moves_the_tension_by_under_5_percent(ControlMode from, ControlMode to)
    {
        var scenario = Running(ControlMode.Auto);
        scenario.Loop.Settings.ControlMode = from;

        scenario.For(20).Strike().Loop.Settings.ControlMode = to;

        scenario.For(10).Peak.Should().BeLessThan(1.05);
        scenario.Least.Should().BeGreaterThan(0.95);
    }

    [Fact]
    public void Response_scales_the_speed_of_the_feedback()
    {
        static double TimeToHalve(double response)
        {
            var scenario = Running(ControlMode.Basic);
            (scenario.Loop.Settings.Response, scenario.Plant.TorqueShare) = (response, 1.1);
            var (start, trim) = (scenario.Line.Rig.Time, 1 + scenario.Loop.Outputs.Diagnostics.FeedbackTrim);
            while (1 + scenario.Loop.Outputs.Diagnostics.FeedbackTrim > trim / 1.05 && scenario.Line.Rig.Time < start + 60)
            {
                scenario.For(0.01);
            }

            return scenario.Line.Rig.Time - start;
        }

        TimeToHalve(0.25).Should().BeInRange(2 * TimeToHalve(1), 5 * TimeToHalve(1));
    }

    [Fact]
    public void A_much_lower_setpoint_raises_no_TensionLimit()
    {
        var scenario = Running(ControlMode.Auto).Strike();

        scenario.Loop.Settings.TensionSetpoint *= 0.4;

        scenario.For(10).Raised.Should().NotContainKey(Alarm.TensionLimit);
        Share(scenario).Should().BeApproximately(1, 0.03);
    }

    [Fact]
    public void FeedbackActive_falls_when_the_configuration_turns_feedback_off()
    {
        var loop = Running(ControlMode.Auto).Loop;

        loop.Sense();
        TensionLoop.Scan(Machines.Named("Winder150"), ref loop.State, loop.Inputs, loop.Settings, 0.01, out var outputs);

        outputs.StatusWord.Should().NotHaveFlag(LoopStatus.FeedbackActive);
    }

    private static double Share(FaultScenario scenario) => scenario.Plant.Tension / scenario.Target;

    private static FaultScenario Running(ControlMode mode)
    {
        var trial = Machines.Trial(120, 6) with { Mismatch = Mismatch.Measured with { Torque = -0.2 } };
        var scenario = Machines.FaultScenario(Machines.Named("Winder150", feedback: true), trial);
        scenario.Loop.Settings.ControlMode = mode;
        return FaultCatalog.Running(scenario);
    }
}
