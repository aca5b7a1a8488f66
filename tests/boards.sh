# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034
# For tests that amend a correct board. Source it in place of lib.sh.

# shellcheck source=tests/lib.sh
. "$(dirname "${BASH_SOURCE[0]}")/lib.sh"

NO_INVERTER='&panel { /delete-property/ inverter-supply; /delete-property/ blon-gpios;
	/delete-property/ sel-gpios; /delete-property/ pwms; };'
V315B1='&vcc { regulator-min-microvolt = <12000000>; regulator-max-microvolt = <12000000>; };
	&panel { compatible = "cmo,v315b1-l07"; /delete-property/ rpf-gpios;
		/delete-property/ sel-gpios; err-gpios = <&gpio 4 0>; };'
V260B3="$V315B1 $NO_INVERTER"' &panel { compatible = "cmo,v260b3-p02"; backlight = <&light>;
		/delete-property/ err-gpios; /delete-property/ odsel-gpios; };
	/ { light: light { compatible = "gpio-backlight"; gpios = <&gpio 20 0>; }; };'
V420H1='&vcc { regulator-min-microvolt = <18000000>; regulator-max-microvolt = <18000000>; };
	&panel_port { dual-lvds-odd-pixels; };
	&panel { compatible = "cmo,v420h1-l03"; /delete-property/ sellvds-gpios;
		ports { panel_port2: port@1 { reg = <1>; dual-lvds-even-pixels;
			panel_in2: endpoint { remote-endpoint = <&host_out2>; }; }; }; };
	&host_out2 { remote-endpoint = <&panel_in2>; };'
UNGATED='&host { compatible = "ti,sn75lvds83", "lvds-encoder"; };'
GATED="$UNGATED &host { powerdown-gpios = <&gpio 9 1>; };"

# outputs_are ID ID: number the host's two output ports.
outputs_are() {
	echo "&host { ports { port@1 { reg = <$1>; }; port@2 { reg = <$2>; }; }; };"
}

# host_is COMPATIBLE: with the ports that its driver reads, and a DSI host if it needs one
host_is() {
	echo "&host { compatible = \"$1\"; };"
	case $1 in
	ti,sn65dsi8? | lontium,lt9211)
		outputs_are 2 3
		echo '/ { dsi: dsi { compatible = "fsl,imx8mp-mipi-dsim"; ports {
			port@0 { reg = <0>; dsi_in: endpoint { remote-endpoint = <&controller_out>; }; };
			port@1 { reg = <1>; dsi_out: endpoint { remote-endpoint = <&host_in>; }; }; }; }; };
			&controller_out { remote-endpoint = <&dsi_in>; };
			&host_in { remote-endpoint = <&dsi_out>; data-lanes = <1 2 3 4>; };'
		;;
	toshiba,tc3587[67]5) echo '&host_in { data-lanes = <1 2 3 4>; };' ;;
	fsl,imx6q-ldb) outputs_are 4 5 ;;
	fsl,imx53-ldb) outputs_are 2 3 ;;
	ti,am65x-dss | nxp,ptn3460 | parade,*)
		outputs_are 0 2
		echo '&host { ports { port@0 { reg = <1>; }; }; };'
		;;
	esac
}

# board [AMENDMENT]...: leave board.dts and board.dtb.
board() {
	printf '%s\n' "$(cat "$TOP/tests/fixtures/boards/good.dts")" "$@" >board.dts
	dtc -q -f -o board.dtb board.dts
}

# findings 'NAME=VERDICT ...': all the checks in ./out that do not pass
findings() {
	json '[.results[].checks[] | select(.verdict != "pass") | "\(.name)=\(.verdict)"] | join(" ")' "$1"
}

# finds FINDINGS REGEX AMENDMENT...: in the blob and in the source, with a cure for each
finds() {
	local file status=0
	[[ $1 != *=fail* ]] || status=1
	board "${@:3}"
	for file in board.dtb board.dts; do
		# shellcheck disable=SC2086 # several words
		cmo $status check --json $file ${FOR_KERNEL:+--kernel "$FOR_KERNEL"} ${CHECK_OPTIONS:-}
		json '[.results[-1].checks[] | select(.verdict != "pass") |
			"\(.name)=\(.verdict)\(if .cure then "" else " without a cure" end)"] | join(" ")' "$1"
		has out "$2"
	done
}

passes() {
	finds '' . "$@"
}

timing() {
	echo "&panel { panel-timing { clock-frequency = <$1>; hactive = <1366>; hfront-porch = <$2>;
		hsync-len = <32>; hback-porch = <$3>; vactive = <768>; vfront-porch = <$4>;
		vsync-len = <4>; vback-porch = <10>; }; };"
}
