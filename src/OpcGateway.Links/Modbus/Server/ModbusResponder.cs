using OpcGateway.Control;
using OpcGateway.Control.Signals;
using OpcGateway.Links.Mapping;
using OpcGateway.Runtime;
using OpcGateway.Runtime.Loops;

namespace OpcGateway.Links.Modbus.Server;

/// <param name="Length">The length of the frame to send.</param>
/// <param name="Cause">Why the request was refused; null if it was not.</param>
/// <param name="ChangedSetting">True if the request changed a setting, which must then be stored at once.</param>
/// <param name="BadInput">Set if the write was accepted, but one of its inputs has just become bad. It gives the reason.</param>
public readonly record struct ModbusReply(int Length, string? Cause, bool ChangedSetting, string? BadInput)
{
    /// <summary>True if a client that may only read has tried to write.</summary>
    public bool IsDenied { get; init; }

    /// <summary>A value of the request that was out of range, and the name of its unit.</summary>
    public (string Unit, SignalWrite Write)? OutOfRange { get; init; }
}

/// <summary>
/// Answers Modbus requests from the loops, lines and parts that have a block. It has no state, so any thread may call it.
/// </summary>
/// <param name="loops">In the order of their blocks.</param>
public sealed class ModbusResponder(IReadOnlyList<RunningUnit> loops, ByteOrder order)
{
    internal IReadOnlyList<RunningUnit> Loops => loops;

    /// <param name="request">One whole frame, as <see cref="ModbusFrame.LengthOf"/> measures it.</param>
    /// <param name="writer">Null for a client that may only read.</param>
    public ModbusReply Answer(ReadOnlySpan<byte> request, Span<byte> reply, Writer? writer)
    {
        var message = request[ModbusFrame.HeaderLength..];
        var answer = reply[ModbusFrame.HeaderLength..];
        var asked = ModbusRequest.Parse(message);
        var (changedSetting, badInput) = (false, (string?)null);
        (string, SignalWrite)? outOfRange = null;
        var (refusal, cause) = asked.Refusal == Refusal.IllegalFunction ? (asked.Refusal, "the function code is not offered")
            : asked.Refusal != Refusal.None ? (asked.Refusal, "the request is malformed")
            : asked.Write.Count > 0 && writer is null ? (Refusal.IllegalFunction, "this client is not in modbusServer.writers")
            : !Exists(asked.Read) || !Exists(asked.Write)
                ? (Refusal.IllegalDataAddress, $"the last address is {(loops.Count * LoopBlock.Length) - 1}")
            : asked.Write.Count > 0 ? Write(asked, writer!.Value, out changedSetting, out badInput, ref outOfRange)
            : default;
        int length;
        if (refusal != Refusal.None)
        {
            (answer[0], answer[1], length) = ((byte)(message[0] | ModbusFrame.Refused), (byte)refusal, 2);
            cause = $"function {message[0]} got exception {(int)refusal}: {cause}";
        }
        else if (asked.Read.Count > 0)
        {
            var bytes = asked.Table.BytesOf(asked.Read.Count);
            (answer[0], answer[1], length) = (message[0], (byte)bytes, 2 + bytes);
            Read(asked.Table, asked.Read.Start, asked.Read.Count, answer.Slice(2, bytes));
        }
        else
        {
            message[..(length = 5)].CopyTo(answer);
        }

        return new(ModbusFrame.Seal(reply, request.Word(0), request[6], length), cause, changedSetting, badInput)
        {
            IsDenied = asked.Write.Count > 0 && writer is null,
            OutOfRange = outOfRange,
        };
    }

    /// <summary>The loop can run without an optional input, so a broken sensor must not make the write of LineSpeed fail too.</summary>
    private static bool IsOptional(Signal signal) => signal is InputSignal { Id: not (Input.LineSpeed or Input.Run) };

    private static string DescribeRefusal(RunningUnit loop, SignalWrite write) =>
        $"{loop.Name}.{write.Signal} does not take {write.Value:G7}";

    private bool Exists((int Start, int Count) range) => range.Start + range.Count <= loops.Count * LoopBlock.Length;

