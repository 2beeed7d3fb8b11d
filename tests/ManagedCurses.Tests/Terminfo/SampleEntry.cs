using System.Text;

namespace ManagedCurses.Tests.Terminfo;

/// <summary>A small compiled entry, laid out by term(5), so that tests of the reader need no tic.</summary>
internal static class SampleEntry
{
    private const int Absent = -1;
    private const int Cancelled = -2;

    /// <summary>Holds bw@, am, cols, it@, cbt@, bel=^G, and the extended Tc, U8#1, Gone@ and Smulx=\E[4m.</summary>
    public static byte[] Compile(string names, int columns = 80)
    {
        bool wide = columns > short.MaxValue;
        var stream = new MemoryStream();
        using var writer = new BinaryWriter(stream);

        Shorts(wide ? 0x21E : 0x11A, names.Length + 1, 2, 3, 3, 2);
        Text(names + "\0\u00FE\u0001");
        Numbers(columns, Cancelled, Absent);
        Shorts(Cancelled, 0, Absent);
        Text("\a\0");

        const string Table = "\e[4m\0Tc\0U8\0Gone\0Smulx\0";
        Shorts(1, 1, 2, 5, Table.Length);
        Text("\u0001");
        Numbers(1);
        Shorts(Cancelled, 0, 0, 3, 6, 11);
        Text(Table);
        return stream.ToArray();

        void Text(string text) => writer.Write(Encoding.Latin1.GetBytes(text));

        void Shorts(params int[] values) => Integers(2, values);

        void Numbers(params int[] values) => Integers(wide ? 4 : 2, values);

        void Integers(int size, int[] values)
        {
            writer.Write(new byte[stream.Length % 2]);
            writer.Write([.. values.SelectMany(value => Enumerable.Range(0, size).Select(i => (byte)(value >> (8 * i))))]);
        }
    }
}
