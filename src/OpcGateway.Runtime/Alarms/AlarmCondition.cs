using OpcGateway.Runtime.Events;

namespace OpcGateway.Runtime.Alarms;

public enum AlarmAnswer
{
    Good,

    /// <summary>The event is not one of this alarm's present activation.</summary>
    UnknownEvent,
    AlreadyAcknowledged,
    CommentTooLong,
}

/// <summary>One alarm and its acknowledgement, shared by all that show, store or publish it. Any thread may call it.</summary>
public sealed class AlarmCondition
{
    public const int MaxCommentLength = 1000;
    private const int EventsRemembered = 16;

    private readonly AlarmBoard board;
    private volatile AlarmEvent state;

    // The events since it was last raised. An answer may name any of them, but none of an earlier activation.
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

    /// <summary>Its last event. Each change replaces the record.</summary>
    public AlarmEvent State => state;

    /// <summary>Does nothing while the alarm is active. The scan raises and clears a loop's alarms itself.</summary>
    public void Raise(string message) => Raise(message, board.Now);

    public void Clear() => Clear(board.Now);

    /// <summary>An empty comment keeps the one that is there.</summary>
    public AlarmAnswer Acknowledge(Guid eventId, string comment, string user) => Answer(AlarmChange.Acknowledged, eventId, comment, user);

    public AlarmAnswer AddComment(Guid eventId, string comment, string user) => Answer(AlarmChange.Commented, eventId, comment, user);

    internal void Raise(string message, DateTime time)
    {
        lock (board.Changing)
        {
            if (!state.Active)
            {
                activation = [];
                var raised =
                    state with { Active = true, Acknowledged = false, RaisedAt = time, Message = message, Comment = "", User = "" };
                Become(raised, AlarmChange.Raised, time);
            }
        }
    }

    internal void Clear(DateTime time)
    {
        lock (board.Changing)
        {
            if (state.Active)
            {
                Become(state with { Active = false }, AlarmChange.Cleared, time);
            }
        }
    }

    internal void Restore(AlarmEvent stored) => (state, activation) = (stored with { Severity = state.Severity }, [stored.Id]);

    private AlarmAnswer Answer(AlarmChange change, Guid eventId, string comment, string user)
    {
        var acknowledges = change == AlarmChange.Acknowledged;
        lock (board.Changing)
        {
            var answer = !activation.Contains(eventId) ? AlarmAnswer.UnknownEvent
                : acknowledges && state.Acknowledged ? AlarmAnswer.AlreadyAcknowledged
                : comment.Length > MaxCommentLength ? AlarmAnswer.CommentTooLong
                : AlarmAnswer.Good;
            if (answer == AlarmAnswer.Good)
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
        board.Events.Publish(state);
    }
}
