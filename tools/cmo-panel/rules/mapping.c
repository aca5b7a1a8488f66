// SPDX-License-Identifier: GPL-2.0-only
/* Whether the host sends the mapping that the panel's driver names */

#include <string.h>

#include "dt/graph.h"
#include "rules/rules.h"

static const struct cmo_mapping *panels_mapping(const struct board *board)
{
	return board->is_other ? board->other.facts.mapping :
				 cmo_mapping_by_name(dt_string(board->node, "data-mapping"));
}

/* NXP's words for it. Its 18 bits are called "spwg". */
static const char *fsl_name(const struct cmo_mapping *mapping)
{
	return mapping->jeida && mapping->bits == 8 ? "jeida" : "spwg";
}

static enum cmo_verdict judge_sent(const struct board *board, const struct dt_node *node,
				   const struct cmo_mapping *sent)
{
	const struct cmo_mapping *wanted = panels_mapping(board);

	/* The fourth lane of JEIDA has only the lowest bits, which a panel of six leaves open. */
	if (sent == wanted || (sent && sent->jeida && wanted->bits == 6))
		return CMO_PASS;

	/* No driver reads a mapping from its output endpoint, but it may tell of the wiring. */
	if (dt_is_named(node, "endpoint"))
		return CMO_WARN;

	/* A row has one mapping, where the panel may have a strap for others. */
	return sent && !board->spec && board->other.driver == OTHER_SIMPLE &&
	       !dt_get(board->node, "data-mapping") ? CMO_WARN : CMO_FAIL;
}

static bool contradicts_as_fsl(const struct board *board, struct result *result,
			       const struct dt_node *node)
{
	const struct cmo_mapping *wanted = panels_mapping(board), *sent = NULL;
	const char *name = dt_string(node, "fsl,data-mapping");
	bool paired = board->host && board->host->quirks & HOST_FSL_MAPPING;
	u32 width = wanted->bits * 3;

	if (paired && !name)
		return false;
	if (paired && !dt_get(node, "fsl,data-width")) {
		check_cure(add_lack(board, result, CHECK_MAPPING,
				    "%s has fsl,data-mapping without fsl,data-width, so its driver does not probe",
				    DT_PATH(node)),
			   "remove fsl,data-mapping, and the host takes the panel's");
		return true;
	}

	name = name ? name : fsl_name(wanted);
	dt_u32(node, "fsl,data-width", &width);
	for (const struct cmo_mapping *mapping = cmo_mappings; mapping->name; mapping++)
		if (mapping->bits * 3 == width && !strcmp(name, fsl_name(mapping)))
			sent = mapping;
	if (judge_sent(board, node, sent) == CMO_PASS)
		return false;

	check_cure(result_add_finding(result, CHECK_MAPPING, judge_sent(board, node, sent),
				      "the panel takes %s, but %s has fsl,data-mapping = \"%s\" and fsl,data-width = <%u>",
				      wanted->name, DT_PATH(node), name, width),
		   "make those \"%s\" and <%u>", fsl_name(wanted), wanted->bits * 3);

	return true;
}

/* Some hosts take the mapping from a property of their own. */
static bool contradicts(const struct board *board, struct result *result,
			const struct dt_node *node)
{
	const char *name = dt_string(node, "data-mapping"), *wanted = panels_mapping(board)->name;
	enum cmo_verdict verdict = judge_sent(board, node, cmo_mapping_by_name(name));

	if (!name || verdict == CMO_PASS)
		return contradicts_as_fsl(board, result, node);

	check_cure(result_add_finding(result, CHECK_MAPPING, verdict,
				      "the panel takes %s, but %s has data-mapping = \"%s\"",
				      wanted, DT_PATH(node), name),
		   "make that \"%s\"", wanted);

	return true;
}

/* What these hosts get wrong, they do without a word in the log. */
static bool sends_no_lvds(const struct board *board, struct result *result)
{
	const char *output = board_links(board) == 2 ? "duallvds" : "lvds";
	unsigned int quirks = board->host ? board->host->quirks : 0;
	const char *path = DT_PATH(board->device);
	bool falls_back = quirks & HOST_WANTS_PANEL_LVDS &&
			  !dt_is_compatible(board->node, "panel-lvds");

	/* A working board on another driver may have a transmitter that its tree does not show. */
	if (falls_back && !board->is_other)
		check_cure(result_add_finding(result, CHECK_MAPPING, CMO_FAIL,
					      "%s sends LVDS only to panel-lvds, and RGB to this",
					      path),
			   "take its RGB through an lvds-encoder with powerdown-gpios, or add \"panel-lvds\" as the panel's second compatible");
	else if (quirks & HOST_REFUSES_PANEL_LVDS && dt_is_compatible(board->node, "panel-lvds"))
		check_cure(result_add_finding(result, CHECK_MAPPING, CMO_FAIL,
					      "%s has no LVDS, and does not bind to a panel-lvds",
					      path),
			   "take its RGB through an lvds-encoder with powerdown-gpios");
	else if (falls_back || quirks & (HOST_SENDS_RGB | HOST_FIXED_MAPPING))
		check_cure(result_add_finding(result, CHECK_MAPPING, CMO_UNKNOWN,
					      "the tree does not show which mapping the panel gets from %s",
					      path),
			   "look at the ramps of 'cmo-panel pattern'; then waive this");
	else if (quirks & HOST_WANTS_OUTPUT &&
		 !dt_string_is(board->device, "rockchip,output", output))
		check_cure(add_lack(board, result, CHECK_MAPPING,
				    "%s does not send the panel's LVDS, for want of the right rockchip,output",
				    path),
			   "set its rockchip,output to \"%s\"", output);
	else
		return false;

	return true;
}

static bool cannot_send(const struct board *board, struct result *result,
			const struct cmo_mapping *wanted)
{
	unsigned int quirks = board->host ? board->host->quirks : 0;
	unsigned int bar = wanted->bits == 6 ? HOST_ONLY_8_BITS :
			   wanted->jeida ? HOST_ONLY_VESA : HOST_ONLY_JEIDA;

	if (!(quirks & bar))
		return false;

	check_cure(result_add_finding(result, CHECK_MAPPING, CMO_FAIL,
				      "the panel takes %s, which the driver of %s cannot send",
				      wanted->name, DT_PATH(board->device)),
		   "use %s, if the panel can take it",
		   bar == HOST_ONLY_VESA ? "vesa-24" : "jeida-24");

	return true;
}

void rule_mapping(const struct board *board, struct result *result)
{
	const struct cmo_mapping *wanted = panels_mapping(board);

	/* The rule for data-mapping has said why it is not known. */
	if (!wanted || sends_no_lvds(board, result) || cannot_send(board, result, wanted))
		return;
	if (!board->remote && contradicts(board, result, board->channel))
		return;

	dt_for_each_endpoint(endpoint, board->node) {
		const struct dt_node *device = dt_device(dt_remote(endpoint));

		for (const struct dt_node *node = dt_remote(endpoint); device && node != device;
		     node = node->parent)
			if (contradicts(board, result, node->parent))
				return;
	}
	dt_for_each_endpoint(endpoint, board->node)
		if (contradicts(board, result, dt_remote(endpoint)))
			return;

	result_add_finding(result, CHECK_MAPPING, CMO_PASS,
			   "the host's node has nothing against %s", wanted->name);
}
