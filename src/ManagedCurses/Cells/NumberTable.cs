namespace ManagedCurses.Cells;

/// <summary>Numbers the values that a screen's cells refer to, and reclaims the numbers that none holds.</summary>
/// <param name="capacity">How many numbers a cell has room for.</param>
/// <param name="markUsed">Has <see cref="Mark"/> called for every number in a cell, and returns how many cells there are.</param>
/// <param name="reclaim">Is given each value that has lost its number.</param>
internal sealed class NumberTable<T>(int capacity, Func<long> markUsed, Action<T>? reclaim = null)
    where T : notnull
{
    public const int Full = -1;

    private const int LeastAllowance = 256;
    private const int CellsScannedPerValue = 64;

    private readonly Dictionary<T, int> _numbers = [];
    private readonly List<T> _values = [];
    private readonly Stack<int> _free = [];

    // Set when a number is handed out or found in a cell, and cleared by a collection. A number in a caller's hands
    // is not in any cell yet, and so must outlive one collection.
    private readonly List<bool> _used = [];
    private int _allowance = LeastAllowance;

    public int Count => _numbers.Count;

    public T this[int number] => _values[number];

    public void Mark(int number) => _used[number] = true;

    /// <summary>The number of a value, or <see cref="Full"/>.</summary>
    public int Intern(T value)
    {
        if (!_numbers.TryGetValue(value, out int number))
        {
            if (--_allowance < 0)
            {
                Collect();
            }

            if (Count == capacity)
            {
                return Full;
            }

            number = Add(value);
        }

        Mark(number);
        return number;
    }

    private int Add(T value)
    {
        if (!_free.TryPop(out int number))
        {
            number = _values.Count;
            _values.Add(value);
            _used.Add(false);
        }

        _values[number] = value;
        _numbers.Add(value, number);
        return number;
    }

    private void Collect()
    {
        long cells = markUsed();
        foreach ((T value, int number) in _numbers)
        {
            if (!_used[number])
            {
                _numbers.Remove(value);
                _values[number] = default!;
                _free.Push(number);
                reclaim?.Invoke(value);
            }

            _used[number] = false;
        }

        // Spacing the collections by the size of the scan keeps the cost of each new value constant.
        _allowance = (int)Math.Clamp(cells / CellsScannedPerValue, LeastAllowance, capacity / 4);
    }
}
