using OpcGateway.Live;
using OpcGateway.Live.Demo;
using OpcGateway.Messages;
using OpcGateway.Runtime.Loops;
using OpcGateway.Web.Access;
using OpcGateway.Web.Actions;

namespace OpcGateway.Web.Instructor;

/// <summary>The addresses that exist only beside a simulated machine.</summary>
internal static class InstructorRoutes
{
    public const string Address = "/instructor";

    public static void Map(WebApplication app, IServiceProvider gateway, PageServer pages, Sessions sessions)
    {
        void Post(string path, Func<InstructorForms, FormRequest, FormResult> act) => app.MapPost(
            Address + path,
            FormRoutes.Handler<InstructorForms>(gateway, sessions, (forms, request) => Task.FromResult(act(forms, request))));

        if (gateway.GetService<LiveMachine>() is not null)
        {
            var page = new Page(Message.Of("Page.Instructor"), typeof(InstructorPage));
            app.MapMethods(Address, Routes.Reading, http => pages.ServeAsync(http, page));
            Post("/lines/{name}/{action}", (forms, request) => forms.OnLine(request));
            Post("/stations/{name}/{action}", (forms, request) => forms.OnStation(request));
        }

        if (gateway.GetService<DemoPlant>() is { } demo)
        {
            MapDemoFault(app, "fix-input-speed", demo.FixInputSpeed);
            MapDemoFault(app, "break-web", demo.BreakWeb);
            MapDemoFault(app, "lose-plc", demo.LosePlc);
        }
    }

    /// <summary>The whole site of <c>simulate --live</c>. It is on loopback, and has no login.</summary>
    public static void MapAlone(WebApplication app, IServiceProvider simulator)
    {
        var sessions = new Sessions(simulator.GetRequiredService<Configuration.GatewayConfig>().Web.Port, TimeProvider.System);
        app.Use((http, next) =>
        {
            http.Features.Set(new WebUser("instructor", UserRole.Engineer));
            return next(http);
        });
        app.MapMethods("/", Routes.Reading, http => Results.Redirect(Address + http.Request.QueryString).ExecuteAsync(http));
        Routes.MapAssets(app);
        Map(app, simulator, new PageServer(simulator, sessions, app.Lifetime.ApplicationStopping), sessions);
    }

    // A browser stays on its page when a form is answered with no content.
    private static void MapDemoFault(WebApplication app, string name, Action cause) => app.MapPost($"/demo/{name}", http =>
    {
        cause();
        http.Response.StatusCode = StatusCodes.Status204NoContent;
        return Task.CompletedTask;
    });
}
