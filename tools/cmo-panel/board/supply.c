// SPDX-License-Identifier: GPL-2.0-only
/* Rules for how Vcc is switched. The panel may have it only while its signals run. */

#include <fnmatch.h>

#include "board/rules.h"

static const struct dt_node *chain_with(const struct board *board, const char *property)
{
	for (unsigned int i = 0; i < board->vcc_count; i++)
		if (dt_get(board->vcc[i], property))
			return board->vcc[i];

	return NULL;
}

void rule_vcc_switch(const struct board *board, struct result *result)
{
	const struct dt_node *always_on = chain_with(board, "regulator-always-on");
	const struct dt_node *last = board->vcc_count ? board->vcc[board->vcc_count - 1] : NULL;
	u32 typical_mv = board->spec->vcc_mv.typ;

	if (!dt_get(board->node, "power-supply"))
		check_cure(add_lack(board, result, CHECK_SUPPLY,
				    "Vcc is a dummy supply, as there is no power-supply"),
			   "describe the switch for the panel's %g V as a regulator, and name it in power-supply",
			   typical_mv / 1000.0);
	else if (always_on)
		check_cure(result_add_finding(result, CHECK_SUPPLY, CMO_FAIL,
					      "%s is always on, so the power-supply keeps Vcc on without signals",
					      DT_PATH(always_on)),
			   "remove regulator-always-on, or give the panel a switch of its own");
	else if (!last || (!last->parent && last->name[0] == '&'))
		check_cure(add_lack(board, result, CHECK_SUPPLY, "power-supply names no regulator"),
			   "name the regulator that switches Vcc");
	else if (!board->vcc_switched)
		check_cure(add_lack(board, result, CHECK_SUPPLY,
				    "%s has no gpio, so the power-supply keeps Vcc on without signals",
				    DT_PATH(last)),
			   "give Vcc a switch, and name its GPIO in that regulator");
	else
		result_add_finding(result, CHECK_SUPPLY, CMO_PASS, "%s switches Vcc", DT_PATH(last));
}

void rule_vcc_at_boot(const struct board *board, struct result *result)
{
	const struct dt_node *regulator = chain_with(board, "regulator-boot-on");

	if (regulator && !chain_with(board, "regulator-always-on"))
		check_cure(result_add_finding(result, CHECK_REGULATOR_BOOT_ON, CMO_UNKNOWN,
					      "%s has regulator-boot-on, so Vcc is on from boot, whether or not the bootloader has started the signals",
					      DT_PATH(regulator)),
			   "remove it, unless the bootloader has lit the panel; then check with --splash");
}

/* Whether the node is one of Vcc's regulators */
static bool in_chain(const struct board *board, const struct dt_node *node)
{
	for (unsigned int i = 0; i < board->vcc_count; i++)
		if (board->vcc[i] == node)
			return true;

	return false;
}

void rule_vcc_shared(const struct board *board, struct result *result)
{
	const struct dt_property *own = dt_get(board->node, "power-supply");
	const struct dt_tree *tree = board->node->tree;

	dt_for_each_node(node, tree) {
		if (dt_disabled(node) || in_chain(board, node))
			continue;

		for (const struct dt_property *property = node->properties; property;
		     property = property->next) {
			if (property == own || fnmatch("*-supply", property->name, 0) ||
			    !in_chain(board, dt_target(tree, property, 0)))
				continue;

			check_cure(result_add_finding(result, CHECK_SHARED_SUPPLY, CMO_WARN,
						      "the %s of %s is the panel's power-supply too, so it can switch Vcc on out of turn",
						      property->name, DT_PATH(node)),
				   "give the panel a switch of its own");
			return;
		}
	}
}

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

	for (unsigned int i = 0; i < board->vcc_count; i++)
		known &= add_delay(board->vcc[i], &delay_us);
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
