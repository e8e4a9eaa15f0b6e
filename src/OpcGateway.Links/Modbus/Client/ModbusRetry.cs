using OpcGateway.Links.Cycling;

namespace OpcGateway.Links.Modbus.Client;

/// <summary>Repeats a request that a busy device, or a gateway in front of it, has refused.</summary>
internal sealed class ModbusRetry(IModbusTransport transport)
{
    private const int MostTries = 4;

    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(2);

    private bool wasReached;

    /// <param name="message">A function code and its data.</param>
    /// <param name="retries">Whether to try again after a temporary refusal.</param>
    public Refusal Ask(ReadOnlySpan<byte> message, bool retries, out ReadOnlySpan<byte> data)
    {
        for (var tries = 1; ; tries++)
        {
            var refusal = transport.Exchange(message, out data);
            var isReached = refusal is not (Refusal.GatewayPathUnavailable or Refusal.GatewayTargetFailedToRespond);

            // One frame may be lost on the serial line behind a gateway. Only a second loss in a row means that the device is lost.
            if (!isReached && !wasReached)
            {
                throw new SilenceException($"Unit {transport.Unit} cannot be reached: exception {(int)refusal} ({refusal}).");
            }

            wasReached = isReached;
            if (isReached && !(retries && tries < MostTries && (refusal.IsBusy() || refusal == Refusal.ServerDeviceFailure)))
            {
                return refusal;
            }

            Thread.Sleep(tries * Pause);
        }
    }
}
