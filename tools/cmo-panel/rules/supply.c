// SPDX-License-Identifier: GPL-2.0-only
/* Rules for how Vcc and VBL are switched. The panel may have Vcc only while its signals run. */

#include "rules/rules.h"

static void fail_dummy(struct rule_run *run)
{
	const struct cmo_range *mv = &run->board->panel.spec->vcc_mv;

	cure(fail(run, AT_PANEL(run->board, "power-supply"),
		  "Vcc is a dummy supply, as there is no power-supply"),
	     "describe the switch for the panel's %s as a regulator, and name it in power-supply",
	     mv->typ ? TEXT("%g V", mv->typ / 1000.0) : "Vcc");
}

/* A rail that feeds other devices must stay as it is. */
static void cure_with_switch(struct check *check, const struct supply *vcc)
{
	cure(check,
	     "add a regulator-fixed for the panel's own switch, with its gpio and with %s as its vin-supply, and name that in power-supply",
	     DT_PATH(vcc->chain[0]));
}

static void fail_always_on(struct rule_run *run)
{
	const struct supply *vcc = &run->board->vcc;
	struct check *check = fail(run, vcc->always_on,
				   "%s is always on, so the power-supply keeps Vcc on without signals",
				   DT_PATH(vcc->always_on.node));

	if (vcc->has_switch && !vcc->is_shared)
		cure(check, "remove regulator-always-on, if it feeds only the panel");
	else
		cure_with_switch(check, vcc);
}

/* The chain ends at the board's input, so only its first regulator can be the panel's own. */
static void fail_unswitched(struct rule_run *run)
{
	const struct supply *vcc = &run->board->vcc;
	struct check *check = fail(run, AT(vcc->chain[0], "gpio"),
				   "%s has no gpio, so the power-supply keeps Vcc on without signals",
				   DT_PATH(vcc->chain[0]));

	if (vcc->first_is_shared)
		cure_with_switch(check, vcc);
	else
		cure(check, "if it feeds only the panel, give it the gpio that switches Vcc");
}

static void check_vcc_switch(struct rule_run *run)
{
	const struct board *board = run->board;
	const struct supply *vcc = &board->vcc;
	struct where named = AT_PANEL(board, "power-supply");

	if (!cmo_needs_vcc_switch(board->panel.spec) && (!vcc->switches || vcc->on_in_suspend.node))
		return;

	if (board->hides_power)
		cure(unknown(run, AT_PANEL(board, NULL),
			     "the tree does not show how a vendor's driver switches Vcc"),
		     "judge a capture with 'cmo-panel sequence'; then waive this");
	else if (board->panel.driver->in_host)
		cure(fail(run, AT_PANEL(board, NULL),
			  "the panel has no node, so nothing switches Vcc with the signals"),
		     DESCRIBE_CURE);
	else if (!is_own(&board->panel) && !vcc->switches && !board->vcc_is_constant)
		cure(unknown(run, named,
			     "no regulator switches Vcc; it is unknown whether enable-gpios does"),
		     "if it does, describe that switch as a regulator, and name it in power-supply");
	else if (!vcc->named.node)
		fail_dummy(run);
	else if (vcc->always_on.node)
		fail_always_on(run);
	else if (vcc->probes == CMO_FAIL)
		return;
	else if (!vcc->last)
		cure(fail(run, named, "power-supply names no regulator"),
		     "name the regulator that switches Vcc");
	else if (!vcc->has_switch)
		fail_unswitched(run);
	else if (vcc->on_in_suspend.node)
		cure(warn(run, vcc->on_in_suspend,
			  "%s has regulator-on-in-suspend, so Vcc is on without signals while the board sleeps",
			  DT_PATH(vcc->on_in_suspend.node)),
		     "replace it with regulator-off-in-suspend");
	else if (vcc->probes == CMO_PASS)
		pass(run, named, "%s switches Vcc", DT_PATH(vcc->last));
}

const struct rule vcc_switch_rule = { CHECK_SUPPLY, check_vcc_switch };

/* A board may feed VBL for good. One that has a switch for it must leave that to the driver. */
static void check_vbl_switch(struct rule_run *run)
{
	const struct supply *vbl = &run->board->vbl;

	if (vbl->always_on.node && vbl->has_switch)
		cure(warn(run, vbl->always_on,
			  "%s is always on, so the inverter has VBL before anything drives its pins",
			  DT_PATH(vbl->always_on.node)),
		     "remove regulator-always-on; or hold BLON and the PWM low with resistors, and waive this");
}

const struct rule vbl_switch_rule = { CHECK_INVERTER_SUPPLY, check_vbl_switch, WITH_OWN_DRIVER };

static bool is_on_from_boot(const struct supply *supply)
{
	return supply->boot_on.node && !supply->always_on.node;
}

static void check_boot_on(struct rule_run *run)
{
	const struct board *board = run->board;
	bool is_vcc = is_on_from_boot(&board->vcc);
	const struct supply *supply = is_vcc ? &board->vcc : &board->vbl;

	if (!cmo_needs_vcc_switch(board->panel.spec) || !is_on_from_boot(supply) ||
	    (!is_vcc && !supply->has_switch))
		return;

	cure(unknown(run, supply->boot_on,
		     "%s has %s, so %s is on from boot, whether or not the bootloader has started the signals",
		     DT_PATH(supply->boot_on.node), supply->boot_on.property,
		     is_vcc ? "Vcc" : "VBL"),
	     "remove it, unless the bootloader has lit the panel; then check with --splash");
}

const struct rule boot_on_rule = {
	CHECK_REGULATOR_BOOT_ON, check_boot_on, WITH_VCC | WITHOUT_SPLASH | UNLESS_MEASURED
};

static void check_shared_supply(struct rule_run *run)
{
	bool is_vcc = run->board->vcc.other_user.node;
	const struct supply *supply = is_vcc ? &run->board->vcc : &run->board->vbl;
	struct where other = supply->other_user;

	if (other.node)
		cure(warn(run, other,
			  "the %s of %s is the panel's %s too, so it can switch %s on out of turn",
			  other.property, DT_PATH(other.node), supply->named.property,
			  is_vcc ? "Vcc" : "VBL"),
		     "give the panel a switch of its own, as a regulator-fixed with its own gpio, and name that in %s",
		     supply->named.property);
}

const struct rule shared_supply_rule = {
	CHECK_SHARED_SUPPLY, check_shared_supply, WITH_VCC | WITH_DATASHEET
};

static void check_reset(struct rule_run *run)
{
	const struct panel *panel = &run->board->panel;

	if (panel->driver->holds_reset && panel->wiring.wired[CMO_WIRE_RESET])
		cure(warn(run, AT(panel->node, "reset-gpios"),
			  "%s asserts reset-gpios at probe, and never releases it",
			  panel->driver->name),
		     "if the panel works, the pin's flags are backwards; 'cmo-panel describe' moves it to a driver that times the pin");
}

const struct rule reset_rule = { CHECK_RESET_GPIOS, check_reset };
