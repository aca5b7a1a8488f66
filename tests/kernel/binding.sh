#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# The binding, under the kernel's dt_binding_check and against right and wrong nodes

# shellcheck source=tests/kernel/lib.sh
. "$(dirname "$0")/lib.sh"

PORT='port { endpoint { }; };'
ODD='dual-lvds-odd-pixels;'
EVEN='dual-lvds-even-pixels;'

# check_binding [SED_SCRIPT]: dt_binding_check on the binding, so edited. It exits 0
# on findings, so only ./out and ./err tell.
check_binding() {
	patched_tree "$PWD/linux" "$DT"/patches/*-dt-bindings-*.patch
	sed -i "${1:-}" "linux/$BINDING"
	# Processing every binding again, or building dtc, would take a minute.
	printf '#!/bin/sh\ncat "%s"\n' "$SCHEMA" >mk-schema
	chmod +x mk-schema
	mkdir objects
	cp -r "$DT/out/scripts" objects
	expect 0 make -C objects -f "$PWD/linux/Makefile" --no-print-directory -o scripts_dtc \
		"${DT_OPTIONS[@]}" DT_MK_SCHEMA="$PWD/mk-schema" DTC="$DTC" \
		DT_SCHEMA_FILES="${BINDING##*/}" DT_CHECKER_FLAGS=-m dt_binding_check
}

test_dt_binding_check_finds_nothing() {
	check_binding
	[ ! -s err ] || fail "it has findings"
	for step in CHKDT LINT STYLE 'DTC \[C\] .*cmo,lvds-panel.example.dtb'; do
		has out "^  $step"
	done
	same "$(grep -vE '^(make|  [A-Z]+ )' out || true)" ''
}

test_dt_binding_check_reports_a_broken_copy() {
	check_binding 's/^title:/titel:/; s/^  label: true/  label:   true/
		s/data-mapping = "vesa-24"/data-mapping = "jeida-24"/'
	cat out err >all
	has all "'title' is a required property"
	has all 'too many spaces after colon'
	has all "example.dtb: .*'vesa-24' was expected"
}

# ports FIRST SECOND: two ports, with these markers
ports() {
	echo "ports { #address-cells = <1>; #size-cells = <0>;
		port@0 { reg = <0>; $1 endpoint { }; }; port@1 { reg = <1>; $2 endpoint { }; }; };"
}

# node NAME MODEL PROPERTY... [PORTS]: add a panel to ./nodes. A bare name is given a value.
node() {
	local name=$1 model=$2 item mapping='data-mapping = "vesa-24";' body='' links=$PORT
	local supply='power-supply = <&supply>;'
	[ "$model" != v420h1-l03 ] || links=$(ports "$ODD" "$EVEN")
	for item in "${@:3}"; do
		case $item in
		port*) links=$item ;;
		no-port) links= ;;
		no-mapping) mapping= ;;
		no-supply) supply= ;;
		jeida-* | vesa-*) mapping="data-mapping = \"$item\";" ;;
		backlight) body+='backlight = <&supply>;' ;;
		vbl) body+='inverter-supply = <&supply>;' ;;
		pwms) body+='pwms = <&pwm 0 6250000>;' ;;
		*) body+="$item-gpios = <&gpio 0 0>;" ;;
		esac
	done
	echo "$name { compatible = \"cmo,$model\"; $supply $mapping $body $links };" >>nodes
}

