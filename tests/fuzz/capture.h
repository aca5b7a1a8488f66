/* SPDX-License-Identifier: GPL-2.0-only */
/* All that 'cmo-panel sequence' does with a capture, for the two fuzzers */

#ifndef FUZZ_CAPTURE_H
#define FUZZ_CAPTURE_H

#include <assert.h>
#include <stdlib.h>
#include <string.h>

#include "capture/read/read.h"
#include "capture/plot.h"
#include "panel/panels.h"

int LLVMFuzzerTestOneInput(const u8 *data, size_t size);

static inline void fuzz_cycles(const struct capture *capture)
{
	struct cycle cycle = { 0 };
	static struct plot plot;
	static FILE *sink;

	if (!sink)
		sink = fopen("/dev/null", "we");

	while (next_cycle(capture, &cycle)) {
		struct judgement judgement = { capture, &plot.result };

		memset(&plot, 0, sizeof(plot));
		plot.result.spec = panel_by_name("v315b1");
		plot.result.origin = (struct origin) { .file = "fuzz", .label = "cycle" };
		judge_cycle(&judgement, &cycle);

		for (unsigned int i = 0; i < plot.result.num_checks; i++) {
			const struct check *check = &plot.result.checks[i];

			assert(check->value == NONE || check->uncertainty >= 0);
			assert(check->verdict != CMO_PASS ||
			       (check->value != NONE && check_margin(check) >= check->uncertainty));
		}

		if (cycle.number <= 2) {
			plot_cycle(&judgement, &plot);
			svg_print(sink, &plot, 1, 1);
		}
	}
}

/* The first line decides which reader gets a capture. */
static inline void fuzz_capture(const char *first_line, const u8 *data, size_t size)
{
	struct capture capture = { .nominal_uv = { [VCC] = 12000000, [VBL] = 24000000 } };
	char *text = NULL;
	size_t length = 0;
	FILE *file = open_memstream(&text, &length);

	fputs(first_line, file);
	fwrite(data, 1, size, file);
	fclose(file);

	file = fmemopen(text, length, "r");
	if (capture_read(&capture, file, NULL))
		fuzz_cycles(&capture);
	else
		assert(capture.input.error[0]);

	capture_free(&capture);
	fclose(file);
	free(text);
}

#endif
