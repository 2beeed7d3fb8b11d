namespace ManagedCurses.Tests.Samples;

public sealed class OrderTests
{
    [Fact]
    public void AMenuAndAFormTakeAnOrderInTmux()
    {
        using var tmux = new Tmux($"dotnet '{Repository.AssemblyOf("samples/Order", "Order")}'");
        tmux.WaitFor("Shizuoka");

        // Enter does nothing on a tea that is sold out, nor while the name is missing.
        tmux.Press("d", "Enter", "End", "Enter", "Enter", "Zoë", "Tab", "x2", "Tab", "1 Rue Pasteur", "Enter", "東京");
        tmux.WaitFor("東京");
        tmux.Press("BTab", "Enter");

        tmux.WaitFor("12 x 煎茶 for Zoë\n1 Rue Pasteur\n東京");
    }
}
