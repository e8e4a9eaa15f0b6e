using System.Diagnostics.CodeAnalysis;

/// <summary>
/// Runs inside a gateway under test, through DOTNET_STARTUP_HOOKS: each line of input is answered with the bytes allocated.
/// </summary>
[SuppressMessage("Design", "CA1050", Justification = "The runtime looks for this name, outside any namespace.")]
internal static class StartupHook
{
    public static void Initialize() => new Thread(() =>
    {
        while (Console.ReadLine() is not null)
        {
            Console.WriteLine(GC.GetTotalAllocatedBytes(precise: true));
        }
    })
    { IsBackground = true }.Start();
}
