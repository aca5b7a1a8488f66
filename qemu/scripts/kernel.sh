#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# kernel.sh NAME: put a kernel in the cache and print its directory, which holds
# Image, build/ (for make -C) and lib/modules/.
#
#   5.10	Debian 11's stock arm64 kernel
#   6.1, 6.12	Debian 12's
#   armhf	Debian 12's 32-bit 6.12
#   7.2, 7.3	built from Debian's source
#   debug	7.3 with KASAN, lockdep and kmemleak

. "$(dirname "$0")/lib.sh"

name=${1:?usage: kernel.sh 5.10|6.1|6.12|armhf|7.2|7.3|debug}
dir=$CACHE/kernel/$name
suite=bookworm

# headers ARCH METAPACKAGE: also set release, and kbuild to the package with the build's tools
headers() {
	local host package common
	host=$(dpkg --print-architecture)
	apt_refresh "$suite" "$1"
	apt_refresh "$suite" "$host"
	package=$(depends "$suite" "$1" "$2" '^linux-headers')
	common=$(depends "$suite" "$1" "$package" '-common$')
	kbuild=$(depends "$suite" "$1" "$package" '^linux-kbuild')
	unpack "$suite" "$1" "$dir" "$package" "$common"
	unpack "$suite" "$host" "$dir" "$kbuild"

	# The package expects to be installed under /, and BTF needs a vmlinux.
	sed -i "s| /usr/src/| $dir/usr/src/|" "$dir/usr/src/$package/Makefile"
	sed -i '/CONFIG_DEBUG_INFO_BTF_MODULES/d' "$dir/usr/src/$package/include/config/auto.conf"
	# It names the compiler of its own release, which this machine may not have.
	sed -Ei 's/gcc-[0-9]+/gcc/' "$dir/usr/src/$package/.kernelvariables"
	ln -s "usr/src/$package" "$dir/build"
	release=${package#linux-headers-}
}

# stock ARCH METAPACKAGE
stock() {
	say "Downloading Debian's kernel ($name)"
	headers "$@"
	unpack "$suite" "$1" "$dir" "linux-image-$release"
	[ ! -d "$dir/usr/lib/modules" ] || ln -sT usr/lib "$dir/lib"
	cp "$dir/boot/vmlinuz-$release" "$dir/Image"
	depmod -b "$dir" "$release"
}

# Debian's modpost for a 64-bit machine misreads a 32-bit module's device table.
armhf() {
	local modpost sysroot
	stock armhf linux-headers-6.12-armmp
	unpack "$suite" armhf "$dir/native" "$kbuild"
	sysroot=$("$TOP/qemu/scripts/sysroot.sh" armhf)
	modpost=usr/lib/$kbuild/scripts/mod/modpost
	printf '#!/bin/sh\nexec qemu-arm -L "%s" "%s" "$@"\n' \
		"$sysroot" "$dir/native/$modpost.real-lsb-32" >"$dir/$modpost"
}

# from_source FRAGMENT...
from_source() {
	local source kmake missing
	source=$(linux_source "${name/debug/}")
	kmake=(make -C "$source" O="$dir/build" ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu-)
	say "Building the $name kernel, which takes several minutes"
	quietly "$dir/log" "${kmake[@]}" tinyconfig
	quietly "$dir/log" "$source/scripts/kconfig/merge_config.sh" -m -O "$dir/build" \
		"$dir/build/.config" "$@"
	quietly "$dir/log" "${kmake[@]}" olddefconfig
	# Kconfig drops an option with unmet dependencies in silence.
	missing=$(grep -h ^CONFIG_ "$@" | grep -vxFf "$dir/build/.config" || true)
	[ -z "$missing" ] || die "the $name kernel did not take: $missing"
	quietly "$dir/log" "${kmake[@]}" -j"$JOBS" Image modules
	quietly "$dir/log" "${kmake[@]}" INSTALL_MOD_PATH="$dir" modules_install
	cp "$dir/build/arch/arm64/boot/Image" "$dir/Image"
}

configs=("$TOP/qemu/configs/lab.config")
case $name in
5.10)
	suite=bullseye
	cached "$dir" 2 stock arm64 linux-headers-arm64
	;;
6.1) cached "$dir" 2 stock arm64 linux-headers-arm64 ;;
6.12) cached "$dir" 2 stock arm64 linux-headers-6.12-arm64 ;;
armhf) cached "$dir" 3 armhf ;;
debug)
	configs+=("$TOP/qemu/configs/debug.config")
	;&
7.2 | 7.3) cached "$dir" "$(grep -h CONFIG_ "${configs[@]}")" from_source "${configs[@]}" ;;
*) die "no kernel is called '$name'; use 5.10, 6.1, 6.12, armhf, 7.2, 7.3 or debug" ;;
esac
echo "$dir"
