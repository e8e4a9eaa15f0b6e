namespace OpcGateway.Ua.Server.Nodes;

/// <summary>
/// Members that follow from a pattern, and so need not be kept for a client that only looks at them. Four nodes in five are an alarm's.
/// Their ids are their parent's, a dot, and their name. Any thread may ask.
/// </summary>
internal interface IPatternedMembers
{
    /// <summary>The references to the members, whose nodes are made anew each time.</summary>
    IEnumerable<Reference> Of(Node parent);

    /// <param name="keeps">Whether the node is added to the address space, as one must be that is read, monitored or called.</param>
    Node? Find(Node parent, ReadOnlySpan<char> name, bool keeps);

    /// <summary>Returns the members that were kept. None is from now on.</summary>
    IEnumerable<Node> Close();
}
