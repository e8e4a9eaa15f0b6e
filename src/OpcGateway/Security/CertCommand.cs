using System.CommandLine;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using OpcGateway.Commands;
using OpcGateway.Configuration;
using OpcGateway.Files;
using OpcGateway.Ua.Certificates;
using OpcGateway.Ua.Security;

namespace OpcGateway.Security;

internal static class CertCommand
{
    private const int ShortestThumbprint = 8;
    private static readonly StoreKind[] PeerStores = [StoreKind.Trusted, StoreKind.Issuers, StoreKind.Rejected];
    private static readonly StoreKind[] Removable = [.. PeerStores, StoreKind.Next, StoreKind.Former];

    public static Command Create(Terminal terminal) =>
        new ExampleCommand("cert", "Manage certificates. A running gateway follows at once.", "cert list --config gateway.yaml")
        {
            List(terminal), Trust(terminal), Remove(terminal), RenewCommands.Renew(terminal), RenewCommands.Switch(terminal),
        };

    /// <summary>Adds --config to a command, and gives its action that configuration's credentials.</summary>
    public static Command OnCredentials(Command command, Action<ParseResult, Credentials> act)
    {
        var file = CommonOptions.Config();
        command.Add(file);
        command.SetAction(parse =>
        {
            act(parse, new(ConfigReader.Load(parse.GetRequiredValue(file)), TimeProvider.System));
            return ExitCode.Done;
        });
        return command;
    }

    /// <summary>A PEM or DER file, of which the first certificate counts; or the start of a thumbprint in the stores.</summary>
    public static X509Certificate2 Find(CertificateStore store, string text, StoreKind[]? among = null)
    {
        if (File.Exists(text))
        {
            try
            {
                return CertificateFiles.ReadCertificates(text)[0];
            }
            catch (Exception error) when (error is CryptographicException or System.Formats.Asn1.AsnContentException)
            {
                throw new InputException($"{text} is not a certificate. {error.Message}");
            }
        }

        var digits = text.Replace(":", "").Replace(" ", "");
        if (digits.Length < ShortestThumbprint || !digits.All(char.IsAsciiHexDigit))
        {
            throw new InputException(
                $"{PlainText.Quote(text)} is neither a file nor a thumbprint of at least {ShortestThumbprint} hex digits.");
        }

        var found = (among ?? PeerStores).SelectMany(store.List).Select(entry => entry.Certificate)
            .Where(certificate => certificate.Thumbprint.StartsWith(digits, StringComparison.OrdinalIgnoreCase))
            .DistinctBy(certificate => certificate.Thumbprint).ToList();
        return found is [var only]
            ? only
            : throw new InputException($"{found.Count} certificates have a thumbprint that starts with {digits}. See 'cert list'.");
    }

    public static string Describe(X509Certificate2 certificate) =>
        $"{PlainText.Escape($"'{CertificateStore.NameOf(certificate)}'")} ({certificate.Thumbprint})";

    private static Command List(Terminal terminal)
    {
        var json = CommonOptions.Json();
        var command = new ExampleCommand("list", "Show the certificates in every store.", "cert list --config gateway.yaml") { json };
        return OnCredentials(command, (parse, credentials) =>
        {
            var rows = Enum.GetValues<StoreKind>().SelectMany(credentials.Store.List).Select(entry => new
            {
                Store = entry.Store.ToString().ToLowerInvariant(),
                entry.Certificate.Thumbprint,
                Name = CertificateStore.NameOf(entry.Certificate),
                Uri = ApplicationUri.Of(entry.Certificate) ?? "",
                Expires = entry.Certificate.NotAfter.ToUniversalTime(),
                Authority = entry.IsAuthority,
            }).ToList();
            if (parse.GetValue(json))
            {
                terminal.WriteJson(rows);
            }
            else
            {
                terminal.WriteTable(["Store", "Thumbprint", "Name", "URI", "Expires", "Authority"], rows.Select(row =>
                    new[] { row.Store, row.Thumbprint, row.Name, row.Uri, $"{row.Expires:yyyy-MM-dd}", row.Authority ? "yes" : "" }));
            }
        });
    }

    private static Command Trust(Terminal terminal)
    {
        var which = new Argument<string>("CERTIFICATE") { Description = "A thumbprint from the rejected store, or a PEM or DER file" };
        var selfOnly = new Option<bool>("--self-only") { Description = "Do not trust what it issues, even if it is marked as a CA" };
        var command = new ExampleCommand(
            "trust", "Trust an application, or all that a CA has issued.", "cert trust plc.der --config gateway.yaml") { which, selfOnly };
        return OnCredentials(command, (parse, credentials) =>
        {
            var certificate = Find(credentials.Store, parse.GetRequiredValue(which));
            credentials.Store.Trust(certificate, parse.GetValue(selfOnly));
            terminal.Out.WriteLine($"Trusted {Describe(certificate)}.");
            if (CertificateStore.CanIssue(certificate) && !parse.GetValue(selfOnly))
            {
                var mark = certificate.Extensions.OfType<X509BasicConstraintsExtension>().Any() ? "CA:TRUE" : "it lacks CA:FALSE";
                terminal.Out.WriteLine($"It is an authority ({mark}): whoever has its key can make further certificates that are trusted.");
                terminal.Out.WriteLine(
                    $"To trust it for itself alone: {credentials.Command($"cert trust {certificate.Thumbprint} --self-only")}");
            }
        });
    }

    private static Command Remove(Terminal terminal)
    {
        var which = new Argument<string>("CERTIFICATE") { Description = "A thumbprint, or a PEM or DER file" };
        var command = new ExampleCommand("remove", "Take a certificate out of the stores, and end its sessions.",
            "cert remove 3F2A9C41 --config gateway.yaml") { which };
        return OnCredentials(command, (parse, credentials) =>
        {
            var certificate = Find(credentials.Store, parse.GetRequiredValue(which), Removable);
            if (!Removable.SelectMany(credentials.Store.List).Any(entry => entry.Certificate.Thumbprint == certificate.Thumbprint))
            {
                throw new InputException($"{Describe(certificate)} is in no store.");
            }

            Array.ForEach(Removable, store => credentials.Store.Remove(store, certificate.Thumbprint));
            terminal.Out.WriteLine($"Removed {Describe(certificate)}.");
        });
    }
}
