namespace OpcGateway.Ua.Tests;

public sealed class NodeIdCacheTests
{
    [Theory]
    [InlineData(5)]
    [InlineData(9000)]
    public void Ids_are_read_as_sent_in_any_order(int names)
    {
        // Neighbours differ in nothing but the namespace, or in an accent.
        NodeId[] ids = [.. Enumerable.Range(0, names).SelectMany(i => new NodeId[] { new(1, $"a{i}"), new(2, $"a{i}"), new(2, $"ä{i}") })];
        var shuffled = ids.ToArray();
        new Random(1).Shuffle(shuffled);
        var reader = new UaReader();

        foreach (var sent in new[] { ids, ids, [.. ids.SelectMany(id => new[] { id, id })], shuffled, [.. ids.Reverse()], ids })
        {
            var w = new UaWriter();
            w.WriteArray(sent, static (w, id) => w.WriteNodeId(id));

            reader.Reset(w.Written).ReadArray(static r => r.ReadNodeId()).Should().Equal(sent);
        }
    }
}
