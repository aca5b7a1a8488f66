#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# fetch.sh SUITE ARCH PACKAGE...: unpack Debian packages into the cache, without
# installing them or fetching what they depend on. Prints the directory.

. "$(dirname "$0")/lib.sh"

dir=$CACHE/packages/$1-$2-$3

fetch() {
	apt_refresh "$1" "$2"
	unpack "$1" "$2" "$dir" "${@:3}"
}

cached "$dir" "$*" fetch "$@"
echo "$dir"
