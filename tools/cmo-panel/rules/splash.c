// SPDX-License-Identifier: GPL-2.0-only
/* Rules for a board whose bootloader lights the panel */

#include "rules/rules.h"

static void check_supplies(struct rule_run *run)
{
	const struct board *board = run->board;
	const struct {
		const struct dt_node *cut;
		const char *what;
	} supplies[] = {
		{ board->vcc.cut_at_boot, "Vcc" },
		{ board->vbl.cut_at_boot, "VBL" },
		{ board->host.supply.cut_at_boot, "the host's supply" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(supplies); i++) {
		if (!supplies[i].cut)
			continue;

		cure(fail(run, AT(supplies[i].cut, "regulator-boot-on"),
			  "%s lacks regulator-boot-on, so Linux cuts %s under the splash",
			  DT_PATH(supplies[i].cut), supplies[i].what),
		     "have the bootloader add that property whenever it has lit the panel");
		return;
	}

	pass(run, board->vcc.named,
	     "Linux leaves the supplies on, until the driver takes them over");
}

const struct rule splash_supplies_rule = {
	CHECK_REGULATOR_BOOT_ON, check_supplies, WITH_VCC | WITH_SPLASH
};

static void check_host(struct rule_run *run)
{
	const struct board *board = run->board;
	const char *path = DT_PATH(board->host.node);
	struct where where = AT_HOST(board, NULL);

	if (!is_own(&board->panel))
		cure(unknown(run, AT_PANEL(board, NULL),
			     "it is not known how the driver of %s takes a splash over",
			     board->panel.name),
		     "judge a capture of the boot with 'cmo-panel sequence'");
	else if (board->host.has_gate)
		pass(run, where,
		     "the driver powers the panel down in order when %s probes, if it is loaded first",
		     path);
	else if (board->host.habits & CMO_RESETS_AT_PROBE)
		cure(warn(run, where,
			  "%s stops the signals as it probes, so Vcc is on without them until the first modeset",
			  path),
		     "load the panel's driver before the host's, set a mode at once, as a console does, and see 'gap' in 'cmo-panel check' on the board");
	else
		cure(unknown(run, where, "it is not known when %s stops the bootloader's signals",
			     path),
		     "load the panel's driver before the host's, and judge a capture of the boot with 'cmo-panel sequence'");
}

const struct rule splash_host_rule = {
	CHECK_SPLASH_HOST, check_host, WITH_KNOWN_HOST | WITH_SPLASH
};

static void check_clocks(struct rule_run *run)
{
	struct where where = AT_PANEL(run->board, NULL);
	struct check *check;

	if (run->board->keeps_clocks) {
		pass(run, where, "the tree asks Linux to keep the display's clocks running");
		return;
	}

	check = warn(run, where,
		     "Linux stops unused clocks and power domains late in its boot, which stops the signals under the light if the host's driver has not started by then");
	cure(check,
	     "name the display's clocks and power domains in a simple-framebuffer node, or boot with clk_ignore_unused and pd_ignore_unused");
}

const struct rule splash_clocks_rule = { CHECK_SPLASH_CLOCKS, check_clocks, WITH_SPLASH };
