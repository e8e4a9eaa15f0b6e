using OpcGateway.Clutches.Catalogue;
using OpcGateway.Clutches.Selection;

namespace OpcGateway.Clutches.Tension;

/// <summary>
/// The effect of the roll's inertia during speed ramps. A clutch or brake gives torque in one direction only. It must add the inertia
/// torque when a winder starts or an unwinder stops. In the other ramp it can only reduce its torque to zero, and the web carries the rest.
/// </summary>
internal sealed class Ramps(TensionDuty duty, double[] diameters)
{
    private double? StopTime => duty.StopTime ?? duty.RampTime;

    private double? LoadingTime => duty.IsUnwinding ? StopTime : duty.RampTime;

    private double? EasingTime => duty.IsUnwinding ? duty.RampTime : StopTime;

    /// <summary>The torque of each unit in the ramp that increases its load. Null if that ramp is not checked.</summary>
    public double? Torque(double diameter) => LoadingTime is { } time && !duty.ConstantTorque
        ? duty.Torque((duty.TensionMax * duty.TaperAt(diameter)) + Force(diameter, time), diameter)
        : null;

    public void Add(DeviceModel model, List<Figure> figures, List<Limit> limits)
    {
        if (StopTime is null)
        {
            return;
        }

        figures.Add(new("rollInertia", Inertia(duty.DiameterMax), Measure.KilogramSquareMetre));
        var key = duty.IsUnwinding ? "stopTorque" : "rampTorque";
        if (Torque(diameters[0]) is not null)
        {
            var worst = diameters.MaxBy(Torque);
            figures.Add(new(key, Torque(worst)!.Value, Measure.NewtonMetre));
            limits.Add(At(Limit.AtMost(key, Torque(worst)!.Value * duty.Margin, model.Get(Property.RatedTorque)), worst)
                .WithNoteIfExceeded(duty.IsUnwinding ? "the tension falls, and the roll may overrun: stop more slowly"
                    : "the tension falls: ramp more slowly"));
        }
        else if (duty.ConstantTorque)
        {
            // The torque is not raised, so the web goes slack when the inertia uses all of it.
            var worst = diameters.MaxBy(diameter => Force(diameter, StopTime.Value) * diameter);
            var needed = duty.Torque(Force(worst, StopTime.Value), worst);
            limits.Add(At(Limit.AtMost(key, needed, duty.Torque(duty.TensionMin, duty.DiameterMax), Measure.NewtonMetre), worst)
                .WithNoteIfExceeded("the roll overruns the web: stop more slowly"));
        }

        if (EasingTime is { } time)
        {
            AddEasing(time, figures, limits);
        }
    }

    public IEnumerable<string> Warnings()
    {
        if (StopTime is null && duty.DiameterMin < duty.DiameterMax)
        {
            yield return "ramps were not checked: the roll's inertia is left out without its width, its density and a ramp time";
        }
        else if (StopTime is not null && duty.RampTime is null)
        {
            yield return "the start was not checked: it needs a ramp time";
        }

        if (StopTime is not null && duty.Density is null)
        {
            yield return "only the reel's inertia is counted: the web's needs its width and density";
        }
    }

    private static Limit At(Limit limit, double diameter) => limit.WithNote($"at {Measure.Millimetre.Format(diameter)}");

    private void AddEasing(double time, List<Figure> figures, List<Limit> limits)
    {
        if (duty.IsUnwinding)
        {
            figures.Add(new("startTensionAdded", diameters.Max(diameter => Force(diameter, time)), Measure.Newton));
        }

        if (!duty.ConstantTorque)
        {
            // The tension with the unit switched off.
            var friction = duty.IsUnwinding ? duty.FrictionTorque : -duty.FrictionTorque;
            double Left(double diameter) => Math.Max(0, Force(diameter, time) + (2 * friction / diameter));
            double Wanted(double diameter) => duty.TensionMin * duty.TaperAt(diameter);
            var worst = diameters.MaxBy(diameter => Left(diameter) / Math.Max(Wanted(diameter), double.Epsilon));
            limits.Add(
                At(Limit.AtMost(duty.IsUnwinding ? "startTension" : "stopTension", Left(worst), Wanted(worst), Measure.Newton), worst)
                .WithNoteIfExceeded("the roll's inertia alone pulls harder than the set tension, whatever the model: ramp more slowly"));
        }
    }

    private double Inertia(double diameter) => (duty.ReelInertia ?? 0)
        + (Math.PI / 32 * (duty.Density * duty.Width ?? 0) * (Math.Pow(diameter, 4) - Math.Pow(duty.DiameterMin, 4)));

    /// <summary>The force at the roll's surface that changes its speed by the highest line speed within this time.</summary>
    private double Force(double diameter, double time) => 4 * Inertia(diameter) * duty.LineSpeedMax / time / (diameter * diameter);
}
