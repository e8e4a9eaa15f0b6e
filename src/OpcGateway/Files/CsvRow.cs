namespace OpcGateway.Files;

/// <summary>The cells of one row (RFC 4180, with any delimiter), in a buffer that the next row reuses.</summary>
internal sealed class CsvRow
{
    private readonly List<int> _ends = [];
    private readonly char[] _text = new char[(2 * LineReader.MaxLineLength) + 2];
    private int _length;

    public int Count => _ends.Count;

    /// <summary>The line ended inside quotes, so the cell goes on in the next one.</summary>
    public bool IsOpen { get; private set; }

    public bool IsBlank => _text.AsSpan(0, _length).IsWhiteSpace();

    public bool IsTooLong => _length > LineReader.MaxLineLength;

    /// <summary>The trimmed cell; empty past the end of the row.</summary>
    public ReadOnlySpan<char> this[int index] =>
        index < Count ? _text.AsSpan((index == 0 ? 0 : _ends[index - 1]).._ends[index]).Trim() : [];

    public void Split(ReadOnlySpan<char> line, char delimiter)
    {
        _ends.Clear();
        (_length, IsOpen) = (0, false);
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
                _text[_length++] = line[++i];
            }
            else if (c == '"' && (IsOpen || atCellStart))
            {
                (IsOpen, atCellStart) = (!IsOpen, false);
            }
            else if (c == delimiter && !IsOpen)
            {
                if (delimiter != ' ' || !atCellStart)
                {
                    _ends.Add(_length);
                }

                atCellStart = true;
            }
            else
            {
                _text[_length++] = c;
                atCellStart &= c == ' ';
            }
        }

        if (IsOpen)
        {
            _text[_length++] = ' ';
        }
        else
        {
            _ends.Add(_length);
        }
    }

    public string[] ToArray() => [.. Enumerable.Range(0, Count).Select(index => this[index].ToString())];
}
