using OpcGateway.Storage;
using OpcGateway.Ua;

namespace OpcGateway.Model;

internal static class Durability
{
    /// <summary>Good means that a change survives a power cut. Uncertain means that it has taken effect, but could not be stored.</summary>
    public static async Task<StatusCode> ConfirmAsync(this Store store) =>
        await store.FlushAsync() ? StatusCode.Good : StatusCode.Uncertain;
}
