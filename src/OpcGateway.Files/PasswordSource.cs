namespace OpcGateway.Files;

/// <summary>The keys <c>passwordEnv</c> and <c>passwordFile</c> of a section that has a <c>username</c>.</summary>
public static class PasswordSource
{
    private const int LargestFile = 32 * 1024;

    /// <summary>
    /// Returns a function that reads the password later. Only the service's own account and environment need access to it.
    /// </summary>
    /// <returns>Null if neither key is given. The function throws <see cref="InputException"/> if there is no password.</returns>
    public static Func<string>? Read(YamlValue section)
    {
        var variable = section["passwordEnv", "The environment variable that holds the password"].Text();
        var path = section["passwordFile", "Or the file, of up to 32 KiB, that holds it. Read at each connect"].FilePath();
        if (section["password"].Exists)
        {
            section["password"].Error("a password does not belong in this file. Name its place with passwordEnv or passwordFile.");
        }

        if (variable is not null && path is not null)
        {
            section["passwordFile"].Error("give either this or passwordEnv.");
        }

        if ((variable ?? path) is not null && !section["username"].Exists)
        {
            section["username"].Error("this is required with a password.");
        }

        // The variable is not named, in case the password itself was put there.
        var unset = $"The environment variable that {section["passwordEnv"].Path} names is not set.";
        return variable is not null
            ? () => Environment.GetEnvironmentVariable(variable) is { Length: > 0 } password ? password : throw new InputException(unset)
            : path is not null ? () => TextFile.ReadAll(path, LargestFile).TrimEnd('\r', '\n')
            : null;
    }
}
