using OpcGateway.Storage.Database;

namespace OpcGateway.Storage.Writing;

/// <summary>One kind of data in the store's transactions. Only the writer calls these, in this order.</summary>
internal interface IStoredPart
{
    /// <summary>Takes in what is new, and tells the batch what effort that needs. It is called even while the database fails.</summary>
    void Collect(Batch batch)
    {
    }

    /// <summary>This and the rest are left out when no part needs a transaction.</summary>
    void Write(Sql sql, Batch batch);

    void Committed()
    {
    }

    /// <summary>Nothing of this transaction was stored, and the next is a whole one, which may go to a new file.</summary>
    void Failed()
    {
    }

    /// <summary>The file was replaced by one that lacks these rows.</summary>
    void Rebuilt(IReadOnlyList<TableLoss> losses)
    {
    }
}
