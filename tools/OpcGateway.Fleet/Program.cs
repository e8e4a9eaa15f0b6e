using OpcGateway.Fleet;
using OpcGateway.Trials.Fleet;
HealthyReport.Print(FleetResult.Run(int.Parse(args[0]), int.Parse(args[1])), args.Length > 2);
