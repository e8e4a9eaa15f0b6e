using System.Text;
using System.Text.Unicode;

namespace OpcGateway.Files;

/// <summary>Opens users' text files, in whichever encoding their editor chose.</summary>
public static class TextFile
{
    /// <summary>The bytes that <see cref="DetectEncoding"/> needs to see.</summary>
    public const int MarkLength = 4;

    private static readonly Encoding Utf8OrWindows =
        Encoding.GetEncoding("utf-8", EncoderFallback.ReplacementFallback, new WindowsCodePageFallback());

    public static Stream Open(string path)
    {
        try
        {
            // Another program may still hold the file open, as a spreadsheet does.
            return new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException(error switch
            {
                _ when Directory.Exists(path) => $"{path}: this is a folder, not a file.",
                FileNotFoundException or DirectoryNotFoundException => $"{path}: there is no such file.",
                ArgumentException => $"{PlainText.Quote(path)} is not a file name.",
                _ => $"{path}: the file cannot be read. {error.Message}",
            });
        }
    }

    public static string ReadAll(string path, int maxBytes) => ReadAll(path, maxBytes, out _);

    /// <param name="isCodePage">True if the file is not Unicode. Its characters beyond ASCII may then be wrong.</param>
    public static string ReadAll(string path, int maxBytes, out bool isCodePage)
    {
        using var stream = Open(path);
        using var content = new MemoryStream();
        var block = new byte[1 << 16];
        for (int count; (count = stream.Read(block)) > 0;)
        {
            content.Write(block, 0, count);
            if (content.Length > maxBytes)
            {
                throw new InputException($"{path}: the file is larger than the limit of {maxBytes / (1024.0 * 1024):0.###} MiB.");
            }
        }

        var bytes = content.GetBuffer().AsSpan(0, (int)content.Length);
        var encoding = DetectEncoding(bytes, path);
        isCodePage = encoding == Utf8OrWindows && !Utf8.IsValid(bytes);
        var text = encoding.GetString(bytes).TrimStart('\ufeff').TrimEnd('\x1a');
        return text.Contains('\0') ? throw NotText(path) : text;
    }

    /// <summary>The encoding of a file that starts with these bytes. A byte-order mark decodes to U+FEFF.</summary>
    public static Encoding DetectEncoding(ReadOnlySpan<byte> start, string source) => start switch
    {
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
        [0xFF, 0xFE, ..] or [not 0, 0, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] or [0, not 0, ..] => Encoding.BigEndianUnicode,
        [0x50, 0x4B, 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..] =>
            throw new InputException($"{source}: this is a workbook or an archive, not text. Save it as a text or CSV file."),
        [0x1F, 0x8B, ..] => throw new InputException($"{source}: the file is compressed. Unpack it first."),
        _ => Utf8OrWindows,
    };

    public static InputException NotText(string source) => new($"{source}: this is not a text file.");
}
