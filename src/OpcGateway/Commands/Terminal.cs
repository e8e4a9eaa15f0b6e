using System.Text;
using OpcGateway.Files;

namespace OpcGateway.Commands;

/// <summary>
/// A command's standard streams: results go to <see cref="Out"/>, which is buffered, and messages to <see cref="Error"/>.
/// </summary>
internal sealed record Terminal(Stream Input, TextWriter Out, TextWriter Error)
{
    /// <summary>The streams are the process's own, and not a test's.</summary>
    public bool IsProcess { get; private init; }

    public static Terminal OfProcess()
    {
        var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        if (OperatingSystem.IsWindows() && !(Console.IsOutputRedirected && Console.IsErrorRedirected))
        {
            Console.OutputEncoding = utf8;
        }

        var output = new StreamWriter(Console.OpenStandardOutput(), utf8, bufferSize: 1 << 14);
        var error = new StreamWriter(Console.OpenStandardError(), utf8) { AutoFlush = true };
        return new Terminal(Console.OpenStandardInput(), output, TextWriter.Synchronized(error)) { IsProcess = true };
    }

    public void Note(string message) => Error.WriteLine(PlainText.Escape(message));
}
