using OpcGateway.Links.ModbusRtu;

namespace OpcGateway.Links.Tests.ModbusRtu;

/// <summary>The frames are those printed in the manual of Samwontech's TEMP1000.</summary>
public class RtuFrameTests
{
    private static readonly byte[] Request = Convert.FromHexString("010300000002C40B");

    [Fact]
    public void A_request_ends_with_its_CRC() => RtuFrame.Seal(1, [3, 0, 0, 0, 2]).Should().Equal(Request);

    [Theory]
    [InlineData("01030400FA03E8DABC", "030400FA03E8")]
    [InlineData("000103 01030400FA03E8DABC FF", "030400FA03E8")]
    [InlineData("01030400FA03E8DA", "")]
    [InlineData("01030400FB03E8DABC", "")]
    public void An_answer_is_found_only_whole(string incoming, string message) =>
        Convert.ToHexString(RtuFrame.FindAnswer(Request, Convert.FromHexString(incoming.Replace(" ", "")))).Should().Be(message);

    [Fact]
    public void Another_unit_s_answer_is_ignored() =>
        RtuFrame.FindAnswer(Request, RtuFrame.Seal(2, [3, 4, 0, 0, 0, 0])).Length.Should().Be(0);
}
