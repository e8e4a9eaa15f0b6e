using OpcGateway.Messages;

namespace OpcGateway.Reporting;

/// <summary>A report's range or filter is bad. The text is for the command and names its flags; the content is for the pages.</summary>
public sealed class ReportInputException(string text, Message content) : InputException(text)
{
    public ReportInputException(Message content)
        : this($"{content}", content)
    {
    }

    public Message Content => content;
}