# Leave in ./found what the binding has against ./nodes. It does not name a property
# that is forbidden, so each node has one fault.
validate() {
	cat >tree.dts <<-EOF
		/dts-v1/;
		/ {
			supply: supply { };
			gpio: gpio { gpio-controller; #gpio-cells = <2>; };
			pwm: pwm { #pwm-cells = <2>; };
			$(cat nodes)
		};
	EOF
	"$DTC" -q -o tree.dtb tree.dts
	dt-validate -s "$SCHEMA" -l "${BINDING##*/}" tree.dtb >found 2>&1
}

test_each_panel_is_accepted_with_all_of_its_pins() {
	node a v260b3-p02 jeida-24 sellvds enable reset backlight
	node b v296w1-l01 backlight
	node c v315b1-l07 jeida-24 sellvds odsel vbl blon pwms err
	node d v320b1-l04 jeida-24 sellvds odsel rpf vbl blon pwms sel
	node e v420h1-l03 odsel rpf vbl blon pwms sel
	node f v420h1-l03 "$(ports "$EVEN" "$ODD")" backlight
	node g v320b1-l04 blon
	validate
	same "$(cat found)" ''
}

test_a_pin_that_the_panel_lacks_is_refused() {
	local pair pairs=(v260b3-p02:{odsel,rpf,blon} v296w1-l01:{sellvds,odsel,rpf,blon}
		v315b1-l07:{rpf,sel} v320b1-l04:err v420h1-l03:{sellvds,err})
	for pair in "${pairs[@]}"; do
		case $pair in
		*:sel | *:err) node "${pair/:/-}" "${pair%:*}" "${pair#*:}" blon ;;
		*) node "${pair/:/-}" "${pair%:*}" "${pair#*:}" ;;
		esac
	done
	validate
	for pair in "${pairs[@]}"; do
		has found " ${pair/:/-} .*False schema does not allow"
	done
}

test_a_wrong_mapping_or_no_supply_is_refused() {
	node jeida v420h1-l03 jeida-24
	node narrow v320b1-l04 jeida-18
	node unmapped v320b1-l04 no-mapping
	node unpowered v320b1-l04 no-supply
	validate
	has found " jeida .*'vesa-24' was expected"
	has found " narrow .*'jeida-18' is not one of"
	has found " unmapped .*'data-mapping' is a required"
	has found " unpowered .*'power-supply' is a required"
}

test_wrong_links_are_refused() {
	node single v420h1-l03 "$PORT"
	node half v420h1-l03 "ports { #address-cells = <1>; #size-cells = <0>;
		port@0 { reg = <0>; $ODD endpoint { }; }; };"
	node unmarked v420h1-l03 "$(ports '' '')"
	node twins v420h1-l03 "$(ports "$ODD" "$ODD")"
	node dual v320b1-l04 "$(ports "$ODD" "$EVEN")"
	node unlinked v320b1-l04 no-port
	validate
	has found " single .*'ports' is a required"
	has found " half .*'port@1' is a required"
	has found ' unmarked .*ports: .oneOf. conditional failed'
	has found ' twins .*ports: .oneOf. conditional failed'
	has found " dual .*'port' is a required"
	has found " unlinked .*'port' is a required"
}

test_a_half_described_or_second_backlight_is_refused() {
	node both v320b1-l04 blon backlight
	node vbl v320b1-l04 vbl
	node pwms v320b1-l04 pwms
	node sel v320b1-l04 sel
	node err v315b1-l07 err
	validate
	has found ' both .*False schema does not allow'
	for name in vbl pwms sel err; do
		has found " $name .*'blon-gpios' is a dependency"
	done
}

# other NAME COMPATIBLE BODY: add any panel to ./nodes.
other() {
	echo "$1 { compatible = $2; power-supply = <&supply>; data-mapping = \"vesa-24\";
		$3
	};" >>nodes
}

DESCRIBED='"samsung,lti400hn01", "panel-lvds-tv"'
SAMSUNG=$(cat "$TOP/qemu/dts/panels/lti400hn01.dtsi")

