#!/usr/bin/env bash
# Runs the `sh` blocks of each page of the manual, in an empty folder a page, with the programs on the PATH.
# Lines that call ./dev are left out, and the window saves a picture instead of staying open.
set -euo pipefail
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
export QT_QPA_PLATFORM=offscreen XDG_CONFIG_HOME=$work XDG_DATA_HOME=$work XDG_RUNTIME_DIR=$work

automata-explorer() {
    command automata-explorer --screenshot window.png "$@"
}

failures=0
for page in "$root/README.md" "$root"/docs/*.md; do
    mkdir "$work/page"
    cd "$work/page"
    while IFS= read -r line; do
        echo "${page##*/}: $line"
        # A comment may name the status that is expected.
        expected=0
        [[ ! $line =~ \#\ exits\ with\ ([0-9]) ]] || expected=${BASH_REMATCH[1]}
        status=0
        eval "$line" </dev/null >"$work/output" 2>&1 || status=$?
        if ((status != expected)); then
            cat "$work/output"
            echo "FAILED with status $status"
            failures=$((failures + 1))
        fi
    done < <(sed -n '/^```sh$/,/^```$/{/^```/d;/^\.\/dev /d;p}' "$page")
    cd "$work"
    rm -r page
done
((failures == 0))
