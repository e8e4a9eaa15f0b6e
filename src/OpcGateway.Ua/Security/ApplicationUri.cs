using System.Formats.Asn1;
using System.Security.Cryptography.X509Certificates;

namespace OpcGateway.Ua.Security;

/// <summary>Reads an application's URI from its certificate's subjectAltName (Part 6, 6.2.2).</summary>
public static class ApplicationUri
{
    public static string? Of(X509Certificate2 certificate)
    {
        var uriTag = new Asn1Tag(TagClass.ContextSpecific, 6);
        try
        {
            var names = certificate.Extensions["2.5.29.17"] is { } extension
                ? new AsnReader(extension.RawData, AsnEncodingRules.BER).ReadSequence()
                : null;
            while (names?.HasData == true)
            {
                if (names.PeekTag().HasSameClassAndValue(uriTag))
                {
                    return names.ReadCharacterString(UniversalTagNumber.IA5String, uriTag);
                }

                names.ReadEncodedValue();
            }
        }
        catch (AsnContentException)
        {
            // A broken extension names no URI.
        }

        return null;
    }
}
