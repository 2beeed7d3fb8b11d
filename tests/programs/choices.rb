# A form with a hook and a list of choices, through Debian's ruby-ncurses, which links the wide forms with the narrow menus.
require "ncursesw"
Forms = Ncurses::Form

screen = Ncurses.initscr
Ncurses.cbreak
Ncurses.noecho
screen.keypad(true)

fields = [0, 2].map { |row| Forms::FIELD.new(1, 10, row, 4, 0, 0) }
fields[0].set_field_type(Forms::TYPE_ENUM, %w[red green blue], false, false)
fields[1].set_field_type(Forms::TYPE_REGEXP, "^[a-c]+ *$")
form = Forms::FORM.new(fields)
form.set_field_init(proc { screen.mvaddstr(6, 0, "in field #{Forms.field_index(form.current_field)}") })
form.post_form
keys = { Ncurses::KEY_DOWN => Forms::REQ_NEXT_FIELD, Ncurses::KEY_RIGHT => Forms::REQ_NEXT_CHOICE }
while (key = screen.getch) != 24
  form.form_driver(keys.fetch(key, key))
end
Ncurses.endwin
