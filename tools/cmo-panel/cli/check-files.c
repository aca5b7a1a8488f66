// SPDX-License-Identifier: GPL-2.0-only
/* Choose which of a file's modes to judge, and for which panel. */

#include <errno.h>
#include <string.h>

#include "base/text.h"
#include "cli/check-boards.h"
#include "cli/check-files.h"
#include "modes/file.h"
#include "panel/panels.h"
#include "rules/mode.h"

static const char formats[] =
	"expected modetest, a log, a Modeline, 'xrandr --verbose', 'drm_info -j' or a device tree";

struct file_check {
	struct report *report;
	const struct cmo_spec *spec;	/* from --panel, or NULL */
	const char *name;
	struct mode_list list;
	size_t left_out;		/* modes that are not judged */
	bool noted;			/* a result has carried the notes on the whole file */
};

static void refuse(const struct file_check *check, unsigned long line, const char *label,
		   const char *message)
{
	char place[MESSAGE_SIZE] = "";

	if (line)
		append(place, sizeof(place), ":%lu", line);
	if (label && *label)
		append(place, sizeof(place), ": %s", label);
	report_error(check->report, "%s%s: %s", check->name, place, message);
}

/* Returns NULL, after an error, if a node's panel is unknown or not the one asked for. */
static const struct cmo_spec *choose_panel(const struct file_check *check,
					   const struct found_mode *found)
{
	const struct cmo_spec *spec;
	char message[MESSAGE_SIZE];

	if (!found->panel)
		return check->spec;

	spec = panel_in_node(found->panel, message);
	if (spec && (!check->spec || same_panel(spec, check->spec)))
		return spec;

	if (spec)
		snprintf(message, sizeof(message), "the node is a %s, but --panel names the %s",
			 spec->name, check->spec->name);
	refuse(check, found->line, found->label, message);

	return NULL;
}

static void note_file(struct file_check *check, struct result *result)
{
	if (check->noted)
		return;

	check->noted = true;
	if (check->left_out)
		result_note(result, "%zu other mode%s in this file left out; %s", check->left_out,
			    check->left_out == 1 ? "" : "s",
			    check->spec ? "--all judges every mode" :
					  "--all with --panel judges every mode");
	if (check->list.hint)
		result_note(result, "%s", check->list.hint);
}

static void add_result(struct file_check *check, const struct cmo_spec *spec,
		       const struct found_mode *found, const struct cmo_mode *mode)
{
	struct result result = {
		.spec = spec,
		.layout = found->no_timing ? LAYOUT_LINE : LAYOUT_TABLE,
		.origin = { check->name, found->line, found->format,
			    found->label[0] ? found->label : NULL },
	};

	judge_mode(&result, mode);
	/* Flags come last, so a cut may have taken an interlace. */
	if (found->cut && mode_is_whole(mode) && result.checks[CMO_ACTIVE].verdict == CMO_PASS)
		result.checks[CMO_ACTIVE].verdict = CMO_UNKNOWN;

	if (found->missing[0])
		result_note(&result, "%s", found->missing);
	if (found->no_timing)
		result_note(&result, "these are the driver's modes, as the node has no panel-timing");
	if (found->remark[0])
		result_note(&result, "%s", found->remark);
	if (found->panel)
		note_straps(&result, found->panel);
	note_file(check, &result);
	report_add(check->report, &result);
}

static void judge_found(struct file_check *check, const struct found_mode *found)
{
	const struct cmo_spec *spec = choose_panel(check, found);
	struct cmo_mode mode;

	if (!spec)
		return;

	if (!found->no_timing)
		add_result(check, spec, found, &found->mode);
	for (unsigned int i = 0; found->no_timing && node_offers_mode(found->panel, spec, i, &mode);
	     i++)
		add_result(check, spec, found, &mode);
}

/*
 * Only the modes of the file's highest rank are judged. Beside a CMO node, the
 * other timings of a device tree belong to other displays. 0 cannot be judged.
 */
static unsigned int rank(const struct file_check *check, const struct found_mode *found,
			 bool has_panel_node)
{
	bool in_tree = starts_with(found->format, "dt");

	if (found->panel)
		return found->active ? 2 : 1;
	if (!check->spec)
		return 0;

	return found->active && !(in_tree && has_panel_node) ? 2 : 1;
}

static void judge_list(struct file_check *check, bool all)
{
	const struct mode_list *list = &check->list;
	bool has_panel_node = false;
	unsigned int least = 1;

	for (size_t i = 0; i < list->count; i++)
		has_panel_node |= list->modes[i]->panel && list->modes[i]->active;
	for (size_t i = 0; i < list->count && !all; i++)
		if (rank(check, list->modes[i], has_panel_node) > least)
			least = 2;
	for (size_t i = 0; i < list->count; i++)
		check->left_out += rank(check, list->modes[i], has_panel_node) < least;

	if (check->left_out == list->count) {
		refuse(check, 0, NULL, "no cmo,* node names the panel; give it with --panel");
		return;
	}

	for (size_t i = 0; i < list->count; i++) {
		const struct found_mode *found = list->modes[i];

		if (rank(check, found, has_panel_node) >= least)
			judge_found(check, found);
		/* Even if it is left out: its mark as active may be what was lost. */
		if (found->cut)
			refuse(check, found->line, found->label, found->missing);
	}
}

static void check_file(struct report *report, const struct cmo_spec *spec, bool all, u32 kernel,
		       const char *path)
{
	struct file_check check = { report, spec, path, { .is_panel = is_panel_node } };
	FILE *file = strcmp(path, "-") ? fopen(path, "rb") : stdin;
	struct mode_list *list = &check.list;

	if (!file) {
		refuse(&check, 0, NULL, strerror(errno));
		return;
	}

	read_modes(list, file);
	if (file != stdin)
		fclose(file);

	if (list->refusal[0])
		refuse(&check, list->refusal_line, NULL, list->refusal);
	else if (list->count)
		judge_list(&check, all);
	else
		refuse(&check, 0, "no mode found", list->hint ? list->hint : formats);

	if (!list->refusal[0])
		check_boards(report, &(struct board_file) {
			list->tree, path, list->tree_format, kernel
		}, spec);
	modes_free(list);
}

void check_files(struct report *report, const struct cmo_spec *spec, bool all, u32 kernel,
		 char * const *paths, int count)
{
	for (int i = 0; i < count; i++)
		check_file(report, spec, all, kernel, paths[i]);
}
