// SPDX-License-Identifier: GPL-2.0-only

#include <string.h>
#include <strings.h>

#include "base/text.h"
#include "core/cmo-text.h"
#include "dt/timing.h"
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

const struct cmo_spec *panel_by_compatible(const char *list, size_t size)
{
	for (size_t at = 0, length; at < size; at += length + 1) {
		length = strnlen(list + at, size - at);

		for (const struct of_device_id *id = cmo_of_match; id->data; id++)
			if (strlen(id->compatible) == length &&
			    !strncasecmp(id->compatible, list + at, length))
				return id->data;
	}

	return NULL;
}

bool is_panel_node(const struct dt_node *node)
{
	return dt_is_compatible(node, VENDOR_PREFIX "*");
}

const struct cmo_spec *panel_in_node(const struct dt_node *node, char why[MESSAGE_SIZE])
{
	const char *unknown = "";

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

bool node_offers_mode(const struct dt_node *node, const struct cmo_spec *spec, unsigned int index,
		      struct cmo_mode *mode)
{
	const struct dt_node *timing = dt_child(node, "panel-timing");

	if (!timing)
		return cmo_offered_mode(spec, index, mode);

	*mode = dt_read_timing(timing).mode;

	return index == 0;
}

bool same_panel(const struct cmo_spec *a, const struct cmo_spec *b)
{
	return a && b && !strcmp(a->name, b->name);
}

const char *panel_compatible(const struct cmo_spec *spec)
{
	for (const struct of_device_id *id = cmo_of_match; id->data; id++)
		if (same_panel(id->data, spec))
			return id->compatible;

	return "panel-lvds-tv";
}

char *format_rates(char text[RATES_TEXT_SIZE], const struct cmo_spec *spec)
{
	*text = '\0';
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
