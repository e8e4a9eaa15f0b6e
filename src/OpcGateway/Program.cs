using OpcGateway.Commands;
using OpcGateway.Hosting;

NativeHeap.Limit();
PosixSignals.IgnoreFileSizeLimit();
return await Cli.RunAsync(args, Terminal.OfProcess());
