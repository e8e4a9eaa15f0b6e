using System.Diagnostics;
using System.Runtime.InteropServices;

namespace OpcGateway.Runtime.Timing;

/// <summary>Sleeps until a moment of the monotonic clock, more precisely than the framework's whole milliseconds.</summary>
internal static class DeadlineTimer
{
    private const int ClockMonotonic = 1;
    private const int AbsoluteTime = 1;
    private const int Interrupted = 4;
    private const int FirstInFirstOut = 1;
    private const int ResetOnFork = 0x40000000;

    // Above every ordinary thread, and below the kernel's interrupt threads, which bring the inputs.
    private const int RealTimePriority = 10;

    /// <summary>On Linux, <see cref="Stopwatch"/> reads CLOCK_MONOTONIC.</summary>
    public static TimeSpan Now => Stopwatch.GetElapsedTime(0);

    /// <summary>Asks the system to wake the calling thread promptly. True if it got real-time priority, which needs a privilege.</summary>
    /// <param name="breaker">To dispose when the thread ends. Real-time priority is not taken without one.</param>
    public static bool Prioritize(out SpinBreaker? breaker)
    {
        if (OperatingSystem.IsWindows())
        {
            _ = BeginTimerPeriod(1);
            Thread.CurrentThread.Priority = ThreadPriority.Highest;
        }

        breaker = OperatingSystem.IsLinux() ? SpinBreaker.Start() : null;
        if (breaker is not null && SetScheduler(0, FirstInFirstOut | ResetOnFork, RealTimePriority) != 0)
        {
            breaker.Dispose();
            breaker = null;
        }

        return breaker is not null;
    }

    public static void SleepUntil(TimeSpan deadline)
    {
        // A signal may cut a sleep short.
        for (var left = deadline - Now; left > TimeSpan.Zero; left = deadline - Now)
        {
            var (seconds, ticks) = Math.DivRem(deadline.Ticks, TimeSpan.TicksPerSecond);
            var moment = new TimeSpec((nint)seconds, (nint)(ticks * TimeSpan.NanosecondsPerTick));
            if (!OperatingSystem.IsLinux() || Sleep(ClockMonotonic, AbsoluteTime, in moment, 0) is not (0 or Interrupted))
            {
                Thread.Sleep((int)Math.Ceiling(Math.Max(0, (deadline - Now).TotalMilliseconds)));
            }
        }
    }

    [DllImport("libc", EntryPoint = "clock_nanosleep")]
    private static extern int Sleep(int clock, int flags, in TimeSpec moment, nint remaining);

    [DllImport("libc", EntryPoint = "sched_setscheduler")]
    private static extern int SetScheduler(int thread, int policy, in int priority);

    [DllImport("winmm.dll", EntryPoint = "timeBeginPeriod")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    private static extern uint BeginTimerPeriod(uint milliseconds);
}

internal readonly record struct TimeSpec(nint Seconds, nint Nanoseconds);
