// SPDX-License-Identifier: GPL-2.0-only

#include "cli/commands.h"
#include "panel/panels.h"

static const char help[] =
	"Usage: cmo-panel list [--checks]\n"
	"List the panels that this tool and the driver know.\n\n"
	"  --checks          list the names of the checks instead, as --waive takes them\n";

static const struct option options[] = {
	{ "checks", no_argument, NULL, 'c' },
	{ 0 }
};

enum exit_code list_main(int argc, char **argv)
{
	const struct cmo_spec *spec;
	const char *name;
	bool checks = false;

	while (next_option(argc, argv, &(struct syntax){ .help = help, .options = options }) != -1)
		checks = true;
	refuse_operands(argc, argv);

	for (unsigned int i = 0; checks && (name = check_name_at(i)); i++)
		puts(name);
	if (checks)
		return EXIT_PASS;

	puts("model       compatible      pixels     links  Vcc   inverter");
	for (unsigned int i = 0; (spec = panel_at(i)); i++)
		printf("%-10s  %-14s  %4ux%-4u  %-5u  %2u V  %s\n", spec->name,
		       panel_compatible(spec), spec->hactive, spec->vactive, spec->links,
		       spec->vcc_mv.typ / 1000, spec->inverter ? "driven" : "-");

	return EXIT_PASS;
}
