// SPDX-License-Identifier: GPL-2.0-only
/* Choose which of a file's modes to judge, and for which panel. */

#include <errno.h>
#include <string.h>

#include "base/text.h"
#include "files/boards.h"
#include "files/check.h"
#include "mode/rules.h"
#include "model/panels.h"
#include "panel/panels.h"
#include "paste/file.h"
#include "rules/ldb-clock.h"

static const char formats[] =
	"expected a whole timing, as in 'modetest -p', a Modeline, a kernel log or a device tree";

struct file_check {
	struct report *report;
	const struct cmo_spec *spec;	/* from --panel, or NULL */
	const struct simple_table *simple;
	const char *name;
	struct mode_list list;
	enum panel_rank rank;		/* of the panels in the file's tree */
	const struct dt_node *only_panel;	/* of the file's tree, or NULL */
	bool ldb_judged[MAX_LDB_WARNINGS];	/* a judged mode needs that warning's clock */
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

	if (!found->panel && check->spec)
		return check->spec;

	spec = panel_in_node(found->panel ? found->panel : check->only_panel, message);
	if (spec && (!check->spec || same_panel(spec, check->spec)))
		return spec;

	if (spec)
		explain_other_panel(message, spec, check->spec);
	/* The result for its board names each fault of a description. */
	if (!found->panel || !is_refused(found->panel) ||
	    rank_panel(found->panel, NULL) != check->rank)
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

static bool is_in_tree(const struct found_mode *found)
{
	return starts_with(found->format, "dt");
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

	for (size_t i = 0; i < check->list.num_ldb_warnings; i++)
		check->ldb_judged[i] |= mode->clock_khz && check->list.ldb_warnings[i].wanted_hz ==
					mode->clock_khz * 7000ULL / spec->links;

	judge_mode(&result, mode);
	/* Flags come last, so a cut may have taken an interlace. */
	if (found->cut && mode_is_whole(mode) && result.checks[CMO_ACTIVE].verdict == CMO_PASS)
		result.checks[CMO_ACTIVE].verdict = CMO_UNKNOWN;

	if (found->missing[0])
		result_note(&result, "%s", found->missing);
	if (found->no_timing)
		result_note(&result,
			    "these are the driver's modes, as the node has no panel-timing");
	if (found->remark[0])
		result_note(&result, "%s", found->remark);
	if (found->panel)
		note_straps(&result, found->panel);
	if (is_in_tree(found) && !found->panel && !check->rank)
		result_note(&result, "only this timing was judged, and not its board: %s",
			    check->list.tree->partial ? "for that, give the compiled tree" :
							"the tree has no node for an LVDS panel");
	note_file(check, &result);
	report_add(check->report, &result);
}

static void judge_found(struct file_check *check, const struct found_mode *found)
{
	const struct cmo_spec *spec = choose_panel(check, found);
	struct cmo_mode mode;

	if (!spec)
		return;

	/* The driver adds the polarities that its node's timing leaves open. */
	mode = found->mode;
	if (found->panel)
		cmo_fill_polarities(spec, &mode);
	if (!found->no_timing)
		add_result(check, spec, found, &mode);
	for (unsigned int i = 0; found->no_timing && node_offers_mode(found->panel, spec, i, &mode);
	     i++)
		add_result(check, spec, found, &mode);
}

/* What a file has, which decides the modes that matter in it */
struct contents {
	bool all;		/* the user wants every mode */
	bool has_panel_node, has_active, has_active_outside_tree;
};

/*
 * Inactive modes are judged only for lack of an active one. A tree says what was asked for, so it
 * never stands in for what the board prints. Beside a panel's node, a tree's other timings belong
 * to other displays.
 */
static bool is_judged(const struct file_check *check, const struct contents *contents,
		      const struct found_mode *found)
{
	if (!found->panel && !check->spec && (is_in_tree(found) || !check->only_panel))
		return false;
	if (contents->all)
		return true;
	if (!is_in_tree(found))
		return found->active || !contents->has_active_outside_tree;
	if (check->rank == RANK_ENABLED)
		return found->active && found->owner &&
		       rank_panel(found->owner, check->simple) == RANK_ENABLED;

	return found->active ? found->panel || !contents->has_panel_node : !contents->has_active;
}

static struct contents find_contents(struct file_check *check, bool all)
{
	struct contents contents = { all };

