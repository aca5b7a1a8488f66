#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# weston.sh: put Debian 13's arm64 Weston, seatd and udev in the cache, as files
# to add to a guest. Prints the directory.

. "$(dirname "$0")/lib.sh"

dir=$CACHE/sysroot/weston
libs=usr/lib/aarch64-linux-gnu
packages=(weston seatd udev)
programs=(usr/bin/{weston,udevadm} usr/sbin/seatd usr/libexec/weston-desktop-shell
	"$libs"/{libweston-14/drm-backend.so,weston/{kiosk,desktop}-shell.so,libkmod.so.2}
	"$libs/libm.so.6")
data=(usr/lib/udev/rules.d/{50-udev-default,80-drivers}.rules usr/share/{X11/xkb,libinput,weston})

# add FILE PLACE: with the libraries that it needs. They replace the guest's older ones in /lib.
add() {
	local library found
	install -D "$1" "$dir/root/$2"
	for library in $(readelf -d "$1" | sed -n 's/.*(NEEDED).*\[\(.*\)\]/\1/p'); do
		[ ! -e "$dir/root/lib/$library" ] || continue
		found=$(find "$dir/all/$libs" -name "$library" -print -quit)
		add "${found:?no package has $library}" "lib/$library"
	done
}

fetch() {
	local path
	say "Downloading Debian 13's Weston"
	apt_refresh trixie arm64
	unpack_all trixie arm64 "$dir/all" "${packages[@]}"
	for path in "${programs[@]}"; do
		add "$dir/all/$path" "$path"
	done
	(cd "$dir/all" && cp -rL --parents "${data[@]}" "$dir/root")
	ln -s udevadm "$dir/root/usr/bin/systemd-udevd"
	rm -r "${dir:?}/all"
}

cached "$dir" "${packages[*]} ${programs[*]} ${data[*]}" fetch
echo "$dir/root"
