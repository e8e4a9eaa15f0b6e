using OpcGateway.Clutches;
using OpcGateway.Clutches.Catalogue;
using OpcGateway.Clutches.Selection;
using OpcGateway.Files;
using OpcGateway.Sizing.Input;
using OpcGateway.Sizing.Output;

namespace OpcGateway.Sizing.Methods;

/// <summary>The model to check and its cooling. Without a model, a method recommends.</summary>
/// <param name="Argument">The name of the argument that holds the model.</param>
public sealed record ModelChoice(string Argument, string? Model, Cooling? Cooling)
{
    public static ModelChoice Read(Arguments read) => new(
        "model",
        read.Text("model", "MODEL", "The model to check; leave it out to rank those that fit", new(Blank: "rank all that fit")),
        read.Choice<Cooling>(
            "cooling", "How the unit is cooled [default: the model's own; any, for a ranking]", new FormOptions(Blank: "Any")));

    public static T Surroundings<T>(Arguments read, T duty)
        where T : Surroundings => (T)((Surroundings)duty with
        {
            AmbientTemperature =
                read.Or(
                    duty.AmbientTemperature, "ambientTemperature", Unit.Celsius, "The allowance is derated above 40 °C", new("Ambient")),
            Altitude = read.Or(duty.Altitude, "altitude", Unit.Metre, "The ratings hold up to 1,000 m", FormOptions.Hidden),
        });

    public Part CheckOrRank(Catalog catalog, Func<DeviceModel, Cooling?, Assessment> check, Func<Cooling?, Recommendation> rank) =>
        Model is null ? new Part(rank(Cooling)) : new Part(check(Get(catalog), Cooling));

    public DeviceModel Get(Catalog catalog)
    {
        try
        {
            return catalog.Get(Model);
        }
        catch (BadInputException unknown)
        {
            throw new BadInputException(Argument, unknown.Errors[0].Message);
        }
    }
}
