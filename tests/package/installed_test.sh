#!/usr/bin/env bash
# Installs a build, moves it, and uses the library and both programs from there.
set -euxo pipefail
build=$1
example=$(cd "$(dirname "${BASH_SOURCE[0]}")/example" && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

cmake --install "$build" --prefix first >/dev/null
mv first prefix
for file in share/applications/automata-explorer.desktop share/mime/packages/automata-explorer.xml \
    share/icons/hicolor/scalable/apps/automata-explorer.svg share/man/man1/automata.1 \
    share/bash-completion/completions/automata share/automata-explorer/samples; do
    test -e "prefix/$file"
done

cmake -S "$example" -B example -G Ninja -DCMAKE_PREFIX_PATH="$work/prefix"
cmake --build example
[[ $(example/example) == $'2 matches\n4 DFA states' ]]
manual=$(<prefix/share/doc/automata-explorer/library.md)
[[ $manual == *"$(<"$example/main.cpp")"* && $manual == *"$(<"$example/CMakeLists.txt")"* ]]

printf 'abab\nba\nab\n' >text
[[ $(prefix/bin/automata match -e ab text 2>/dev/null) == '2 matching lines'* ]]
XDG_CONFIG_HOME=$work QT_QPA_PLATFORM=offscreen prefix/bin/automata-explorer -e ab --screenshot window.png text
test -s window.png
