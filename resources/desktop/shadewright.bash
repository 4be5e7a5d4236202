# Bash completion for shadewright. Verbs, options and choices are read from its own help.
# shellcheck shell=bash

_shadewright() {
    local program=${1/#\~/$HOME} current=$2 previous=$3 verb=${COMP_WORDS[1]} verbs words
    verbs=$("$program" --help | sed -n 's/^  shadewright \([a-z][a-z]*\).*/\1/p')
    if ((COMP_CWORD == 1)); then
        words="$verbs --help --version"
    elif ! grep -qxF -- "$verb" <<<"$verbs"; then
        return
    elif [[ $previous == --template ]]; then
        words=$("$program" new --list | cut -d ' ' -f 1)
    elif [[ $previous == --shape || $previous == --dialect ]]; then
        words=$("$program" "$verb" --help | sed -n "s/^  $previous .*: //p" | tr -d ,)
    elif [[ $current == -* ]]; then
        words="--help $("$program" "$verb" --help | sed -n 's/^  \(-o, \)\{0,1\}\(--[a-z]*\).*/\2/p')"
    fi
    mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
    # The first word may as well be a file to open.
    if ((COMP_CWORD == 1)); then
        mapfile -t -O "${#COMPREPLY[@]}" COMPREPLY < <(compgen -f -- "$current")
    fi
}
complete -o default -o filenames -F _shadewright shadewright
