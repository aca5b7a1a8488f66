// SPDX-License-Identifier: GPL-2.0-only

#include <string.h>

#include "base/fixed.h"
#include "cli/commands.h"
#include "live/qualify.h"

#define MAX_CYCLES 1000000
#define MAX_BURN_IN_HOURS 10000

static const char help[] =
	"Usage: cmo-panel qualify [OPTION]...\n"
	"Judge the board, and then a whole power cycle in each mode that the connector offers.\n"
	"It takes the display over, and restores it at the end.\n\n"
	"  --cycles N        go through the modes N times\n"
	"  --inspect         then show a few pictures, and ask y or n about each\n"
	"  --burn-in TIME    then keep the panel lit under watch, as in 20s, 30m or 8h\n"
	SELECTION_HELP
	REPORT_HELP
	EXAMPLE("qualify --inspect --burn-in 30m --junit report.xml");

static const struct option options[] = {
	{ "cycles", required_argument, NULL, 'n' },
	{ "inspect", no_argument, NULL, 'i' },
	{ "burn-in", required_argument, NULL, 'b' },
	{ 0 }
};

static u64 cycles_argument(const char *text)
{
	u64 cycles;

	if (strchr(text, '.') || !parse_fixed(text, 0, &cycles) || !cycles || cycles > MAX_CYCLES)
		usage_error("--cycles '%s' is no whole number from 1 to %d", text, MAX_CYCLES);

	return cycles;
}

static s64 duration_argument(const char *text)
{
	int digits = (int)strspn(text, "0123456789.");
	const char *unit = text + digits;
	u64 ms, seconds = !strcmp(unit, "h") ? 3600 : !strcmp(unit, "m") ? 60 : !strcmp(unit, "s");
	char number[NUMBER_SIZE];

	if (snprintf(number, sizeof(number), "%.*s", digits, text) >= NUMBER_SIZE || !seconds ||
	    !parse_fixed(number, 3, &ms) || !ms || ms > MAX_BURN_IN_HOURS * 3600000ULL / seconds)
		usage_error("--burn-in '%s' is no time up to %dh; write it as 20s, 30m or 8h", text,
			    MAX_BURN_IN_HOURS);

	return (s64)(ms * seconds);
}

enum exit_code qualify_main(int argc, char **argv)
{
	struct selection selection = { 0 };
	struct plan plan = { .cycles = 1 };
	struct report report = { 0 };
	const struct syntax syntax = {
		.help = help, .options = options, .selection = &selection, .report = &report,
	};
	int option;

	while ((option = next_option(argc, argv, &syntax)) != -1) {
		if (option == 'n')
			plan.cycles = cycles_argument(optarg);
		if (option == 'b')
			plan.burn_in_ms = duration_argument(optarg);
		plan.inspect |= option == 'i';
	}
	refuse_operands(argc, argv);
	start_report(&report);
	qualify(&report, &selection, &plan);

	return report_finish(&report);
}
