#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# roots.sh SUITE...: follow the README in a clean Debian root of each suite, as a user who has
# only git, make, sudo and a clone of the last commit. This needs root.

. "$(dirname "$0")/../qemu/scripts/lib.sh"

# inside COMMAND: in namespaces of its own, so that no mount or process outlives it
inside() {
	# shellcheck disable=SC2016 # for the inner shell
	unshare --mount --pid --fork sh -ec '
		mount --bind "$0" "$0"
		mount -t proc proc "$0/proc"
		mount --rbind /dev "$0/dev"
		exec chroot "$0" env -i PATH=/usr/sbin:/usr/bin su - user -c "$1"' "$root" "$1"
}

make_root() {
	say "Making a clean root of $1"
	rm -rf "$root"
	quietly "$root.log" debootstrap --variant=minbase --include=git,make,sudo "$1" "$root" "$main"
	cp /etc/hosts "$root/etc"
	chroot "$root" useradd -m user
	echo 'user ALL=(ALL) NOPASSWD: ALL' >"$root/etc/sudoers.d/user"
	git -c safe.directory='*' clone -q "file://$TOP" "$root/home/user/cmo-panel"
	chroot "$root" chown -R user: /home/user
}

# step COMMAND
step() {
	local start=$SECONDS
	quietly "$root.log" inside "cd cmo-panel && $1"
	echo "$suite: $1: $(grep -E '^(verdict: |[0-9]+ passed)' "$root.log" | tail -n 1)" \
		"($((SECONDS - start)) s)"
}

[ "$(id -u)" = 0 ] || die "debootstrap and chroot need root"
main=$(mirror Debian)
[ -n "$main" ] || die "$NO_MIRROR"

for suite; do
	root=$BUILD/roots/$suite
	make_root "$suite"
	step 'make demo'
	step 'make check'
	step 'make test'

	# As on a derivative, whose apt knows nothing of Debian
	rm -r "$root"/etc/apt/sources.list "$root"/var/lib/apt/lists/*_* "$root/home/user/.cache"
	step "make demo DEBIAN_MIRROR=$main"
	rm -rf "$root"
done
