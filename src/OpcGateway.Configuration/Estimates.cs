using OpcGateway.Control;

namespace OpcGateway.Configuration;

/// <summary>Lists the ratings that the loops use and that are estimates, because no maker has published them.</summary>
public static class Estimates
{
    private const int MostLoopsNamed = 3;

    /// <summary>Each estimate once, with its model and the loops that use it.</summary>
    public static IEnumerable<(string Subject, string Estimate)> Of(IEnumerable<LoopConfig> loops) =>
        from loop in loops
        from device in new[] { loop.Device, loop.Bias?.Device }
        from rating in device?.Estimates ?? []
        group loop.Name by (Model: device.Model.Name, Estimate: rating.ToString()) into users
        select ($"{users.Key.Model} in {Name([.. users.Distinct()])}", users.Key.Estimate);

    /// <summary>How many there are, and of which models; null for none.</summary>
    public static string? InShort(IEnumerable<LoopConfig> loops)
    {
        var all = loops.SelectMany(loop => new[] { loop.Device, loop.Bias?.Device })
            .SelectMany(device => device?.Estimates.Select(rating => new { device.Model.Name, rating.Key }) ?? []).Distinct().ToList();
        return all is [] ? null : $"{all.Count} estimated rating(s) of {Name([.. all.Select(estimate => estimate.Name).Distinct()])}";
    }

    private static string Name(string[] loops) =>
        string.Join(", ", loops.Take(MostLoopsNamed)) + (loops.Length > MostLoopsNamed ? $" and {loops.Length - MostLoopsNamed} more" : "");
}
