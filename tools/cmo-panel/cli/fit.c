// SPDX-License-Identifier: GPL-2.0-only

#include <stdarg.h>
#include <string.h>

#include "base/fixed.h"
#include "base/text.h"
#include "cli/commands.h"
#include "core/cmo-text.h"
#include "mode/fit.h"
#include "panel/panels.h"
#include "report/json.h"

static const char help[] =
	"Usage: cmo-panel fit --panel MODEL --rate HZ [OPTION]...\n"
	"Print the mode with the most margin for a frame rate.\n\n"
	"  --panel MODEL    a model from 'cmo-panel list', or a file that describes one\n"
	"  --rate HZ        the frame rate, such as 50 or 59.94\n"
	"  --clock MHZ      the pixel clock that the board makes, summed over both links\n"
	"  --format FORMAT  modeline (the default); dts, for a panel-timing node;\n"
	"                   modetest, for MODE in 'modetest -s CONNECTOR:MODE'; or\n"
	"                   weston, for an [output] section of weston.ini\n"
	"  --json           print the mode, or why there is none, as JSON\n"
	EXAMPLE("fit --panel V315B1 --rate 50 --clock 74.25 --format dts");

static const struct option options[] = {
	{ "panel", required_argument, NULL, 'p' },
	{ "rate", required_argument, NULL, 'r' },
	{ "clock", required_argument, NULL, 'c' },
	{ "format", required_argument, NULL, 'f' },
	{ "json", no_argument, NULL, 'j' },
	{ 0 }
};

#define HZ(rate_uhz) FIXED(div_nearest(rate_uhz, 1000), 3)
#define SIGN(level) ((level) == CMO_LOW ? '-' : '+')

/* Film is shown two to five times a frame. */
#define MAX_REPEATS 5

/* With --json, the remarks go here in place of standard error. */
static json_object *notes;

static void PRINTF(1) remark(const char *format, ...)
{
	char text[MESSAGE_SIZE];
	va_list args;

	va_start(args, format);
	vsnprintf(text, sizeof(text), format, args);
	va_end(args);

	if (notes)
		json_object_array_add(notes, json_object_new_string(make_printable(text)));
	else
		complain("%s", text);
}

static void print_modeline(const struct cmo_spec *spec __always_unused, const struct cmo_fit *fit)
{
	printf("Modeline \"%ux%u_%s\" %s %chsync %cvsync\n", fit->mode.hdisplay, fit->mode.vdisplay,
	       HZ(fit->rate_uhz), MODE_TEXT(&fit->mode), SIGN(fit->mode.hsync_active),
	       SIGN(fit->mode.vsync_active));
}

static void print_dts(const struct cmo_spec *spec, const struct cmo_fit *fit)
{
	const struct cmo_mode *mode = &fit->mode;

	printf("panel-timing {\n\t/* %s Hz */\n", HZ(fit->rate_uhz));
	printf("\tclock-frequency = <%u000>;\n", mode->clock_khz);
	printf("\thactive = <%u>;\n", mode->hdisplay);
	printf("\thfront-porch = <%u>;\n", mode->hsync_start - mode->hdisplay);
	printf("\thsync-len = <%u>;\n", mode->hsync_end - mode->hsync_start);
	printf("\thback-porch = <%u>;\n", mode->htotal - mode->hsync_end);
	printf("\tvactive = <%u>;\n", mode->vdisplay);
	printf("\tvfront-porch = <%u>;\n", mode->vsync_start - mode->vdisplay);
	printf("\tvsync-len = <%u>;\n", mode->vsync_end - mode->vsync_start);
	printf("\tvback-porch = <%u>;\n", mode->vtotal - mode->vsync_end);
	printf("\thsync-active = <%d>;\n", mode->hsync_active != CMO_LOW);
	printf("\tvsync-active = <%d>;\n", mode->vsync_active != CMO_LOW);
	printf("\tde-active = <%d>;\n};\n", spec->de_active.level != CMO_LOW);
}

/* modetest takes no clock: it derives one from the rate, in a float, and rounds down. */
static void print_modetest(const struct cmo_spec *spec, const struct cmo_fit *fit)
{
	const struct cmo_mode *mode = &fit->mode;

	if (spec->hsync_active.level || spec->vsync_active.level)
		remark("modetest cannot set the polarities that the %s needs", spec->name);
	printf("%u,%u,%u,%u,%u,%u,%u,%u-%.6f\n",
	       mode->hdisplay, mode->hsync_start, mode->hsync_end, mode->htotal,
	       mode->vdisplay, mode->vsync_start, mode->vsync_end, mode->vtotal,
	       (mode->clock_khz + 0.25) * 1000 / mode->htotal / mode->vtotal);
}

/*
 * Weston reads the clock into a float and rounds it down to a kHz. A float holds
 * eighths of a MHz exactly, and any other clock gets a quarter of a kHz to spare.
 */
