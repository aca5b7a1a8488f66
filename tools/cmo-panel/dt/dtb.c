// SPDX-License-Identifier: GPL-2.0-only

#include <stdlib.h>
#include <string.h>

#include <libfdt.h>

#include "dt/build.h"
#include "dt/dtb.h"

/* Earlier versions name nodes by path, and libfdt's check of them is not safe. */
#define FIRST_VERSION 16

/* Each costs a search of the blob, and a real overlay has a few dozen. */
#define MAX_FIXUPS 1024

/* The cells that an overlay leaves for its base tree to fill in */
struct fixups {
	struct {
		const char *cell;
		char reference[DT_NAME_SIZE];
	} list[MAX_FIXUPS];
	size_t count;
};

bool looks_like_dtb(const unsigned char *bytes, size_t size)
{
	return size >= sizeof(fdt32_t) && !memcmp(bytes, "\xd0\x0d\xfe\xed", sizeof(fdt32_t));
}

/* The place is written "/path:property:offset". Returns NULL if there is no such cell. */
static const char *find_cell(const void *blob, const char *place)
{
	const char *name = strchr(place, ':'), *end = name ? strchr(name + 1, ':') : NULL;
	const char *bytes;
	unsigned long offset;
	int size;

	if (!end || *place != '/')
		return NULL;

	bytes = fdt_getprop_namelen(blob, fdt_path_offset_namelen(blob, place, (int)(name - place)),
				    name + 1, (int)(end - name - 1), &size);
	offset = strtoul(end + 1, NULL, 10);

	return bytes && offset < (unsigned long)size ? bytes + offset : NULL;
}

static void read_fixups(struct dt_tree *tree, const void *blob, struct fixups *fixups)
{
	int offset;

	fixups->count = 0;
	fdt_for_each_property_offset(offset, blob, fdt_subnode_offset(blob, 0, "__fixups__")) {
		const char *label = NULL;
		int size;
		const char *places = fdt_getprop_by_offset(blob, offset, &label, &size);

		if (!places || !label || !size || places[size - 1])
			continue;

		for (const char *at = places; at < places + size; at += strlen(at) + 1) {
			if (fixups->count == MAX_FIXUPS) {
				dt_refuse(tree, 0, "more references than the limit of %d",
					  MAX_FIXUPS);
				return;
			}
			fixups->list[fixups->count].cell = find_cell(blob, at);
			snprintf(fixups->list[fixups->count++].reference, DT_NAME_SIZE, "&%s",
				 label);
		}
	}
}

/* Returns NULL if the property has only numbers. */
static const char **mark_cells(const struct dt_property *property, const struct fixups *fixups)
{
	size_t cells = property->size / sizeof(u32);
	const char **marks = NULL;

	for (size_t i = 0; i < fixups->count; i++) {
		size_t index = ((uintptr_t)fixups->list[i].cell - (uintptr_t)property->bytes) /
			       sizeof(u32);

		if (index >= cells)
			continue;
		if (!marks)
			marks = memset(grow(NULL, cells, sizeof(*marks)), 0,
				       cells * sizeof(*marks));
		marks[index] = fixups->list[i].reference;
	}

	return marks;
}

static void read_properties(struct dt_tree *tree, const void *blob, int node,
			    const struct fixups *fixups)
{
	int offset;

	fdt_for_each_property_offset(offset, blob, node) {
		struct dt_property property = { 0 };
		const char **marks;
		int size;

		property.bytes = fdt_getprop_by_offset(blob, offset, &property.name, &size);
		if (!property.bytes || !property.name || tree->error[0])
			continue;

		property.size = (size_t)size;
		marks = mark_cells(&property, fixups);
		property.marks = marks;
		dt_set(tree, &property, 0);
		free(marks);
	}
}

static void read_nodes(struct dt_tree *tree, const void *blob)
{
	struct fixups *fixups = grow(NULL, 1, sizeof(*fixups));
	int depth = 0;

	read_fixups(tree, blob, fixups);
	for (int node = 0; node >= 0 && depth >= 0 && !tree->error[0];
	     node = fdt_next_node(blob, node, &depth)) {
		const char *name = fdt_get_name(blob, node, NULL);
		char short_name[DT_NAME_SIZE];

		while (tree->depth > (unsigned int)depth)
			dt_close(tree);
		snprintf(short_name, sizeof(short_name), "%s", depth && name ? name : "/");
		dt_open(tree, short_name, 0);
		read_properties(tree, blob, node, fixups);
	}
	while (tree->depth)
		dt_close(tree);
	free(fixups);
}

bool dtb_is_overlay(const void *blob)
{
	int fragment;

	fdt_for_each_subnode(fragment, blob, 0)
		if (fdt_subnode_offset(blob, fragment, "__overlay__") >= 0)
			return true;

	return false;
}

/* Returns the size that the header gives; or 0, with the reason in why. */
static size_t read_header(const void *bytes, size_t size, char why[MESSAGE_SIZE])
{
	struct fdt_header header;
	size_t total;

	if (size < sizeof(header)) {
		snprintf(why, MESSAGE_SIZE, "the device tree blob is cut short in its header");
		return 0;
	}

	memcpy(&header, bytes, sizeof(header));
	total = fdt_totalsize(&header);
	if (total > MAX_DT_BYTES)
		snprintf(why, MESSAGE_SIZE,
			 "the device tree blob is larger than the limit of %d bytes", MAX_DT_BYTES);
	else if (total < sizeof(header) || fdt_version(&header) < FIRST_VERSION)
		snprintf(why, MESSAGE_SIZE,
			 "the device tree blob has a damaged or obsolete header");
	else
		return total;

	return 0;
}

bool dtb_check(const void *blob, size_t size, char why[MESSAGE_SIZE])
{
	size_t total = read_header(blob, size, why);
	int error;

	if (!total)
		return false;
	if (size < total) {
		snprintf(why, MESSAGE_SIZE, "the device tree blob is cut short: %zu of %zu bytes",
			 size, total);
		return false;
	}

	error = fdt_check_full(blob, total);
	if (error)
		snprintf(why, MESSAGE_SIZE, "the device tree blob is damaged: %s",
			 fdt_strerror(error));

	return !error;
}

void dtb_read(struct dt_tree *tree, const unsigned char *bytes, size_t size, FILE *rest)
{
	size_t total = read_header(bytes, size, tree->error);
	char *blob;

	tree->from_blob = true;
	if (!total)
		return;

	if (size > total)
		size = total;
	blob = memcpy(grow(NULL, total, 1), bytes, size);
	if (rest)
		size += fread(blob + size, 1, total - size, rest);
	if (dtb_check(blob, size, tree->error))
		read_nodes(tree, blob);
	free(blob);
}
