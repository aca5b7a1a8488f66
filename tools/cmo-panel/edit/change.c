// SPDX-License-Identifier: GPL-2.0-only

#include <endian.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "base/text.h"
#include "dt/build.h"
#include "dt/places.h"
#include "edit/change.h"
#include "edit/source.h"

enum step_kind {
	STEP_HEADING, STEP_LINE, STEP_TEXT, STEP_CELLS, STEP_UNSET, STEP_ADD, STEP_REMOVE
};

struct step {
	enum step_kind kind;
	const struct dt_node *node;	/* that has the line, the property or the child */
	const struct dt_node *child;
	char *name;			/* of a property; or all the text of a comment */
	void *value;			/* a string or cells */
	size_t num_cells;
	void *old;			/* the property's bytes, or NULL if it was not there */
	size_t old_size;
};

static struct step *add_step(struct change *change, enum step_kind kind,
			     const struct dt_node *node, const char *name)
{
	const struct dt_property *old = dt_get(node, name);
	struct step *step;

	change->steps = grow(change->steps, change->count + 1, sizeof(*step));
	step = &change->steps[change->count++];
	*step = (struct step){ kind, node, .name = copy_of(name, strlen(name) + 1) };
	if (old) {
		step->old = copy_of(old->bytes, old->size);
		step->old_size = old->size;
	}

	return step;
}

void add_heading(struct change *change, const char *format, ...)
{
	char text[PARAGRAPH_SIZE];
	va_list args;

	va_start(args, format);
	vsnprintf(text, sizeof(text), format, args);
	va_end(args);
	add_step(change, STEP_HEADING, NULL, text);
}

void add_line(struct change *change, const struct dt_node *node, const char *format, ...)
{
	char text[PARAGRAPH_SIZE];
	va_list args;

	va_start(args, format);
	vsnprintf(text, sizeof(text), format, args);
	va_end(args);
	add_step(change, STEP_LINE, node, text);
}

void start_group(struct change *change, const struct dt_node *node, const char *comment)
{
	add_line(change, node, "%s", "");
	add_line(change, node, "/* %s */", comment);
}

const struct dt_node *add_node(struct change *change, const struct dt_node *parent,
			       const char *name, const char *label)
{
	const struct dt_node *child = dt_child(parent, name);

	if (child)
		return child;

	child = dt_add_child(parent, name);
	if (label)
		dt_set_label(child, label);
	add_step(change, STEP_ADD, parent, name)->child = child;

	return child;
}

void remove_node(struct change *change, const struct dt_node *node)
{
	add_step(change, STEP_REMOVE, node->parent, node->name);
	dt_remove_node(node);
}

void set_text(struct change *change, const struct dt_node *node, const char *name,
	      const char *text)
{
	struct step *step = add_step(change, STEP_TEXT, node, name);
	size_t size = strlen(text) + 1;
	char *bytes = copy_of(text, size);

	step->value = copy_of(text, size);
	for (char *bar = bytes; (bar = strchr(bar, '|')); bar++)
		*bar = '\0';
	dt_amend(node, step->name, bytes, size);
	free(bytes);
}

void set_cells(struct change *change, const struct dt_node *node, const char *name,
	       const struct cell *cells, size_t count)
{
	struct step *step = add_step(change, STEP_CELLS, node, name);
	u32 bytes[MAX_CELLS] = { 0 };

	step->value = copy_of(cells, count * sizeof(*cells));
	step->num_cells = count;
	for (size_t i = 0; i < count; i++)
		bytes[i] = htobe32(cells[i].node ? dt_phandle(cells[i].node) : cells[i].number);
	dt_amend(node, step->name, bytes, count * sizeof(*bytes));
}

void unset(struct change *change, const struct dt_node *node, const char *name)
{
	if (dt_get(node, name))
		dt_amend(node, add_step(change, STEP_UNSET, node, name)->name, NULL, 0);
}

static bool is_property(const struct step *step)
{
	return step->kind == STEP_TEXT || step->kind == STEP_CELLS || step->kind == STEP_UNSET;
}

static void drop_last(struct change *change)
{
	struct step *step = &change->steps[--change->count];

	free(step->name);
	free(step->value);
	free(step->old);
}

void undo_since(struct change *change, size_t count)
{
	while (change->count > count) {
		const struct step *step = &change->steps[change->count - 1];

		if (is_property(step))
			dt_amend(step->node, step->name, step->old, step->old_size);
		drop_last(change);
	}
}

