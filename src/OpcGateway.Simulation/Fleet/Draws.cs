namespace OpcGateway.Simulation.Fleet;

/// <summary>The distributions that the fleet is drawn from.</summary>
public static class Draws
{
    public static double Even(this Random random, double from, double to) => double.Lerp(from, to, random.NextDouble());

    /// <summary>Even on a logarithmic scale, so that each decade is as likely as the next.</summary>
    public static double Log(this Random random, double from, double to) => from * Math.Pow(to / from, random.NextDouble());

    public static double Log(this Random random, (double From, double To) range) => random.Log(range.From, range.To);

    public static T Pick<T>(this Random random, params ReadOnlySpan<T> choices) => choices[random.Next(choices.Length)];
}
