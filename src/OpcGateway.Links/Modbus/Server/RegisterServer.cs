using System.Net;
using System.Net.Sockets;
using Microsoft.Extensions.Logging;
using OpcGateway.Links.Mapping;

namespace OpcGateway.Links.Modbus.Server;

/// <summary>One value of a <see cref="RegisterServer"/>.</summary>
/// <param name="Address">Of its first register.</param>
public sealed record Register(int Address, PlcType Type, Func<double> Read)
{
    /// <summary>Null for a value that can only be read.</summary>
    public Action<double>? Write { get; init; }

    /// <summary>What may be written.</summary>
    public (double Min, double Max) Range { get; init; }
}

/// <summary>
/// A Modbus TCP server for a fixed table of values, as a remote I/O station has. Holding and input registers show the same table.
/// An address that has no value reads as 0, and ignores what is written.
/// </summary>
/// <param name="exclusively">Runs each request while the values do not change.</param>
public sealed class RegisterServer(IEnumerable<Register> registers, ByteOrder order, Action<Action> exclusively, ILogger log)
{
    public const int MaxConnections = 64;

    private static readonly TimeSpan IdleTime = TimeSpan.FromMinutes(2), AcceptRetry = TimeSpan.FromMilliseconds(100);

    private readonly Dictionary<int, Register> table = registers
        .SelectMany(value => Enumerable.Range(value.Address, value.Type.Count()), (value, address) => (address, value)).ToDictionary();

    private int connections;

    /// <summary>Serves the clients of a listener that has been started.</summary>
    public async Task RunAsync(TcpListener listener, CancellationToken stop)
    {
        while (!stop.IsCancellationRequested)
        {
            try
            {
                var socket = await listener.AcceptSocketAsync(stop);
                _ = Task.Run(() => ServeAsync(socket, stop), CancellationToken.None);
            }
            catch (Exception error) when (error is SocketException or OperationCanceledException)
            {
                // The server has stopped, or the process has no free file handles at the moment.
                await Task.Delay(AcceptRetry, CancellationToken.None);
            }
        }
    }

    /// <param name="request">One whole frame.</param>
    /// <returns>The length of the reply, and the cause if it is an exception.</returns>
    public (int Length, string? Cause) Answer(ReadOnlySpan<byte> request, Span<byte> reply)
    {
        var message = request[ModbusFrame.HeaderLength..];
        var answer = reply[ModbusFrame.HeaderLength..];
        var asked = ModbusRequest.Parse(message);
        var (refusal, cause) = asked.Refusal == Refusal.IllegalFunction || asked.Table.HoldsBits() && asked.Refusal == Refusal.None
                ? (Refusal.IllegalFunction, "only the functions 3, 4, 6, 16 and 23 are offered")
            : asked.Refusal != Refusal.None ? (asked.Refusal, "the request is malformed")
            : Math.Max(asked.Read.Start + asked.Read.Count, asked.Write.Start + asked.Write.Count) > ModbusFrame.Addresses
                ? (Refusal.IllegalDataAddress, $"the last address is {ModbusFrame.Addresses - 1}")
            : Write(asked.Write.Start, asked.Write.Count, asked.Values);
        int length;
        if (refusal != Refusal.None)
        {
            (answer[0], answer[1], length) = ((byte)(message[0] | ModbusFrame.Refused), (byte)refusal, 2);
            cause = $"function {message[0]} got exception {(int)refusal}: {cause}";
        }
        else if (asked.Read.Count > 0)
        {
            (answer[0], answer[1], length) = (message[0], (byte)(2 * asked.Read.Count), 2 + (2 * asked.Read.Count));
            Read(asked.Read.Start, answer[2..length]);
        }
        else
        {
            message[..(length = 5)].CopyTo(answer);
        }

        return (ModbusFrame.Seal(reply, request.Word(0), request[6], length), cause);
    }

    private void Read(int start, Span<byte> data)
    {
        data.Clear();
        Span<byte> pair = stackalloc byte[4];
        for (var i = 0; i < data.Length / 2; i++)
        {
            if (table.TryGetValue(start + i, out var register))
            {
                var value = register.Read();
                Registers.Encode(pair, double.IsNaN(value) ? value : register.Type.Saturate(value), register.Type, order);
                pair.Slice(2 * (start + i - register.Address), 2).CopyTo(data[(2 * i)..]);
            }
        }
    }

    /// <summary>Takes all the values of a request, or none.</summary>
    private (Refusal, string?) Write(int start, int count, ReadOnlySpan<byte> data)
    {
        List<(Action<double> Write, double Value)> writes = [];
        for (var address = start; address < start + count; address++)
        {
            if (!table.TryGetValue(address, out var register))
            {
                continue;
            }

            if (register.Write is null || register.Address != address || address + register.Type.Count() > start + count)
            {
                return (Refusal.IllegalDataAddress, register.Write is null ? $"address {address} can only be read"
                    : $"the value at address {register.Address} takes both of its registers in one request");
            }

            var (value, (min, max)) = (Registers.Decode(data[(2 * (address - start))..], register.Type, order), register.Range);
            if (!(value >= min && value <= max))
            {
                return (Refusal.IllegalDataValue, $"address {address} takes {min:G6} to {max:G6}, and not {value:G7}");
            }

            writes.Add((register.Write, value));
            address += register.Type.Count() - 1;
        }

        writes.ForEach(each => each.Write(each.Value));
        return default;
    }

    private async Task ServeAsync(Socket socket, CancellationToken stop)
    {
        byte[] request = new byte[ModbusFrame.MaxLength], answer = new byte[ModbusFrame.MaxLength];
        using var timeLimit = CancellationTokenSource.CreateLinkedTokenSource(stop);
        var (client, isAdmitted) = ((IPAddress?)null, Interlocked.Increment(ref connections) <= MaxConnections);
        try
        {
            (client, socket.NoDelay) = ((socket.RemoteEndPoint as IPEndPoint)?.Address, true);
            await using var stream = new NetworkStream(socket);
            for (var hasBeenRefused = false; isAdmitted;)
            {
                timeLimit.CancelAfter(IdleTime);
                await stream.ReadExactlyAsync(request.AsMemory(0, ModbusFrame.HeaderLength), timeLimit.Token);
                var length = ModbusFrame.LengthOf(request);
                await stream.ReadExactlyAsync(request.AsMemory(ModbusFrame.HeaderLength..length), timeLimit.Token);
                (int Length, string? Cause) reply = default;
                exclusively(() => reply = Answer(request.AsSpan(0, length), answer));
                if (reply.Cause is not null)
                {
                    log.Log(hasBeenRefused ? LogLevel.Debug : LogLevel.Warning, "Modbus client {Client}: {Cause}", client, reply.Cause);
                    hasBeenRefused = true;
                }

                await stream.WriteAsync(answer.AsMemory(0, reply.Length), timeLimit.Token);
            }

            log.LogWarning("Modbus client {Client} was disconnected: there are {Count} connections", client, MaxConnections);
        }
        catch (Exception error) when (error is IOException or SocketException or OperationCanceledException)
        {
            // The client has gone, has fallen silent, or does not speak Modbus TCP.
        }
        finally
        {
            Interlocked.Decrement(ref connections);
            socket.Dispose();
        }
    }
}
