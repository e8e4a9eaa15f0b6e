using OpcGateway.Control;
using OpcGateway.Web.Lines;

namespace OpcGateway.Web.Tests;

public class MachineLayoutTests
{
    /// <summary>A slash parts stations that are side by side, and a bar stands for the main drive.</summary>
    [Theory]
    [InlineData("Unwinder | Winder")]
    [InlineData("Unwinder/ReverseUnwinder Infeed | Winder/Winder")]
    [InlineData("Unwinder Infeed Infeed | Outfeed Outfeed Winder")]
    [InlineData("Winder/Winder")]
    public void Reels_are_side_by_side_and_feed_rolls_in_a_row(string drawing)
    {
        var kinds = drawing.Split([' ', '/', '|'], StringSplitOptions.RemoveEmptyEntries).Select(Enum.Parse<StationKind>);

        var columns = MachineLayout.Columns(kinds, kind => kind);

        string.Join(' ', columns.Select((column, i) =>
            (i > 0 && MachineLayout.HasMainDrive(columns[i - 1][0], column[0]) ? "| " : "") + string.Join('/', column)))
                .Should().Be(drawing);
    }
}
