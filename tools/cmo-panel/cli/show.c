// SPDX-License-Identifier: GPL-2.0-only

#include <stdarg.h>
#include <string.h>

#include "base/text.h"
#include "cli/commands.h"
#include "core/cmo-sequence.h"
#include "panel/description.h"
#include "panel/panels.h"

static const char help[] =
	"Usage: cmo-panel show MODEL|FILE [--format FORMAT]\n"
	"Show a panel's limits with their datasheet sections, and the driver's modes.\n\n"
	"  --panel MODEL    the same as the operand: a model, or a file that describes one\n"
	"  --format FORMAT  text (the default); or dts, for a description to start another from\n";

static const struct option options[] = {
	{ "panel", required_argument, NULL, 'p' },
	{ "format", required_argument, NULL, 'f' },
	{ 0 }
};

static void PRINTF(3) row(const char *section, const char *name, const char *format, ...)
{
	va_list args;

	printf("  %-8s %-16s", *section ? section : "-", name);
	va_start(args, format);
	vprintf(format, args);
	va_end(args);
	putchar('\n');
}

static const char *mark(bool assumed)
{
	return assumed ? " (assumed)" : "";
}

static void range_row(const char *section, const char *name, const struct cmo_range *range,
		      double scale, const char *unit, bool assumed)
{
	char typical[NUMBER_SIZE] = "";

	if (range->typ)
		append(typical, sizeof(typical), ", typically %g", range->typ / scale);
	if (range->max)
		row(section, name, "%g to %g %s%s%s", range->min / scale, range->max / scale, unit,
		    mark(assumed), typical);
}

static void strap_row(const char *section, const char *pin, enum cmo_level level,
		      const char *named, const char *other)
{
	if (level == CMO_NO_PIN)
		row(section, pin, "no pin");
	else
		row(section, pin, "low %s, high %s", level == CMO_LOW ? named : other,
		    level == CMO_HIGH ? named : other);
}

static void show_connector(const struct cmo_spec *spec)
{
	const char *supply = spec->section[CMO_SECTION_SUPPLY];
	const char *pins = spec->section[CMO_SECTION_PINS];
	char size[NUMBER_SIZE] = "";

	if (spec->width_mm)
		append(size, sizeof(size), ", %ux%u mm", spec->width_mm, spec->height_mm);
	row(spec->section[CMO_SECTION_ACTIVE], "active", "%ux%u pixels%s", spec->hactive,
	    spec->vactive, size);
	range_row(supply, "Vcc", &spec->vcc_mv, 1000, "V", false);
	if (spec->ripple_mv)
		row(supply, "Vcc, ripple", "at most %u mV", spec->ripple_mv);
	if (spec->vcc_abs_max_mv)
		row(spec->section[CMO_SECTION_RATINGS], "Vcc, absolute", "at most %g V",
		    spec->vcc_abs_max_mv / 1000.0);
	row(pins, "LVDS", "%s, 8 bits, %s%s", spec->links == 1 ? "one link" : "two links",
	    spec->sellvds_jeida ? "VESA or JEIDA" : spec->jeida_only ? "JEIDA" : "VESA",
	    mark(spec->mapping_assumed));
	strap_row(pins, "SELLVDS", spec->sellvds_jeida, "JEIDA", "VESA");
	strap_row(pins, "ODSEL", spec->odsel_50hz, "50 Hz", "60 Hz");
	strap_row(pins, "RPF", spec->rpf_turned, "turned", "upright");
}

static void show_timing(const struct cmo_spec *spec)
{
	const char *section = spec->section[CMO_SECTION_TIMING];

	range_row(section, "pixel clock", &spec->clock_khz, 1000, "MHz", false);
	if (spec->links > 1)
		range_row(section, "clock per link", &spec->clock_khz, 1000.0 * spec->links, "MHz",
			  false);
	if (spec->jitter_ps)
		row(section, "jitter", "at most %u ps from cycle to cycle", spec->jitter_ps);
	if (spec->spread_ppm)
		row(section, "spread spectrum", "at most %g %% either way", spec->spread_ppm / 1e4);
	if (spec->spread_hz)
		row(section, "spread rate", "at most %g kHz", spec->spread_hz / 1000.0);
	range_row(section, "Th", &spec->th, 1, "pixels", false);
	range_row(section, "Tv", &spec->tv, 1, "lines", false);
	for (const struct cmo_range *window = NULL; (window = cmo_next_rate(spec, window));)
		range_row(section, "frame rate", window, 1000, "Hz", spec->rate_assumed);
	range_row(section, "line rate", &spec->line_rate_hz, 1000, "kHz", false);
}

