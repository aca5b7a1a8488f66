// SPDX-License-Identifier: GPL-2.0-only

#include <errno.h>
#include <fnmatch.h>
#include <stdlib.h>
#include <string.h>

#include <libfdt.h>

#include "base/text.h"
#include "dt/build.h"
#include "dt/dtb.h"
#include "dt/overlay.h"
#include "dt/places.h"
#include "files/compile.h"
#include "files/load.h"
#include "files/program.h"
#include "panel/panels.h"
#include "paste/file.h"
#include "paste/tree.h"

/* A pipe can be read only once, and what it holds is known only then. So its start is copied. */
struct tee {
	FILE *file, *copy;
	size_t size;
};

static ssize_t read_tee(void *cookie, char *bytes, size_t size)
{
	struct tee *tee = cookie;

	size = fread(bytes, 1, size, tee->file);
	if (ferror(tee->file))
		return -1;
	if (tee->size <= MAX_DT_BYTES)
		tee->size += fwrite(bytes, 1, size, tee->copy);

	return (ssize_t)size;
}

static bool is_source(const struct dt_tree *tree, const char *path)
{
	/* Many a board has its /dts-v1/ in a file that it includes. */
	return tree->has_header ||
	       (tree->has_includes && !fnmatch("*.dts?(o)", path, FNM_EXTMATCH));
}

/* Read it without a compiler. Returns a copy if it is a blob or a source within the limit. */
static FILE *read_file(struct mode_list *list, const char *path)
{
	struct tee tee = { strcmp(path, "-") ? fopen(path, "rbe") : stdin };
	char rest[BUFSIZ];
	FILE *stream;
	bool wanted;

	if (!tee.file) {
		modes_refuse(list, 0, "%s", strerror(errno));
		return NULL;
	}

	tee.copy = scratch_file();
	stream = fopencookie(&tee, "r", (cookie_io_functions_t){ .read = read_tee });
	if (!stream)
		die("out of memory");
	read_modes(list, stream);
	fclose(stream);

	wanted = is_source(list->tree, path) || (list->tree->from_blob && !list->refusal[0]);
	while (wanted && tee.size <= MAX_DT_BYTES && read_tee(&tee, rest, sizeof(rest)) > 0)
		continue;
	if (tee.file != stdin)
		fclose(tee.file);

	if (wanted && (tee.size <= MAX_DT_BYTES || list->tree->from_blob))
		return tee.copy;
	if (wanted)
		modes_refuse(list, 0, "the source is larger than the limit of %d bytes",
			     MAX_DT_BYTES);
	fclose(tee.copy);

	return NULL;
}

static void default_to_linux_above(struct loaded_file *file)
{
	static const struct simple_table *simple;
	static char simple_dir[PATH_MAX];
	char why[MESSAGE_SIZE];

	if (file->options.linux_dir || !find_linux_above(file->path, file->linux_dir))
		return;

	/* Files of one run mostly share a kernel. */
	if (strcmp(simple_dir, file->linux_dir) != 0) {
		simple = read_simple_table(file->linux_dir, why);
		memcpy(simple_dir, file->linux_dir, PATH_MAX);
	}
	file->options.linux_dir = file->linux_dir;
	file->options.simple = simple;
}

static bool make_blob(struct blob *blob, FILE *source, const struct board_options *options,
		      char why[MESSAGE_SIZE])
{
	char error[MESSAGE_SIZE];

	if (compile_source(blob, source, options, error))
		return dtb_check(blob->bytes, blob->size, why);

	*why = '\0';
	append(why, MESSAGE_SIZE, "it does not compile: %s", error);
	if (starts_with(error, "cannot run"))
		append(why, MESSAGE_SIZE, "; install cpp and dtc, or give the compiled tree");
	else if (strstr(error, "No such file"))
		append(why, MESSAGE_SIZE,
		       "; name its directory with -I, or the kernel with --linux");

	return false;
}

static bool load_overlay(struct blob *blob, struct board_options options, char why[MESSAGE_SIZE])
{
	struct mode_list list = { 0 };
	FILE *copy = read_file(&list, blob->path);
	char linux_dir[PATH_MAX];
	bool loaded = false;

	snprintf(why, MESSAGE_SIZE, "%s", !copy && list.refusal[0] ? list.refusal :
		 "it is no overlay, whose source starts with '/dts-v1/; /plugin/;'");
	if (!options.linux_dir && find_linux_above(blob->path, linux_dir))
		options.linux_dir = linux_dir;

	if (copy && list.tree->from_blob) {
		fill_blob(blob, copy);
		loaded = true;
	} else if (copy) {
		loaded = make_blob(blob, copy, &options, why);
	}
	if (copy)
		fclose(copy);
	modes_free(&list);

	return loaded && dtb_is_overlay(blob->bytes);
}

