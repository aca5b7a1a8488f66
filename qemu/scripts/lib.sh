# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034
# Paths and Debian downloads shared by the lab's scripts. Source it.

set -euo pipefail
shopt -s inherit_errexit

TOP=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
BUILD=$(realpath -m "${BUILD:-$TOP/build}")
CACHE=${CMO_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/cmo-panel}
JOBS=${JOBS:-$(nproc)}
# depmod and debootstrap live there, and a user's PATH lacks it.
PATH=$PATH:/usr/sbin:/sbin
# Kbuild must not inherit O=, CFLAGS= or the job server from our Makefile.
unset MAKEFLAGS MFLAGS MAKELEVEL O

say() { echo "$*" >&2; }

die() {
	say "${0##*/}: $*"
	exit 1
}

# quietly LOG COMMAND...: show the command's output only if it fails.
quietly() {
	local log=$1
	shift
	mkdir -p "${log%/*}"
	"$@" >"$log" 2>&1 && return
	tail -n 40 "$log" >&2
	die "failed: $* (all of its output is in $log)"
}

# cached DIR RECIPE COMMAND...: fill DIR unless it was finished with this RECIPE.
cached() {
	local dir=$1 recipe
	recipe=$(sha256sum <<<"$2")
	shift 2
	mkdir -p "${dir%/*}"
	(
		flock 9
		[ "$(cat "$dir/.done" 2>/dev/null)" != "$recipe" ] || exit 0
		rm -rf "$dir"
		mkdir -p "$dir"
		"$@"
		echo "$recipe" >"$dir/.done"
	) 9>"$dir.lock"
}

NO_MIRROR="apt lists no Debian mirror; run 'apt-get update', or name one in DEBIAN_MIRROR="

# mirror Debian|Debian-Security: the one that the user named, or that this machine's apt uses
mirror() {
	local named=${DEBIAN_MIRROR:-}
	[ "$1" = Debian ] || named=${DEBIAN_SECURITY_MIRROR:-${named:+${named%/}-security}}
	if [ -n "$named" ]; then
		echo "$named"
	elif command -v apt-get >/dev/null; then
		# shellcheck disable=SC2016 # apt expands these
		apt-get indextargets --format '$(REPO_URI)' "Label: $1" | sed -n 1p
	fi
}

# private_apt SUITE ARCH TOOL ARGS...: apt with its own state, so that other
# suites and architectures can be downloaded without root or side effects.
private_apt() {
	local state=$CACHE/apt/$1-$2 arch=$2 tool=$3
	shift 3
	# Tests run side by side, and one may refresh the lists while another reads them.
	flock "$state.lock" "$tool" -q -o Dir::State::lists="$state/lists" -o Dir::State::status="$state/status" \
		-o Dir::State::extended_states="$state/extended" -o Dir::Cache="$state/cache" \
		-o Dir::Cache::pkgcache=packages.bin -o Dir::Etc::sourcelist="$state/sources.list" \
		-o Dir::Etc::sourceparts="$state/none" -o Dir::Etc::preferencesparts="$state/none" \
		-o APT::Architecture="$arch" -o APT::Architectures="$arch" \
		-o APT::Sandbox::User="$(id -un)" -o Acquire::Retries=3 \
		-o Acquire::Languages=none -o Debug::NoLocking=1 "$@"
}

# apt_refresh SUITE ARCH
apt_refresh() {
	local state=$CACHE/apt/$1-$2 key=/usr/share/keyrings/debian-archive-keyring.gpg
	local main security
	main=$(mirror Debian)
	security=$(mirror Debian-Security)
	[ -n "$main" ] || die "$NO_MIRROR"
	# Debian 12 has its 6.12 kernel only there.
	[ -n "$security" ] || security=${main%/}-security

	mkdir -p "$state/lists/partial" "$state/cache/archives/partial" "$state/none"
	touch "$state/status"
	{
		echo "deb [signed-by=$key] $main $1 main"
		if [ "$1" = bookworm ]; then
			echo "deb [signed-by=$key] $security $1-security main"
		fi
	} >"$state/sources.$BASHPID"
	mv "$state/sources.$BASHPID" "$state/sources.list"
	quietly "$state/update.log" private_apt "$1" "$2" apt-get update --error-on=any
}

# depends SUITE ARCH PACKAGE PATTERN: the package's direct dependencies that match.
depends() {
	private_apt "$1" "$2" apt-cache depends "$3" |
		awk -v pattern="$4" '$1 == "Depends:" && $2 ~ pattern { print $2 }'
}

