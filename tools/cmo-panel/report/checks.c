// SPDX-License-Identifier: GPL-2.0-only

#include <string.h>
#include <strings.h>

#include "core/cmo-description.h"
#include "core/cmo-rules.h"
#include "report/checks.h"

const struct check_kind check_kinds[NUM_CHECK_IDS] = {
	[CHECK_ACTIVE] = { "active", "pixels", .required = true },
	[CHECK_CLOCK] = { "clock", "MHz", .required = true },
	[CHECK_TH] = { "th", "pixels", .required = true },
	[CHECK_TV] = { "tv", "lines", .required = true },
	[CHECK_FRAME_RATE] = { "frame-rate", "Hz", .required = true },
	[CHECK_LINE_RATE] = { "line-rate", "kHz", .required = true },
	[CHECK_HFRONT_PORCH] = { "hfront-porch", "pixels" },
	[CHECK_HSYNC_LEN] = { "hsync-len", "pixels" },
	[CHECK_HBACK_PORCH] = { "hback-porch", "pixels" },
	[CHECK_VFRONT_PORCH] = { "vfront-porch", "lines" },
	[CHECK_VSYNC_LEN] = { "vsync-len", "lines" },
	[CHECK_VBACK_PORCH] = { "vback-porch", "lines" },
	[CHECK_HSYNC_ACTIVE] = { "hsync-active" },
	[CHECK_VSYNC_ACTIVE] = { "vsync-active" },
	[CHECK_LAMP_BEAT] = { "lamp-beat" },

	[CHECK_DATA_MAPPING] = { "data-mapping" },
	[CHECK_PORTS] = { "ports" },
	[CHECK_GPIOS] = { "gpios" },
	[CHECK_PANEL_TIMING] = { "panel-timing" },
	[CHECK_PIXEL_CLOCKS_KHZ] = { "cmo,pixel-clocks-khz" },
	[CHECK_ROTATION] = { "rotation" },
	[CHECK_DEFAULT_BRIGHTNESS] = { "default-brightness" },
	[CHECK_RESET_GPIOS] = { "reset-gpios" },
	[CHECK_VCC_RISE_US] = { "vcc-rise-us" },
	[CHECK_POWER_SUPPLY] = { "power-supply" },
	[CHECK_INVERTER_SUPPLY] = { "inverter-supply" },
	[CHECK_PWMS] = { "pwms" },
	[CHECK_DATASHEET] = { "datasheet" },

	[CHECK_NODE] = { "node", .required = true },
	[CHECK_STATUS] = { "status" },
	[CHECK_COMPATIBLE] = { "compatible" },
	[CHECK_SPELLING] = { "spelling" },
	[CHECK_SIZE] = { "size" },
	[CHECK_PLAUSIBLE] = { "plausible" },
	[CHECK_SUPPLY] = { "supply" },
	[CHECK_REGULATOR_BOOT_ON] = { "regulator-boot-on" },
	[CHECK_SHARED_SUPPLY] = { "shared-supply" },
	[CHECK_STARTUP_DELAY_US] = { "startup-delay-us" },
	[CHECK_OFF_ON_DELAY_US] = { "off-on-delay-us" },
	[CHECK_ENABLE_ACTIVE_HIGH] = { "enable-active-high" },
	[CHECK_BACKLIGHT] = { "backlight" },
	[CHECK_SUPPLIERS] = { "suppliers" },
	[CHECK_PINCTRL] = { "pinctrl" },
	[CHECK_BOARD] = { "board" },

	[CHECK_PORT] = { "port" },
	[CHECK_HOST] = { "host" },
	[CHECK_CONTROLLER] = { "controller" },
	[CHECK_HOST_ORDER] = { "host-order" },
	[CHECK_MAPPING] = { "mapping" },
	[CHECK_HOST_LINKS] = { "host-links" },
	[CHECK_HOST_CLOCK] = { "host-clock" },
	[CHECK_HOST_PORCH] = { "host-porch" },
	[CHECK_HOST_WIDTH] = { "host-width" },
	[CHECK_BOOT_LOGO] = { "boot-logo" },
	[CHECK_SPLASH_HOST] = { "splash-host" },
	[CHECK_SPLASH_CLOCKS] = { "splash-clocks" },

	[CHECK_T1] = { "t1", "ms" },
	[CHECK_T2] = { "t2", "ms" },
	[CHECK_T3] = { "t3", "ms" },
	[CHECK_T4] = { "t4", "ms" },
	[CHECK_T5] = { "t5", "ms" },
	[CHECK_T6] = { "t6", "ms" },
	[CHECK_VCC_TO_RESET] = { "vcc-to-reset", "ms" },
	[CHECK_RESET_TO_SIGNALS] = { "reset-to-signals", "ms" },
	[CHECK_GAP] = { "gap", "ms" },
	[CHECK_TON] = { "ton", "ms" },
	[CHECK_TOFF] = { "toff", "ms" },
	[CHECK_PWM_DELAY] = { "pwm-delay", "ms" },

	[CHECK_MEASURED_CLOCK] = { "measured-clock", "MHz" },
	[CHECK_MEASURED_RATE] = { "measured-rate", "Hz" },
	[CHECK_MEASURED_LINE_RATE] = { "measured-line-rate", "kHz" },
	[CHECK_POWER] = { "power" },
	[CHECK_VCC_IDLE] = { "vcc-idle" },
	[CHECK_STRAY_LIGHT] = { "stray-light" },
	[CHECK_SWITCHING] = { "switching" },
	[CHECK_LAMPS] = { "lamps" },
	[CHECK_COMMAND] = { "command", .required = true },
	[CHECK_MISSED] = { "missed" },
	[CHECK_MODESET] = { "modeset" },
	[CHECK_COMPLETE] = { "complete", .required = true },

	[CHECK_INSPECT_RAMPS] = { "inspect-ramps", .required = true },
	[CHECK_INSPECT_WHITE] = { "inspect-white", .required = true },
	[CHECK_INSPECT_BLACK] = { "inspect-black", .required = true },
	[CHECK_INSPECT_DIAGONALS] = { "inspect-diagonals", .required = true },
	[CHECK_INSPECT_BORDER] = { "inspect-border", .required = true },
	[CHECK_INSPECT_CORNER] = { "inspect-corner", .required = true },
	[CHECK_INSPECT_MOTION] = { "inspect-motion", .required = true },
	[CHECK_INSPECT_GREY] = { "inspect-grey", .required = true },
	[CHECK_BURN_IN] = { "burn-in", .required = true },

	[CHECK_MODULE] = { "module" },
	[CHECK_PROBE] = { "probe" },
	[CHECK_MODES] = { "modes" },
	[CHECK_SIGNAL] = { "signal" },
	[CHECK_LDB_CLOCK] = { "ldb-clock" },
	[CHECK_BRIDGE_PLL] = { "bridge-pll" },

	[CHECK_VCC] = { "vcc", "V" },
	[CHECK_VBL] = { "vbl", "V" },
	[CHECK_RIPPLE] = { "ripple", "mV" },
	[CHECK_DIMMING] = { "dimming", "Hz" },
	[CHECK_DUTY] = { "duty", "%" },

	[CHECK_CYCLES] = { "cycles" },
};

enum check_id check_id_of(const char *name)
{
	for (enum check_id id = 0; id < NUM_CHECK_IDS; id++)
		if (!strcmp(name, check_kinds[id].name))
			return id;
	for (int i = 0; i < CMO_NUM_WIRES; i++)
		if (!strcmp(name, cmo_wires[i].property))
			return CHECK_GPIOS;

	return CHECK_DATASHEET;
}

const char *check_name_at(unsigned int index)
{
	if (index < CHECK_CYCLES)
		return check_kinds[index].name;

	index -= CHECK_CYCLES;
	for (int i = 0; i < CMO_NUM_WIRES; i++)
		if (check_id_of(cmo_wires[i].property) == CHECK_GPIOS && !index--)
			return cmo_wires[i].property;
	for (const struct cmo_key *key = cmo_keys; key->name; key++)
		if (check_id_of(key->name) == CHECK_DATASHEET && !index--)
			return key->name;

	return index ? NULL : CMO_ASSUMED;
}

bool is_check_name(const char *name)
{
	const char *known;

	for (unsigned int i = 0; (known = check_name_at(i)); i++)
		if (!strcasecmp(name, known))
			return true;

	return false;
}
