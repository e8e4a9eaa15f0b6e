namespace OpcGateway.Ua.Server.Sessions;

/// <summary>Gives each session texts in the locale that it asked for (Part 4, 5.7.3).</summary>
internal static class Locales
{
    /// <summary>The first requested locale whose language the server has, or else the server's first.</summary>
    public static string Choose(IEnumerable<string?> requested, IReadOnlyList<string> offered) => requested
        .Select(locale => offered.FirstOrDefault(own => own.Equals(locale?.Split('-', '_')[0], StringComparison.OrdinalIgnoreCase)))
        .FirstOrDefault(own => own is not null) ?? offered[0];

    public static Variant In(this Variant value, string locale) =>
        value.Content is LocalizedText { Translations: { } translations } ? translations.In(locale) : value;

    public static DataValue In(this in DataValue value, string locale) =>
        value.Value.Type == BuiltInType.LocalizedText ? value with { Value = value.Value.In(locale) } : value;
}