# unpack SUITE ARCH DIR PACKAGE...
unpack() {
	local suite=$1 arch=$2 dir=$3 debs deb
	shift 3
	mkdir -p "$dir"
	debs=$(mktemp -d "$dir/debs.XXXXXX")
	(cd "$debs" && quietly "$debs/log" private_apt "$suite" "$arch" apt-get download "$@")
	for deb in "$debs"/*.deb; do
		dpkg-deb -x "$deb" "$dir"
	done
	rm -r "$debs"
}

# unpack_all SUITE ARCH DIR PACKAGE...: the packages and all that they depend on.
unpack_all() {
	local names
	names=$(private_apt "$1" "$2" apt-get install -s --no-install-recommends "${@:4}" |
		awk '$1 == "Inst" { print $2 }')
	# shellcheck disable=SC2086 # a list of package names
	unpack "$1" "$2" "$3" $names
}

# The kernel that the driver is written for
NEWEST_LINUX=7.3

# linux_source [VERSION]: the directory of its source, downloaded on first use
# shellcheck disable=SC2120 # most callers take the default
linux_source() {
	local version=${1:-$NEWEST_LINUX}
	cached "$CACHE/linux-$version" 1 fetch_linux_source "$version" >&2
	echo "$CACHE/linux-$version"
}

# Debian's backports keep a kernel for a few months only.
fetch_linux_source() {
	local dir=$CACHE/linux-$1 version=$1 arch served
	arch=$(dpkg --print-architecture)
	apt_refresh trixie-backports "$arch"
	served=$(private_apt trixie-backports "$arch" apt-cache pkgnames linux-source- |
		sed -n 's/^linux-source-\([0-9.]*\)$/\1/p' | sort -V)
	if ! grep -qxF "$1" <<<"$served"; then
		[[ $1 = "$NEWEST_LINUX" && -n $served ]] ||
			die "Debian no longer serves the source of Linux $1; it has: $(xargs <<<"$served")"
		version=$(tail -n 1 <<<"$served")
		echo "Debian no longer serves Linux $1, so Linux $version stands in for it." |
			tee "$dir/.stand-in"
	fi

	say "Downloading Debian's Linux $version source"
	unpack trixie-backports "$arch" "$dir/.deb" "linux-source-$version"
	tar -I 'xz -T0' -xf "$dir/.deb/usr/src/linux-source-$version.tar.xz" -C "$dir" \
		--strip-components=1
	rm -r "$dir/.deb"
}

# stock_source VERSION: the directory with the trees and the display drivers of a stock kernel
stock_source() {
	local parts=(Makefile 'arch/arm*/boot/dts' include/{dt-bindings,uapi/linux} scripts/dtc
		drivers/{gpu/drm,video/backlight})
	cached "$CACHE/source/$1" "${parts[*]}" fetch_stock_source "$1" "${parts[@]}" >&2
	echo "$CACHE/source/$1"
}

fetch_stock_source() {
	local dir=$CACHE/source/$1 package=linux-source-$1 suite=bookworm arch
	[ "$1" != 5.10 ] || suite=bullseye
	arch=$(dpkg --print-architecture)
	say "Downloading Debian's Linux $1 source"
	shift
	apt_refresh "$suite" "$arch"
	unpack "$suite" "$arch" "$dir/.deb" "$package"
	tar -I 'xz -T0' -xf "$dir/.deb/usr/src/$package.tar.xz" -C "$dir" --strip-components=1 \
		--exclude='drm/amd' --wildcards "${@/#/$package/}"
	rm -r "$dir/.deb"
}

# Results are named after NEWEST_LINUX, so each run has to say if another kernel gave them.
say_stand_in() {
	[ ! -e "$CACHE/linux-$NEWEST_LINUX/.stand-in" ] || cat "$CACHE/linux-$NEWEST_LINUX/.stand-in"
}

triplet_of() {
	if [ "$1" = armhf ]; then echo arm-linux-gnueabihf; else echo aarch64-linux-gnu; fi
}

# sysroot_flags DIR TRIPLET: --sysroot alone leaves the compiler's own C library first,
# and that may be newer than the one in DIR.
sysroot_flags() {
	echo "--sysroot=$1 -isystem $1/usr/include/$2 -isystem $1/usr/include -B$1/usr/lib/$2" \
		"-Wl,-rpath-link,$1/lib/$2"
}

# For the kernel's command line. None of these bears on a display, and each costs the emulator dearly.
QUICKER_BOOT='cryptomgr.notests norandmaps randomize_kstack_offset=0'
QUICKER_BOOT+=' init_on_alloc=0 mitigations=off audit=0'
QUICKER_BOOT+=' initcall_blacklist=tracer_init_tracefs,trace_eval_init,jent_mod_init,crypto_kdf108_init'
QUICKER_BOOT+=,load_system_certificate_list,bpf_tcp_ca_kfunc_init,bpf_dummy_struct_ops_init

# socs_of KERNEL: the rows of guest/socs that this kernel can run
socs_of() {
	awk -v kernel=",$1," '!/^#/ && index("," $2 ",", kernel)' "$TOP/qemu/guest/socs"
}

# choose_board MODEL|FILE KERNEL HOST: set the host's order, options for boot.sh, and model,
# which names the panel in the directory that boot.sh fills.
choose_board() {
	local shown links=1 hosts
	shown=$("$BUILD/cmo-panel" show "$1")
	model=$(sed -n '1s/.*(cmo,\(.*\)-.*)$/\1/p' <<<"$shown")
	options=("PANEL=${model:-described}")
	if [ -z "$model" ]; then
		model=./datasheet.dtsi
		LAB_DATASHEET=$("$BUILD/cmo-panel" show "$1" --format dts)
		export LAB_DATASHEET
	fi
	[[ $shown != *' VBL '*Ton* ]] || options+=(INVERTER)

	[[ $shown != *'two links, '* ]] || links=2
	hosts=$(socs_of "$2" | awk -v links=$links '$3 >= links { print $1 }' | xargs echo lab)
	[[ " $hosts " = *" $3 "* ]] || die "HOST is '$3'; for this panel on Linux $2, use one of: $hosts"
	[ "$3" = lab ] || options+=("SOC=$3")
	order=$(socs_of "$2" | awk -v soc="$3" '$1 == soc { print $4 }')
}

# pack DIR: as an initramfs, on standard output
pack() {
	(cd "$1" && find . | cpio --quiet -o -H newc -R 0:0)
}
