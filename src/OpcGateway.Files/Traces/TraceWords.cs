namespace OpcGateway.Files.Traces;

/// <summary>What loggers, historians and trace tools call the columns that are not signals. Each list has the likeliest first.</summary>
internal static class TraceWords
{
    public static readonly string[] Time = Of(
        "Time Timestamp t_stamp DateTime TimeDate DateAndTime TimeString UTCTime TimeUTC TimestampUTC LocalTime ClockTime TimeOfDay "
        + "SourceTimestamp ElapsedTime Elapsed RelativeTime X_Value Zeit Zeitstempel Uhrzeit DatumUhrzeit DatumZeit Temps Heure "
        + "Horodatage DateHeure Tiempo Hora FechaHora Tempo Ora Tijd Tid Aika Czas Čas Zaman Время "
        + "時刻 日時 時間 経過時間 时间 时刻 日期时间 시간 시각 일시 ts t");

    public static readonly string[] Date = Of("Date UTCDate LocalDate Datum Fecha Data Дата 日付 年月日 日期 날짜");
    public static readonly string[] Milliseconds = Of("ms msec Millitm Millis Millisecond Milliseconds Millisekunden ミリ秒 毫秒");
    public static readonly string[] RowNumber = Of("Sample Index No Nr Number Record SeqNo Row Abtastung");
    public static readonly string[] Interval = Of("Interval");

    /// <summary>From the year to the second.</summary>
    public static readonly string[][] Parts =
    [
        Of("Year Jahr 年"), Of("Month Monat 月"), Of("Day Tag 日"),
        Of("Hour Hours hh h Stunde 時"), Of("Minute Minutes min mm 分"), Of("Second Seconds sec ss s Sekunde 秒"),
    ];

    public static readonly string[] Tag = Of(
        "VarName TagName Tag TagPath _field Variable VariableName Signal SignalName Name DisplayName Path Item ItemId ItemName NodeId "
        + "Point PointName Channel Symbol Parameter Metric Key Variablenname Messstelle タグ タグ名 変数名 变量名");

    public static readonly string[] Value = Of("VarValue Value TagValue Val Wert Messwert Valeur Valor Valore Значение 値 值 값");
    public static readonly string[] Quality = Of("Validity Quality StatusCode Status Qualität");
    public static readonly string[] Unit = Array.ConvertAll(CellWords.UnitCaptions, Spelling.Fold);

    public static IEnumerable<string> All => [.. Time, .. Date, .. Tag, .. Value];

    public static CsvColumn? Find(this IEnumerable<CsvColumn> columns, string[] words)
    {
        var byName = columns.ToLookup(column => Spelling.Fold(column.Name));
        return words.SelectMany(word => byName[word]).FirstOrDefault();
    }

    public static bool Has(this string[] words, string name) => words.Contains(Spelling.Fold(name));

    private static string[] Of(string words) => Array.ConvertAll(words.Split(' '), Spelling.Fold);
}