/* The blobs of a board: its own, and then its overlays */
struct layers {
	struct blob files[1 + MAX_OVERLAYS];
	void *merged[1 + MAX_OVERLAYS];		/* each file, applied to those before it */
	unsigned int count;
};

static void start_list(struct loaded_file *file)
{
	modes_free(&file->list);
	file->list = (struct mode_list) {
		.is_panel = is_panel_node, .connector = file->options.connector,
	};
}

static bool apply_overlays(struct loaded_file *file, struct layers *layers)
{
	for (unsigned int i = 1; i <= file->options.num_overlays; i++) {
		struct blob *overlay = &layers->files[layers->count++];
		char why[MESSAGE_SIZE];

		overlay->path = file->options.overlays[i - 1];
		if (load_overlay(overlay, file->options, why))
			layers->merged[i] = apply_overlay(layers->merged[i - 1], overlay->bytes,
							  why);
		if (!layers->merged[i]) {
			modes_refuse(&file->list, 0, "cannot apply %s: %s", overlay->path, why);
			return false;
		}
	}

	return true;
}

static void read_layers(struct loaded_file *file, struct layers *layers, const char *format)
{
	struct dt_tree *tree;
	const void *merged;

	start_list(file);
	layers->merged[0] = layers->files[0].bytes;
	if (!apply_overlays(file, layers))
		return;

	tree = grow(NULL, 1, sizeof(*tree));
	*tree = (struct dt_tree){ 0 };
	file->list.tree = tree;
	merged = layers->merged[layers->count - 1];
	dtb_read(tree, merged, fdt_totalsize(merged), NULL);

	for (unsigned int i = 0; i < layers->count && !tree->error[0]; i++) {
		const struct blob *blob = &layers->files[i];

		if (i)
			keep_phandles(tree, layers->merged[i - 1]);
		dt_read_places(tree, &(struct dt_source) {
			blob->path, blob->places, i ? blob->bytes : NULL, merged
		});
	}
	list_tree_modes(&file->list, format);
}

static void load_tree(struct loaded_file *file, FILE *copy)
{
	struct layers layers = { .files[0].path = file->path, .count = 1 };

	if (file->list.tree->from_blob) {
		fill_blob(layers.files, copy);
		read_layers(file, &layers, "dtb");
	} else {
		default_to_linux_above(file);
		if (make_blob(layers.files, copy, &file->options, file->no_board))
			read_layers(file, &layers, "dts");
	}

	for (unsigned int i = 0; i < layers.count; i++) {
		free_blob(&layers.files[i]);
		if (i)
			free(layers.merged[i]);
	}
}

static bool has_own_node(const struct dt_tree *tree)
{
	dt_for_each_node(node, tree)
		if (is_panel_node(node))
			return true;

	return false;
}

static void explain_part(struct loaded_file *file)
{
	const struct dt_tree *tree = file->list.tree;

	if (tree->is_overlay)
		append(file->no_board, MESSAGE_SIZE,
		       "it is an overlay; run 'cmo-panel check --overlay %s BOARD.dts'",
		       file->path);
	else if (has_own_node(tree) || (tree->first && file->options.num_overlays))
		append(file->no_board, MESSAGE_SIZE,
		       "it is only part of a tree; run 'cmo-panel check BOARD.dts' on the source that includes it");
}

void load_file(struct loaded_file *file, const char *path, const struct board_options *options)
{
	FILE *copy;

	*file = (struct loaded_file){ .path = path, .options = *options };
	start_list(file);
	copy = read_file(&file->list, path);
	if (copy) {
		const struct dt_tree *tree = file->list.tree;

		if (!tree->is_overlay && (!tree->from_blob || options->num_overlays))
			load_tree(file, copy);
		fclose(copy);
	}

	if (!file->list.refusal[0] && !file->no_board[0] && file->list.tree->partial)
		explain_part(file);
}

bool has_whole_tree(const struct loaded_file *file)
{
	return !file->list.refusal[0] && file->list.tree->first && !file->list.tree->partial;
}

void unload_file(struct loaded_file *file)
{
	modes_free(&file->list);
}
