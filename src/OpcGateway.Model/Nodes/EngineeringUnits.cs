using OpcGateway.Ua;

namespace OpcGateway.Model.Nodes;

/// <summary>Our units by their codes in UNECE Recommendation 20, as OPC UA Part 8, 5.6.3 asks. One without a code gets −1.</summary>
internal static class EngineeringUnits
{
    private static readonly Dictionary<string, (string Code, string Name)> Units = new()
    {
        [""] = ("C62", "one"),
        ["%"] = ("P1", "percent"),
        ["°C"] = ("CEL", "degree Celsius"),
        ["A"] = ("AMP", "ampere"),
        ["g"] = ("K40", "standard acceleration of free fall"),
        ["h"] = ("HUR", "hour"),
        ["Hz"] = ("HTZ", "hertz"),
        ["J"] = ("JOU", "joule"),
        ["kg"] = ("KGM", "kilogram"),
        ["kg·m²"] = ("B32", "kilogram metre squared"),
        ["kg/m³"] = ("KMQ", "kilogram per cubic metre"),
        ["kWh"] = ("KWH", "kilowatt hour"),
        ["m"] = ("MTR", "metre"),
        ["m/min"] = ("2X", "metre per minute"),
        ["m/s²"] = ("MSK", "metre per second squared"),
        ["mm"] = ("MMT", "millimetre"),
        ["µm"] = ("4H", "micrometre"),
        ["N"] = ("NEW", "newton"),
        ["N·m"] = ("NU", "newton metre"),
        ["Ω"] = ("OHM", "ohm"),
        ["r/min"] = ("RPM", "revolutions per minute"),
        ["s"] = ("SEC", "second"),
        ["V"] = ("VLT", "volt"),
        ["W"] = ("WTT", "watt"),
    };

    public static EUInformation Of(string symbol) => new()
    {
        NamespaceUri = "http://www.opcfoundation.org/UA/units/un/cefact",
        UnitId = Units.TryGetValue(symbol, out var unit) ? unit.Code.Aggregate(0, (id, letter) => (id << 8) | letter) : -1,
        DisplayName = new(symbol),
        Description = new(unit.Name ?? symbol),
    };
}
