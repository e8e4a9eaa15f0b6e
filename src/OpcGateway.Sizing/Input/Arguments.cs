using OpcGateway.Clutches;
using OpcGateway.Files;

namespace OpcGateway.Sizing.Input;

/// <summary>
/// A method's arguments in SI, from flags and from a duty file. A flag overrides the file. Reading an argument also declares it, so a run
/// with no values gives the flags, their help and the dashboard's form. Errors are collected, and a value with an error counts as absent.
/// </summary>
/// <param name="flag">The text given for a field's flag, if any.</param>
public sealed class Arguments(Func<Field, string?> flag, YamlFile? file)
{
    private static readonly Field WidthField = NumberField("width", Unit.Millimetre, "", form: null);

    private readonly List<Field> fields = [];
    private readonly List<string> errors = [];
    private readonly List<Stated> stated = [];

    /// <summary>The arguments that were given, and the defaults that are not neutral, in the order of reading.</summary>
    public IReadOnlyList<Stated> Stated => stated;

    public static IReadOnlyList<Field> Declared(Action<Arguments> read)
    {
        var dryRun = new Arguments(_ => null, file: null);
        read(dryRun);
        return dryRun.fields;
    }

    public string? Text(string name, string hint, string description, FormOptions? form = null) =>
        Read(new(name, FieldKind.Text, hint, description, form));

    public string NeedText(string name, string hint, string description) => Need(new(name, FieldKind.Text, hint, description, null)) ?? "";

    public bool Switch(string name, string description, FormOptions? form = null) =>
        Read(new(name, FieldKind.Switch, null, description, form)) is { } text
        && (Spelling.Boolean(text) ?? Refuse<bool>(name, $"{PlainText.Quote(text)} must be true or false.") ?? false);

    public T? Choice<T>(string name, string description, params T[] choices)
        where T : struct, Enum => Choice(name, description, form: null, choices);

    public T? Choice<T>(string name, string description, FormOptions? form, params T[] choices)
        where T : struct, Enum
    {
        choices = choices is [] ? Enum.GetValues<T>() : choices;
        var field = new Field(name, FieldKind.Choice, string.Join('|', choices.Select(Words.Key)), description, form);
        if (Read(field with { Choices = [.. choices.Cast<Enum>()] }) is not { } text)
        {
            return null;
        }

        var index = Array.FindIndex(choices, choice => Spelling.Fold(choice.ToString()) == Spelling.Fold(text));
        return index >= 0 ? choices[index] : Refuse<T>(name, $"{PlainText.Quote(text)} is not one of {Words.List(choices)}.");
    }

    public double? Optional(string name, Unit unit, string description, FormOptions? form = null) =>
        Parse(name, unit, Read(NumberField(name, unit, description, form)));

    /// <param name="fallback">In <paramref name="unit"/>.</param>
    public double Or(double fallback, string name, Unit unit, string description, FormOptions? form = null)
    {
        var field = NumberField(name, unit, $"{description} [default: {Words.Number(fallback)}]", form);
        var given = Parse(name, unit, Read(field with { Default = fallback }));
        if (given is null && fallback is not (0 or 1 or 100))
        {
            stated.Add(new(field, "", (unit.ToSi(fallback), unit.ToSi(fallback)), IsDefault: true));
        }

        return given ?? unit.ToSi(fallback);
    }

    public double Need(string name, Unit unit, string description, FormOptions? form = null) =>
        Parse(name, unit, Need(NumberField(name, unit, description, form))) ?? 0;

    /// <summary>The web's width, by which a tension such as <c>1.5 pli</c> is also multiplied.</summary>
    public double? Width(string description) => Optional(WidthField.Name, WidthField.Unit, description);

    public int Count(string description)
    {
        var count = Or(1, "count", Unit.None, description, new(Label: description));
        return double.IsInteger(count) ? (int)count : Refuse<int>("count", "must be a whole number.") ?? 1;
    }

