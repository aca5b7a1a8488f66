// SPDX-License-Identifier: GPL-2.0-only

#include <stdarg.h>
#include <string.h>

#include "base/text.h"
#include "cli/commands.h"
#include "core/cmo-mapping.h"
#include "core/cmo-sequence.h"
#include "live/kms/machine.h"
#include "model/panels.h"
#include "panel/description.h"
#include "panel/json.h"
#include "panel/panels.h"

#define NOT_GIVEN "not given"

static const char help[] =
	"Usage: cmo-panel show [OPTION]... [MODEL|FILE]\n"
	"Show a panel's limits with their datasheet sections, and the driver's modes.\n"
	"Without a model, it shows this machine's panel.\n\n"
	"  --panel MODEL    the same as the operand: a model, or a file that describes one\n"
	"  --format FORMAT  text (the default); or dts, for a description to start another from\n"
	"  --json           print the description and the modes as JSON\n"
	EXAMPLE("show V420H1 --format dts");

static const struct option options[] = {
	{ "panel", required_argument, NULL, 'p' },
	{ "format", required_argument, NULL, 'f' },
	{ "json", no_argument, NULL, 'j' },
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

/* A limit that is not given has no row. */
static void range_row(const char *section, const char *name, const struct cmo_range *range,
		      double scale, const char *unit, bool assumed)
{
	char typical[NUMBER_SIZE] = "";

	assumed |= range->assumed;
	if (range->typ)
		append(typical, sizeof(typical), ", typically %g", range->typ / scale);
	if (range->typical_only)
		row(section, name, "typically %g %s%s, with no known window", range->typ / scale,
		    unit, mark(assumed));
	else if (cmo_range_given(range))
		row(section, name, "%g to %g %s%s%s", range->min / scale, range->max / scale, unit,
		    mark(assumed), typical);
}

static void polarity_row(const char *section, const char *name,
			 const struct cmo_polarity *polarity)
{
	if (polarity->level)
		row(section, name, "active %s%s", cmo_level_name(polarity->level),
		    mark(polarity->assumed));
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
	char size[NUMBER_SIZE] = "", mappings[NUMBER_SIZE] = "";

	if (spec->width_mm)
		append(size, sizeof(size), ", %ux%u mm", spec->width_mm, spec->height_mm);
	row(spec->section[CMO_SECTION_ACTIVE], "active", "%ux%u pixels%s", spec->hactive,
	    spec->vactive, size);
	range_row(supply, "Vcc", &spec->vcc_mv, 1000, "V", false);
	if (!cmo_range_given(&spec->vcc_mv))
		row(supply, "Vcc", NOT_GIVEN);
	if (spec->ripple_mv)
		row(supply, "Vcc, ripple", "at most %u mV%s", spec->ripple_mv,
		    mark(spec->ripple_assumed));
	if (spec->vcc_abs_max_mv)
		row(spec->section[CMO_SECTION_RATINGS], "Vcc, absolute", "at most %g V%s",
		    spec->vcc_abs_max_mv / 1000.0, mark(spec->abs_max_assumed));
	for (const struct cmo_mapping *mapping = cmo_mappings; mapping->name; mapping++)
		if (cmo_takes_mapping(spec, mapping))
			append(mappings, sizeof(mappings), "%s%s", *mappings ? " or " : "",
			       mapping->jeida ? "JEIDA" : "VESA");
	row(pins, "LVDS", "%s, %u bits, %s%s", spec->links == 1 ? "one link" : "two links",
	    spec->bits, mappings, mark(spec->mapping_assumed));
	strap_row(pins, "SELLVDS", spec->sellvds_jeida, "JEIDA", "VESA");
	strap_row(pins, "ODSEL", spec->odsel_50hz, "50 Hz", "60 Hz");
	strap_row(pins, "RPF", spec->rpf_turned, "turned", "upright");
}

static void show_timing(const struct cmo_spec *spec)
{
	static const char * const porches[CMO_NUM_PORCHES] = {
		"H front porch", "H sync", "H back porch",
		"V front porch", "V sync", "V back porch",
	};
	const char *section = spec->section[CMO_SECTION_TIMING];

	range_row(section, "pixel clock", &spec->clock_khz, 1000, "MHz", false);
	if (spec->links > 1)
		range_row(section, "clock per link", &spec->clock_khz, 1000.0 * spec->links, "MHz",
			  false);
	if (spec->jitter_ps)
		row(section, "jitter", "at most %u ps from cycle to cycle%s", spec->jitter_ps,
		    mark(spec->jitter_assumed));
	if (spec->spread_ppm)
		row(section, "spread spectrum", "at most %g %% either way%s",
		    spec->spread_ppm / 1e4, mark(spec->spread_ppm_assumed));
	if (spec->spread_hz)
		row(section, "spread rate", "at most %g kHz%s", spec->spread_hz / 1000.0,
		    mark(spec->spread_hz_assumed));
	range_row(section, "Th", &spec->th, 1, "pixels", false);
	range_row(section, "Tv", &spec->tv, 1, "lines", false);
	for (int i = 0; i < CMO_NUM_PORCHES; i++)
		range_row(section, porches[i], &spec->porch[i], 1,
			  i < CMO_VFRONT ? "pixels" : "lines", false);
	polarity_row(section, "H sync level", &spec->hsync_active);
	polarity_row(section, "V sync level", &spec->vsync_active);
	polarity_row(section, "DE level", &spec->de_active);
	if (!cmo_next_rate(spec, NULL))
		row(section, "frame rate", NOT_GIVEN);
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

		if (i > CMO_T6 && !cmo_interval_given(window))
			continue;
		if (!cmo_interval_given(window))
			row(section, name, NOT_GIVEN);
		else if (window->max_us)
			row(section, name, "%g%s to %g%s ms", window->min_us / 1000.0,
			    mark(window->min_assumed), window->max_us / 1000.0,
			    mark(window->max_assumed));
		else
			row(section, name, "at least %g ms%s", window->min_us / 1000.0,
			    mark(window->min_assumed));
	}
}

