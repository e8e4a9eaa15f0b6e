using OpcGateway.Control.Feedback;

namespace OpcGateway.Control.Learning;

/// <summary>The model in use, the filter that improves it, and the last one that is known to come from a sound sensor.</summary>
internal struct ModelMemory
{
    /// <summary>A failed sensor shows within this time, in s, so a model that is older comes from a sound one.</summary>
    private const double Quarantine = 6;

    public Learner Learner;
    public MachineModel Model;
    public Checkpoint Good;

    /// <summary>What the model was learnt on. Each stands for the values that it is made from.</summary>
    public double DevicePrint, ReelPrint, WebPrint, JobPrint;

    private Checkpoint recent;
    private double sinceCheckpoint;

    /// <summary>Whether <see cref="Good"/> holds anything.</summary>
    public readonly bool IsLearnt => Good.IsLearnt;

    public bool IsInUse { get; private set; }

    public static ModelMemory Start(LoopConfig config, in LoopSettings settings, double trim)
    {
        var memory = new ModelMemory { DevicePrint = PrintOfDevice(config), ReelPrint = PrintOfReel(config) };
        (memory.WebPrint, memory.JobPrint) = (settings.Density * settings.Width, PrintOfJob(settings));
        memory.Learner.Forget(Trait.Gain, Trait.Hysteresis, config, settings);
        memory.Good = memory.recent = new Checkpoint { Trim = trim };
        return memory;
    }

    public static double PrintOfDevice(LoopConfig config)
    {
        var (device, print) = (config.Device, 1.0 + (int)config.Kind);
        foreach (var value in (ReadOnlySpan<double>)[config.GearRatio, config.Count, device.RatedTorque, device.RatedCurrent])
        {
            print = (print * 1.7) + value;
        }

        for (var i = 0; i <= 8; i++)
        {
            print += device.TorqueAt(device.RatedCurrent * i / 8) * (1.3 + i);
        }

        return print;
    }

    public static double PrintOfReel(LoopConfig config) => (1000 * config.Reel.Inertia) + config.Reel.Friction.Sum(point => point.Y);

    /// <summary>As a share of the torque.</summary>
    public readonly double CurveDeviation(in BalanceSample sample)
    {
        sample.Miss(Model, out var slopes);
        slopes[(int)Trait.ReelInertia] = slopes[(int)Trait.Web] = slopes[(int)Trait.Lag] = 0;
        return IsLearnt ? Learner.Deviation(slopes) / Math.Max(sample.Asked, 1e-6) : 1;
    }

    /// <summary>As a torque. It counts what the filter knows and the model in use does not.</summary>
    public readonly double InertiaDeviation(in BalanceSample sample)
    {
        var slopes = default(Traits);
        (slopes[(int)Trait.ReelInertia], slopes[(int)Trait.Web]) = (sample.PerInertia, sample.PerInertia * sample.Shape);
        return Learner.Deviation(slopes) + Math.Abs(sample.Inertia(Learner.Model) - sample.Inertia(Model));
    }

    /// <summary>Takes a stored model.</summary>
    public void Restore(in MachineModel model, double trim)
    {
        (Model, Learner.Model, IsInUse) = (model, model, true);
        Good = recent = new Checkpoint { Model = model, Trim = trim, IsLearnt = true };
    }

    public void Forget(Trait first, Trait last, LoopConfig config, in LoopSettings settings)
    {
        Learner.Forget(first, last, config, settings);
        for (var trait = first; trait <= last; trait++)
        {
            Model[trait] = Good.Model[trait] = recent.Model[trait] = 0;
        }

        if (first == Trait.Gain)
        {
            (Good.Trim, recent.Trim, Good.IsLearnt, recent.IsLearnt, IsInUse) = (1, 1, false, false, false);
        }
    }

    /// <summary>Another density or width is another web. Another thickness or recipe may be.</summary>
    public void WatchJob(in Scene scene)
    {
        var (web, job) = (scene.Settings.Density * scene.Settings.Width, PrintOfJob(scene.Settings));
        if (Math.Abs(web - WebPrint) > 1e-9 * web)
        {
            Forget(Trait.Web, Trait.Web, scene.Config, scene.Settings);
        }
        else if (job != JobPrint && IsInUse)
        {
            Learner.Loosen(Trait.Web, Prior.Of(Trait.Web, scene.Config, scene.Settings).Deviation);
        }

        (WebPrint, JobPrint) = (web, job);
    }

    /// <summary>Moves the model in use towards what the filter has found. What the trim had made up for, it gives back.</summary>
    /// <returns>The change of torque that remains, as a share of the target.</returns>
    public double Apply(in BalanceSample sample, ref FeedbackTrim trim, double dt)
    {
        var (before, formerTrim, share) = (Model, trim.Value, Lag.Share(dt, 0.15));
        for (var i = 0; i < Traits.Count; i++)
        {
            Model.Values[i] += (Learner.Model.Values[i] - Model.Values[i]) * share;
        }

        var ratio = sample.Steady(before) / sample.Steady(Model);
        trim.Yield(ratio);
        IsInUse = true;
        var steady = ((trim.Value / formerTrim / ratio) - 1) * sample.Seen(Model);
        var branch = (Model[Trait.Hysteresis] - before[Trait.Hysteresis]) * sample.PerHysteresis;
        return (steady + branch + sample.Inertia(Model) - sample.Inertia(before)) / sample.Scale;
    }

    /// <summary>Call while nothing speaks against the sensor.</summary>
    public void Vouch(double trim, double dt)
    {
        sinceCheckpoint += dt;
        if (sinceCheckpoint >= Quarantine)
        {
            (Good, recent, sinceCheckpoint) = (recent, new Checkpoint { Model = Model, Trim = trim, IsLearnt = IsInUse }, 0);
        }
    }

    /// <summary>Forgets all that a rejected sensor may have taught.</summary>
    public void GoBack(in Scene scene, in BalanceSample sample, ref FeedbackTrim trim)
    {
        var before = Model;
        (Model, recent, sinceCheckpoint, IsInUse) = (Good.Model, Good, 0, IsLearnt);
        Learner.GoBack(Model);
        if (!IsLearnt)
        {
            Learner.Forget(Trait.Gain, Trait.Fade, scene.Config, scene.Settings);
            for (var trait = Trait.Friction; trait <= Trait.Hysteresis; trait++)
            {
                Learner.Loosen(trait, Prior.Of(trait, scene.Config, scene.Settings).Deviation);
            }
        }

        trim.Value *= before.Factor(sample.Scale, sample.Rated) / Model.Factor(sample.Scale, sample.Rated);
        trim.Usual = trim.Mean = Good.Trim;
    }

    private static double PrintOfJob(in LoopSettings settings) => settings.Thickness + settings.RecipeNumber;

    internal struct Checkpoint
    {
        public MachineModel Model;
        public double Trim;
        public bool IsLearnt;
    }
}