    public (double Min, double Max) Range(string name, Unit unit, string description, FormOptions? form = null) =>
        ParseRange(name, unit, Need(RangeField(name, unit, description, form))) ?? default;

    public (double Min, double Max)? OptionalRange(string name, Unit unit, string description) =>
        ParseRange(name, unit, Read(RangeField(name, unit, description, form: null)));

    /// <summary>
    /// Ends the reading, and runs the method. If the method refuses an argument, the error names the flag or key that the user wrote.
    /// </summary>
    public T Run<T>(Func<T> method)
    {
        ThrowIfErrors();
        try
        {
            return method();
        }
        catch (BadInputException refusal)
        {
            foreach (var (name, message) in refusal.Errors)
            {
                var field = fields.Find(field => field.Name == name)
                    ?? fields.Find(field => field.Name + "Min" == name || field.Name + "Max" == name);
                Refuse<int>(field?.Name ?? name, message + ".");
            }

            ThrowIfErrors();
            throw;
        }
    }

    private static Field NumberField(string name, Unit unit, string description, FormOptions? form) =>
        new(name, FieldKind.Number, unit == Unit.None ? "NUMBER" : unit.Symbol, description, form) { Unit = unit };

    private static Field RangeField(string name, Unit unit, string description, FormOptions? form) =>
        new(name, FieldKind.Number, $"MIN..MAX {unit.Symbol}", description, form) { Unit = unit, IsRange = true };

    private (double Min, double Max)? ParseRange(string name, Unit unit, string? text)
    {
        if (text is null)
        {
            return null;
        }

        var scale = 1.0;
        if (unit == Unit.Newton && Ranges.PerWidth(text) is var (newtons, perMetre))
        {
            if (!Quantities.TryParse(flag(WidthField) ?? file?.Root[WidthField.Name].Text()
                ?? "", Unit.Millimetre, null, out var width, out _))
            {
                return Refuse<(double, double)>(name, "a tension for each width of web needs the width.");
            }

            (text, scale) = (newtons, perMetre * Unit.Millimetre.ToSi(width));
        }

        return Ranges.TryParse(text, unit, out var range, out var error)
            ? State((range.Min * scale, range.Max * scale))
            : Refuse<(double, double)>(name, error);
    }

    private double? Parse(string name, Unit unit, string? text) => text is null ? null
        : Quantities.TryParse(text, unit, null, out var value, out var error) ? State((unit.ToSi(value), unit.ToSi(value))).Max
        : Refuse<double>(name, error);

    /// <summary>Records the value of the argument that was read last.</summary>
    private (double Min, double Max) State((double Min, double Max) range)
    {
        stated[^1] = stated[^1] with { Range = range };
        return range;
    }

    private string? Need(Field field)
    {
        var errors = file?.ErrorCount;
        var text = Read(field with { Description = $"{field.Description} (required)", IsRequired = true });
        if (text is null && errors == file?.ErrorCount)
        {
            Refuse<int>(field.Name, "this is required.");
        }

        return text;
    }

    private string? Read(Field field)
    {
        fields.Add(field);
        var key = file?.Root[field.Name];
        var text = flag(field) ?? (field.IsRange && key is { IsList: true } ? Ranges.AsText(key, field.Unit) : key?.Text());
        if (text is not null)
        {
            stated.Add(new(field, field.Kind == FieldKind.Switch && Spelling.Boolean(text) is { } on ? on ? "yes" : "no" : text));
        }

        return text;
    }

    private T? Refuse<T>(string name, string cause)
        where T : struct
    {
        if (file is not null && fields.Find(field => field.Name == name) is { } field && flag(field) is null)
        {
            file.Root[name].Error(cause);
        }
        else
        {
            errors.Add($"{Field.FlagOf(name)}: {cause}");
        }

        return null;
    }

    private void ThrowIfErrors()
    {
        try
        {
            file?.ThrowIfErrors();
        }
        catch (InputException inFile)
        {
            errors.AddRange(inFile.Causes);
        }

        if (errors.Count > 0)
        {
            throw new InputException(errors.Distinct());
        }
    }
}
