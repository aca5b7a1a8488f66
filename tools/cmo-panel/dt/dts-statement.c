// SPDX-License-Identifier: GPL-2.0-only

#include <ctype.h>
#include <string.h>

#include "dt/dts-cells.h"
#include "dt/dts-statement.h"

static bool is_name_char(char c)
{
	return isalnum((unsigned char)c) || (c && strchr(",._+-#@?&", c));
}

static const char *trim_end(const char *start, const char *end)
{
	while (end > start && isspace((unsigned char)end[-1]))
		end--;

	return end;
}

static void copy_unbroken(char name[DT_NAME_SIZE], const char *start, const char *end)
{
	size_t length = 0;

	for (; start < end && length < DT_NAME_SIZE - 1; start++)
		if (*start != '\n')
			name[length++] = *start;
	name[length] = '\0';
}

static bool is_meaningful(const char *name)
{
	return *name == '&' || dt_find_property(name) != DT_NUM_PROPERTIES ||
	       !strcmp(name, "panel-timing") || !strcmp(name, "display-timings") ||
	       !strcmp(name, "__overlay__") || !strcmp(name, "__local_fixups__") ||
	       !strcmp(name, "__overrides__");
}

/*
 * Copy the last word, and return its start. The word reaches back over line
 * breaks only as far as that makes a name with a meaning.
 */
static const char *last_name(char name[DT_NAME_SIZE], const char *start, const char *end)
{
	const char *chosen = NULL, *at;

	end = trim_end(start, end);
	for (at = end; end - at < DT_NAME_SIZE; at--) {
		while (at > start && is_name_char(at[-1]))
			at--;
		copy_unbroken(name, at, end);
		if (!chosen || is_meaningful(name))
			chosen = at;
		if (at == start || at[-1] != '\n')
			break;
	}
	copy_unbroken(name, chosen ? chosen : end, end);

	return chosen ? chosen : end;
}

/* The same, but it also takes "/" and "&{/path}". */
static const char *last_node_name(char name[DT_NAME_SIZE], const char *text)
{
	const char *end = trim_end(text, text + strlen(text)), *start = end;

	if (end > text && end[-1] == '/')
		start = end - 1;
	else if (end > text && end[-1] == '}')
		start = memrchr(text, '&', (size_t)(end - text));
	if (!start || start == end)
		return last_name(name, text, end);

	copy_unbroken(name, start, end);

	return start;
}

void dts_open_node(struct dt_tree *tree, const char *text, unsigned long line)
{
	char name[DT_NAME_SIZE];
	const char *at = last_node_name(name, text);

	dt_open(tree, name[0] ? name : "?", line);

	while ((at = trim_end(text, at)) > text && at[-1] == ':') {
		const char *colon = at - 1;

		at = last_name(name, text, colon);
		dt_add_label(tree, name);

		/* A label has no meaning to tell whether it was wrapped, so take it both ways. */
		if (at > text && at[-1] == '\n') {
			copy_unbroken(name, last_name(name, text, at), colon);
			dt_add_label(tree, name);
		}
	}
}

/* Each string with its NUL, or else a reference */
static size_t read_text(char text[COMPATIBLE_SIZE], const char *at)
{
	const char *reference = strchr(at, '"') ? NULL : strchr(at, '&');
	bool inside = false;
	size_t size = 0;

	if (reference) {
		copy_unbroken(text, reference, reference + strcspn(reference, " >"));
		return strlen(text);
	}

	for (; *at && size < COMPATIBLE_SIZE; at++) {
		if (inside && *at != '\n')
			text[size++] = (char)(*at == '"' ? '\0' : *at);
		inside ^= *at == '"';
	}

	return size;
}

static bool set_property(struct dt_tree *tree, enum dt_property property, const char *source,
			 bool conditional, unsigned long line)
{
	char text[COMPATIBLE_SIZE];
	struct dt_value value = { .text = text };

	value.size = read_text(text, source);
	value.known = dts_typical_cell(source, &value.number);

	/* With a value on each side of an #ifdef, neither can be trusted. */
	if (conditional && tree->depth && property < DT_NUM_NUMBERS) {
		const struct dt_node *node = dt_current(tree);

		if (node->present & DT_BIT(property))
			value.known &= node->known & DT_BIT(property) &&
				       node->numbers[property] == value.number;
	}

	/* Logs say "hactive = 1366" and "status = 0" too, but not with brackets or quotes. */
	if (!tree->depth && *source && !strpbrk(source, "<\""))
		return false;
	dt_set(tree, property, &value, line);

	return property == DT_COMPATIBLE ? value.size : property < DT_NUM_NUMBERS &&
	       strchr(source, '<');
}

/* The last '=' that is in no comparison; prose may hold earlier ones. */
static const char *find_assignment(const char *text)
{
	const char *found = NULL;

	for (const char *at = strchr(text, '='); at; at = strchr(at + 1, '=')) {
		if (at[1] == '=' || (at > text && strchr("=!<>", at[-1])))
			continue;
		found = at;
	}

	return found;
}

bool dts_apply_statement(struct dt_tree *tree, const char *text, bool conditional,
			 unsigned long line)
{
	const char *equals = find_assignment(text);
	enum dt_property property;
	char name[DT_NAME_SIZE];

	if (!equals && strstr(text, "/delete-node/")) {
		last_node_name(name, text);
		dt_delete_node(tree, name);
		return true;
	}

	last_name(name, text, equals ? equals : text + strlen(text));
	property = dt_find_property(name);
	if (property == DT_NUM_PROPERTIES)
		return strstr(text, "/dts-v1/") || strstr(text, "/plugin/");

	if (equals)
		return set_property(tree, property, equals + 1, conditional, line);
	if (strstr(text, "/delete-property/"))
		dt_delete_property(tree, property);
	else if (property == DT_INTERLACED || property == DT_DOUBLESCAN)
		set_property(tree, property, "", conditional, line);

	return false;
}
