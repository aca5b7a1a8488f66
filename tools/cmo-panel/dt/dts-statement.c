// SPDX-License-Identifier: GPL-2.0-only

#include <ctype.h>
#include <endian.h>
#include <string.h>

#include "base/text.h"
#include "core/cmo-rules.h"
#include "dt/dts-cells.h"
#include "dt/dts-statement.h"
#include "dt/timing.h"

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

static bool is_among(const char *name, const char * const *names, size_t count)
{
	while (count--)
		if (!strcmp(name, names[count]))
			return true;

	return false;
}

#define IS_AMONG(name, names) is_among(name, names, ARRAY_SIZE(names))

/* In Allwinner's and Amlogic's own trees */
static bool is_vendors_timing(const char *name)
{
	return starts_with(name, "lcd_") || !strcmp(name, "basic_setting") ||
	       !strcmp(name, "clk_attr");
}

/* The names that are looked for in wrapped text, and outside any node */
static bool is_meaningful(const char *name)
{
	static const char * const names[] = {
		"panel-timing", "display-timings", "__overlay__", "__local_fixups__",
		"__overrides__", "interlaced", "doublescan", "de-active", "compatible", "status",
		"data-mapping", "rotation", "target", "target-path", "phandle", "linux,phandle",
		"native-mode", "port", "ports", "endpoint", "remote-endpoint", "reg",
		"dual-lvds-odd-pixels", "dual-lvds-even-pixels", "regulator-min-microvolt",
		"regulator-max-microvolt", "regulator-always-on", "enable-active-high", "gpio",
		"gpios", "powerdown-gpios",
	};

	for (size_t i = 0; i < CMO_NUM_WIRES; i++)
		if (!strcmp(name, cmo_wires[i].property))
			return true;

	return *name == '&' || IS_AMONG(name, names) || IS_AMONG(name, dt_timing_names) ||
	       is_vendors_timing(name);
}

/*
 * Copy the last word, and return its start. The word reaches back over line
 * breaks only as far as that makes a name with a meaning.
 */
static const char *last_word(char name[DT_NAME_SIZE], const char *start, const char *end)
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
		return last_word(name, text, end);

	copy_unbroken(name, start, end);

	return start;
}

/* Mailing lists' archives write "name@0" as "name at 0". Returns the start of the whole name. */
static const char *restore_address(char name[DT_NAME_SIZE], const char *text, const char *start)
{
	char word[DT_NAME_SIZE], address[DT_NAME_SIZE];
	const char *at;

	if (!name[0] || name[strspn(name, "0123456789abcdefABCDEF,x")])
		return start;

	at = last_word(word, text, start);
	if (strcmp(word, "at") != 0)
		return start;

	memcpy(address, name, DT_NAME_SIZE);
	at = last_word(name, text, at);
	append(name, DT_NAME_SIZE, "@%s", address);

	return at;
}

void dts_open_node(struct dt_tree *tree, const char *text, unsigned long line)
{
	char name[DT_NAME_SIZE];
	const char *at = restore_address(name, text, last_node_name(name, text));

	dt_open(tree, name[0] ? name : "?", line);

	while ((at = trim_end(text, at)) > text && at[-1] == ':') {
		const char *colon = at - 1;

		at = last_word(name, text, colon);
		dt_add_label(tree, name);

		/* A label has no meaning to tell whether it was wrapped, so take it both ways. */
		if (at > text && at[-1] == '\n') {
			copy_unbroken(name, last_word(name, text, at), colon);
			dt_add_label(tree, name);
		}
	}
}

/* Each string with its NUL */
static size_t read_strings(char text[DTS_VALUE_SIZE], const char *at)
{
	bool inside = false;
	size_t size = 0;

	for (; *at && size < DTS_VALUE_SIZE; at++) {
		if (inside && *at != '\n')
			text[size++] = (char)(*at == '"' ? '\0' : *at);
		inside ^= *at == '"';
	}

	return size;
}

