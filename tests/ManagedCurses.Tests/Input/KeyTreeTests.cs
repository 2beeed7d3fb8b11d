using ManagedCurses.Input;

namespace ManagedCurses.Tests.Input;

public sealed class KeyTreeTests
{
    [Fact]
    public void ItMatchesAsASearchOfAllTheBindingsDoesAfterAnyChanges()
    {
        var random = new Random(1);
        var tree = new KeyTree();
        List<KeyBinding> all = [];
        for (int step = 0; step < 5000; step++)
        {
            byte[] text = RandomText(random, shortest: 2);
            KeyBinding known = all.Find(binding => binding.Text.SequenceEqual(text));
            Assert.Same(known, tree.Find(text));
            if (known is null)
            {
                all.Add(new KeyBinding(text, step));
                tree.Add(all[^1]);
            }

            KeyBinding chosen = all[random.Next(all.Count)];
            if (all.Count > 20)
            {
                all.Remove(chosen);
                tree.Remove(chosen);
            }
            else
            {
                tree.Toggle(chosen);
            }

            byte[] input = KeyBinding.PatternOf(RandomText(random, shortest: 1)).ToArray();
            var enabled = all.Where(binding => binding.IsEnabled).Reverse().ToList();
            var shortest = enabled.Where(binding => input.StartsWith(binding.Pattern)).MinBy(binding => binding.Pattern.Length);
            Assert.Same(shortest, tree.Match(input, out bool isPartial));
            Assert.Equal(shortest is null && enabled.Exists(binding => binding.Pattern.StartsWith(input)), isPartial);
        }
    }

    // 0x80 stands for NUL, so two texts can have one pattern.
    private static byte[] RandomText(Random random, int shortest) =>
        random.GetItems<byte>([0, 0x1B, (byte)'[', 0x80, 0xFF], random.Next(shortest, 5));
}
