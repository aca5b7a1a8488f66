// SPDX-License-Identifier: GPL-2.0-only

#include "cli/commands.h"
#include "live/follow.h"

static const char help[] =
	"Usage: cmo-panel watch [OPTION]...\n"
	"Judge the active mode, and each one that follows it, until interrupted.\n\n"
	SELECTION_HELP
	"  --no-measure      do not measure the real clock from vblank\n"
	REPORT_HELP
	EXAMPLE("watch --connector LVDS-1");

static const struct option options[] = {
	{ "no-measure", no_argument, NULL, 'n' },
	{ 0 }
};

enum exit_code watch_main(int argc, char **argv)
{
	struct selection selection = { 0 };
	struct report report = { 0 };
	bool measure = true;
	const struct syntax syntax = {
		.help = help, .options = options, .selection = &selection, .report = &report,
	};
	int option;

	while ((option = next_option(argc, argv, &syntax)) != -1)
		measure &= option != 'n';
	refuse_operands(argc, argv);
	start_report(&report);
	check_until_signal(&report, &selection, measure);

	return report_finish(&report);
}
