namespace OpcGateway.Clutches;

/// <param name="Name">The argument or key, in camel case.</param>
/// <param name="Message">What is wrong with it, as a phrase that follows the name and a colon.</param>
public sealed record InputError(string Name, string Message);

/// <summary>Every fault in the arguments of one call.</summary>
public sealed class BadInputException(IReadOnlyList<InputError> errors)
    : Exception(string.Join("; ", errors.Select(error => $"{error.Name}: {error.Message}")))
{
    public BadInputException(string name, string message)
        : this([new InputError(name, message)])
    {
    }

    public IReadOnlyList<InputError> Errors { get; } = errors;
}
