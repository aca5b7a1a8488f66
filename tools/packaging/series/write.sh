#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# write.sh OUTDIR [KERNEL_TREE]: write the driver as a patch series for Linux 7.3.
# The commits are made in a scratch repository that holds only the files they touch.

# shellcheck source=qemu/scripts/lib.sh
. "$(dirname "$0")/../../../qemu/scripts/lib.sh"

PREFIXES=Documentation/devicetree/bindings/vendor-prefixes.yaml
BINDING=Documentation/devicetree/bindings/display/panel/cmo,lvds-panel.yaml
ABI=Documentation/ABI/testing/sysfs-driver-panel-cmo-lvds
PANELS=drivers/gpu/drm/panel
EDITED=(MAINTAINERS "$PREFIXES" "$PANELS/Kconfig" "$PANELS/Makefile")

# Without useConfigOnly, git would make up an address from the host's name.
read_identity() {
	local ident
	ident=$(git -c user.useConfigOnly=true var GIT_AUTHOR_IDENT 2>/dev/null) || ident=
	[[ $ident =~ ^(.+)\ \<(.+@.+)\> ]] ||
		die "the series is signed off in your name: set git's user.name and user.email"
	name=${BASH_REMATCH[1]}
	email=${BASH_REMATCH[2]}
}

check_tree() {
	local file version
	for file in Makefile "${EDITED[@]}"; do
		[ -f "$kernel/$file" ] || die "$kernel is not a kernel source tree: it has no $file"
	done
	[ ! -e "$kernel/$BINDING" ] || die "$kernel has the series already"
	[[ $out/ != "$kernel"/* ]] || die "$out is inside the kernel tree"

	version=$(awk '/^(VERSION|PATCHLEVEL) =/ { print $3 }' "$kernel/Makefile" | paste -sd .)
	[ "$version" = 7.3 ] || say "The driver is written for Linux 7.3, and this tree is $version"
}

# The user's hooks, signing and diff options are meant for other repositories.
start_repository() {
	# shellcheck disable=SC2046 # a list of names
	unset $(git rev-parse --local-env-vars)
	export GIT_CONFIG_GLOBAL=/dev/null GIT_CONFIG_SYSTEM=/dev/null
	export GIT_{AUTHOR,COMMITTER}_NAME="$name" GIT_{AUTHOR,COMMITTER}_EMAIL="$email"

	mkdir -p "$scratch/linux/$PANELS/cmo" "$scratch"/linux/{"${BINDING%/*}","${ABI%/*}"}
	cd "$scratch/linux" || exit
	for file in "${EDITED[@]}"; do
		cat "$kernel/$file" >"$file"
	done
	git init -q --template=
	git add -f .
	git commit -qm Base
}

# insert FILE REGEX: put standard input before the first line that matches and
# sorts after it. These lists are only roughly in order, so there is no bisecting.
insert() {
	text="$(cat && echo .)" pattern=$2 LC_ALL=C awk '
		BEGIN { text = ENVIRON["text"]; sub(/\.$/, "", text) }
		!done && $0 ~ ENVIRON["pattern"] && $0 > text { printf "%s", text; done = 1 }
		{ print }
		END { exit !done }' "$1" >"$scratch/edited" ||
		die "found no place for the entry in $1"
	mv "$scratch/edited" "$1"
}

# commit MESSAGE_FILE, whose first line is its licence. The kernel wants a model's work tagged.
commit() {
	git add -f .
	printf '\nAssisted-by: LLM\n' | sed 1d "$TOP/tools/packaging/series/messages/$1" - |
		git commit -qs -F -
}

# maintain PATH...: the MAINTAINERS entry, in place of any earlier one
maintain() {
	cat "$kernel/MAINTAINERS" >MAINTAINERS
	printf '%s\n' "DRM DRIVER FOR CMO LVDS PANELS" $'M:\t'"$name <$email>" $'S:\tMaintained' \
		"${@/#/F:$'\t'}" '' | insert MAINTAINERS '^DRM DRIVER FOR '
}

add_prefix() {
	# A later kernel may have it.
	! grep -qF '"^cmo,.*":' "$PREFIXES" || return 0
	printf '  "^cmo,.*":\n    description: Chi Mei Optoelectronics Corp.\n' |
		insert "$PREFIXES" '^  "\^c'
	commit prefix.txt
}

add_binding() {
	local entry="$name <$email>"
	# YAML would read these as syntax, and the kernel's yamllint allows no needless quotes.
	if [[ $entry =~ ^[][{}\&*!\|%@\`#]|:\ |\ # ]]; then
		entry="'${entry//\'/\'\'}'"
	fi
	entry=$entry awk '
		last == "maintainers:" { $0 = "  - " ENVIRON["entry"] }
		{ print; last = $0 }' "$TOP/dt-bindings/${BINDING##*/}" >"$BINDING"
	maintain "$BINDING"
	commit binding.txt
}

add_driver() {
	mkdir "$PANELS/cmo/core"
	cp "$TOP"/drivers/cmo-*.[ch] "$PANELS/cmo"
	cp "$TOP"/drivers/core/cmo-*.[ch] "$PANELS/cmo/core"
	rm "$PANELS/cmo/cmo-compat.h"
	cp "$TOP/Documentation/ABI/${ABI##*/}" "$ABI"
	chmod -R a=rX,u+w "$PANELS/cmo" "$ABI"
	sed -n '1,2p; /^panel-cmo-lvds-y/,$ { s|drivers/||; p }' "$TOP/Kbuild" \
		>"$PANELS/cmo/Makefile"

	# The menu around it has that dependency.
	{ sed -n '/depends on DRM && DRM_PANEL$/d; /^config /,$p' "$TOP/Kconfig" && echo; } |
		insert "$PANELS/Kconfig" '^config DRM_PANEL_'
	# shellcheck disable=SC2016 # for make
	echo 'obj-$(CONFIG_DRM_PANEL_CMO_LVDS) += cmo/' | insert "$PANELS/Makefile" '^obj-'
	maintain "$ABI" "$BINDING" "$PANELS/cmo/"
	commit driver.txt
}

[[ $# = [12] && $1 = [!-]* ]] || die "usage: write.sh OUTDIR [KERNEL_TREE]"
command -v git >/dev/null || die "this needs git"
read_identity
out=$(realpath -m -- "$1")
[ ! -e "$out" ] || [ -d "$out" ] || die "$out is not a directory"
kernel=${2:-$(linux_source)}
kernel=$(realpath -m -- "$kernel")
check_tree

scratch=$(mktemp -d)
staging=
trap 'rm -rf "$scratch" "$staging"' EXIT
start_repository
base=$(git rev-parse HEAD)
add_prefix
add_binding
add_driver

# Written beside their places and then renamed, so that a full disk spoils no earlier series.
mkdir -p "$out"
staging=$(mktemp -d "$out/.new.XXXXXX")
git format-patch -q --zero-commit --no-signature -o "$staging" "$base"
for patch in "$staging"/*.patch; do
	mv -fT "$patch" "$out/${patch##*/}"
	echo "$out/${patch##*/}"
done