test_descriptions_siblings_and_clocks_are_accepted() {
	local model links
	for model in v260b3 v296w1 v315b1 v320b1 v420h1; do
		links=$PORT
		[ $model != v420h1 ] || links=$(ports "$ODD" "$EVEN")
		other $model '"panel-lvds-tv"' "$("$CMO_PANEL" show $model --format dts) $links"
	done
	other samsung "$DESCRIBED" "sellvds-gpios = <&gpio 0 0>; $SAMSUNG $(ports "$ODD" "$EVEN")"
	other sibling '"cmo,v420h1-l05", "cmo,v420h1-l03"' "$(ports "$ODD" "$EVEN")"
	other fallback '"cmo,v320b1-l04", "panel-lvds"' "$PORT"
	other clocks '"cmo,v320b1-l04"' "cmo,pixel-clocks-khz = <75000 62500>; cmo,early-signals;
		blon-gpios = <&gpio 0 0>; default-brightness = <128>; $PORT"
	validate
	same "$(cat found)" ''
}

LEAST=$(sed -n '/^datasheet {$/,/^};$/p' "$TOP/Documentation/descriptions.md")

# sparse NAME MAPPING BODY: add a described panel without a supply to ./nodes.
sparse() {
	echo "$1 { compatible = \"panel-lvds-tv\"; data-mapping = \"$2\"; $3 $PORT };" >>nodes
}

test_six_bits_porches_and_few_limits_are_accepted() {
	sparse least jeida-18 "data-mirror; width-mm = <304>; height-mm = <228>; label = \"a\"; $LEAST"
	sparse porches jeida-18 "$(cat "$TOP/qemu/dts/panels/sixbit.dtsi")"
	sparse typical vesa-24 "${LEAST/bits = <6>;/vcc-microvolt = <3300000>; dimming-hz = <200>;
		frame-rate-millihertz = <60000>; hsync-len = <0>; de-active = <0>;
		assumed = \"clock-khz\", \"vcc-off-us\", \"vcc-rise-max\";}"
	validate
	same "$(cat found)" ''
}

test_a_mapping_of_another_depth_and_malformed_limits_are_refused() {
	sparse narrow vesa-24 "$LEAST"
	sparse wide jeida-18 "${LEAST/bits = <6>;/}"
	sparse ten vesa-24 "${LEAST/<6>/<10>}"
	sparse pair jeida-18 "${LEAST/<65000>/<60000 65000>}"
	sparse guess jeida-18 "${LEAST/bits/assumed = \"model\"; bits}"
	validate
	has found " narrow .*'vesa-24' is not one of"
	has found " wide .*'jeida-18' is not one of"
	has found ' ten .*bits.*10 is not one of'
	has found ' pair .*clock-khz'
	has found ' guess .*assumed'
}

test_a_wrong_description_or_sibling_is_refused() {
	local two
	two=$(ports "$ODD" "$EVEN")
	other bare "$DESCRIBED" "$PORT"
	other idle '"cmo,v420h1-l03"' "$SAMSUNG $two"
	other single "$DESCRIBED" "$SAMSUNG $PORT"
	other pin "$DESCRIBED" "rpf-gpios = <&gpio 0 0>; $SAMSUNG $two"
	other incomplete "$DESCRIBED" "$(grep -v frame-lines <<<"$SAMSUNG") $two"
	other megahertz "$DESCRIBED" "${SAMSUNG/120000 148500 153500/120 148 153} $two"
	other misspelt "$DESCRIBED" "${SAMSUNG/line-rate-hz/line-rate-khz} $two"
	other sibling '"cmo,v296w1-l11", "cmo,v296w1-l01"' "rpf-gpios = <&gpio 0 0>; $PORT"
	other timed '"cmo,v320b1-l04"' "cmo,pixel-clocks-khz = <75000>;
		$("$CMO_PANEL" fit --panel v320b1 --rate 60 --format dts) $PORT"
	validate
	has found " bare .*'datasheet' is a required"
	has found " single .*'ports' is a required"
	has found " pin .*'rpf-turned-level' is a required"
	has found " incomplete .*'frame-lines' is a required"
	has found ' megahertz .*clock-khz.*less than the minimum'
	has found " misspelt .*'line-rate-khz'"
	for name in idle sibling timed; do
		has found " $name .*False schema does not allow"
	done
}

need_schema
run_kernel_tests
