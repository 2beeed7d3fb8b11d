#!/bin/sh
# Makes the folder that each program gets a copy of as its HOME.
set -eu
mkdir -p "$1/files/docs" "$1/files/日本語"
cp "$(dirname "$0")"/*.pl "$(dirname "$0")"/*.rb "$1"
cd "$1"

for line in $(seq 120); do printf 'line %d:\tcafé 日本語 %0*d\n' "$line" $((line % 50 + 1)) 0; done >text
for line in $(seq 120); do printf 'line %d:\tplain words %0*d\n' "$line" $((line % 70 + 1)) 0; done >plain
for number in $(seq 30); do head -n $((number * 4)) plain >"files/file$number.txt"; done
printf "%s\n" terminal window cursor colour screen >words
cp text files/docs/größe.txt

# An empty partition table, since cfdisk would give a new one a random identifier.
{ head -c 510 /dev/zero; printf '\125\252'; } >disk
truncate -s 64M disk

# The thread that draws calcurse's clock races with Ctrl-Z.
mkdir -p .config/calcurse
echo appearance.notifybar=no >.config/calcurse/conf

for number in $(seq 30); do
    printf 'From a@example.invalid Mon Jan  2 10:00:00 2023\nFrom: Zoë <a@example.invalid>\nSubject: Letter %d\n' "$number"
    printf 'Date: Mon, 2 Jan 2023 10:00:00 +0000\nContent-Type: text/plain; charset=utf-8\n\n> quoted\n%s\n\n' "$(cat text)"
done >mailbox
printf '<meta charset=utf-8><h1>Heading</h1><a href=plain>A link</a> <b>bold</b> <input value=field><pre>%s</pre>' \
    "$(cat text)" >page.html

printf '#include <stdio.h>\n\nint main(void) {\n    for (int i = 0; i < 3; i++)\n        puts("hello");\n}\n' >hello.c
cc -g hello.c -o hello

mkdir project
cat >project/CMakeLists.txt <<'END'
cmake_minimum_required(VERSION 3.10)
project(sample NONE)
option(WITH_SOUND "Play sounds" ON)
set(GREETING hello CACHE STRING "What to say")
END

# A capture with a header and no packets, so that sngrep listens to nothing.
printf '\324\303\262\241\2\0\4\0\0\0\0\0\0\0\0\0\377\377\0\0\1\0\0\0' >empty.pcap

# With this, alsamixer starts on a machine that has no sound card.
echo 'int snd_mixer_selem_register(void) { return 0; }' | cc -shared -x c - -o no-card.so

cat >query.zsh <<'END'
zmodload zsh/curses
zcurses init
zcurses addwin box 8 30 2 4
zcurses border box
zcurses attr box bold red/blue
zcurses move box 1 1
zcurses string box Zoë
zcurses move box 1 1
zcurses querychar box found
zcurses move box 3 1
zcurses string box "found $found"
while zcurses refresh box; zcurses input box key name; [[ $key != q ]]; do zcurses string box "$key$name"; done
zcurses end
END

export GIT_CONFIG_GLOBAL=/dev/null GIT_AUTHOR_DATE=2023-01-02T10:00:00Z GIT_COMMITTER_DATE=2023-01-02T10:00:00Z
git init -q -b main repository
for number in $(seq 30); do
    head -n $((number * 4)) text >repository/text
    git -C repository add text
    git -C repository -c user.name=Zoë -c user.email=a@example.invalid commit -q -m "Change $number"
done
find . -exec touch -d 2023-01-02T10:00:00Z {} +