void free_change(struct change *change)
{
	while (change->count)
		drop_last(change);
	free(change->steps);
	change->steps = NULL;
}

#define for_each_step(at, change) \
	for (const struct step *(at) = (change)->steps; \
	     (change)->count && (at) < (change)->steps + (change)->count; (at)++)

bool can_print(const struct change *change)
{
	for_each_step(step, change) {
		const struct cell *cells = step->value;

		if (step->node && !can_refer_to(step->node))
			return false;
		for (size_t i = 0; i < step->num_cells; i++)
			if (cells[i].node && !can_refer_to(cells[i].node))
				return false;
	}

	return true;
}

static bool is_new(const struct change *change, const struct dt_node *node)
{
	for_each_step(step, change)
		if (step->kind == STEP_ADD && step->child == node)
			return true;

	return false;
}

/* dtc refuses a property that one block sets twice. */
static bool is_overwritten(const struct change *change, const struct step *step)
{
	for_each_step(later, change)
		if (later > step && is_property(step) && is_property(later) &&
		    later->node == step->node && !strcmp(later->name, step->name))
			return true;

	return false;
}

static void print_cells(const struct cell *cells, size_t count)
{
	for (size_t i = 0; i < count; i++) {
		fputs(!i ? " = <" : cells[i].node ? ">, <" : " ", stdout);
		if (cells[i].node)
			print_reference(cells[i].node);
		else
			printf("%u", cells[i].number);
	}
	puts(count ? ">;" : ";");
}

static void print_text(const char *text)
{
	fputs(" = \"", stdout);
	for (; *text; text++)
		printf(*text == '|' ? "\", \"" : "%c", *text);
	puts("\";");
}

static void indent(int depth)
{
	printf("%.*s", depth, "\t\t\t\t\t\t\t\t");
}

static void print_property(const struct step *step, int depth)
{
	indent(*step->name ? depth : 0);
	printf("%s%s", step->kind == STEP_UNSET ? "/delete-property/ " : "", step->name);
	if (step->kind == STEP_LINE)
		putchar('\n');
	else if (step->kind == STEP_TEXT)
		print_text(step->value);
	else
		print_cells(step->value, step->num_cells);
}

static bool is_child(const struct step *step)
{
	return step->kind == STEP_ADD || step->kind == STEP_REMOVE;
}

/* NOLINTNEXTLINE(misc-no-recursion): new nodes are at most four deep */
static void print_block(const struct change *change, const struct dt_node *node,
			const struct step *first, const struct step *end, int depth)
{
	bool is_empty = true;

	/* A node's properties must come before its children. */
	for (const struct step *step = first; step < end; step++) {
		if (step->node != node || is_child(step) || is_overwritten(change, step))
			continue;
		print_property(step, depth);
		is_empty = false;
	}

	for (const struct step *step = first; step < end; step++) {
		const char *label = dt_label(step->child);

		if (step->node != node || !is_child(step))
			continue;
		fputs(is_empty ? "" : "\n", stdout);
		is_empty = false;
		indent(depth);
		if (step->kind == STEP_REMOVE) {
			printf("/delete-node/ %s;\n", step->name);
			continue;
		}
		printf("%s%s%s {\n", label ? label : "", label ? ": " : "", step->name);
		print_block(change, step->child, step, change->steps + change->count, depth + 1);
		indent(depth);
		puts("};");
	}
}

/* A new node is printed whole, where it was added. */
static bool opens_block(const struct change *change, const struct step *first,
			const struct step *step)
{
	if (is_new(change, step->node) || is_overwritten(change, step))
		return false;

	for (; first < step; first++)
		if (first->node == step->node && !is_overwritten(change, first))
			return false;

	return true;
}

static void print_section(const struct change *change, const struct step *heading,
			  const struct step *end)
{
	bool has_heading = false;

	for (const struct step *step = heading + 1; step < end; step++) {
		if (!opens_block(change, heading, step))
			continue;

		putchar('\n');
		if (!has_heading) {
			fputs("/*", stdout);
			say(OPENING, "%s", heading->name);
			puts("\n */");
		}
		has_heading = true;
		open_node(step->node);
		print_block(change, step->node, step, end, 1);
		puts("};");
	}
}

void print_change(const struct change *change)
{
	const struct step *heading = NULL;

	for_each_step(step, change) {
		if (step->kind != STEP_HEADING)
			continue;
		if (heading)
			print_section(change, heading, step);
		heading = step;
	}
	if (heading)
		print_section(change, heading, change->steps + change->count);
}
