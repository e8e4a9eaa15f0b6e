using System.Text;
using OpcGateway.Configuration;
using OpcGateway.Files;

namespace OpcGateway.Fuzz;

/// <summary>The example configurations and the sample database, which are embedded in this tool.</summary>
internal static class Samples
{
    public static IEnumerable<string> Examples => typeof(Samples).Assembly.GetManifestResourceNames()
        .Where(name => name.EndsWith(".yaml", StringComparison.Ordinal)).Order(StringComparer.Ordinal);

    public static byte[] Bytes(string name)
    {
        using var bytes = new MemoryStream();
        typeof(Samples).Assembly.GetManifestResourceStream(name)!.CopyTo(bytes);
        return bytes.ToArray();
    }

    public static GatewayConfig Config(string name, string folder = "") =>
        ConfigReader.Read(YamlFile.Parse(Encoding.UTF8.GetString(Bytes(name)), Path.Combine(folder, name)));
}
