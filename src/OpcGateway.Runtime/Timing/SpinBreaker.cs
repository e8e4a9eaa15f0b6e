using System.Runtime.InteropServices;

namespace OpcGateway.Runtime.Timing;

/// <summary>
/// Makes a thread on Linux sleep for about 60 µs after each 2 ms of processor time. When a garbage collection starts or ends, the runtime
/// makes other threads spin until the collecting thread is ready. A real-time thread that spins on the same core would never let that
/// thread run, and the whole process would stop for up to a second.
/// </summary>
internal sealed class SpinBreaker(nint timer) : IDisposable
{
    private const int ThreadProcessorTime = 3, ToOneThread = 4, IntervalNanoseconds = 2_000_000;

    // A real-time signal that neither the C library nor the runtime uses.
    private const int Signal = 60;

    /// <summary>For the calling thread. Null if the system refuses.</summary>
    public static SpinBreaker? Start()
    {
        // The call is gettid, which older C libraries do not wrap.
        var call = RuntimeInformation.ProcessArchitecture switch
        {
            Architecture.X64 => 186,
            Architecture.Arm64 => 178,
            Architecture.Arm => 224,
            _ => 0,
        };

        // Managed code would itself spin, so the handler is the C library's usleep, which takes the signal's number for microseconds.
        if (call == 0 || !NativeLibrary.TryGetExport(NativeLibrary.GetMainProgramHandle(), "usleep", out var sleep)
            || SetHandler(Signal, sleep) == -1
            || CreateTimer(ThreadProcessorTime, new(0, Signal, ToOneThread, (int)SystemCall(call)), out var timer) != 0)
        {
            return null;
        }

        var interval = new TimeSpec(0, IntervalNanoseconds);
        if (SetTimer(timer, 0, new(interval, interval), 0) == 0)
        {
            return new(timer);
        }

        _ = DeleteTimer(timer);
        return null;
    }

    public void Dispose() => _ = DeleteTimer(timer);

    [DllImport("libc", EntryPoint = "signal")]
    private static extern nint SetHandler(int signal, nint handler);

    [DllImport("libc", EntryPoint = "syscall")]
    private static extern nint SystemCall(nint number);

    [DllImport("librt.so.1", EntryPoint = "timer_create")]
    private static extern int CreateTimer(int clock, in SignalEvent notice, out nint timer);

    [DllImport("librt.so.1", EntryPoint = "timer_settime")]
    private static extern int SetTimer(nint timer, int flags, in TimerSpec next, nint last);

    [DllImport("librt.so.1", EntryPoint = "timer_delete")]
    private static extern int DeleteTimer(nint timer);

    [StructLayout(LayoutKind.Sequential, Size = 64)]
    private readonly record struct SignalEvent(nint Value, int Signal, int Kind, int Thread);

    private readonly record struct TimerSpec(TimeSpec Interval, TimeSpec First);
}
