using Microsoft.Data.Sqlite;

namespace OpcGateway.Storage.Database;

/// <summary>Copies what can be read of one table. Where a page is damaged, it searches for the first key beyond it.</summary>
internal sealed class TableSalvage(Sql source, Sql target, string table)
{
    // SQLITE_ERROR, for a table whose definition is damaged, and SQLITE_IOERR, for a sector that the disk cannot read.
    private const int SqliteError = 1, SqliteIoError = 10;
    private const long Far = 1L << 61;

    private readonly string[] columns = [.. target.Rows("SELECT name FROM pragma_table_info($1)", table).Select(row => row.GetString(0))];
    private long invalidRows;

    /// <summary>The name of the first column if the table is ordered by that number, and otherwise null.</summary>
    private string? Key => columns[0] is "sequence" or "start" ? columns[0] : null;

    /// <summary>Copies the table. Returns null if no row is lost.</summary>
    /// <param name="copies">If false, no row is copied, and the rows are only counted as lost.</param>
    public TableLoss? Run(bool copies)
    {
        var isComplete = copies && (Key is null ? CopyFromBothEnds() : CopyAroundDamage());
        var kept = target.Integer($"SELECT count(*) FROM {table}");
        return isComplete ? invalidRows == 0 ? null : new(table, kept, invalidRows)
            : Expected() is { } expected && expected >= kept ? expected == kept ? null : new(table, kept, expected - kept)
            : new(table, kept, null);
    }

    private static bool IsUnreadable(Exception error) =>
        RowValidator.IsDamage(error) || error is SqliteException { SqliteErrorCode: SqliteError or SqliteIoError };

    /// <summary>
    /// The number of rows that the table had. It comes from an index, or from the range of the sequence, which has no gaps.
    /// </summary>
    private long? Expected() => Number($"SELECT count(*) FROM {table}")
        ?? (Key == "sequence" ? Number($"SELECT (SELECT max(sequence) FROM {table}) - (SELECT min(sequence) FROM {table}) + 1") : null);

    private bool CopyFromBothEnds()
    {
        if (Copy($"SELECT * FROM {table}", out _))
        {
            return true;
        }

        Copy($"SELECT * FROM {table} ORDER BY {(table == "settings" ? "loop DESC, name" : "rowid")} DESC", out _);
        return false;
    }

    private bool CopyAroundDamage()
    {
        var isComplete = true;
        for (long? from = -Far; from is { } start;)
        {
            if (Copy($"SELECT * FROM {table} WHERE {Key} >= $1 ORDER BY {Key}", out var last, start))
            {
                return isComplete;
            }

            (isComplete, from) = (false, NextReadable(after: last > start && last < Far ? last.Value : start));
        }

        return false;
    }

    /// <summary>Takes growing steps until a row can be read. It then finds the end of the damage by bisection.</summary>
    private long? NextReadable(long after)
    {
        bool Reads(long key) => Number($"SELECT {Key} FROM {table} WHERE {Key} >= $1 ORDER BY {Key} LIMIT 1", key) is not null;

        // Keys start near 0, and a large step from far below could pass all of them.
        var (bad, good) = (after, after == -Far ? 0 : after + 1);
        for (var step = 1L; !Reads(good); step += 1 + (step / 8))
        {
            if (good > Far)
            {
                return null;
            }

            (bad, good) = (good, good + step);
        }

        while (good - bad > 1)
        {
            var middle = bad + ((good - bad) / 2);
            (bad, good) = Reads(middle) ? (bad, middle) : (middle, good);
        }

        return good;
    }

    /// <summary>Returns false if damage in the source ended the copying. An exception from the target is passed on.</summary>
    private bool Copy(string query, out long? lastKey, params object[] values)
    {
        lastKey = null;
        using var rows = source.Rows(query, values).GetEnumerator();
        while (true)
        {
            object[] row;
            try
            {
                if (!rows.MoveNext())
                {
                    return true;
                }

                row = [.. columns.Select((_, i) => i < rows.Current.FieldCount ? rows.Current.GetValue(i) : DBNull.Value)];
            }
            catch (Exception error) when (IsUnreadable(error) || RowValidator.IsInvalidValue(error))
            {
                return false;
            }

            lastKey = row[0] as long? ?? lastKey;
            invalidRows += RowValidator.IsValid(table, rows.Current) && Insert(row) ? 0 : 1;
        }
    }

    private bool Insert(object[] row) =>
        (Key is null || row[0] is long)
        && target.Execute($"INSERT OR IGNORE INTO {table} VALUES ({string.Join(", ", row.Select((_, i) => $"${i + 1}"))})", row) > 0;

    private long? Number(string query, params ReadOnlySpan<object> values)
    {
        try
        {
            return source.Integer(query, values);
        }
        catch (Exception error) when (IsUnreadable(error))
        {
            return null;
        }
    }
}
