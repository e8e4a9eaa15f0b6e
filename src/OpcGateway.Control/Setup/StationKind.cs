using System.Runtime.CompilerServices;

namespace OpcGateway.Control;

public enum StationKind
{
    /// <summary>A driven clutch turns the reel.</summary>
    Winder,

    /// <summary>A brake holds the reel back.</summary>
    Unwinder,

    /// <summary>A clutch holds the reel back, with its input driven the other way so that it slips enough on a slow line.</summary>
    ReverseUnwinder,

    /// <summary>A brake on a feed roll sets the tension after the roll.</summary>
    Infeed,

    /// <summary>A driven clutch on a feed roll sets the tension before the roll.</summary>
    Outfeed,
}

public static class StationKinds
{
    /// <summary>Whether the controlled device pulls the web forward, where the others hold it back.</summary>
    public static bool Pulls(this StationKind kind) => kind is StationKind.Winder or StationKind.Outfeed;

    public static bool IsFeedRoll(this StationKind kind) => kind is StationKind.Infeed or StationKind.Outfeed;

    /// <summary>Whether the controlled device is a clutch, whose input a motor turns.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool UsesClutch(this StationKind kind) => kind is not (StationKind.Unwinder or StationKind.Infeed);

    /// <summary>1 where the roll grows as the line runs, −1 where it shrinks, and 0 for a feed roll.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Growth(this StationKind kind) => kind.IsFeedRoll() ? 0 : kind == StationKind.Winder ? 1 : -1;
}
