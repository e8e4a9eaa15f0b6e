namespace OpcGateway.Messages;

/// <summary>
/// An alarm, an event, a refusal or a label: a code and its arguments. It becomes text only where it is shown. The code is a name in
/// <c>Texts/en.resx</c>, and the arguments take the places of <c>{0}</c>, <c>{1}</c> and so on.
/// </summary>
public sealed record Message(string Code, ArgumentList Arguments) : MessageArgument
{
    internal const string PlainCode = "Plain", ListCode = "List", SentencesCode = "Sentences";

    public static Message Empty { get; } = Plain("");

    public bool IsPlain => Code == PlainCode;

    /// <summary>Write the code as a literal, so that the test of the translations can check it and count the arguments.</summary>
    public static Message Of(string code, params ReadOnlySpan<MessageArgument> arguments) => new(code, new([.. arguments]));

    /// <summary>The word for one of a group of names: <c>Term("Alarm", "WebBreak")</c> has the code <c>Alarm.WebBreak</c>.</summary>
    public static Message Term(string group, object name) => new($"{group}.{name}", ArgumentList.None);

    /// <summary>Text that has no translation, such as an error of the operating system, or an event of an earlier release.</summary>
    public static Message Plain(string text) => new(PlainCode, new([text]));

    /// <summary>The items with the language's comma between them.</summary>
    public static Message List(IEnumerable<MessageArgument> items) => new(ListCode, new([.. items]));

    public static Message Sentences(params IEnumerable<Message> sentences) => new(SentencesCode, new([.. sentences]));

    /// <summary>False if this release has no text for the code, or for a code among the arguments.</summary>
    public bool IsKnown() => Language.English.TextOf(Code) is not null && Arguments.OfType<Message>().All(inner => inner.IsKnown());

    /// <summary>The same message with no text argument longer than this.</summary>
    public Message Shortened(int length) => this with
    {
        Arguments = new([.. Arguments.Select(argument => argument switch
        {
            Verbatim text => Verbatim.Cut(text.Text, length),
            Message inner => inner.Shortened(length),
            _ => argument,
        })]),
    };

    /// <summary>In English and metric units, as the log, MQTT and the CSV files have it.</summary>
    public override string ToString() => MessageFormatter.Default.Format(this);
}
