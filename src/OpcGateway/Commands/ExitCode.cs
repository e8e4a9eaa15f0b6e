namespace OpcGateway.Commands;

internal static class ExitCode
{
    public const int Done = 0;

    /// <summary>The command failed, or its verdict is negative.</summary>
    public const int Failed = 1;

    /// <summary>Bad usage or input.</summary>
    public const int BadInput = 2;
}
