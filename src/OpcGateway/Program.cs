using OpcGateway.Commands;
using OpcGateway.Hosting;

NativeHeap.Limit();
PosixSignals.IgnoreFileSizeLimit();
if (args is ["run", ..])
{
    WarmUp.Start();
}

return await Cli.RunAsync(args, Terminal.OfProcess());
