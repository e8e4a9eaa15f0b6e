using System.Numerics;
using System.Runtime.CompilerServices;

namespace OpcGateway.Control.Alarms;

/// <summary>Turns causes into alarms, each after its delay.</summary>
internal struct AlarmTimers
{
    /// <summary>Steps that add up to a delay may fall short of it by a rounding error.</summary>
    private const double Rounding = 1e-9;

    private Times waited;
    private uint waiting;

    public uint Word { get; private set; }

    public readonly bool IsActive(Alarm alarm) => (Word & LoopAlarms.Mask(alarm)) != 0;

    /// <param name="causes">One bit for each alarm whose cause is there.</param>
    /// <param name="config">With the delays that the user has set.</param>
    /// <param name="hasCollapsed">Whether the tension has fallen under 40 % of its target, which is told as soon as a break is.</param>
    /// <param name="dt">The scan's step.</param>
    public void Update(uint causes, AlarmConfig config, bool hasCollapsed, double dt)
    {
        var changing = causes ^ Word;
        for (var rest = changing; rest != 0; rest &= rest - 1)
        {
            var bit = BitOperations.TrailingZeroCount(rest);
            var mask = 1u << bit;
            var alarm = LoopAlarms.Of(bit);
            var onDelay = alarm.Id != Alarm.TensionDeviation ? alarm.OnDelay
                : hasCollapsed ? Math.Min(config.DeviationDelay, 3 * config.BreakDelay) : config.DeviationDelay;

            // The step before a cause was first seen does not count: one bad row of a sparse trace is no lasting cause.
            waited[bit] = (waiting & mask) != 0 ? waited[bit] + dt : 0;
            if (waited[bit] + Rounding >= ((causes & mask) != 0 ? onDelay : alarm.OffDelay))
            {
                Word ^= mask;
            }
        }

        waiting = causes ^ Word;
    }

    /// <summary>One for each bit of the alarm word.</summary>
    [InlineArray(32)]
    private struct Times
    {
        private double first;
    }
}
