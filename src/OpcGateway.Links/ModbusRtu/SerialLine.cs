using System.IO.Ports;
using OpcGateway.Links.Cycling;

namespace OpcGateway.Links.ModbusRtu;

/// <summary>
/// A serial port that links use in turn, in the order in which they ask. The first <see cref="Join"/> opens it. It closes when every Join
/// has had its <see cref="Dispose"/>, or when it fails. Only the link that has the turn may use it.
/// </summary>
internal sealed class SerialLine(string name) : ISerialLine
{
    /// <summary>In s.</summary>
    private const double LongestNoise = 1, LongestHandOver = 1;

    private readonly object turns = new();
    private readonly byte[] buffer = new byte[RtuFrame.MaxLength];
    private long issued, serving;
    private int users;
    private SerialPort? port;
    private Task<int>? reading;
    private LineFormat? format;
    private double busyUntil;

    public double CharacterTime => format!.CharacterTime;

    public ISet<byte> UnitsWithLateAnswers { get; } = new HashSet<byte>();

    public void Join(LineFormat wanted)
    {
        using var turn = TakeTurn();
        if (users > 0 && wanted != format)
        {
            throw new IOException($"Another link has {name} open with {format}.");
        }

        format = wanted;
        port ??= Open();
        users++;
    }

    public void Dispose()
    {
        using var turn = TakeTurn();
        if (--users == 0)
        {
            Close();
        }
    }

    public IDisposable TakeTurn()
    {
        lock (turns)
        {
            for (var ticket = issued++; ticket != serving;)
            {
                Monitor.Wait(turns);
            }
        }

        return new Turn(this);
    }

    public void AwaitSilence(double silence, CancellationToken abort)
    {
        Span<byte> unwanted = stackalloc byte[RtuFrame.MaxLength];
        for (var limit = Tag.Now + silence + LongestNoise; Receive(unwanted, busyUntil + silence, abort) > 0;)
        {
            if (Tag.Now > limit)
            {
                throw new IOException($"{name} is never silent. Is there another master on the line, or does it lack its bias resistors?");
            }
        }
    }

    public void Send(byte[] frame) => busyUntil = Use(open =>
    {
        open.Write(frame, 0, frame.Length);
        return Tag.Now + (frame.Length * CharacterTime);
    });

    public int Receive(Span<byte> bytes, double deadline, CancellationToken abort)
    {
        if (Use(open => Await(open, deadline, abort)) is not { } burst)
        {
            return 0;
        }

        var count = Math.Min(burst.Length, bytes.Length);
        burst.AsSpan(0, count).CopyTo(bytes);
        busyUntil = Tag.Now;
        return count;
    }

    /// <summary>A pending read is kept after a deadline, because cancelling it could lose bytes.</summary>
    private byte[]? Await(SerialPort open, double deadline, CancellationToken abort)
    {
        reading ??= open.BaseStream.ReadAsync(buffer, 0, buffer.Length, CancellationToken.None);
        var timeLimit = Math.Max(deadline - Tag.Now, open.BytesToRead > 0 ? LongestHandOver : 0);

        // Task.Wait first yields the processor many times. On a busy machine that takes much longer than the pause between frames.
        WaitHandle.WaitAny([((IAsyncResult)reading).AsyncWaitHandle, abort.WaitHandle], (int)Math.Ceiling(1000 * timeLimit));
        abort.ThrowIfCancellationRequested();
        if (!reading.IsCompleted)
        {
            return null;
        }

        using var done = reading;
        reading = null;
        return done.GetAwaiter().GetResult() is > 0 and var count ? buffer[..count] : throw new IOException("It has been closed.");
    }

    private static bool IsFailure(Exception error) =>
        error is IOException or UnauthorizedAccessException or InvalidOperationException or ArgumentException or TimeoutException;

    private SerialPort Open()
    {
        var (baudRate, parity, stopBits) = format!;
        var opened = new SerialPort(name, baudRate, parity, 8, stopBits == 1 ? StopBits.One : StopBits.Two) { WriteTimeout = 3000 };
        try
        {
            opened.Open();
            busyUntil = Tag.Now;
            return opened;
        }
        catch (Exception error) when (IsFailure(error))
        {
            opened.Dispose();
            var cause = OperatingSystem.IsWindows() ? error.Message
                : !File.Exists(name) ? "there is no such port. A systemd service sees none without the drop-in serial.conf"
                : error is UnauthorizedAccessException ? "another program has it, or this user is not in its group, such as dialout"
                : error.Message;
            throw new IOException($"Cannot open {name} with {format}: {cause.TrimEnd('.')}.", error);
        }
    }

    /// <summary>A port that fails is closed at once, so that an adapter which is plugged in again gets its old name.</summary>
    private T Use<T>(Func<SerialPort, T> action)
    {
        var open = port ??= Open();
        try
        {
            return action(open);
        }
        catch (Exception error) when (IsFailure(error))
        {
            Close();
            throw new IOException($"{name} has failed: {error.Message.TrimEnd('.')}.", error);
        }
    }

    private void Close()
    {
        try
        {
            // SerialPort.Dispose waits until all output is sent. That never happens if the adapter was unplugged before a write.
            port?.BaseStream.Dispose();
            port?.Dispose();
        }
        catch (Exception error) when (IsFailure(error))
        {
            // The port is being closed, so its errors no longer matter.
        }

        (port, reading) = (null, null);
    }

    private sealed class Turn(SerialLine line) : IDisposable
    {
        public void Dispose()
        {
            lock (line.turns)
            {
                line.serving++;
                Monitor.PulseAll(line.turns);
            }
        }
    }
}
