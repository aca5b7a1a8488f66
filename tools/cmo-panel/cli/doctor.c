// SPDX-License-Identifier: GPL-2.0-only

#include "cli/commands.h"
#include "files/boards.h"
#include "live/doctor.h"
#include "live/kms/machine.h"
#include "model/panels.h"
#include "panel/panels.h"

static const char help[] =
	"Usage: cmo-panel doctor [OPTION]...         this machine\n"
	"       cmo-panel doctor [OPTION]... TREE    a device tree, before it boots\n"
	"Walk from the device tree to the light, and give the cure for each fault.\n"
	"Run it as root, so that it can read the kernel's log.\n\n"
	BOARD_HELP
	REPORT_HELP
	EXAMPLE("doctor --kernel 6.12 board.dtb");

static void examine_node(struct report *report, const struct dt_node *node,
			 const struct board_options *options)
{
	char why[MESSAGE_SIZE], path[DT_PATH_SIZE];
	struct result result = {
		.spec = is_panel_node(node) ? panel_in_node(node, why) : NULL,
		.origin = { .format = "sysfs", .label = dt_path(path, node) },
		.layout = LAYOUT_STEPS,
	};
	struct board board;

	if (!result.spec && is_panel_node(node))
		return;

	board = read_board(node, result.spec, make_kernel(options->kernel, options->simple));
	result.panel = board.panel.name;
	judge_steps(&result, &board);
	report_add(report, &result);
}

static void examine_machine(struct report *report, const struct simple_table *simple)
{
	struct board_file machine = { .tree = running_tree(), .format = "sysfs" };
	const struct dt_node *node = NULL;

	report->system = running_system();
	if (!machine.tree->first) {
		report_error(report, "this machine has no device tree; run doctor on the board");
		return;
	}

	machine.options.kernel = parse_kernel(report->system->kernel);
	machine.options.simple = simple;
	machine.running = true;
	while ((node = next_lvds_panel(machine.tree, node, simple)))
		examine_node(report, node, &machine.options);
	diagnose_boards(report, &machine);
}

enum exit_code doctor_main(int argc, char **argv)
{
	struct report report = { 0 };
	struct board_options board = { 0 };

	next_option(argc, argv,
		    &(struct syntax){ .help = help, .board = &board, .report = &report });
	if ((board.kernel || board.splash) && optind == argc)
		usage_error("%s is for a file; this machine shows that itself",
			    board.kernel ? "--kernel" : "--splash");
	start_report(&report);

	if (optind == argc)
		examine_machine(&report, board.simple);
	while (optind < argc)
		diagnose_file(&report, argv[optind++], board);

	return report_finish(&report);
}
