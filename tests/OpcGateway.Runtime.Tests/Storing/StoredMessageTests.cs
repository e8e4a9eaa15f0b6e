using OpcGateway.Messages;
using OpcGateway.Runtime.Events;
using OpcGateway.Storage.Database;

namespace OpcGateway.Runtime.Tests.Storing;

public class StoredMessageTests
{
    private static readonly MessageFormatter German = new(Language.Find("de")!, UnitSystem.Imperial);

    [Theory]
    [InlineData("", "As stored.")]
    [InlineData(""" "code":"Of.A.Later.Release","arguments":[], """, "As stored.")]
    [InlineData(""" "code":"Answer.NotDone","arguments":[{"code":"Unknown","arguments":[]}], """, "As stored.")]
    [InlineData(
        """ "code":"Refusal.Core","arguments":[{"value":139.7,"unit":"mm"}], """,
        "Die Hülse muss kleiner sein als die größte Rolle mit 5,5 in.")]
    public void An_event_is_shown_from_its_code_and_keeps_its_text_without_a_known_one(string fields, string expected)
    {
        var stored = StoredJson.ReadEvent<AuditEvent>($$"""
            {"type":"audit","id":"{{Guid.Empty}}","time":"2025-03-10T08:00:00Z","source":"Gateway","severity":100,
            "message":"As stored.",{{fields}}"action":"Write","user":"ann","succeeded":false}
            """);

        German.Format(stored.Content).Should().Be(expected);
        stored.Message.Should().Be("As stored.");
        StoredJson.ReadEvent<AuditEvent>(StoredJson.Write(stored)).Should().Be(stored);
    }
}
