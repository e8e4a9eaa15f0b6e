using System.Runtime.InteropServices;
using System.Text.Json;
using Microsoft.Data.Sqlite;
using OpcGateway.Runtime.Rolls;
using OpcGateway.Storage.Database;

namespace OpcGateway.Storage.Production;

/// <summary>A roll's profile takes two columns: its JSON, and its steps as five little-endian floats each.</summary>
internal static class StoredProfile
{
    public static string JsonOf(RollProfile profile) => JsonSerializer.Serialize(profile, StoredJson.Default.RollProfile);

    public static byte[] StepsOf(RollProfile profile) => MemoryMarshal.AsBytes(profile.Steps.AsSpan()).ToArray();

    /// <param name="column">That of the JSON.</param>
    public static RollProfile Read(SqliteDataReader row, int column)
    {
        var profile = StoredJson.Read<RollProfile>(row.GetString(column));
        return profile is { StepLength: > 0 and < 1e12, Length: >= 0 and < 1e12 }
            && profile.Marks.All(mark => Enum.IsDefined(mark.Kind))
            ? profile with { Steps = MemoryMarshal.Cast<byte, TensionStep>(row.GetFieldValue<byte[]>(column + 1).AsSpan()).ToArray() }
            : throw new InvalidDataException("The profile of a roll is damaged.");
    }
}
