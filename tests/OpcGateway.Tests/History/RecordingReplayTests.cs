using System.Globalization;
using OpcGateway.Configuration;
using OpcGateway.Control;
using OpcGateway.Control.Signals;
using OpcGateway.Runtime;
using OpcGateway.Runtime.Loops;

namespace OpcGateway.Tests.History;

/// <summary>A recording is downloaded and replayed as a user does it, and compared with what each live scan gave.</summary>
public class RecordingReplayTests
{
    private const string Units = """
        lines:
          - { name: Coater, loops: [A, B], turrets: [{ name: Turret, reels: [A, B] }] }
          - { name: Slitter, loops: [Upper, Lower], drives: [{ name: Rewind, loops: [Upper, Lower] }] }
        loops:
          - name: Single
            kind: winder
            device: &clutch { model: ZKB-5BN }
            reel: &reel { coreDiameter: 110, maxDiameter: 450 }
            material: &film { thickness: 100, width: 600, density: 910 }
            tension: &tension { setpoint: 180, feedback: true }
          - { name: A, kind: winder, device: *clutch, reel: *reel, material: *film, tension: *tension }
          - { name: B, kind: winder, device: *clutch, reel: *reel, material: *film, tension: *tension }
          - { name: Upper, kind: winder, device: *clutch, reel: *reel, material: *film, tension: *tension }
          - { name: Lower, kind: winder, device: *clutch, reel: *reel, material: *film, tension: { setpoint: 90 } }
        """;

