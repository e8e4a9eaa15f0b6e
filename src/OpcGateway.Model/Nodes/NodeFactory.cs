using OpcGateway.Ua;
using OpcGateway.Ua.Server.Nodes;

namespace OpcGateway.Model.Nodes;

/// <summary>
/// Makes the model's nodes. A member's id is its parent's, a dot and its name. The same code builds a type and its
/// instances: below a type, every member is marked Mandatory.
/// </summary>
internal sealed class NodeFactory(AddressSpace space, DateTime time)
{
    public const string TypesUri = "urn:opcgateway:tension", PlantUri = "urn:opcgateway:plant";

    public AddressSpace Space => space;

    /// <summary>The source time of values that never change.</summary>
    public DateTime Time => time;

    public ushort Types { get; } = space.AddNamespace(TypesUri);

    public ushort Plant { get; } = space.AddNamespace(PlantUri);

    /// <summary>DI and Machinery. They come after the two above, whose indices clients are bound to.</summary>
    public IReadOnlyList<CompanionModel> Companions { get; } = space.AddCompanions();

    public NodeId TypeId(string name) => new(Types, name);

    public TypeNode AddType(string name, uint supertype, string description) =>
        space.Add(space[supertype], Ids.HasSubtype,
            new TypeNode(TypeId(name), new(Types, name), space[supertype].Class) { Description = description });

    /// <param name="names">Each at the position of its number.</param>
    public TypeNode AddEnumeration(string name, string description, IReadOnlyList<string> names)
    {
        var enumeration = AddType(name, Ids.Enumeration, description);
        enumeration.Definition = new EnumDefinition
        {
            Fields = [.. names.Select((field, i) => new EnumField { Name = field, DisplayName = new(field), Value = i })],
        };
        var texts = Variant.Array(BuiltInType.LocalizedText, names, field => new LocalizedText(field));
        space.AddProperty(enumeration, "EnumStrings", Ids.LocalizedText, texts, time);
        return enumeration;
    }

    /// <summary>An object whose id is its name alone.</summary>
    public ObjectNode AddRoot(Node? folder, string name, NodeId type, string description) =>
        space.Add(folder, Ids.Organizes, new ObjectNode(new(Plant, name), new(Plant, name)) { Description = description }, type);

    public ObjectNode AddObject(Node parent, string name, string description, uint type = Ids.BaseObjectType)
    {
        var member = new ObjectNode(AddressSpace.MemberId(parent, name), new(Types, name)) { Description = description };
        return Add(parent, Ids.HasComponent, member, type);
    }

    public VariableNode NewVariable(Node parent, string name, NodeId dataType, string description, bool isArray = false) =>
        new(AddressSpace.MemberId(parent, name), new(Types, name), dataType)
        {
            Description = description,
            ValueRank = isArray ? VariableNode.OneDimension : VariableNode.Scalar,
        };

    /// <summary>A variable whose value never changes, or one that has no value because it is a declaration.</summary>
    public VariableNode AddConstant(Node parent, string name, NodeId dataType, string description, Variant value, bool isProperty = false)
    {
        var variable = NewVariable(parent, name, dataType, description, value.IsArray);
        variable.Set(new(value, StatusCode.Good, time));
        return isProperty
            ? Add(parent, Ids.HasProperty, variable, Ids.PropertyType)
            : Add(parent, Ids.HasComponent, variable, Ids.BaseDataVariableType);
    }

    public T Add<T>(Node parent, uint reference, T member, NodeId type)
        where T : Node => Declare(space.Add(parent, reference, member, type));

    /// <summary>A property that the standard names, such as EURange.</summary>
    public void AddProperty(Node parent, string name, uint dataType, Variant value) =>
        Declare(space.AddProperty(parent, name, dataType, value, time));

    public void AddUnit(Node variable, string symbol) =>
        AddProperty(variable, "EngineeringUnits", Ids.EUInformation, Variant.Structure(EngineeringUnits.Of(symbol)));

    private T Declare<T>(T member)
        where T : Node
    {
        if (member.Id.Namespace == Types)
        {
            member.Link(Ids.HasModellingRule, space[Ids.ModellingRule_Mandatory]);
        }

        return member;
    }
}
