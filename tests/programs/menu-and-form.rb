# A menu, and then a form with checked fields, through Debian's ruby-curses. Return goes on to the form, and Ctrl-X ends.
require "curses"
include Curses

init_screen
cbreak
noecho
stdscr.keypad(true)

def until_key(last)
  while (key = getch) != last
    begin
      yield key
    rescue RequestDeniedError, NoMatchError, InvalidFieldError, UnknownCommandError, BadArgumentError => error
      setpos(12, 0)
      addstr(error.class.name)
      clrtoeol
    end
  end
end

menu = Menu.new(%w[apple apricot banana café 日本 elder].map { |name| Item.new(name, "the #{name}") })
menu.set_format(4, 1)
menu.post
until_key(10) { |key| menu.driver({ KEY_DOWN => REQ_DOWN_ITEM, KEY_UP => REQ_UP_ITEM }.fetch(key) { key.ord }) }
menu.unpost

fields = [Field.new(1, 10, 2, 4, 0, 0), Field.new(1, 10, 4, 4, 0, 0), Field.new(3, 16, 6, 4, 0, 0)]
fields.each { |field| field.back = A_UNDERLINE }
fields[0].set_type(TYPE_INTEGER, 4, 1, 500)
fields[1].set_type(TYPE_ALPHA, 2)
fields[2].set_buffer(0, "chosen: #{menu.current_item.name}")
form = Form.new(fields)
form.post
until_key(24) { |key| form.driver({ KEY_DOWN => REQ_NEXT_FIELD, KEY_BACKSPACE => REQ_DEL_PREV }.fetch(key, key)) }
form.unpost
close_screen
puts fields.map { |field| field.buffer(0).strip }.inspect