static void print_weston(const struct cmo_spec *spec __always_unused, const struct cmo_fit *fit)
{
	const struct cmo_mode *mode = &fit->mode;

	printf("mode=%s%s%s %chsync %cvsync\n", FIXED(mode->clock_khz, 3),
	       mode->clock_khz % 125 ? "25" : "", strchr(MODE_TEXT(mode), ' '),
	       SIGN(mode->hsync_active), SIGN(mode->vsync_active));
}

static const struct format {
	const char *name;
	void (*print)(const struct cmo_spec *spec, const struct cmo_fit *fit);
} formats[] = {
	{ "modeline", print_modeline },
	{ "dts", print_dts },
	{ "modetest", print_modetest },
	{ "weston", print_weston },
};

static const struct format *format_argument(const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(formats); i++)
		if (!strcmp(name, formats[i].name))
			return &formats[i];

	usage_error("unknown format '%s'; use modeline, dts, modetest or weston", name);
}

/* The line rate is Tv times the frame rate, and also the clock over Th. */
static bool line_rate_is_in_the_way(const struct cmo_spec *spec, u32 rate_uhz, u32 clock_khz)
{
	struct cmo_spec unlimited = *spec;
	struct cmo_fit fit;

	unlimited.line_rate_hz = (struct cmo_range){ 0 };

	return spec->line_rate_hz.max && fit_rate(&unlimited, rate_uhz, clock_khz, &fit);
}

static bool porches_are_in_the_way(const struct cmo_spec *spec, u32 rate_uhz, u32 clock_khz)
{
	struct cmo_spec unlimited = *spec;
	struct cmo_fit fit;

	memset(unlimited.porch, 0, sizeof(unlimited.porch));

	return fit_rate(&unlimited, rate_uhz, clock_khz, &fit);
}

static void name_the_porches(const struct cmo_spec *spec, u32 rate_uhz)
{
	struct cmo_range line = cmo_blanking(spec, CMO_HFRONT);
	struct cmo_range frame = cmo_blanking(spec, CMO_VFRONT);

	remark("porches: on the %s, Th is %u to %u and Tv %u to %u, which cannot give %s Hz",
	       spec->name, max_t(u32, spec->hactive + line.min, spec->th.min),
	       min_t(u32, spec->hactive + line.max, spec->th.max),
	       max_t(u32, spec->vactive + frame.min, spec->tv.min),
	       min_t(u32, spec->vactive + frame.max, spec->tv.max), HZ(rate_uhz));
}

static void name_the_clock(const struct cmo_spec *spec, u32 rate_uhz, u32 clock_khz)
{
	const struct cmo_range *clock = &spec->clock_khz;
	char window[NUMBER_SIZE];

	if (clock->typical_only)
		snprintf(window, sizeof(window), "typical %s", CMO_MILLI(clock->typ));
	else
		snprintf(window, sizeof(window), "%s to %s", CMO_MILLI(clock->min),
			 CMO_MILLI(clock->max));

	if (clock_khz)
		remark("clock: %s MHz is %s the %s's %s MHz", FIXED(clock_khz, 3),
		       clock->typical_only ? "not" : "outside", spec->name, window);
	else
		remark("clock: no Th and Tv give %s Hz %s the %s's %s MHz", HZ(rate_uhz),
		       clock->typical_only ? "at" : "within", spec->name, window);
}

static void name_the_limit(const struct cmo_spec *spec, u32 rate_uhz, u32 clock_khz)
{
	const struct cmo_range *rates = cmo_nearest_rates(spec, rate_uhz / 1000);
	u64 most = (u64)spec->th.max * spec->tv.max, least = (u64)spec->th.min * spec->tv.min;
	u64 pixels = clock_khz * 1000000000ULL / rate_uhz;

	if (rates->max && (rate_uhz < rates->min * 1000 || rate_uhz > rates->max * 1000))
		remark("frame-rate: %s Hz is %s the %s's %s%s Hz%s", HZ(rate_uhz),
		       rates->typical_only ? "not" : "outside", spec->name,
		       rates->typical_only ? "typical " : "", RATES_TEXT(spec),
		       spec->rate_assumed ? " (assumed)" : "");
	else if (line_rate_is_in_the_way(spec, rate_uhz, clock_khz))
		remark("line-rate: %s Hz needs a line rate outside the %s's %s to %s kHz",
		       HZ(rate_uhz), spec->name, CMO_MILLI(spec->line_rate_hz.min),
		       CMO_MILLI(spec->line_rate_hz.max));
	else if (porches_are_in_the_way(spec, rate_uhz, clock_khz))
		name_the_porches(spec, rate_uhz);
	else if (clock_khz < spec->clock_khz.min || clock_khz > spec->clock_khz.max)
		name_the_clock(spec, rate_uhz, clock_khz);
	else if (pixels > most || pixels < least)
		remark("th and tv: %s Hz at %s MHz needs a frame %s than the %s's %u x %u",
		       HZ(rate_uhz), FIXED(clock_khz, 3), pixels > most ? "larger" : "smaller",
		       spec->name, pixels > most ? spec->th.max : spec->th.min,
		       pixels > most ? spec->tv.max : spec->tv.min);
	else
		remark("th and tv: no pair comes within 0.02 %% of %s Hz at %s MHz",
		       HZ(rate_uhz), FIXED(clock_khz, 3));
}

