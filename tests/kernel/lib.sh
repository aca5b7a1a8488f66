# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034
# For tests that need Linux 7.3 with the series applied. Source it in place of tests/lib.sh.

# shellcheck source=qemu/scripts/lib.sh
. "$(dirname "${BASH_SOURCE[0]}")/../../qemu/scripts/lib.sh"
# shellcheck source=tests/lib.sh
. "$TOP/tests/lib.sh"

LINUX=$(linux_source)
BINDINGS=Documentation/devicetree/bindings
BINDING=$BINDINGS/display/panel/cmo,lvds-panel.yaml
WRITE=$TOP/tools/packaging/series/write.sh
DT_OPTIONS=(ARCH=arm64 PYTHON3=/usr/bin/python3)

export GIT_CONFIG_GLOBAL=/dev/null GIT_CONFIG_SYSTEM=/dev/null
export GIT_{AUTHOR,COMMITTER}_NAME='Test Placeholder'
export GIT_{AUTHOR,COMMITTER}_EMAIL=test@example.invalid
# Bytecode is kept, as dt-validate is slow to start without it, but not in the shared tree.
export PYTHONPYCACHEPREFIX=$BUILD/bytecode PYTHONDONTWRITEBYTECODE=

# unfold TREE PATH: make TREE's own copy of a file, and of the directories above it.
unfold() {
	local part path=
	for part in ${2//\// }; do
		path+=/$part
		[ -L "$1$path" ] || continue
		rm "$1$path"
		if [ -d "$LINUX$path" ]; then
			mkdir "$1$path"
			ln -s "$LINUX$path"/* "$1$path"
		else
			cp "$LINUX$path" "$1$path"
		fi
	done
}

# patched_tree TREE PATCH...: links to the shared tree, which must stay clean,
# with copies of what the patches touch.
patched_tree() {
	local tree=$1 path
	shift
	mkdir -p "$tree"
	ln -s "$LINUX"/* "$tree"
	git -C "$tree" init -q --template=

	# Kbuild finds bindings, and spdxcheck.py licences, without following links.
	unfold "$tree" "${BINDINGS%/*}"
	rm "$tree/$BINDINGS" "$tree/LICENSES"
	cp -rs "$LINUX/$BINDINGS" "$tree/$BINDINGS"
	rm -f "$tree/$BINDINGS/.gitignore"
	cp -r "$LINUX/LICENSES" "$tree"
	git -C "$tree" add LICENSES

	while read -r path; do
		unfold "$tree" "$path"
		[ ! -e "$tree/$path" ] || git -C "$tree" add "$path"
	done < <(sed -n 's|^+++ b/||p' "$@")
	git -C "$tree" commit -qm Base
	git -C "$tree" am -q --whitespace=error "$@"
}

process_schema() {
	"$WRITE" "$DT/patches" "$LINUX" >/dev/null
	patched_tree "$DT/linux" "$DT"/patches/*-dt-bindings-*.patch
	quietly "$DT/log" make -s -C "$DT/linux" O="$DT/out" "${DT_OPTIONS[@]}" \
		DT_SCHEMA_FILES=vendor-prefixes.yaml dt_binding_check
	# It exits 0 on findings, and on a binding that it could not read and so left out.
	[ ! -s "$DT/log" ] || die "processing the bindings: $(cat "$DT/log")"
}

# Set SCHEMA to the kernel's bindings and ours, and DTC to the kernel's compiler.
# They are slow to make, so they are kept until ours changes.
need_schema() {
	local tools
	tools=$("$TOP/qemu/scripts/dtschema.sh")
	PATH=$tools:$PATH
	DT=$BUILD/kernel
	SCHEMA=$DT/out/$BINDINGS/processed-schema.json
	DTC=$DT/out/scripts/dtc/dtc
	cached "$DT" "$LINUX $DT $(cat "$TOP"/dt-bindings/*.yaml "$WRITE")" process_schema
}

# Unlike the setup before it, a test that fails must not end the script.
run_kernel_tests() {
	set +e
	run_tests
}
