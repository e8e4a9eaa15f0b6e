using OpcGateway.Simulation;
using OpcGateway.Trials.Lines;

namespace OpcGateway.Live.RemoteIo;

/// <summary>A turret as a PLC sees it: arms, knife and belt, their limit switches, and an operator who reloads the spare reel.</summary>
internal sealed class TurretIo(TurretMechanism mechanism)
{
    /// <summary>The old roll is taken off this long after the cut, in s. That is the default of <c>tension.stopTime</c>.</summary>
    private const double UnloadTime = 10;

    /// <summary>The knife's limit switch stays on for at least this long, in s, so that a slow PLC sees it.</summary>
    private const double KnifeTime = 0.5;

    private double sinceCut = double.PositiveInfinity;
    private bool hasTurned;
    private bool isKnifeOut;

    /// <summary>Once started, the arms turn all the way.</summary>
    public bool TurnArms { get; set; }

    /// <summary>It cuts once, as soon as the arms are in position.</summary>
    public bool FireKnife { get; set; }

    /// <summary>Only an unwinder has a belt.</summary>
    public bool RunBelt
    {
        get;
        set
        {
            if (value != field && mechanism.Spare.Machine.Position == Position.Unwinder)
            {
                (value ? mechanism.StartBelt : (Action)mechanism.StopBelt)();
            }

            field = value;
        }
    }

    public bool IsInPosition => hasTurned && !mechanism.IsTurning;

    public bool HasKnifeFired => isKnifeOut || sinceCut < KnifeTime;

    public bool IsSpareLoaded { get; private set; } = true;

    public void Step(double dt)
    {
        sinceCut += dt;
        isKnifeOut &= FireKnife;
        if (!IsSpareLoaded && sinceCut >= UnloadTime)
        {
            IsSpareLoaded = true;
            mechanism.Reload(mechanism.Spare.FirstDiameter);
        }

        if (TurnArms && !hasTurned && IsSpareLoaded)
        {
            hasTurned = true;
            mechanism.Turn(TurretPlc.UsualTurn.Length, TurretPlc.UsualTurn.Time);
        }

        if (FireKnife && !isKnifeOut && IsInPosition)
        {
            (sinceCut, isKnifeOut, hasTurned, IsSpareLoaded) = (0, true, false, false);
            mechanism.Cut();
        }
    }
}
