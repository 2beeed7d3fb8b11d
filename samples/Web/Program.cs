// Serves the showcase to browsers, at http://127.0.0.1:8023 unless --urls gives another address.
// It asks for no password and has no encryption, so add both before you let other machines in.
using Web;

var builder = WebApplication.CreateBuilder(new WebApplicationOptions { Args = args, ContentRootPath = AppContext.BaseDirectory });
builder.Logging.AddFilter("Microsoft.AspNetCore", LogLevel.Warning);
builder.Configuration["Urls"] ??= "http://127.0.0.1:8023";

// Another site can point its own name at this address (DNS rebinding), and would then pass the check of Origin below.
// So ASP.NET Core is told to refuse every Host but these.
builder.Configuration["AllowedHosts"] ??= "127.0.0.1;localhost;[::1]";

Limits limits = builder.Configuration.GetSection("Limits").Get<Limits>() ?? new();
using var slots = new SemaphoreSlim(limits.Screens);

await using WebApplication app = builder.Build();
if (!app.Environment.WebRootFileProvider.GetFileInfo("xterm/xterm.mjs").Exists)
{
    const string Advice = "xterm.js is missing. Run \"npm install\" in samples/Web, and then \"dotnet run\" again.";
    Console.Error.WriteLine(Advice);
    app.MapGet("/", () => Results.Text(Advice, statusCode: StatusCodes.Status503ServiceUnavailable));
}

app.UseDefaultFiles();
app.UseStaticFiles(new StaticFileOptions
{
    // In a frame on another site, the page could be fed the user's clicks and keys.
    OnPrepareResponse = file => file.Context.Response.Headers.ContentSecurityPolicy = "frame-ancestors 'none'",
});
app.UseWebSockets(new WebSocketOptions { KeepAliveInterval = limits.Ping, KeepAliveTimeout = limits.Ping });
app.Map("/screen", ConnectAsync);
await app.RunAsync();

async Task<IResult> ConnectAsync(HttpContext context, int rows, int columns)
{
    if (!context.WebSockets.IsWebSocketRequest)
    {
        return Results.BadRequest();
    }

    // A browser lets any site open a WebSocket to any address. It only says which site that is.
    if (context.Request.Headers.Origin != $"{context.Request.Scheme}://{context.Request.Host}")
    {
        return Results.StatusCode(StatusCodes.Status403Forbidden);
    }

    if (!slots.Wait(0))
    {
        return Results.StatusCode(StatusCodes.Status503ServiceUnavailable);
    }

    try
    {
        using var socket = await context.WebSockets.AcceptWebSocketAsync();
        await new Tab(socket, limits).ServeAsync(rows, columns, app.Lifetime.ApplicationStopping);
        return Results.Empty;
    }
    finally
    {
        slots.Release();
    }
}
