using System.Runtime.CompilerServices;

namespace OpcGateway.Runtime.Tests.Scanning;

public class SequenceLockTests
{
    [Fact]
    public async Task A_reader_never_sees_parts_of_two_writes()
    {
        const long Writes = 500_000;
        var published = new SequenceLock<Block>(default);
        var writer = Task.Run(() =>
        {
            var block = default(Block);
            for (var n = 1L; n <= Writes; n++)
            {
                ((Span<long>)block).Fill(n);
                published.Write(in block);
            }
        });

        var (torn, backward, last) = (0, 0, 0L);
        while (last < Writes)
        {
            published.Read(out var block);
            torn += ((ReadOnlySpan<long>)block).ContainsAnyExcept(block[0]) ? 1 : 0;
            backward += block[0] < last ? 1 : 0;
            last = block[0];
        }

        await writer;
        (torn, backward).Should().Be((0, 0));
    }

    [InlineArray(128)]
    private struct Block
    {
        private long first;
    }
}
