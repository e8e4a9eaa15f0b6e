using OpcGateway.Storage.Database;

namespace OpcGateway.Storage.Writing;

/// <summary>One kind of data in the store's transactions. Only the writer calls these, in this order.</summary>
internal interface IStoredPart
{
    /// <summary>
    /// Collects the new data, and tells the batch which commit level it needs. It is called even while the database fails.
    /// </summary>
    void Collect(Batch batch)
    {
    }

    /// <summary>Writes the data. Neither this nor the following methods are called if no part needs a transaction.</summary>
    void Write(Sql sql, Batch batch);

    void Committed()
    {
    }

    /// <summary>Nothing of this transaction was stored. The next commit is a full one, and may go to a new file.</summary>
    void Failed()
    {
    }

    /// <summary>The file was replaced by one that lacks these rows.</summary>
    void Rebuilt(IReadOnlyList<TableLoss> losses)
    {
    }
}
