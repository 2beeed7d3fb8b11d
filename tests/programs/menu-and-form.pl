# A menu with several values, and then a form, through Debian's libcurses-perl. Tab goes from one to the other, and Ctrl-X ends.
use strict;
use Curses;

initscr; cbreak; noecho; keypad(1); start_color; init_pair(1, COLOR_YELLOW, COLOR_BLUE);

# The library keeps pointers into these texts and into the packed arrays.
my @texts = map { [$_, "the $_"] } qw(apple apricot banana cherry damson elder fig grape);
my @items = map { new_item($_->[0], $_->[1]) } @texts;
my $item_array = pack 'L!*', (map { $$_ } @items), 0;
my $menu = new_menu($item_array);
my $menu_window = newwin(6, 50, 1, 1);
box($menu_window, 0, 0);
set_menu_win($menu, $menu_window); set_menu_sub($menu, derwin($menu_window, 4, 48, 1, 1));
set_menu_format($menu, 3, 2); set_menu_mark($menu, '> '); set_menu_fore($menu, COLOR_PAIR(1)); menu_opts_off($menu, O_ONEVALUE);

my @fields = (new_field(1, 12, 0, 0, 0, 0), new_field(3, 20, 2, 0, 0, 0));
set_field_back($_, A_UNDERLINE) for @fields;
set_field_just($fields[0], JUSTIFY_RIGHT);
my $field_array = pack 'L!*', (map { $$_ } @fields), 0;
my $form = new_form($field_array);
my $form_window = newwin(5, 30, 9, 2);
set_form_win($form, $form_window); set_form_sub($form, $form_window);

refresh; post_menu($menu); post_form($form);
my %menu_keys = (KEY_DOWN, REQ_DOWN_ITEM, KEY_UP, REQ_UP_ITEM, KEY_RIGHT, REQ_RIGHT_ITEM, ' ', REQ_TOGGLE_ITEM);
my %form_keys = (KEY_DOWN, REQ_NEXT_FIELD, KEY_UP, REQ_PREV_FIELD, KEY_LEFT, REQ_PREV_CHAR, KEY_BACKSPACE, REQ_DEL_PREV);
my $in_form = 0;
while (1) {
    my @chosen = map { item_name($_) } grep { item_value($_) } @items;
    addstr(16, 0, "chosen: @chosen; name: [" . field_buffer($fields[0], 0) . ']'); clrtoeol; refresh;
    refresh($_) for $in_form ? ($menu_window, $form_window) : ($form_window, $menu_window);
    my $key = getch;
    last if $key eq "\cX";
    if ($key eq KEY_RESIZE) { touchwin($_) for $menu_window, $form_window }
    elsif ($key eq "\t") { $in_form = !$in_form }
    elsif ($in_form) { form_driver($form, $form_keys{$key} // ord $key) }
    else { menu_driver($menu, $menu_keys{$key} // ord $key) }
}
unpost_form($form); free_form($form); free_field($_) for @fields;
unpost_menu($menu); free_menu($menu); free_item($_) for @items;
endwin;
