namespace OpcGateway.Fuzz;

/// <summary>Code that takes bytes from a peer or a file. Whatever <see cref="Run"/> throws is a finding.</summary>
internal interface IFuzzTarget
{
    static IReadOnlyDictionary<string, Func<IFuzzTarget>> All { get; } = new Dictionary<string, Func<IFuzzTarget>>
    {
        ["decoder"] = () => new DecoderTarget(),
        ["channel"] = () => new ChannelTarget(),
        ["services"] = () => new ServicesTarget(),
        ["modbus"] = () => new ModbusTarget(),
        ["modbus-client"] = () => new ModbusClientTarget(),
        ["opcua-client"] = () => new UaClientTarget(),
        ["modbus-rtu"] = () => new RtuTarget(),
        ["s7"] = () => new S7Target(),
        ["slmp"] = () => new SlmpTarget(),
        ["ethernetip"] = () => new LogixTarget(browses: false),
        ["ethernetip-browse"] = () => new LogixTarget(browses: true),
        ["sparkplug"] = () => new SparkplugTarget(),
        ["remote-io"] = () => new RemoteIoTarget(),
        ["config"] = () => new ConfigTarget(),
        ["products"] = () => new ProductsTarget(),
        ["trace"] = () => new TraceTarget(),
        ["query"] = () => new QueryTarget(),
        ["stored"] = () => new StoredTarget(),
    };

    /// <summary>The number of mutations that the tests try.</summary>
    int TestRuns => 20_000;

    /// <summary>Valid inputs for the fuzzer to start from.</summary>
    IEnumerable<byte[]> Seeds();

    void Run(byte[] input);
}
