// SPDX-License-Identifier: GPL-2.0-only

#include "cli/commands.h"
#include "files/check.h"
#include "live/doctor.h"
#include "live/kms/machine.h"
#include "model/panels.h"
#include "panel/panels.h"

static const char help[] =
	"Usage: cmo-panel doctor [OPTION]...         this machine\n"
	"       cmo-panel doctor [OPTION]... TREE    a device tree, before it boots\n"
	"Walk from the device tree to the light, and give the cure for each fault.\n"
	"Run it as root, so that it can read the kernel's log.\n\n"
	PANEL_HELP
	LINUX_HELP
	BOARD_HELP
	JUDGING_HELP
	REPORT_HELP
	EXAMPLE("doctor --kernel 6.12 board.dtb");

static void examine_node(struct report *report, const struct dt_node *node,
			 const struct board_options *options)
{
	char why[MESSAGE_SIZE], path[DT_PATH_SIZE];
	struct result result = {
		.spec = is_panel_node(node) ? panel_in_node(node, why) : options->spec,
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

static void examine_machine(struct report *report, const struct board_options *options)
{
	struct board_file machine = { running_tree(), NULL, "sysfs", *options, .running = true };
	const struct dt_node *node = NULL;

	report->system = running_system();
	if (!machine.tree->first) {
		report_error(report, "this machine has no device tree; run doctor on the board");
		return;
	}

	machine.options.kernel = parse_kernel(report->system->kernel);
	while ((node = next_lvds_panel(machine.tree, node, options->simple)))
		examine_node(report, node, &machine.options);
	diagnose_boards(report, &machine);
}

enum exit_code doctor_main(int argc, char **argv)
{
	struct report report = { 0 };
	struct board_options board = { 0 };

	next_option(argc, argv,
		    &(struct syntax){ .help = help, .board = &board, .report = &report });
	if (optind == argc)
		refuse_file_options(&board);
	start_report(&report);

	if (optind == argc)
		examine_machine(&report, &board);
	else
		diagnose_files(&report, &board, argv + optind, argc - optind);

	return report_finish(&report);
}
