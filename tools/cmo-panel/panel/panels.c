// SPDX-License-Identifier: GPL-2.0-only

#include <string.h>
#include <strings.h>

#include "base/text.h"
#include "core/cmo-text.h"
#include "dt/timing.h"
#include "panel/description.h"
#include "panel/panels.h"

const struct cmo_spec *panel_at(unsigned int index)
{
	for (const struct of_device_id *id = cmo_of_match; id->data; id++)
		if (!index--)
			return id->data;

	return NULL;
}

const struct cmo_spec *panel_by_name(const char *name)
{
	const struct cmo_spec *spec;
	size_t length;

	if (after_prefix(name, VENDOR_PREFIX))
		name += strlen(VENDOR_PREFIX);
	length = strlen(name);

	for (unsigned int i = 0; (spec = panel_at(i)); i++)
		if (!strncasecmp(name, spec->name, length) &&
		    (!spec->name[length] || spec->name[length] == '-'))
			return spec;

	return NULL;
}

bool is_panel_node(const struct dt_node *node)
{
	return dt_is_compatible(node, VENDOR_PREFIX "* " CMO_DESCRIBED);
}

const struct cmo_spec *panel_in_node(const struct dt_node *node, char why[MESSAGE_SIZE])
{
	const struct dt_node *datasheet = dt_child(node, CMO_DATASHEET);
	struct cmo_faults faults = first_fault(why);
	const char *unknown = "";

	if (!cmo_check_described(dt_is_compatible(node, CMO_DESCRIBED), datasheet, &faults)) {
		if (!datasheet && node->tree->partial)
			append(why, MESSAGE_SIZE,
			       "; if another file has it, give the compiled tree");
		return NULL;
	}
	if (datasheet)
		return panel_in_datasheet(datasheet, why);

	dt_for_each_string(compatible, dt_get(node, "compatible")) {
		for (const struct of_device_id *id = cmo_of_match; id->data; id++)
			if (!strcasecmp(id->compatible, compatible))
				return id->data;
		if (!*unknown && after_prefix(compatible, VENDOR_PREFIX))
			unknown = compatible;
	}

	snprintf(why, MESSAGE_SIZE, "unknown panel '%s'; the driver knows %s", unknown,
		 panel_names());

	return NULL;
}

bool find_faults(const struct dt_node *node, struct cmo_faults *faults)
{
	const struct dt_node *datasheet = dt_child(node, CMO_DATASHEET);
	char why[MESSAGE_SIZE];

	if (datasheet ? !datasheet_is_legible(datasheet, why) : node->tree->partial)
		return false;

	return !cmo_check_described(dt_is_compatible(node, CMO_DESCRIBED), datasheet, faults) ||
	       (datasheet && !read_datasheet(datasheet, faults));
}

bool is_refused(const struct dt_node *node)
{
	char why[MESSAGE_SIZE];
	struct cmo_faults faults = first_fault(why);

	return find_faults(node, &faults);
}

struct cmo_clocks node_clocks(const struct dt_node *node)
{
	const struct dt_property *property = dt_get(node, CMO_CLOCKS);
	struct cmo_clocks clocks = { .given = property };
	size_t count = dt_count_cells(property);

	if (!count || count > CMO_MAX_CLOCKS || property->size % sizeof(u32))
		return clocks;

	for (size_t i = 0; i < count; i++)
		if (!dt_cell(property, i, &clocks.khz[i]))
			return clocks;
	clocks.count = (unsigned int)count;

	return clocks;
}

bool node_offers_mode(const struct dt_node *node, const struct cmo_spec *spec, unsigned int index,
		      struct cmo_mode *mode)
{
	const struct dt_node *timing = dt_child(node, "panel-timing");
	struct cmo_clocks clocks = node_clocks(node);
	struct cmo_spec on_board = *spec;

	if (timing) {
		*mode = dt_read_timing(timing).mode;
		cmo_fill_polarities(spec, mode);
		return index == 0;
	}

	if (clocks.given)
		cmo_fit_board_offers(spec, &clocks, on_board.offers);

	return cmo_offered_mode(&on_board, index, mode);
}

bool same_panel(const struct cmo_spec *a, const struct cmo_spec *b)
{
	return a && b && !strcmp(a->name, b->name) && !strcmp(DESCRIPTION(a), DESCRIPTION(b));
}

void explain_other_panel(char why[MESSAGE_SIZE], const struct cmo_spec *node,
			 const struct cmo_spec *asked)
{
	if (strcmp(node->name, asked->name) != 0)
		snprintf(why, MESSAGE_SIZE, "the node is a %s, but --panel names the %s",
			 node->name, asked->name);
	else
		snprintf(why, MESSAGE_SIZE,
			 "the node's %s has other limits than the one that --panel gives",
			 node->name);
}

const char *panel_compatible(const struct cmo_spec *spec)
{
	for (const struct of_device_id *id = cmo_of_match; id->data; id++)
		if (same_panel(id->data, spec))
			return id->compatible;

	return CMO_DESCRIBED;
}

char *format_rates(char text[RATES_TEXT_SIZE], const struct cmo_spec *spec)
{
	*text = '\0';
	if (spec->rate_millihz[0].typical_only)
		return cmo_milli(text, spec->rate_millihz[0].typ);

	for (const struct cmo_range *window = NULL; (window = cmo_next_rate(spec, window));)
		append(text, RATES_TEXT_SIZE, "%s%s to %s",
		       !*text ? "" : cmo_next_rate(spec, window) ? ", " : " and ",
		       CMO_MILLI(window->min), CMO_MILLI(window->max));

	return text;
}

const char *panel_names(void)
{
	static char names[MESSAGE_SIZE];
	const struct cmo_spec *spec;

	names[0] = '\0';
	for (unsigned int i = 0; (spec = panel_at(i)); i++)
		append(names, sizeof(names), "%s%s", i ? ", " : "", spec->name);

	return names;
}
