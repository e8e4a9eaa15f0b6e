namespace OpcGateway.Storage.Recipes;

/// <summary>The rules for the names of recipes and products.</summary>
public static class RecipeNames
{
    public const int MaxLength = 64;

    public static bool IsValid(string name) => name.Length is > 0 and <= MaxLength && !name.Any(char.IsControl);

    /// <summary>The name that is this number, or else all those that start with it.</summary>
    internal static List<string> WithNumber(IEnumerable<string> names, uint number)
    {
        var found = names.Where(name => uint.TryParse(string.Concat(name.TakeWhile(char.IsAsciiDigit)), out var own) && own == number)
            .ToList();
        return found.Count > 1 && found.FindAll(name => name.All(char.IsAsciiDigit)) is [var exact] ? [exact] : found;
    }
}
