using OpcGateway.Messages;
using OpcGateway.Runtime;
using OpcGateway.Runtime.Events;
using OpcGateway.Runtime.Loops;
using OpcGateway.Runtime.Operating;
using OpcGateway.Security;
using OpcGateway.Ua.Certificates;

namespace OpcGateway.Web.Actions;

/// <summary>What an engineer does to the gateway as a whole.</summary>
internal sealed class GatewayForms(ScanEngine engine, Credentials credentials, IReloader reloader)
{
    public async Task<FormResult> ReloadAsync(FormRequest request)
    {
        var question = request.Who.UserRole < UserRole.Engineer ? null
            : new Question(Message.Of("Question.Reload", credentials.Config.File));
        if (request.Unconfirmed(question) is { } asking)
        {
            return asking;
        }

        var (outcome, lines) = await Task.Run(() => reloader.Reload(request.Who));
        var report = string.Join('\n', lines);
        return outcome == ReloadOutcome.Done
            ? FormResult.Done(Message.Of("Answer.Reloaded", $"\n{report}"))
            : FormResult.Refused(
                Message.Plain(report), question is null ? StatusCodes.Status403Forbidden : StatusCodes.Status400BadRequest);
    }

    /// <summary>Trusts this one certificate. Only the <c>cert</c> command can trust all that a certificate authority signs.</summary>
    public FormResult Trust(FormRequest request)
    {
        var (who, thumbprint) = (request.Who, request["thumbprint"]);
        FormResult Audit(FormResult answer)
        {
            var message = Message.Of("Certificate.TrustAsked", who.Name, thumbprint, answer.Content);
            engine.Events.Audit(
                GatewayEvent.GatewaySource, "TrustCertificate", who.Name, message, answer.Status == StatusCodes.Status200OK);
            return answer;
        }

        if (who.UserRole < UserRole.Engineer)
        {
            return Audit(FormResult.Refused(CommandService.NeedsRole(UserRole.Engineer), StatusCodes.Status403Forbidden));
        }

        try
        {
            using var certificate = credentials.Store.List(StoreKind.Rejected)
                .Find(each => each.Certificate.Thumbprint == thumbprint)?.Certificate;
            if (certificate is null)
            {
                return Audit(FormResult.Refused(Message.Of("Answer.NoCertificate"), StatusCodes.Status404NotFound));
            }

            if (credentials.Store.FaultOf(certificate) is { } fault)
            {
                return Audit(FormResult.Refused(Message.Of("Answer.CannotWork", fault), StatusCodes.Status409Conflict));
            }

            if (request.Unconfirmed(new(Message.Of("Question.Trust", thumbprint))) is { } asking)
            {
                return asking;
            }

            credentials.Store.Trust(certificate, selfOnly: true);
            return Audit(FormResult.Done(Message.Of("Answer.Trusted", CertificateStore.NameOf(certificate))));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return Audit(FormResult.Refused(Message.Plain(error.Message), StatusCodes.Status503ServiceUnavailable));
        }
    }
}
