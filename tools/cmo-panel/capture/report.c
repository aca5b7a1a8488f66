// SPDX-License-Identifier: GPL-2.0-only

#include <stdlib.h>
#include <string.h>

#include "base/fixed.h"
#include "capture/plot.h"
#include "capture/report.h"
#include "capture/sequence.h"
#include "report/outfile.h"

#define MAX_PLOTS	6
#define LABEL_SIZE	64

struct job {
	const struct cmo_spec *spec;
	const char *name, *svg_path;
	const struct capture *capture;
	struct report *report;
	size_t verdicts[CMO_FAIL + 1];	/* how many cycles have each */
};

/* The label must outlive the result. */
static struct judgement make_result(const struct job *job, const struct cycle *cycle,
				    char label[LABEL_SIZE], struct result *result)
{
	struct judgement judgement = { job->capture, result };

	if (cycle->powered)
		snprintf(label, LABEL_SIZE, "power cycle %zu at %s s", cycle->number,
			 FIXED(cycle->power.on_ns / NS_PER_MS, 3));
	else
		snprintf(label, LABEL_SIZE, "signals without Vcc");

	*result = (struct result) {
		.spec = job->spec,
		.origin = { .file = job->name, .format = job->capture->format, .label = label },
	};

	judge_cycle(&judgement, cycle);

	return judgement;
}

static bool can_judge(struct job *job)
{
	const char *why = "no channel comes on";
	struct cycle cycle = { 0 };
	char label[LABEL_SIZE];
	struct result result;

	while (next_cycle(job->capture, &cycle)) {
		/* A capture of a running board has no edges, but may show a fault all the same. */
		if (make_result(job, &cycle, label, &result).timed ||
		    result_verdict(&result) == CMO_FAIL)
			return true;
		why = "none has both of its edges in the capture";
	}
	if (job->capture->lvds_probe == LVDS_STILL_LEG)
		why = "LVDS has the level of a clock's leg, but does not toggle; see --lvds-enable";

	report_error(job->report, "%s (%s): no interval can be measured: %s", job->name,
		     job->capture->format, why);

	return false;
}

static void report_cycles(struct job *job)
{
	struct cycle cycle = { 0 };
	char label[LABEL_SIZE];
	struct result result;

	while (next_cycle(job->capture, &cycle)) {
		make_result(job, &cycle, label, &result);
		report_add(job->report, &result);
		job->verdicts[result_verdict(&result)]++;
	}
}

/* The worst cycles, in the order of the capture */
static size_t plot_cycles(struct job *job, struct plot *plots, char labels[][LABEL_SIZE])
{
	size_t quotas[CMO_FAIL + 1], room = MAX_PLOTS, count = 0;
	struct cycle cycle = { 0 };

	for (int verdict = CMO_FAIL; verdict >= 0; verdict--) {
		quotas[verdict] = job->verdicts[verdict] < room ? job->verdicts[verdict] : room;
		room -= quotas[verdict];
	}

	while (count < MAX_PLOTS && next_cycle(job->capture, &cycle)) {
		struct plot *plot = memset(&plots[count], 0, sizeof(*plot));
		struct judgement judgement = make_result(job, &cycle, labels[count], &plot->result);
		size_t *quota;

		report_waive(job->report, &plot->result);
		quota = &quotas[result_verdict(&plot->result)];
		if (*quota) {
			--*quota;
			plot_cycle(&judgement, &plots[count++]);
		}
	}

	return count;
}

static bool svg_failed(struct report *report, const char *path, int error)
{
	if (error)
		report_error(report, "cannot write %s: %s", path, outfile_error(&svg_file, error));

	return error;
}

bool may_write_svg(struct report *report, const char *path)
{
	return !svg_failed(report, path, outfile_may_replace(&svg_file, path));
}

static void write_svg(struct job *job)
{
	struct plot *plots = grow(NULL, MAX_PLOTS, sizeof(*plots));
	char labels[MAX_PLOTS][LABEL_SIZE];
	struct outfile file;
	int error = outfile_open(&file, &svg_file, job->svg_path);

	if (!error) {
		svg_print(file.stream, plots, plot_cycles(job, plots, labels),
			  job->report->results);
		error = outfile_close(&file);
	}
	svg_failed(job->report, job->svg_path, error);
	free(plots);
}

void report_capture(struct report *report, const struct cmo_spec *spec,
		    const struct capture *capture, const char *name, const char *svg_path)
{
	struct job job = { spec, name, svg_path, capture, report };

	if (!can_judge(&job))
		return;

	report_cycles(&job);
	if (svg_path)
		write_svg(&job);
}
