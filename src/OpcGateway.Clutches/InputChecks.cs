namespace OpcGateway.Clutches;

/// <summary>Collects the faults in a call's arguments, one for each name. A null is an optional argument left out.</summary>
internal sealed class InputChecks
{
    // These bounds are far outside any real machine in SI units. They are still near enough to 1 that no formula overflows or divides by
    // zero.
    private const double Largest = 1e12;
    private const double Smallest = 1e-12;

    private readonly List<InputError> errors = [];

    public InputChecks Require(bool holds, string name, string message)
    {
        if (!holds && !Has(name))
        {
            errors.Add(new InputError(name, message));
        }

        return this;
    }

    public InputChecks Number(string name, double? value) =>
        Require(value is null || double.IsFinite(value.Value), name, "must be a finite number")
            .Require(value is null or (>= -Largest and <= Largest), name, "is too large");

    public InputChecks Positive(string name, double? value) =>
        Number(name, value).Require(value is null or >= Smallest, name, "must be more than zero");

    public InputChecks NotNegative(string name, double? value) =>
        Number(name, value).Require(value is null or >= 0, name, "must not be negative");

    public InputChecks Within(string name, double? value, double least, double most, string range) =>
        Number(name, value).Require(value is null || (value >= least && value <= most), name, $"must be {range}");

    /// <summary>Checks the arguments <c>{name}Min</c> and <c>{name}Max</c>.</summary>
    public InputChecks Range(string name, double min, double max) =>
        Positive(name + "Min", min).Positive(name + "Max", max)
            .Require(Has(name + "Max") || min <= max, name + "Min", "the minimum must not be more than the maximum");

    public InputChecks Efficiency(double share) => Within("efficiency", share, 0.01, 1, "from 1 to 100 %");

    public T? Choice<T>(string name, string? text)
        where T : struct, Enum
    {
        T? choice = null;
        Collect(() => choice = Words.Choice<T>(name, text));
        return choice;
    }

    /// <summary>Runs a step that checks its own arguments, and keeps its faults.</summary>
    public InputChecks Collect(Action step)
    {
        try
        {
            step();
        }
        catch (BadInputException bad)
        {
            foreach (var error in bad.Errors)
            {
                Require(false, error.Name, error.Message);
            }
        }

        return this;
    }

    public InputChecks And(InputChecks other) => Collect(other.ThrowIfAny);

    public void ThrowIfAny()
    {
        if (errors.Count > 0)
        {
            throw new BadInputException(errors);
        }
    }

    private bool Has(string name) => errors.Exists(error => error.Name == name);
}
