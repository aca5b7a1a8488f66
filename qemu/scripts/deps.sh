#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# deps.sh GROUP...: install the Debian packages that these make targets lack.

. "$(dirname "$0")/lib.sh"
# shellcheck source=qemu/scripts/python.sh
. "$TOP/qemu/scripts/python.sh"

declare -A groups=(
	[arm64]="gcc-aarch64-linux-gnu pkg-config debian-archive-keyring"
	[armhf]="gcc-arm-linux-gnueabihf pkg-config debian-archive-keyring"
	[demo]="gcc libc6-dev libdrm-dev libjson-c-dev libfdt-dev libelf-dev qemu-system-arm
		device-tree-compiler cpio kmod xz-utils netpbm"
	[imx6]="gcc libc6-dev libelf-dev qemu-system-arm qemu-user device-tree-compiler cpio kmod
		xz-utils u-boot-tools"
	[check]="gcc libc6-dev pkg-config libdrm-dev libjson-c-dev libfdt-dev libcmocka-dev jq
		device-tree-compiler libxml2-utils man-db sigrok-cli perl python3-junitparser"
	[kernel]="gcc libc6-dev bc bison flex libssl-dev perl python3 python3-ruamel.yaml git
		xz-utils device-tree-compiler debian-archive-keyring"
	[lint]="clang-tidy sparse shellcheck yamllint libcmocka-dev python3-ply python3-git"
	[debs]="build-essential debhelper dh-dkms lintian fakeroot pkg-config libdrm-dev
		libjson-c-dev libfdt-dev"
	[fuzz]="clang libclang-rt-dev"
	[bench]="jq sigrok-cli time yamllint"
	[coverage]=gcovr
	[roots]="debootstrap git"
)
groups[test]="qemu-user git ${groups[check]}"

links_with() {
	echo 'int main(void) { return 0; }' | ${CC:-cc} -x c -o /dev/null - "$@"
}

# What 'make check' needs is tried and not looked up, as any distribution may have it.
declare -A trials=(
	[gcc]='links_with -fsanitize=address,undefined'
	[libc6-dev]='links_with -include stdio.h'
	[pkg-config]='command -v pkg-config'
	[libdrm-dev]='pkg-config --exists libdrm'
	[libjson-c-dev]='pkg-config --exists json-c'
	[libcmocka-dev]='pkg-config --exists cmocka'
	[libfdt-dev]='links_with -include libfdt.h -lfdt'
	[jq]='command -v jq'
	[device-tree-compiler]='command -v dtc'
	[libxml2-utils]='command -v xmllint'
	[man-db]='command -v man'
	[sigrok-cli]='command -v sigrok-cli'
	[perl]='command -v prove'
	[python3-junitparser]='python_with junitparser'
	[gcovr]='command -v gcovr'
)

is_installed() {
	if [ -n "${trials[$1]:-}" ]; then
		${trials[$1]}
	else
		dpkg-query -W -f '${db:Status-Status}\n' "$1" | grep -x installed
	fi &>/dev/null
}

missing=()
for package in $(for group; do echo "${groups[$group]:-}"; done | xargs -n 1 | sort -u); do
	is_installed "$package" || missing+=("$package")
done

# The lab's downloads learn their mirror from apt's lists, which a new machine has yet to fetch.
lacks_lists=
[[ " $* " != *' arm'* && " $* " != *' kernel '* ]] || [ -n "$(mirror Debian)" ] || lacks_lists=yes
[ -n "${missing[*]}$lacks_lists" ] || exit 0

give_up() {
	[ -z "${missing[*]}" ] || die "$1; install these, by Debian's names: ${missing[*]}"
	die "$1; $NO_MIRROR"
}

command -v apt-get >/dev/null || give_up "there is no apt-get"
as_root=()
if [ "$(id -u)" != 0 ]; then
	command -v sudo >/dev/null || give_up "there is no sudo"
	as_root=(sudo)
fi

say "Installing with apt-get${as_root:+, through sudo}: ${missing[*]:-its lists}"
# Another vendor's broken source is no reason to stop; the install says if Debian's is.
"${as_root[@]}" apt-get -qq update || true
(quietly "$CACHE/install.log" "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
	apt-get install -y --no-install-recommends "${missing[@]}") || give_up "apt-get failed"
