using OpcGateway.Messages;
using OpcGateway.Runtime.Loops;

namespace OpcGateway.Web.Actions;

/// <summary>A form that a known user has sent from one of the dashboard's own pages.</summary>
internal sealed record FormRequest(Writer Who, IFormCollection Form, RouteValueDictionary Route, MessageFormatter Formatter)
{
    public string this[string field] => Route.GetValueOrDefault(field) as string ?? (Form[field] is [.., { } last] ? last : "");

    /// <summary>A yes counts only for the question that was asked, so a value that has changed since is asked about again.</summary>
    /// <param name="needs">A user with a lower role is not asked, since the action will be refused.</param>
    public FormResult? Unconfirmed(Question? question, UserRole needs = UserRole.Observer)
    {
        static string FirstLine(string text) => text.Split('\n')[0].Trim();
        if (question is null || Who.UserRole < needs || FirstLine(this["confirmed"]) == FirstLine(Formatter.Format(question.Asked)))
        {
            return null;
        }

        var lines = question.Effects.Prepend(question.Asked).Select(Formatter.Format).Where(line => line != "");
        return FormResult.Question(Message.Plain(string.Join('\n', lines)));
    }
}
