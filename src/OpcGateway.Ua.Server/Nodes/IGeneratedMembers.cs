namespace OpcGateway.Ua.Server.Nodes;

/// <summary>
/// Members that can be generated from a pattern, so they need not be stored for a client that only browses them. Four of five nodes are
/// members of alarms. A member's id is its parent's id, a dot and its name. Any thread may call it.
/// </summary>
internal interface IGeneratedMembers
{
    /// <summary>The references to the members, whose nodes are made anew each time.</summary>
    IEnumerable<Reference> Of(Node parent);

    /// <param name="keeps">True to add the node to the address space, which is needed before it is read, monitored or called.</param>
    Node? Find(Node parent, ReadOnlySpan<char> name, bool keeps);

    /// <summary>Returns the members that were added to the address space. No more are added after this call.</summary>
    IEnumerable<Node> Close();
}
