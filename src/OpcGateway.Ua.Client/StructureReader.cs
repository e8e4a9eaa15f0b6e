namespace OpcGateway.Ua.Client;

/// <summary>A plain value inside a structure, and where its bytes start.</summary>
public readonly record struct StructureMember(Variant Value, int Offset);

/// <summary>Decodes a server's own structures by their DataTypeDefinition (Part 6, 5.2.6 to 5.2.8). Not thread-safe.</summary>
public sealed class StructureReader(UaSession session)
{
    public const int MaxDepth = 8, MaxMembers = 10_000;
    private readonly Dictionary<NodeId, (BuiltInType Type, StructureDefinition? Definition)> types = [];

    /// <summary>Clears the cached definitions. Call it when the server's types may have changed.</summary>
    public void ClearCache() => types.Clear();

    public static byte[] BodyOf(IStructure value)
    {
        var w = new UaWriter();
        value.Encode(w);
        return [.. w.Written];
    }

    /// <summary>Returns the members by paths such as <c>Drive.Speeds[2]</c>.</summary>
    /// <exception cref="FormatException">The value cannot be decoded. The message gives the cause.</exception>
    public Dictionary<string, StructureMember> Members(NodeId dataType, IStructure value)
    {
        var (members, r, steps) = (new Dictionary<string, StructureMember>(), new UaReader(BodyOf(value)), 0);
        try
        {
            ReadFields(TypeOf(dataType, 0).Definition ?? DefinitionOf(value) ?? throw Undescribed(dataType), "", 0);
        }
        catch (UaException error) when (error.Status is StatusCode.BadDecodingError or StatusCode.BadEncodingLimitsExceeded)
        {
            throw Unlike();
        }

        return r.Remaining == 0 ? members : throw Unlike();

        void ReadFields(StructureDefinition definition, string prefix, int depth)
        {
            var kind = definition.StructureType;
            var isUnion = kind is StructureType.Union or StructureType.UnionWithSubtypedValues;
            var (chosen, optionals) = (isUnion || kind == StructureType.StructureWithOptionalFields ? r.ReadUInt32() : 0, 0);
            foreach (var (place, field) in definition.Fields.Index())
            {
                var isPresent = isUnion ? chosen == place + 1
                    : kind != StructureType.StructureWithOptionalFields || !field.IsOptional || ((chosen >> optionals++) & 1) == 1;
                var count = !isPresent ? 0 : field.ValueRank < 1 ? 1 : field.ValueRank == 1 ? r.ReadCount()
                    : r.ReadArray(sizes => sizes.ReadInt32()).DefaultIfEmpty().Aggregate(1d, (product, size) => product * size);

                // In the kinds with subtyped values, IsOptional marks a field that names its own type.
                var isWrapped = field.IsOptional && kind >= StructureType.StructureWithSubtypedValues;
                for (var i = 0; i < count; i++)
                {
                    ReadValue(field.DataType, isWrapped, field.ValueRank < 1 ? prefix + field.Name : $"{prefix}{field.Name}[{i}]", depth);
                }
            }
        }

        void ReadValue(NodeId id, bool isWrapped, string path, int depth)
        {
            if (++steps > MaxMembers || depth == MaxDepth)
            {
                throw new FormatException($"its structure has over {MaxMembers} members or {MaxDepth} levels");
            }

            var (type, definition) = TypeOf(id, 0);
            if (definition is not null && !isWrapped)
            {
                ReadFields(definition, path + ".", depth + 1);
                return;
            }

            var offset = r.Position;
            members[path] = new(r.ReadScalar(isWrapped && definition is null && type != BuiltInType.ExtensionObject ? BuiltInType.Variant
                : type), offset);
        }
    }

    private static FormatException Unlike() => new("its value is not as the PLC describes its structure");

    private static FormatException Undescribed(NodeId type) => new($"the PLC has no DataTypeDefinition for the type {type}");

    private (BuiltInType Type, StructureDefinition? Definition) TypeOf(NodeId id, int depth)
    {
        if (id.Standard is > 0 and <= Ids.Enumeration and var standard)
        {
            return (standard == Ids.Enumeration ? BuiltInType.Int32 : standard >= Ids.Number ? BuiltInType.Variant
                : (BuiltInType)standard, null);
        }

        if (!types.TryGetValue(id, out var type))
        {
            // A vendor's simple type, such as WORD, is encoded as its supertype.
            types[id] = type = session.Read([UaSession.Attribute(id,
                AttributeId.DataTypeDefinition)])[0].Value.Content is StructureDefinition found
                ? (BuiltInType.ExtensionObject, found)
                : depth < MaxDepth && SourceOf(Ids.HasSubtype, id) is { } above
                    && TypeOf(above, depth + 1) is { Type: not BuiltInType.ExtensionObject } plain
                    ? plain
                    : throw Undescribed(id);
        }

        return type;
    }

    /// <summary>For a variable that is declared as any structure, finds the actual type from the value's encoding id.</summary>
    private StructureDefinition? DefinitionOf(IStructure value)
    {
        var encoding = (value as OpaqueStructure)?.TypeId ?? value.EncodingId;
        if (!types.TryGetValue(encoding, out var type))
        {
            types[encoding] = type = SourceOf(Ids.HasEncoding, encoding) is { } id ? TypeOf(id, 0) : default;
        }

        return type.Definition;
    }

    private NodeId? SourceOf(uint reference, NodeId target)
    {
        var upward = new BrowseDescription { NodeId = target, BrowseDirection = BrowseDirection.Inverse, ReferenceTypeId = reference };
        return session.Call<BrowseResponse>(new BrowseRequest { NodesToBrowse = [upward] }).Results is [{ References: [var first, ..] }]
            ? first.NodeId.NodeId
            : (NodeId?)null;
    }
}
