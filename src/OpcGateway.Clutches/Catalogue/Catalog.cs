using System.Text;

namespace OpcGateway.Clutches.Catalogue;

/// <summary>The makers' models, and the user's. Immutable.</summary>
public sealed class Catalog
{
    public const int MaxNameLength = 64;

    private static readonly Lazy<Catalog> Embedded = new(() => new Catalog(CatalogData.Load()));

    private readonly OrderedDictionary<string, DeviceModel> byKey = [];

    private Catalog(IEnumerable<DeviceModel> models)
    {
        foreach (var model in models)
        {
            byKey[KeyOf(model.Name)] = model;
        }
    }

    public static Catalog BuiltIn => Embedded.Value;

    public IReadOnlyList<DeviceModel> Models => byKey.Values;

    /// <summary>The name without letter case, spaces, hyphens and subscripts. Names with equal keys are the same model.</summary>
    public static string KeyOf(string name)
    {
        var key = new StringBuilder();
        foreach (var written in name)
        {
            var letter = written switch
            {
                >= '₀' and <= '₉' => (char)(written - '₀' + '0'),
                >= '！' and <= '～' => (char)(written - '！' + '!'),
                ',' => '.',
                _ => written,
            };
            if (char.IsLetterOrDigit(letter) || letter == '.')
            {
                key.Append(char.ToUpperInvariant(letter));
            }
        }

        return key.ToString();
    }

    /// <summary>A catalogue with these models added, each in the place of any of the same name.</summary>
    public Catalog With(IEnumerable<DeviceModel> models) => new(Models.Concat(models));

    public DeviceModel? Find(string name) => byKey.GetValueOrDefault(KeyOf(name));

    /// <exception cref="BadInputException">There is no such model; the error suggests the nearest, if one is near.</exception>
    public DeviceModel Get(string? name)
    {
        if (string.IsNullOrWhiteSpace(name))
        {
            throw new BadInputException("model", "is missing");
        }

        var shown = string.Concat(name.Take(MaxNameLength).Where(letter => !char.IsControl(letter)));
        return Find(name) ?? throw new BadInputException("model", $"'{shown}' is not in the catalogue; " + (IsMisspelt(shown)
            ? $"the nearest is {Nearest(shown).Name}"
            : "give another maker's model the values of its datasheet in a catalogue file of your own, with --catalog or the key catalog"));
    }

    public DeviceModel Nearest(string name)
    {
        var key = KeyOf(name);
        return byKey.MinBy(entry => (Distance(key, entry.Key), -key.AsSpan().CommonPrefixLength(entry.Key))).Value;
    }

    /// <summary>Whether the name differs from a known one by one edit, or by a few edits from one of the same series.</summary>
    private bool IsMisspelt(string name)
    {
        var (key, nearest) = (KeyOf(name), KeyOf(Nearest(name).Name));
        var series = Math.Clamp(nearest.TakeWhile(char.IsLetter).Count() is > 0 and var letters ? letters : 3, 1, 3);
        return Distance(key, nearest) <= (key.AsSpan().CommonPrefixLength(nearest) >= series ? 4 : key.Length > 4 ? 1 : 0);
    }

    private static int Distance(string from, string to)
    {
        var row = Enumerable.Range(0, to.Length + 1).ToArray();
        foreach (var letter in from)
        {
            var diagonal = row[0]++;
            for (var i = 1; i <= to.Length; i++)
            {
                (diagonal, row[i]) = (row[i], Math.Min(Math.Min(row[i], row[i - 1]) + 1, diagonal + (letter == to[i - 1] ? 0 : 1)));
            }
        }

        return row[^1];
    }
}
