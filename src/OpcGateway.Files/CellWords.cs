using System.Text.RegularExpressions;

namespace OpcGateway.Files;

/// <summary>What a cell holds besides a number, in the languages of spreadsheets and loggers.</summary>
internal static partial class CellWords
{
    /// <summary>What a row or a column of units is labelled with.</summary>
    public static readonly string[] UnitCaptions = ["Unit", "Units", "EngUnits", "Einheit", "単位"];

    private static readonly HashSet<string> True = Set(
        "1 16#1 16#01 2#1 true t yes y on high wahr ja ein an vrai oui marche verdadero sí si vero verdadeiro sim waar aan sant sand "
            + "sann tosi prawda "
        + "pravda igaz doğru истина да вкл αληθες αληθές 真 是 开 オン はい 참");

    private static readonly HashSet<string> False = Set(
        "0 16#0 16#00 2#0 false f no n off low falsch nein aus faux non arrêt falso não onwaar nee uit falskt falsk usann epätosi fałsz "
        + "nepravda hamis yanlış yanliş ложь нет выкл ψευδες ψευδές 偽 假 否 关 オフ いいえ 거짓");

    private static readonly HashSet<string> Nothing = Set("null (null) none n/a na #n/a #nv #n/d - -- --- – —");

    public static IEnumerable<string> All => True.Concat(False);

    public static bool? Boolean(ReadOnlySpan<char> cell) => Has(True, cell) ? true : Has(False, cell) ? false : null;

    public static bool IsEmpty(ReadOnlySpan<char> cell) => cell.IsEmpty || (!char.IsAsciiDigit(cell[^1]) && Has(Nothing, cell));

    /// <summary>Whether the cell looks like a number, a date or a time. It may still be an invalid one.</summary>
    public static bool IsValue(ReadOnlySpan<char> cell) => cell is [>= '0' and <= '9'] or [>= '0' and <= '9', .., >= '0' and <= '9']
        || Value().IsMatch(cell);

    public static HashSet<string> Set(string words) => new(words.Split(' '), StringComparer.OrdinalIgnoreCase);

    private static bool Has(HashSet<string> words, ReadOnlySpan<char> cell) =>
        words.GetAlternateLookup<ReadOnlySpan<char>>().Contains(cell);

    // 1/min is a unit.
    [GeneratedRegex(@"^(?!1\s?/\s?[a-z]+$)[-+−]?([.,]?[0-9]|(nan|inf|infinity|∞)$)|[0-9]:[0-9]{2}|^[a-z_]+#[0-9]", RegexOptions.IgnoreCase)]
    private static partial Regex Value();
}
