using OpcGateway.Clutches;
using OpcGateway.Clutches.Catalogue;
using OpcGateway.Commands;

namespace OpcGateway.Sizing.Catalogs;

internal static class CatalogOutput
{
    private static readonly Property[] Listed =
        [Property.RatedTorque, Property.RatedCurrent, Property.MaxSpeed, Property.AllowableDissipation];

    public static void List(Terminal terminal, IReadOnlyList<DeviceModel> models, bool json)
    {
        if (json)
        {
            terminal.WriteJson(models.Select(Json));
            return;
        }

        terminal.WriteTable(
            ["Model", "Maker", "Type", ">Torque", ">Current", ">Speed", "Heat"],
            models.Select(model => Listed.Select(property => Cell(model.Get(property))).Prepend(Words.Key(model.Type)).Prepend(model.Maker)
                .Prepend(model.Name)));
        terminal.Note($"Models: {models.Count}. ~ is an estimate, * is your own value, - is absent. Heat is for the default cooling.");
    }

    public static void Show(Terminal terminal, DeviceModel model, bool json)
    {
        if (json)
        {
            terminal.WriteJson(Json(model));
            return;
        }

        terminal.Out.WriteLine($"{model.Name} ({model.Maker}), {Words.Key(model.Type)}; cooling: {Words.List(model.Coolings)}");
        terminal.Out.WriteLine();
        var ratings = model.Ratings().ToList();
        var sources = ratings.Where(rating => !rating.IsAbsent).Select(rating => rating.Source).Distinct().ToList();
        string Mark(string source) => sources.IndexOf(source) is >= 0 and var index ? $"[{index + 1}]" : "";
        terminal.WriteTable(
            ["Key", "Provenance", "Value"],
            ratings.Select(rating => new[] { rating.Key, $"{Words.Key(rating.Provenance)} {Mark(rating.Source)}", rating.Text }));
        terminal.Out.WriteLine();
        foreach (var source in sources)
        {
            terminal.Out.WriteLine($"{Mark(source)} {Files.PlainText.Escape(source)}");
        }
    }

    private static string Cell(Rating rating)
    {
        var text = (rating with { Points = [.. rating.Points.TakeLast(1)] }).Text;
        return rating.Provenance switch
        {
            Provenance.Absent => "-",
            Provenance.Estimated => $"~{text}",
            Provenance.Supplied => $"*{text}",
            _ => text,
        };
    }

    private static object Json(DeviceModel model) => new
    {
        model.Name,
        model.Maker,
        model.Series,
        model.Type,
        model.Coolings,
        Ratings = model.Ratings().ToDictionary(rating => rating.Key, rating => new
        {
            Value = Rounded(rating.Value),
            Points = rating.Points.Count > 0 ? rating.Points.Select(point => new[] { Rounded(point.X), Rounded(point.Y) }) : null,
            Unit = rating.Property.Unit.Symbol,
            Against = rating.Property.Against?.Symbol,
            rating.Provenance,
            rating.Source,
        }),
    };

    private static double? Rounded(double? value) => Output.ReportJson.InUnit(value, Measure.None);
}
