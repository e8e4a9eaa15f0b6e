using OpcGateway.Links.Cycling;

namespace OpcGateway.Links.Blocks;

/// <summary>
/// Plans the read requests or the write requests of a link. A refused request is halved until the bad tag is alone in it.
/// </summary>
internal sealed class RequestPlan
{
    private readonly Func<Tag, Extent> extentOf;
    private readonly bool writes;
    private int longestGap;
    private List<Block> blocks = [];
    private Tag[] planned = [];
    private bool hadFault;

    private RequestPlan(Func<Tag, Extent> extentOf, bool writes, int longestGap) =>
        (this.extentOf, this.writes, this.longestGap) = (extentOf, writes, longestGap);

    /// <param name="longestGap">A read spans this many unmapped cells to save a round trip.</param>
    public static RequestPlan ForReads(Func<Tag, Extent> extentOf, int longestGap) => new(extentOf, writes: false, longestGap);

    /// <summary>A write covers only the cells of tags that are due.</summary>
    public static RequestPlan ForWrites(Func<Tag, Extent> extentOf) => new(extentOf, writes: true, longestGap: 0);

    /// <summary>The blocks that these tags would make, whether or not they are due.</summary>
    public List<Block> BlocksOf(Tag[] tags)
    {
        List<Block> found = [];
        foreach (var area in tags.Select(tag => (Tag: tag, Extent: extentOf(tag))).GroupBy(member => member.Extent.Area))
        {
            List<(Tag Tag, Extent Extent)> run = [];
            var end = 0;
            foreach (var (tag, extent) in area.OrderBy(member => member.Extent.Start))
            {
                if (run.Count > 0 && (extent.Start > end + longestGap || extent.End - run[0].Extent.Start > extent.Most))
                {
                    found.Add(new([.. run]));
                    run.Clear();
                }

                run.Add((tag, extent));
                end = Math.Max(end, extent.End);
            }

            found.Add(new([.. run]));
        }

        return found;
    }

    /// <summary>From now on, no request touches a cell that is not mapped.</summary>
    public void StopSpanningGaps()
    {
        longestGap = 0;
        Plan();
    }

    /// <param name="send">Sends each of the blocks, and sets its <see cref="Block.Fault"/>.</param>
    public void Run(Tag[] tags, Action<List<Block>> send)
    {
        var wanted = tags.Where(tag => writes ? tag.IsDue : tag.Type is not null);
        if (!wanted.SequenceEqual(planned))
        {
            planned = [.. wanted];
            Plan();
        }

        for (var unsent = blocks; unsent.Count > 0; unsent = HalveRefused())
        {
            send(unsent);
        }

        blocks.ForEach(Report);

        // The fault that split the requests has cleared, so they can be joined again.
        var hasFault = blocks.Exists(block => block.Fault is not null);
        if (hadFault && !hasFault)
        {
            Plan();
        }

        hadFault = hasFault;
    }

    private static void Report(Block block)
    {
        foreach (var (tag, _) in block.Members)
        {
            if (block.IsBusy)
            {
                tag.Miss(block.Fault!, Tag.Now);
            }
            else
            {
                tag.Answer(block.Fault);
            }
        }
    }

    private List<Block> HalveRefused()
    {
        List<Block> halves = [];
        for (var i = 0; i < blocks.Count; i++)
        {
            if (blocks[i] is { Fault: not null, IsBusy: false, Members: { Length: > 1 } members })
            {
                Block first = new(members[..(members.Length / 2)]), second = new(members[(members.Length / 2)..]);
                blocks[i] = second;
                blocks.Insert(i++, first);
                halves.AddRange(first, second);
            }
        }

        return halves;
    }

    private void Plan() => blocks = BlocksOf(planned);
}
