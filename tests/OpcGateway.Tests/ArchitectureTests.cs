using System.Xml.Linq;

namespace OpcGateway.Tests;

public class ArchitectureTests
{
    private static readonly Dictionary<string, string[]> Dependencies = new()
    {
        ["Clutches"] = [],
        ["Messages"] = [],
        ["Control"] = ["Clutches", "Messages"],
        ["Simulation"] = [],
        ["Trials"] = ["Control", "Simulation"],
        ["Ua"] = [],
        ["Ua.Server"] = ["Ua"],
        ["Ua.Client"] = ["Ua"],
        ["Runtime"] = ["Control"],
        ["Storage"] = ["Runtime"],
        ["Model"] = ["Runtime", "Storage", "Ua.Server"],
        ["Files"] = [],
        ["Sizing"] = ["Clutches", "Files", "Messages"],
        ["Links"] = ["Files", "Runtime", "Ua.Client"],
        ["Publishing"] = ["Runtime", "Storage"],
        ["Configuration"] = ["Files", "Links", "Publishing", "Sizing", "Storage"],
        ["Security"] = ["Configuration", "Ua.Server"],
        ["Reporting"] = ["Configuration", "Storage"],
        ["Live"] = ["Configuration", "Trials"],
        ["Web"] = ["Configuration", "Live", "Reporting", "Runtime", "Security", "Sizing", "Storage"],
    };

    public static TheoryData<string> Libraries => [.. Dependencies.Keys];

    [Theory]
    [MemberData(nameof(Libraries))]
    public void A_library_depends_only_on_the_projects_named_beside_it(string library)
    {
        var project = XDocument.Load(Repository.PathOf($"src/OpcGateway.{library}/OpcGateway.{library}.csproj"));

        project.Descendants("ProjectReference")
            .Select(reference => Path.GetFileNameWithoutExtension(reference.Attribute("Include")!.Value))
            .Should().BeEquivalentTo(Dependencies[library].Select(name => $"OpcGateway.{name}"));
    }

    [Fact]
    public void The_table_names_every_project()
    {
        Directory.GetDirectories(Repository.PathOf("src")).Select(Path.GetFileName)
            .Should().BeEquivalentTo(Dependencies.Keys.Select(name => $"OpcGateway.{name}").Append("OpcGateway"));
    }
}
