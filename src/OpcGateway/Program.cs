using System.CommandLine;

var root = new RootCommand("Web-tension gateway for magnetic powder clutches and brakes.");
return await root.Parse(args).InvokeAsync();