    private static readonly string[] Sources = ["Single", "Coater", "Slitter"];
    private static readonly Writer User = Writer.User("test");

    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 4)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public async Task A_replay_equals_the_live_run_whatever_was_commanded(int seed)
    {
        await using var rig = await HistoryRig.StartAsync(Units, milliseconds: 50);
        var machine = new RandomMachine(rig, new(seed));
        var live = Record(rig, seconds: 60, () =>
        {
            machine.Command();
            machine.Feed();
        });

        foreach (var loop in rig.Engine.Loops)
        {
            var (recording, replayed) = await ReplayAsync(rig, loop.Name, rig.ConfigFile);
            recording.Count.Should().BeGreaterThanOrEqualTo(35 * 20);
            Differences(replayed, live[loop][^recording.Count..]).Take(3).Should().BeEmpty(loop.Name);
        }
    }

    [Fact]
    public async Task Each_file_gives_the_live_run_for_the_time_in_which_it_was_in_force()
    {
        await using var rig = await HistoryRig.StartAsync(Units, milliseconds: 50);
        var edited = rig.Folder.Write("edited.yaml", Units.Replace("name: Single", "name: Single\n    gearRatio: 2"));
        var (machine, loop, scan) = (new RandomMachine(rig, new(1)), rig.Engine.Loops[0], 0);
        var live = Record(rig, seconds: 20, () =>
        {
            _ = ++scan == 200 ? loop.Reconfigure(ConfigReader.Load(edited).Loops[0], User) : null;
            machine.Feed();
        })[loop];

        var (recording, before) = await ReplayAsync(rig, loop.Name, rig.ConfigFile, note: "was reloaded at");
        var (_, after) = await ReplayAsync(rig, loop.Name, edited);
        var reload = recording.FindIndex(row => row["Commands"] == "Reload");
        live = live[^recording.Count..];
        Differences(before[..reload], live[..reload]).Take(3).Should().BeEmpty();
        Differences(after[(reload + 41)..], live[(reload + 41)..]).Take(3).Should().BeEmpty();
        Differences(after[..reload], live[..reload]).Should().NotBeEmpty("a replay shows what the other gearing would have done");
    }

    [Fact]
    public async Task A_restored_state_is_replayed_once_the_setpoints_have_moved_to_it()
    {
        await using var rig = await HistoryRig.StartAsync(Units, milliseconds: 50);
        var (machine, loop, scan) = (new RandomMachine(rig, new(1)), rig.Engine.Loops[0], 0);
        var other = LoopState.Start(loop.Config);
        var live = Record(rig, seconds: 10, () =>
        {
            _ = ++scan == 60 ? loop.ReplaceStateAsync(other, loop.Settings, "", rig.Engine.Now, User) : null;
            machine.Feed();
        })[loop];

        var (recording, replayed) = await ReplayAsync(rig, loop.Name, rig.ConfigFile);
        var moved = recording.FindIndex(row => row["Commands"] == "Restore") + 41;
        replayed[moved]["ScanCount"].Should().Be("42", "the restored state had made no scan");
        Differences(replayed[moved..], live[^recording.Count..][moved..]).Take(3).Should().BeEmpty();
    }

    [Fact]
    public async Task Another_release_replays_the_commands_from_the_retained_state()
    {
        await using var rig = await HistoryRig.StartAsync(Units, milliseconds: 50);
        var (machine, scan) = (new RandomMachine(rig, new(1)), 0);
        Record(rig, seconds: 10, () =>
        {
            _ = ++scan == 100 ? rig.Engine.Loops[0].NewRollAsync(300, "") : null;
            machine.Feed();
        });
        var csv = await rig.Http.GetStringAsync("/loops/Single/recordings/latest.csv");
        var (rows, state) = (HistoryRig.Rows(csv), HistoryRig.Rows(csv)[0]["WholeState"]);
        Task<CommandRun> ReplayWith(string old, string other) =>
            CommandRun.WithInput(csv.Replace(old, other), "replay", "--config", rig.ConfigFile, "--loop", "Single", "-");

        var run = await ReplayWith(state, "v0" + state[state.IndexOf('.')..]);

        run.Error.Should().Contain("another release");
        Number(HistoryRig.Rows(run.Out)[rows.FindIndex(row => row["Commands"] == "NewRoll=300")]["Diameter"])
            .Should().BeApproximately(300, 1);
        (await ReplayWith(state, state[..^40])).Error.Should().Contain("WholeState is damaged");
        (await ReplayWith("NewRoll=300", "Explode")).Error.Should().Contain("is not a command");
    }

    private static Dictionary<RunningLoop, List<LoopOutputs>> Record(HistoryRig rig, int seconds, Action plc)
    {
        var live = rig.Engine.Loops.ToDictionary(loop => loop, _ => new List<LoopOutputs>());
        for (var left = seconds * 20; left > 0; left--)
        {
            rig.Run(0.05, plc);
            foreach (var (loop, outputs) in live)
            {
                loop.ReadSnapshot(out var snapshot);
                outputs.Add(snapshot.Outputs);
                if (left == 101)
                {
                    rig.Engine.Events.Audit(loop.Name, "SaveRecording", "test", Messages.Message.Empty);
                }
            }
        }

        rig.Store.Recorder.Tick(isLast: true);
        rig.Commit();
        return live;
    }

    private static async Task<(List<Dictionary<string, string>> Recording, List<Dictionary<string, string>> Replayed)> ReplayAsync(
        HistoryRig rig, string loop, string config, string note = "")
    {
        var csv = await rig.Http.GetStringAsync($"/loops/{loop}/recordings/latest.csv");
        var run = await CommandRun.Of("replay", "--config", config, "--loop", loop, rig.Folder.Write("trace.csv", csv));
        run.ExitCode.Should().Be(0, run.Error);
        run.Error.Should().Match($"*{note}*");
        return (HistoryRig.Rows(csv), HistoryRig.Rows(run.Out));
    }

    /// <summary>A recording keeps seven digits of an input, and five of a shared drive's speed.</summary>
    private static IEnumerable<string> Differences(List<Dictionary<string, string>> replayed, List<LoopOutputs> live) =>
        from scan in replayed.Zip(live)
        from signal in LoopSignals.Outputs
        let expected = signal.Get(scan.Second)
        let tolerance = signal.Type == SignalType.Double ? 1e-4 * (1 + Math.Abs(expected)) : 0
        where Math.Abs(Number(scan.First[signal.Name]) - expected) > tolerance
        select $"{signal.Name} at {scan.First["Time"]} s is {scan.First[signal.Name]}, and was {expected}";

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    /// <summary>A PLC with noisy sensors, and an operator who does anything at any time.</summary>
    private sealed class RandomMachine(HistoryRig rig, Random random)
    {
        private double speed, wanted = 60;
        private bool run = true;
        private int silentScans;

        public void Feed()
        {
            speed += Math.Clamp((run ? wanted : 0) - speed, -3, 3);
            if (silentScans-- > 0)
            {
                return;
            }

            foreach (var source in Sources)
            {
                rig.Write($"{source}.Inputs.Run", run ? 1 : 0);
                rig.Write($"{source}.Inputs.LineSpeed", Noisy(speed));
            }

            foreach (var loop in rig.Engine.Loops)
            {
                loop.ReadSnapshot(out var last);
                rig.Write($"{loop.Name}.Inputs.ReelSpeed", Noisy(speed / Math.PI / last.Outputs.Diameter));
                if (loop.Name != "B")
                {
                    rig.Write($"{loop.Name}.Inputs.MeasuredTension", Noisy(last.Outputs.TargetTension + 20));
                }
            }
        }

        public void Command()
        {
            var (loop, line) = (rig.Engine.Loops[random.Next(5)], rig.Engine.Lines[random.Next(2)]);
            void Set(string path, double value) => rig.Write($"{loop.Name}.{path}", value);
            Action[] commands =
            [
                () => loop.NewRollAsync(random.Next(2) * (120 + (300 * random.NextDouble())), "id"),
                () => loop.PowderChangedAsync(),
                () => loop.ResetLearningAsync(),
                () => loop.ZeroTensionAsync(),
                () => loop.SpanTensionAsync(15 + (10 * random.NextDouble())),
                () => loop.ResetCalibrationAsync(),
                () => loop.StartRunningInAsync(),
                () => loop.StopRunningInAsync(),
                () => Set("Inputs.NewRoll", random.Next(2)),
                () => Set("Inputs.ZeroTension", random.Next(2)),
                () => Set("Inputs.FastStop", random.Next(5) / 4),
                () => Set("Settings.TensionSetpoint", random.Next(1000, 2000) / 10.0),
                () => Set("Settings.CoreDiameter", random.Next(100, 120)),
                () => Set("Settings.Manual", random.Next(4) / 3),
                () => Set("Settings.Enabled", Math.Min(1, random.Next(5))),
                () => Set("Settings.RecipeNumber", random.Next(1, 99)),
                () => rig.Write("Turret.Inputs.Prepare", random.Next(2)),
                () => rig.Write("Turret.Inputs.Cut", random.Next(2)),
                () => line.LoadProduct(
                    "Product", line.Loops.Select(each => (each, new SignalWrite[] { new(LoopSignals.Settings[0], random.Next(80, 200)) })),
                    User),
                () =>
                {
                    rig.Engine.FindUnit(Sources[random.Next(3)])!.MarkBad([random.Next(2) == 0 ? Input.Run : Input.LineSpeed]);
                    silentScans = random.Next(15);
                },
                () => loop.MarkBad(Input.NewRoll, Input.FastStop, Input.ZeroTension, Input.ReelSpeed),
                () => (run, wanted) = (random.Next(2) == 0, random.Next(3) * 40),
            ];
            while (random.Next(4) == 0)
            {
                commands[random.Next(commands.Length)]();
            }
        }

        /// <summary>With no more digits than a recording keeps, so that rounding cannot tip a comparison in the control.</summary>
        private double Noisy(double value) => Math.Round(value * (1 + (0.004 * (random.NextDouble() - 0.5))), 3);
    }
}
