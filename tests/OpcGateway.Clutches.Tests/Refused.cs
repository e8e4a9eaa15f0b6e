namespace OpcGateway.Clutches.Tests;

internal static class Refused
{
    /// <summary>The names of the arguments that a call refuses.</summary>
    public static IEnumerable<string> Names(Func<object> call) => Assert.Throws<BadInputException>(call).Errors.Select(error => error.Name);
}
