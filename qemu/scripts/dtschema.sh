#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Print a directory, for PATH, with a dt-schema that is new enough for Linux 7.3.
# Debian 12's is not, so this is forky's, run by its own Python and C library.

. "$(dirname "$0")/lib.sh"

dir=$CACHE/dtschema

fetch() {
	local arch libraries tool
	arch=$(dpkg --print-architecture)
	say "Downloading dt-schema"
	apt_refresh forky "$arch"
	unpack_all forky "$arch" "$dir" dt-schema

	libraries=$(dirname "$dir"/usr/lib/*/libc.so.6)
	mkdir "$dir/wrappers"
	for tool in "$dir"/usr/bin/dt-*; do
		printf '#!/bin/sh\nPYTHONHOME="%s" exec "%s" --library-path "%s" "%s" -s "%s" "$@"\n' \
			"$dir/usr" "$(echo "$libraries"/ld-linux*)" "$libraries" \
			"$dir/usr/bin/python3" "$tool" >"$dir/wrappers/${tool##*/}"
	done
	chmod +x "$dir"/wrappers/*
}

cached "$dir" 1 fetch
echo "$dir/wrappers"
