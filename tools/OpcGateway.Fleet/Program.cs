using System.CommandLine;
using OpcGateway.Fleet;
using OpcGateway.Trials.Faults;
using OpcGateway.Trials.Fleet;

var seed = new Option<int>("--seed") { Description = "The first machine", DefaultValueFactory = _ => 1 };
var machines = new Option<int>("--machines") { Description = "How many machines to draw", DefaultValueFactory = _ => 100 };
var misses = new Option<bool>("--misses") { Description = "List each run that misses a target; with faults, each run" };
var faults = new Option<bool>("--faults") { Description = "Play the faults on the machines" };
var fault = new Option<string>("--fault") { Description = "Play only these faults, with commas between them" };
var outages = new Option<bool>("--outages") { Description = "Kill the gateway of each machine for 60 s" };
var trace = new Option<string>("--trace") { Description = "Print one run as CSV. Name it as the list of misses does, as in 17r or 17d" };
var only = new Option<string>("--only") { Description = "Run only the healthy machines whose description has this text, as in Dancer" };
var command = new RootCommand("Runs the control on drawn machines, beside a plain PI controller.")
{
    seed, machines, only, misses, faults, fault, outages, trace,
};
LineReport.Commands().ToList().ForEach(command.Add);
command.SetAction(parse =>
{
    if (parse.GetValue(trace) is { } machine && parse.GetValue(outages))
    {
        RunTrace.PrintOutage(machine);
    }
    else if (parse.GetValue(trace) is { } name)
    {
        RunTrace.Print(name, parse.GetValue(fault));
    }
    else if (parse.GetValue(outages))
    {
        OutageReport.Print(FleetOutage.Run(parse.GetValue(seed), parse.GetValue(machines)), parse.GetValue(misses));
    }
    else if (parse.GetValue(faults) || parse.GetValue(fault) is not null)
    {
        Fault[] chosen = parse.GetValue(fault) is { } names ? [.. names.Split(',').Select(FaultCatalog.Named)]
            : [.. FaultCatalog.All, .. FaultCatalog.Pairs];
        FaultReport.Print(FleetFault.Run(parse.GetValue(seed), parse.GetValue(machines), chosen), parse.GetValue(misses));
    }
    else
    {
        var results = FleetResult.Run(parse.GetValue(seed), parse.GetValue(machines), parse.GetValue(only) ?? "");
        HealthyReport.Print(results, parse.GetValue(misses));
    }
});
return command.Parse(args).Invoke();
