namespace OpcGateway.Files;

/// <summary>Describes the columns that a reader expects, so that the header can be found among titles and descriptions.</summary>
public interface ICsvShape
{
    /// <summary>For the message if there is no header: "a column 'Time'".</summary>
    string Needs { get; }

    /// <summary>Names that the header may hold.</summary>
    IEnumerable<string> Words { get; }

    /// <summary>The column that has a number or a time in every row of data, if this line has it.</summary>
    CsvColumn? Key(IReadOnlyList<CsvColumn> columns);

    /// <summary>Whether a column other than the key is one that the reader wants.</summary>
    bool Wants(CsvColumn column);

    /// <summary>The columns that show a row to be data when the key's cell is empty.</summary>
    IEnumerable<CsvColumn> OtherKeys(IReadOnlyList<CsvColumn> columns) => columns;

    /// <summary>Whether a row is a description or a footer, although this cell of its key has digits.</summary>
    bool IsRemark(IReadOnlyList<CsvColumn> columns, CsvRow row, ReadOnlySpan<char> key) => false;

    /// <summary>Is called before the header is searched for. It may make the lines of another layout into those of one table.</summary>
    /// <param name="file">The path by which the text can be read a second time. Null for a pipe.</param>
    void Prepare(LineReader lines, string source, string? file)
    {
    }
}
