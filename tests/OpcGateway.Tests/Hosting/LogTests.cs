using System.Text.Json;
using Microsoft.Extensions.Logging;
using OpcGateway.Configuration;
using OpcGateway.Hosting.Logging;

namespace OpcGateway.Tests.Hosting;

public class LogTests
{
    [Fact]
    public void A_repeating_fault_is_counted_and_hides_no_other()
    {
        var lines = Lines(new LogConfig(), log =>
        {
            for (var attempt = 0; attempt < 1000; attempt++)
            {
                log.LogWarning("{Link} is down, attempt {Attempt}", "Plc1", attempt);
            }

            log.LogWarning("{Link} is down, attempt {Attempt}", "Plc2", 0);
        });

        lines.Should().HaveCount(22);
        lines[^2].Should().EndWith("WRN Plc2 is down, attempt 0");
        lines[^1].Should().Contain("Left out 980 more lines");
    }

    [Fact]
    public void Text_from_outside_cannot_forge_a_line() =>
        Lines(new LogConfig(), log => log.LogInformation("Roll {Id}", "a\n2025-01-01 ERR b\u001b[2J"))
            .Should().ContainSingle().Which.Should().EndWith(@"INF Roll a\u000a2025-01-01 ERR b\u001b[2J");

    [Fact]
    public void Json_goes_to_standard_error_and_to_a_file()
    {
        using var folder = new TempFolder();

        var lines = Lines(
            new LogConfig { Format = LogFormat.Json, Directory = folder.Path }, log => log.LogInformation("Roll {Id}", "a\nb"));

        JsonDocument.Parse(lines.Single()).RootElement.GetProperty("Id").GetString().Should().Be("a\nb");
        File.ReadAllLines(Directory.GetFiles(folder.Path).Single()).Should().Equal(lines);
    }

    private static string[] Lines(LogConfig config, Action<ILogger> write)
    {
        using var error = new StringWriter { NewLine = "\n" };
        using (var factory = GatewayLog.Create(config, error))
        {
            write(factory.CreateLogger("Test"));
        }

        return error.ToString().Split('\n', StringSplitOptions.RemoveEmptyEntries);
    }
}
