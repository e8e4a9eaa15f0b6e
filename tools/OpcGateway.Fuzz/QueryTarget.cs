using System.Text;
using Microsoft.AspNetCore.Http;

namespace OpcGateway.Fuzz;

/// <summary>A query to the API and to the pages that take the same keys. It is answered or refused, and never fails the server.</summary>
internal sealed class QueryTarget : IFuzzTarget, IDisposable
{
    private static readonly string[] Paths =
        ["/api/rolls", "/api/jobs", "/api/events", "/api/utilization", "/rolls", "/jobs", "/rolls.csv", "/jobs.csv"];

    private static readonly string[] Queries =
    [
        "from=2027-01-01&to=2027-01-03&loop=Winder1&limit=1&by=day",
        "from=2027-01-02T07:00:00Z&to=2027-01-02T09:30%2B01:00&loop=Rewinder&by=hour",
        "id=Lot%205&job=Order+1&limit=5000",
        $"{Web.Forms.PageCursor.Key}={Web.Forms.PageCursor.Write(new(new(2027, 1, 2, 7, 0, 0, DateTimeKind.Utc), 1))}&limit=2",
    ];

    private readonly SampleGateway gateway = new();

    public int TestRuns => 100;

    public IEnumerable<byte[]> Seeds() => Queries.Select(Encoding.UTF8.GetBytes);

    public void Run(byte[] input)
    {
        var query = Encoding.UTF8.GetString(input);
        foreach (var path in Paths.Where(path => gateway.Get(path, query) >= StatusCodes.Status500InternalServerError))
        {
            throw new InvalidOperationException($"{path} has failed on a sound database.");
        }
    }

    public void Dispose() => gateway.Dispose();
}
