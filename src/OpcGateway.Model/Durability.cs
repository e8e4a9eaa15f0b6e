using OpcGateway.Storage;
using OpcGateway.Ua;

namespace OpcGateway.Model;

internal static class Durability
{
    /// <summary>Good promises that a change survives a power cut. One that is in force but could not be stored is Uncertain.</summary>
    public static async Task<StatusCode> ConfirmAsync(this Store store) =>
        await store.FlushAsync() ? StatusCode.Good : StatusCode.Uncertain;
}
