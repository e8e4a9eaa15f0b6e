using OpcGateway.Commands;
using OpcGateway.Configuration;
using OpcGateway.Links;
using OpcGateway.Links.Mapping;
using OpcGateway.Security;

namespace OpcGateway.Linking;

/// <summary><c>validate --connect</c>: tries every address of every link.</summary>
internal static class LinkCheck
{
    /// <summary>Prints what it finds, and returns the number of faults.</summary>
    public static int Run(GatewayConfig config, Terminal terminal)
    {
        var trust = new Credentials(config, TimeProvider.System).Store;

        // The links are tried in parallel, so that the timeouts of several dead PLCs do not add up.
        var probes = config.Links.Select(link => Task.Factory.StartNew(
            () => LinkProbe.Run(link, config.Units, trust, CancellationToken.None), TaskCreationOptions.LongRunning)).ToList();
        var faults = 0;
        foreach (var (link, probe) in config.Links.Zip(probes))
        {
            try
            {
                var (tags, warning) = probe.GetAwaiter().GetResult();
                terminal.Out.WriteLine(Files.PlainText.Escape($"{link.Name} is connected to {link.Endpoint.Text}."));
                terminal.WriteTable(["Signal", "Address", "Type", ">In the PLC", "Result"], tags.Select(Row));
                faults += tags.Count(tag => tag.Fault is not null);
                if (warning is not null)
                {
                    terminal.Out.WriteLine($"Warning: {link.Name} is slow. {warning}");
                }
            }
            catch (IOException error)
            {
                terminal.Out.WriteLine(Files.PlainText.Escape($"{link.Name} failed: {error.Message}"));
                faults++;
            }
        }

        return faults;
    }

    private static string[] Row(TagProbe tag) =>
    [
        tag.Map.Path,
        tag.Map.Address.ToString(),
        tag.Type?.Name() ?? "",
        tag.Raw is { } raw ? tag.Type == PlcType.Float32 ? $"{(float)raw}" : $"{raw}" : "",
        tag.Fault is { } fault ? $"FAULT: {fault}" : tag.Value is { } value ? $"ok: {value:G7} {tag.Map.Signal.Unit.Symbol}" : "ok",
    ];
}
