namespace OpcGateway.Tests.Deployment;

/// <summary>The configurations under deploy/.</summary>
internal static class Examples
{
    public static string[] Paths { get; } =
        [.. Directory.GetFiles(Repository.PathOf("deploy/examples"), "*.yaml"), Repository.PathOf("deploy/docker/gateway.yaml")];
}
