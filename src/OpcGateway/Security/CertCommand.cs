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

    public static Command Create(Terminal terminal) =>
        new ExampleCommand("cert", "Manage certificates. A running gateway follows at once.", "cert list --config gateway.yaml")
        {
            List(terminal), Trust(terminal), Remove(terminal), Renew(terminal),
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
    public static X509Certificate2 Find(CertificateStore store, string text)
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

        var found = PeerStores.SelectMany(store.List).Select(entry => entry.Certificate)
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
            }).ToList();
            if (parse.GetValue(json))
            {
                terminal.WriteJson(rows);
            }
            else
            {
                terminal.WriteTable(["Store", "Thumbprint", "Name", "URI", "Expires"],
                    rows.Select(row => new[] { row.Store, row.Thumbprint, row.Name, row.Uri, $"{row.Expires:yyyy-MM-dd}" }));
            }
        });
    }

    private static Command Trust(Terminal terminal)
    {
        var which = new Argument<string>("CERTIFICATE") { Description = "A thumbprint from the rejected store, or a PEM or DER file" };
        var command = new ExampleCommand(
            "trust", "Trust an application, or all that a CA has issued.", "cert trust plc.der --config gateway.yaml") { which };
        return OnCredentials(command, (parse, credentials) =>
        {
            var certificate = Find(credentials.Store, parse.GetRequiredValue(which));
            credentials.Store.Trust(certificate);
            terminal.Out.WriteLine($"Trusted {Describe(certificate)}.");
        });
    }

    private static Command Remove(Terminal terminal)
    {
        var which = new Argument<string>("CERTIFICATE") { Description = "A thumbprint, or a PEM or DER file" };
        var command = new ExampleCommand("remove", "Take a certificate out of the stores, and end its sessions.",
            "cert remove 3F2A9C41 --config gateway.yaml") { which };
        return OnCredentials(command, (parse, credentials) =>
        {
            var certificate = Find(credentials.Store, parse.GetRequiredValue(which));
            if (!PeerStores.SelectMany(credentials.Store.List).Any(entry => entry.Certificate.Thumbprint == certificate.Thumbprint))
            {
                throw new InputException($"{Describe(certificate)} is in no store.");
            }

            Array.ForEach(PeerStores, store => credentials.Store.Remove(store, certificate.Thumbprint));
            terminal.Out.WriteLine($"Removed {Describe(certificate)}.");
        });
    }

    private static Command Renew(Terminal terminal)
    {
        var hosts = new Option<string[]>("--host")
        {
            Description = "A further name or address by which clients reach the gateway, as behind NAT",
            HelpName = "NAME",
        };
        var bits = new Option<int?>("--key-size") { Description = "In bits; by default that of the present key" };
        bits.AcceptOnlyFromAmong("2048", "3072", "4096");
        var command = new ExampleCommand(
            "renew", "Make a new certificate and key for the gateway. Clients must trust it anew.",
            "cert renew --host gateway.example --config gateway.yaml")
        {
            hosts, bits,
        };
        return OnCredentials(command, (parse, credentials) =>
        {
            var (next, added) = (credentials.NewIdentity(), parse.GetValue(hosts) ?? []);
            if (added.FirstOrDefault(host => Uri.CheckHostName(host) == UriHostNameType.Unknown) is { } bad)
            {
                throw new InputException($"--host: {PlainText.Quote(bad)} is not a host name or an IP address.");
            }

            // Clients know us by the URI, and may dial any of the old names.
            var old = credentials.Store.List(StoreKind.Own).FirstOrDefault()?.Certificate;
            var names = old?.Extensions.OfType<X509SubjectAlternativeNameExtension>().FirstOrDefault();
            var oldAddresses = names?.EnumerateIPAddresses().Select(address => address.ToString());
            var renewed = credentials.Store.Renew(next with
            {
                Uri = (old is null ? null : ApplicationUri.Of(old)) ?? next.Uri,
                Hosts = [.. next.Hosts, .. added, .. names?.EnumerateDnsNames() ?? [], .. oldAddresses ?? []],
                KeyBits = parse.GetValue(bits) ?? old?.GetRSAPublicKey()?.KeySize ?? next.KeyBits,
            });
            terminal.Out.WriteLine($"The gateway is now {Describe(renewed)}, until {renewed.NotAfter.ToUniversalTime():yyyy-MM-dd}.");
        });
    }
}
