using Microsoft.Extensions.Time.Testing;

namespace OpcGateway.Web.Tests;

public class LivePlacesTests
{
    private readonly FakeTimeProvider clock = new();
    private readonly LivePlaces places;
    private readonly List<LivePlaces.Place> open;

    public LivePlacesTests()
    {
        places = new(clock);
        open = [.. Enumerable.Range(0, 32).Select(_ => places.Take(null)!)];
    }

    [Fact]
    public void Browsers_that_have_stopped_reading_lose_their_places_to_a_waiting_page()
    {
        clock.Advance(TimeSpan.FromSeconds(10));
        places.Take(null).Should().BeNull();

        clock.Advance(TimeSpan.FromSeconds(6));

        open.Should().OnlyContain(place => place.Ending.IsCancellationRequested);
        places.Take(null).Should().NotBeNull();
    }

    [Fact]
    public void Browsers_that_reconnect_keep_their_places_and_are_then_left_alone()
    {
        clock.Advance(TimeSpan.FromSeconds(10));
        places.Take(null).Should().BeNull();
        open.ForEach(places.Release);
        places.Take("another id").Should().BeNull();

        var reconnected = open.ConvertAll(place => places.Take(place.Id));
        clock.Advance(TimeSpan.FromSeconds(9));

        places.Take(null).Should().BeNull();
        reconnected.Should().OnlyContain(place => place != null && !place.Ending.IsCancellationRequested);
    }
}
