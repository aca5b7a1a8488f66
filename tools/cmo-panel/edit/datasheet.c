// SPDX-License-Identifier: GPL-2.0-only

#include <ctype.h>
#include <string.h>

#include "base/text.h"
#include "core/cmo-mapping.h"
#include "core/cmo-rules.h"
#include "edit/datasheet.h"
#include "panel/description.h"
#include "paste/file.h"

static struct cmo_range typical(u32 value)
{
	return (struct cmo_range) {
		value, value, value, .typical_only = true, .given_as_0 = !value,
	};
}

static struct cmo_range assumed(u32 min, u32 value, u32 max)
{
	return min == max ? typical(value) : (struct cmo_range){ min, value, max, .assumed = true };
}

/* A window that leaves out the value that the board runs at cannot be the panel's. */
static struct cmo_range fill_number(struct datasheet *sheet, const struct datasheet_source *source,
				    int index)
{
	u32 value = source->facts.timing.numbers[index].typ, scale = index ? 1 : 1000;
	const struct cmo_range *window = source->windows ? &source->windows->numbers[index] : NULL;

	if (!window || window->min == window->max)
		return typical(value / scale);
	if (value >= window->min && value <= window->max)
		return assumed(window->min / scale, value / scale, window->max / scale);

	append(sheet->dropped, sizeof(sheet->dropped), "%s%s is %u, outside %u to %u",
	       sheet->dropped[0] ? "; " : "", dt_timing_names[index], value, window->min,
	       window->max);

	return typical(value / scale);
}

static u32 at_most_u32(u64 value)
{
	return value > UINT32_MAX ? UINT32_MAX : (u32)value;
}

/* Returns the total that the axis's porches allow. */
static struct cmo_range fill_axis(struct datasheet *sheet, const struct datasheet_source *source,
				  int active, struct cmo_range porches[3])
{
	u64 min = source->facts.timing.numbers[active].typ, value = min, max = min;

	for (int i = 0; i < 3; i++) {
		porches[i] = fill_number(sheet, source, active + 1 + i);
		min += porches[i].min;
		value += porches[i].typ;
		max += porches[i].max;
	}
	if (min == max && source->has_panel_timing)
		memset(porches, 0, 3 * sizeof(*porches));

	return assumed(at_most_u32(min), at_most_u32(value), at_most_u32(max));
}

static void fill_timing(struct datasheet *sheet, const struct datasheet_source *source)
{
	const struct dt_timing *timing = &source->facts.timing;
	struct cmo_spec *spec = &sheet->spec;

	spec->hactive = timing->mode.hdisplay;
	spec->vactive = timing->mode.vdisplay;
	spec->clock_khz = fill_number(sheet, source, DT_CLOCK_HZ);
	spec->th = fill_axis(sheet, source, DT_HACTIVE, &spec->porch[CMO_HFRONT]);
	spec->tv = fill_axis(sheet, source, DT_VACTIVE, &spec->porch[CMO_VFRONT]);
	if (source->has_panel_timing)
		return;

	spec->hsync_active = (struct cmo_polarity){ timing->active[DT_HSYNC],
						    timing->active[DT_HSYNC] };
	spec->vsync_active = (struct cmo_polarity){ timing->active[DT_VSYNC],
						    timing->active[DT_VSYNC] };
	spec->de_active = (struct cmo_polarity){ timing->active[DT_DE], timing->active[DT_DE] };
}

static const struct cmo_key *find_key(const char *name)
{
	const struct cmo_key *key = cmo_keys;

	while (strcmp(key->name, name) != 0)
		key++;

	return key;
}

/* The wait before Vcc goes off is no need of the panel's, so it has no row. */
static void fill_delays(struct datasheet *sheet, const struct panel_facts *facts)
{
	static const struct {
		enum panel_delay delay;
		enum cmo_interval interval;
		const char *key;
	} delays[] = {
		{ DELAY_PREPARE, CMO_T2, "vcc-to-signals-us" },
		{ DELAY_UNPREPARE, CMO_T4, "vcc-off-us" },
		{ DELAY_ENABLE, CMO_T5, "signals-to-light-us" },
		{ DELAY_DISABLE, CMO_T6, "dark-to-signals-off-us" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(delays); i++) {
		u32 us = at_most_u32(facts->delay_ms[delays[i].delay] * 1000ULL);
		u32 least_us = find_key(delays[i].key)->min;

		if (!us)
			continue;

		sheet->rounded_up |= us < least_us;
		sheet->spec.interval[delays[i].interval] = (struct cmo_interval_spec) {
			.min_us = us < least_us ? least_us : us, .min_assumed = true,
		};
	}
}

/* A datasheet has the model in capitals, and without its vendor's prefix. */
static void fill_name(char model[CMO_NAME_SIZE], const char *name)
{
	const char *comma = strchr(name, ',');

	if (comma)
		name = comma + 1;
	snprintf(model, CMO_NAME_SIZE, "%s", *name ? name : "panel");
	for (char *at = model; *at; at++)
		*at = isalnum((unsigned char)*at) || strchr("-+._", *at) ?
		      (char)toupper((unsigned char)*at) : '_';
}

/* Some rows have 0 or 1 for a size that nobody knew. */
static void fill_size(struct cmo_spec *spec, const struct panel_facts *facts)
{
	const struct cmo_key *key = find_key("active-mm");

	if (facts->width_mm < key->min || facts->width_mm > key->max ||
	    facts->height_mm < key->min || facts->height_mm > key->max)
		return;

	spec->width_mm = facts->width_mm;
	spec->height_mm = facts->height_mm;
}

const struct dt_node *read_back(struct mode_list *list, const struct cmo_spec *spec)
{
	char *text = DESCRIPTION(spec);
	FILE *file = fmemopen(text, strlen(text), "r");

	if (!file)
		die("out of memory");

	read_modes(list, file);
	fclose(file);
	dt_for_each_node(node, list->tree)
		if (!strcmp(node->name, CMO_DATASHEET))
			return node;

	return NULL;
}

/* Read what will be printed, as probe will, and judge the mode by it. */
static bool is_accepted(const struct datasheet *sheet, const struct cmo_mode *mode,
			char why[MESSAGE_SIZE])
{
	struct mode_list list = { 0 };
	const struct dt_node *node = read_back(&list, &sheet->spec);
	const struct cmo_spec *spec = node ? panel_in_datasheet(node, why) : NULL;

	modes_free(&list);

	return spec && cmo_explain_mode(spec, mode, why, MESSAGE_SIZE) <= CMO_WARN;
}

bool fill_datasheet(struct datasheet *sheet, const struct datasheet_source *source,
		    char why[MESSAGE_SIZE])
{
	const struct cmo_mapping *mapping = source->facts.mapping;
	struct datasheet_source plain = *source;
	struct cmo_spec *spec = &sheet->spec;

	*sheet = (struct datasheet){ 0 };
	fill_name(spec->name, source->name);
	fill_size(spec, &source->facts);
	fill_timing(sheet, source);
	fill_delays(sheet, &source->facts);
	spec->links = source->links;
	if (mapping) {
		spec->bits = mapping->bits;
		spec->jeida_only = mapping->jeida && mapping->bits == 8;
		spec->mapping_assumed = mapping->bits == 8;
	}

	if (is_accepted(sheet, &source->facts.timing.mode, why))
		return true;
	if (!source->windows)
		return false;

	snprintf(sheet->dropped, sizeof(sheet->dropped), "%s", why);
	plain.windows = NULL;
	fill_timing(sheet, &plain);

	return is_accepted(sheet, &source->facts.timing.mode, why);
}
