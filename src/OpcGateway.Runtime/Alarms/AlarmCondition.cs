using OpcGateway.Messages;
using OpcGateway.Runtime.Events;
using OpcGateway.Runtime.Operating;

namespace OpcGateway.Runtime.Alarms;

public enum AcknowledgeResult
{
    Good,

    /// <summary>The event is not one of this alarm's present activation.</summary>
    UnknownEvent,
    AlreadyAcknowledged,
    CommentTooLong,
}

public enum Shelving
{
    None,

    /// <summary>Until the alarm next clears.</summary>
    OneShot,
    Timed,
}

/// <summary>One alarm and its acknowledgement, shared by all that show, store or publish it. Any thread may call it.</summary>
public sealed class AlarmCondition
{
    public const int MaxCommentLength = 1000;

    /// <summary>A day, in milliseconds: an alarm that someone shelved and forgot comes back.</summary>
    public const double MaxTimeShelved = 86_400_000;
    private const int EventsRemembered = 16;

    private readonly AlarmBoard board;
    private volatile AlarmEvent state;
    private (Shelving Kind, long Since, double Milliseconds) shelf;

    // The ids of its events since it was last raised. An acknowledgement may name any of them, but no older one.
    private Guid[] activation = [];

    internal AlarmCondition(AlarmBoard board, string source, string name, int severity, string description)
    {
        (this.board, Description) = (board, description);
        state = new AlarmEvent
        {
            Id = Guid.Empty,
            Time = board.Now,
            Source = source,
            Severity = severity,
            Message = description,
            Name = name,
            Change = AlarmChange.None,
            Active = false,
            Acknowledged = true,
            RaisedAt = null,
            Comment = "",
            User = "",
        };
    }

    public string Source => state.Source;

    public string Name => state.Name;

    public string Description { get; }

    public Message Title => Message.Term("Alarm", Name);

    /// <summary>Its last event. Each change replaces the record.</summary>
    public AlarmEvent State => state;

    /// <summary>Since the gateway started.</summary>
    public int TimesRaised { get; private set; }

    /// <summary>
    /// Whether it only follows from another alarm, and so is not shown. It needs no acknowledgement if it clears meanwhile.
    /// </summary>
    public bool IsSuppressed => state.Suppressed;

    /// <summary>The alarm from which it follows, while it is suppressed. After a restart it may be unknown for a moment.</summary>
    public AlarmCondition? Cause { get => IsSuppressed ? field : null; private set; }

    /// <summary>How it is shelved, and the time left in milliseconds. Shelving changes only what operators are shown.</summary>
    public (Shelving Kind, double Left) Shelf
    {
        get
        {
            lock (board.Changing)
            {
                var left = shelf.Milliseconds - board.Time.GetElapsedTime(shelf.Since).TotalMilliseconds;
                return shelf.Kind != Shelving.None && left > 0 ? (shelf.Kind, left) : default;
            }
        }
    }

    /// <summary>Does nothing while the alarm is active. The scan raises and clears a loop's alarms itself.</summary>
    public void Raise(Message message) => Raise(message, board.Now);

    public void Clear() => Clear(board.Now);

    /// <summary>An empty comment keeps the one that is there.</summary>
    public AcknowledgeResult Acknowledge(Guid eventId, string comment, string user) =>
        Answer(AlarmChange.Acknowledged, eventId, comment, user);

    public AcknowledgeResult AddComment(Guid eventId, string comment, string user) => Answer(AlarmChange.Commented, eventId, comment, user);

    internal void Raise(Message message, DateTime time, AlarmCondition? cause = null)
    {
        lock (board.Changing)
        {
            if (!state.Active)
            {
                (activation, Cause, TimesRaised) = ([], cause, TimesRaised + 1);
                var raised =
                    state with { Active = true, Acknowledged = false, RaisedAt = time, Content = message, Comment = "", User = "" };
                Become(raised with { Suppressed = cause is not null }, AlarmChange.Raised, time);
                board.OnToggled();
            }
        }
    }

    internal void Clear(DateTime time)
    {
        lock (board.Changing)
        {
            if (state.Active)
            {
                shelf = shelf.Kind == Shelving.OneShot ? default : shelf;
                var cleared = state with { Active = false, Acknowledged = state.Acknowledged || state.Suppressed, Suppressed = false };
                Become(cleared, AlarmChange.Cleared, time);
                board.OnToggled();
            }
        }
    }

    /// <param name="cause">Null shows the alarm again.</param>
    internal void Suppress(AlarmCondition? cause)
    {
        lock (board.Changing)
        {
            Cause = cause;
            if (state.Active && state.Suppressed != cause is not null)
            {
                var change = cause is null ? AlarmChange.Unsuppressed : AlarmChange.Suppressed;
                Become(state with { Suppressed = cause is not null }, change, board.Now);
            }
        }
    }

    internal ActionResult Shelve(Shelving kind, double milliseconds)
    {
        milliseconds = kind == Shelving.Timed ? milliseconds : MaxTimeShelved;
        lock (board.Changing)
        {
            if (kind == Shelf.Kind)
            {
                return new(ActionStatus.Refused, kind == Shelving.None ? Message.Of("Refusal.NotShelved") : Message.Of("Refusal.Shelved"));
            }

            if (milliseconds is not (> 0 and <= MaxTimeShelved))
            {
                return new(ActionStatus.OutOfRange, Message.Of("Refusal.ShelvingTime"));
            }

            shelf = (kind, board.Time.GetTimestamp(), milliseconds);
        }

        board.OnShelved(this);
        return ActionResult.Done;
    }

    internal void Restore(AlarmEvent stored) => (state, activation) = (stored with { Severity = state.Severity }, [stored.Id]);

    private AcknowledgeResult Answer(AlarmChange change, Guid eventId, string comment, string user)
    {
        var acknowledges = change == AlarmChange.Acknowledged;
        lock (board.Changing)
        {
            var answer = !activation.Contains(eventId) ? AcknowledgeResult.UnknownEvent
                : acknowledges && state.Acknowledged ? AcknowledgeResult.AlreadyAcknowledged
                : comment.Length > MaxCommentLength ? AcknowledgeResult.CommentTooLong
                : AcknowledgeResult.Good;
            if (answer == AcknowledgeResult.Good)
            {
                comment = acknowledges && comment == "" ? state.Comment : comment;
                var answered = state with { Acknowledged = state.Acknowledged || acknowledges, Comment = comment, User = user };
                Become(answered, change, board.Now);
            }

            return answer;
        }
    }

    private void Become(AlarmEvent next, AlarmChange change, DateTime time)
    {
        state = next with { Id = Guid.NewGuid(), Change = change, Time = time };
        activation = [.. activation.TakeLast(EventsRemembered - 1), state.Id];
        board.Changes++;
        board.Events.Publish(state);
    }
}
