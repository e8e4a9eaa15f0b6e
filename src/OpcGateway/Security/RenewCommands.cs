using System.CommandLine;
using System.Security.Cryptography.X509Certificates;
using OpcGateway.Commands;
using OpcGateway.Files;
using OpcGateway.Links.OpcUa;
using OpcGateway.Ua.Certificates;
using OpcGateway.Ua.Security;

namespace OpcGateway.Security;

/// <summary><c>cert renew</c> and <c>cert switch</c>: a new certificate is made, handed out, and then put into use.</summary>
internal static class RenewCommands
{
    public static Command Renew(Terminal terminal)
    {
        var hosts = new Option<string[]>("--host")
        {
            Description = "A further name or address by which clients reach the gateway, as behind NAT",
            HelpName = "NAME",
        };
        var bits = new Option<int?>("--key-size") { Description = "In bits; by default that of the present key" };
        bits.AcceptOnlyFromAmong("2048", "3072", "4096");
        var prepare = new Option<bool>("--prepare")
        {
            Description = "Only make it, to be handed out before 'cert switch' puts it into use",
        };
        var command = new ExampleCommand(
            "renew", "Make a new certificate and key for the gateway. Clients must trust it anew.",
            "cert renew --prepare --host gateway.example --config gateway.yaml")
        {
            hosts, bits, prepare,
        };
        return CertCommand.OnCredentials(command, (parse, credentials) =>
        {
            var made = credentials.Store.Prepare(Successor(credentials, parse.GetValue(hosts) ?? [], parse.GetValue(bits)));
            if (parse.GetValue(prepare))
            {
                terminal.Out.WriteLine($"Made {CertCommand.Describe(made.Certificate)}, which is not yet in use. Hand out {made.Path}");
                NameLinks(terminal, credentials, made.Certificate);
                terminal.Out.WriteLine($"Then: {credentials.Command($"cert switch {made.Certificate.Thumbprint}")}");
            }
            else
            {
                SwitchTo(terminal, credentials, made.Certificate);
            }
        });
    }

    public static Command Switch(Terminal terminal)
    {
        var which = new Argument<string?>("CERTIFICATE")
        {
            Description = "The thumbprint of a next or former certificate; by default the one that was prepared",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var command = new ExampleCommand(
            "switch", "Put a prepared certificate into use, or a former one again.", "cert switch --config gateway.yaml") { which };
        return CertCommand.OnCredentials(command, (parse, credentials) => SwitchTo(terminal, credentials, parse.GetValue(which) is { } text
            ? CertCommand.Find(credentials.Store, text, [StoreKind.Next, StoreKind.Former])
            : credentials.Store.List(StoreKind.Next) switch
            {
                [var only] => only.Certificate,
                [] => throw new InputException($"No certificate is prepared. Make one with: {credentials.Command("cert renew --prepare")}"),
                _ => throw new InputException("Several certificates are prepared: name one by its thumbprint. See 'cert list'."),
            }));
    }

    /// <summary>The new certificate keeps the URI and all the old host names, because clients may still use them.</summary>
    private static ApplicationCertificate Successor(Credentials credentials, string[] added, int? bits)
    {
        if (added.FirstOrDefault(host => Uri.CheckHostName(host) == UriHostNameType.Unknown) is { } bad)
        {
            throw new InputException($"--host: {PlainText.Quote(bad)} is not a host name or an IP address.");
        }

        var (next, old) = (credentials.NewIdentity(), credentials.Store.List(StoreKind.Own).FirstOrDefault()?.Certificate);
        var names = old?.Extensions.OfType<X509SubjectAlternativeNameExtension>().FirstOrDefault();
        var oldAddresses = names?.EnumerateIPAddresses().Select(address => address.ToString());
        return next with
        {
            Uri = (old is null ? null : ApplicationUri.Of(old)) ?? next.Uri,
            Hosts = [.. next.Hosts, .. added, .. names?.EnumerateDnsNames() ?? [], .. oldAddresses ?? []],
            KeyBits = bits ?? old?.GetRSAPublicKey()?.KeySize ?? next.KeyBits,
        };
    }

    private static void SwitchTo(Terminal terminal, Credentials credentials, X509Certificate2 next)
    {
        var old = credentials.Store.List(StoreKind.Own).FirstOrDefault()?.Certificate.Thumbprint;
        credentials.Store.SwitchTo(next.Thumbprint);
        terminal.Out.WriteLine($"The gateway is now {CertCommand.Describe(next)}, until {next.NotAfter.ToUniversalTime():yyyy-MM-dd}.");
        NameLinks(terminal, credentials, next);
        if (old is not null && credentials.Store.Former(old) is not null)
        {
            terminal.Out.WriteLine($"The old one is kept. To go back: {credentials.Command($"cert switch {old}")}");
        }

        if (credentials.HostWarning is { } warning)
        {
            terminal.Note(warning);
        }
    }

    private static void NameLinks(Terminal terminal, Credentials credentials, X509Certificate2 next)
    {
        foreach (var link in credentials.Config.Links.Where(link => link.Endpoint is UaEndpoint { IsSecure: true }))
        {
            terminal.Out.WriteLine(PlainText.Escape($"Link {link.Name} needs its PLC at {link.Endpoint.Text} to trust {next.Thumbprint}."));
        }
    }
}
