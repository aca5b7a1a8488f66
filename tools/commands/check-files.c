// SPDX-License-Identifier: GPL-2.0-only

#include <errno.h>
#include <string.h>

#include "commands/check-files.h"
#include "judge.h"
#include "source/mode-argument.h"

static void check_file(struct report *report, const struct cmo_spec *spec, const char *path)
{
	FILE *file = strcmp(path, "-") ? fopen(path, "r") : stdin;
	unsigned long before = report->results, line = 0;
	char text[MESSAGE_SIZE];

	if (!file) {
		report_error(report, "%s: %s", path, strerror(errno));
		return;
	}

	while (fgets(text, sizeof(text), file)) {
		struct result result = { .spec = spec, .origin = { path, ++line, "modeline" } };
		struct cmo_mode mode;

		if (parse_mode_argument(text, &mode))
			continue;
		judge_mode(&result, &mode);
		report_add(report, &result);
	}
	if (report->results == before)
		report_error(report, "%s: no mode found", path);
	if (file != stdin)
		fclose(file);
}

void check_files(struct report *report, const struct cmo_spec *spec, bool all,
		 char * const *paths, int count)
{
	/* No Modeline is marked active, so each is judged either way. */
	(void)all;

	for (int i = 0; i < count; i++) {
		if (spec)
			check_file(report, spec, paths[i]);
		else
			report_error(report, "%s: name the panel with --panel", paths[i]);
	}
}
