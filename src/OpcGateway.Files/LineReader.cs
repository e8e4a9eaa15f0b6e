using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace OpcGateway.Files;

/// <summary>
/// Reads lines in constant memory. It asks the stream for more only while it holds no whole line, so a program at the
/// other end of a pipe can wait for the answer to each one.
/// </summary>
/// <param name="expected">Words that the text may contain. They are used to detect its code page if it is not Unicode.</param>
public sealed class LineReader(Stream stream, string source, IEnumerable<string> expected)
{
    public const int MaxLineLength = 1 << 18;
    private const int BlockSize = 1 << 15, MaxBlocksCounted = 256;

    private readonly byte[] bytes = new byte[BlockSize];
    private readonly char[] chars = new char[MaxLineLength + (2 * BlockSize)];
    private readonly Stack<string> unread = [];
    private Decoder? decoder;
    private bool isAsciiSoFar;
    private int start;
    private int end;
    private bool afterCarriageReturn;
    private bool ended;

    /// <summary>The number of the last line read, from 1.</summary>
    public long Line { get; private set; }

    /// <summary>The name of the code page, if the text is not Unicode.</summary>
    public string? CodePage { get; private set; }

    /// <summary>Changes each line that is read from the stream from now on.</summary>
    public Func<string, string>? Rewrite { get; set; }

    /// <summary>Takes back the lines that were read last.</summary>
    public void Unread(IEnumerable<string> lines)
    {
        foreach (var line in lines.Reverse())
        {
            unread.Push(line);
            Line--;
        }
    }

    /// <summary>Gives the next line, which is valid until the next call.</summary>
    public bool TryRead(out ReadOnlySpan<char> line)
    {
        if (unread.TryPop(out var again))
        {
            line = again;
            Line++;
            return true;
        }

        while (true)
        {
            if (afterCarriageReturn && start < end)
            {
                start += chars[start] == '\n' ? 1 : 0;
                afterCarriageReturn = false;
            }

            var held = chars.AsSpan(start, end - start);
            var length = held.IndexOfAny('\n', '\r', '\0');
            if (length >= 0 && held[length] == '\0')
            {
                throw TextFile.NotText(source);
            }

            if ((length < 0 ? held.Length : length) > MaxLineLength)
            {
                throw CountCells() > CsvHeader.MaxColumns
                    ? CsvHeader.TooWide(source, Line + 1)
                    : new InputException($"{source}, line {Line + 1}: the line is longer than the limit of {MaxLineLength} characters.");
            }

            if (length >= 0 || ended)
            {
                afterCarriageReturn = length >= 0 && held[length] == '\r';
                start = length >= 0 ? start + length + 1 : end;
                Line += held.IsEmpty ? 0 : 1;
                // Files that were joined end to end carry a byte-order mark in the middle; old DOS programs end with Ctrl+Z.
                line = (length >= 0 ? held[..length] : held).TrimStart('\ufeff').TrimEnd('\x1a');
                line = Rewrite is null || held.IsEmpty ? line : Rewrite(line.ToString());
                return !held.IsEmpty;
            }

            held.CopyTo(chars);
            (start, end) = (0, held.Length);
            Fill();
        }
    }

    /// <summary>
    /// Counts the cells of a line that is too long, so that the error can name the real cause. It reads a limited part of the rest.
    /// </summary>
    private int CountCells()
    {
        var counts = new int[CsvHeader.Delimiters.Length];
        for (var blocks = 0; blocks < MaxBlocksCounted; blocks++)
        {
            var held = chars.AsSpan(start, end - start);
            var length = held.IndexOfAny('\n', '\r');
            for (var i = 0; i < counts.Length; i++)
            {
                counts[i] += (length < 0 ? held : held[..length]).Count(CsvHeader.Delimiters[i]);
            }

            if (length >= 0 || ended)
            {
                break;
            }

            (start, end) = (0, 0);
            Fill();
        }

        return counts.Max() + 1;
    }

    private void Fill()
    {
        var count = stream.ReadAtLeast(bytes, decoder is null ? TextFile.MarkLength : 1, throwOnEndOfStream: false);
        var block = bytes.AsSpan(0, count);
        if (decoder is null)
        {
            var encoding = TextFile.DetectEncoding(block, source);
            (decoder, isAsciiSoFar) = (encoding.GetDecoder(), encoding is UTF8Encoding);
        }

        if (isAsciiSoFar && !Ascii.IsValid(block))
        {
            isAsciiSoFar = false;
            if (Utf8.ToUtf16(block, chars.AsSpan(end), out _, out _, replaceInvalidSequences: false, isFinalBlock: false)
                == OperationStatus.InvalidData)
            {
                var page = CodePages.Detect(block, expected);
                (decoder, CodePage) = (page?.GetDecoder() ?? decoder, page?.WebName ?? "windows-1252");
            }
        }

        ended = count == 0;
        end += decoder.GetChars(block, chars.AsSpan(end), flush: ended);
    }
}
