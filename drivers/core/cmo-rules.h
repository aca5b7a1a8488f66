/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What a board must be like for its panel. Probe and the cmo-panel tool each
 * gather the facts, and both judge them here, so they agree to the word.
 */

#ifndef __CMO_RULES_H__
#define __CMO_RULES_H__

#include "cmo-mapping.h"
#include "cmo-offers.h"
#include "cmo-sequence.h"
#include "cmo-text.h"

/* The properties that wire something to the panel */
enum cmo_wire {
	CMO_WIRE_SELLVDS,
	CMO_WIRE_ODSEL,
	CMO_WIRE_RPF,
	CMO_WIRE_ENABLE,
	CMO_WIRE_RESET,
	CMO_WIRE_BLON,
	CMO_WIRE_VBL,
	CMO_WIRE_PWM,
	CMO_WIRE_SEL,
	CMO_WIRE_ERR,
	CMO_WIRE_BACKLIGHT,
	CMO_WIRE_VCC,
	CMO_NUM_WIRES
};

/**
 * struct cmo_wiring - one of those properties
 * @property: its name
 * @id: the name by which the GPIO or the supply is asked for, or NULL
 * @signal: what it carries in the power sequence; CMO_NUM_SIGNALS for an input
 * @gpio: it is a GPIO
 * @of_inverter: it goes to the panel's own inverter
 */
struct cmo_wiring {
	const char *property, *id;
	enum cmo_signal signal;
	bool gpio, of_inverter;
};

/* The most regulators in a row that are followed toward a supply's source */
#define CMO_MAX_CHAIN 8

extern const struct cmo_wiring cmo_wires[CMO_NUM_WIRES];

enum cmo_timing_node {
	CMO_NO_TIMING,
	CMO_WHOLE_TIMING,
	CMO_PARTIAL_TIMING,
};

/**
 * struct cmo_voltage - what a supply gives
 * @uv: its voltage, or 0 if that is not known
 * @start_uv: what a GPIO regulator gives until the regulator core has set it, or 0
 */
struct cmo_voltage {
	u32 uv, start_uv;
};

/**
 * struct cmo_board_facts - what the device tree and the suppliers say of a board
 * @wired: which of the properties in cmo_wires the node has
 * @mapping: its data-mapping, or NULL
 * @odd_pixels: whether ports 0 and 1 have dual-lvds-odd-pixels
 * @even_pixels: whether they have dual-lvds-even-pixels
 * @rotation: in degrees; 0 without the property, and U32_MAX if it is malformed
 * @timing_node: whether there is a panel-timing
 * @timing: its mode, with totals that do not wrap
 * @de_active: its de-active
 * @clocks: its cmo,pixel-clocks-khz
 * @has_brightness: it has default-brightness
 * @brightness: the value of that, or U32_MAX if it is malformed
 * @vcc: the voltage of power-supply
 * @vbl: that of inverter-supply
 * @pwm_period_ns: the period in pwms
 */
struct cmo_board_facts {
	bool wired[CMO_NUM_WIRES];
	const char *mapping;
	bool odd_pixels[2], even_pixels[2];
	u32 rotation;
	enum cmo_timing_node timing_node;
	struct cmo_mode timing;
	enum cmo_level de_active;
	struct cmo_clocks clocks;
	bool has_brightness;
	u32 brightness;
	struct cmo_voltage vcc, vbl;
	u32 pwm_period_ns;
};

/* Those from CMO_FIRST_SUPPLIER_RULE on need facts that probe may have to wait for. */
enum cmo_rule {
	CMO_RULE_MAPPING,
	CMO_RULE_PORTS,
	CMO_RULE_PINS,
	CMO_RULE_TIMING,
	CMO_RULE_CLOCKS,
	CMO_RULE_ROTATION,
	CMO_RULE_BRIGHTNESS,
	CMO_RULE_RESET,
	CMO_RULE_RISE,
	CMO_RULE_VCC,
	CMO_RULE_VBL,
	CMO_RULE_PWM,
	CMO_NUM_RULES,
	CMO_FIRST_SUPPLIER_RULE = CMO_RULE_VCC
};

/**
 * struct cmo_ruling - how a board stands against one rule
 * @property: the property at fault, or the one that the rule is about
 * @verdict: probe refuses a CMO_FAIL, and logs a warning or an unknown
 * @text: the property's name and the finding; empty if the rule does not apply
 */
struct cmo_ruling {
	const char *property;
	enum cmo_verdict verdict;
	char text[CMO_TEXT_SIZE];
};

void cmo_judge_board(const struct cmo_spec *spec, const struct cmo_board_facts *facts,
		     enum cmo_rule rule, struct cmo_ruling *ruling);
/* The voltage over which a supply fails, whether or not its window is known */
u32 cmo_most_uv(const struct cmo_range *mv);
/* Whether a PWM with this period is inside the dimming window */
bool cmo_dims_at(const struct cmo_spec *spec, u32 period_ns);
/* Whether the description lacks Vcc, the frame rate or one of T1 to T6; @text names each. */
bool cmo_missing_limits(const struct cmo_spec *spec, char text[CMO_TEXT_SIZE]);
/* Check a mode, and name each limit that it breaks in @text. */
enum cmo_verdict cmo_explain_mode(const struct cmo_spec *spec, const struct cmo_mode *mode,
				  char *text, size_t size);

#endif /* __CMO_RULES_H__ */
