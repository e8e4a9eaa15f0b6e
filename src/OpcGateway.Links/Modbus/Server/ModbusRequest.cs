namespace OpcGateway.Links.Modbus.Server;

/// <summary>What a client asks for. A count of 0 means that it does not read, or does not write.</summary>
internal readonly ref struct ModbusRequest
{
    private const int MaxExchangedRegisters = 121;

    private static readonly byte[] On = [1], Off = [0];

    /// <summary>The exception for a malformed request, which does not depend on the values at its addresses.</summary>
    public Refusal Refusal { get; private init; }

    public ModbusTable Table { get; private init; }

    public (int Start, int Count) Read { get; private init; }

    public (int Start, int Count) Write { get; private init; }

    /// <summary>The registers to write, or the packed bits.</summary>
    public ReadOnlySpan<byte> Values { get; private init; }

    /// <param name="message">The function code and its data.</param>
    public static ModbusRequest Parse(ReadOnlySpan<byte> message)
    {
        var function = (Function)message[0];
        if (!Enum.IsDefined(function))
        {
            return new() { Refusal = Refusal.IllegalFunction };
        }

        var (start, word) = message.Length >= 5 ? (message.Word(1), message.Word(3)) : default;
        var table = function <= Function.ReadInputRegisters ? (ModbusTable)(function - 1)
            : function is Function.WriteCoil or Function.WriteCoils ? ModbusTable.Coil
            : ModbusTable.Holding;
        var isReadable = word >= 1 && word <= (table.HoldsBits() ? ModbusFrame.MaxReadBits : ModbusFrame.MaxReadRegisters);
        return function switch
        {
            <= Function.ReadInputRegisters when message.Length == 5 && isReadable => new() { Table = table, Read = (start, word) },
            Function.WriteCoil when message.Length == 5 && word is 0 or ModbusFrame.CoilOn =>
                new() { Table = table, Write = (start, 1), Values = word == 0 ? Off : On },
            Function.WriteRegister when message.Length == 5 => new() { Table = table, Write = (start, 1), Values = message[3..] },
            Function.WriteCoils when HoldsValues(message[1..], table, ModbusFrame.MaxWriteBits) =>
                new() { Table = table, Write = (start, word), Values = message[6..] },
            Function.WriteRegisters when HoldsValues(message[1..], table, ModbusFrame.MaxWriteRegisters) =>
                new() { Table = table, Write = (start, word), Values = message[6..] },
            Function.ReadWriteRegisters when isReadable && HoldsValues(message[5..], table, MaxExchangedRegisters) =>
                new() { Table = table, Read = (start, word), Write = (message.Word(5), message.Word(7)), Values = message[10..] },
            _ => new() { Refusal = Refusal.IllegalDataValue },
        };
    }

    /// <param name="write">A start, a count, a byte count and the values.</param>
    private static bool HoldsValues(ReadOnlySpan<byte> write, ModbusTable table, int most) =>
        write.Length > 5 && write.Word(2) <= most && write[4] == table.BytesOf(write.Word(2)) && write.Length == 5 + write[4];
}
