// SPDX-License-Identifier: GPL-2.0-only

#include <string.h>
#include <strings.h>

#include "base/text.h"
#include "cli/commands.h"
#include "doctor/doctor.h"
#include "panel/panels.h"

static const char help[] =
	"Usage: cmo-panel doctor\n"
	"Walk from the device tree to the light, and name the first broken link.\n"
	"Run it as root, so that it can read the kernel's log.\n";

static const struct option options[] = {
	{ "help", no_argument, NULL, 'h' },
	{ 0 }
};

static const struct {
	const char *name;
	void (*test)(struct patient *patient);
} links[] = {
	{ "node", test_node },
	{ "module", test_module },
	{ "probe", test_probe },
	{ "host", test_host },
	{ "modes", test_modes },
	{ "mapping", test_mapping },
	{ "supply", test_supply },
	{ "signal", test_signal },
	{ "backlight", test_backlight },
};

struct round {
	bool enabled;	/* which nodes this round is for */
	unsigned int panels, broken;
};

static bool examine(const char *node)
{
	struct patient patient = { .node = node };

	for (size_t i = 0; i < ARRAY_SIZE(links); i++) {
		patient.finding[0] = '\0';
		links[i].test(&patient);
		printf("%-7s %-10s %s\n", patient.cure[0] ? "BROKEN" : "ok", links[i].name,
		       make_printable(patient.finding));
		if (patient.cure[0]) {
			printf("cure: %s\n", make_printable(patient.cure));
			return false;
		}
	}

	puts("Software finds nothing broken. If it is dark, check Vcc, VBL and the cable.");

	return true;
}

static bool visit(const char *node, void *data)
{
	struct round *round = data;
	char vendor[sizeof(VENDOR_PREFIX)];

	sysfs_read(node, "compatible", vendor, sizeof(vendor));
	if ((strcasecmp(vendor, VENDOR_PREFIX) != 0 && !dt_panel(node)) ||
	    dt_is_enabled(node) != round->enabled)
		return false;

	if (round->panels++)
		putchar('\n');
	round->broken += !examine(node);

	return false;
}

enum exit_code doctor_main(int argc, char **argv)
{
	struct round round = { .enabled = true };

	next_option(argc, argv, options, help);
	refuse_operands(argc, argv);

	if (!sysfs_has(DT_ROOT, "."))
		die("this machine has no device tree; run doctor on the board");

	/* A disabled node beside an enabled one is only a board's other option. */
	dt_walk(visit, &round);
	round.enabled = false;
	if (!round.panels)
		dt_walk(visit, &round);

	if (!round.panels)
		puts("BROKEN  node       the device tree has no CMO panel\n"
		     "cure: add one, and check that the bootloader loads the new tree or overlay");

	return round.panels && !round.broken ? EXIT_PASS : EXIT_FAIL;
}
