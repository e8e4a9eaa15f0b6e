namespace OpcGateway.Links.ModbusRtu;

/// <summary>One link's share of a serial line. Times are in s.</summary>
internal interface ISerialLine : IDisposable
{
    double CharacterTime { get; }

    /// <summary>
    /// The units that have not answered a request, and may still send a late answer. The set is kept when a link reconnects.
    /// </summary>
    ISet<byte> UnitsWithLateAnswers { get; }

    /// <summary>Waits until the links that asked earlier have had their turn. The line is ours until the result is disposed.</summary>
    IDisposable TakeTurn();

    /// <summary>Throws away what arrives until the line has been quiet for so long.</summary>
    void AwaitSilence(double silence, CancellationToken abort);

    void Send(byte[] frame);

    /// <summary>Returns how many bytes have come, or 0 once the deadline, as <see cref="Cycling.Tag.Now"/>, has passed.</summary>
    int Receive(Span<byte> bytes, double deadline, CancellationToken abort);
}