    /// <summary>Each loop's values come from one scan.</summary>
    private void Read(ModbusTable table, int start, int count, Span<byte> data)
    {
        data.Clear();
        Span<byte> pair = stackalloc byte[4];
        LoopSnapshot snapshot = default;
        for (var i = 0; i < count; i++)
        {
            var (block, offset) = Math.DivRem(start + i, LoopBlock.Length);
            if (i == 0 || offset == 0)
            {
                loops[block].ReadSnapshot(out snapshot);
            }

            if (table.HoldsBits())
            {
                data.SetBit(i, offset - LoopBlock.FirstAlarmBit is >= 0 and < 32 and var bit
                    ? ((snapshot.Outputs.AlarmWord >> bit) & 1) != 0
                    : LoopBlock.AtBit(loops[block].Signals, offset) is { } flag && loops[block].Read(flag, in snapshot).Value != 0);
                continue;
            }

            if (i == 0 || offset % 2 == 0)
            {
                Encode(pair, loops[block], LoopBlock.AtRegister(loops[block].Signals, offset & ~1), in snapshot);
            }

            pair.Slice(2 * (offset % 2), 2).CopyTo(data[(2 * i)..]);
        }
    }

    private void Encode(Span<byte> pair, RunningUnit loop, Signal? signal, in LoopSnapshot snapshot)
    {
        pair.Clear();
        if (signal is not null)
        {
            // Modbus values have no status. A missing value is sent as NaN, because a zero would look like a real setpoint or reading.
            var (value, type) = (loop.Read(signal, in snapshot), LoopBlock.TypeOf(signal));
            var isUnknown = type == PlcType.Float32 && value.Quality is SignalQuality.Waiting or SignalQuality.Bad;
            Registers.Encode(pair, isUnknown ? double.NaN : type.Saturate(value.Value), type, order);
        }
    }

    /// <summary>
    /// Either all values of a request reach the same scan, or none does. Only an invalid optional input is marked bad by itself.
    /// </summary>
    private (Refusal, string?) Write(
        ModbusRequest asked, Writer writer, out bool changedSetting, out string? badInput, ref (string, SignalWrite)? outOfRange)
    {
        (changedSetting, badInput) = (false, null);
        var (block, first) = Math.DivRem(asked.Write.Start, LoopBlock.Length);
        var (loop, count, isBits) = (loops[block], asked.Write.Count, asked.Table.HoldsBits());
        List<SignalWrite> writes = [], bad = [];
        for (var i = 0; i < count; i += isBits ? 1 : 2)
        {
            var signal = isBits ? LoopBlock.AtBit(loop.Signals, first + i) : LoopBlock.AtRegister(loop.Signals, first + i);
            if (signal is not (InputSignal or SettingSignal))
            {
                return (Refusal.IllegalDataAddress, $"no input or setting starts at address {asked.Write.Start + i}");
            }

            var type = LoopBlock.TypeOf(signal);
            if (!isBits && i + type.Count() > count)
            {
                return (Refusal.IllegalDataAddress, $"{loop.Name}.{signal} takes both of its registers in one request");
            }

            var isPadded = isBits || type.Count() == 2 || i + 1 == count || asked.Values.Word(2 * (i + 1)) == 0;
            var value = isBits ? asked.Values.Bit(i) : isPadded ? Registers.Decode(asked.Values[(2 * i)..], type, order) : double.NaN;
            var write = new SignalWrite(signal, value);
            var isOutOfRange = loop.Check(write, writer) == WriteResult.OutOfRange;
            outOfRange ??= isOutOfRange ? (loop.Name, write) : null;
            (IsOptional(signal) && isOutOfRange ? bad : writes).Add(write);
        }

        var (before, results) = (loop.Settings, new WriteResult[writes.Count]);
        if (loop.WriteAll([.. writes], results, writer))
        {
            changedSetting = writes is [{ Signal: SettingSignal }, ..] && loop.Settings != before;
            foreach (var write in bad.Where(write => loop.Read(write.Signal).Quality != SignalQuality.Bad))
            {
                loop.MarkBad(((InputSignal)write.Signal).Id);
                badInput = $"{DescribeRefusal(loop, write)}, so that input is bad";
            }

            return default;
        }

        var failed = Array.FindIndex(results, result => result != WriteResult.Good);
        return results[failed] == WriteResult.Claimed
            ? (Refusal.IllegalDataAddress, $"a link supplies {loop.Name}.{writes[failed].Signal}")
            : (Refusal.IllegalDataValue, DescribeRefusal(loop, writes[failed]));
    }
}
