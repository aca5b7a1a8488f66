// SPDX-License-Identifier: GPL-2.0-only

#include "cli/commands.h"
#include "panel/panels.h"

static const char help[] =
	"Usage: cmo-panel list\n"
	"List the panels that this tool and the driver know.\n";

enum exit_code list_main(int argc, char **argv)
{
	const struct cmo_spec *spec;

	next_option(argc, argv, &(struct syntax){ .help = help });
	refuse_operands(argc, argv);

	puts("model       compatible      pixels     links  Vcc   inverter");
	for (unsigned int i = 0; (spec = panel_at(i)); i++)
		printf("%-10s  %-14s  %4ux%-4u  %-5u  %2u V  %s\n", spec->name,
		       panel_compatible(spec), spec->hactive, spec->vactive, spec->links,
		       spec->vcc_mv.typ / 1000, spec->inverter ? "driven" : "-");

	return EXIT_PASS;
}
