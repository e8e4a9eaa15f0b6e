using System.Net;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using OpcGateway.Clutches.Catalogue;
using OpcGateway.Control.Signals;
using OpcGateway.Storage;
using OpcGateway.Ua.Server;

namespace OpcGateway.Hosting;

/// <summary>
/// Most of a start is spent loading and compiling code. So another core runs the later steps beforehand, on data that is thrown away, and
/// in the order in which the start needs them. It touches no file and no port.
/// </summary>
internal static class WarmUp
{
    public static void Start()
    {
        if (Environment.ProcessorCount > 1)
        {
            // If a step fails here, it fails in the start too, which reports it.
            _ = Task.Run(() =>
            {
                _ = (Catalog.BuiltIn, SignalSet.Kinds);
                Store.Prepare();
                Host.CreateEmptyApplicationBuilder(new() { ContentRootPath = AppContext.BaseDirectory }).Build().Dispose();
                ReadCertificate();
                UaServer.Prepare();
            });
        }
    }

    private static void ReadCertificate()
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var request = new CertificateRequest("CN=OpcGateway", key, HashAlgorithmName.SHA256);
        var names = new SubjectAlternativeNameBuilder();
        names.AddIpAddress(IPAddress.Loopback);
        request.CertificateExtensions.Add(names.Build());
        using var certificate = request.CreateSelfSigned(DateTimeOffset.UnixEpoch, DateTimeOffset.UtcNow);
        _ = Ua.Security.ApplicationUri.Of(certificate);
    }
}