/* Only where one number is expected can a wrapped number be told from two. */
static bool is_one_number(const char *name)
{
	return IS_AMONG(name, dt_timing_names) || !strcmp(name, "phandle") ||
	       (starts_with(name, "lcd_") && strcmp(name, "lcd_timing") != 0) ||
	       (starts_with(name, "regulator-") && strstr(name, "-microvolt"));
}

static void read_value(const char *source, struct dts_value *value, struct dt_property *property)
{
	const char *start = source + strspn(source, "\n ");
	u32 cell;

	property->bytes = value->bytes;
	if (strchr(source, '"')) {
		property->size = read_strings(value->bytes, source);
	} else if (is_one_number(property->name) && strchr(source, '\n')) {
		property->unknown = !dts_typical_cell(source, &cell);
		cell = property->unknown ? 0 : htobe32(cell);
		property->size = sizeof(cell);
		memcpy(value->bytes, &cell, sizeof(cell));
	} else if (*start == '<' || *start == '&') {
		char unbroken[DT_NAME_SIZE];

		/* A lone reference can be wrapped anywhere. */
		if (strchr(source, '&') && !strchr(start, ' ') && strlen(start) < DT_NAME_SIZE &&
		    !strstr(property->name, "gpio") && !strstr(property->name, "pwms")) {
			copy_unbroken(unbroken, start, start + strlen(start));
			start = unbroken;
		}
		dts_read_cells(start, value, property);
	} else {
		property->unknown = *start;
	}
}

static bool same_value(const struct dt_property *a, const struct dt_property *b)
{
	if (a->unknown || b->unknown || a->size != b->size || !a->marks != !b->marks)
		return false;

	for (size_t i = 0; a->marks && i < dt_count_cells(a); i++)
		if (strcmp(a->marks[i] ? a->marks[i] : "#", b->marks[i] ? b->marks[i] : "#") != 0)
			return false;

	return !memcmp(a->bytes, b->bytes, a->size);
}

static bool set_property(struct dt_tree *tree, const char *name, const char *source,
			 bool conditional, unsigned long line)
{
	struct dt_property property = { .name = name };
	const struct dt_property *earlier;
	struct dts_value value;

	/* Logs say "hactive = 1366" and "status = 0" too, but not with brackets or quotes. */
	if (!tree->depth && (!is_meaningful(name) || (*source && !strpbrk(source, "<\""))))
		return false;

	read_value(source, &value, &property);

	/* With a value on each side of an #ifdef, neither can be trusted. */
	earlier = conditional && tree->depth ? dt_get(dt_current(tree), name) : NULL;
	if (earlier && strcmp(name, "compatible") != 0 && !same_value(earlier, &property))
		property.unknown = true;
	dt_set(tree, &property, line);

	if (!strcmp(name, "compatible"))
		return strchr(source, '"');

	if (tree->depth && !strcmp(dt_current(tree)->name, "datasheet"))
		return true;

	return (IS_AMONG(name, dt_timing_names) || is_vendors_timing(name)) && strchr(source, '<');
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
	char name[DT_NAME_SIZE];

	if (!equals && strstr(text, "/delete-node/")) {
		last_node_name(name, text);
		dt_delete_node(tree, name);
		return true;
	}

	last_word(name, text, equals ? equals : text + strlen(text));
	if (!name[0] || name[0] == '&')
		return strstr(text, "/dts-v1/") || strstr(text, "/plugin/");

	/* A missing semicolon must not drop one of a panel's limits unseen. */
	if (tree->depth && !strcmp(dt_current(tree)->name, "datasheet") &&
	    memchr(text, '=', (size_t)((equals ? equals : text) - text))) {
		dt_refuse(tree, line, "a semicolon is missing before %s", name);
		return true;
	}

	if (equals)
		return set_property(tree, name, equals + 1, conditional, line);
	if (strstr(text, "/delete-property/"))
		dt_delete_property(tree, name);
	else if (tree->depth || !strcmp(name, "interlaced") || !strcmp(name, "doublescan"))
		set_property(tree, name, "", conditional, line);

	return false;
}
