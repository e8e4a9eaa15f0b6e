using System.Formats.Asn1;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;

namespace OpcGateway.Ua.Certificates;

/// <summary>
/// The issuer and serial numbers of a CRL (RFC 5280, 5.1). Its signature and dates are not checked: it comes from our own
/// store, and it can only take trust away.
/// </summary>
internal sealed record RevocationList(string Issuer, HashSet<string> Serials)
{
    public static RevocationList Parse(byte[] der)
    {
        try
        {
            var signed = new AsnReader(der, AsnEncodingRules.BER).ReadSequence();
            var list = signed.ReadSequence();
            signed.ReadSequence(); // the signature's algorithm, which a copy that is still being filled lacks
            if (list.PeekTag() == Asn1Tag.Integer)
            {
                list.ReadEncodedValue(); // version
            }

            list.ReadSequence(); // signature algorithm
            var parsed = new RevocationList(new X500DistinguishedName(list.ReadEncodedValue().Span).Name, []);
            while (list.HasData && list.PeekTag() != Asn1Tag.Sequence)
            {
                list.ReadEncodedValue(); // this update, next update; and the extensions, if nothing is revoked
            }

            for (var entries = list.HasData ? list.ReadSequence() : null; entries?.HasData == true;)
            {
                parsed.Serials.Add(Convert.ToHexString(entries.ReadSequence().ReadIntegerBytes().Span));
            }

            return parsed;
        }
        catch (AsnContentException error)
        {
            throw new CryptographicException("It is not a revocation list.", error);
        }
    }

    public bool Revokes(X509Certificate2 certificate) =>
        certificate.IssuerName.Name == Issuer && Serials.Contains(Convert.ToHexString(certificate.SerialNumberBytes.Span));
}
