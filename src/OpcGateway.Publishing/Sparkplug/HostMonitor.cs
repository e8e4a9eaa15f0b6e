using Microsoft.Extensions.Logging;

namespace OpcGateway.Publishing.Sparkplug;

/// <summary>Handles the messages from the broker: rebirth requests, and the state of the primary host.</summary>
internal sealed class HostMonitor(SparkplugConfig config, ILogger log)
{
    private readonly Lock gate = new();
    private TaskCompletionSource changed = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private double latest = double.NegativeInfinity;
    private volatile bool isOnline, hasGoneOffline, wantsBirth;

    public bool IsOnline => isOnline;

    /// <summary>True if the primary host has gone offline during this connection, even if it is online again.</summary>
    public bool HasGoneOffline => hasGoneOffline;

    public bool WantsBirth { get => wantsBirth; set => wantsBirth = value; }

    /// <summary>Completes at the next change. Get it before reading the other properties, so that no change is missed.</summary>
    public Task Changed => Volatile.Read(ref changed).Task;

    /// <summary>Call it before each connection. The broker then sends the host's retained state again.</summary>
    public void Reset() => (isOnline, hasGoneOffline) = (config.PrimaryHost is null, false);

    public void Receive(string topic, byte[] payload)
    {
        lock (gate)
        {
            if (topic == config.StateTopic)
            {
                Take(HostState.Parse(payload));
            }
            else if (topic == config.Topic("NCMD") && Payload.AsksForRebirth(payload))
            {
                wantsBirth = true;
            }
            else
            {
                log.LogWarning("A Sparkplug command is ignored: the broker can ask for a rebirth, and can write nothing");
                return;
            }

            Interlocked.Exchange(ref changed, new(TaskCreationOptions.RunContinuationsAsynchronously)).SetResult();
        }
    }

    private void Take(HostState? state)
    {
        if (state is null || state.Timestamp < latest)
        {
            var cause = state is null ? "it is not the JSON of Sparkplug 3.0" : "its timestamp is older than the last";
            log.LogWarning("A state of the Sparkplug host {Host} is ignored: {Cause}", config.PrimaryHost, cause);
            return;
        }

        (hasGoneOffline, isOnline, latest) = (hasGoneOffline || (isOnline && !state.IsOnline), state.IsOnline, state.Timestamp);
    }
}
