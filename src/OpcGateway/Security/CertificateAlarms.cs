using OpcGateway.Runtime.Alarms;

namespace OpcGateway.Security;

/// <summary>Declares the gateway's alarms about certificates, so build it before the server starts.</summary>
internal sealed class CertificateAlarms(AlarmBoard board)
{
    public AlarmCondition Expiring { get; } =
        board.Add("CertificateExpiring", 300, "Our certificate, or one that we trust, has expired or will within 60 days.");

    public AlarmCondition Fault { get; } = board.Add(
        "CertificateFault", 500,
        "The users file or a revocation list cannot be read, a PLC takes only a former certificate, or a binding cannot be stored.");
}
