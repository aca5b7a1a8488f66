// SPDX-License-Identifier: GPL-2.0-only

#include <string.h>

#include "model/panel.h"

const char *other_driver_name(enum other_driver driver)
{
	static const char * const names[] = {
		[OTHER_LVDS] = "panel-lvds", [OTHER_SIMPLE] = "panel-simple",
		[OTHER_DPI] = "panel-simple", [OTHER_VENDOR] = "the vendor's simple-panel",
	};

	return names[driver];
}

/* It compares all but the clock. */
const char *refused_by_row(const struct simple_row *row, const struct dt_timing *timing)
{
	const struct dt_timing *own = &row->facts.timing;

	if (row->fixed_mode)
		return "panel-timing";

	for (int i = DT_HACTIVE; i < DT_TIMING_NUMBERS; i++)
		if (timing->numbers[i].typ < own->numbers[i].min ||
		    timing->numbers[i].typ > own->numbers[i].max)
			return dt_timing_names[i];
	for (int i = 0; i < DT_POLARITIES; i++)
		if (timing->active[i] != own->active[i])
			return dt_polarity_names[i];

	return NULL;
}

/* The native-mode of display-timings, or else the first */
static const struct dt_node *vendors_timing(const struct dt_node *node)
{
	const struct dt_node *timings = dt_child(node, "display-timings");
	const struct dt_node *native = dt_follow(timings, "native-mode");

	if (!timings)
		return dt_child(node, "panel-timing");

	return native ? native : dt_next_child(timings, NULL);
}

static enum other_driver find_driver(const struct dt_node *node, const struct simple_row *row)
{
	if (dt_is_compatible(node, "panel-lvds"))
		return OTHER_LVDS;
	if (row->compatible)
		return OTHER_SIMPLE;
	if (dt_is_compatible(node, "panel-dpi"))
		return OTHER_DPI;

	/* Older trees have that string after the model's, where it means nothing. */
	return dt_string_is(node, "compatible", "simple-panel") ||
	       (dt_is_compatible(node, "simple-panel") && vendors_timing(node)) ? OTHER_VENDOR :
										  OTHER_UNKNOWN;
}

static void take_mapping(struct panel_facts *facts, const struct cmo_mapping *mapping)
{
	if (!mapping)
		return;

	facts->mapping = mapping;
	facts->bits = mapping->bits;
}

static void read_vendors(struct other_panel *panel, const struct dt_node *node)
{
	static const struct {
		const char *property;
		enum panel_delay delay;
	} delays[] = {
		{ "prepare-delay-ms", DELAY_PREPARE }, { "reset-delay-ms", DELAY_PREPARE },
		{ "init-delay-ms", DELAY_PREPARE }, { "enable-delay-ms", DELAY_ENABLE },
		{ "disable-delay-ms", DELAY_DISABLE }, { "unprepare-delay-ms", DELAY_UNPREPARE },
	};
	struct panel_facts *facts = &panel->facts;
	u32 value;

	dt_u32(node, "bpc", &facts->bits);
	if (dt_u32(node, "bus-format", &value))
		take_mapping(facts, mapping_of_format(value));

	for (size_t i = 0; i < ARRAY_SIZE(delays); i++) {
		if (dt_u32(node, delays[i].property, &value))
			facts->delay_ms[delays[i].delay] += value < 1000000 ? value : 1000000;
		else if (dt_is_hidden(dt_get(node, delays[i].property)))
			snprintf(panel->unknown, sizeof(panel->unknown),
				 "a macro or an #ifdef hides its %s", delays[i].property);
	}
}

static void read_node(struct other_panel *panel, const struct dt_node *node,
		      const struct dt_timing *timing)
{
	struct panel_facts *facts = &panel->facts;

	facts->timing = *timing;
	facts->num_modes = !timing->missing && !timing->unreadable;
	dt_u32(node, "width-mm", &facts->width_mm);
	dt_u32(node, "height-mm", &facts->height_mm);
	if (panel->driver == OTHER_LVDS)
		take_mapping(facts, cmo_mapping_by_name(dt_string(node, "data-mapping")));
	if (panel->driver == OTHER_VENDOR)
		read_vendors(panel, node);
}

static void read_row(struct other_panel *panel, const struct dt_node *node,
		     const struct dt_timing *timing)
{
	struct panel_facts *facts = &panel->facts;

	if (panel->row.unreadable) {
		snprintf(panel->unknown, sizeof(panel->unknown),
			 "the %s of its row in panel-simple.c is missing, or has a macro or an #if",
			 panel->row.unreadable);
		return;
	}

	*facts = panel->row.facts;
	if (panel->row.lvds_connector)
		take_mapping(facts, cmo_mapping_by_name(dt_string(node, "data-mapping")));
	if (!timing->missing && !timing->unreadable && !refused_by_row(&panel->row, timing)) {
		facts->timing = *timing;
		facts->num_modes = 1;
	}
}

struct other_panel read_other_panel(const struct dt_node *node, const struct simple_table *table)
{
	struct other_panel panel = { .row = find_simple_row(table, node) };
	struct dt_timing timing;

	panel.driver = find_driver(node, &panel.row);
	panel.name = panel.driver == OTHER_SIMPLE ? panel.row.compatible :
						    dt_string(node, "compatible");
	if (!panel.name)
		panel.name = node->name;
	panel.timing_node = panel.driver == OTHER_VENDOR ? vendors_timing(node) :
							   dt_child(node, "panel-timing");
	timing = dt_read_timing(panel.timing_node);

	if (panel.driver == OTHER_SIMPLE)
		read_row(&panel, node, &timing);
	else if (panel.driver != OTHER_UNKNOWN)
		read_node(&panel, node, &timing);
	else
		snprintf(panel.unknown, sizeof(panel.unknown), "%s", table ?
			 "this kernel's panel-simple.c has no row for it" :
			 "its row is in the kernel's panel-simple.c, which --linux names");

	return panel;
}
