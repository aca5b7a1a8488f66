// SPDX-License-Identifier: GPL-2.0-only
/* Rules for a board whose bootloader lights the panel, and for how soon one without lights it */

#include <string.h>

#include "dt/users.h"
#include "rules/rules.h"

#define MAX_FRAMEBUFFERS 16

/* These drivers set their GPIO as they probe, and the regulator core cuts what nobody holds. */
static const struct dt_node *first_cut(const struct dt_node *regulator)
{
	for (int i = 0; regulator && i < CMO_MAX_CHAIN; i++) {
		if (can_switch(regulator) && !dt_get(regulator, "regulator-boot-on") &&
		    !dt_get(regulator, "regulator-always-on"))
			return regulator;
		regulator = dt_follow(regulator, "vin-supply");
	}

	return NULL;
}

void rule_splash_supplies(const struct board *board, struct result *result)
{
	const struct {
		const struct dt_node *user;
		const char *property, *what;
	} supplies[] = {
		{ board->node, "power-supply", "Vcc" },
		{ board->node, "inverter-supply", "VBL" },
		{ board->device, "power-supply", "the transmitter's supply" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(supplies); i++) {
		const struct dt_node *cut = first_cut(dt_follow(supplies[i].user,
								supplies[i].property));

		if (!cut)
			continue;

		check_cure(add_lack(board, result, CHECK_REGULATOR_BOOT_ON,
				    "%s lacks regulator-boot-on, so Linux cuts %s under the splash",
				    DT_PATH(cut), supplies[i].what),
			   "have the bootloader add that property whenever it has lit the panel");
		return;
	}

	result_add_finding(result, CHECK_REGULATOR_BOOT_ON, CMO_PASS,
			   "Linux leaves the supplies on, until the driver takes them over");
}

static bool boots_with(const struct dt_tree *tree, const char *argument)
{
	const char *arguments = dt_string(dt_find(tree, "/chosen"), "bootargs");

	return arguments && strstr(arguments, argument);
}

void rule_splash_clocks(const struct board *board, struct result *result)
{
	const struct dt_tree *tree = board->node->tree;
	bool held = boots_with(tree, "clk_ignore_unused") && boots_with(tree, "pd_ignore_unused");
	const struct dt_use *framebuffer = dt_compatibles(tree, "simple-framebuffer");
	struct check *check;

	for (int i = 0; framebuffer && i < MAX_FRAMEBUFFERS; i++, framebuffer = framebuffer->next)
		held |= !!dt_get(framebuffer->user, "clocks");

	if (held) {
		result_add_finding(result, CHECK_SPLASH_CLOCKS, CMO_PASS,
				   "the tree asks Linux to keep the display's clocks running");
		return;
	}

	check = result_add_finding(result, CHECK_SPLASH_CLOCKS, CMO_WARN,
				   "Linux stops unused clocks and power domains late in its boot, which stops the signals under the light if the host's driver has not started by then");
	check_cure(check,
		   "name the display's clocks and power domains in a simple-framebuffer node, or boot with clk_ignore_unused and pd_ignore_unused");
}

void rule_splash_host(const struct board *board, struct result *result)
{
	const char *path = DT_PATH(board->device);

	if (board->is_other)
		check_cure(result_add_finding(result, CHECK_SPLASH_HOST, CMO_UNKNOWN,
					      "it is not known how the driver of %s takes a splash over",
					      board->other.name),
			   "judge a capture of the boot with 'cmo-panel sequence'");
	else if (board->host->order == ORDER_BY_GATE &&
		 regulator_pin(board->device, "powerdown-gpios", "powerdown-gpio"))
		result_add_finding(result, CHECK_SPLASH_HOST, CMO_PASS,
				   "the driver powers the panel down in order when %s probes, if it is loaded first",
				   path);
	else if (board->habits & CMO_RESETS_AT_PROBE)
		check_cure(result_add_finding(result, CHECK_SPLASH_HOST, CMO_WARN,
					      "%s stops the signals as it probes, so Vcc is on without them until the first modeset",
					      path),
			   "load the panel's driver before the host's, set a mode at once, as a console does, and see 'gap' in 'cmo-panel check' on the board");
	else
		check_cure(result_add_finding(result, CHECK_SPLASH_HOST, CMO_UNKNOWN,
					      "it is not known when %s stops the bootloader's signals",
					      path),
			   "load the panel's driver before the host's, and judge a capture of the boot with 'cmo-panel sequence'");
}

void rule_first_light(const struct board *board, struct result *result)
{
	const struct dt_node *regulator = board->vcc.last;
	u32 wanted_us = cmo_off_on_us(board->spec), us = 0;

	if (!board->vcc.switched || !dt_is_compatible(regulator, "regulator-fixed") ||
	    dt_is_hidden(dt_get(regulator, "off-on-delay-us")))
		return;

	dt_u32(regulator, "off-on-delay-us", &us);
	if (board->order == ORDER_EARLY && us)
		check_cure(result_add_finding(result, CHECK_OFF_ON_DELAY_US, CMO_WARN,
					      "%s can hold Vcc off for %g ms while this host's early signals run",
					      DT_PATH(regulator), us / 1000.0),
			   "remove off-on-delay-us");
	else if (board->order == ORDER_GOOD && us < wanted_us && !board->splash &&
		 (!board->kernel || board->kernel >= LINUX(6, 1)))
		result_note(result,
			    "off-on-delay-us = <%u> in %s would bring the first light after boot up to %g ms sooner, from Linux 6.1",
			    wanted_us, DT_PATH(regulator), wanted_us / 1000.0);
}
