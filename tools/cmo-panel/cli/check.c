// SPDX-License-Identifier: GPL-2.0-only

#include <string.h>

#include "cli/commands.h"
#include "files/check.h"
#include "live/follow.h"
#include "live/present.h"
#include "mode/rules.h"

static const char help[] =
	"Usage: cmo-panel check [OPTION]...                  the active modes\n"
	"       cmo-panel check [OPTION]... -- COMMAND...    those set while COMMAND runs\n"
	"       cmo-panel check --panel MODEL FILE...|-      modes in logs or device trees\n"
	"       cmo-panel check --panel MODEL --mode MODELINE\n"
	"Judge modes, and the boards in device trees, against the panel's datasheet.\n\n"
	SELECTION_HELP
	"  --no-measure      do not measure the real clock from vblank\n"
	"  --mode MODELINE   as in '" EXAMPLE_MODE "'\n"
	"  --all             every mode in the files, not only the active ones\n"
	BOARD_HELP
	JUDGING_HELP
	REPORT_HELP
	EXAMPLE("check --strict --panel V320B1 board.dts");

static const struct option options[] = {
	{ "no-measure", no_argument, NULL, 'n' },
	{ "mode", required_argument, NULL, 'm' },
	{ "all", no_argument, NULL, 'a' },
	{ 0 }
};

static void check_mode(struct report *report, const struct cmo_spec *spec,
		       const struct cmo_mode *mode)
{
	struct result result = { .spec = spec, .origin.format = "argument" };

	if (!spec)
		usage_error("--mode needs --panel; see 'cmo-panel list'");

	judge_mode(&result, mode);
	report_add(report, &result);
}

/* Cut "-- COMMAND..." off the arguments, before getopt mixes it with the files. */
static char **split_command(int *argc, char **argv)
{
	for (int i = 1; i < *argc; i++) {
		if (strcmp(argv[i], "--") != 0)
			continue;
		if (i + 1 == *argc)
			usage_error("no command follows '--'");
		*argc = i;

		return argv + i + 1;
	}

	return NULL;
}

enum exit_code check_main(int argc, char **argv)
{
	char **command = split_command(&argc, argv);
	struct selection selection = { 0 };
	bool all = false, measure = true;
	struct report report = { 0 };
	struct cmo_mode mode;
	struct board_options board = { 0 };
	const struct syntax syntax = {
		.help = help, .options = options, .selection = &selection, .board = &board,
		.report = &report,
	};
	int option, files, modes = 0;

	while ((option = next_option(argc, argv, &syntax)) != -1) {
		if (option == 'm') {
			mode = mode_argument(optarg);
			modes++;
		}
		measure &= option != 'n';
		all |= option == 'a';
	}

	files = argc - optind;
	if (modes + !!files + !!command > 1)
		usage_error("give files, one --mode or a command, and only one of those");
	if ((modes || files) && selection.device)
		usage_error("--device picks a live display, not a file or --mode");
	if (modes && selection.connector)
		usage_error("--connector picks a live display or one in a listing, not a --mode");
	board.connector = selection.connector;
	if (all && !files)
		usage_error("--all needs a file; '-' is standard input");
	if (!files)
		refuse_file_options(&board);

	start_report(&report);
	if (modes)
		check_mode(&report, selection.spec, &mode);
	else if (files)
		check_files(&report, all, &board, argv + optind, files);
	else if (command)
		check_during(&report, &selection, measure, command);
	else
		check_live(&report, &selection, measure, NULL);

	return report_finish(&report);
}
