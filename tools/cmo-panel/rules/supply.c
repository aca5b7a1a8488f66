// SPDX-License-Identifier: GPL-2.0-only
/* Rules for how Vcc and VBL are switched. The panel may have Vcc only while its signals run. */

#include "dt/users.h"
#include "model/suppliers.h"
#include "rules/rules.h"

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
	const struct dt_node *always_on = supply_with(&board->vcc, "regulator-always-on");
	const struct dt_node *last = board->vcc.last;
	enum cmo_verdict supplier = judge_supplier(board, "power-supply");
	char volts[NUMBER_SIZE] = "Vcc";

	if (board->spec && board->spec->vcc_mv.typ)
		snprintf(volts, sizeof(volts), "%g V", board->spec->vcc_mv.typ / 1000.0);
	if (!limits_idle_vcc(board) && (!supply_switches(&board->vcc) || on_in_suspend(last)))
		return;

	if (board->is_other && !supply_switches(&board->vcc) && !vcc_is_constant(board))
		check_cure(result_add_finding(result, CHECK_SUPPLY, CMO_UNKNOWN,
					      "no regulator switches Vcc, and the tree does not show whether %s does",
					      cmo_wires[CMO_WIRE_ENABLE].property),
			   "if it does, describe that switch as a regulator, and name it in power-supply");
	else if (!dt_get(board->node, "power-supply"))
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

/* A board may feed VBL for good. One that has a switch for it must leave that to the driver. */
void rule_vbl_switch(const struct board *board, struct result *result)
{
	struct supply vbl = read_supply(board->node, "inverter-supply");
	const struct dt_node *always_on = supply_with(&vbl, "regulator-always-on");

	if (always_on && vbl.switched)
		check_cure(result_add_finding(result, CHECK_INVERTER_SUPPLY, CMO_WARN,
					      "%s is always on, so the inverter has VBL before anything drives its pins",
					      DT_PATH(always_on)),
			   "remove regulator-always-on; or hold BLON and the PWM low with resistors, and waive this");
}

static bool judge_at_boot(const struct supply *supply, const char *what, struct result *result)
{
	const struct dt_node *last = supply->last;
	bool own_word = dt_is_compatible(last, "regulator-gpio") && dt_get(last, "enable-at-boot");
	const char *property = own_word ? "enable-at-boot" : "regulator-boot-on";
	const struct dt_node *regulator = supply_with(supply, property);

	if (!regulator || supply_with(supply, "regulator-always-on"))
		return false;

	check_cure(result_add_finding(result, CHECK_REGULATOR_BOOT_ON, CMO_UNKNOWN,
				      "%s has %s, so %s is on from boot, whether or not the bootloader has started the signals",
				      DT_PATH(regulator), property, what),
		   "remove it, unless the bootloader has lit the panel; then check with --splash");

	return true;
}

void rule_supplies_at_boot(const struct board *board, struct result *result)
{
	struct supply vbl = read_supply(board->node, "inverter-supply");

	if (!judge_at_boot(&board->vcc, "Vcc", result) && vbl.switched)
		judge_at_boot(&vbl, "VBL", result);
}

/* The backlight and the host want it only while the panel does. */
static bool is_own_part(const struct board *board, const struct dt_node *user)
{
	return user == board->device || user == dt_follow(board->node, "backlight");
}

static bool judge_shared(const struct board *board, const char *property, const char *what,
			 struct result *result)
{
	struct supply supply = read_supply(board->node, property);
	const struct dt_property *own = dt_get(board->node, property);
	bool is_vcc = supply.last == board->vcc.last;

	/* Nobody can switch such a rail out of turn. */
	if (!supply_switches(&supply))
		return false;

	for (unsigned int i = 0; i < supply.count; i++) {
		const struct dt_property *input = dt_get(supply.chain[i], "vin-supply");
		const struct dt_use *use = dt_users(supply.chain[i]);

		/* A regulator that feeds itself is a loop, which another rule reports. */
		while (use && (use->property == own || use->property == input ||
			       (is_vcc && is_own_part(board, use->user))))
			use = use->next;
		own = input;
		if (!use)
			continue;

		check_cure(result_add_finding(result, CHECK_SHARED_SUPPLY, CMO_WARN,
					      "the %s of %s is the panel's %s too, so it can switch %s on out of turn",
					      use->property->name, DT_PATH(use->user), property,
					      what),
			   "give the panel a switch of its own");
		return true;
	}

	return false;
}

void rule_supplies_shared(const struct board *board, struct result *result)
{
	if (!judge_shared(board, "power-supply", "Vcc", result))
		judge_shared(board, "inverter-supply", "VBL", result);
}
