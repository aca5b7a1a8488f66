// SPDX-License-Identifier: GPL-2.0-only

#include <string.h>

#include "base/fixed.h"
#include "cli/commands.h"
#include "live/qualify.h"

#define MAX_CYCLES 1000000

static const char help[] =
	"Usage: cmo-panel qualify [OPTION]...\n"
	"Judge the board, and then a whole power cycle in each mode that the connector offers.\n"
	"It takes the display over, and restores it at the end.\n\n"
	"  --cycles N        go through the modes N times\n"
	SELECTION_HELP
	REPORT_HELP;

static const struct option options[] = {
	{ "cycles", required_argument, NULL, 'n' },
	{ 0 }
};

enum exit_code qualify_main(int argc, char **argv)
{
	struct selection selection = { 0 };
	struct report report = { 0 };
	u64 cycles = 1;
	const struct syntax syntax = {
		.help = help, .options = options, .selection = &selection, .report = &report,
	};
	int option;

	while ((option = next_option(argc, argv, &syntax)) != -1) {
		if (option == 'n' && (strchr(optarg, '.') || !parse_fixed(optarg, 0, &cycles) ||
				      !cycles || cycles > MAX_CYCLES))
			usage_error("--cycles '%s' is no whole number from 1 to %d", optarg,
				    MAX_CYCLES);
	}
	refuse_operands(argc, argv);
	start_report(&report, NULL, 0);
	qualify(&report, &selection, cycles);

	return report_finish(&report);
}
