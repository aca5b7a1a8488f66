// SPDX-License-Identifier: GPL-2.0-only

#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "base/text.h"
#include "cli/commands.h"
#include "kms/outputs.h"
#include "modes/mode-argument.h"
#include "panel/panels.h"

static bool json_wanted;

void usage_notice_json(int argc, char **argv)
{
	for (int i = 1; i < argc && strcmp(argv[i], "--") != 0; i++)
		json_wanted |= !strcmp(argv[i], "--json");
}

void usage_error(const char *format, ...)
{
	struct report report = { .json = json_wanted };
	char text[MESSAGE_SIZE];
	va_list args;

	va_start(args, format);
	vsnprintf(text, sizeof(text), format, args);
	va_end(args);

	report_error(&report, "%s", text);
	exit((int)report_finish(&report));
}

int next_option(int argc, char **argv, const struct option *options, const char *help)
{
	int option = getopt_long(argc, argv, ":h", options, NULL);

	if (option == 'h') {
		fputs(help, stdout);
		exit(EXIT_PASS);
	}
	if (option == ':')
		usage_error("%s needs a value; see 'cmo-panel %s --help'", argv[optind - 1],
			    argv[0]);
	if (option == '?' && optopt && !starts_with(argv[optind - 1], "--"))
		usage_error("unknown option '-%c'; see 'cmo-panel %s --help'", optopt, argv[0]);
	if (option == '?')
		usage_error("unknown option '%s'; see 'cmo-panel %s --help'", argv[optind - 1],
			    argv[0]);

	return option;
}

void refuse_operands(int argc, char **argv)
{
	if (optind < argc)
		usage_error("unexpected argument '%s'; see 'cmo-panel %s --help'", argv[optind],
			    argv[0]);
}

const struct cmo_spec *panel_argument(const char *name)
{
	const struct cmo_spec *spec = panel_by_name(name);

	if (!spec)
		usage_error("unknown panel '%s'; use one of %s", name, panel_names());

	return spec;
}

struct cmo_mode mode_argument(const char *text)
{
	struct cmo_mode mode;
	const char *why = parse_mode_argument(text, &mode);

	if (why)
		usage_error("malformed mode: %s; write it as '" EXAMPLE_MODE "'", why);

	return mode;
}

void selection_option(struct selection *selection, int option)
{
	if (option == 'p')
		selection->spec = panel_argument(optarg);
	if (option == 'd')
		selection->device = optarg;
	if (option == 'c')
		selection->connector = optarg;
}