/* A multiple shows each frame for the same time, which no rate that is merely near does. */
static bool advise_multiple(const struct cmo_spec *spec, u32 rate_uhz, u32 clock_khz)
{
	struct cmo_fit fit;

	for (u32 times = 2; times <= MAX_REPEATS && rate_uhz <= CMO_FIT_MAX_RATE_UHZ / times &&
	     rate_uhz < spec->rate_millihz[0].min * 1000; times++) {
		if (!fit_rate(spec, rate_uhz * times, clock_khz, &fit) &&
		    !fit_rate(spec, rate_uhz * times, 0, &fit))
			continue;

		remark("%s Hz fits at %s MHz, and shows each frame %s", HZ(rate_uhz * times),
		       FIXED(fit.mode.clock_khz, 3), times == 2 ? "twice" : "several times");
		return true;
	}

	return false;
}

static void advise(const struct cmo_spec *spec, u32 rate_uhz, u32 clock_khz)
{
	bool advised = false;
	struct cmo_fit fit;

	name_the_limit(spec, rate_uhz, clock_khz);
	if (advise_multiple(spec, rate_uhz, clock_khz))
		return;

	if (clock_khz && fit_closest_rate(spec, rate_uhz, clock_khz, &fit)) {
		remark("the nearest rate at %s MHz is %s Hz", FIXED(clock_khz, 3),
		       HZ(fit.rate_uhz));
		advised = true;
	}
	if (clock_khz && fit_closest_clock(spec, rate_uhz, clock_khz, &fit)) {
		remark("the nearest clock for %s Hz is %s MHz", HZ(rate_uhz),
		       FIXED(fit.mode.clock_khz, 3));
		advised = true;
	}
	if (!advised && fit_closest_rate(spec, rate_uhz, 0, &fit))
		remark("the nearest rate is %s Hz, at %s MHz", HZ(fit.rate_uhz),
		       FIXED(fit.mode.clock_khz, 3));
}

static void remark_on(const struct cmo_spec *spec, u32 rate_uhz, const struct cmo_fit *fit)
{
	if (!fit->exact)
		remark("no mode is within 0.004 Hz of %s Hz; the closest is %s Hz",
		       HZ(rate_uhz), HZ(fit->rate_uhz));
	if (!cmo_next_rate(spec, NULL))
		remark("frame-rate: the description gives none, so the %s may not take %s Hz",
		       spec->name, HZ(rate_uhz));
	if (fit->mode.htotal % 2)
		remark("only an odd Th gives this rate; some hosts need an even one");
	if (cmo_lamp_harmonic(spec, fit->mode.clock_khz, fit->mode.htotal))
		remark("lamp-beat: the line rate, or a multiple, is in the lamps' %s to %s kHz",
		       CMO_MILLI(spec->lamp_hz.min), CMO_MILLI(spec->lamp_hz.max));
}

/* The fit is NULL if there is none. */
static void print_json(const struct cmo_spec *spec, const struct cmo_fit *fit)
{
	json_object *document = start_document();

	add_text(document, "panel", spec->name);
	json_object_object_add(document, "mode", fit ? mode_object(&fit->mode) : NULL);
	add_number(document, "rate_hz", fit ? (s64)fit->rate_uhz : NONE, 6);
	json_object_object_add(document, "notes", notes);
	print_document(document);
}

enum exit_code fit_main(int argc, char **argv)
{
	const struct syntax syntax = { .help = help, .options = options };
	const struct format *format = NULL;
	const struct cmo_spec *spec = NULL;
	bool json = false, fits;
	struct cmo_fit fit;
	u64 clock_khz = 0;
	u32 rate_uhz = 0;
	int option;

	while ((option = next_option(argc, argv, &syntax)) != -1) {
		json |= option == 'j';
		if (option == 'p')
			spec = panel_argument(optarg);
		if (option == 'f')
			format = format_argument(optarg);
		if (option == 'r')
			rate_uhz = rate_argument(optarg);
		if (option == 'c' && (!parse_fixed(optarg, 3, &clock_khz) || !clock_khz ||
				      clock_khz > 10000000))
			usage_error("--clock '%s' is no clock in MHz; write it as 74.25", optarg);
	}
	refuse_operands(argc, argv);
	if (!spec || !rate_uhz)
		usage_error("fit needs --panel and --rate; see 'cmo-panel fit --help'");
	if (json && format)
		usage_error("give --json or --format, and not both");

	notes = json ? json_object_new_array() : NULL;
	fits = fit_rate(spec, rate_uhz, (u32)clock_khz, &fit);
	if (fits)
		remark_on(spec, rate_uhz, &fit);
	else
		advise(spec, rate_uhz, (u32)clock_khz);

	if (json)
		print_json(spec, fits ? &fit : NULL);
	else if (fits)
		(format ? format : formats)->print(spec, &fit);

	return fits ? EXIT_PASS : EXIT_FAIL;
}
