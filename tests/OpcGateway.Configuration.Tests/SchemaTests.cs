using System.Text.Json;
using Json.Schema;
using OpcGateway.Files;
using YamlDotNet.Core;
using YamlDotNet.Serialization;

namespace OpcGateway.Configuration.Tests;

/// <summary>The schema is checked by a validator that we did not write, and must agree with the reader.</summary>
public class SchemaTests
{
    private const string Link = "links: [{ name: A, endpoint: 'plc:502', protocol: modbus, ";
    private static readonly JsonSchema Schema = JsonSchema.FromText(ConfigSchema.Text());

    [Fact]
    public void The_examples_and_the_starting_file_fit_it()
    {
        string[] files =
        [
            .. Directory.GetFiles(Repository.PathOf("deploy/examples"), "*.yaml"),
            Repository.PathOf("src/OpcGateway/Configuring/starting.yaml"),
        ];

        files.Should().HaveCountGreaterThan(1).And.OnlyContain(file => Fits(File.ReadAllText(file)));
    }

    [Theory]
    [InlineData(true, "scanPeriod: 0.05 s")]
    [InlineData(true, "server:")]
    [InlineData(true, "server: { strictTypes: yes }")]
    [InlineData(true, "mqtt: { host: b, topicPrefix: a, version: 5 }")]
    [InlineData(true, Link + "unit: 3, read: { Winder1.Inputs.Run: { address: 'coil:0' } } }]")]
    [InlineData(false, Link + "username: me, read: { Winder1.Inputs.Run: 'coil:0' } }]")]
    [InlineData(false, Link + "read: { Winder1.Inputs.Run: { scale: 2 } } }]")]
    [InlineData(false, "scanPeriod: 1001")]
    [InlineData(false, "scanPeriod: fast")]
    [InlineData(false, "scanPeriode: 10")]
    [InlineData(false, "server: { port: 80.5 }")]
    [InlineData(false, "server: { security: some }")]
    [InlineData(false, "history: { keepTrends: 0 }")]
    [InlineData(false, "mqtt: { host: b }")]
    public void It_agrees_with_the_reader_on_a_section(bool isValid, string section) =>
        ShouldAgree(isValid, $"{section}\nloops:\n{SampleConfig.Winder()}");

    [Theory]
    [InlineData(true, "540", "540, frictionTorque: 0.5")]
    [InlineData(true, "540", "540, frictionTorque: [[0, 0.5], [100, 1 N·m]]")]
    [InlineData(false, "540", "540, frictionTorque: [[0, 0.5, 1]]")]
    [InlineData(false, ", tension: { setpoint: 180 }", "")]
    [InlineData(false, "kind: winder", "kind: rewinder")]
    public void It_agrees_with_the_reader_on_a_loop(bool isValid, string from, string to) =>
        ShouldAgree(isValid, $"loops:\n{SampleConfig.Winder().Replace(from, to)}");

    private static void ShouldAgree(bool isValid, string yaml) =>
        (Fits(yaml), Record.Exception(() => ConfigReader.Read(YamlFile.Parse(yaml, "gateway.yaml"))) is null)
            .Should().Be((isValid, isValid));

    private static bool Fits(string yaml)
    {
        var tree = new DeserializerBuilder().WithAttemptingUnquotedStringTypeDeserialization().Build()
            .Deserialize(new MergingParser(new Parser(new StringReader(yaml))));
        return Schema.Evaluate(JsonSerializer.SerializeToElement(tree)).IsValid;
    }
}
