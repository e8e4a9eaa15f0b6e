using OpcGateway.Messages;

namespace OpcGateway.Storage.Recipes;

public enum RecipeStatus
{
    Done,
    BadName,
    Unknown,

    /// <summary>The loop cannot take one of the values, so it took none.</summary>
    OutOfRange,
    TooMany,

    /// <summary>It is in force, and will be stored when the database works again; a restart before then undoes it.</summary>
    NotStored,
}

public readonly record struct RecipeResult(RecipeStatus Status, Message Reason);
