using System.Resources;

namespace OpcGateway.Messages;

/// <summary>A language for operators. Its texts are in <c>Texts/CODE.resx</c>. The computer's own locale plays no part.</summary>
public sealed class Language
{
    private readonly Lazy<Dictionary<string, string>> texts;

    private Language(string code, string name, char decimalMark)
    {
        (Code, Name, DecimalMark) = (code, name, decimalMark);
        texts = new(Load);
    }

    public static Language English { get; } = new("en", "English", '.');

    public static IReadOnlyList<Language> All { get; } =
        [English, new("zh", "简体中文", '.'), new("ja", "日本語", '.'), new("de", "Deutsch", ','), new("es", "Español", ',')];

    /// <summary>As in <c>web.language</c>, in HTML and in OPC UA.</summary>
    public string Code { get; }

    /// <summary>In the language itself.</summary>
    public string Name { get; }

    public char DecimalMark { get; }

    /// <summary>By their codes.</summary>
    public IReadOnlyDictionary<string, string> Texts => texts.Value;

    /// <summary>The language of a tag such as <c>de</c>, <c>de-AT</c> or <c>zh-Hans-CN</c>; null if it is not one of ours.</summary>
    public static Language? Find(string? tag) =>
        All.FirstOrDefault(language => language.Code.Equals(tag?.Split('-', '_')[0], StringComparison.OrdinalIgnoreCase));

    public override string ToString() => Code;

    internal string? TextOf(string code) => texts.Value.GetValueOrDefault(code);

    private Dictionary<string, string> Load()
    {
        using var reader = new ResourceReader(typeof(Language).Assembly.GetManifestResourceStream($"{Code}.resources")!);
        return reader.Cast<System.Collections.DictionaryEntry>().ToDictionary(entry => (string)entry.Key, entry => (string)entry.Value!);
    }
}
