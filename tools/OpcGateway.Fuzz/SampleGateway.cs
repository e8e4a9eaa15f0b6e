using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Time.Testing;
using OpcGateway.Configuration;
using OpcGateway.Configuration.Changes;
using OpcGateway.Runtime;
using OpcGateway.Security;
using OpcGateway.Storage;
using OpcGateway.Web;

namespace OpcGateway.Fuzz;

/// <summary>A gateway on a copy of the sample database. Its dashboard is called in this process, and opens no port.</summary>
internal sealed class SampleGateway : IDisposable
{
    public const string Roll = "/rolls/Winder1/20270102T074216.285Z", Job = "/jobs/Rewinder/20270102T074216.265Z";

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("opcgateway-fuzz-");
    private readonly FakeTimeProvider clock = new(new(2027, 1, 2, 8, 0, 0, TimeSpan.Zero));
    private readonly ScanEngine engine;
    private readonly Store store;
    private readonly ServiceProvider parts;
    private readonly WebApplication app;
    private readonly RequestDelegate answer;

    public SampleGateway()
    {
        Config = Samples.Config("format-3.json", folder.FullName);
        Directory.CreateDirectory(Config.DataDirectory);
        File.WriteAllBytes(Path.Combine(Config.DataDirectory, "gateway.db"), Samples.Bytes("format-3.db"));
        engine = new(Config.Loops, Config.ScanPeriod, clock, Config.Lines);
        store = Store.Open(Config.Storage, engine, NullLogger.Instance);
        engine.Step(Config.ScanPeriod);
        var services = new ServiceCollection().AddLogging().AddSingleton(Config).AddSingleton(engine).AddSingleton(store)
            .AddSingleton<TimeProvider>(clock).AddSingleton<Credentials>().AddSingleton<RunningConfig>();
        DashboardService.AddTo(services);
        parts = services.BuildServiceProvider();

        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.Services.AddRoutingCore();
        builder.WebHost.UseKestrelCore();
        app = builder.Build();
        Routes.Map(app, parts);
        answer = app.UseRouting().UseEndpoints(_ => { }).Build();
    }

    public GatewayConfig Config { get; }

    public string Database => store.File.Path;

    /// <summary>Returns the status of the answer.</summary>
    public int Get(string path, string query = "")
    {
        var http = new DefaultHttpContext { RequestServices = app.Services };
        (http.Request.Method, http.Request.Path, http.Request.QueryString) = (HttpMethods.Get, new(path), new($"?{query}"));
        answer(http).GetAwaiter().GetResult();
        return http.Response.StatusCode;
    }

    public void Dispose()
    {
        ((IDisposable)app).Dispose();
        parts.Dispose();
        store.Dispose();
        engine.Dispose();
        folder.Delete(recursive: true);
    }
}
