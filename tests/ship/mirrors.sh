#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# The lab's downloads, on a machine whose apt lists no Debian mirror, from a mirror in a folder

. "$(dirname "$0")/lib.sh"

hide_the_mirror() {
	mkdir none
	printf '%s "%s";\n' Dir::Etc::sourcelist /dev/null Dir::Etc::sourceparts "$PWD/none" \
		Acquire::AllowInsecureRepositories true APT::Get::AllowUnauthenticated true >apt.conf
	export APT_CONFIG=$PWD/apt.conf CMO_CACHE=$PWD/cache
	unset DEBIAN_MIRROR
}

# serve VERSION...: backports with a source package of each, whose one file holds its version
serve() {
	local version name index
	index=main/binary-$(dpkg --print-architecture)/Packages
	mkdir -p "mirror/dists/trixie-backports/${index%/*}"
	for version; do
		name=linux-source-$version
		mkdir -p "$name"/{DEBIAN,usr/src,linux}
		echo "$version" >"$name/linux/version"
		tar -C "$name" -cJf "$name/usr/src/$name.tar.xz" linux
		printf '%s\n' "Package: $name" 'Version: 1' 'Architecture: all' 'Maintainer: none' \
			'Description: none' >"$name/DEBIAN/control"
		dpkg-deb -b "$name" mirror
	done
	env -C mirror dpkg-scanpackages . >"mirror/dists/trixie-backports/$index"
	export DEBIAN_MIRROR=copy://$PWD/mirror
}

test_without_a_mirror_the_error_names_the_cure() {
	hide_the_mirror
	expect 1 lab_script linux_source
	has err 'no Debian mirror.*DEBIAN_MIRROR='
}

test_a_named_mirror_gives_the_kernel_that_the_driver_is_written_for() {
	hide_the_mirror
	serve 7.3 7.4
	expect 0 lab_script linux_source
	same "$(cat "$(cat out)/version") $(lab_script say_stand_in)" '7.3 '
}

test_the_newest_kernel_stands_in_once_that_is_gone_and_every_run_says_so() {
	hide_the_mirror
	serve 7.4 7.10 7.9
	expect 0 lab_script linux_source
	same "$(cat "$(cat out)/version")" 7.10
	has err 'no longer serves Linux 7.3, so Linux 7.10 stands in'
	expect 0 lab_script say_stand_in
	has out 'Linux 7.10 stands in'

	expect 1 lab_script 'linux_source 7.2'
	has err 'no longer serves the source of Linux 7.2; it has: 7.4 7.9 7.10$'
}

run_tests
