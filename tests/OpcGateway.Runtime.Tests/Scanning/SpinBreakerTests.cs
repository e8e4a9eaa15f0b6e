using System.Globalization;
using System.Runtime.InteropServices;
using OpcGateway.Runtime.Timing;

namespace OpcGateway.Runtime.Tests.Scanning;

public sealed class SpinBreakerTests
{
    [LinuxFact]
    public void A_thread_that_spins_outside_managed_code_keeps_giving_up_its_core()
    {
        var spinLock = GC.AllocateArray<int>(1, pinned: true);
        (Create(spinLock, 0), Lock(spinLock)).Should().Be((0, 0));
        var status = "";
        var spinner = new Thread(() =>
        {
            using var breaker = SpinBreaker.Start();
            Volatile.Write(ref status, $"/proc/{new DirectoryInfo("/proc/thread-self").LinkTarget}/status");
            _ = Lock(spinLock);
        });
        spinner.Start();
        try
        {
            SpinWait.SpinUntil(() => Volatile.Read(ref status).Length > 0);
            var before = Sleeps(status);

            SpinWait.SpinUntil(() => Sleeps(status) > before + 50, TimeSpan.FromSeconds(30)).Should().BeTrue();
        }
        finally
        {
            _ = Unlock(spinLock);
            spinner.Join();
        }
    }

    private static int Sleeps(string status) => int.Parse(
        File.ReadLines(status).Single(line => line.StartsWith("voluntary_", StringComparison.Ordinal)).Split('\t')[1],
        CultureInfo.InvariantCulture);

    [DllImport("libpthread.so.0", EntryPoint = "pthread_spin_init")]
    private static extern int Create([In, Out] int[] spinLock, int shared);

    [DllImport("libpthread.so.0", EntryPoint = "pthread_spin_lock")]
    private static extern int Lock([In, Out] int[] spinLock);

    [DllImport("libpthread.so.0", EntryPoint = "pthread_spin_unlock")]
    private static extern int Unlock([In, Out] int[] spinLock);

    private sealed class LinuxFactAttribute : FactAttribute
    {
        public LinuxFactAttribute() => Skip = OperatingSystem.IsLinux() ? null : "Only Linux gives real-time priority.";
    }
}
