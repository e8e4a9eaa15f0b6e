using System.Net.Sockets;
using Microsoft.Extensions.Logging;
using OpcGateway.Links.Modbus;
using OpcGateway.Links.Modbus.Server;
using OpcGateway.Trials.RealTime;

namespace OpcGateway.Live.RemoteIo;

/// <summary>The machine as Modbus TCP remote I/O. It only listens, so it cannot move a real machine.</summary>
public sealed class RemoteIoStation
{
    /// <summary>The machine moves in whole steps of this length, in s.</summary>
    private const double Step = 0.002;

    /// <summary>Each request moves the machine on to the present. Without requests, a timer does it this often.</summary>
    private static readonly TimeSpan TimerPeriod = TimeSpan.FromMilliseconds(20);

    private readonly LiveMachine machine;
    private readonly TimeProvider clock;
    private readonly ILogger log;
    private readonly (LiveLine Line, TurretIo[] Turrets)[] lines;
    private readonly long start;
    private long steps;

    public RemoteIoStation(LiveMachine machine, ByteOrder order, TimeProvider clock, ILogger log)
    {
        (this.machine, this.clock, this.log, start) = (machine, clock, log, clock.GetTimestamp());
        lines = [.. machine.Lines.Select(line => (line, line.Rig.Turrets.Select(turret => new TurretIo(turret)).ToArray()))];
        var map = new RegisterMap();
        Array.ForEach(lines, each => map.Add(each.Line, each.Turrets));
        Signals = [.. map.Signals.OrderBy(signal => signal.Register.Address)];
        Server = new(Signals.Select(signal => signal.Register), order, CatchUpAnd, log);
    }

    /// <summary>In the order of their addresses.</summary>
    public IReadOnlyList<IoSignal> Signals { get; }

    public RegisterServer Server { get; }

    /// <param name="listener">It has been started.</param>
    public async Task RunAsync(TcpListener listener, CancellationToken stop)
    {
        var serving = Server.RunAsync(listener, stop);
        using var timer = new PeriodicTimer(TimerPeriod, clock);
        using var stopping = stop.Register(timer.Dispose);
        while (await timer.WaitForNextTickAsync(CancellationToken.None))
        {
            CatchUpAnd(() => { });
        }

        await serving;
    }

    /// <summary>Moves the machine on to the present, and then acts on it.</summary>
    public void CatchUpAnd(Action action)
    {
        lock (machine.Gate)
        {
            var due = (long)(clock.GetElapsedTime(start).TotalSeconds / Step);
            var late = (due - steps) * Step;
            steps = due;
            if (late > LiveMachine.LongestStep)
            {
                log.LogWarning("The simulator was held up, and has skipped {Seconds:F1} s", late - LiveMachine.LongestStep);
            }

            foreach (var (line, turrets) in late > 0 ? lines : [])
            {
                var dt = Math.Min(late, LiveMachine.LongestStep);
                Array.ForEach(turrets, turret => turret.Step(dt));
                line.Step(dt);
            }

            action();
        }
    }
}
