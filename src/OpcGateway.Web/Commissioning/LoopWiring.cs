using OpcGateway.Configuration;
using OpcGateway.Links.Mapping;
using OpcGateway.Links.Modbus.Server;
using OpcGateway.Runtime;
using OpcGateway.Runtime.Links;
using OpcGateway.Runtime.Loops;
using OpcGateway.Web.Parts;

namespace OpcGateway.Web.Commissioning;

/// <summary>The links and tags by which a loop is connected.</summary>
internal sealed class LoopWiring
{
    private readonly LoopView view;

    public LoopWiring(LoopView view, GatewayConfig config, ScanEngine engine)
    {
        this.view = view;
        Units = [.. new RunningUnit?[] { view.Loop, view.Loop.Line, view.Loop.Drive }.OfType<RunningUnit>().Select(unit => unit.Name)];
        Maps =
        [
            .. from link in config.Links
               from map in link.Reads.Concat(link.Writes)
               where Units.Contains(map.Loop)
               select (link.Name, map),
        ];
        Links = [.. Maps.Select(each => each.Link).Distinct().Select(engine.Links.Find).OfType<LinkHealth>()];
        Tags = [.. from link in Links from tag in link.Tags() where Units.Contains(tag.Loop) select (link.Status.Name, tag)];
        ServerConfig = config.ModbusServer is { } server && server.Loops.Intersect(Units).Any() ? server : null;
        Server = ServerConfig is null ? null : engine.Links.Find(ModbusServer.LinkName);
    }

    /// <summary>Its own name, and those of its line and its drive.</summary>
    public List<string> Units { get; }

    public List<(string Link, TagMap Map)> Maps { get; }

    public List<LinkHealth> Links { get; }

    public List<(string Link, TagReading Tag)> Tags { get; }

    /// <summary>Null unless the Modbus server has a block for it.</summary>
    public ModbusServerConfig? ServerConfig { get; }

    public LinkHealth? Server { get; }

    public TagMap? MapOf(TagReading tag) =>
        Maps.Find(each => each.Map.Loop == tag.Loop && each.Map.Signal == tag.Signal && $"{each.Map.Address}" == tag.Address).Map;

    /// <summary>What a result about these signals depends on: the loop's configuration, and their tags.</summary>
    public List<object> Basis(params string[] signals) =>
        [view.Config, .. Maps.Select(each => each.Map).Where(map => signals.Contains(map.Signal.Name))];
}
