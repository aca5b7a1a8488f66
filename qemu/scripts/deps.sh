#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# deps.sh GROUP...: install the Debian packages that these make targets lack.

. "$(dirname "$0")/lib.sh"

declare -A groups=(
	[arm64]="gcc-aarch64-linux-gnu libc6-dev-arm64-cross pkg-config"
	[armhf]="gcc-arm-linux-gnueabihf libc6-dev-armhf-cross pkg-config"
	[demo]="gcc libc6-dev libdrm-dev libjson-c-dev libfdt-dev libelf1 qemu-system-arm
		device-tree-compiler cpio kmod xz-utils netpbm"
	[test]="qemu-user git"
	[kernel]="gcc libc6-dev bc bison flex libssl-dev perl python3 python3-ruamel.yaml git
		xz-utils device-tree-compiler"
	[lint]="clang-tidy sparse shellcheck yamllint libcmocka-dev python3-ply python3-git"
	[debs]="build-essential debhelper dh-dkms lintian fakeroot pkg-config libdrm-dev
		libjson-c-dev libfdt-dev"
	[fuzz]="clang libclang-rt-14-dev"
	[bench]="sigrok-cli time"
)
groups[check]="gcc libc6-dev pkg-config libdrm-dev libjson-c-dev libfdt-dev libcmocka-dev jq
	device-tree-compiler libxml2-utils man-db sigrok-cli perl python3-junitparser"
groups[test]+=" ${groups[check]}"

command -v dpkg-query >/dev/null || die "this needs Debian 12; 'make tools' works anywhere"

missing=()
for group; do
	for package in ${groups[$group]:-}; do
		dpkg-query -W -f '${db:Status-Status}\n' "$package" 2>/dev/null | grep -qx installed ||
			missing+=("$package")
	done
done
[ ${#missing[@]} != 0 ] || [ -z "$(mirror Debian)" ] || exit 0

as_root=()
if [ "$(id -u)" != 0 ]; then
	command -v sudo >/dev/null || die "there is no sudo; as root, run: apt-get install ${missing[*]}"
	as_root=(sudo)
fi

say "Installing with apt-get${as_root:+, through sudo}: ${missing[*]}"
# Another vendor's broken source is no reason to stop; the install says if Debian's is.
"${as_root[@]}" apt-get -qq update || true
quietly "$CACHE/install.log" "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
	apt-get install -y --no-install-recommends "${missing[@]}"
