using OpcGateway.Messages;
using OpcGateway.Runtime.Events;
using OpcGateway.Ua;

namespace OpcGateway.Model.Events;

/// <summary>An event's message in each session's language. Its units are metric, like those of the variables.</summary>
internal sealed record TranslatedMessage(Message Content) : ITranslatable
{
    public static LocalizedText Of(GatewayEvent gatewayEvent) => new(gatewayEvent.Message, Language.English.Code)
    {
        Translations = gatewayEvent.Content is { IsPlain: false } content ? new TranslatedMessage(content) : null,
    };

    public LocalizedText In(string locale)
    {
        var language = Language.Find(locale) ?? Language.English;
        return new(new MessageFormatter(language, UnitSystem.Metric).Format(Content), language.Code);
    }
}
