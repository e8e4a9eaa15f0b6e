using Microsoft.Extensions.Logging.Abstractions;
using OpcGateway.Control;
using OpcGateway.Control.Lines;
using OpcGateway.Runtime.Lines;
using OpcGateway.Runtime.Loops;
using OpcGateway.Runtime.Operating;
using OpcGateway.Storage;

namespace OpcGateway.Runtime.Tests.Lines;

/// <summary>A line of the winders A, B and C, with a store that runs. The test makes the scans.</summary>
internal sealed class LineRig : IDisposable
{
    private readonly StoreOptions options = new() { Directory = Directory.CreateTempSubdirectory("opcgateway-test-").FullName };

    public LineRig() => Restart();

    public static LoopConfig[] Winders => [TestLoops.Winder("A"), TestLoops.Winder("B"), TestLoops.Winder("C")];

    public ScanEngine Engine { get; private set; } = null!;

    public Store Store { get; private set; } = null!;

    public RunningLine Line => Engine.Lines[0];

    public IEnumerable<double> Tensions => Line.Loops.Select(loop => loop.Settings.TensionSetpoint);

    public RunningLoop this[string loop] => Engine.Find(loop)!;

    public void Restart(params LoopConfig[] loops)
    {
        Store?.Dispose();
        loops = loops is [] ? Winders : loops;
        Engine = new(loops, TestLoops.Period, TimeProvider.System, [new LineConfig { Name = "Line", Loops = loops }]);
        Store = Store.Open(options, Engine, NullLogger.Instance);
        Store.Start();
    }

    public void Write(string path, double value) =>
        Line.Write(Line.Signals.Find(path)!, value, TestLoops.Operator).Should().Be(WriteResult.Good);

    /// <param name="plc">Is called before each scan.</param>
    public void Run(double seconds, Action? plc = null)
    {
        for (var scan = 0; scan < seconds / TestLoops.Period.TotalSeconds; scan++)
        {
            plc?.Invoke();
            Engine.Step(TestLoops.Period);
        }
    }

    public ActionResult Do(LoopAction action, string product)
    {
        var answer = new CommandService(Engine.Events, new OperatorStore(Store)).RunAsync(action, Line, TestLoops.Operator, product);
        Engine.Step(TestLoops.Period);
        return answer.WaitAsync(TimeSpan.FromSeconds(30)).GetAwaiter().GetResult();
    }

    public void Dispose()
    {
        Store.Dispose();
        Directory.Delete(options.Directory, recursive: true);
    }
}
