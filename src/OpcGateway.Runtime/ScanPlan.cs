using OpcGateway.Control.Lines;
using OpcGateway.Runtime.Lines;
using OpcGateway.Runtime.Loops;
using OpcGateway.Runtime.Timing;

namespace OpcGateway.Runtime;

/// <summary>The units of one configuration, and the order in which they are scanned. A reload replaces it as a whole.</summary>
internal sealed class ScanPlan
{
    private readonly Dictionary<string, RunningUnit> byName;
    private readonly LoopScanner[] single;
    private readonly Prefetcher prefetcher;
    private readonly (TensionLine Line, UnitScanner[] Units)[] joined;

    /// <summary>It also tells each unit which others it belongs to.</summary>
    /// <param name="others">A unit for each of the lines and their parts.</param>
    public ScanPlan(RunningLoop[] loops, IReadOnlyList<LineConfig> lines, IEnumerable<RunningUnit> others)
    {
        (Loops, Units) = (loops, [.. loops, .. others]);
        byName = Units.ToDictionary(unit => unit.Name);
        Lines = [.. lines.Select(Join)];
        var members = Lines.SelectMany(line => line.Loops).ToHashSet();
        single = [.. loops.Where(loop => !members.Contains(loop)).Select(loop => loop.Join(line: null).Scanner)];
        prefetcher = new([.. single.Select(loop => loop.WorkingSet.ToArray())]);
        joined =
        [
            .. lines.Select(config => new TensionLine(config, unit => byName[unit.Name].Scanner))
                .Select(line => (line, line.Units.Select(unit => byName[unit.Name].Scanner).ToArray())),
        ];
    }

    public RunningLoop[] Loops { get; }

    public RunningLine[] Lines { get; }

    public RunningUnit[] Units { get; }

    public RunningUnit? Find(string name) => byName.GetValueOrDefault(name);

    public void Scan(double seconds, DateTime now, bool isOverrun)
    {
        for (var i = 0; i < single.Length; i++)
        {
            var loop = single[i];
            prefetcher.FetchFirstPart(i + 1);
            loop.Begin(seconds, isOverrun);
            loop.Scan(in loop.Inputs, seconds);
            prefetcher.FetchRest(i + 1);
            loop.End(seconds, now);
        }

        foreach (var (line, units) in joined)
        {
            foreach (var unit in units)
            {
                unit.Begin(seconds, isOverrun);
                (unit as LoopScanner)?.YieldTo(in line.Image.Inputs);
            }

            line.Scan(seconds);
            foreach (var unit in units)
            {
                unit.End(seconds, now);
            }
        }
    }

    private RunningLine Join(LineConfig config)
    {
        var line = (RunningLine)byName[config.Name];
        line.Mailbox.Configure(config, isBumpless: false, Writer.User(""));
        line.Loops = [.. config.Loops.Select(loop => (RunningLoop)byName[loop.Name])];
        line.Parts = [.. config.Parts.Select(Join)];
        foreach (var loop in line.Loops)
        {
            loop.Join(line);
        }

        return line;
    }

    private RunningPart Join(ILinePartConfig config)
    {
        var part = (RunningPart)byName[config.Name];
        part.Mailbox.Configure(config, isBumpless: false, Writer.User(""));
        part.Loops = [.. config.Loops.Select(loop => (RunningLoop)byName[loop.Name])];
        return part;
    }
}
