namespace OpcGateway.Control.Excitation;

/// <summary>
/// Hurries a changing torque through the device's lag. It keeps a model of what the device has delivered, and overdrives it by what is
/// still missing, so what the limits of the current cut off is made up as soon as there is room.
/// </summary>
internal struct TorqueLead
{
    /// <summary>What is left of the powder's lag and the coil's for a torque that is free of noise, in s.</summary>
    private const double PowderLag = 0.04, CoilLag = 0.02;

    private double delivered;
    private double coil;
    private double command;

    /// <summary>The lag that is left of an estimated torque, in s. Less would mostly amplify noise.</summary>
    public static double LagLeft(double deviceLag) => Math.Max(0.05, deviceLag / 15);

    public void JumpTo(double torque) => delivered = coil = command = torque;

    public double Command(double torque, bool isClean, double deviceLag, double least, double most, double dt)
    {
        var coilLag = isClean ? Tuning.CoilShare * deviceLag : 0;
        Lag.Follow(ref coil, command, dt, coilLag);
        Lag.Follow(ref delivered, coil, dt, deviceLag - coilLag);
        var field = Math.Clamp(Overdrive(delivered, torque, deviceLag - coilLag, isClean ? PowderLag : LagLeft(deviceLag), dt), least,
            most);
        command = Math.Clamp(Overdrive(coil, field, coilLag, CoilLag, dt), least, most);
        return command;
    }

    private static double Overdrive(double value, double goal, double lag, double left, double dt) =>
        lag > left ? value + ((lag + dt) / (left + dt) * (goal - value)) : goal;
}
