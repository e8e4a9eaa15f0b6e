using Microsoft.Data.Sqlite;

namespace OpcGateway.Storage.Database;

/// <summary>One thread's connection. Statements stay prepared, and name their values $1, $2 and so on.</summary>
internal sealed class Sql : IDisposable
{
    private const int LockWaitSeconds = 1;

    private readonly SqliteConnection connection;
    private readonly Dictionary<string, SqliteCommand> prepared = [];

    /// <param name="path"><c>:memory:</c> for a database that has no file.</param>
    public Sql(string path, SqliteOpenMode mode)
    {
        var settings =
            new SqliteConnectionStringBuilder { DataSource = path, Mode = mode, Pooling = false, DefaultTimeout = LockWaitSeconds };
        connection = new SqliteConnection(settings.ToString());
        connection.Open();
    }

    public static long Stamp(DateTime time) => time.Ticks - DateTime.UnixEpoch.Ticks;

    public static DateTime Time(long stamp) => DateTime.UnixEpoch.AddTicks(stamp);

    /// <summary>Null if it is NULL, or if the file is of a format that lacks the column.</summary>
    public static T? Optional<T>(SqliteDataReader row, int column)
        where T : class => column < row.FieldCount && !row.IsDBNull(column) ? row.GetFieldValue<T>(column) : null;

    /// <summary>Returns the number of rows changed.</summary>
    public int Execute(string text, params ReadOnlySpan<object> values) => Bind(text, values).ExecuteNonQuery();

    /// <summary>The first value of the first row; 0 for none.</summary>
    public long Integer(string text, params ReadOnlySpan<object> values) => Bind(text, values).ExecuteScalar() as long? ?? 0;

    /// <summary>Returns the same reader object for each row, so copy the values before moving on.</summary>
    public IEnumerable<SqliteDataReader> Rows(string text, params object[] values)
    {
        using var row = Bind(text, values).ExecuteReader();
        while (row.Read())
        {
            yield return row;
        }
    }

    /// <summary>After an exception, dispose the connection, which rolls the transaction back.</summary>
    public void InTransaction(Action write)
    {
        Execute("BEGIN IMMEDIATE");
        write();
        Execute("COMMIT");
    }

    public void Dispose()
    {
        foreach (var command in prepared.Values)
        {
            command.Dispose();
        }

        connection.Dispose();
    }

    private SqliteCommand Bind(string text, ReadOnlySpan<object> values)
    {
        if (!prepared.TryGetValue(text, out var command))
        {
            prepared[text] = command = connection.CreateCommand();
            command.CommandText = text;
            for (var i = 1; i <= values.Length; i++)
            {
                command.Parameters.Add(new SqliteParameter { ParameterName = $"${i}" });
            }
        }

        for (var i = 0; i < values.Length; i++)
        {
            command.Parameters[i].Value = values[i] is DateTime time ? Stamp(time) : values[i];
        }

        return command;
    }
}
