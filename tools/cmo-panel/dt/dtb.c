// SPDX-License-Identifier: GPL-2.0-only

#include <stdlib.h>
#include <string.h>

#include <libfdt.h>

#include "dt/dtb.h"
#include "dt/tree.h"

/* Earlier versions name nodes by path, and libfdt's check of them is not safe. */
#define FIRST_VERSION 16

static u32 cell_at(const void *cells, size_t index)
{
	return fdt32_ld((const fdt32_t *)cells + index);
}

bool looks_like_dtb(const unsigned char *bytes, size_t size)
{
	return size >= sizeof(fdt32_t) && !memcmp(bytes, "\xd0\x0d\xfe\xed", sizeof(fdt32_t));
}

static void read_properties(struct dt_tree *tree, const void *blob, int node)
{
	int offset;

	fdt_for_each_property_offset(offset, blob, node) {
		const char *name = NULL;
		int size;
		const char *data = fdt_getprop_by_offset(blob, offset, &name, &size);
		enum dt_property property = dt_find_property(name ? name : "");
		struct dt_value value = { .text = data, .size = (size_t)size };
		size_t cells = value.size / sizeof(fdt32_t);

		if (!data || property == DT_NUM_PROPERTIES)
			continue;

		/* Of <min typ max>, the typical value */
		value.known = cells == 1 || cells == 3;
		if (value.known)
			value.number = cell_at(data, cells / 2);
		dt_set(tree, property, &value, 0);
	}
}

static void read_nodes(struct mode_list *list, const void *blob)
{
	struct dt_tree tree = { .list = list };
	int depth = 0;

	for (int node = 0; node >= 0 && depth >= 0 && !list->refusal[0];
	     node = fdt_next_node(blob, node, &depth)) {
		const char *name = fdt_get_name(blob, node, NULL);
		char short_name[DT_NAME_SIZE];

		while (tree.depth > (unsigned int)depth)
			dt_close(&tree);
		snprintf(short_name, sizeof(short_name), "%s", depth && name ? name : "/");
		dt_open(&tree, short_name, 0);
		read_properties(&tree, blob, node);
		dt_check_limits(&tree, 0);
	}
	while (tree.depth)
		dt_close(&tree);

	if (!list->refusal[0])
		dt_list_modes(&tree, "dtb");
	dt_free(&tree);
}

void dtb_read(struct mode_list *list, const unsigned char *bytes, size_t size, FILE *rest)
{
	struct fdt_header header;
	size_t total;
	char *blob;
	int error;

	if (size < sizeof(header)) {
		modes_refuse(list, 0, "the device tree blob is cut short in its header");
		return;
	}

	memcpy(&header, bytes, sizeof(header));
	total = fdt_totalsize(&header);
	if (total > MAX_DTB_BYTES) {
		modes_refuse(list, 0, "the device tree blob is larger than the limit of %d bytes",
			     MAX_DTB_BYTES);
		return;
	}
	if (total < sizeof(header) || fdt_version(&header) < FIRST_VERSION) {
		modes_refuse(list, 0, "the device tree blob has a damaged or obsolete header");
		return;
	}

	if (size > total)
		size = total;
	blob = memcpy(grow(NULL, total, 1), bytes, size);
	size += fread(blob + size, 1, total - size, rest);
	error = size < total ? 0 : fdt_check_full(blob, total);

	if (size < total)
		modes_refuse(list, 0, "the device tree blob is cut short: %zu of %zu bytes", size,
			     total);
	else if (error)
		modes_refuse(list, 0, "the device tree blob is damaged: %s", fdt_strerror(error));
	else
		read_nodes(list, blob);
	free(blob);
}
