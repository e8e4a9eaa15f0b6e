namespace OpcGateway.Messages;

/// <summary>The unit in which values of some metric unit are shown.</summary>
/// <param name="Size">Of this unit, in the metric one.</param>
/// <param name="Zero">What this unit reads at the metric one's zero.</param>
public readonly record struct DisplayUnit(string Symbol, double Size = 1, double Zero = 0)
{
    public double FromMetric(double value) => (value / Size) + Zero;

    public double ToMetric(double value) => (value - Zero) * Size;
}

/// <summary>Metric or imperial units, for showing values. Every value in the gateway is metric.</summary>
public sealed class UnitSystem
{
    private const double Inch = 0.0254, Foot = 12 * Inch, Pound = 0.45359237, PoundForce = Pound * 9.80665;

    private readonly Dictionary<string, DisplayUnit> byMetricSymbol;

    private UnitSystem(Dictionary<string, DisplayUnit> byMetricSymbol) => this.byMetricSymbol = byMetricSymbol;

    public static UnitSystem Metric { get; } = new([]);

    /// <summary>Heat stays in watts, as on imperial datasheets.</summary>
    public static UnitSystem Imperial { get; } = new(new()
    {
        ["N"] = new("lbf", PoundForce),
        ["N·m"] = new("lbf·ft", PoundForce * Foot),
        ["J"] = new("ft·lbf", PoundForce * Foot),
        ["mm"] = new("in", 25.4),
        ["m"] = new("ft", Foot),
        ["µm"] = new("mil", 25.4),
        ["m/s²"] = new("ft/s²", Foot),
        ["m/min"] = new("ft/min", Foot),
        ["kg"] = new("lb", Pound),
        ["kg·m²"] = new("lb·ft²", Pound * Foot * Foot),
        ["kg/m³"] = new("lb/ft³", Pound / (Foot * Foot * Foot)),
        ["kW"] = new("hp", 0.55 * PoundForce * Foot),
        ["°C"] = new("°F", 5.0 / 9, Zero: 32),
        ["K"] = new("°F", 5.0 / 9),
    });

    public static UnitSystem Of(bool isImperial) => isImperial ? Imperial : Metric;

    public DisplayUnit For(string metricSymbol) => byMetricSymbol.GetValueOrDefault(metricSymbol, new(metricSymbol));
}
