// SPDX-License-Identifier: GPL-2.0-only

#include <string.h>

#include "files/boards.h"
#include "model/panels.h"
#include "panel/panels.h"
#include "rules/all.h"
#include "rules/rules.h"

struct described_node {
	struct result *result;
	const struct dt_node *node;
};

/* A fault goes by its property's name, if that is one that a description has. */
static void add_fault(void *context, const char *property, const char *text)
{
	const struct described_node *described = context;
	const struct dt_node *datasheet = dt_child(described->node, CMO_DATASHEET);
	struct result *result = described->result;
	struct check *check;

	if (result->num_checks == MAX_CHECKS) {
		if (!result->num_notes)
			result_note(result, "the description has more faults than these");
		return;
	}

	check = result_add_finding(result, CHECK_DATASHEET, CMO_FAIL, "%s", text);
	for (const struct cmo_key *key = cmo_keys; key->name; key++)
		if (!strcmp(key->name, property))
			check->name = key->name;
	locate(check, AT(datasheet ? datasheet : described->node, property));
	check_cure(check,
		   "correct it from the datasheet; 'cmo-panel show MODEL --format dts' prints an example");
}

const struct cmo_spec *spec_of_others(const struct board_file *file)
{
	dt_for_each_node(node, file->tree)
		if (is_panel_node(node) && !dt_disabled(node))
			return NULL;

	return file->options.spec;
}

static void add_board(struct report *report, const struct board_file *file,
		      const struct dt_node *node, const struct cmo_spec *others)
{
	char why[MESSAGE_SIZE], label[DT_PATH_SIZE + sizeof("the board of ")];
	struct result result = {
		.spec = is_panel_node(node) ? panel_in_node(node, why) : others,
		.origin = { file->name, node->line, file->format, label },
		.layout = LAYOUT_FINDINGS,
	};
	struct cmo_faults faults = { add_fault, &(struct described_node){ &result, node } };
	struct kernel kernel = make_kernel(file->options.kernel, file->options.simple);
	struct board board;

	kernel.is_running = file->running;
	snprintf(label, sizeof(label), "the board of %s", DT_PATH(node));
	if (result.spec || !is_panel_node(node)) {
		board = read_board(node, result.spec, kernel);
		board.splash = file->options.splash;
		result.panel = board.panel.name;
		judge_board(&result, &board);
	} else if (!find_faults(node, &faults)) {
		struct check *check = result_add_finding(&result, CHECK_COMPATIBLE, CMO_FAIL, "%s",
							 why);

		locate(check, AT(node, "compatible"));
		check_cure(check, "correct that property; 'cmo-panel list' has the compatibles");
	}
	report_add(report, &result);
}

void check_boards(struct report *report, const struct board_file *file)
{
	const struct cmo_spec *wanted = file->options.spec, *others = spec_of_others(file);

	for (const struct dt_node *node = NULL;
	     (node = next_lvds_panel(file->tree, node, file->options.simple));) {
		char why[MESSAGE_SIZE];
		const struct cmo_spec *spec = panel_in_node(node, why);

		if (file->tree->partial && (spec || !is_panel_node(node)))
			continue;
		if (!is_panel_node(node) ||
		    (spec ? !wanted || same_panel(spec, wanted) : is_refused(node)))
			add_board(report, file, node, others);
	}
}

void diagnose_boards(struct report *report, const struct board_file *file)
{
	const struct dt_node *node = next_lvds_panel(file->tree, NULL, file->options.simple);
	const struct cmo_spec *others = spec_of_others(file);
	struct result result = {
		.origin = { .file = file->name, .format = file->format },
		.layout = LAYOUT_FINDINGS,
	};
	struct check *check;

	if (!node) {
		check = result_add_finding(&result, CHECK_NODE, CMO_FAIL,
					   "the device tree has no LVDS panel");
		check_cure(check, "add one%s", file->running ?
			   ", and check that the bootloader loads the new tree or overlay" : "");
		report_add(report, &result);
	}

	for (; node; node = next_lvds_panel(file->tree, node, file->options.simple)) {
		const struct cmo_spec *wanted = file->options.spec;
		char why[MESSAGE_SIZE];
		const struct cmo_spec *spec = panel_in_node(node, why);

		if (spec && wanted && !same_panel(spec, wanted)) {
			explain_other_panel(why, spec, wanted);
			report_error(report, "%s: %s", file->name ? file->name : DT_PATH(node),
				     why);
			continue;
		}
		add_board(report, file, node, others);
	}
}
