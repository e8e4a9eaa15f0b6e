using System.Diagnostics;
using System.IO.Ports;
using OpcGateway.Links.ModbusRtu;

namespace OpcGateway.Links.Tests.ModbusRtu;

/// <summary>The adapter is a pseudo-terminal of socat's.</summary>
public sealed class SerialLineTests : IDisposable
{
    private static readonly TimeSpan AnswerTimeout = TimeSpan.FromSeconds(30);
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("opcgateway-serial-");
    private Process? adapter;

    private string Port => Path.Combine(folder.FullName, "tty");

    [Fact]
    public async Task An_adapter_that_is_pulled_out_just_before_a_request_works_again_once_it_is_back()
    {
        PlugIn();
        var line = new SerialLine(Port);
        line.Join(new(9600, Parity.None, 1));
        line.AwaitSilence(0.05, CancellationToken.None);
        PullOut();
        PlugIn();

        await FluentActions.Awaiting(() => Task.Run(() => line.Send([1])).WaitAsync(AnswerTimeout)).Should().ThrowAsync<IOException>();

        line.Send([2]);
        (await adapter!.StandardOutput.BaseStream.ReadAtLeastAsync(new byte[1], 1).AsTask().WaitAsync(AnswerTimeout)).Should().Be(1);
        line.Dispose();
    }

    public void Dispose()
    {
        PullOut();
        folder.Delete(recursive: true);
    }

    private void PlugIn()
    {
        adapter = Process.Start(
            new ProcessStartInfo("socat", [$"pty,raw,echo=0,link={Port}", "stdio"])
            {
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
            });
        SpinWait.SpinUntil(() => File.Exists(Port), AnswerTimeout).Should().BeTrue();
    }

    private void PullOut()
    {
        adapter!.Kill();
        adapter.WaitForExit();
        adapter.Dispose();
        File.Delete(Port);
    }
}
