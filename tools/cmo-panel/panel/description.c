// SPDX-License-Identifier: GPL-2.0-only

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "base/text.h"
#include "panel/description.h"
#include "paste/file.h"

struct known_panel {
	struct known_panel *next;
	struct cmo_description panel;
};

static void append_numbers(char *text, const struct cmo_key *key, const u32 *numbers)
{
	/* A 0 is what a number that was not given leaves behind. */
	u32 count = key->count, least = key->required ? 1 : 0;

	while (count > least && !numbers[cmo_key_slot(key, count - 1)])
		count--;
	if (!count)
		return;

	append(text, DESCRIPTION_SIZE, "\t%s = <", key->name);
	for (u32 i = 0; i < count; i++)
		append(text, DESCRIPTION_SIZE, "%s%u",
		       !i ? "" : key->kind == CMO_KEY_WINDOWS && i % 2 == 0 ? ">, <" : " ",
		       numbers[cmo_key_slot(key, i)] * (key->microvolts ? 1000 : 1));
	append(text, DESCRIPTION_SIZE, ">;\n");
}

static void append_key(char *text, const struct cmo_key *key, const void *field)
{
	switch (key->kind) {
	case CMO_KEY_TEXT:
		if (*(const char *)field)
			append(text, DESCRIPTION_SIZE, "\t%s = \"%s\";\n", key->name,
			       (const char *)field);
		break;
	case CMO_KEY_FLAG:
		if (*(const bool *)field)
			append(text, DESCRIPTION_SIZE, "\t%s;\n", key->name);
		break;
	case CMO_KEY_LEVEL:
		if (*(const enum cmo_level *)field != CMO_NO_PIN)
			append(text, DESCRIPTION_SIZE, "\t%s = <%d>;\n", key->name,
			       *(const enum cmo_level *)field == CMO_HIGH);
		break;
	default:
		append_numbers(text, key, field);
	}
}

char *format_description(char text[DESCRIPTION_SIZE], const struct cmo_spec *spec)
{
	struct cmo_description panel = { *spec };
	bool assumes = false;

	if (spec->inverter)
		panel.inverter = *spec->inverter;

	snprintf(text, DESCRIPTION_SIZE, CMO_DATASHEET " {\n");
	for (const struct cmo_key *key = cmo_keys; key->name; key++)
		if (spec->inverter || !cmo_key_is_inverters(key))
			append_key(text, key, (const char *)&panel + key->offset);

	for (const struct cmo_assumption *limit = cmo_assumptions; limit->name; limit++) {
		if (!*((const bool *)&panel + limit->offset))
			continue;
		append(text, DESCRIPTION_SIZE, "%s\"%s\"",
		       assumes ? ",\n\t\t  " : "\t" CMO_ASSUMED " = ", limit->name);
		assumes = true;
	}
	append(text, DESCRIPTION_SIZE, "%s};\n", assumes ? ";\n" : "");

	return text;
}

static const struct cmo_spec *keep(const struct cmo_description *panel)
{
	static struct known_panel *first;
	const char *wanted = DESCRIPTION(&panel->spec);
	struct known_panel *known;

	for (known = first; known; known = known->next)
		if (!strcmp(known->panel.spec.name, panel->spec.name) &&
		    !strcmp(DESCRIPTION(&known->panel.spec), wanted))
			return &known->panel.spec;

	known = grow(NULL, 1, sizeof(*known));
	*known = (struct known_panel){ first, *panel };
	if (panel->spec.inverter)
		known->panel.spec.inverter = &known->panel.inverter;
	first = known;

	return &known->panel.spec;
}

bool datasheet_is_legible(const struct dt_node *datasheet, char why[MESSAGE_SIZE])
{
	if (datasheet->open) {
		snprintf(why, MESSAGE_SIZE, CMO_DATASHEET ": the input ends inside this node");
		return false;
	}

	for (const struct dt_property *property = datasheet->properties; property;
	     property = property->next) {
		if (property->unknown || property->marks) {
			snprintf(why, MESSAGE_SIZE,
				 "%s: its value is no plain number or string; if a macro hides it, give the compiled tree",
				 property->name);
			return false;
		}
	}

	return true;
}

const struct cmo_spec *panel_in_datasheet(const struct dt_node *datasheet, char why[MESSAGE_SIZE])
{
	const struct dt_property *property;
	struct cmo_property *properties;
	struct cmo_description panel;
	size_t count = 0;
	bool valid;

	if (!datasheet_is_legible(datasheet, why))
		return NULL;

	for (property = datasheet->properties; property; property = property->next)
		count++;
	properties = grow(NULL, count + 1, sizeof(*properties));
	count = 0;
	for (property = datasheet->properties; property; property = property->next)
		properties[count++] = (struct cmo_property) {
			property->name, (const u8 *)property->bytes, property->size
		};
	if (dt_next_child(datasheet, NULL))
		properties[count++] = (struct cmo_property){ dt_next_child(datasheet, NULL)->name };

	valid = cmo_describe(&panel, properties, count, why);
	free(properties);

	return valid ? keep(&panel) : NULL;
}

static const struct cmo_spec *panel_in_tree(const struct dt_tree *tree, char why[MESSAGE_SIZE])
{
	const struct dt_node *datasheet = NULL;
	size_t count = 0;

	dt_for_each_node(node, tree) {
		if (strcmp(node->name, CMO_DATASHEET) != 0)
			continue;
		datasheet = node;
		count++;
	}
	if (count == 1)
		return panel_in_datasheet(datasheet, why);

	snprintf(why, MESSAGE_SIZE,
		 "it has %zu datasheet nodes, not one; 'cmo-panel show MODEL --format dts' prints an example",
		 count);

	return NULL;
}

const struct cmo_spec *panel_in_file(const char *path, char why[MESSAGE_SIZE])
{
	const struct cmo_spec *spec = NULL;
	FILE *file = fopen(path, "rb");
	struct mode_list list = { 0 };

	if (!file) {
		snprintf(why, MESSAGE_SIZE, "%s", strerror(errno));
		return NULL;
	}

	read_modes(&list, file);
	fclose(file);
	if (list.refusal[0])
		snprintf(why, MESSAGE_SIZE, "%s", list.refusal);
	else
		spec = panel_in_tree(list.tree, why);
	modes_free(&list);

	return spec;
}
