namespace OpcGateway.Clutches.Catalogue;

public enum DeviceType
{
    PowderClutch,
    PowderBrake,
    FrictionClutch,
    FrictionBrake,
}

public enum Cooling
{
    Natural,
    ForcedAir,
    Blower,
    Thermoblock,
    HeatPipe,
    Water,
}

/// <summary>A catalogue entry. A rating that is not stated is estimated when it is needed, so estimates follow the user's values.</summary>
/// <param name="Coolings">The ways to cool it; the first is the default.</param>
public sealed record DeviceModel(string Name, string Maker, string Series, DeviceType Type, IReadOnlyList<Cooling> Coolings)
{
    public bool IsPowder => Type is DeviceType.PowderClutch or DeviceType.PowderBrake;

    public bool IsClutch => Type is DeviceType.PowderClutch or DeviceType.FrictionClutch;

    /// <summary>A later rating replaces an earlier one.</summary>
    internal IReadOnlyList<Rating> Stated { get; init; } = [];

    /// <summary>The model with these ratings in place of its own.</summary>
    /// <exception cref="BadInputException">A rating is impossible; the error has its property's key.</exception>
    public DeviceModel With(IReadOnlyList<Rating> ratings)
    {
        RatingChecks.Check(ratings);
        return this with { Stated = [.. Stated, .. ratings] };
    }

    /// <summary>The rating, stated, estimated or absent. Without a cooling, the default one applies.</summary>
    public Rating Get(Property property, Cooling? cooling = null)
    {
        cooling = property.PerCooling ? cooling ?? Coolings[0] : null;
        return Stated.LastOrDefault(rating => rating.Property == property && rating.Cooling == cooling)
            ?? (Estimates.For(this, property, cooling) ?? new Rating(property, Provenance.Absent, "")) with { Cooling = cooling };
    }

    /// <summary>Every rating that a model of this type can have, the absent ones too.</summary>
    public IEnumerable<Rating> Ratings() => Property.All
        .Where(property => property.AppliesTo(this))
        .SelectMany(property => Coolings.Take(property.PerCooling ? Coolings.Count : 1).Select(cooling => Get(property, cooling)));

    /// <exception cref="BadInputException">The model cannot be cooled that way.</exception>
    public Cooling CoolingOrDefault(Cooling? cooling) => cooling is not { } wanted ? Coolings[0]
        : Coolings.Contains(wanted) ? wanted
        : throw new BadInputException("cooling", $"{Name} has no {Words.Key(wanted)} cooling; it has {Words.List(Coolings)}");
}
