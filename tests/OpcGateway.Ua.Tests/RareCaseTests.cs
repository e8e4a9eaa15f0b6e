using OpcGateway.Ua.Server.History;
using OpcGateway.Ua.Server.Subscriptions;

namespace OpcGateway.Ua.Tests;

/// <summary>Cases that a client cannot bring about in a test's time.</summary>
public sealed class RareCaseTests
{
    [Fact]
    public void A_sequence_number_wraps_to_one()
    {
        var sent = new SentMessages(new(1 << 20)) { NextNumber = uint.MaxValue };

        sent.Add([1]);
        sent.Add([2]);

        sent.Available.Should().Equal(uint.MaxValue, 1);
    }

    [Fact]
    public void A_queue_that_has_wrapped_keeps_its_order_when_it_shrinks()
    {
        var queue = new RingQueue<int>();
        for (var i = 0; i < 130; i++)
        {
            queue.Add(i);
            while (queue.Count > (i < 129 ? 100 : 3))
            {
                queue.RemoveFirst();
            }
        }

        queue.Shrink(4);

        Enumerable.Range(0, queue.Count).Select(i => queue[i]).Should().Equal(127, 128, 129);
    }

    [Fact]
    public void An_average_leaves_out_bad_values_and_says_so()
    {
        var interval = new Aggregates(0, 10, default, isShort: false);
        interval.Add(new(2d));
        interval.Add(StatusCode.BadNoCommunication);
        interval.Add(new(4d));

        var average = interval.Result(Ids.AggregateFunction_Average);

        const StatusCode Calculated = (StatusCode)0x0401;
        (average.Value.ToDouble(), average.Status).Should().Be((3, StatusCode.UncertainDataSubNormal | Calculated));
    }
}
