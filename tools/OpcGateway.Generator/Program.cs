using OpcGateway.Generator;

// Run from the root of the checkout, after tests/npm-install. With --check it writes nothing and fails if a file is stale.
var standard = new Standard("node_modules");
var nodes = new NodeSelection(standard).Close();
var files = new Dictionary<string, string>
{
    ["src/OpcGateway.Ua/Generated/StatusCode.g.cs"] = ConstantsWriter.StatusCodes(standard),
    ["src/OpcGateway.Ua/Generated/Ids.g.cs"] = ConstantsWriter.Ids(standard, nodes),
    ["src/OpcGateway.Ua/Generated/Structures.g.cs"] = new StructureWriter(standard).Write(),
    ["src/OpcGateway.Ua.Server/Generated/Namespace0.g.tsv"] = NamespaceWriter.WriteStandard(standard, nodes),
    ["src/OpcGateway.Ua.Server/Generated/Companions.g.tsv"] = NamespaceWriter.WriteCompanions(standard, nodes),
    ["src/OpcGateway.Model/Generated/MachineryIds.g.cs"] = ConstantsWriter.MachineryIds(standard),
};

var stale = files.Where(file => !File.Exists(file.Key) || File.ReadAllText(file.Key) != file.Value).ToList();
if (args is ["--check"])
{
    stale.ForEach(file => Console.Error.WriteLine($"{file.Key} is stale: run `dotnet run --project tools/OpcGateway.Generator`."));
    return stale.Count == 0 ? 0 : 1;
}

foreach (var (path, text) in stale)
{
    Directory.CreateDirectory(Path.GetDirectoryName(path)!);
    File.WriteAllText(path, text);
    Console.WriteLine($"Wrote {path}");
}

return 0;
