namespace OpcGateway.Files;

/// <summary>The cells of one row (RFC 4180, with any delimiter), in a buffer that the next row reuses.</summary>
/// <remarks>
/// No CSV library fits. Sep 0.18 and CsvHelper 34 read ahead before they return a row, so a program that waits on a pipe for the answer to
/// each row would hang. Sep also takes the inch mark in <c>3" core</c> for an opening quote. CsvHelper 33 has neither problem, but cannot
/// trim cells that are separated by spaces. None treats several spaces as one delimiter.
/// </remarks>
public sealed class CsvRow
{
    private readonly List<int> ends = [];
    private readonly char[] text = new char[(2 * LineReader.MaxLineLength) + 2];
    private int length;

    public int Count => ends.Count;

    /// <summary>The line ended inside quotes, so the cell goes on in the next one.</summary>
    public bool IsOpen { get; private set; }

    public bool IsBlank => text.AsSpan(0, length).IsWhiteSpace();

    public bool IsTooLong => length > LineReader.MaxLineLength;

    /// <summary>The trimmed cell; empty past the end of the row.</summary>
    public ReadOnlySpan<char> this[int index] =>
        index < Count ? text.AsSpan((index == 0 ? 0 : ends[index - 1])..ends[index]).Trim() : [];

    public void Split(ReadOnlySpan<char> line, char delimiter)
    {
        ends.Clear();
        (length, IsOpen) = (0, false);
        Continue(line, delimiter);
    }

    public void Continue(ReadOnlySpan<char> line, char delimiter)
    {
        var atCellStart = !IsOpen;
        for (var i = 0; i < line.Length; i++)
        {
            var c = line[i];
            if (c == '"' && IsOpen && line[(i + 1)..] is ['"', ..])
            {
                text[length++] = line[++i];
            }
            else if (c == '"' && (IsOpen || atCellStart))
            {
                (IsOpen, atCellStart) = (!IsOpen, false);
            }
            else if (c == delimiter && !IsOpen)
            {
                if (delimiter != ' ' || !atCellStart)
                {
                    ends.Add(length);
                }

                atCellStart = true;
            }
            else
            {
                text[length++] = Spelling.ToHalfWidth(c);
                atCellStart &= c == ' ';
            }
        }

        if (IsOpen)
        {
            text[length++] = ' ';
        }
        else
        {
            ends.Add(length);
        }
    }

    /// <summary>Whether only one cell holds anything.</summary>
    public bool HasOneCell() => Enumerable.Range(0, Count).Count(index => !this[index].IsEmpty) == 1;

    /// <summary>Replaces the cells, which must not be longer together than the line that they came from.</summary>
    public void Set(IEnumerable<string> cells)
    {
        ends.Clear();
        length = 0;
        foreach (var cell in cells)
        {
            cell.CopyTo(text.AsSpan(length));
            ends.Add(length += cell.Length);
        }
    }

    public string[] ToArray() => [.. Enumerable.Range(0, Count).Select(index => this[index].ToString())];
}
