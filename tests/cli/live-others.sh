#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# A running board whose panel has another driver, on the card of tests/helpers/fake-card.c

# shellcheck source=tests/machine.sh
. "$(dirname "$0")/../machine.sh"
# shellcheck source=tests/generic.sh
. "$TOP/tests/generic.sh"

CMO_PANEL=${CMO_PANEL%/*}/cmo-panel-on-fake-card
MODULES=root/lib/modules/6.12.1-test
REGULATOR=root/sys/class/regulator/regulator.1
HIDDEN='modes=unknown signal=unknown power=unknown backlight=unknown'

# other DRIVER [AMENDMENT]...: the machine, lit by that driver
other() {
	machine "${@:2}"
	rm -r "$CONNECTOR/panel" "$BACKLIGHT/device" "${DEVICES:?}/panel" "$DRIVERS/panel-cmo-lvds"
	device panel "$1"
	device backlight other
	ln -s "$PWD/$DEVICES/backlight" "$BACKLIGHT/device"
	put $REGULATOR state=enabled
	ln -s "$PWD/root/sys/firmware/devicetree/base/regulator-vcc" $REGULATOR/of_node
	echo '74250 1500 825' | tee modes >crtc
	printf '%s\n' '#!/bin/sh' 'echo "$*" | grep . >crtc || true' >modeset
	chmod +x modeset
	invent_linux
}

# connector NAME SIZE [DEVICE]: another one, on a card of the controller or of that device
connector() {
	put "root/sys/class/drm/$1" enabled=enabled dpms=On status=connected modes="$2"
	mkdir "root/sys/class/drm/$1/device"
	ln -s "$PWD/$DEVICES/${3:-lcdif}" "root/sys/class/drm/$1/device/device"
}

# steps STATUS FINDINGS [REGEX] [ARGUMENT]...: those that are not ok. The card has no vblank.
steps() {
	cmo "$1" doctor --json "${@:4}"
	json '[.results[0].checks[] | select(.verdict != "pass") | "\(.name)=\(.verdict)"] | join(" ")' "$2"
	has out "${3:-.}"
}

# live STATUS FINDINGS [ARGUMENT]...
live() {
	cmo "$1" check --no-measure --json "${@:3}"
	json '[.results[].checks[] | select(.verdict != "pass" and .counted) | "\(.name)=\(.verdict)"] | join(" ")' "$2"
}

test_a_timing_in_the_hosts_node_needs_no_panel_driver() {
	other panel-lvds "$LVDS" "$(host_is fsl,imx53-ldb)" '&panel { status = "disabled"; };
		&host { fsl,data-mapping = "spwg"; fsl,data-width = <24>; display-timings { tv {
			clock-frequency = <74250000>; hactive = <1366>; hfront-porch = <34>; hsync-len = <32>;
			hback-porch = <68>; vactive = <768>; vfront-porch = <43>; vsync-len = <4>;
			vback-porch = <10>; }; }; };'
	cmo 0 doctor --json
	json '[.results[0].checks[:3][] | .name + "=" + .verdict] | join(" ")' 'node=pass host=pass modes=pass'
	has out "/soc/bridge has the panel's timing"
}

test_check_needs_no_panel_and_never_passes_without_a_datasheet() {
	other panel-lvds "$LVDS"
	live 0 datasheet=unknown
	json '.results[] | .panel, .source.label, .mode.clock_khz' 'acme,tv32 card0-LVDS-1 74250'
	live 1 datasheet=unknown --strict
	other panel-lvds "$LVDS" '&host { data-mapping = "jeida-24"; };'
	live 1 'datasheet=unknown mapping=fail'
}

test_a_mode_that_is_not_the_drivers_warns_and_another_size_fails() {
	other panel-lvds "$LVDS"
	echo '70000 1750 800' >crtc
	live 0 'clock=warn th=warn tv=warn datasheet=unknown'
	other panel-lvds "$LVDS" '&panel { panel-timing { hactive = <1280>; hback-porch = <154>; }; };'
	live 1 'active=fail datasheet=unknown'
	cmo 1 pattern --seconds 0.1
	has err "breaks the panel's limits"
}

test_the_row_is_unknown_without_linux_and_judged_with_it() {
	other panel-simple "$SIMPLE"
	live 0 'active=unknown datasheet=unknown data-mapping=unknown panel-timing=unknown'
	live 0 datasheet=unknown --linux linux
	echo '79000 1520 825' >crtc
	live 0 datasheet=unknown --linux linux
	echo '90000 1520 825' >crtc
	live 1 'clock=fail datasheet=unknown' --linux linux
	steps 1 signal=fail 'fails on clock' --linux linux
}

test_with_a_datasheet_the_board_is_judged_by_it() {
	other panel-lvds "$LVDS"
	cmo 1 check --no-measure --json --panel v260b3
	json '.results[].checks[] | select(.verdict == "fail").name' 'power-supply t5 t6'
	cmo 1 check --no-measure --json --panel v320b1
	json '.results[].checks[] | select(.name | test("^t[0-9]")) | .name + "=" + .verdict' \
		't3=pass t2=warn t4=warn t5=fail t6=fail'
	cmo 0 check --no-measure
	has out 'waits .* 0 ms from the signals to the light'
	other panel-lvds "$LVDS" "$(host_is acme,lvds)" '&vcc { off-on-delay-us = <600000>; };'
	cmo 0 check --no-measure --json --panel v320b1
	json '.results[].checks[] | select(.name | test("^t[0-9]")) | .name + "=" + .verdict' \
		't2=unknown t3=unknown t4=pass t5=unknown t6=unknown'
}

test_pattern_watch_and_qualify_need_no_panel() {
	other panel-lvds "$LVDS"
	cmo 0 pattern --seconds 0.1
	has out '^showing bring-up on card0-LVDS-1'
	cmo 2 check --no-measure -- true
	has out '^acme,tv32, card0-LVDS-1'
	cmo 0 qualify --waive measured-clock --waive measured-rate
	has out '^  pass +complete: 1 of 1 power cycles'
	has out '^  warn +60.000 Hz: 0 of 1 cycles pass'
	# With no T4 to go by, the panel still gets a second of rest.
	awk 'NR == 2 && $1 - last >= 1000 { rested = 1 } { last = $1 } END { exit !rested }' modesets
}

test_doctor_finds_nothing_broken_on_a_good_board() {
	other panel-lvds "$LVDS"
	steps 0 signal=unknown 'is a acme,tv32.*panel-lvds is loaded.*the panel is on card0-LVDS-1'
	other panel-simple "$SIMPLE"
	steps 0 signal=unknown 'panel-simple is loaded'
}

test_doctor_says_why_it_is_dark() {
	other panel-lvds "$LVDS"
	put "$BACKLIGHT" brightness=0
	steps 1 'signal=unknown backlight=fail' 'brightness 0'
	put "$BACKLIGHT" brightness=9 bl_power=4
	put $REGULATOR state=disabled
	steps 1 'signal=unknown power=fail backlight=fail' 'unpowered panel.*write 0 to'
	put "$CONNECTOR" dpms=Off
	steps 1 'signal=fail power=unknown backlight=unknown' 'no mode is active'
	: >"$CONNECTOR/modes"
	steps 1 'modes=fail signal=fail power=unknown backlight=unknown' 'pruned every mode'
	rm "$DEVICES/bridge/driver"
	steps 1 "host=fail $HIDDEN" '/soc/bridge has no driver bound'
}

test_doctor_says_why_the_driver_has_not_taken_it() {
	other panel-lvds "$LVDS"
	rm -r "$DEVICES/panel/driver" "$CONNECTOR"
	printf '3,7,9,-;panel-lvds panel: %s\n' '/panel: problems parsing panel-timing (-22)' \
		'probe with driver panel-lvds failed with error -22' >root/dev/kmsg
	steps 1 "probe=fail host=unknown $HIDDEN" 'refused: /panel: problems parsing panel-timing'
	rm "$DEVICES/backlight/driver"
	steps 1 "probe=fail host=unknown $HIDDEN" 'deferred on backlight: /backlight has no driver bound"'
	put root/sys/kernel/debug devices_deferred=$'backlight\tunable to request PWM'
	steps 1 "probe=fail host=unknown $HIDDEN" 'deferred too: unable to request PWM'

	rmdir "$DRIVERS/panel-lvds"
	steps 1 "module=fail probe=unknown host=unknown $HIDDEN" 'panel-lvds is not loaded'
	put $MODULES modules.dep=kernel/panel-simple.ko.xz: modules.builtin=kernel/drm.ko
	steps 1 "module=fail probe=unknown host=unknown $HIDDEN" 'is not built.*CONFIG_DRM_PANEL_LVDS'
	put $MODULES modules.dep=panel-lvds.ko.xz:
	steps 1 "module=fail probe=unknown host=unknown $HIDDEN" "not loaded.*modprobe panel-lvds"
}

test_doctor_tells_a_model_that_the_kernel_lacks_from_one_whose_module_is_not_loaded() {
	other panel-simple "$SIMPLE"
	rm -r "$DEVICES/panel/driver" "$CONNECTOR"
	steps 1 "probe=fail host=unknown $HIDDEN" 'has refused the panel, or does not know acme,row32'
	put $MODULES modules.dep=kernel/panel-simple.ko: modules.alias='alias of:N*T*Cacme,row320 panel_simple'
	steps 1 "probe=fail host=unknown $HIDDEN" "this kernel's panel-simple does not know acme,row32"
	put $MODULES modules.alias='alias of:N*T*Cacme,row32 panel_acme'
	steps 1 "module=fail probe=unknown host=unknown $HIDDEN" 'modprobe panel_acme'
}

test_a_backlight_that_the_node_does_not_name_is_never_ok() {
	other panel-lvds "$LVDS" '&panel { /delete-property/ backlight; };'
	steps 0 'signal=unknown backlight=unknown' 'names no backlight'
	put "$BACKLIGHT" brightness=0
	steps 0 'signal=unknown backlight=warn' 'brightness 0'
}

test_a_boot_framebuffer_is_not_taken_for_the_panels_connector() {
	other panel-lvds "$LVDS" '/ { framebuffer { compatible = "simple-framebuffer"; }; };'
	device framebuffer simple-framebuffer
	rm -r "$CONNECTOR"
	connector card0-Unknown-1 1366x768 framebuffer
	steps 1 "host=fail $HIDDEN" 'no DRM card has asked'
	cmo 2 check
	has err 'no connector is known to have an LVDS panel'
	rm -r root/sys/class/drm/card0-Unknown-1
	connector card0-DPI-1 1366x768
	steps 1 'signal=fail power=unknown backlight=unknown' 'the panel is on card0-DPI-1'
}

test_a_dpi_connector_may_be_the_panels_unless_its_card_leads_elsewhere() {
	other panel-lvds "$LVDS" '/ { gpu { compatible = "brcm,bcm2711-vc5"; };
		lcd { compatible = "acme,lcd"; port { far: endpoint { remote-endpoint = <&far>; }; }; }; };'
	device gpu vc4-drm
	device lcd other
	rm -r "$CONNECTOR"
	connector card0-DPI-1 1366x768 lcd
	steps 1 "host=fail $HIDDEN" 'no DRM card has asked'
	connector card1-DPI-1 1366x768 gpu
	steps 0 'signal=unknown' 'the panel is on card1-DPI-1'
}

test_two_connectors_are_told_apart_by_size_or_not_at_all() {
	other panel-lvds "$LVDS"
	connector card0-LVDS-2 800x480
	steps 0 signal=unknown 'the panel is on card0-LVDS-1'
	live 0 datasheet=unknown
	put root/sys/class/drm/card0-LVDS-2 modes=1366x768
	steps 2 "host=unknown $HIDDEN" 'does not say which belong together'
	live 0 'active=unknown board=unknown' --connector LVDS-1
}

test_an_lvds_connector_without_a_device_tree_is_judged_as_far_as_it_can_be() {
	other panel-lvds "$LVDS"
	rm -r root/sys/firmware
	live 0 'active=unknown board=unknown'
}

test_doctor_names_the_compatible_by_which_another_driver_took_a_described_panel() {
	local datasheet
	datasheet=$("$CMO_PANEL" show v320b1 --format dts)
	other panel-simple "$SIMPLE" "&panel { compatible = \"acme,row32\", \"panel-lvds-tv\"; $datasheet };"
	mkdir "$DRIVERS/panel-cmo-lvds"
	cmo 1 doctor
	has out '^  fail +probe: panel-simple took the panel first'
	has out "^ +cure: remove \"acme,row32\" from the node's compatible"
	cmo 1 check --no-measure --json
	has out 'another driver has taken the panel'
	json '.results[].checks[] | select(.name == "probe").verdict' fail

	other panel-lvds "$LVDS" "&panel { compatible = \"acme,tv32\", \"panel-lvds-tv\", \"panel-lvds\";
		$datasheet };"
	mkdir "$DRIVERS/panel-cmo-lvds"
	cmo 1 doctor
	has out "^ +cure: remove \"panel-lvds\" from the node's compatible"
}

test_describe_takes_the_mode_that_is_on() {
	other panel-simple "$SIMPLE" '&panel { data-mapping = "jeida-24"; };'
	cmo 0 describe
	has out 'hfront-porch = <14>;'
	has out 'are lost'
	cp out change.dts
	board "$SIMPLE" "$(<change.dts)"
	cmo 0 check board.dtb
	has out '74.250 MHz'

	other panel-simple "$SIMPLE"
	cmo 2 describe
	has err 'add its data-mapping.*--linux'
	lacks out '^	data-mapping'
	cmo 0 describe --linux linux
	has out 'data-mapping = "vesa-24";'
	put "$CONNECTOR" dpms=Off
	cmo 2 describe
	has err 'no mode is known to be on'
	same "$(cat out)" ''

	other panel-acme "$SIMPLE" '&panel { data-mapping = "jeida-24"; };'
	cmo 2 describe
	has err 'a driver of its own'
	machine
	cmo 2 describe
	has err 'is for this driver already'
}

run_tests
