using System.CommandLine;
using OpcGateway.Commands;
using OpcGateway.Configuration;
using OpcGateway.Files;

namespace OpcGateway.Configuring;

internal static class InitCommand
{
    /// <summary>For each protocol: the endpoint, and where the block starts.</summary>
    private static readonly Dictionary<string, (string Endpoint, string Block)> Links = new()
    {
        ["s7"] = ("plc1.example", "DB7.DBB0"),
        ["slmp"] = ("plc1.example:5000", "D1000"),
        ["ethernetip"] = ("plc1.example", "Winder1"),
        ["modbus"] = ("plc1.example:502", "'holding:0'"),
        ["opcua"] = ("opc.tcp://plc1.example:4840", "'nsu=urn:plc;s=Winder1'"),
    };

    public static Command Create(Terminal terminal)
    {
        var file = new Option<string>("--config")
        {
            Description = "The file to write",
            HelpName = "FILE",
            DefaultValueFactory = _ => "gateway.yaml",
        };
        var plc = new Option<string>("--plc")
        {
            Description = "Add a link to the standard data block of such a PLC",
            HelpName = string.Join('|', Links.Keys),
        };
        var command = new ExampleCommand(
            "init", "Write a commented starting configuration.", "init", "init --config line2.yaml", "init --plc s7")
        {
            file, plc,
        };
        command.SetAction(parse =>
        {
            var path = parse.GetRequiredValue(file);
            if (path == "" || Directory.Exists(path) || new FileInfo(path) is { Exists: true, Length: > 0 })
            {
                throw new InputException($"'{path}' exists already, and was left as it is. Name a new file with --config.");
            }

            var text = WithLink(EmbeddedText.Read(typeof(InitCommand), "starting.yaml"), parse.GetValue(plc));
            Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
            File.WriteAllText(path, text);
            WriteSchema(Path.Combine(Path.GetDirectoryName(path)!, ConfigSchema.FileName), terminal);
            terminal.Note($"Wrote {path}. Enter your machine's data, then check it: {Cli.ProgramName} validate --config {path}");
            return ExitCode.Done;
        });
        return command;
    }

    /// <summary>Puts a link in the place of the commented one.</summary>
    private static string WithLink(string text, string? protocol)
    {
        if (protocol is null)
        {
            return text;
        }

        if (!Links.TryGetValue(protocol.ToLowerInvariant(), out var link))
        {
            throw new InputException($"--plc must be one of {string.Join(", ", Links.Keys)}, not {PlainText.Quote(protocol)}.");
        }

        var (start, end) = (text.IndexOf("# links:", StringComparison.Ordinal), text.IndexOf("\nloops:", StringComparison.Ordinal));
        return $"""
            {text[..start]}links:
              - name: Plc1
                protocol: {protocol.ToLowerInvariant()}
                endpoint: {link.Endpoint}   # your PLC's address
                blocks:                # give the PLC the structure OpcGatewayLoop of deploy/plc, and say where it starts
                  Winder1: {link.Block}
            {text[end..]}
            """;
    }

    /// <summary>It replaces only an earlier schema. The configuration works without it, so a failure is only noted.</summary>
    private static void WriteSchema(string path, Terminal terminal)
    {
        try
        {
            if (File.Exists(path) && !File.ReadLines(path).Take(3).Any(line => line.Contains($"\"title\": \"{ConfigSchema.Title}\"")))
            {
                throw new IOException("Another file has that name.");
            }

            File.WriteAllText(path, ConfigSchema.Text());
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            terminal.Note($"The schema for editors was not written to {path}. {error.Message}");
        }
    }
}
