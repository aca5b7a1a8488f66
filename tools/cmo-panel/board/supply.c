// SPDX-License-Identifier: GPL-2.0-only
/* Rules for how Vcc is switched. The panel may have it only while its signals run. */

#include "board/rules.h"
#include "board/suppliers.h"
#include "dt/users.h"

static const struct dt_node *chain_with(const struct supply *supply, const char *property)
{
	for (unsigned int i = 0; i < supply->count; i++)
		if (dt_get(supply->chain[i], property))
			return supply->chain[i];

	return NULL;
}

/* The state in which a PMIC keeps this regulator on while Linux sleeps, or NULL */
static const struct dt_node *on_in_suspend(const struct dt_node *regulator)
{
	static const char * const states[] = {
		"regulator-state-mem", "regulator-state-standby", "regulator-state-disk",
	};

	for (size_t i = 0; i < ARRAY_SIZE(states) && !enable_pin(regulator); i++)
		if (dt_get(dt_child(regulator, states[i]), "regulator-on-in-suspend"))
			return dt_child(regulator, states[i]);

	return NULL;
}

void rule_vcc_switch(const struct board *board, struct result *result)
{
	const struct dt_node *always_on = chain_with(&board->vcc, "regulator-always-on");
	const struct supply *vcc = &board->vcc;
	const struct dt_node *last = vcc->count ? vcc->chain[vcc->count - 1] : NULL;
	enum cmo_verdict supplier = judge_supplier(board, "power-supply");
	char volts[NUMBER_SIZE] = "Vcc";

	if (board->spec)
		snprintf(volts, sizeof(volts), "%g V", board->spec->vcc_mv.typ / 1000.0);

	if (!dt_get(board->node, "power-supply"))
		check_cure(add_lack(board, result, CHECK_SUPPLY,
				    "Vcc is a dummy supply, as there is no power-supply"),
			   "describe the switch for the panel's %s as a regulator, and name it in power-supply",
			   volts);
	else if (always_on)
		check_cure(result_add_finding(result, CHECK_SUPPLY, CMO_FAIL,
					      "%s is always on, so the power-supply keeps Vcc on without signals",
					      DT_PATH(always_on)),
			   "remove regulator-always-on, or give the panel a switch of its own");
	else if (supplier == CMO_FAIL)
		return;
	else if (!last || (!last->parent && last->name[0] == '&'))
		check_cure(add_lack(board, result, CHECK_SUPPLY, "power-supply names no regulator"),
			   "name the regulator that switches Vcc");
	else if (!board->vcc.switched)
		check_cure(add_lack(board, result, CHECK_SUPPLY,
				    "%s has no gpio, so the power-supply keeps Vcc on without signals",
				    DT_PATH(last)),
			   "give Vcc a switch, and name its GPIO in that regulator");
	else if (on_in_suspend(last))
		check_cure(result_add_finding(result, CHECK_SUPPLY, CMO_WARN,
					      "%s has regulator-on-in-suspend, so Vcc is on without signals while the board sleeps",
					      DT_PATH(on_in_suspend(last))),
			   "use regulator-off-in-suspend");
	else if (supplier == CMO_PASS)
		result_add_finding(result, CHECK_SUPPLY, CMO_PASS, "%s switches Vcc",
				   DT_PATH(last));
}

void rule_vcc_at_boot(const struct board *board, struct result *result)
{
	const struct dt_node *last = board->vcc.chain[board->vcc.count - 1];
	bool own_word = dt_is_compatible(last, "regulator-gpio") && dt_get(last, "enable-at-boot");
	const char *property = own_word ? "enable-at-boot" : "regulator-boot-on";
	const struct dt_node *regulator = chain_with(&board->vcc, property);

	if (regulator && !chain_with(&board->vcc, "regulator-always-on"))
		check_cure(result_add_finding(result, CHECK_REGULATOR_BOOT_ON, CMO_UNKNOWN,
					      "%s has %s, so Vcc is on from boot, whether or not the bootloader has started the signals",
					      DT_PATH(regulator), property),
			   "remove it, unless the bootloader has lit the panel; then check with --splash");
}

void rule_vcc_shared(const struct board *board, struct result *result)
{
	const struct dt_property *own = dt_get(board->node, "power-supply");

	for (unsigned int i = 0; i < board->vcc.count; i++) {
		const struct dt_use *use = dt_users(board->vcc.chain[i]);

		/* A regulator that feeds itself is a loop, which another rule reports. */
		while (use && (use->property == own ||
			       use->property == dt_get(board->vcc.chain[i], "vin-supply")))
			use = use->next;
		own = dt_get(board->vcc.chain[i], "vin-supply");
		if (!use)
			continue;

		check_cure(result_add_finding(result, CHECK_SHARED_SUPPLY, CMO_WARN,
					      "the %s of %s is the panel's power-supply too, so it can switch Vcc on out of turn",
					      use->property->name, DT_PATH(use->user)),
			   "give the panel a switch of its own");
		return;
	}
}