static void show_dimming(const struct cmo_spec *spec)
{
	const char *section = spec->section[CMO_SECTION_INVERTER];

	range_row(section, "dimming", &spec->dimming_hz, 1, "Hz", false);
	if (spec->least_duty_pct)
		row(section, "duty", "at least %u %%%s", spec->least_duty_pct,
		    mark(spec->duty_assumed));
}

static void show_inverter(const struct cmo_spec *spec)
{
	const char *sequence = spec->section[CMO_SECTION_INVERTER_SEQUENCE];
	const char *section = spec->section[CMO_SECTION_INVERTER];
	const struct cmo_inverter_spec *inverter = spec->inverter;

	range_row(section, "VBL", &inverter->vbl_mv, 1000, "V", false);
	show_dimming(spec);
	if (inverter->vbl_ramp_ms)
		row(sequence, "VBL's ramp", "at least %u ms%s", inverter->vbl_ramp_ms,
		    mark(inverter->ramp_assumed));
	row(sequence, "Ton", "at least %u ms%s", inverter->ton_ms, mark(inverter->ton_assumed));
	row(sequence, "Toff", "at least %u ms%s", inverter->toff_ms, mark(inverter->toff_assumed));
	range_row(sequence, "PWM delay", &inverter->pwm_delay_ms, 1, "ms", false);
	row(sequence, "order", "VBL, PWM, BLON, and back%s", mark(true));
}

static void show_modes(const struct cmo_spec *spec)
{
	struct cmo_mode mode;

	puts("The driver's modes, the preferred one first:");
	for (unsigned int i = 0; cmo_offered_mode(spec, i, &mode); i++)
		printf("  %.3f Hz  %s%s\n", mode.clock_khz * 1000.0 / mode.htotal / mode.vtotal,
		       MODE_TEXT(&mode), SYNCS_TEXT(spec));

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
	else
		show_dimming(spec);
	show_modes(spec);
}

static void show_dts(const struct cmo_spec *spec)
{
	puts("/* A child of a panel node that is compatible with \"" CMO_DESCRIBED "\" */");
	fputs(DESCRIPTION(spec), stdout);
}

static void show_json(const struct cmo_spec *spec)
{
	json_object *document = start_document();

	json_object_object_add(document, "panel", panel_object(spec));
	print_document(document);
}

/* From the tree, so that it works while the panel is dark. */
static const struct cmo_spec *this_machines_panel(void)
{
	const struct dt_node *node = next_lvds_panel(running_tree(), NULL, NULL), *other = node;
	const struct cmo_spec *spec;
	char why[MESSAGE_SIZE];

	if (!node)
		usage_error("this machine has no LVDS panel; give a file, or one of %s",
			    panel_names());
	if (!is_panel_node(node))
		usage_error("%s has another driver, so no datasheet; see 'cmo-panel describe'",
			    DT_PATH(node));

	spec = panel_in_node(node, why);
	if (!spec)
		usage_error("%s: %s", DT_PATH(node), why);
	while ((other = next_lvds_panel(node->tree, other, NULL)))
		if (!same_panel(spec, panel_in_node(other, why)))
			usage_error("%s and %s are different panels; name a model or a file",
				    DT_PATH(node), DT_PATH(other));
	if (dt_child(node, "panel-timing") || dt_get(node, CMO_CLOCKS))
		complain("%s chooses modes of its own; 'cmo-panel qualify' goes through those",
			 DT_PATH(node));

	return spec;
}

enum exit_code show_main(int argc, char **argv)
{
	const struct syntax syntax = { .help = help, .options = options };
	void (*show)(const struct cmo_spec *spec) = show_text;
	const struct cmo_spec *spec = NULL;
	int option;

	while ((option = next_option(argc, argv, &syntax)) != -1) {
		if (option == 'p')
			spec = panel_argument(optarg);
		else if (show != show_text && (option == 'j') != (show == show_json))
			usage_error("give --json or --format, and not both");
		else if (option == 'j')
			show = show_json;
		else if (!strcmp(optarg, "dts") || !strcmp(optarg, "text"))
			show = *optarg == 'd' ? show_dts : show_text;
		else
			usage_error("unknown format '%s'; use text or dts", optarg);
	}
	if (!spec && optind < argc)
		spec = panel_argument(argv[optind++]);
	refuse_operands(argc, argv);
	show(spec ? spec : this_machines_panel());

	return EXIT_PASS;
}
