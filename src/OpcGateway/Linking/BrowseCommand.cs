using System.CommandLine;
using OpcGateway.Commands;
using OpcGateway.Configuration;
using OpcGateway.Files;
using OpcGateway.Links;
using OpcGateway.Links.Mapping;
using OpcGateway.Links.OpcUa;
using OpcGateway.Security;
using OpcGateway.Ua;
using OpcGateway.Ua.Client;

namespace OpcGateway.Linking;

internal static class BrowseCommand
{
    private const int MaxNodes = 100_000, LongestValue = 40;
    private const string NoTags = "The PLC shows no tags there.";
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
            "browse", "List the tags of an OPC UA or EtherNet/IP PLC, with addresses to paste into a link.",
            "browse opc.tcp://192.168.0.10:4840", "browse Plc1 --config gateway.yaml") { target, file, node, json };
        command.SetAction(parse =>
        {
            var config = parse.GetValue(file) is { } path ? ConfigReader.Load(path) : null;
            var endpoint = EndpointOf(parse.GetRequiredValue(target), config);
            var tags = endpoint is UaEndpoint server
                ? Browse(server, config, parse.GetValue(node), terminal)
                : List(endpoint, parse.GetValue(node), terminal);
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
    private static string LineOf(ListedTag tag) => $"'{tag.Address.Replace("'", "''")}'  # {tag.Type}"
        + $"{(tag.Writable == true ? ", writable" : "")}{(tag.Path == tag.Address ? "" : $", {tag.Path}")} = {tag.Value}";

    private static PlcEndpoint EndpointOf(string target, GatewayConfig? config) =>
        config?.Links.FirstOrDefault(link => link.Name.Equals(target, StringComparison.OrdinalIgnoreCase) || link.Endpoint.Text == target)
            is { } known
            ? known.Endpoint
            : UaEndpoint.IsUrl(target) ? new UaEndpoint(target, IsSecure: config is not null, Login: null)
            : throw new InputException("ENDPOINT must be a URL such as opc.tcp://192.168.0.10:4840, or with --config the name of a link.");

    private static List<ListedTag> List(PlcEndpoint endpoint, string? below, Terminal terminal)
    {
        try
        {
            var tags = endpoint.ListTags(below, MaxNodes, Timeout)
                ?? throw new InputException($"That link speaks {endpoint.Protocol}, which has no list of tags.");
            if (tags.Count is 0 or MaxNodes)
            {
                terminal.Note(tags.Count == 0 ? NoTags : $"The list stops at {MaxNodes} tags. Choose a part of it with --node.");
            }

            return [.. tags];
        }
        catch (IOException error)
        {
            throw new FailureException(error.Message);
        }
    }

    private static List<ListedTag> Browse(UaEndpoint endpoint, GatewayConfig? config, string? below, Terminal terminal)
    {
        var start = NodeAddress.Parse(below ?? $"i={Ids.ObjectsFolder}")
            ?? throw new InputException("--node: write nsu=URI;s=NAME or nsu=URI;i=NUMBER.");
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
                    : NoTags);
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

    private static IEnumerable<ListedTag> Describe(UaSession session, BrowsedVariable[] variables) =>
        variables.Zip(VariableInfo.Read(session, [.. variables.Select(variable => variable.Id)]), (variable, facts) =>
        {
            var text = !facts.Value.Status.IsGood() ? facts.Value.Status.ToString()
                : facts.Type == BuiltInType.ExtensionObject ? "a structure"
                : facts.Value.Value is { Type: BuiltInType.Float, IsNumber: true } single ? $"{(float)single.ToDouble()}"
                : facts.Value.Value.ToString();
            return new ListedTag(
                variable.Path,
                NodeAddress.Of(variable.Id, session.Namespaces).ToString(),
                (UaTypes.ToPlc(facts.Type)?.Name() ?? facts.Type.ToString()) + (facts.Value.Value.IsArray ? "[]" : ""),
                facts.IsWritable,
                text.Length > LongestValue ? $"{text[..LongestValue]}…" : text);
        });
}
