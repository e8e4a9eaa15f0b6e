namespace OpcGateway.Control.Sequence;

/// <summary>
/// Spreads the powder after transport, as Mitsubishi's technical document has it (§9): a minute of turning at 200 r/min, then ten
/// cycles of 5 s at half the rated current and 10 s without.
/// </summary>
internal struct RunningIn
{
    public const double InputSpeed = 200 * Math.Tau / 60;

    private const double TurningTime = 60;
    private const double OnTime = 5;
    private const double CycleTime = 15;
    private const int Cycles = 10;

    private double elapsed;

    public bool IsActive { get; private set; }

    /// <summary>The current, as a share of the rated one.</summary>
    public readonly double Excitation => elapsed >= TurningTime && (elapsed - TurningTime) % CycleTime < OnTime ? 0.5 : 0;

    public void Start() => (IsActive, elapsed) = (true, 0);

    public void Stop() => IsActive = false;

    public void Advance(double dt)
    {
        elapsed += dt;
        IsActive &= elapsed < TurningTime + (Cycles * CycleTime);
    }
}
