# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash

# python_with MODULE: a Python that has it. The first in PATH may not be the distribution's.
python_with() {
	local python
	for python in /usr/bin/python3 python3; do
		"$python" -c "import $1" 2>/dev/null && echo "$python" && return
	done
}
