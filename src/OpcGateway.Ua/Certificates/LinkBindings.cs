using System.Collections.Concurrent;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace OpcGateway.Ua.Certificates;

/// <param name="Application">The URI of the PLC's application.</param>
/// <param name="OwnThumbprint">The thumbprint of our certificate that the PLC last accepted; empty on an unsecured channel.</param>
public sealed record LinkBinding(string Application, string OwnThumbprint);

/// <summary>Stores the identity of each link's PLC, in one file per link. Any thread may call it.</summary>
public sealed class LinkBindings(string folder)
{
    private const int MaxFileBytes = 64 << 10;
    private readonly ConcurrentDictionary<string, (LinkBinding Binding, string Cause)> unsaved = [];
    private readonly ConcurrentDictionary<string, string> outdated = [];

    /// <summary>Problems that need attention, although the links work.</summary>
    public IEnumerable<string> Faults => unsaved
        .Select(link => $"Link {link.Key} will forget its PLC at a restart, since {PathOf(link.Key)} cannot be written: {link.Value.Cause}")
        .Concat(outdated.Select(link => $"The PLC of link {link.Key} refused our present certificate, so it was shown {link.Value}."))
        .Order(StringComparer.Ordinal);

    public string PathOf(string link) => Path.Combine(folder, $"{Uri.EscapeDataString(link)}.json");

    /// <summary>Returns null for a link that has never connected. Throws <see cref="IOException"/> if its file cannot be read.</summary>
    public LinkBinding? Find(string link)
    {
        var file = new FileInfo(PathOf(link));
        if (unsaved.TryGetValue(link, out var kept) || !file.Exists)
        {
            return kept.Binding;
        }

        try
        {
            var json = file.Length <= MaxFileBytes ? JsonNode.Parse(File.ReadAllText(file.FullName)) : null;
            return new((string?)json?["application"] ?? throw new JsonException(), (string?)json?["ownThumbprint"] ?? "");
        }
        catch (Exception error)
            when (error is JsonException or InvalidOperationException or ArgumentException or UnauthorizedAccessException)
        {
            throw new IOException(
                $"{file.FullName} cannot be read. Delete it, and the link takes the next trusted PLC that it meets.", error);
        }
    }

    /// <param name="isOutdated">The PLC took only a former certificate of ours.</param>
    public void Save(string link, LinkBinding binding, bool isOutdated)
    {
        if (isOutdated)
        {
            outdated[link] = binding.OwnThumbprint;
        }
        else
        {
            outdated.TryRemove(link, out _);
        }

        try
        {
            if (unsaved.ContainsKey(link) || Find(link) != binding)
            {
                var json = new JsonObject { ["application"] = binding.Application, ["ownThumbprint"] = binding.OwnThumbprint };
                CertificateFiles.Write(PathOf(link), Encoding.UTF8.GetBytes($"{json}\n"));
                unsaved.TryRemove(link, out _);
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            unsaved[link] = (binding, error.Message);
        }
    }
}
