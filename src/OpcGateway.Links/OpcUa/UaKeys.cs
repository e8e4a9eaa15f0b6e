using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using OpcGateway.Files;
using OpcGateway.Links.DataBlocks;
using OpcGateway.Links.Mapping;
using OpcGateway.Ua.Client;

namespace OpcGateway.Links.OpcUa;

/// <summary>The keys of an OPC UA link: where the PLC is, and who logs in.</summary>
internal sealed class UaKeys : ProtocolKeys
{
    private const int LargestPemFile = 64 * 1024, ThumbprintDigits = 40, LongestMember = 512;

    public UaKeys(YamlValue link)
    {
        var url = link["endpoint", "`opc.tcp://HOST:PORT`, with port 4840 if left out"].Required().Text();
        var security = link["security", "`secure`: signed and encrypted. `none`: neither"].Choice(["secure", "none"], or: "secure");
        var login = Login(link);
        var thumbprint = ReadThumbprint(link, isChecked: security == "secure" || login is not null);
        if (url is not null && !UaEndpoint.IsUrl(url))
        {
            link["endpoint"].Error("this must be a URL such as opc.tcp://192.168.0.10:4840, with no user or password in it.");
        }
        else if (url is not null)
        {
            Endpoint = new UaEndpoint(url, security == "secure", login) { Link = link["name"].Text(), Thumbprint = thumbprint };
        }
    }

    public override string? WithoutTags => null;

    public override PlcAddress ParseAddress(string text) => NodeAddress.Parse(text) is { } node
        ? new UaAddress(node)
        : throw new FormatException("write nsu=URI;s=NAME or nsu=URI;i=NUMBER, as the command browse prints it.");

    public override PlcAddress ReadTagKeys(YamlValue tag, PlcAddress address)
    {
        var index = tag["index", "Of an array's element, from 0", otherwise: "none"].Integer(0, Ua.EncodingLimits.MaxArrayLength - 1);
        var member = tag["member", "Of a structure, such as `Speed` or `Drive.Speed`", otherwise: "none"].Text();
        if (member?.Length is 0 or > LongestMember)
        {
            tag["member"].Error($"this must have 1 to {LongestMember} characters.");
        }

        return address is UaAddress node ? node with { Index = index, Member = member } : address;
    }

    /// <summary>A member's node id is that of its structure with a dot and its name. Siemens puts each name in quotes.</summary>
    public override TagMap MapMember(TagMap start, BlockMember member)
    {
        var node = $"{start.Address}";
        return node.StartsWith("s=", StringComparison.Ordinal) || node.Contains(";s=", StringComparison.Ordinal)
            ? start with { Address = ParseAddress(node.EndsWith('"') ? $"{node}.\"{member.Name}\"" : $"{node}.{member.Name}") }
            : throw new FormatException("its node id must be a name, as in nsu=URI;s=NAME, for its members' ids to follow from it.");
    }

    private static string? ReadThumbprint(YamlValue link, bool isChecked)
    {
        var key = link[
            "thumbprint", "Of the only certificate that counts as this PLC. It must be trusted too",
            otherwise: "any of the application that the link first met"];
        var digits = key.Text()?.Replace(":", "").Replace(" ", "").ToUpperInvariant();
        if (digits is not null && (digits.Length != ThumbprintDigits || !digits.All(char.IsAsciiHexDigit)))
        {
            key.Error($"this must be {ThumbprintDigits} hex digits, as 'cert list' shows them.");
        }
        else if (digits is not null && !isChecked)
        {
            key.Error("with security: none and no login, the PLC's certificate is never used, so it cannot be checked.");
        }

        return digits;
    }

    private static Func<UaLogin>? Login(YamlValue link)
    {
        var user = link["username", "Who logs in", otherwise: "anonymous"].Text();
        var password = PasswordSource.Read(link);
        var pem = link["userCertificate", "In place of `username`: a PEM file with the user's certificate and its unencrypted RSA key"]
            .FilePath();
        if (user is not null && (pem is not null || (password is null && !link["password"].Exists)))
        {
            link["username"].Error(pem is null ? "this needs passwordEnv or passwordFile." : "give either this or userCertificate.");
        }

        return pem is not null ? () => Load(() => ReadCertificate(pem))
            : user is not null && password is not null ? () => Load(() => new PasswordLogin(user, password()))
            : null;
    }

    /// <summary>A missing password or key file is reported as a failed connect, so the link tries again later.</summary>
    private static UaLogin Load(Func<UaLogin> read)
    {
        try
        {
            return read();
        }
        catch (InputException error)
        {
            throw new IOException(error.Message, error);
        }
    }

    private static CertificateLogin ReadCertificate(string path)
    {
        try
        {
            var text = TextFile.ReadAll(path, LargestPemFile);
            return new(X509Certificate2.CreateFromPem(text, text));
        }
        catch (Exception error) when (error is CryptographicException or ArgumentException)
        {
            throw new InputException($"{path} must hold the user's certificate and its unencrypted key, as PEM.");
        }
    }
}
