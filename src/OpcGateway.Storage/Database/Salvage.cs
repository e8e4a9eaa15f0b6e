using Microsoft.Data.Sqlite;

namespace OpcGateway.Storage.Database;

/// <summary>Copies the readable rows of a damaged database into a new one of the present format.</summary>
internal static class Salvage
{
    /// <param name="tables">The tables to copy, or null for all.</param>
    /// <param name="keepsTrends">False if the disk has no room for a second copy of the trends.</param>
    public static List<TableLoss> Copy(string damaged, Sql target, string[]? tables = null, bool keepsTrends = true)
    {
        Schema.Migrate(target, 0, Schema.Version);
        using var source = new Sql(damaged, SqliteOpenMode.ReadOnly);
        var version = VersionOf(source);
        List<TableLoss> losses = [];
        target.InTransaction(() =>
        {
            foreach (var table in tables?.Intersect(Schema.Tables(version)) ?? Schema.Tables(version))
            {
                // Trends are copied only if all signal names were saved. Otherwise samples could be shown under the wrong signal.
                var copies = table != "trends" || (keepsTrends && !losses.Exists(loss => loss.Table == "signals"));
                if (new TableSalvage(source, target, table).Run(copies) is { } loss)
                {
                    losses.Add(loss);
                }
            }
        });
        return losses;
    }

    private static int VersionOf(Sql source)
    {
        try
        {
            // With this setting SQLite tolerates a table definition that it cannot parse, and a truncated file.
            source.Execute("PRAGMA writable_schema = ON");
            return (int)Math.Clamp(source.Integer("PRAGMA user_version"), 1, Schema.Version);
        }
        catch (Exception error) when (RowValidator.IsDamage(error))
        {
            return Schema.Version;
        }
    }
}
