// SPDX-License-Identifier: GPL-2.0-only

#include "cli/check-follow.h"
#include "cli/commands.h"

static const char help[] =
	"Usage: cmo-panel watch [OPTION]...\n"
	"Judge the active mode, and each one that follows it, until interrupted.\n\n"
	SELECTION_HELP
	"  --no-measure      do not measure the real clock from vblank\n"
	REPORT_HELP;

static const struct option options[] = {
	{ "panel", required_argument, NULL, 'p' },
	{ "device", required_argument, NULL, 'd' },
	{ "connector", required_argument, NULL, 'c' },
	{ "no-measure", no_argument, NULL, 'n' },
	{ "help", no_argument, NULL, 'h' },
	{ 0 }
};

enum exit_code watch_main(int argc, char **argv)
{
	struct selection selection = { 0 };
	struct report report = { 0 };
	bool measure = true;
	int option;

	while ((option = next_report_option(argc, argv, options, help, &report)) != -1) {
		selection_option(&selection, option);
		measure &= option != 'n';
	}
	refuse_operands(argc, argv);
	start_report(&report, NULL, 0);
	check_until_signal(&report, &selection, measure);

	return report_finish(&report);
}
