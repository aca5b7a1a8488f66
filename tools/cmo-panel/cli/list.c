// SPDX-License-Identifier: GPL-2.0-only

#include "cli/commands.h"
#include "panel/json.h"
#include "panel/panels.h"

static const char help[] =
	"Usage: cmo-panel list [OPTION]...\n"
	"List the panels that this tool and the driver know.\n\n"
	"  --checks          list the names of the checks instead, as --waive takes them\n"
	"  --json            print the list as JSON\n"
	EXAMPLE("list --json");

static const struct option options[] = {
	{ "checks", no_argument, NULL, 'c' },
	{ "json", no_argument, NULL, 'j' },
	{ 0 }
};

static void list_as_json(bool checks)
{
	json_object *document = start_document(), *list = json_object_new_array();

	for (unsigned int i = 0; checks && check_name_at(i); i++)
		json_object_array_add(list, json_object_new_string(check_name_at(i)));
	for (unsigned int i = 0; !checks && panel_at(i); i++)
		json_object_array_add(list, panel_object(panel_at(i)));
	json_object_object_add(document, checks ? "checks" : "panels", list);
	print_document(document);
}

enum exit_code list_main(int argc, char **argv)
{
	const struct syntax syntax = { .help = help, .options = options };
	bool checks = false, json = false;
	const struct cmo_spec *spec;
	const char *name;
	int option;

	while ((option = next_option(argc, argv, &syntax)) != -1) {
		checks |= option == 'c';
		json |= option == 'j';
	}
	refuse_operands(argc, argv);

	if (json) {
		list_as_json(checks);
		return EXIT_PASS;
	}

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
