// SPDX-License-Identifier: GPL-2.0-only

#include <stdlib.h>
#include <string.h>

#include <libfdt.h>

#include "dt/build.h"
#include "dt/overlay.h"

/* The overlay's labels get longer paths in the base. */
#define SPARE_BYTES (1024 * 1024)

static const char *get_string(const void *blob, int node, const char *name)
{
	return fdt_stringlist_get(blob, node, name, 0, NULL);
}

static const char *labelled_path(const void *blob, const char *label)
{
	return get_string(blob, fdt_subnode_offset(blob, 0, "__symbols__"), label);
}

#define for_each_fixup(offset, overlay) \
	fdt_for_each_property_offset(offset, overlay, fdt_subnode_offset(overlay, 0, "__fixups__"))

/* libfdt says only that something was not found. */
static bool has_targets(const void *base, const void *overlay, char why[MESSAGE_SIZE])
{
	bool has_labels = fdt_subnode_offset(base, 0, "__symbols__") >= 0;
	int offset;

	for_each_fixup(offset, overlay) {
		const char *label = "";

		fdt_getprop_by_offset(overlay, offset, &label, NULL);
		if (labelled_path(base, label))
			continue;

		snprintf(why, MESSAGE_SIZE, "the tree has no label '%s'%s", label,
			 has_labels ? "" : "; give its source, or compile it with 'dtc -@'");
		return false;
	}

	return true;
}

static void explain(int error, const void *base, const void *overlay, char why[MESSAGE_SIZE])
{
	int fragment;

	snprintf(why, MESSAGE_SIZE, "libfdt says %s", fdt_strerror(error));
	fdt_for_each_subnode(fragment, overlay, 0) {
		const char *path = get_string(overlay, fragment, "target-path");

		if (path && *path == '/' && fdt_path_offset(base, path) < 0) {
			snprintf(why, MESSAGE_SIZE, "the tree has no node %s", path);
			return;
		}
	}
}

void *apply_overlay(const void *base, const void *overlay, char why[MESSAGE_SIZE])
{
	size_t overlay_size = fdt_totalsize(overlay);
	size_t size = fdt_totalsize(base) + overlay_size + SPARE_BYTES;
	void *merged, *spent;
	int error;

	if (!has_targets(base, overlay, why))
		return NULL;

	/* libfdt ruins the overlay that it applies. */
	spent = copy_of(overlay, overlay_size);
	merged = grow(NULL, size, 1);
	error = fdt_open_into(base, merged, (int)size);
	if (!error)
		error = fdt_overlay_apply(merged, spent);
	if (!error)
		error = fdt_pack(merged);
	free(spent);
	if (!error)
		return merged;

	explain(error, base, overlay, why);
	free(merged);

	return NULL;
}

const struct dt_node *overlay_target(const struct dt_tree *tree, const void *merged,
				     const void *overlay, const char *fragment)
{
	const char *path = get_string(overlay, fdt_subnode_offset(overlay, 0, fragment),
				      "target-path");
	char place[DT_PATH_SIZE];
	int offset, size;

	snprintf(place, sizeof(place), "/%s:target:0", fragment);
	for_each_fixup(offset, overlay) {
		const char *label = "";
		const char *places = fdt_getprop_by_offset(overlay, offset, &label, &size);

		if (places && fdt_stringlist_contains(places, size, place))
			path = labelled_path(merged, label);
	}

	return path ? dt_find(tree, path) : NULL;
}

void keep_phandles(struct dt_tree *tree, const void *earlier)
{
	for (int node = 0; node >= 0; node = fdt_next_node(earlier, node, NULL)) {
		u32 phandle = fdt_get_phandle(earlier, node);
		char path[MESSAGE_SIZE];

		if (phandle && !dt_by_phandle(tree, phandle) &&
		    !fdt_get_path(earlier, node, path, sizeof(path)) && dt_find(tree, path))
			dt_add_phandle(tree, (struct dt_node *)dt_find(tree, path), phandle);
	}
}
