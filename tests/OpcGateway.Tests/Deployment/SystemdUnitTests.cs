using System.Diagnostics;

namespace OpcGateway.Tests.Deployment;

public sealed class SystemdUnitTests : IDisposable
{
    // systemd-analyze wants the program to exist.
    private static readonly string Unit = File.ReadAllText(Repository.PathOf("deploy/systemd/opcgateway.service"))
        .Replace("/opt/opcgateway/", AppContext.BaseDirectory);

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Systemd_has_no_complaint() => Analyze(Unit, "verify").Should().Be((0, ""));

    [Theory]
    [InlineData("WatchdogSec", "WatchdogSecs")]
    [InlineData("strict", "strikt")]
    [InlineData("opcgateway run", "missing run")]
    public void Systemd_would_complain_of_a_mistake(string right, string wrong) =>
        Analyze(Unit.Replace(right, wrong), "verify").Complaints.Should().Contain(wrong.Split(' ')[0]);

    [Fact]
    public void The_exposure_is_at_most_2_of_10()
    {
        Analyze(Unit, "security", "--offline=true", "--threshold=20").ExitCode.Should().Be(0);
        Analyze(Unit.Replace("SystemCallFilter=", "#"), "security", "--offline=true", "--threshold=20").ExitCode.Should().NotBe(0);
    }

    /// <summary>A key or value that systemd does not know is only a warning, so the exit code alone would miss it.</summary>
    private (int ExitCode, string Complaints) Analyze(string unit, params string[] command)
    {
        var start = new ProcessStartInfo("systemd-analyze", [.. command, folder.Write("opcgateway.service", unit)])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using var process = Process.Start(start)!;
        _ = process.StandardOutput.ReadToEndAsync();
        var lines = process.StandardError.ReadToEnd().Split('\n');
        process.WaitForExit();
        return (process.ExitCode, string.Join('\n', lines.Where(line => line.Contains("opcgateway"))));
    }
}
