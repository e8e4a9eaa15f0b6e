using OpcGateway.Control;
using OpcGateway.Control.Signals;
using OpcGateway.Links.Mapping;
using OpcGateway.Runtime;
using OpcGateway.Runtime.Loops;

namespace OpcGateway.Links.Cycling;

/// <summary>
/// Records which read last gave each value that a command uses. All links share one instance, because a command bit and its values
/// may come over different links. Reads are numbered in the order in which they begin.
/// </summary>
public sealed class CommandArguments
{
    private static readonly Dictionary<Input, string[]> Commands = new()
    {
        [Input.NewRoll] = ["Settings.NewRollDiameter", "Settings.CoreDiameter", "Settings.RollNumber"],
        [Input.ZeroTension] = ["Inputs.MeasuredTension"],
        [Input.Acknowledge] = [],
    };

    private static readonly HashSet<string> Arguments = [.. Commands.Values.SelectMany(paths => paths)];

    private readonly Dictionary<(string Loop, string Path), long> lastReads = [];
    private long reads;

    /// <summary>Hold this from <see cref="Record"/> until the loop has the value, so that another link's command cannot pass it.</summary>
    internal Lock Posting { get; } = new();

    internal long LatestRead => Interlocked.Read(ref reads);

    internal static bool IsCommand(Signal signal) => signal is InputSignal input && Commands.ContainsKey(input.Id);

    internal static bool IsArgument(Signal signal) => Arguments.Contains(signal.Path);

    /// <summary>Returns the number of the read that is about to be sent.</summary>
    internal long BeginRead() => Interlocked.Increment(ref reads);

    /// <summary>From now on, commands wait for the values among these tags.</summary>
    internal void Add(IEnumerable<TagMap> maps)
    {
        lock (Posting)
        {
            foreach (var map in maps.Where(map => IsArgument(map.Signal)))
            {
                Record(map, read: 0);
            }
        }
    }

    internal void Remove(IEnumerable<TagMap> maps)
    {
        lock (Posting)
        {
            foreach (var map in maps)
            {
                lastReads.Remove((map.Loop, map.Signal.Path));
            }
        }
    }

    internal void Record(TagMap map, long read) => lastReads[(map.Loop, map.Signal.Path)] = read;

    /// <summary>
    /// Whether every linked value of the command comes from a later read than this one. A bad input does not delay a command,
    /// because the loop itself refuses the command then. A setting has no such quality: the loop would use its old value.
    /// </summary>
    internal bool AreNewerThan(long read, RunningUnit loop, InputSignal command) => Commands[command.Id].All(path =>
        !lastReads.TryGetValue((loop.Name, path), out var last) || last > read
        || (LoopSignals.Find(path) is InputSignal input && loop.Read(input).Quality != SignalQuality.Good));
}
