using OpcGateway.Commands;

return await Cli.RunAsync(args, Terminal.OfProcess());
