using OpcGateway.Configuration.Changes;
using OpcGateway.Files;
using OpcGateway.Messages;
using OpcGateway.Runtime;
using OpcGateway.Web.Access;
using OpcGateway.Web.Actions;
using OpcGateway.Web.Api;
using OpcGateway.Web.Exports;
using OpcGateway.Web.Instructor;
using OpcGateway.Web.Monitoring;
using OpcGateway.Web.Pages;
using OpcGateway.Web.Production;

namespace OpcGateway.Web;

/// <summary>Every address of the dashboard. Bookmarks and monitors are bound to them.</summary>
internal static class Routes
{
    public const string Health = "/healthz";

    public static readonly Page Missing =
        new(Message.Of("Page.NotFound"), typeof(NotFound), IsLive: false) { Status = StatusCodes.Status404NotFound };

    public static readonly string[] Reading = [HttpMethods.Get, HttpMethods.Head];

    public static void Map(WebApplication app, IServiceProvider gateway)
    {
        var engine = gateway.GetRequiredService<ScanEngine>();
        var config = gateway.GetRequiredService<RunningConfig>();
        var sessions = new Sessions(config.Value.Web.Port, TimeProvider.System);
        var pages = new PageServer(gateway, sessions, app.Lifetime.ApplicationStopping);
        var metrics = new PrometheusEndpoint(app, gateway);
        var login = new Login(gateway, pages, sessions);
        app.Use(login.HandleAsync);

        void Get(string path, RequestDelegate answer) => app.MapMethods(path, Reading, answer);
        void Show(string path, Page page) => Get(path, http => pages.ServeAsync(http, page));

        Show("/", new(Message.Of("Page.Overview"), typeof(Overview)));
        new LoopRoutes(gateway, pages).Map(Get);
        new LineRoutes(gateway, pages).Map(Get);
        Show("/alarms", new(Message.Of("Page.Alarms"), typeof(AlarmsPage)));
        Show("/rolls", new(Message.Of("Page.Rolls"), typeof(RollsPage), IsLive: false));
        Show("/jobs", new(Message.Of("Page.Jobs"), typeof(JobsPage), IsLive: false));
        new ProductionRoutes(gateway, pages).Map(Get);
        Show("/utilization", new(Message.Of("Page.Utilization"), typeof(UtilizationPage), IsLive: false));
        Show("/connections", new(Message.Of("Page.Connections"), typeof(ConnectionsPage)) { IsEnglishOnly = true });
        Show("/sizing", new(Message.Of("Page.Sizing"), typeof(SizingPage), IsLive: false) { IsEnglishOnly = true });
        Get("/rolls.csv", http => ReportDownload.RollsAsync(http, config.Value, engine.Now));
        Get("/jobs.csv", http => ReportDownload.JobsAsync(http, config.Value, engine.Now));
        Get("/utilization.csv", http => ReportDownload.UtilizationAsync(http, config.Value, engine.Now));
        Get("/events.csv", http =>
            ReportDownload.EventsAsync(http, config.Value, gateway.GetRequiredService<Storage.Store>().History, engine.Now));
        Show(Login.Address, Login.Form);
        app.MapPost(Login.Address, login.LogInAsync);
        app.MapPost("/logout", login.LogOutAsync);
        FormRoutes.Map(app, gateway, sessions);
        Get(Health, http => engine.IsScanning
            ? http.Response.SendAsync(StatusCodes.Status200OK, "ok")
            : http.Response.SendAsync(StatusCodes.Status503ServiceUnavailable, "The scan has stopped."));
        Get("/metrics", metrics.ServeAsync);
        Get("/api/loops", http => ScansJson.SendLoopsAsync(http.Response, engine));
        Get("/api/lines", http => ScansJson.SendLinesAsync(http.Response, engine));
        new RecordsApi(gateway).Map(Get);
        Get("/api/openapi.json", http => http.Response.SendAsync(StatusCodes.Status200OK, OpenApiDocument.Json, "application/json"));
        MapAssets(app);
        Show("/{**other}", Missing);
        InstructorRoutes.Map(app, gateway, pages, sessions);
    }

    public static void MapAssets(WebApplication app)
    {
        void Asset(string name, string type) => app.MapMethods($"/assets/{name}", Reading, http =>
            http.Response.SendAsync(StatusCodes.Status200OK, EmbeddedText.Read(typeof(Routes), name), type));

        Asset("dashboard.css", "text/css");
        Asset("records.css", "text/css");
        Asset("dashboard.js", "text/javascript");
        Asset("forms.js", "text/javascript");
        Asset("numbers.js", "text/javascript");
        Asset("sizing.js", "text/javascript");
        Asset("icon.svg", "image/svg+xml");
    }

    public static Task SendAsync(this HttpResponse response, int status, string text, string type = "text/plain")
    {
        (response.StatusCode, response.ContentType) = (status, $"{type}; charset=utf-8");
        return response.WriteAsync(text + "\n");
    }
}
