using System.CommandLine;
using OpcGateway.Commands;
using OpcGateway.Configuration;
using OpcGateway.Files;
using OpcGateway.Links.Mapping;
using OpcGateway.Links.OpcUa;
using OpcGateway.Security;
using OpcGateway.Ua;
using OpcGateway.Ua.Client;

namespace OpcGateway.Linking;

internal static class BrowseCommand
{
    private const int MaxNodes = 100_000, LongestValue = 40;
    private static readonly TimeSpan Timeout = TimeSpan.FromSeconds(10);

    public static Command Create(Terminal terminal)
    {
        var target = new Argument<string>("ENDPOINT") { Description = "An opc.tcp:// URL, or the name of a link in the configuration" };
        var file = new Option<string>("--config")
        {
            Description = "The configuration whose certificates and login to use. Without it: unsecured and anonymous",
            HelpName = "FILE",
        };
        var node = new Option<string>("--node") { Description = "List only what lies below this address", HelpName = "ADDRESS" };
        var json = CommonOptions.Json();
        var command = new ExampleCommand(
            "browse", "List a PLC's OPC UA tags, with addresses to paste into a link.",
            "browse opc.tcp://192.168.0.10:4840", "browse Plc1 --config gateway.yaml") { target, file, node, json };
        command.SetAction(parse =>
        {
            var start = NodeAddress.Parse(parse.GetValue(node) ?? $"i={Ids.ObjectsFolder}")
                ?? throw new InputException("--node: write nsu=URI;s=NAME or nsu=URI;i=NUMBER.");
            var config = parse.GetValue(file) is { } path ? ConfigReader.Load(path) : null;
            var tags = Browse(EndpointOf(parse.GetRequiredValue(target), config), config, start, terminal);
            if (parse.GetValue(json))
            {
                terminal.WriteJson(tags);
            }
            else
            {
                tags.ForEach(tag => terminal.Out.WriteLine(PlainText.Escape(LineOf(tag))));
            }

            return ExitCode.Done;
        });
        return command;
    }

    /// <summary>A YAML value and a comment. A table would fold the addresses on a narrow screen.</summary>
    private static string LineOf(Tag tag) =>
        $"'{tag.Address.Replace("'", "''")}'  # {tag.Type}{(tag.Writable ? ", writable" : "")}, {tag.Path} = {tag.Value}";

    private static UaEndpoint EndpointOf(string target, GatewayConfig? config) =>
        config?.Links.FirstOrDefault(link => link.Name.Equals(target, StringComparison.OrdinalIgnoreCase) || link.Endpoint.Text == target)
            is { } known
            ? known.Endpoint as UaEndpoint ?? throw new InputException($"{known.Name} speaks Modbus, which has no list of tags.")
            : UaEndpoint.IsUrl(target) ? new(target, IsSecure: config is not null, Login: null)
            : throw new InputException("ENDPOINT must be a URL such as opc.tcp://192.168.0.10:4840, or with --config the name of a link.");

    private static List<Tag> Browse(UaEndpoint endpoint, GatewayConfig? config, NodeAddress start, Terminal terminal)
    {
        try
        {
            using var session = endpoint.Open(Timeout, config is null ? null : new Credentials(config, TimeProvider.System).Store, default);
            var browser = new TagBrowser(session, MaxNodes);
            var found = browser.Browse(start.Resolve(session.Namespaces)
                ?? throw new FailureException($"The PLC has no namespace {start.NamespaceUri}."));
            if (browser.IsCut || found.Count == 0)
            {
                terminal.Note(browser.IsCut
                    ? $"The list stops at {MaxNodes} nodes and {TagBrowser.MaxDepth} levels. Choose a part of it with --node."
                    : "The PLC shows no tags there.");
            }

            // A few at a time, since a structure's value holds all its members.
            return [.. found.Chunk(20).SelectMany(variables => Describe(session, variables))];
        }
        catch (UaException error)
        {
            var needsConfig = config is null && error.Status is StatusCode.BadSecurityPolicyRejected or StatusCode.BadIdentityTokenRejected;
            throw new FailureException(error.Message + (needsConfig ? " With --config, a link's certificates and login are used." : ""));
        }
    }

    private static IEnumerable<Tag> Describe(UaSession session, BrowsedVariable[] variables) =>
        variables.Zip(NodeFacts.Read(session, [.. variables.Select(variable => variable.Id)]), (variable, facts) =>
        {
            var text = !facts.Value.Status.IsGood() ? facts.Value.Status.ToString()
                : facts.Type == BuiltInType.ExtensionObject ? "a structure"
                : facts.Value.Value is { Type: BuiltInType.Float, IsNumber: true } single ? $"{(float)single.ToDouble()}"
                : facts.Value.Value.ToString();
            return new Tag(
                variable.Path,
                NodeAddress.Of(variable.Id, session.Namespaces).ToString(),
                (UaTypes.ToPlc(facts.Type)?.Name() ?? facts.Type.ToString()) + (facts.Value.Value.IsArray ? "[]" : ""),
                facts.IsWritable,
                text.Length > LongestValue ? $"{text[..LongestValue]}…" : text);
        });

    private sealed record Tag(string Path, string Address, string Type, bool Writable, string Value);
}