static void show_intervals(const struct cmo_spec *spec)
{
	const char *section = spec->section[CMO_SECTION_SEQUENCE];

	for (int i = 0; i < CMO_NUM_INTERVALS; i++) {
		const struct cmo_interval_spec *window = &spec->interval[i];
		const char *name = cmo_delays[i].title;

		if (i > CMO_T6 && !window->min_us && !window->max_us)
			continue;
		if (window->max_us)
			row(section, name, "%g%s to %g%s ms", window->min_us / 1000.0,
			    mark(window->min_assumed), window->max_us / 1000.0,
			    mark(window->max_assumed));
		else
			row(section, name, "at least %g ms%s", window->min_us / 1000.0,
			    mark(window->min_assumed));
	}
}

static void show_inverter(const struct cmo_spec *spec)
{
	const char *sequence = spec->section[CMO_SECTION_INVERTER_SEQUENCE];
	const char *section = spec->section[CMO_SECTION_INVERTER];
	const struct cmo_inverter_spec *inverter = spec->inverter;

	range_row(section, "VBL", &inverter->vbl_mv, 1000, "V", false);
	range_row(section, "dimming", &inverter->dimming_hz, 1, "Hz", false);
	row(section, "duty", "at least %u %%", inverter->least_duty_pct);
	if (inverter->vbl_ramp_ms)
		row(sequence, "VBL's ramp", "at least %u ms", inverter->vbl_ramp_ms);
	row(sequence, "Ton", "at least %u ms", inverter->ton_ms);
	row(sequence, "Toff", "at least %u ms", inverter->toff_ms);
	range_row(sequence, "PWM delay", &inverter->pwm_delay_ms, 1, "ms", false);
	row(sequence, "order", "VBL, PWM, BLON, and back%s", mark(true));
}

static void show_modes(const struct cmo_spec *spec)
{
	struct cmo_mode mode;

	puts("The driver's modes, the preferred one first:");
	for (unsigned int i = 0; cmo_offered_mode(spec, i, &mode); i++)
		printf("  %.3f Hz  %s\n", mode.clock_khz * 1000.0 / mode.htotal / mode.vtotal,
		       MODE_TEXT(&mode));

	puts("What a scope sees in each:");
	for (unsigned int i = 0; cmo_offered_mode(spec, i, &mode); i++)
		printf("  at %.3f Hz, a clock of %.3f MHz on %s link and a line rate of %.3f kHz\n",
		       mode.clock_khz * 1000.0 / mode.htotal / mode.vtotal,
		       mode.clock_khz / 1000.0 / spec->links, spec->links == 1 ? "the" : "each",
		       (double)mode.clock_khz / mode.htotal);
}

static void show_text(const struct cmo_spec *spec)
{
	printf("%s (%s)\n", spec->name, panel_compatible(spec));
	row("section", "limit", "value");
	show_connector(spec);
	show_timing(spec);
	show_intervals(spec);
	range_row(spec->section[CMO_SECTION_LAMPS], "lamps", &spec->lamp_hz, 1000, "kHz", false);
	if (spec->inverter)
		show_inverter(spec);
	show_modes(spec);
}

static void show_dts(const struct cmo_spec *spec)
{
	puts("/* A child of a panel node that is compatible with \"" CMO_DESCRIBED "\" */");
	fputs(DESCRIPTION(spec), stdout);
}

enum exit_code show_main(int argc, char **argv)
{
	const struct cmo_spec *spec = NULL;
	bool as_dts = false;
	const struct syntax syntax = { .help = help, .options = options };
	int option;

	while ((option = next_option(argc, argv, &syntax)) != -1) {
		if (option == 'p')
			spec = panel_argument(optarg);
		if (option == 'f')
			as_dts = !strcmp(optarg, "dts");
		if (option == 'f' && !as_dts && strcmp(optarg, "text") != 0)
			usage_error("unknown format '%s'; use text or dts", optarg);
	}
	if (!spec && optind == argc)
		usage_error("show needs a model or a file; use one of %s", panel_names());
	if (!spec)
		spec = panel_argument(argv[optind++]);
	refuse_operands(argc, argv);

	if (as_dts)
		show_dts(spec);
	else
		show_text(spec);

	return EXIT_PASS;
}
