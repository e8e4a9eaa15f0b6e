using OpcGateway.Configuration;
using OpcGateway.Control;

namespace OpcGateway.Configuring;

/// <summary>Finds inputs that a loop needs and its links do not read. A client may still write them, so these are only warnings.</summary>
internal static class WiringCheck
{
    public static IEnumerable<string> Warnings(GatewayConfig config)
    {
        var members = config.Lines.ToDictionary(line => line.Name, line => line.Loops.Select(loop => loop.Name));

        // The two reels of a turret share the load cell or the dancer.
        var reels = config.Lines.SelectMany(line => line.Turrets)
            .SelectMany(turret => turret.Loops, (turret, reel) => (reel.Name, turret.Loops.Select(loop => loop.Name))).ToDictionary();
        var linked = config.Links.SelectMany(link => link.Reads)
            .SelectMany(
                map => (map.Signal.Name is nameof(Input.MeasuredTension) or nameof(Input.DancerPosition) ? reels : members)
                    .GetValueOrDefault(map.Loop) ?? [map.Loop],
                (map, loop) => (Loop: loop, map.Signal.Name))
            .ToLookup(each => each.Loop, each => each.Name);
        foreach (var loop in config.Loops.Where(loop => linked[loop.Name].Contains(nameof(Input.LineSpeed))))
        {
            bool Lacks(string signal) => !linked[loop.Name].Contains(signal);

            if (Lacks(nameof(Input.Run)))
            {
                yield return $"{loop.Name}: no link reads Run. Unless a client writes it, there will be no setpoints, and InputLost.";
            }

            var hasSensor = loop.DiameterSource == DiameterSource.Sensor && !Lacks(nameof(Input.MeasuredDiameter));
            var hasThickness = loop.Settings.Thickness > 0 || !Lacks(nameof(LoopSettings.Thickness));
            if (!loop.Kind.IsFeedRoll() && Lacks(nameof(Input.ReelSpeed)) && !hasSensor && !hasThickness)
            {
                yield return $"{loop.Name} has no diameter source: no link reads ReelSpeed or a diameter sensor, and there is no "
                    + "material.thickness. Unless a client supplies one, the diameter will never change, and DiameterUnknown is raised.";
            }

            (bool IsNeeded, Input Input, string Key)[] sensors =
            [
                (loop.Tension.Feedback, Input.MeasuredTension, "tension.feedback"),
                (loop.Drive.TorqueFeedback, Input.MotorTorque, "drive.torqueFeedback"),
                (loop.HasDancer, Input.DancerPosition, "dancer"),
            ];
            foreach (var (_, input, key) in sensors.Where(sensor => sensor.IsNeeded && Lacks($"{sensor.Input}")))
            {
                yield return $"{loop.Name}: {key} needs {input}, which no link reads. Unless a client writes it, the loop runs open.";
            }
        }
    }
}
