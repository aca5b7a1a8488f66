// SPDX-License-Identifier: GPL-2.0-only
/* Rules for the delays in a tree that fall inside an interval with a maximum */

#include "board/rules.h"

/* Returns false if a macro hides the delay. */
static bool add_delay(const struct dt_node *regulator, u64 *delay_us)
{
	const struct dt_property *delay = regulator_delay(regulator);
	u32 us = 0;

	dt_cell(delay, 0, &us);
	*delay_us += us;

	return !dt_is_hidden(delay);
}

/* A bridge's enable pin may be behind an RC filter, which the kernel waits out inside T2. */
static u32 enable_delay_us(const struct dt_node *bridge)
{
	u32 us = 0;

	if (dt_is_compatible(dt_follow(bridge, "enable-gpios"), "gpio-delay"))
		dt_cell(dt_get(bridge, "enable-gpios"), 2, &us);

	return us;
}

void rule_startup_delay(const struct board *board, struct result *result)
{
	u32 t2_us = board->spec->interval[CMO_T2].max_us;
	u64 delay_us = 0, host_us = 0;
	struct check *check;
	bool known = true;

	for (unsigned int i = 0; i < board->vcc.count; i++)
		known &= add_delay(board->vcc.chain[i], &delay_us);
	if (board->order == ORDER_GOOD) {
		/* A transmitter is powered inside T2. */
		known &= add_delay(dt_follow(board->device, "power-supply"), &delay_us);
		host_us = board->host->t2_ms * 1000ULL + enable_delay_us(board->device);
	}
	if (!t2_us || (known && !delay_us && host_us < t2_us))
		return;

	if (!known)
		check = result_add_finding(result, CHECK_STARTUP_DELAY_US, CMO_UNKNOWN,
					   "startup-delay-us: a macro or an #ifdef hides its value");
	else if (delay_us + host_us < t2_us)
		check = result_add_finding(result, CHECK_STARTUP_DELAY_US, CMO_PASS,
					   "startup-delay-us: %g ms leaves the host some of T2's %g ms",
					   (double)delay_us / 1000, t2_us / 1000.0);
	else
		check = result_add_finding(result, CHECK_STARTUP_DELAY_US, CMO_WARN,
					   "startup-delay-us: Vcc may be up for nearly all of these %g ms, which with the host's %g ms uses up T2's %g ms",
					   (double)delay_us / 1000, (double)host_us / 1000,
					   t2_us / 1000.0);

	if (host_us >= t2_us)
		check_cure(check, "shorten the delay on the enable-gpios of %s",
			   DT_PATH(board->device));
	else if (check->verdict != CMO_PASS)
		check_cure(check,
			   "set it to the time that Vcc really takes to rise; the driver allows %g ms without it",
			   cmo_rise_us(board->spec) / 1000.0);
}

/* The driver starts the PWM only once VBL's regulator has returned, and the least delay is over. */
void rule_vbl_delay(const struct board *board, struct result *result)
{
	struct cmo_interval_spec window = cmo_limits(board->spec, CMO_VBL_TO_PWM);
	const struct dt_node *regulator = dt_follow(board->node, "inverter-supply");
	u64 delay_us = 0;
	bool known = true;

	if (!window.max_us || !dt_get(board->node, "pwms"))
		return;

	for (int i = 0; regulator && i < CMO_MAX_CHAIN; i++) {
		known &= add_delay(regulator, &delay_us);
		regulator = can_switch(regulator) ? NULL : dt_follow(regulator, "vin-supply");
	}

	if (!known)
		check_cure(result_add_finding(result, CHECK_PWM_DELAY, CMO_UNKNOWN,
					      "a macro or an #ifdef hides VBL's startup-delay-us"),
			   "check the compiled tree");
	else if (delay_us + window.min_us >= window.max_us)
		check_cure(result_add_finding(result, CHECK_PWM_DELAY, CMO_WARN,
					      "VBL may be up for nearly all of its startup-delay-us of %g ms, and the PWM starts %g ms after that, but must within %g",
					      (double)delay_us / 1000, window.min_us / 1000.0,
					      window.max_us / 1000.0),
			   "set it to the time that VBL really takes to rise; the driver allows %g ms without it",
			   cmo_vbl_rise_us(board->spec) / 1000.0);
}
