# Completion for automata and automata-explorer, read from their --help so that it cannot go stale.
_automata() {
    local current=$2 previous=$3 help words=
    if [[ ${1##*/} == automata && $COMP_CWORD -eq 1 ]]; then
        words=$("$1" --help | sed -n '/^Subcommands:/,$s/^  \([a-z]*\) .*/\1/p')
    else
        if [[ ${1##*/} == automata ]]; then help=$("$1" "${COMP_WORDS[1]}" --help 2>/dev/null); else help=$("$1" --help); fi
        if [[ $current == -* ]]; then
            words=$(grep -oE '^  (-[a-z],)?--[a-z-]+' <<<"$help" | grep -oE -- '--[a-z-]+')
        elif [[ $previous =~ ^--[a-z-]+$ ]]; then
            words=$(sed -n "s/^  $previous \([a-z0-9-]*|[a-z0-9|-]*\).*/\1/p" <<<"$help" | tr '|' ' ')
        fi
    fi
    mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
}
complete -o default -F _automata automata automata-explorer
