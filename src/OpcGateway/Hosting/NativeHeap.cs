using System.Runtime.InteropServices;

namespace OpcGateway.Hosting;

/// <summary>
/// Limits the memory that glibc's allocator retains. It creates up to eight arenas per core, and each stays at the peak size that SQLite,
/// OpenSSL or the compiler ever used. Every client has a thread, so the process would grow for hours although nothing leaks.
/// </summary>
internal sealed class NativeHeap : BackgroundService
{
    private const int TrimThreshold = -1, MostArenas = -8;

    private static readonly TimeSpan TrimPeriod = TimeSpan.FromSeconds(10);
    private static readonly bool IsGlibc = OperatingSystem.IsLinux()
        && NativeLibrary.TryGetExport(NativeLibrary.GetMainProgramHandle(), "malloc_trim", out _);

    /// <summary>Call it before threads are started, because existing arenas stay in use.</summary>
    public static void Limit()
    {
        if (IsGlibc)
        {
            _ = SetOption(MostArenas, 1);

            // This is the default, but once it is set, freeing a large block no longer raises it.
            _ = SetOption(TrimThreshold, 128 * 1024);
        }
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var timer = new PeriodicTimer(TrimPeriod);
        while (IsGlibc && await timer.WaitForNextTickAsync(stoppingToken))
        {
            _ = Trim(0);
        }
    }

    [DllImport("libc", EntryPoint = "mallopt")]
    private static extern int SetOption(int option, int value);

    [DllImport("libc", EntryPoint = "malloc_trim")]
    private static extern int Trim(nuint spare);
}
