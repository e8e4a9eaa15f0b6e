using System.Collections;
using System.Text.Json.Serialization;

namespace OpcGateway.Messages;

/// <summary>A message's arguments. Two lists are equal if their items are.</summary>
[JsonConverter(typeof(ArgumentListJson))]
public sealed class ArgumentList(MessageArgument[] items) : IReadOnlyList<MessageArgument>
{
    public static ArgumentList None { get; } = new([]);

    public int Count => items.Length;

    public MessageArgument this[int index] => items[index];

    public IEnumerator<MessageArgument> GetEnumerator() => items.AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    public override bool Equals(object? obj) => obj is ArgumentList other && this.SequenceEqual(other);

    public override int GetHashCode() => items.Aggregate(0, HashCode.Combine);
}
