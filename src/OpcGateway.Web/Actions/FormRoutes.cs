using Microsoft.AspNetCore.Http.Features;
using OpcGateway.Configuration;
using OpcGateway.Files;
using OpcGateway.Messages;
using OpcGateway.Runtime.Loops;
using OpcGateway.Web.Access;
using OpcGateway.Web.Localization;

namespace OpcGateway.Web.Actions;

/// <summary>Every address that changes something. Each takes a form with its user's token, and answers in plain text.</summary>
internal static class FormRoutes
{
    public static void Map(WebApplication app, IServiceProvider gateway, Sessions sessions)
    {
        void Post<T>(string path, Func<T, FormRequest, Task<FormResult>> act, bool takesFile = false) =>
            app.MapPost(path, Handler(gateway, sessions, act, takesFile));

        Post<LoopForms>("/loops/{loop}/settings/{name}", (forms, request) => forms.SetAsync(request));
        Post<LoopForms>("/loops/{loop}/actions/{name}", (forms, request) => forms.RunAsync(request));
        Post<CommissionForms>("/loops/{loop}/commission/{name}", (forms, request) => Task.FromResult(forms.Run(request)));
        Post<ProductForms>("/lines/{line}/actions/{name}", (forms, request) => forms.RunAsync(request));
        Post<ProductForms>("/lines/{line}/products/import", (forms, request) => forms.ImportAsync(request), takesFile: true);
        Post<RecipeForms>("/recipes/delete", (forms, request) => forms.DeleteAsync(request));
        Post<AlarmForms>("/alarms/acknowledge", (forms, request) => forms.AcknowledgeAsync(request));
        Post<AlarmForms>("/alarms/shelve", (forms, request) => forms.ShelveAsync(request));
        Post<GatewayForms>("/reload", (forms, request) => forms.ReloadAsync(request));
        Post<GatewayForms>("/certificates/trust", (forms, request) => Task.FromResult(forms.Trust(request)));
    }

    public static RequestDelegate Handler<T>(
        IServiceProvider gateway, Sessions sessions, Func<T, FormRequest, Task<FormResult>> act, bool takesFile = false) => async http =>
        {
            var webUser = WebUser.Of(http);
            if (takesFile && webUser.UserRole >= UserRole.Operator)
            {
                AllowFile(http);
            }

            var form = webUser.Name == "" ? null : await sessions.ReadVerifiedFormAsync(http);

            // The form names the language in which its numbers were typed, since another tab may have switched the cookie.
            var language = Language.Find(form?[RequestLanguage.Key])
                ?? RequestLanguage.Of(http.Request, gateway.GetRequiredService<GatewayConfig>().Web);
            var formatter = RequestLanguage.TextIn(language, gateway).Formatter;
            var answer = webUser.Name == "" ? FormResult.Refused(Message.Of("Answer.LogInFirst"), StatusCodes.Status403Forbidden)
                : form is null ? FormResult.Refused(Message.Of("Answer.OldPage"))
                : await act(ActivatorUtilities.CreateInstance<T>(gateway), new(webUser.Writer, form, http.Request.RouteValues, formatter));
            http.Response.Headers.ContentLanguage = language.Code;
            await http.Response.SendAsync(answer.Status, formatter.Format(answer.Content));
        };

    /// <summary>The file is held in memory, since a service may have no folder for temporary files.</summary>
    private static void AllowFile(HttpContext http)
    {
        const int MaxBytes = YamlFile.MaxBytes + WebServer.MaxBodyBytes;
        http.Features.GetRequiredFeature<IHttpMaxRequestBodySizeFeature>().MaxRequestBodySize = MaxBytes;
        http.Features.Set<IFormFeature>(new FormFeature(http.Request, new() { MemoryBufferThreshold = MaxBytes }));
    }
}
