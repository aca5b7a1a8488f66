// SPDX-License-Identifier: GPL-2.0-only
/* Carry out one edge of the power sequence on the board, and mark when it came. */

#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/minmax.h>

#include "cmo-lvds.h"

static bool cmo_pin_value(const struct cmo_lvds *cmo, enum cmo_wire wire, bool on)
{
	const struct cmo_spec *spec = cmo->spec;

	switch (wire) {
	case CMO_WIRE_SELLVDS:
		return on && cmo_strap_high(spec->sellvds_jeida, cmo->board.mapping->jeida);
	case CMO_WIRE_ODSEL:
		return on && cmo_strap_high(spec->odsel_50hz, cmo->in.is_50hz);
	case CMO_WIRE_RPF:
		return on && cmo_strap_high(spec->rpf_turned, cmo->board.turned);
	case CMO_WIRE_SEL:
		return on && cmo->board.pwm;
	case CMO_WIRE_RESET:
		return !on;
	default:
		return on;
	}
}

/* A failure leaves lamps lit or a pin driven into a dead panel, and pins are often behind I2C. */
static int cmo_set_pins(struct cmo_lvds *cmo, enum cmo_signal signal, bool on)
{
	int wire, ret = 0;

	for (wire = 0; wire < CMO_NUM_WIRES; wire++) {
		struct gpio_desc *pin = cmo->board.pins[wire];
		bool value = cmo_pin_value(cmo, wire, on);

		if (pin && cmo_wires[wire].signal == signal && gpiod_direction_output(pin, value))
			ret = cmo_record_error(&cmo->record, wire,
					       gpiod_direction_output(pin, value)) ?: ret;
	}

	return ret;
}

static int cmo_switch_on(struct cmo_lvds *cmo, struct cmo_supply *supply, int edge)
{
	s64 fell_us = cmo_supply_history(supply).fell_us;
	int ret = cmo_record_error(&cmo->record, supply->sw->wire, cmo_supply_on(supply));
	struct cmo_supply_history history = cmo_supply_history(supply);
	struct cmo_sequence *seq = &cmo->seq;

	/* The regulator's startup delay has used up some of the time to settle, or all of it. */
	cmo_sequence_mark(seq, edge, max(history.rose_us, cmo_now_us() - seq->settle_us[edge]));
	seq->begun_us[edge] = history.on_by == CMO_BY_DRIVER ? history.asked_us : CMO_LONG_AGO;
	if (supply == &cmo->vcc)
		cmo_record_vcc(&cmo->record, seq, &history, ret ? fell_us : history.fell_us);

	return ret;
}

static int cmo_switch_off(struct cmo_lvds *cmo, struct cmo_supply *supply, int edge)
{
	int ret = cmo_record_error(&cmo->record, supply->sw->wire, cmo_supply_off(supply));

	cmo_sequence_mark(&cmo->seq, edge, cmo_supply_off_since(supply));
	if (supply == &cmo->vcc && cmo_supply_history(supply).on_by &&
	    cmo_needs_vcc_switch(cmo->spec))
		cmo_record_warn(&cmo->record, CMO_WARN_KEPT);

	return supply->held ? ret : 0;
}

static int cmo_set_light(struct cmo_lvds *cmo, bool on)
{
	int ret = cmo_backlight_set(cmo, on) ?: cmo_set_pins(cmo, CMO_LIGHT, on);

	cmo_inverter_watch(cmo, on && !ret);
	if (ret && !on)
		cmo_record_warn(&cmo->record, CMO_WARN_STRAY_LIGHT);

	return ret;
}

/* Even if this fails, the edge is marked, as a signal may have moved all the same. */
int cmo_drive(struct cmo_lvds *cmo, int edge)
{
	enum cmo_signal signal = CMO_SIGNAL_OF(edge);
	struct cmo_supply *supply = signal == CMO_VCC ? &cmo->vcc : &cmo->vbl;
	bool on = CMO_RISES(edge);
	int ret;

	/* Before VBL comes, both must be low, and the level of a disabled PWM is undefined. */
	if (edge == CMO_RISE(CMO_VBL)) {
		ret = cmo_set_pins(cmo, CMO_LIGHT, false) ?: cmo_inverter_dim(cmo, 0);
		if (ret)
			return ret;
	}

	cmo_sequence_mark(&cmo->seq, edge, cmo_now_us());
	if ((signal == CMO_VCC || signal == CMO_VBL) && supply->sw->regulator)
		return on ? cmo_switch_on(cmo, supply, edge) : cmo_switch_off(cmo, supply, edge);

	if (signal == CMO_LIGHT)
		ret = cmo_set_light(cmo, on);
	else if (signal == CMO_PWM)
		ret = cmo_inverter_dim(cmo, on ? max(READ_ONCE(cmo->in.brightness), 1U) : 0);
	else if (signal == CMO_SEL && cmo->stuck & BIT(CMO_LIGHT))
		ret = -EBUSY;	/* SEL must not change while BLON is high. */
	else
		ret = cmo_set_pins(cmo, signal, on);
	cmo_sequence_mark(&cmo->seq, edge, cmo_now_us());

	return ret;
}
