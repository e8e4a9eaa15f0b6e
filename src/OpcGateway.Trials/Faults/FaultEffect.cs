using OpcGateway.Control;
using OpcGateway.Simulation;
using OpcGateway.Trials.RealTime;

namespace OpcGateway.Trials.Faults;

/// <summary>What a fault does to a machine that runs in real time, where an instructor decides when it begins and ends.</summary>
public sealed record FaultEffect(Action<LiveStation> Cause)
{
    /// <summary>The built-in PLC holds the last setpoints, and writes no inputs.</summary>
    public static FaultEffect GatewayAway { get; } = new(station => station.Line.IsGatewayAway = true)
    {
        Part = nameof(LiveLine.IsGatewayAway),
        IsOfLine = true,
        Clear = station => station.Line.IsGatewayAway = false,
        NeedsBuiltInPlc = true,
    };

    /// <summary>Null for a single event, such as a wrong roll, which leaves nothing to clear.</summary>
    public Action<LiveStation>? Clear { get; init; }

    /// <summary>What fails: an <see cref="Input"/>, or a name. A part has one fault at a time.</summary>
    public object? Part { get; init; }

    /// <summary>Whether all the stations of a line share that part.</summary>
    public bool IsOfLine { get; init; }

    /// <summary>After this many seconds it clears by itself.</summary>
    public double Duration { get; init; } = double.PositiveInfinity;

    /// <summary>Whether the station has the part that fails.</summary>
    public Func<LoopConfig, bool> Suits { get; init; } = _ => true;

    /// <summary>Whether it is impossible on a turret's spare reel.</summary>
    public bool NeedsWeb { get; init; }

    /// <summary>It happens between the PLC and the gateway, where the machine alone cannot cause it.</summary>
    public bool NeedsBuiltInPlc { get; init; }

    internal static FaultEffect OnSensor(Input input, Func<IFaultSite, Distortion> fault) =>
        new(station => station.Sensor(input).Fault = fault(station))
        {
            Part = input,
            Clear = station => station.Sensor(input).Fault = null,
            Suits = config => SimulatedLine.UsedBy(config).Contains(input),
        };

    /// <param name="share">Of the rated current.</param>
    /// <param name="isMeasured">Whether the PLC passes on MeasuredCurrent from now on.</param>
    internal static FaultEffect OnCoil(double share, bool isMeasured) => new(station =>
    {
        station.Plant.ForcedCurrent = share * station.Config.Device.RatedCurrent;
        station.Wired.UnionWith(isMeasured ? [Input.MeasuredCurrent] : []);
    })
    {
        Part = nameof(Plant.ForcedCurrent),
        Clear = station => station.Plant.ForcedCurrent = null,
    };

    internal static FaultEffect OnWeb(Func<Web, Web> change) =>
        new(station => station.ChangeWeb(change)) { Part = nameof(Web), Clear = station => station.ChangeWeb(web => web) };
}
