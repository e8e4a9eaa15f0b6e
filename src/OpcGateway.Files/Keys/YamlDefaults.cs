using System.Text.Json;

namespace OpcGateway.Files;

/// <summary>
/// Methods that declare a default, and return it if the value is absent or wrong. The default has the type and unit of the result.
/// </summary>
public static class YamlDefaults
{
    public static string Text(this YamlValue value, string or) => value.Declare(or).Text() ?? or;

    public static string FilePath(this YamlValue value, string or) => value.Declare(or).FilePath() ?? Path.Combine(value.File.Folder, or);

    public static bool Boolean(this YamlValue value, bool or) => value.Declare(or).Boolean() ?? or;

    public static int Integer(this YamlValue value, int min, int max, int or) => value.Declare((double)or).Integer(min, max) ?? or;

    public static double Number(this YamlValue value, Bounds bounds, double or) => value.Quantity(Unit.None, bounds, or);

    public static double Quantity(this YamlValue value, Unit unit, Bounds bounds, double or) =>
        value.Declare(or).Quantity(unit, bounds) ?? or;

    /// <param name="or">In SI, unlike the bounds.</param>
    public static double Si(this YamlValue value, Unit unit, Bounds bounds, double or) =>
        value.Declare(Math.Round(or / unit.ToSi(1), 9)).Si(unit, bounds) ?? or;

    public static TimeSpan Time(this YamlValue value, Unit unit, Bounds bounds, TimeSpan or)
    {
        var milliseconds = unit.ToSi(1000);
        return TimeSpan.FromMilliseconds(value.Quantity(unit, bounds, or.TotalMilliseconds / milliseconds) * milliseconds);
    }

    public static T Choice<T>(this YamlValue value, T or)
        where T : struct, Enum => value.Declare(JsonNamingPolicy.CamelCase.ConvertName(or.ToString())).Choice<T>() ?? or;

    public static string Choice(this YamlValue value, IReadOnlyList<string> choices, string or) => value.Declare(or).Choice(choices) ?? or;

    private static YamlValue Declare(this YamlValue value, object or)
    {
        value.Info?.Default = or;
        return value;
    }
}
