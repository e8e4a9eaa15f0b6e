using OpcGateway.Messages;
using OpcGateway.Runtime.Loops;

namespace OpcGateway.Web.Actions;

/// <summary>A form that a known user has sent from one of the dashboard's own pages.</summary>
internal sealed record FormRequest(Writer Who, IFormCollection Form, RouteValueDictionary Route, MessageFormatter Formatter)
{
    public string this[string field] => Route.GetValueOrDefault(field) as string ?? (Form[field] is [.., { } last] ? last : "");

    /// <summary>A yes counts only for the question that was asked, so a value that has changed since is asked about again.</summary>
    public FormResult? Unconfirmed(Message? question) =>
        question is null || this["confirmed"] == Formatter.Format(question).Trim() ? null : FormResult.Question(question);
}
