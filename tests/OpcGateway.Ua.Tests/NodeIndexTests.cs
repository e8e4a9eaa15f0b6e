using OpcGateway.Ua.Server.Nodes;

namespace OpcGateway.Ua.Tests;

public sealed class NodeIndexTests
{
    [Fact]
    public void It_agrees_with_a_dictionary_through_growth_and_removal()
    {
        var (index, expected, random) = (new NodeIndex(), new Dictionary<NodeId, Node>(), new Random(1));
        for (var i = 0; i < 200_000; i++)
        {
            var number = random.Next(20_000);
            var id = number % 2 == 0 ? new NodeId(0, (uint)number) : new NodeId(3, $"W{number}");
            Assert.Same(expected.GetValueOrDefault(id), index.Find(id));
            if (random.Next(3) == 0)
            {
                Assert.Equal(expected.Remove(id), index.TryRemove(id));
            }
            else
            {
                var node = new ObjectNode(id, default);
                Assert.Equal(expected.TryAdd(id, node), index.TryAdd(node));
            }
        }
    }

    [Fact]
    public async Task A_node_is_found_at_every_moment_while_others_come_and_go()
    {
        var index = new NodeIndex();
        var staying = Enumerable.Range(0, 100).Select(i => new ObjectNode(new(3, $"W{i}"), default)).ToList();
        staying.ForEach(node => index.TryAdd(node));

        var writer = Task.Run(() =>
        {
            for (var i = 1u; i < 100_000; i++)
            {
                index.TryAdd(new ObjectNode(new(2, i), default));
                index.TryRemove(new(2, i / 2));
            }
        });
        do
        {
            staying.ForEach(node => Assert.Same(node, index.Find(node.Id)));
        }
        while (!writer.IsCompleted);

        await writer;
    }
}
