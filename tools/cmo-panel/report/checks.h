/* SPDX-License-Identifier: GPL-2.0-only */
/* The catalogue of checks. A name is an interface: users waive it, and programs read it. */

#ifndef REPORT_CHECKS_H
#define REPORT_CHECKS_H

#include <stdbool.h>

enum check_id {
	/* A mode */
	CHECK_ACTIVE,
	CHECK_CLOCK,
	CHECK_TH,
	CHECK_TV,
	CHECK_FRAME_RATE,
	CHECK_LINE_RATE,
	CHECK_HFRONT_PORCH,
	CHECK_HSYNC_LEN,
	CHECK_HBACK_PORCH,
	CHECK_VFRONT_PORCH,
	CHECK_VSYNC_LEN,
	CHECK_VBACK_PORCH,
	CHECK_HSYNC_ACTIVE,
	CHECK_VSYNC_ACTIVE,
	CHECK_LAMP_BEAT,

	/* A board, by the driver's own rules */
	CHECK_DATA_MAPPING,
	CHECK_PORTS,
	CHECK_GPIOS,
	CHECK_PANEL_TIMING,
	CHECK_PIXEL_CLOCKS_KHZ,
	CHECK_ROTATION,
	CHECK_DEFAULT_BRIGHTNESS,
	CHECK_RESET_GPIOS,
	CHECK_VCC_RISE_US,
	CHECK_POWER_SUPPLY,
	CHECK_INVERTER_SUPPLY,
	CHECK_PWMS,
	CHECK_DATASHEET,

	/* A board's panel and its suppliers */
	CHECK_NODE,
	CHECK_STATUS,
	CHECK_COMPATIBLE,
	CHECK_SPELLING,
	CHECK_SIZE,
	CHECK_PLAUSIBLE,
	CHECK_SUPPLY,
	CHECK_REGULATOR_BOOT_ON,
	CHECK_SHARED_SUPPLY,
	CHECK_STARTUP_DELAY_US,
	CHECK_OFF_ON_DELAY_US,
	CHECK_ENABLE_ACTIVE_HIGH,
	CHECK_BACKLIGHT,
	CHECK_SUPPLIERS,
	CHECK_PINCTRL,
	CHECK_BOARD,

	/* A board's host */
	CHECK_PORT,
	CHECK_HOST,
	CHECK_CONTROLLER,
	CHECK_HOST_ORDER,
	CHECK_MAPPING,
	CHECK_HOST_LINKS,
	CHECK_HOST_CLOCK,
	CHECK_HOST_PORCH,
	CHECK_HOST_WIDTH,
	CHECK_BOOT_LOGO,
	CHECK_SPLASH_HOST,
	CHECK_SPLASH_CLOCKS,

	/* The power sequence */
	CHECK_T1,
	CHECK_T2,
	CHECK_T3,
	CHECK_T4,
	CHECK_T5,
	CHECK_T6,
	CHECK_VCC_TO_RESET,
	CHECK_RESET_TO_SIGNALS,
	CHECK_GAP,
	CHECK_TON,
	CHECK_TOFF,
	CHECK_PWM_DELAY,

	/* A running board */
	CHECK_MEASURED_CLOCK,
	CHECK_MEASURED_RATE,
	CHECK_MEASURED_LINE_RATE,
	CHECK_POWER,
	CHECK_VCC_IDLE,
	CHECK_STRAY_LIGHT,
	CHECK_SWITCHING,
	CHECK_LAMPS,
	CHECK_COMMAND,
	CHECK_MISSED,
	CHECK_MODESET,
	CHECK_COMPLETE,

	/* On the line */
	CHECK_INSPECT_RAMPS,
	CHECK_INSPECT_WHITE,
	CHECK_INSPECT_BLACK,
	CHECK_INSPECT_DIAGONALS,
	CHECK_INSPECT_BORDER,
	CHECK_INSPECT_CORNER,
	CHECK_INSPECT_MOTION,
	CHECK_INSPECT_GREY,
	CHECK_BURN_IN,

	/* doctor's steps */
	CHECK_MODULE,
	CHECK_PROBE,
	CHECK_MODES,
	CHECK_SIGNAL,
	CHECK_LDB_CLOCK,
	CHECK_BRIDGE_PLL,

	/* A capture */
	CHECK_VCC,
	CHECK_VBL,
	CHECK_RIPPLE,
	CHECK_DIMMING,
	CHECK_DUTY,

	/* A mode in qualify's summary, which is named after its rate. Keep it last. */
	CHECK_CYCLES,
	NUM_CHECK_IDS
};

struct check_kind {
	const char *name;
	const char *unit;	/* of its numbers, if it has any */
	bool required;		/* if it is unknown, so is its result */
};

extern const struct check_kind check_kinds[NUM_CHECK_IDS];

/*
 * For the names in the core's tables. A rule about a pin, or about one property of a
 * description, is shown under that property's name, but is a CHECK_GPIOS or a CHECK_DATASHEET.
 */
enum check_id check_id_of(const char *name);
/* Every name that a report can have, but for the rates in qualify's summary; NULL past the last */
const char *check_name_at(unsigned int index);
bool is_check_name(const char *name);

#endif
