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

/* How many of a key's numbers were given. A 0 is what one that was not leaves behind. */
static u32 count_numbers(const struct cmo_key *key, const void *field)
{
	const struct cmo_range *range = field;
	u32 count = key->count;

	if (key->kind == CMO_KEY_RANGE)
		return cmo_range_given(range) ? count - (key->may_lack_typical && !range->typ) : 0;

	while (count && !((const u32 *)field)[cmo_key_slot(key, count - 1, key->count)])
		count--;
	if (key->kind == CMO_KEY_INTERVAL && !count)
		return cmo_interval_given(field);

	return count ? count : key->inverter_needs && !key->min;
}

u32 key_numbers(const struct cmo_key *key, const void *field, u32 numbers[MAX_KEY_NUMBERS])
{
	bool is_window = key->kind == CMO_KEY_RANGE || key->kind == CMO_KEY_WINDOWS;
	const struct cmo_range *range = field;
	const u32 *slots = field;
	u32 count;

	if (key->kind == CMO_KEY_LEVEL) {
		*numbers = *(const enum cmo_level *)field == CMO_HIGH;
		return *(const enum cmo_level *)field != CMO_NO_PIN;
	}

	count = count_numbers(key, field);
	if (is_window && range->typical_only) {
		slots = &range->typ;
		count = 1;
	} else if (key->kind == CMO_KEY_TYPICALS && range->typical_only) {
		count = 0;
	}
	for (u32 i = 0; i < count; i++)
		numbers[i] = slots[cmo_key_slot(key, i, count)] * (key->microvolts ? 1000 : 1);

	return count;
}

static void append_numbers(char *text, const struct cmo_key *key, const void *field)
{
	u32 numbers[MAX_KEY_NUMBERS], count = key_numbers(key, field, numbers);

	if (!count)
		return;

	append(text, DESCRIPTION_SIZE, "\t%s = <", key->name);
	for (u32 i = 0; i < count; i++)
		append(text, DESCRIPTION_SIZE, "%s%u",
		       !i ? "" : key->kind == CMO_KEY_WINDOWS && i % 2 == 0 ? ">, <" : " ",
		       numbers[i]);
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
	default:
		append_numbers(text, key, field);
	}
}

const struct cmo_assumption *take_assumption(struct cmo_description *panel,
					     const struct cmo_assumption *limit)
{
	for (limit = limit ? limit + 1 : cmo_assumptions; limit->name; limit++) {
		bool *assumed = (bool *)panel + limit->offset;

		if (*assumed) {
			*assumed = false;
			return limit;
		}
	}

	return NULL;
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

	for (const struct cmo_assumption *limit = NULL; (limit = take_assumption(&panel, limit));) {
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

const struct cmo_spec *read_datasheet(const struct dt_node *datasheet, struct cmo_faults *faults)
{
	const struct dt_property *property;
	const struct dt_node *child = NULL;
	struct cmo_property *properties;
	struct cmo_description panel;
	size_t count = 0;
	bool valid;

	for (property = datasheet->properties; property; property = property->next)
		count++;
	while ((child = dt_next_child(datasheet, child)))
		count++;
	properties = grow(NULL, count + 1, sizeof(*properties));

	count = 0;
	for (property = datasheet->properties; property; property = property->next)
		properties[count++] = (struct cmo_property) {
			property->name, (const u8 *)property->bytes, property->size
		};
	while ((child = dt_next_child(datasheet, child)))
		properties[count++] = (struct cmo_property){ child->name };

	valid = cmo_describe(&panel, properties, count, faults);
	free(properties);

	return valid ? keep(&panel) : NULL;
}

static void keep_first(void *context, const char *property __always_unused, const char *text)
{
	char *why = context;

	if (!*why)
		snprintf(why, MESSAGE_SIZE, "%s", text);
}

struct cmo_faults first_fault(char why[MESSAGE_SIZE])
{
	*why = '\0';

	return (struct cmo_faults){ keep_first, why };
}

const struct cmo_spec *panel_in_datasheet(const struct dt_node *datasheet, char why[MESSAGE_SIZE])
{
	struct cmo_faults faults = first_fault(why);
	const struct cmo_spec *spec;

	if (!datasheet_is_legible(datasheet, why))
		return NULL;

	spec = read_datasheet(datasheet, &faults);
	if (faults.count > 1)
		append(why, MESSAGE_SIZE, " (the first of %u faults)", faults.count);

	return spec;
}

static const struct dt_node *only_datasheet(const struct dt_tree *tree, char why[MESSAGE_SIZE])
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
		return datasheet_is_legible(datasheet, why) ? datasheet : NULL;

	snprintf(why, MESSAGE_SIZE,
		 "it has %zu datasheet nodes, not one; 'cmo-panel show MODEL --format dts' prints an example",
		 count);

	return NULL;
}

const struct cmo_spec *panel_in_file(const char *path, struct cmo_faults *faults)
{
	const struct dt_node *datasheet = NULL;
	const struct cmo_spec *spec = NULL;
	FILE *file = fopen(path, "rb");
	struct mode_list list = { 0 };
	char why[MESSAGE_SIZE];

	if (file) {
		read_modes(&list, file);
		fclose(file);
	}

	if (!file || list.refusal[0])
		snprintf(why, MESSAGE_SIZE, "%s", file ? list.refusal : strerror(errno));
	else
		datasheet = only_datasheet(list.tree, why);

	if (datasheet) {
		spec = read_datasheet(datasheet, faults);
	} else {
		faults->count++;
		faults->report(faults->context, NULL, why);
	}
	modes_free(&list);

	return spec;
}
