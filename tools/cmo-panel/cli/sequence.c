// SPDX-License-Identifier: GPL-2.0-only

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/fixed.h"
#include "base/text.h"
#include "capture/read/parts.h"
#include "capture/read/read.h"
#include "capture/report.h"
#include "cli/commands.h"

/* For drawing the VBL of a panel that has no known inverter */
#define USUAL_VBL_MV 24000

static const char help[] =
	"Usage: cmo-panel sequence --panel MODEL [OPTION]... CAPTURE...|-\n"
	"Judge T1 to T6, Vcc and the inverter in each power cycle of a capture: a VCD file,\n"
	"a PulseView session, or the CSV file of an oscilloscope or a logic analyser.\n"
	"Several files are the channels of one capture.\n\n"
	"  --panel MODEL     a model from 'cmo-panel list', or a file that describes one\n"
	"  --vcc CH          the channel on the panel's supply; T1 and the level need volts\n"
	"  --lvds CH         the channel on the LVDS clock, or on its transmitter's enable\n"
	"  --backlight CH    the channel on the backlight's enable, such as BLON, or its PWM\n"
	"  --vbl CH          the channel on the inverter's supply\n"
	"  --pwm CH          the channel on the inverter's E_PWM input, or on an LED driver's\n"
	"  --lvds-enable     LVDS is an enable signal, even at the level of a clock's leg\n"
	"  --svg FILE        draw the waveforms, with each interval and its limit\n"
	REPORT_HELP "\n"
	"A channel that is named as its option needs none. CH may be '" NO_CHANNEL "'.\n"
	EXAMPLE("sequence --panel V320B1 --vcc CH1 --lvds CH2 --backlight CH3 scope.csv");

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
	const char *svg_path;
	struct capture capture;
	struct report report;
};

static const char *name_of(const char *path)
{
	return strcmp(path, "-") ? path : "standard input";
}

static bool refuse(struct job *job, const char *name, const struct input *input)
{
	report_error(&job->report, "%s%s%s: %s", name, input->error_line ? ":" : "",
		     input->error_line ? FIXED(input->error_line, 0) : "", input->error);

	return false;
}

static bool read_file(struct job *job, struct capture *capture, const char *path)
{
	FILE *file = strcmp(path, "-") ? fopen(path, "re") : stdin;
	bool ok = false;

	if (!file)
		report_error(&job->report, "cannot open %s: %s", path, strerror(errno));
	else
		ok = capture_read(capture, file, file == stdin ? NULL : path) ||
		     refuse(job, name_of(path), &capture->input);
	if (file && file != stdin)
		fclose(file);

	return ok;
}

static void judge_files(struct job *job, char * const *paths, size_t count)
{
	const struct cmo_inverter_spec *inverter = job->spec->inverter;
	struct capture *parts = grow(NULL, count, sizeof(*parts)), *whole = &job->capture;
	char name[PATH_MAX] = "";
	size_t read = 0;
	bool ok = true;

	whole->nominal_uv[VCC] = job->spec->vcc_mv.typ * 1000LL;
	whole->nominal_uv[VBL] = (inverter ? inverter->vbl_mv.typ : USUAL_VBL_MV) * 1000LL;
	whole->is_part = count > 1;
	for (; ok && read < count; read++) {
		append(name, sizeof(name), "%s%s", read ? ", " : "", name_of(paths[read]));
		parts[read] = *whole;
		ok = read_file(job, &parts[read], paths[read]);
	}

	if (ok && (join_parts(whole, parts, count) || refuse(job, name, &whole->input)))
		report_capture(&job->report, job->spec, whole, name, job->svg_path);

	while (read)
		capture_free(&parts[--read]);
	free(parts);
}

enum exit_code sequence_main(int argc, char **argv)
{
	struct job job = { 0 };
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
	start_report(&job.report);
	if (!job.svg_path || may_write_svg(&job.report, job.svg_path))
		judge_files(&job, argv + optind, (size_t)(argc - optind));

	return report_finish(&job.report);
}
