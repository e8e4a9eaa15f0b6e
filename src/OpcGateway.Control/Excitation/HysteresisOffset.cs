namespace OpcGateway.Control.Excitation;

/// <summary>Moves a current onto the rising or the falling branch of the torque curve, whichever it is travelling along.</summary>
internal struct HysteresisOffset
{
    /// <summary>The share of the gap that the current must turn back by to change branch fully.</summary>
    public static double Reversal = 0.04;

    private double _current;

    /// <summary>From −1 on the falling branch to 1 on the rising one.</summary>
    private double _branch;

    public double Apply(double current, double gap)
    {
        if (gap > 0)
        {
            _branch = Math.Clamp(_branch + (2 * (current - _current) / (Reversal * gap)), -1, 1);
        }

        _current = current;
        return current + (_branch * gap / 2);
    }
}
