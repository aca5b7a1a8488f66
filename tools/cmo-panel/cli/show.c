// SPDX-License-Identifier: GPL-2.0-only

#include <stdarg.h>

#include "cli/commands.h"
#include "panel/panels.h"

static const char help[] =
	"Usage: cmo-panel show MODEL\n"
	"Show a panel's limits with their datasheet sections, and the driver's modes.\n";

static const struct option options[] = {
	{ "help", no_argument, NULL, 'h' },
	{ 0 }
};

static void PRINTF(3) row(const char *section, const char *name, const char *format, ...)
{
	va_list args;

	printf("  %-9s%-16s", section, name);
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
	row(section, name, "%g to %g %s%s, typically %g", range->min / scale, range->max / scale,
	    unit, mark(assumed), range->typ / scale);
}

static void strap_row(const char *pin, enum cmo_level level, const char *named, const char *other)
{
	if (level == CMO_NO_PIN)
		row("5.1", pin, "no pin");
	else
		row("5.1", pin, "low %s, high %s", level == CMO_LOW ? named : other,
		    level == CMO_HIGH ? named : other);
}

static void show_signal(const struct cmo_spec *spec)
{
	row(spec->size_section, "active", "%ux%u pixels, %ux%u mm", spec->hactive, spec->vactive,
	    spec->width_mm, spec->height_mm);
	range_row("3.1", "Vcc", &spec->vcc_mv, 1000, "V", false);
	row("2", "Vcc, absolute", "at most %g V", spec->vcc_abs_max_mv / 1000.0);
	row("5.1", "LVDS", "%s, 8 bits, %s%s", spec->links == 1 ? "one link" : "two links",
	    spec->sellvds_jeida ? "VESA or JEIDA" : "VESA", mark(spec->mapping_assumed));
	strap_row("SELLVDS", spec->sellvds_jeida, "JEIDA", "VESA");
	strap_row("ODSEL", spec->odsel_50hz, "50 Hz", "60 Hz");
	strap_row("RPF", spec->rpf_turned, "turned", "upright");
	range_row("6.1", "pixel clock", &spec->clock_khz, 1000, "MHz", false);
	range_row("6.1", "Th", &spec->th, 1, "pixels", false);
	range_row("6.1", "Tv", &spec->tv, 1, "lines", false);
	range_row("6.1", "frame rate", &spec->rate60_hz, 1, "Hz", spec->rate_assumed);
	if (spec->rate50_hz.max)
		range_row("6.1", "frame rate", &spec->rate50_hz, 1, "Hz", spec->rate_assumed);
}

static void show_intervals(const struct cmo_spec *spec)
{
	for (int i = 0; i < CMO_NUM_INTERVALS; i++) {
		const struct cmo_interval_spec *window = &spec->interval[i];
		const char name[] = { 'T', (char)('1' + i), '\0' };

		if (window->max_us)
			row("6.2", name, "%g%s to %g%s ms", window->min_us / 1000.0,
			    mark(window->min_assumed), window->max_us / 1000.0,
			    mark(window->max_assumed));
		else
			row("6.2", name, "at least %g ms%s", window->min_us / 1000.0,
			    mark(window->min_assumed));
	}
}

static void show_inverter(const struct cmo_inverter_spec *inverter)
{
	range_row("3.2.2", "VBL", &inverter->vbl_mv, 1000, "V", false);
	range_row("3.2.2", "dimming", &inverter->dimming_hz, 1, "Hz", false);
	row("3.2.2", "duty", "at least %u %%", inverter->least_duty_pct);
	row("3.2.3", "Ton", "at least %u ms", inverter->ton_ms);
	row("3.2.3", "Toff", "at least %u ms", inverter->toff_ms);
	if (inverter->pwm_delay_ms.max)
		row("3.2.3", "PWM delay", "%u to %u ms", inverter->pwm_delay_ms.min,
		    inverter->pwm_delay_ms.max);
	row("3.2.3", "order", "VBL, PWM, BLON, and back%s", mark(true));
}

static void show_modes(const struct cmo_spec *spec)
{
	struct cmo_mode mode;

	puts("The driver's modes, the preferred one first:");
	for (unsigned int i = 0; cmo_offered_mode(spec, i, &mode); i++)
		printf("  %.3f Hz  %s\n", mode.clock_khz * 1000.0 / mode.htotal / mode.vtotal,
		       MODE_TEXT(&mode));
}

enum exit_code show_main(int argc, char **argv)
{
	const struct cmo_spec *spec;

	next_option(argc, argv, options, help);
	if (optind == argc)
		usage_error("show needs a model; use one of %s", panel_names());
	spec = panel_argument(argv[optind++]);
	refuse_operands(argc, argv);

	printf("%s (%s)\n", spec->name, panel_compatible(spec));
	row("section", "limit", "value");
	show_signal(spec);
	show_intervals(spec);
	if (spec->inverter)
		show_inverter(spec->inverter);
	show_modes(spec);

	return EXIT_PASS;
}
