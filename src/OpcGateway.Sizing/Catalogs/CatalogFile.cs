using OpcGateway.Clutches;
using OpcGateway.Clutches.Catalogue;
using OpcGateway.Files;

namespace OpcGateway.Sizing.Catalogs;

/// <summary>The user's own models, and their own values for built-in ones.</summary>
public static class CatalogFile
{
    public const string Flag = "--catalog";

    private const int MaxModels = 1000;
    private const int LongestText = 200;

    /// <summary>The catalogue of a configuration's key. The file's errors join the configuration's own.</summary>
    public static Catalog NamedBy(YamlValue key)
    {
        try
        {
            return LoadOrBuiltIn(key.FilePath());
        }
        catch (InputException unusable)
        {
            foreach (var cause in unusable.Causes)
            {
                key.Error(cause);
            }

            return Catalog.BuiltIn;
        }
    }

    /// <exception cref="InputException">It lists every error in the file.</exception>
    public static Catalog LoadOrBuiltIn(string? path)
    {
        if (path is null)
        {
            return Catalog.BuiltIn;
        }

        var file = YamlFile.Load(path);
        var entries = file.Root["models"].Required().Items();
        if (entries.Count > MaxModels)
        {
            throw file.Refusal(file.Root["models"].Line, $"there are more than the limit of {MaxModels} models.");
        }

        HashSet<string> seen = [];
        var models = entries.Select(entry => ReadModel(entry, seen, Path.GetFileName(path))).OfType<DeviceModel>().ToList();
        file.ThrowIfErrors();
        return Catalog.BuiltIn.With(models);
    }

    private static DeviceModel? ReadModel(YamlValue entry, HashSet<string> seen, string fileName)
    {
        var name = Text(entry["name"].Required(), Catalog.MaxNameLength);
        if (name is not null && (Catalog.KeyOf(name) == "" || !seen.Add(Catalog.KeyOf(name))))
        {
            entry["name"].Error(
                $"{PlainText.Quote(name)} {(Catalog.KeyOf(name) == "" ? "needs a letter or a digit" : "is in this file twice")}.");
        }

        if (name is null || Identify(entry, name) is not { } model)
        {
            entry.SkipUnknownKeys();
            return null;
        }

        var source = Text(entry["source"], LongestText) ?? fileName;
        foreach (var property in Property.All.Where(property => property.AppliesTo(model)).ToList())
        {
            foreach (var (value, cooling) in Values(entry[property.Key], property, model.Coolings[0]))
            {
                model = With(model, value, new Rating(property, Provenance.Supplied, source) { Cooling = cooling });
            }
        }

        if (model.Get(Property.RatedTorque).IsAbsent)
        {
            entry[Property.RatedTorque.Key].Required();
        }

        return model;
    }

    /// <summary>The built-in model of that name, or a new one.</summary>
    private static DeviceModel? Identify(YamlValue entry, string name)
    {
        var (type, cooling) = (entry["type"].Choice<DeviceType>(), entry["cooling"].Choice<Cooling>());
        var (maker, series) = (Text(entry["maker"], Catalog.MaxNameLength), Text(entry["series"], Catalog.MaxNameLength));
        if (Catalog.BuiltIn.Find(name) is { } known)
        {
            if (type is not null && type != known.Type)
            {
                entry["type"].Error($"{known.Name} is a {Words.Key(known.Type)}.");
            }

            Cooling[] coolings = [.. known.Coolings.Prepend(cooling ?? known.Coolings[0]).Distinct()];
            return known with { Maker = maker ?? known.Maker, Series = series ?? known.Series, Coolings = coolings };
        }

        if (!entry["type"].Exists)
        {
            entry["type"].Error(
                $"{PlainText.Quote(name)} is a new model (the nearest built in is {Catalog.BuiltIn.Nearest(name).Name}), "
                + $"so it needs one of {Words.List(Enum.GetValues<DeviceType>())}.");
        }

        return type is null ? null : new DeviceModel(name, maker ?? "own", series ?? "", type.Value, [cooling ?? Cooling.Natural]);
    }

    /// <summary>A value that depends on the cooling is for the default one, or is a map by cooling.</summary>
    private static IEnumerable<(YamlValue Value, Cooling? Cooling)> Values(YamlValue value, Property property, Cooling usual) =>
        !value.Exists ? []
        : !property.PerCooling ? [(value, null)]
        : !value.IsMap ? [(value, usual)]
        : Enum.GetValues<Cooling>().Select(cooling => (Value: value[Words.Key(cooling)], (Cooling?)cooling)).Where(one => one.Value.Exists);

    private static DeviceModel With(DeviceModel model, YamlValue value, Rating blank)
    {
        var errors = value.File.ErrorCount;
        var rating = blank.Property.Against is null
            ? blank with { Value = value.Quantity(UnitOf(blank.Property.Unit)) }
            : blank with { Points = Points(value, blank.Property) };
        try
        {
            return value.File.ErrorCount > errors ? model
                : model.With([rating]) with { Coolings = [.. model.Coolings.Append(rating.Cooling ?? model.Coolings[0]).Distinct()] };
        }
        catch (BadInputException impossible)
        {
            value.Error($"{impossible.Errors[0].Message}.");
            return model;
        }
    }

    /// <summary>A heat or energy allowance may be one figure, which is a point at zero.</summary>
    private static CurvePoint[] Points(YamlValue value, Property property)
    {
        var (across, up) = (property.Against!, property.Unit);
        return value.IsScalar && (property == Property.AllowableDissipation || property == Property.AllowableEnergy)
            ? [new(0, value.Quantity(UnitOf(up)) ?? 0)]
            : [.. (value.Points(UnitOf(across), UnitOf(up), Bounds.NotNegative) ?? [])
                .Select(si => new CurvePoint(si.X / across.InSi, si.Y / up.InSi))];
    }

    private static Unit UnitOf(Measure measure) => Unit.Find(measure.Symbol) ?? Unit.None;

    // Reads a text and checks it, because it will appear in findings, logs and plots.
    private static string? Text(YamlValue value, int longest)
    {
        var text = value.Text();
        if (text is not null && (text.Length > longest || PlainText.Escape(text) != text || !text.All(XmlSafe)))
        {
            value.Error($"this must be one line of at most {longest} characters.");
            return null;
        }

        return text;
    }

    private static bool XmlSafe(char letter) => char.IsSurrogate(letter) || System.Xml.XmlConvert.IsXmlChar(letter);
}
