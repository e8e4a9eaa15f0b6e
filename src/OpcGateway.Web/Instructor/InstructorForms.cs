using OpcGateway.Control;
using OpcGateway.Control.Lines;
using OpcGateway.Control.Signals;
using OpcGateway.Files;
using OpcGateway.Live;
using OpcGateway.Messages;
using OpcGateway.Trials.RealTime;
using OpcGateway.Web.Actions;
using OpcGateway.Web.Localization;

namespace OpcGateway.Web.Instructor;

/// <summary>What an instructor does to the simulated machine.</summary>
internal sealed class InstructorForms(LiveMachine machine)
{
    /// <summary>In m/min.</summary>
    private const double TopSpeed = 2500;

    private static readonly SignalUnit SpeedUnit = SignalUnit.MetrePerMinute;

    public static string TitleOf(IUnitConfig unit) => unit.Title ?? unit.Name;

    public FormResult OnLine(FormRequest request)
    {
        lock (machine.Gate)
        {
            return (machine.FindLine(request["name"]), request["action"]) switch
            {
                (null, _) => Unknown(request["name"]),
                (var line, "start") => Request(line, isStart: true),
                (var line, "stop") => Request(line, isStart: false),
                (var line, "speed") => SetSpeed(line, request),
                (var line, "rolls") => ChangeRolls(line.Config, line.Stations),
                (_, var action) => Unknown(action),
            };
        }
    }

    public FormResult OnStation(FormRequest request)
    {
        lock (machine.Gate)
        {
            return (machine.FindStation(request["name"]), request["action"]) switch
            {
                (null, _) => Unknown(request["name"]),
                (var station, "roll") => ChangeRolls(station.Config, [station]),
                (var station, "play") => Play(station, request["fault"]),
                (var station, "clear") => Clear(station, request["fault"]),
                (_, var action) => Unknown(action),
            };
        }
    }

    private static FormResult Unknown(string name) =>
        FormResult.Refused(Message.Of("Instructor.Unknown", PlainText.Quote(name)), StatusCodes.Status404NotFound);

    private static FormResult Request(LiveLine line, bool isStart)
    {
        line.IsStartRequested = isStart;
        return FormResult.Done(
            isStart ? Message.Of("Instructor.Started", TitleOf(line.Config)) : Message.Of("Instructor.Stopped", TitleOf(line.Config)));
    }

    private static FormResult SetSpeed(LiveLine line, FormRequest request)
    {
        static Quantity Speed(double value) => Quantity.Exact(value, SpeedUnit.Symbol);

        var field = new NumberField(request.Formatter, SpeedUnit.Symbol);
        if (field.Read(request["value"], out var typed) is { } refusal)
        {
            return FormResult.Refused(refusal);
        }

        if (field.WithinLimits(typed, 0, TopSpeed) is not (>= 0 and <= TopSpeed and var speed))
        {
            return FormResult.Refused(Message.Of("Refusal.Range", Message.Of("Instructor.Speed"), Speed(0), Speed(TopSpeed)));
        }

        line.SpeedRequest = SpeedUnit.ToSi(speed);
        return FormResult.Done(Message.Of("Instructor.SpeedSet", TitleOf(line.Config), Speed(speed)));
    }

    private static FormResult ChangeRolls(IUnitConfig unit, IEnumerable<LiveStation> stations)
    {
        var reels = stations.Where(station => !station.Config.Kind.IsFeedRoll()).ToList();
        reels.ForEach(reel => reel.ChangeRoll());
        return reels is [] ? FormResult.Refused(Message.Of("Instructor.NoRoll", TitleOf(unit)))
            : FormResult.Done(Message.Of("Instructor.RollOrdered", TitleOf(unit)));
    }

    private static FormResult Clear(LiveStation station, string name)
    {
        if (station.Line.Faults.Find(active => active.Station == station && active.Fault.Name == name) is not { } ending)
        {
            return FormResult.Refused(Message.Of("Instructor.NotActive", TitleOf(station.Config)), StatusCodes.Status409Conflict);
        }

        station.Line.Clear(ending.Equals);
        return FormResult.Done(Message.Of("Instructor.Cleared", TitleOf(station.Config), ending.Fault.Title));
    }

    private FormResult Play(LiveStation station, string name)
    {
        if (machine.FaultsFor(station).FirstOrDefault(fault => fault.Name == name) is not { } chosen)
        {
            return FormResult.Refused(name == "" ? Message.Of("Instructor.Choose")
                : Message.Of("Instructor.NoSuchFault", PlainText.Quote(name), TitleOf(station.Config)));
        }

        if (station.IsSpare && chosen.Effect!.NeedsWeb)
        {
            return FormResult.Refused(Message.Of("Instructor.NoWeb", TitleOf(station.Config)), StatusCodes.Status409Conflict);
        }

        station.Line.Play(station, chosen);
        return FormResult.Done(Message.Of("Instructor.Played", TitleOf(station.Config), chosen.Title));
    }
}
