// SPDX-License-Identifier: GPL-2.0-only

#include "commands/check-files.h"
#include "commands/commands.h"
#include "judge.h"
#include "source/mode-argument.h"

static const char help[] =
	"Usage: cmo-panel check --panel MODEL --mode MODELINE\n"
	"       cmo-panel check [--panel MODEL] [--all] FILE...|-\n";

static const struct option options[] = {
	{ "panel", required_argument, NULL, 'p' },
	{ "mode", required_argument, NULL, 'm' },
	{ "all", no_argument, NULL, 'a' },
	{ "json", no_argument, NULL, 'j' },
	{ "strict", no_argument, NULL, 's' },
	{ "help", no_argument, NULL, 'h' },
	{ 0 }
};

static void check_mode(struct report *report, const struct cmo_spec *spec, const char *text)
{
	struct result result = { .spec = spec, .origin.format = "argument" };
	struct cmo_mode mode;
	const char *why = parse_mode_argument(text, &mode);

	if (why)
		usage_error("malformed mode: %s; write it as '74.25 1366 1400 1432 1500 768 780 790 825'",
			    why);
	if (!spec)
		usage_error("--mode needs --panel; see 'cmo-panel list'");

	judge_mode(&result, &mode);
	report_add(report, &result);
}

enum exit_code check_main(int argc, char **argv)
{
	const struct cmo_spec *spec = NULL;
	struct report report = { 0 };
	const char *mode = NULL;
	bool all = false;
	int option;

	while ((option = next_option(argc, argv, options, help)) != -1) {
		if (option == 'p')
			spec = panel_argument(optarg);
		if (option == 'm')
			mode = optarg;
		all |= option == 'a';
		report.json |= option == 'j';
		report.strict |= option == 's';
	}

	if (!mode && optind < argc) {
		check_files(&report, spec, all, argv + optind, argc - optind);
	} else {
		refuse_operands(argc, argv);
		check_mode(&report, spec, mode ? mode : "");
	}

	return report_finish(&report);
}
