using OpcGateway.Control;
using OpcGateway.Control.Lines;
using OpcGateway.Simulation;

namespace OpcGateway.Trials.Lines;

/// <summary>
/// The PLC's side of a roll change: Prepare, turn the arms, wait for Prepared, cut, and put a new roll on the spare reel.
/// </summary>
public sealed class TurretPlc(IUnitImage turret, TurretMechanism mechanism)
{
    /// <summary>In s: how long before the roll's end a change begins, and how long before it the cut is made.</summary>
    private const double PrepareTime = 25, LastMoment = 1;

    /// <summary>The web is left to settle for this long after the arms have stopped, in s.</summary>
    private const double SettlingTime = 2;

    /// <summary>See <see cref="Turn"/>.</summary>
    public static readonly (double Length, double Time) UsualTurn = (0.5, 5);

    private Stage stage;
    private double stageStart;
    private bool isRequested;

    private enum Stage
    {
        Winding,
        Preparing,
        KnifeOnItsWay,
        Unloading,
    }

    public TurretMechanism Mechanism => mechanism;

    /// <summary>By how much turning the arms makes the web's path longer, in m, and the time that it takes.</summary>
    public (double Length, double Time) Turn { get; set; } = UsualTurn;

    /// <summary>How long after the edge of Cut the knife fires, in s.</summary>
    public double KnifeDelay { get; set; }

    /// <summary>Whether the web fails to stick to the new reel.</summary>
    public bool Misses { get; set; }

    public int Cuts { get; private set; }

    /// <summary>When the knife last fired.</summary>
    public double CutAt { get; private set; } = double.NegativeInfinity;

    public bool IsChanging => stage != Stage.Winding || isRequested;

    /// <summary>On an unwinder the knife waits for two time constants of the new brake, if the turret's cutTime allows.</summary>
    public static double KnifeDelayOf(TurretConfig config) =>
        config.IsWinder ? 0 : Math.Min(2 * config.Loops.Max(loop => loop.Device.TorqueTimeConstant), config.CutTime);

    /// <summary>Changes the roll as soon as the spare reel is prepared, without waiting for the roll's end.</summary>
    public void Request() => isRequested = true;

    public void Step(double time, double lineSpeed)
    {
        var (elapsed, timeLeft) = (time - stageStart, mechanism.Active.LengthLeft / Math.Max(lineSpeed, 1e-9));
        var isPrepared = turret.Outputs.StatusWord.HasFlag(LoopStatus.Ready) && elapsed > Turn.Time + SettlingTime;
        if (stage == Stage.Winding && (isRequested || timeLeft < PrepareTime))
        {
            (stage, stageStart) = (Stage.Preparing, time);
            mechanism.Turn(Turn.Length, Turn.Time);
            if (mechanism.Spare.Machine.Position == Position.Unwinder)
            {
                mechanism.StartBelt();
            }
        }
        else if (stage == Stage.Preparing && (isRequested ? isPrepared || elapsed > PrepareTime : timeLeft < LastMoment + KnifeDelay))
        {
            (stage, stageStart, isRequested) = (Stage.KnifeOnItsWay, time, false);
        }
        else if (stage == Stage.Unloading && turret.Outputs.Phase == TurretPhase.Normal && elapsed > SettlingTime)
        {
            stage = Stage.Winding;
            mechanism.Reload(mechanism.Spare.FirstDiameter);
        }

        if (stage == Stage.KnifeOnItsWay && time - stageStart >= KnifeDelay)
        {
            (stage, stageStart, CutAt, Cuts) = (Stage.Unloading, time, time, Cuts + 1);
            mechanism.Cut(Misses);
        }

        var isDone = turret.Outputs.StatusWord.HasFlag(LoopStatus.NewRollDone);
        var isCutting = stage == Stage.KnifeOnItsWay
            || (stage == Stage.Unloading && !isDone && (time == CutAt || turret.Inputs[Input.Cut] != 0));
        turret.Inputs[Input.Cut] = isCutting ? 1 : 0;
        turret.Inputs[Input.Prepare] = stage == Stage.Preparing || isCutting ? 1 : 0;
    }
}
