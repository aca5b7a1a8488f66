// SPDX-License-Identifier: GPL-2.0-only

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "base/fixed.h"
#include "capture/plot.h"
#include "capture/read/read.h"
#include "capture/sequence.h"
#include "cli/commands.h"
#include "report/outfile.h"

#define MAX_PLOTS	6
#define LABEL_SIZE	64
/* For drawing the VBL of a panel that has no known inverter */
#define USUAL_VBL_MV	24000

static const char help[] =
	"Usage: cmo-panel sequence --panel MODEL [OPTION]... CAPTURE|-\n"
	"Judge T1 to T6, Vcc and the inverter in each power cycle of a capture: a VCD file,\n"
	"a PulseView session, or the CSV file of an oscilloscope or a logic analyser.\n\n"
	"  --panel MODEL     the panel; see 'cmo-panel list'\n"
	"  --vcc CH          the channel on the panel's supply; T1 and the level need volts\n"
	"  --lvds CH         the channel on the LVDS clock, or on its transmitter's enable\n"
	"  --backlight CH    the channel on the backlight's enable, such as BLON, or its PWM\n"
	"  --vbl CH          the channel on the inverter's supply\n"
	"  --pwm CH          the channel on the inverter's E_PWM input\n"
	"  --lvds-enable     LVDS is an enable signal, even at the level of a clock's leg\n"
	"  --svg FILE        draw the waveforms, with each interval and its limit\n"
	REPORT_HELP "\n"
	"A channel that is named as its option needs none. CH may be '" NO_CHANNEL "'.\n";

static const struct option options[] = {
	{ "panel", required_argument, NULL, 'p' },
	{ "vcc", required_argument, NULL, VCC + 1 },
	{ "lvds", required_argument, NULL, LVDS + 1 },
	{ "backlight", required_argument, NULL, BACKLIGHT + 1 },
	{ "vbl", required_argument, NULL, VBL + 1 },
	{ "pwm", required_argument, NULL, PWM + 1 },
	{ "lvds-enable", no_argument, NULL, 'e' },
	{ "svg", required_argument, NULL, 'g' },
	{ 0 }
};

struct job {
	const struct cmo_spec *spec;
	const char *name, *svg_path;
	struct capture capture;
	struct report report;
	size_t verdicts[CMO_FAIL + 1];	/* how many cycles have each */
};

/* The label must outlive the result. */
static struct judgement make_result(const struct job *job, const struct cycle *cycle,
				    char label[LABEL_SIZE], struct result *result)
{
	struct judgement judgement = { &job->capture, result };

	if (cycle->powered)
		snprintf(label, LABEL_SIZE, "power cycle %zu at %s s", cycle->number,
			 FIXED(cycle->power.on_ns / NS_PER_MS, 3));
	else
		snprintf(label, LABEL_SIZE, "signals without Vcc");

	*result = (struct result) {
		.spec = job->spec,
		.origin = { .file = job->name, .format = job->capture.format, .label = label },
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

	while (next_cycle(&job->capture, &cycle)) {
		/* A capture of a running board has no edges, but may show a fault all the same. */
		if (make_result(job, &cycle, label, &result).timed ||
		    result_verdict(&result) == CMO_FAIL)
			return true;
		why = "none has both of its edges in the capture";
	}
	if (job->capture.lvds_probe == LVDS_STILL_LEG)
		why = "LVDS has the level of a clock's leg, but does not toggle; see --lvds-enable";

	report_error(&job->report, "%s (%s): no interval can be measured: %s", job->name,
		     job->capture.format, why);

	return false;
}

static void report_cycles(struct job *job)
{
	struct cycle cycle = { 0 };
	char label[LABEL_SIZE];
	struct result result;

	while (next_cycle(&job->capture, &cycle)) {
		make_result(job, &cycle, label, &result);
		report_add(&job->report, &result);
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

	while (count < MAX_PLOTS && next_cycle(&job->capture, &cycle)) {
		struct plot *plot = memset(&plots[count], 0, sizeof(*plot));
		struct judgement judgement = make_result(job, &cycle, labels[count], &plot->result);
		size_t *quota;

		report_waive(&job->report, &plot->result);
		quota = &quotas[result_verdict(&plot->result)];
		if (*quota) {
			--*quota;
			plot_cycle(&judgement, &plots[count++]);
		}
	}

	return count;
}

static void write_svg(struct job *job)
{
	struct plot *plots = grow(NULL, MAX_PLOTS, sizeof(*plots));
	char labels[MAX_PLOTS][LABEL_SIZE], *data = NULL;
	size_t size = 0;
	FILE *memory = open_memstream(&data, &size);
	int error;

	if (!memory)
		die("out of memory");
	svg_print(memory, plots, plot_cycles(job, plots, labels), job->report.results);

	error = fclose(memory) ? errno : -replace_file(job->svg_path, data, size);
	if (error)
		report_error(&job->report, "cannot write %s: %s", job->svg_path, strerror(error));
	free(data);
	free(plots);
}

static bool is_same_file(FILE *file, const char *path)
{
	struct stat a, b;

	return !fstat(fileno(file), &a) && !stat(path, &b) && a.st_dev == b.st_dev &&
	       a.st_ino == b.st_ino;
}

static void judge_file(struct job *job, FILE *file)
{
	const struct cmo_inverter_spec *inverter = job->spec->inverter;
	const struct input *input = &job->capture.input;

	if (job->svg_path && is_same_file(file, job->svg_path)) {
		report_error(&job->report, "--svg would overwrite the capture, %s", job->name);
		return;
	}

	job->capture.nominal_uv[VCC] = job->spec->vcc_mv.typ * 1000LL;
	job->capture.nominal_uv[VBL] = (inverter ? inverter->vbl_mv.typ : USUAL_VBL_MV) * 1000LL;
	if (!capture_read(&job->capture, file, file == stdin ? NULL : job->name)) {
		report_error(&job->report, "%s%s%s: %s", job->name, input->error_line ? ":" : "",
			     input->error_line ? FIXED(input->error_line, 0) : "", input->error);
	} else if (can_judge(job)) {
		report_cycles(job);
		if (job->svg_path)
			write_svg(job);
	}
	capture_free(&job->capture);
}

enum exit_code sequence_main(int argc, char **argv)
{
	struct job job = { 0 };
	FILE *file;
	const struct syntax syntax = { .help = help, .options = options, .report = &job.report };
	int option;

	while ((option = next_option(argc, argv, &syntax)) != -1) {
		if (option == 'p')
			job.spec = panel_argument(optarg);
		if (option == 'g')
			job.svg_path = optarg;
		if (option == 'e')
			job.capture.lvds_is_enable = true;
		if (option > 0 && option <= NUM_ROLES)
			job.capture.wanted[option - 1] = optarg;
	}
	if (!job.spec || optind == argc)
		usage_error("sequence needs --panel and a file; see 'cmo-panel sequence --help'");
	if (job.svg_path && (!*job.svg_path || !strcmp(job.svg_path, "-")))
		usage_error("--svg needs a file's name; standard output has the report");
	job.name = argv[optind++];
	refuse_operands(argc, argv);
	start_report(&job.report, argv + optind - 1, 1);

	if (!strcmp(job.name, "-")) {
		job.name = "standard input";
		judge_file(&job, stdin);
		return report_finish(&job.report);
	}

	file = fopen(job.name, "re");
	if (file) {
		judge_file(&job, file);
		fclose(file);
	} else {
		report_error(&job.report, "cannot open %s: %s", job.name, strerror(errno));
	}

	return report_finish(&job.report);
}
