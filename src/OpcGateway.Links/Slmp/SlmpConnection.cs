using System.Net.Sockets;
using OpcGateway.Links.Cycling;
using static OpcGateway.Links.Cycling.AnswerReader;

namespace OpcGateway.Links.Slmp;

/// <summary>Binary 3E frames to the CPU that owns the port (MELSEC Communication Protocol Reference Manual, SH-080008).</summary>
internal sealed class SlmpConnection(Stream stream)
{
    private const int HeaderLength = 9, LongestAnswer = 2048;

    private const string AsciiRemedy = "set the port's Communication Data Code to Binary, write the parameters and reset the CPU";

    private readonly byte[] answer = new byte[LongestAnswer];
    private bool hasAnswered;

    /// <summary>The last request was refused because the PLC does not have its command.</summary>
    public bool LacksCommand { get; private set; }

    /// <summary>Network 0, station FF, the CPU's I/O number 03FF, and no multidrop.</summary>
    private static ReadOnlySpan<byte> OwnStation => [0x00, 0xFF, 0xFF, 0x03, 0x00];

    /// <param name="message">A command, its subcommand and their data.</param>
    /// <param name="data">The answer's data, which is valid until the next call.</param>
    /// <returns>Why the PLC refuses it; null if it does not.</returns>
    public string? Ask(scoped ReadOnlySpan<byte> message, out ReadOnlySpan<byte> data)
    {
        // A 3E frame has no serial number. After one extra answer, every later request would get the values of another request.
        Require(stream is not NetworkStream { DataAvailable: true }, "came when nothing was asked");

        // The monitoring timer is 0, the only value that an FX5 takes. The link has its own timeout.
        var length = 2 + message.Length;
        stream.Write([0x50, 0x00, .. OwnStation, (byte)length, (byte)(length >> 8), 0, 0, .. message]);
        var body = new AnswerReader(Receive());
        var code = body.UInt16();
        data = body.Rest;
        (hasAnswered, LacksCommand) = (true, code == 0xC059);
        return code == 0 ? null
            : code is 0xC050 or 0xC06F ? throw new IOException($"The PLC's port is set to ASCII (end code {code:X4}): {AsciiRemedy}.")
            : $"{Describe(code)} (end code {code:X4})";
    }

    private static string Describe(int code) => code switch
    {
        0x0055 => "the PLC takes no writes in RUN: tick 'Enable online change' in its Ethernet port's parameters",
        0x4030 or 0xC05B => "the PLC cannot reach this kind of device",
        0x4031 or 0xC056 => "it is beyond the device's range in the PLC's parameters",
        >= 0xC051 and <= 0xC054 => "the PLC takes fewer points in one request",
        0xC059 => "the PLC does not know the command",
        0xC05C => "this CPU has no device of this kind, or it finds fault with the request",
        0xC060 or 0xC061 => "the PLC finds fault with the request",
        0xC05F => "the CPU cannot carry out the request",
        0xC200 or 0xC201 or 0xC204 => "the port is locked by a remote password",
        >= 0x4000 and <= 0x4FFF => "the CPU reports an error of its own",
        _ => "the PLC refuses it",
    };

    private ReadOnlySpan<byte> Receive()
    {
        var header = answer.AsSpan(0, HeaderLength);
        try
        {
            stream.ReadExactly(header);
        }
        catch (SilenceException error) when (!hasAnswered)
        {
            // A port that is set to ASCII records C06F in the CPU's error history, and sends no answer.
            throw new IOException($"{error.Message} A port that is set to ASCII never does: if so, {AsciiRemedy}.", error);
        }

        Require(!header.StartsWith("D000"u8), $"is in ASCII: {AsciiRemedy}");
        Require(header is [0xD0, 0x00, ..] && header[2..7].SequenceEqual(OwnStation), "is not a binary 3E frame");
        var length = header[7] | (header[8] << 8);
        Require(length <= LongestAnswer, "is too long");
        stream.ReadExactly(answer.AsSpan(0, length));
        return answer.AsSpan(0, length);
    }
}
