using OpcGateway.Clutches.OnOff;
using OpcGateway.Clutches.Tension;
using static OpcGateway.Clutches.Tests.Examples;

namespace OpcGateway.Clutches.Tests;

public class SinfoniaAndElectroidExampleTests
{
    private const double PoundForce = 4.4482216, Foot = 304.8;

    [Fact]
    public void Sinfonia_continuous_slip() =>
        new SlipDuty { Torque = 35, Speed = 65 * Si.Rpm }.Check(Model("POB-10")).Shows("heat 234").Passes();

    [Fact]
    public void Sinfonia_unwinding_passes_at_full_speed_and_runs_below_the_printed_allowance_at_low_speed()
    {
        var duty = Duty(Application.Unwinder, (140, 140), (150, 900), (85, 160));

        duty.On("POB-20").Shows("torqueMax 63, torqueMin 10.5, speedMin 30.1, speedMax 339.5, heatMax 367").FitsBut("heat");
        (duty with { LineSpeedMin = duty.LineSpeedMax }).On("POB-20").Shows("speedMin 56.6").Passes();
    }

    [Fact]
    public void Sinfonia_winding() => Duty(Application.FixedSpeedWinder, (120, 120), (150, 650), (30, 30)).On("POC-20")
        .Shows("torqueMin 9, torqueMax 39, speedMax 64, speedMin 14.7, inputSpeedMax 94, heatMax 317").Passes();

    [Fact]
    public void Sinfonia_torque_limiter() =>
        new SlipDuty { Torque = 1.1, Speed = 1800 * Si.Rpm, SlipTime = 1, CycleTime = 10 }.Check(Model("POC-0.6A"))
        .Shows("heat 204, equivalentHeat 64.5").Passes();

    // Electroid prints no ratings, so its choices fit and stay unverified. 2 lbf·ft is 2.71 N·m.
    [Fact]
    public void Electroid_unwind() => Electroid(Application.Unwinder, 2 * Foot).On("TS-BEC-42B")
        .Shows("torqueMax 2.71, speedMin 23.88, heatMax 6.8").FitsBut("torqueMax", "torqueMin", "speedMax", "heat");

    [Fact]
    public void Electroid_wind() => (Electroid(Application.FixedSpeedWinder, 2 * Foot / 3) with { Slip = 0 }).On("TS-BEC-42C")
        .Shows("torqueMax 2.71, inputSpeedMax 72, speedMin 24, heatMax 14").FitsBut("torqueMax", "torqueMin", "speedMax", "heat");

    private static TensionDuty Electroid(Application application, double core) =>
        Duty(application, (2 * PoundForce, 2 * PoundForce), (core, 2 * Foot), (0.150 * Foot, 0.150 * Foot));
}
