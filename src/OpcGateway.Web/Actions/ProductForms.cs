using System.Text;
using OpcGateway.Configuration.Changes;
using OpcGateway.Configuration.Lines;
using OpcGateway.Files;
using OpcGateway.Messages;
using OpcGateway.Runtime;
using OpcGateway.Runtime.Lines;
using OpcGateway.Runtime.Loops;
using OpcGateway.Runtime.Operating;
using OpcGateway.Storage;
using OpcGateway.Storage.Recipes;

namespace OpcGateway.Web.Actions;

/// <summary>Saves, loads, deletes and imports a line's products, and starts and ends its jobs, asking first where needed.</summary>
internal sealed class ProductForms(ScanEngine engine, Store store, RunningConfig config)
{
    public static readonly Message TooLarge = Message.Of("Products.TooLarge", Quantity.Exact(YamlFile.MaxBytes >> 20, "MB"));

    private const int MostNamed = 20;

    private static readonly FormResult Unknown = FormResult.Refused(Message.Of("Answer.NoAction"), StatusCodes.Status404NotFound);
    private static readonly UTF8Encoding StrictUtf8 = new(encoderShouldEmitUTF8Identifier: true, throwOnInvalidBytes: true);

    public async Task<FormResult> RunAsync(FormRequest request)
    {
        if (engine.FindLine(request["line"]) is not { } line
            || LineActions.All.FirstOrDefault(each => each.Name == request["name"]) is not { } action)
        {
            return Unknown;
        }

        if (action == LineActions.StartJob || action == LineActions.EndJob)
        {
            return await RunJobAsync(request, line, action);
        }

        var name = request["p.Name"].Trim();
        var question = store.Products.Find(line, name) is null ? null
            : action == LineActions.LoadProduct ? QuestionOfLoad(line, name)
            : action == LineActions.SaveProduct ? new(Message.Of("Question.ReplaceProduct", name))
            : new(Message.Of("Question.DeleteProduct", name));
        var unchanged = action == LineActions.LoadProduct && question is null ? Message.Of("Products.NoChange") : Message.Empty;
        return request.Unconfirmed(question, action.Needs) ?? FormResult.Of(
            await new CommandService(engine.Events, new OperatorStore(store)).RunAsync(action, line, request.Who, name),
            Message.Sentences(action.Done(request.Who.Name, line.Name, [name]), unchanged));
    }

    public async Task<FormResult> ImportAsync(FormRequest request)
    {
        if (engine.FindLine(request["line"]) is not { } line)
        {
            return Unknown;
        }

        if (request.Form.Files["file"] is not { Length: > 0 } file)
        {
            return FormResult.Refused(Message.Of("Products.NoFile"));
        }

        List<Product> products;
        try
        {
            using var reader = new StreamReader(file.OpenReadStream(), StrictUtf8);
            products = ProductFile.Read(line.Config, await reader.ReadToEndAsync(), PlainText.Escape(Verbatim.Cut(file.FileName, 100)));
        }
        catch (Exception error) when (error is InputException or DecoderFallbackException)
        {
            return FormResult.Refused(error is InputException ? Message.Plain(error.Message) : Message.Of("Products.NotUtf8"));
        }

        var replaced = products.Select(product => product.Name).Where(name => store.Products.Find(line, name) is not null).ToList();
        var names = string.Join(", ", replaced.Take(MostNamed)) + (replaced.Count > MostNamed ? ", …" : "");
        var question = replaced is [] ? null : new Question(Message.Of("Question.ReplaceProducts", replaced.Count, names));
        return request.Unconfirmed(question, UserRole.Operator) ?? FormResult.Of(
            await store.Products.ImportAsync(line, products, request.Who),
            Message.Of("Done.ImportProducts", request.Who.Name, new SourceName(line.Name), products.Count));
    }

    private async Task<FormResult> RunJobAsync(FormRequest request, RunningLine line, LoopAction action)
    {
        string[] arguments = [.. action.Parameters.Select(parameter => request[$"p.{parameter.Name}"].Trim())];
        var ending = line.Job is { } job && arguments.FirstOrDefault() != job.Id ? Message.Of("Question.EndJob", job.Id) : null;
        var loading = arguments is [_, not "" and var product] ? QuestionOfLoad(line, product) : null;
        var question = arguments is ["", _] ? null
            : ending is null ? loading
            : new(ending, loading is null ? [] : [loading.Asked, .. loading.Effects]);
        return request.Unconfirmed(question, action.Needs) ?? FormResult.Of(
            await new CommandService(engine.Events, new OperatorStore(store)).RunAsync(action, line, request.Who, arguments),
            action.Done(request.Who.Name, line.Name, arguments));
    }

    /// <summary>It lists every change, loop by loop. A product that changes nothing, or will be refused, needs no question.</summary>
    private Question? QuestionOfLoad(RunningLine line, string name)
    {
        if (store.Products.Preview(line, name) is not { Refusal: null, Changes: [_, ..] changes })
        {
            return null;
        }

        var details = changes.GroupBy(change => change.Loop).Select(loop => new Confirmations(loop.Key, config.Value)
            .Describe([.. loop.Select(change => new SignalWrite(change.Setting, change.To))]));
        return new(Message.Of("Question.LoadProduct", name, new SourceName(line.Name), changes.Count), [.. details]);
    }
}
