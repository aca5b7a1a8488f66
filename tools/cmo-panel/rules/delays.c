// SPDX-License-Identifier: GPL-2.0-only
/* Rules for the delays in a tree that fall inside an interval with a maximum */

#include "report/window.h"
#include "rules/delays.h"
#include "rules/rules.h"

/* Returns false if a macro hides the delay. */
static bool add_delay(const struct dt_node *regulator, u64 *delay_us)
{
	const struct dt_property *delay = regulator_delay(regulator);
	u32 us = 0;

	dt_cell(delay, 0, &us);
	*delay_us += us;

	return !dt_is_hidden(delay);
}

/* A pin may be behind an RC filter, which the kernel waits out. */
static u32 pin_delay_us(const struct dt_node *host, const char *pin)
{
	u32 us = 0;

	if (dt_is_compatible(dt_follow(host, pin), "gpio-delay"))
		dt_cell(dt_get(host, pin), 2, &us);

	return us;
}

/* What the driver waits once Vcc has risen */
static u32 least_wait_us(const struct cmo_spec *spec)
{
	u32 min_us = spec->interval[CMO_T2].min_us;

	return min_us > cmo_reset_us(spec) ? min_us : cmo_reset_us(spec);
}

bool judge_t2_overrun(const struct board *board, struct result *result)
{
	u32 pin_us = pin_delay_us(board->device, "enable-gpios");
	const struct cmo_interval_spec *t2;
	struct check *check;
	u64 host_us;

	if (!board->spec || board->order != ORDER_GOOD)
		return false;

	t2 = &board->spec->interval[CMO_T2];
	host_us = board->host->t2_least_ms * 1000ULL + pin_us;
	if (!t2->max_us || least_wait_us(board->spec) + host_us <= t2->max_us)
		return false;
	if (result_find_check(result, CHECK_HOST_ORDER))
		return true;

	check = result_add_finding(result, CHECK_HOST_ORDER,
				   judge_overrun_us(board->spec, CMO_T2,
						    (s64)(least_wait_us(board->spec) + host_us)),
				   "the panel's least delay of %g ms and at least %g ms for %s to start break T2's %g ms",
				   least_wait_us(board->spec) / 1000.0, (double)host_us / 1000,
				   DT_PATH(board->device), t2->max_us / 1000.0);
	if (pin_us)
		check_cure(check, "shorten the delay on the enable-gpios of %s",
			   DT_PATH(board->device));
	else
		check_cure(check, "use a faster host, such as a gated transmitter");

	return true;
}

/* The host's part of T2 at its longest. It is powered inside T2, unless its supply is on. */
static bool add_host_delays(const struct board *board, u64 *delay_us, u64 *host_us)
{
	static const char * const supplies[] = { "power-supply", "vcc-supply" };
	bool known = true;

	*host_us = board->host->t2_ms * 1000ULL + pin_delay_us(board->device, "enable-gpios") +
		   pin_delay_us(board->device, "powerdown-gpios");

	for (size_t i = 0; i < ARRAY_SIZE(supplies); i++) {
		struct supply supply = read_supply(board->device, supplies[i]);

		for (unsigned int j = 0; j < supply.count; j++) {
			if (supply.chain[j] == board->vcc.chain[0] ||
			    dt_get(supply.chain[j], "regulator-always-on"))
				break;
			known &= add_delay(supply.chain[j], delay_us);
		}
	}

	return known;
}

/* T2 is longest when Vcc rises at once, and everything that waits for it is then inside T2. */
void rule_startup_delay(const struct board *board, struct result *result)
{
	u32 t2_us = board->spec->interval[CMO_T2].max_us, rise_us = cmo_rise_us(board->spec);
	u64 vcc_us = 0, supply_us = 0, host_us = 0, wait_us = least_wait_us(board->spec), sum_us;
	struct check *check;
	bool known = true;

	if (!t2_us || judge_t2_overrun(board, result))
		return;

	for (unsigned int i = 0; i < board->vcc.count; i++)
		known &= add_delay(board->vcc.chain[i], &vcc_us);
	if (board->order == ORDER_GOOD)
		known &= add_host_delays(board, &supply_us, &host_us);

	/* The driver's own wait runs beside the regulator's. */
	sum_us = (vcc_us > rise_us ? vcc_us : rise_us) + wait_us + supply_us + host_us;
	/* Where the driver's wait alone is too long, the probe's rule has said so. */
	if (known && !vcc_us && !supply_us && (sum_us < t2_us || rise_us + wait_us >= t2_us +
					       board->spec->interval[CMO_T1].min_us))
		return;

	if (!known)
		check = result_add_finding(result, CHECK_STARTUP_DELAY_US, CMO_UNKNOWN,
					   "startup-delay-us: a macro or an #ifdef hides its value");
	else if (sum_us < t2_us)
		check = result_add_finding(result, CHECK_STARTUP_DELAY_US, CMO_PASS,
					   "startup-delay-us: with %g ms, the signals start within %g of T2's %g ms",
					   (double)(vcc_us + supply_us) / 1000,
					   (double)sum_us / 1000, t2_us / 1000.0);
	else
		check = result_add_finding(result, CHECK_STARTUP_DELAY_US, CMO_WARN,
					   "T2 can reach %g ms and pass its %g ms, from startup delays of %g ms, the %g ms allowed for Vcc to rise, the panel's least delay of %g ms and the host's %g ms",
					   (double)sum_us / 1000, t2_us / 1000.0,
					   (double)(vcc_us + supply_us) / 1000, rise_us / 1000.0,
					   (double)wait_us / 1000, (double)host_us / 1000);

	if (check->verdict == CMO_PASS)
		return;
	if (!known || vcc_us > rise_us || supply_us)
		check_cure(check,
			   "set each startup-delay-us to the time that its supply really takes to rise; the driver allows %g ms without it",
			   rise_us / 1000.0);
	else
		check_cure(check, "judge a capture with 'cmo-panel sequence'; then waive this");
}

/* The driver starts the PWM only once VBL's regulator has returned, and the least delay is over. */
void rule_vbl_delay(const struct board *board, struct result *result)
{
	struct cmo_interval_spec window = cmo_limits(board->spec, CMO_VBL_TO_PWM);
	struct supply vbl = read_supply(board->node, "inverter-supply");
	u64 delay_us = 0;
	bool known = true;

	if (!window.max_us || !dt_get(board->node, "pwms"))
		return;

	for (unsigned int i = 0; i < vbl.count; i++)
		known &= add_delay(vbl.chain[i], &delay_us);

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
