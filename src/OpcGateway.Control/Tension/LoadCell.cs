namespace OpcGateway.Control.Tension;

/// <summary>Judges whether the measured tension can be believed.</summary>
internal struct LoadCell
{
    private const int LiveChanges = 10;

    private double _smoothed;
    private double _lastReading;
    private double _trimAtLastChange;
    private double _sinceChange;
    private double _doubtTime;
    private double _soundTime;
    private int _changes;
    private bool _isSlack;

    public readonly double Tension => _smoothed;

    /// <summary>Whether this scan's reading may be acted on.</summary>
    public bool IsUsable { get; private set; }

    /// <summary>Whether it has been doubted for long enough to be called a fault.</summary>
    public bool IsFaulty { get; private set; }

    /// <summary>Whether it shows next to no tension where there should be some, and has for longer than a flutter of the web.</summary>
    public readonly bool HasGoneSlack => _isSlack && _doubtTime >= 0.4;

    /// <param name="inputs">The scan's inputs.</param>
    /// <param name="target">The tension that the web should have, or zero while it need not have any.</param>
    /// <param name="trim">The feedback's present factor.</param>
    /// <param name="dt">The scan's step.</param>
    public void Update(in LoopInputs inputs, double target, double trim, double dt)
    {
        if (!inputs.IsGood(Input.MeasuredTension))
        {
            this = default;
            return;
        }

        var reading = inputs[Input.MeasuredTension];
        _smoothed = _soundTime + _doubtTime > 0 ? _smoothed + ((reading - _smoothed) * Lag.Share(dt, 0.1)) : reading;
        _isSlack = target > 0 && reading < 0.2 * target;
        var isDoubted = IsStuck(reading, trim, dt) || _isSlack || (target > 0 && reading > 3 * target);
        _doubtTime = isDoubted ? _doubtTime + dt : 0;
        _soundTime = isDoubted ? 0 : _soundTime + dt;
        IsFaulty = IsFaulty ? _soundTime < 1 : _doubtTime >= 1;
        IsUsable = !isDoubted && !IsFaulty;
    }

    /// <summary>A reading that used to flicker, and now ignores a change of torque, would wind the trim up until the web tears.</summary>
    private bool IsStuck(double reading, double trim, double dt)
    {
        _sinceChange += dt;
        if (reading != _lastReading)
        {
            _changes = _sinceChange < 0.5 ? Math.Min(_changes + 1, LiveChanges) : 0;
            (_lastReading, _trimAtLastChange, _sinceChange) = (reading, trim, 0);
            return false;
        }

        return _changes == LiveChanges && ((IsFaulty && _doubtTime > 0) || (_sinceChange > 1 && Math.Abs(trim - _trimAtLastChange) > 0.05));
    }
}