	for (size_t i = 0; i < check->list.count; i++) {
		const struct found_mode *found = check->list.modes[i];

		if (!found->active)
			continue;

		contents.has_active |= found->panel || check->spec;
		contents.has_active_outside_tree |= !is_in_tree(found);
		if (found->panel)
			check->only_panel = contents.has_panel_node ? NULL : found->panel;
		contents.has_panel_node |= !!found->panel;
	}

	return contents;
}

/* Its board gets a verdict, with or without a mode. */
static bool has_other_panel(const struct file_check *check)
{
	return check->rank && check->rank != RANK_OURS && check->rank != RANK_OURS_DISABLED;
}

static void judge_list(struct file_check *check, bool all)
{
	const struct mode_list *list = &check->list;
	struct contents contents = find_contents(check, all);
	bool all_in_tree = true;

	for (size_t i = 0; i < list->count; i++) {
		check->left_out += !is_judged(check, &contents, list->modes[i]);
		all_in_tree &= is_in_tree(list->modes[i]);
	}

	if (check->left_out == list->count && !(all_in_tree && has_other_panel(check))) {
		refuse(check, 0, NULL, "no cmo,* node names the panel; give it with --panel");
		return;
	}

	for (size_t i = 0; i < list->count; i++) {
		const struct found_mode *found = list->modes[i];

		if (is_judged(check, &contents, found))
			judge_found(check, found);
		/* Even if it is left out: its mark as active may be what was lost. */
		if (found->cut)
			refuse(check, found->line, found->label, found->missing);
	}
}

static void judge_ldb_warnings(const struct file_check *check)
{
	for (size_t i = 0; i < check->list.num_ldb_warnings; i++) {
		const struct ldb_warning *warning = &check->list.ldb_warnings[i];
		struct result result = {
			.spec = check->spec,
			.layout = LAYOUT_FINDINGS,
			.origin = { check->name, warning->line, "kernel", "the LDB" },
		};

		judge_ldb_warning(result_add_check(&result, CHECK_LDB_CLOCK), warning->made_hz,
				  warning->wanted_hz, check->ldb_judged[i],
				  check->ldb_judged[i] ? "this log's" : "another");
		report_add(check->report, &result);
	}
}

static void check_file(struct report *report, bool all, struct board_options options,
		       const char *path)
{
	struct file_check check = {
		report, options.spec, options.simple, path, { .is_panel = is_panel_node }
	};
	const struct dt_node *panel;
	FILE *file = strcmp(path, "-") ? fopen(path, "rb") : stdin;
	struct mode_list *list = &check.list;

	if (!file) {
		refuse(&check, 0, NULL, strerror(errno));
		return;
	}

	list->connector = options.connector;
	read_modes(list, file);
	if (file != stdin)
		fclose(file);

	panel = list->refusal[0] ? NULL : next_lvds_panel(list->tree, NULL, options.simple);
	check.rank = panel ? rank_panel(panel, options.simple) : RANK_NONE;

	if (list->refusal[0])
		refuse(&check, list->refusal_line, NULL, list->refusal);
	else if (list->connector && !list->has_connector)
		refuse(&check, 0, list->connector,
		       "no such connector is listed; modetest, kmsprint and the logs of the kernel and of Xorg name theirs");
	else if (list->count)
		judge_list(&check, all);
	else if (!panel)
		refuse(&check, 0, "no mode found", list->hint ? list->hint : formats);

	judge_ldb_warnings(&check);
	if (!list->refusal[0])
		check_boards(report, &(struct board_file) {
			list->tree, path, list->tree_format, options
		});
	modes_free(list);
}

void check_files(struct report *report, bool all, struct board_options options,
		 char * const *paths, int count)
{
	for (int i = 0; i < count; i++)
		check_file(report, all, options, paths[i]);
}
