using OpcGateway.Storage.Database;

namespace OpcGateway.Storage.Writing;

/// <summary>One kind of data in the store's transactions. Only the writer calls these, in this order.</summary>
internal interface IStoredPart
{
    /// <summary>Takes in what is new. It is called even while the database fails.</summary>
    void Collect(Batch batch)
    {
    }

    void Write(Sql sql, Batch batch);

    void Committed()
    {
    }

    /// <summary>Nothing of this transaction was stored, and the next may go to a new, empty file.</summary>
    void Failed()
    {
    }
}
