namespace OpcGateway.Control.Excitation;

/// <summary>
/// Hurries a changing torque through the device's lag. It keeps a model of what the device has delivered, and overdrives it by what is
/// still missing, so what the limits of the current cut off is made up as soon as there is room.
/// </summary>
internal struct TorqueLead
{
    /// <summary>The lag that is left, in s. Less would mostly amplify noise.</summary>
    private const double ResidualLag = 0.03;

    private double delivered;
    private double command;

    public void JumpTo(double torque) => delivered = command = torque;

    public double Command(double torque, double deviceLag, double least, double most, double dt)
    {
        Lag.Follow(ref delivered, command, dt, deviceLag);
        var residual = Math.Min(ResidualLag, deviceLag);
        var gain = residual > 0 ? (deviceLag + dt) / (residual + dt) : 1;
        command = Math.Clamp(delivered + (gain * (torque - delivered)), least, most);
        return command;
    }
}
