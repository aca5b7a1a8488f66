// SPDX-License-Identifier: GPL-2.0-only
/* Choose which of a file's modes to judge, and for which panel. */

#include "base/text.h"
#include "files/boards.h"
#include "files/check.h"
#include "files/load.h"
#include "mode/rules.h"
#include "model/panels.h"
#include "panel/panels.h"
#include "rules/logged.h"

static const char formats[] =
	"expected a whole timing, as in 'modetest -p', a Modeline, a kernel log or a device tree";

struct file_check {
	struct report *report;
	const struct cmo_spec *spec;	/* from --panel, or NULL */
	const struct simple_table *simple;
	const char *name;
	const struct mode_list *list;
	enum panel_rank rank;		/* of the panels in the file's tree */
	bool has_other_panel;		/* its board gets a verdict, with or without a mode */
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
	if (check->list->hint)
		result_note(result, "%s", check->list->hint);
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

	for (size_t i = 0; i < check->list->num_ldb_warnings; i++)
		check->ldb_judged[i] |= mode->clock_khz &&
					check->list->ldb_warnings[i].wanted_hz ==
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
		note_straps(&result, found->panel, found->no_timing);
	if (is_in_tree(found) && !found->panel && !check->rank)
		result_note(&result, "only this timing was judged, and not its board: %s",
			    check->list->tree->partial ? "for that, give the whole tree" :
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
	if (check->rank == RANK_ENABLED && !contents->has_panel_node)
		return found->active && found->owner &&
		       rank_panel(found->owner, check->simple) == RANK_ENABLED;

	return found->active ? found->panel || !contents->has_panel_node : !contents->has_active;
}

static struct contents find_contents(struct file_check *check, bool all)
{
	struct contents contents = { all };

	for (size_t i = 0; i < check->list->count; i++) {
		const struct found_mode *found = check->list->modes[i];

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

static void judge_list(struct file_check *check, bool all)
{
	const struct mode_list *list = check->list;
	struct contents contents = find_contents(check, all);
	bool all_in_tree = true;

	for (size_t i = 0; i < list->count; i++) {
		check->left_out += !is_judged(check, &contents, list->modes[i]);
		all_in_tree &= is_in_tree(list->modes[i]);
	}

	if (check->left_out == list->count && !(all_in_tree && check->has_other_panel)) {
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
	for (size_t i = 0; i < check->list->num_ldb_warnings; i++) {
		const struct ldb_warning *warning = &check->list->ldb_warnings[i];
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

static void judge_bridges_log(const struct file_check *check)
{
	struct result result = {
		.spec = check->spec,
		.layout = LAYOUT_FINDINGS,
		.origin = { check->name, check->list->unlocked_line, "kernel", "the bridge" },
	};

	if (!check->list->unlocked_line)
		return;

	fail_unlocked_pll(result_add_check(&result, CHECK_BRIDGE_PLL));
	report_add(check->report, &result);
}

static void check_file(struct report *report, bool all, const struct loaded_file *file)
{
	const struct board_options *options = &file->options;
	const struct mode_list *list = &file->list;
	struct file_check check = { report, options->spec, options->simple, file->path, list };
	const struct dt_node *panel;

	if (file->no_board[0])
		refuse(&check, 0, "no board is judged", file->no_board);

	panel = list->refusal[0] ? NULL : next_lvds_panel(list->tree, NULL, options->simple);
	check.rank = panel ? rank_panel(panel, options->simple) : RANK_NONE;
	check.has_other_panel = panel && !is_panel_node(panel);

	if (list->refusal[0])
		refuse(&check, list->refusal_line, NULL, list->refusal);
	else if (list->connector && !list->has_connector)
		refuse(&check, 0, list->connector,
		       "no such connector is listed; modetest, kmsprint and the logs of the kernel and of Xorg name theirs");
	else if (list->count)
		judge_list(&check, all);
	else if (!panel && !file->no_board[0])
		refuse(&check, 0, "no mode found", list->hint ? list->hint : formats);

	judge_ldb_warnings(&check);
	judge_bridges_log(&check);
	if (!list->refusal[0])
		check_boards(report, &(struct board_file) {
			list->tree, file->path, list->tree_format, *options
		});
}

static void diagnose_file(struct report *report, const struct loaded_file *file)
{
	const struct mode_list *list = &file->list;

	if (has_whole_tree(file))
		diagnose_boards(report, &(struct board_file) {
			list->tree, file->path, list->tree_format, file->options
		});
	else if (list->refusal[0] || file->no_board[0])
		check_file(report, false, file);
	else if (list->tree->first)
		report_error(report,
			     "%s: this is only part of a tree; give the whole, or run 'cmo-panel check' for its timings",
			     file->path);
	else
		report_error(report, "%s: this is no device tree; 'cmo-panel check' reads logs",
			     file->path);
}

/* A directory of boards has many without a panel, which are no errors. */
static bool skip_tree(struct report *report, const struct loaded_file *file)
{
	const struct dt_node *panel;

	if (!has_whole_tree(file))
		return false;

	panel = next_lvds_panel(file->list.tree, NULL, file->options.simple);
	if (panel && !dt_disabled(panel))
		return false;

	report->skipped++;

	return true;
}

/* --panel asks for the timings of a tree in which no node is known for a panel. */
static bool has_lone_timing(const struct loaded_file *file)
{
	if (!file->options.spec || next_lvds_panel(file->list.tree, NULL, file->options.simple))
		return false;

	for (size_t i = 0; i < file->list.count; i++)
		if (file->list.modes[i]->active)
			return true;

	return false;
}

static void refuse_if_all_skipped(struct report *report, int count)
{
	if (report->skipped == (unsigned long)count)
		report_error(report, "none of the %d trees has an enabled LVDS panel", count);
}

void check_files(struct report *report, bool all, const struct board_options *options,
		 char * const *paths, int count)
{
	struct loaded_file file;

	report->is_brief = count > 1 && !report->verbose;
	for (int i = 0; i < count; i++) {
		bool wants_modes;

		load_file(&file, paths[i], options);
		wants_modes = file.list.count && (all || has_lone_timing(&file));
		if (count == 1 || wants_modes || !skip_tree(report, &file))
			check_file(report, all, &file);
		unload_file(&file);
	}
	refuse_if_all_skipped(report, count);
}

void diagnose_files(struct report *report, const struct board_options *options,
		    char * const *paths, int count)
{
	struct loaded_file file;

	report->is_brief = count > 1 && !report->verbose;
	for (int i = 0; i < count; i++) {
		load_file(&file, paths[i], options);
		if (count == 1 || !skip_tree(report, &file))
			diagnose_file(report, &file);
		unload_file(&file);
	}
	refuse_if_all_skipped(report, count);
}
