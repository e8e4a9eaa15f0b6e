using OpcGateway.Clutches.Catalogue;

namespace OpcGateway.Clutches.Powder;

public static class SteadyExcitation
{
    /// <summary>The current for a steady torque from a catalogue model.</summary>
    /// <exception cref="BadInputException">It names every bad argument.</exception>
    public static Excitation ForTorque(Catalog catalog, string? model, double torque)
    {
        PowderDevice? device = null;
        new InputChecks().Collect(() => device = Resolve(catalog.Get(model))).NotNegative("torque", torque).ThrowIfAny();
        return device!.Excite(torque);
    }

    private static PowderDevice Resolve(DeviceModel model)
    {
        try
        {
            return PowderDevice.Resolve(model);
        }
        catch (BadInputException bad) when (model.IsPowder)
        {
            throw new BadInputException("model", bad.Message);
        }
    }
}
