# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Bash completion for cmo-panel. The words come from the tool, so they cannot go stale.

_cmo_panel() {
	local tool=$1 current=$2 previous=$3 command=${COMP_WORDS[1]} words

	if [ "$COMP_CWORD" = 1 ] || [ "$previous" = help ]; then
		words="$("$tool" --help | awk '/^  [a-z]/ { print $1 }') help --help --version"
	elif [ "$previous" = --panel ] || [[ $previous = show && $current != -* ]]; then
		words=$("$tool" list | awk 'NR > 1 { print $1 }')
		current=${current^^}
	elif [ "$previous" = --waive ]; then
		words=$("$tool" list --checks)
	elif [ "$previous" = --format ]; then
		words='modeline dts modetest weston'
		[ "$command" != show ] || words='text dts'
	elif [ "$previous" = --connector ]; then
		words=$(compgen -G '/sys/class/drm/card*-*' | sed 's|.*/||')
	elif [[ $current = -* ]]; then
		words=$("$tool" "$command" --help 2>/dev/null | grep -oE -- '--[a-z][a-z-]*|-I\b' | sort -u)
	elif [ "$command" = pattern ] && [ "$previous" != --device ]; then
		words=$("$tool" pattern --list | awk '{ print $1 }')
	fi

	if [ "$previous" = --linux ] || [ "$previous" = -I ]; then
		compopt -o filenames 2>/dev/null || true
		mapfile -t COMPREPLY < <(compgen -d -- "$current")
	else
		mapfile -t COMPREPLY < <(compgen -W "${words:-}" -- "$current")
	fi
}

complete -o default -F _cmo_panel cmo-panel
