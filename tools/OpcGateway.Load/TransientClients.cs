using OpcGateway.Ua;

namespace OpcGateway.Load;

/// <summary>
/// The short-lived clients of the soak test. A third of them use encryption, and half disconnect without closing the session.
/// </summary>
internal static class TransientClients
{
    private const int Loops = 8;

    /// <summary>Prints a line for each session, until its input ends or a session fails.</summary>
    public static void Run(int port)
    {
        foreach (var loop in Enumerable.Range(0, Loops))
        {
            new Thread(() =>
            {
                for (var number = 0; ; number++)
                {
                    RunSession(port, loop, number);
                    Console.WriteLine();
                }
            })
            { IsBackground = true }.Start();
        }

        Console.In.ReadToEnd();
    }

    private static void RunSession(int port, int loop, int number)
    {
        using var client = Client.Open(port, secure: number % 3 == 0, timeout: 5000);
        client.Do(Plant.Write(Enumerable.Range(0, Loops), 120 + (0.1 * (number % 5))));
        client.Do(Plant.Exchange(loop));
        client.Do(new HistoryReadRequest
        {
            HistoryReadDetails = new ReadRawModifiedDetails { EndTime = DateTime.UtcNow, NumValuesPerNode = 50 },
            NodesToRead = [new() { NodeId = Plant.Values([loop], "Outputs.Length").Single().NodeId }],
        });
        new Subscriber(client, [loop]).Run(TimeSpan.FromSeconds(1));
        if (number % 2 == 0)
        {
            client.Call<CloseSessionResponse>(new CloseSessionRequest { DeleteSubscriptions = true });
        }
    }
}
