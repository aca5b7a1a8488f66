#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# The order of loading, as the real modprobe reads it beside the modules of Debian's kernel

. "$(dirname "$0")/lib.sh"

LINUX=$(lab_script linux_source)
DEBIAN=$("$TOP/qemu/scripts/kernel.sh" 6.12)
RELEASE=$(ls "$DEBIAN/lib/modules")
MODULES=root/lib/modules/$RELEASE

# The compatibles of the tool's hosts and of the stages before them, as one regular expression.
# A pattern that names only a vendor would take in its GPU too.
host_compatibles() {
	{
		"$CMO_PANEL" hosts --json | jq -r '.hosts[].compatible[]'
		grep -oE '"[^"]*"' "$TOP/tools/cmo-panel/model/hosts.c" | tr '" ' '\n' |
			grep -E '^([a-z]+,.|\*)'
	} | grep -v ',\*$' | sed 's/\*/[^"]*/g' | sort -u | paste -sd '|'
}

# modules_with REGEX: the display modules whose source has it
modules_with() {
	local file
	grep -rlE --include='*.c' "$1" "$LINUX/drivers/gpu" | while read -r file; do
		module_of "$file"
	done | tr - _ | sed 's/^msm_display$/msm/' | sort -u
}

module_of() {
	local dir=${1%/*} object module=
	while [ -z "$module" ]; do
		[ "$dir" != "$LINUX" ] || fail "no Makefile names $1"
		object=${1#"$dir"/}
		[ ! -e "$dir/Makefile" ] ||
			module=$(awk -v object="${object%.c}.o" -f "$TOP/tests/ship/module-of.awk" "$dir/Makefile")
		dir=${dir%/*}
	done
	echo "$module"
}

# That part of tilcdc is never a module.
host_modules() {
	modules_with "\.compatible\s*=\s*\"($(host_compatibles))\"" | grep -vx tilcdc_panel_legacy
}

# make_root MODULE...: Debian's own, with all that they need. An empty one stands in for each
# that Debian does not build, which is enough for --show-depends.
make_root() {
	local module
	mkdir -p "$MODULES"
	cp "$DEBIAN/lib/modules/$RELEASE"/modules.{order,builtin,builtin.modinfo} "$MODULES"
	echo 'const char info[] __attribute__((section(".modinfo"))) = "license=GPL";' |
		cc -x c -c -o empty.ko -
	for module; do
		modprobe -C /dev/null -d "$DEBIAN" -S "$RELEASE" -qD "$module" >>needed ||
			cp empty.ko "$MODULES/$module.ko"
	done
	awk '$1 == "insmod" { print $2 }' needed | sort -u | xargs -r ln -sft "$MODULES"
	depmod -b root "$RELEASE"
	make -s -C "$TOP" modprobe_install INSTALL_MOD_PATH="$PWD/root"
}

# loads MODULE [CONFIGURATION]: the modules that modprobe would load, in their order
loads() {
	modprobe -C "${2:-root/lib/modprobe.d}" -d root -S "$RELEASE" --show-depends "$1" |
		sed -n 's|^insmod .*/\(.*\)\.ko.*|\1|p' | tr - _ | awk '!seen[$0]++'
}

# in_order MODULE...: loading the last one loads them all in this order.
in_order() {
	same "$(loads "${*: -1}" | grep -xFf <(printf '%s\n' "$@") | xargs)" "$*"
}

test_the_driver_comes_before_every_host_and_hides_no_softdep() {
	local hosts
	host_modules >found
	for host in tidss vc4 lvds_codec ti_sn65dsi83 samsung_dsim rcar_du_drm; do
		has found "^$host$"
	done
	mapfile -t hosts <found
	make_root panel-cmo-lvds "${hosts[@]}"
	has "$MODULES/modules.softdep" '^softdep vc4 pre: snd-soc-hdmi-codec$'
	for host in "${hosts[@]}"; do
		in_order panel_cmo_lvds "$host"
		same "$host loses: $(comm -23 <(loads "$host" /dev/null | sort) <(loads "$host" | sort))" \
			"$host loses: "
	done
}

test_a_transmitter_comes_between_the_driver_and_the_controller() {
	make_root panel-cmo-lvds lvds-codec sun4i-tcon vc4
	in_order panel_cmo_lvds lvds_codec sun4i_tcon
	in_order panel_cmo_lvds lvds_codec snd_soc_hdmi_codec vc4
}

# Another one would need a line like that for vc4.
test_only_vc4_has_a_softdep_of_its_own_in_the_newest_kernel() {
	same "$(comm -12 <(host_modules) <(modules_with '^MODULE_SOFTDEP'))" vc4
	has "$LINUX/drivers/gpu/drm/vc4/vc4_drv.c" '^MODULE_SOFTDEP\("pre: snd-soc-hdmi-codec"\)'
}

test_a_softdep_that_a_new_kernel_or_the_user_gives_a_host_wins() {
	make_root panel-cmo-lvds tidss mxsfb theirs
	echo 'softdep tidss pre: theirs' >>"$MODULES/modules.softdep"
	echo 'softdep mxsfb pre: theirs' >root/lib/modprobe.d/vendor.conf
	in_order theirs tidss
	in_order theirs mxsfb
}

# DKMS skips a kernel that lacks an option.
test_a_host_loads_on_a_kernel_without_the_driver() {
	make_root tidss
	same "$(loads tidss 2>&1)" "$(loads tidss /dev/null)"
	in_order tidss
}

run_tests
