using System.CommandLine;
using OpcGateway.Commands;
using OpcGateway.Files;
using OpcGateway.Ua.Certificates;
using OpcGateway.Ua.Server.Sessions;
using Spectre.Console;

namespace OpcGateway.Security;

internal static class UserCommand
{
    private const int MaxNameLength = 64, MinPasswordLength = 8, MaxPasswordLength = 256;

    public static Command Create(Terminal terminal) =>
        new ExampleCommand(
            "user", "Manage who may log in. A running gateway follows at once.", "user add hmi --role operator --config gateway.yaml")
        {
            Add(terminal), Remove(terminal), List(terminal),
        };

    private static Command Add(Terminal terminal)
    {
        var name = new Argument<string>("NAME") { Description = "The user" };
        var role = new Option<string>("--role")
        {
            Description = "observer, operator, controller or engineer",
            HelpName = "ROLE",
            Required = true,
        };
        var certificate = new Option<string>("--certificate") { Description = "Log in with this user certificate", HelpName = "FILE" };
        var application = new Option<string>("--application")
        {
            Description = "Trust this application certificate (a file or a thumbprint), and give it the role with no login",
            HelpName = "CERTIFICATE",
        };
        var command = new ExampleCommand(
            "add", "Add a user. With no certificate, it asks for a password, or reads one line of standard input.",
            "user add hmi --role operator --config gateway.yaml",
            "user add plc1 --role controller --application plc.der --config gateway.yaml")
        {
            name, role, certificate, application,
        };
        return CertCommand.OnCredentials(command, (parse, credentials) =>
        {
            var newName = CheckName(parse.GetRequiredValue(name), credentials.Users.Read());
            var newRole = ParseRole(parse.GetRequiredValue(role));
            var (login, source) = (parse.GetValue(certificate), parse.GetValue(application)) switch
            {
                (null, null) => (LoginKind.Password, null),
                ({ } file, null) => (LoginKind.Certificate, file),
                (null, { } file) => (LoginKind.Application, file),
                _ => throw new InputException("Give --certificate or --application, not both."),
            };
            var found = source is null ? null : CertCommand.Find(credentials.Store, source);
            var user = found is null
                ? User.WithPassword(newName, newRole, ReadPassword(terminal))
                : User.WithCertificate(newName, newRole, login, found);

            credentials.Users.Change(users =>
            {
                // The name is checked again, because another user may have been added while the password was typed.
                CheckName(newName, users);
                return users.FirstOrDefault(other => other.Login == login && other.Hash.SequenceEqual(user.Hash)) is { } twin
                    ? throw new InputException($"That certificate already logs in as {twin.Name}.")
                    : users.Append(user);
            });
            if (login == LoginKind.Application
                && !credentials.Store.List(StoreKind.Trusted).Exists(entry => entry.Certificate.Thumbprint == found!.Thumbprint))
            {
                // The role is for this certificate only, and not for certificates that it might issue.
                credentials.Store.Trust(found!, selfOnly: CertificateStore.CanIssue(found!));
            }

            terminal.Out.WriteLine($"Added {newName} as {Lower(newRole)}{(found is null ? "" : $", by {CertCommand.Describe(found)}")}.");
        });
    }

    private static Command Remove(Terminal terminal)
    {
        var name = new Argument<string>("NAME") { Description = "The user" };
        var command = new ExampleCommand(
            "remove", "Remove a user, and end its sessions.", "user remove hmi --config gateway.yaml") { name };
        return CertCommand.OnCredentials(command, (parse, credentials) =>
        {
            var wanted = parse.GetRequiredValue(name);
            credentials.Users.Change(users => users.Any(user => user.Name == wanted)
                ? users.Where(user => user.Name != wanted)
                : throw new InputException(
                    $"There is no user {PlainText.Quote(wanted)}.{Spelling.Suggest(wanted, users.Select(user => user.Name))}"));
            terminal.Out.WriteLine($"Removed {wanted}.");
        });
    }

    private static Command List(Terminal terminal)
    {
        var json = CommonOptions.Json();
        var command = new ExampleCommand("list", "Show the users.", "user list --config gateway.yaml") { json };
        return CertCommand.OnCredentials(command, (parse, credentials) =>
        {
            var users = credentials.Users.Read();
            var rows = users.Select(user => new { user.Name, Role = Lower(user.Role), Login = Lower(user.Login) }).ToList();
            if (parse.GetValue(json))
            {
                terminal.WriteJson(rows);
            }
            else
            {
                terminal.WriteTable(["Name", "Role", "Login"], rows.Select(row => new[] { row.Name, row.Role, row.Login }));
            }
        });
    }

    private static string Lower(Enum value) => value.ToString().ToLowerInvariant();

    private static Role ParseRole(string text)
    {
        var role = Enum.GetValues<Role>().FirstOrDefault(known => text.Equals(known.ToString(), StringComparison.OrdinalIgnoreCase));
        return role != Role.None
            ? role
            : throw new InputException($"--role: {PlainText.Quote(text)} is not observer, operator, controller or engineer.");
    }

    private static string CheckName(string name, IReadOnlyList<User> users)
    {
        if (name.Length is 0 or > MaxNameLength || name != name.Trim() || name.Any(c => char.IsControl(c) || c == ':'))
        {
            throw new InputException(
                $"A name has 1 to {MaxNameLength} characters, with no colon, no control character and no space at its ends.");
        }

        if (users.Select(user => user.Name).Append(Identity.Anonymous).Contains(name, StringComparer.OrdinalIgnoreCase))
        {
            throw new InputException($"The name {PlainText.Quote(name)} is taken. To change a user, remove it and add it again.");
        }

        return users.Count < UserFile.MaxUsers ? name : throw new InputException($"There can be at most {UserFile.MaxUsers} users.");
    }

    private static string ReadPassword(Terminal terminal)
    {
        string password;
        if (terminal.IsProcess && !Console.IsInputRedirected)
        {
            string Ask(string question) => terminal.ErrorConsole().Prompt(new TextPrompt<string>(question).Secret(mask: null).AllowEmpty());
            password = Ask("Password:");
            if (Ask("Again:") != password)
            {
                throw new InputException("The two passwords differ.");
            }
        }
        else
        {
            using var reader = new StreamReader(terminal.Input, leaveOpen: true);
            password = string.Concat(Enumerable.Range(0, MaxPasswordLength + 1).Select(_ => reader.Read())
                .TakeWhile(c => c is not (-1 or '\r' or '\n')).Select(c => (char)c));
        }

        return password.Length is >= MinPasswordLength and <= MaxPasswordLength
            ? password
            : throw new InputException($"A password has {MinPasswordLength} to {MaxPasswordLength} characters.");
    }
}
