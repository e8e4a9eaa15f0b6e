using OpcGateway.Messages;

namespace OpcGateway.Web.Actions;

/// <summary>What a user must confirm before a form is carried out.</summary>
/// <param name="Asked">The change itself. A yes counts only for this very text.</param>
/// <param name="Effects">What follows from it. These figures move while the line runs, so they are not part of the confirmation.</param>
internal sealed record Question(Message Asked, params IReadOnlyList<Message> Effects);
