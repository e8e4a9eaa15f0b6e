using System.Globalization;
using OpcGateway.Fuzz;
using SharpFuzz;

// The steps that tools/fuzz strings together.
switch (args)
{
    case ["targets"]:
        Console.WriteLine(string.Join(' ', IFuzzTarget.All.Keys));
        return 0;
    case ["instrument", var assembly]:
        Fuzzer.Instrument(assembly, _ => true, Options.Value);
        return 0;
    case ["seeds", var name, var folder]:
        foreach (var (index, seed) in IFuzzTarget.All[name]().Seeds().Index())
        {
            File.WriteAllBytes(Path.Combine(Directory.CreateDirectory(folder).FullName, $"{index}"), seed);
        }

        return 0;
    case ["run", var name]:
        // Instrumented code may run only inside the fuzzer's call, so the target is made there.
        var target = new Lazy<IFuzzTarget>(IFuzzTarget.All[name]);
        Fuzzer.OutOfProcess.Run(stream =>
        {
            using var input = new MemoryStream();
            stream.CopyTo(input);
            target.Value.Run(input.ToArray());
        });
        return 0;
    case ["mutate", var name, var count, var folder]:
        return Mutations.Try(IFuzzTarget.All[name](), int.Parse(count, CultureInfo.InvariantCulture), folder);
    case ["replay", var name, var file]:
        IFuzzTarget.All[name]().Run(File.ReadAllBytes(file));
        return 0;
    default:
        Console.Error.WriteLine(
            "Usage: targets | instrument DLL | seeds TARGET FOLDER | run TARGET | mutate TARGET COUNT FOLDER | replay TARGET FILE");
        return 2;
}
