using System.Text;
using OpcGateway.Configuration.Lines;
using OpcGateway.Control.Lines;
using OpcGateway.Files;
using OpcGateway.Storage.Recipes;

namespace OpcGateway.Fuzz;

/// <summary>A file of products: it is refused, or its products can be exported and imported again without a change.</summary>
internal sealed class ProductsTarget : IFuzzTarget
{
    private readonly LineConfig line = Samples.Config("turret.yaml").Lines[0];

    public int TestRuns => 2000;

    public IEnumerable<byte[]> Seeds() =>
    [
        """
        products:
          - name: "12 PET"
            loops:
              A: &a { TensionSetpoint: 120 N, TaperAmount: 20 %, Thickness: 12 µm, Width: 0.6 m, Enabled: true }
              B: *a
          - { name: "7 \u00E4", loops: { A: { TargetLength: 5000 }, B: { CoreDiameter: 6 in } } }
        """u8.ToArray(),
    ];

    public void Run(byte[] input)
    {
        List<Product> products;
        try
        {
            products = ProductFile.Read(line, Encoding.UTF8.GetString(input), "products.yaml");
        }
        catch (InputException)
        {
            return;
        }

        var exported = ProductFile.Write(line, products);
        if (ProductFile.Write(line, ProductFile.Read(line, exported, "exported.yaml")) != exported)
        {
            throw new InvalidOperationException("The products changed in a round trip.");
        }
    }
}
