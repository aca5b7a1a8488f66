// SPDX-License-Identifier: GPL-2.0-only
/* Rules for which driver gets the panel's node, and for what is known of its panel */

#include "core/cmo-description.h"
#include "model/suppliers.h"
#include "rules/rules.h"

void rule_status(const struct board *board, struct result *result)
{
	const struct dt_node *disabled = dt_disabled(board->node);
	struct fault fault = { CMO_PASS };

	/* A driver that is not known may be on any bus. */
	judge_place(board->node, board->is_other && !board->other.driver ? PLACE_DEVICE : PLACE_BUS,
		    &fault);
	if (disabled)
		check_cure(add_lack(board, result, CHECK_STATUS, "%s is disabled",
				    DT_PATH(disabled)),
			   "set its status to \"okay\"");
	else if (fault.verdict != CMO_PASS)
		report_fault(board, result, CHECK_STATUS, &fault);
}

void rule_datasheet(const struct board *board, struct result *result)
{
	char text[CMO_TEXT_SIZE];

	if (!board->spec)
		check_cure(result_add_finding(result, CHECK_DATASHEET, CMO_UNKNOWN,
					      "with no datasheet, the voltage, the timing's limits and %s are not judged",
					      "the power sequence"),
			   "give the panel's model or its description with --panel");
	else if (cmo_missing_limits(board->spec, text))
		check_cure(result_add_finding(result, CHECK_DATASHEET, CMO_UNKNOWN, "%s", text),
			   "add them to the description from the panel's datasheet");
}

static void judge_beside_simple(const struct board *board, struct result *result)
{
	const struct simple_row *row = &board->other.row;
	bool refused = board->is_other && !row->unreadable &&
		       refused_by_row(row, &board->other.facts.timing);

	check_cure(result_add_finding(result, CHECK_COMPATIBLE, CMO_WARN,
				      "panel-simple knows \"%s\", so it may take the panel before %s%s",
				      row->compatible,
				      board->is_other ? "panel-lvds" : "this driver",
				      refused ? ", and it then rejects the panel-timing" : ""),
		   "remove \"%s\" from compatible, or build the kernel without panel-simple",
		   row->compatible);
}

/* Of two drivers that match a node, whichever registers first takes it. */
void rule_two_drivers(const struct board *board, struct result *result)
{
	const struct dt_node *node = board->node;
	const char *generic = dt_is_compatible(node, "panel-dpi") ? "panel-dpi" : "panel-lvds";

	if (board->other.row.compatible && board->other.driver != OTHER_SIMPLE)
		judge_beside_simple(board, result);
	if (board->is_other)
		return;

	/* These take any node that has a panel-timing, and hold none of the sequence. */
	if (dt_child(node, "panel-timing") && dt_is_compatible(node, generic))
		check_cure(result_add_finding(result, CHECK_COMPATIBLE, CMO_WARN,
					      "compatible lets %s take the panel first", generic),
			   "remove that string, or replace panel-timing with cmo,pixel-clocks-khz");
	if (!board->simple && dt_is_compatible(node, CMO_DESCRIBED) &&
	    dt_is_compatible(node, "*,*"))
		result_note(result,
			    "warning: if panel-simple knows the model in compatible, it may take the panel first; --linux tells, and \"%s\" alone is safe",
			    CMO_DESCRIBED);
}
