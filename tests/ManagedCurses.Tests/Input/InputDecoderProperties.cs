using System.Text;
using CsCheck;
using ManagedCurses.Input;

namespace ManagedCurses.Tests.Input;

public sealed class InputDecoderProperties
{
    private static readonly string[] Fragments =
    [
        "\e", "\e", "\e[", "\eO", "\e]", "\eP", "\e_G", "\e\\", "\a", "\e[<", "\e[M", "\e[[", "\e[200~", "\e[201~",
        "\e[20", "1", "15", ";", "2", "0;1;1", "~", "$", "A", "M", "m", "R", "I", "u", "?", "\r", "é", "世", "😀",
        "\e[1;5A", new('1', 2047),
    ];

    private static readonly Gen<byte[]> Input = Gen.Frequency(
            (6, Gen.OneOf(Fragments).Select(fragment => Encoding.UTF8.GetBytes(fragment))),
            (1, Gen.Byte.Array[1, 4]))
        .Array[0, 40].Select(parts => parts.SelectMany(part => part).ToArray());

    private static readonly Gen<TerminalDescription> Terminal =
        Gen.OneOf(Array.ConvertAll(["xterm-256color", "linux", "vt100"], TerminalDescription.BuiltIn));

    [Fact]
    public void TheEventsAreTheSameHoweverTheBytesAreSplit() => Gen.Select(Terminal, Input, Gen.Int).Check(
        (terminal, bytes, seed) =>
        {
            var whole = new Decoding(new KeyTable(terminal));
            var split = new Decoding(new KeyTable(terminal));
            var events = Split(bytes, seed).SelectMany(part => split.Events(part)).ToList();
            events.AddRange(split.Events("", Silence.End));

            Assert.Equal([.. whole.Events(bytes), .. whole.Events("", Silence.End)], events);
        },
        count: 3000);

    [Fact]
    public void AnyBytesAreUsedUpWithinTheLimits() => Gen.Select(Terminal, Input, Gen.Int).Check(
        (terminal, bytes, seed) =>
        {
            var decoding = new Decoding(new KeyTable(terminal));
            var random = new Random(seed);
            foreach (byte[] part in Split(bytes, seed))
            {
                decoding.Events(part, (Silence)random.Next((int)Silence.End));

                // One Esc can wait in front of a sequence, to learn whether it is Alt.
                Assert.InRange(decoding.WaitingLength, 0, ControlSequence.Limit);
            }

            decoding.Events("", Silence.End);
            Assert.Equal(0, decoding.WaitingLength);
            Assert.Equal([ReadingTerminal.Typed("a")], decoding.Events("a"));
        },
        count: 3000);

    [Fact]
    public void GetchGivesTheSameCodesHoweverTheBytesAreSplit() => Gen.Select(Terminal, Input, Gen.Int, Gen.Bool).Check(
        (terminal, bytes, seed, wide) =>
        {
            var split = new Decoding(new KeyTable(terminal));
            var tokens = Split(bytes, seed).SelectMany(part => split.Classic(part, wide: wide)).ToList();
            tokens.AddRange(split.Classic([], Silence.End, wide: wide));

            Assert.True(tokens.SequenceEqual(new Decoding(new KeyTable(terminal)).Classic(bytes, Silence.End, wide: wide)));
            Assert.Equal(bytes.Length, tokens.Sum(token => token.Length));
        },
        count: 1000);

    private static IEnumerable<byte[]> Split(byte[] bytes, int seed)
    {
        var random = new Random(seed);
        for (int start = 0, length; start < bytes.Length; start += length)
        {
            length = Math.Min(random.Next(1, random.Next(8) == 0 ? 500 : 3), bytes.Length - start);
            yield return bytes[start..(start + length)];
        }
    }
}
