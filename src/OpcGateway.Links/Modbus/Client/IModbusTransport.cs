namespace OpcGateway.Links.Modbus.Client;

/// <summary>Sends a Modbus message to one unit and receives its answer, over TCP or a serial line.</summary>
internal interface IModbusTransport : IDisposable
{
    byte Unit { get; }

    /// <summary>When the request that was answered was sent, as <see cref="Cycling.Tag.Now"/>.</summary>
    double AskedAt { get; }

    /// <param name="message">A function code and its data.</param>
    /// <param name="data">For a read, exactly the bytes that were asked for. They are valid until the next call.</param>
    Refusal Exchange(ReadOnlySpan<byte> message, out ReadOnlySpan<byte> data);
}
