using System.Runtime.InteropServices;

namespace OpcGateway.Hosting;

/// <summary>Handles the signals that would end the process at once, which would leave Valid true in a PLC.</summary>
internal sealed class PosixSignals : IDisposable
{
    // The framework has no names for these. They are Linux's numbers.
    private const PosixSignal User1 = (PosixSignal)10, User2 = (PosixSignal)12;
    private const int FileTooLarge = 25;
    private const nint Ignore = 1;

    private readonly List<PosixSignalRegistration> registrations = [];
    private bool hasReceivedHangUp;

    public PosixSignals(ILogger log)
    {
        if (!OperatingSystem.IsLinux())
        {
            return;
        }

        Handle(PosixSignal.SIGHUP, () => hasReceivedHangUp = true);
        foreach (var (signal, name) in new[] { (User1, "SIGUSR1"), (User2, "SIGUSR2") })
        {
            Handle(signal, () => log.LogWarning("{Signal} is ignored. SIGHUP reloads the configuration", name));
        }
    }

    /// <summary>
    /// Ignores the signal for the rest of the process. A write past a file-size limit then fails as it does on a full disk.
    /// </summary>
    public static void IgnoreFileSizeLimit()
    {
        if (OperatingSystem.IsLinux())
        {
            _ = SetHandler(FileTooLarge, Ignore);
        }
    }

    /// <summary>Whether SIGHUP has come since the last call.</summary>
    public bool TakeHangUp() => Interlocked.Exchange(ref hasReceivedHangUp, false);

    public void Dispose() => registrations.ForEach(registration => registration.Dispose());

    [DllImport("libc", EntryPoint = "signal")]
    private static extern nint SetHandler(int signal, nint handler);

    private void Handle(PosixSignal signal, Action tell) => registrations.Add(PosixSignalRegistration.Create(signal, context =>
    {
        context.Cancel = true;
        tell();
    }));
}
