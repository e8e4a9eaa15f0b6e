using System.CommandLine;
using OpcGateway.Commands;
using OpcGateway.Files;
using OpcGateway.Trials;

namespace OpcGateway.Simulating;

/// <summary>The flags that say how the simulated machine differs from the configured one.</summary>
internal sealed class MismatchOptions
{
    private readonly Option<bool> measured =
        new("--measured") { Description = "Take the configured machine for true, but for the errors given" };

    private readonly (Option<double?> Option, Unit Unit, Func<Mismatch, double, Mismatch> Set)[] errors =
    [
        Error("--torque-error", "Of the whole torque curve", m => m.Torque, (m, x) => m with { Torque = x }, -80, 200),
        Error("--bend-error", "How much higher that error is at the rated torque than at none", m => m.Bend, (m, x) => m with { Bend = x },
            -60, 60),
        Error("--inertia-error", "Of the reel and the roll", m => m.Inertia, (m, x) => m with { Inertia = x }, -90, 1000),
        Error("--friction-error", "Of the reel's friction", m => m.Friction, (m, x) => m with { Friction = x }, -100, 1000),
        Error("--lag-error", "Of the torque's time constant", m => m.Lag, (m, x) => m with { Lag = x }, -90, 500),
        Error("--hysteresis-error", "Added, as a share of the rated current", m => m.Hysteresis, (m, x) => m with { Hysteresis = x }, -20,
            20),
        Error("--run-out", "How far the full roll is off its centre", m => m.RunOut, (m, x) => m with { RunOut = x }, 0, 20,
            Unit.Millimetre),
        Error("--fade", "Torque lost with the surface at its limit", m => m.Fade, (m, x) => m with { Fade = x }, 0, 50),
        Error("--wear", "Torque that the powder has lost", m => m.Wear, (m, x) => m with { Wear = x }, 0, 90),
    ];

    public IEnumerable<Option> All => [measured, .. errors.Select(error => error.Option)];

    public Mismatch Read(ParseResult parse) => errors.Aggregate(
        parse.GetValue(measured) ? Mismatch.Measured : Mismatch.Usual,
        (mismatch, error) => parse.GetValue(error.Option) is { } value ? error.Set(mismatch, error.Unit.ToSi(value)) : mismatch);

    private static (Option<double?>, Unit, Func<Mismatch, double, Mismatch>) Error(
        string flag, string meaning, Func<Mismatch, double> get, Func<Mismatch, double, Mismatch> set, double min, double max,
            Unit? unit = null)
    {
        unit ??= Unit.Percent;
        var description = $"{meaning}; {get(Mismatch.Usual) / unit.ToSi(1):G3} by default";
        return (CommonOptions.Quantity(flag, unit, description, Bounds.Between(min, max)), unit, set);
    }
}
