using OpcGateway.Configuration;
using OpcGateway.Configuration.Lines;
using OpcGateway.Messages;
using OpcGateway.Runtime;
using OpcGateway.Runtime.Lines;
using OpcGateway.Storage;
using OpcGateway.Web.Exports;
using OpcGateway.Web.Pages;

namespace OpcGateway.Web;

/// <summary>The addresses of a line.</summary>
internal sealed class LineRoutes(IServiceProvider gateway, PageServer pages)
{
    private readonly ScanEngine engine = gateway.GetRequiredService<ScanEngine>();

    public void Map(Action<string, RequestDelegate> get)
    {
        void Show(string below, Message tab, Type body) => get($"/lines/{{line}}{below}", http => pages.ServeAsync(
            http, LineOf(http) is { } line ? new(Message.Of("Page.OfLoop", new SourceName(line.Name), tab), body) : Routes.Missing));

        Show("", Message.Of("Page.Status"), typeof(LinePage));
        Show("/job", Message.Of("Page.LineJob"), typeof(Production.LineJobPage));
        Show("/products", Message.Of("Page.Products"), typeof(ProductsPage));
        get("/lines/{line}/trends.csv", http => TrendCsv.SendAsync(http, LineOf(http), gateway));
        get("/lines/{line}/products.yaml", ExportAsync);
    }

    private RunningLine? LineOf(HttpContext http) => engine.FindLine((string)http.GetRouteValue("line")!);

    /// <summary>All the line's products, or the one that the query names.</summary>
    private Task ExportAsync(HttpContext http)
    {
        var (book, line) = (gateway.GetRequiredService<Store>().Products, LineOf(http));
        var products = line is null ? []
            : PageContext.ValueOf(http.Request.Query, "product") is not { } name ? book.Of(line)
            : book.Find(line, name) is { } one ? [one]
            : [];
        if (products.Count == 0)
        {
            return http.Response.SendAsync(StatusCodes.Status404NotFound, "There is no such line or product.");
        }

        var file = CsvDownload.Name($"{line!.Name}-products", gateway.GetRequiredService<GatewayConfig>().Calendar, engine.Now);
        http.Response.Headers.ContentDisposition = $"attachment; filename={Path.ChangeExtension(file, "yaml")}";
        return http.Response.SendAsync(StatusCodes.Status200OK, ProductFile.Write(line.Config, products).TrimEnd(), "application/yaml");
    }
}
