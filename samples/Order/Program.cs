// A menu, and then a form. Enter goes on, and Esc quits.
using ManagedCurses;
using ManagedCurses.Forms;
using ManagedCurses.Menus;
using static ManagedCurses.Forms.CursesForms;

var teas = new Menu(
    new MenuItem("Assam", "malty, takes milk"),
    new MenuItem("Darjeeling", "sold out") { IsEnabled = false },
    new MenuItem("Rooibos", "no caffeine"),
    new MenuItem("煎茶", "green, from Shizuoka"))
{
    CurrentStyle = new Style { Foreground = Color.Black, Background = Color.Rgb(255, 200, 90) },
    DisabledStyle = new Style { Foreground = Color.Rgb(120, 140, 135) },
};

var box = new Cell(' ', new Style { Background = Color.Rgb(55, 85, 80) });
var name = new Field(rows: 1, columns: 26, top: 7, left: 10) { Background = box };
var bags = new Field(rows: 1, columns: 4, top: 9, left: 10) { Background = box, Text = "1" };
var address = new Field(rows: 3, columns: 26, top: 11, left: 10) { Background = box };
_ = set_field_type(name, TYPE_REGEXP, "[^ ]") | field_opts_off(name, O_NULLOK);
_ = set_field_type(bags, TYPE_INTEGER, 1, 1, 99) | field_opts_off(bags, O_NULLOK);
var form = new Form(name, bags, address);

bool isOrdered = false;
using (var screen = Screen.Open(new ScreenOptions { Mouse = MouseTracking.Buttons }))
{
    using var card = screen.CreateWindow(rows: 16, columns: 39);
    card.SetBackground(new Cell(' ', new Style { Foreground = Color.BrightWhite, Background = Color.Rgb(25, 50, 48) }));
    card.Area.DrawBorder("Order tea");
    card.Write(7, 2, "Name");
    card.Write(9, 2, "Bags");
    card.Write(11, 2, "Address");
    teas.Post(card.CreateSubwindow(rows: 4, columns: 35, top: 2, left: 2));

    if (Run(teas.Handle, () => teas.Current!.IsEnabled))
    {
        form.Post(card);
        isOrdered = Run(form.Handle, form.Validate);
    }

    // Gives events to a menu or a form until the user accepts what is valid, or gives up.
    bool Run(Func<InputEvent, bool> handle, Func<bool> isValid)
    {
        while (true)
        {
            card.Refresh();
            InputEvent input = screen.ReadEvent();
            if (input is KeyEvent { Key: Key.Escape } or InputEndedEvent)
            {
                return false;
            }

            if (!handle(input) && input is KeyEvent { Key: Key.Enter } && isValid())
            {
                return true;
            }
        }
    }
}

Console.WriteLine(isOrdered ? $"{bags.Text} x {teas.Current!.Name} for {name.Text}\n{address.Text}" : "Nothing was ordered.");
