namespace OpcGateway.Control.Retention;

/// <summary>What has been identified, as named values.</summary>
internal static class RetainedModel
{
    private static readonly string[] ValueNames = [.. Enumerable.Range(0, ModelParameters.Count).Select(i => $"model.{i}")];
    private static readonly string[] CovarianceNames = [.. Enumerable.Range(0, ParameterFilter.Covariances).Select(i => $"model.p{i}")];

    public static void Save(in LoopState state, SavedValues values)
    {
        ref readonly var identifier = ref state.Identification;
        values["trim"] = Math.Exp(state.Torque.Feedback.Integral);
        values["model.learnt"] = identifier.IsInUse ? 1 : 0;
        (values["model.device"], values["model.reel"], values["model.web"], values["model.job"]) = identifier.Fingerprint;
        for (var i = 0; i < ModelParameters.Count; i++)
        {
            values[ValueNames[i]] = identifier.InUse.Values[i];
        }

        for (var i = 0; i < ParameterFilter.Covariances && identifier.IsInUse && !identifier.IsApart; i++)
        {
            values[CovarianceNames[i]] = Shortened(identifier.Filter.Covariance[i]);
        }
    }

    public static void Restore(LoopConfig config, in LoopSettings settings, StoredValues stored, ref LoopState state)
    {
        ref var identifier = ref state.Identification;
        var trim = config.HasFeedback || config.HasDancer ? Math.Log(stored.Read("trim", 0.05, 20) ?? 1) : 0;
        identifier.Start(config, settings);
        if (stored.IsSet("model.learnt"))
        {
            for (var i = 0; i < ModelParameters.Count; i++)
            {
                identifier.InUse.Values[i] = stored.Read(ValueNames[i], -1e6, 1e6) ?? 0;
            }

            for (var i = 0; i < ParameterFilter.Covariances; i++)
            {
                identifier.Filter.Covariance[i] = stored.Read(CovarianceNames[i], -1e12, 1e12) ?? identifier.Filter.Covariance[i];
            }

            (identifier.IsInUse, identifier.FittingTime) = (true, double.MaxValue);
        }
        else if (stored.Read("model.learnt", 0, 1) is null && trim != 0 && config.Tension.Learning)
        {
            // Format 1 had only the trim, and the part of it that had counted as wear.
            identifier.InUse[ModelParameter.Fade] = -Math.Log(1 - Math.Min(state.Wear.TorqueLoss, 0.45));
            identifier.InUse[ModelParameter.Gain] = trim - identifier.InUse[ModelParameter.Fade];
            (identifier.IsInUse, trim) = (true, 0);
        }

        // Where nothing has been identified, the trim is all that is known of what is normal.
        identifier.Filter.Model = identifier.InUse;
        if (!config.Tension.Learning)
        {
            identifier.Filter.Model[ModelParameter.Gain] += identifier.Balance.NormalTrim = trim;
        }

        var (device, reel, web, job) = identifier.Fingerprint;
        identifier.Fingerprint = new(
            stored.Read("model.device") ?? device, stored.Read("model.reel") ?? reel, stored.Read("model.web") ?? web,
            stored.Read("model.job") ?? job);
        state.Torque.Feedback.Integral = trim;
    }

    /// <summary>To eight digits, so that a loop's row fits one page of the database, which each commit rewrites.</summary>
    private static double Shortened(double value) =>
        Math.Pow(10, 7 - Math.Floor(Math.Log10(Math.Abs(value)))) is var scale and >= 1 and <= 1e22
            ? Math.Round(value * scale) / scale : value;
}
