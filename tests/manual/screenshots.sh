#!/usr/bin/env bash
# Takes the manual's pictures with the programs on the PATH. It needs a gigabyte of temporary space.
set -euo pipefail
[[ ${1:-} == --on-xvfb ]] || exec xvfb-run -a -s '-screen 0 1600x1000x24' "$0" --on-xvfb
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
export QT_QPA_PLATFORM=xcb XDG_CONFIG_HOME=$work XDG_DATA_HOME=$work XDG_RUNTIME_DIR=$work

# shoot NAME ARGS...
shoot() {
    automata-explorer --screenshot "$root/docs/images/$1.png" "${@:2}"
}

# shoot_sample NAME SAMPLE: the sample, opened on the page of that name
shoot_sample() {
    sed -E "s/\"page\": \"[a-z]+\"/\"page\": \"$1\"/" "$root/samples/$2.automata" >"$2.automata"
    shoot "$1" "$2.automata"
}

shoot first -e '(a|b)*abb'
shoot_sample explore 09-simultaneous-automata
shoot_sample draw 01-first-dfa
shoot_sample check 08-checking-an-answer
shoot_sample explosion 12-state-explosion
automata generate -e '([0-4]{5}[5-9]{5})*' --kind word --size 1000000000 -o r5.txt
shoot match -e '([0-4]{5}[5-9]{5})*' --mode whole r5.txt

# Watch opens on an empty first step, so it is stepped through by keys.
automata-explorer -e '(a|b)*abb' --alphabet ab &
trap 'kill $!; rm -rf "$work"' EXIT
window=$(xdotool search --sync --onlyvisible --name 'Automata Explorer' | head -1)
xdotool windowfocus --sync "$window" sleep 1 key ctrl+2 sleep 2
xdotool key --delay 100 --repeat 7 alt+Right sleep 2
import -window "$window" "$root/docs/images/watch.png"
