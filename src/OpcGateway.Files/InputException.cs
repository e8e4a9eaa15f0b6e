namespace OpcGateway;

/// <summary>The user's arguments or files are wrong. Each cause is printed on its own line, and the exit code is 2.</summary>
public class InputException : Exception
{
    public InputException(params IEnumerable<string> causes) => Causes = [.. causes];

    public IReadOnlyList<string> Causes { get; }

    public override string Message => string.Join('\n', Causes);
}
