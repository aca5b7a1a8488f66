// SPDX-License-Identifier: GPL-2.0-only
/* Rules for the panel's own node, on what probe cannot or does not refuse */

#include <ctype.h>
#include <string.h>

#include "board/rules.h"
#include "core/cmo-rules.h"

#define MAX_MISSPELLINGS 4

void rule_status(const struct board *board, struct result *result)
{
	const struct dt_node *disabled = dt_disabled(board->node), *parent = board->node->parent;

	if (disabled)
		check_cure(add_lack(board, result, CHECK_STATUS, "%s is disabled", DT_PATH(disabled)),
			   "set its status to \"okay\"");
	else if (parent && parent->parent && !dt_get(parent, "compatible"))
		check_cure(add_lack(board, result, CHECK_STATUS,
				    "%s is no bus, so the kernel makes no device for the panel",
				    DT_PATH(parent)),
			   "move the panel to the root of the tree, or onto a simple-bus");
}

/* These drivers take any node that has a panel-timing, and hold none of the sequence. */
void rule_fallback(const struct board *board, struct result *result)
{
	const char *generic = dt_is_compatible(board->node, "panel-dpi") ? "panel-dpi" :
									   "panel-lvds";

	if (dt_child(board->node, "panel-timing") && dt_is_compatible(board->node, generic))
		check_cure(result_add_finding(result, CHECK_COMPATIBLE, CMO_WARN,
					      "compatible lets %s take the panel first",
					      generic),
			   "remove that string, or replace panel-timing with cmo,pixel-clocks-khz");
}

/* The changes, insertions, deletions and swaps that turn the one name into the other */
static unsigned int count_edits(const char *name, const char *known)
{
	unsigned int edits[DT_NAME_SIZE][NUMBER_SIZE] = { 0 };
	size_t rows = strnlen(name, DT_NAME_SIZE - 1), columns = strnlen(known, NUMBER_SIZE - 1);

	for (size_t i = 0; i <= rows; i++) {
		for (size_t j = 0; j <= columns; j++) {
			unsigned int least;

			if (!i || !j) {
				edits[i][j] = (unsigned int)(i + j);
				continue;
			}

			least = edits[i - 1][j - 1] +
				(tolower((unsigned char)name[i - 1]) != known[j - 1]);
			if (edits[i - 1][j] < least)
				least = edits[i - 1][j] + 1;
			if (edits[i][j - 1] < least)
				least = edits[i][j - 1] + 1;
			if (i > 1 && j > 1 && name[i - 1] == known[j - 2] &&
			    name[i - 2] == known[j - 1] && edits[i - 2][j - 2] < least)
				least = edits[i - 2][j - 2] + 1;
			edits[i][j] = least;
		}
	}

	return edits[rows][columns];
}

static const char *known_name(size_t index)
{
	static const char * const others[] = {
		"compatible", "status", "label", "phandle", "data-mapping", "rotation",
		"panel-timing", "port", "ports", "datasheet", "default-brightness",
		"cmo,early-signals", "cmo,pixel-clocks-khz",
	};

	if (index < CMO_NUM_WIRES)
		return cmo_wires[index].property;

	return index - CMO_NUM_WIRES < ARRAY_SIZE(others) ? others[index - CMO_NUM_WIRES] : NULL;
}

static const char *without_vendor(const char *name)
{
	return strchr(name, ',') ? strchr(name, ',') + 1 : name;
}

/* The driver's name that this one was probably meant to be, or NULL */
static const char *meant_name(const char *name)
{
	/* What other panels' bindings and the datasheets call the same things */
	static const char * const synonyms[][2] = {
		{ "vcc-supply", "power-supply" }, { "vdd-supply", "power-supply" },
		{ "vbl-supply", "inverter-supply" },
		{ "bus-format", "data-mapping" }, { "display-timings", "panel-timing" },
		{ "default-brightness-level", "default-brightness" },
	};
	unsigned int least = strlen(name) < 8 ? 2 : 3;
	const char *meant = NULL, *known;

	for (size_t i = 0; i < ARRAY_SIZE(synonyms); i++)
		if (!strcmp(name, synonyms[i][0]))
			return synonyms[i][1];

	for (size_t i = 0; (known = known_name(i)); i++) {
		unsigned int edits = count_edits(without_vendor(name), without_vendor(known));

		if (!strcmp(name, known))
			return NULL;
		if (edits < least) {
			least = edits;
			meant = known;
		}
	}

	return strcmp(name, "linux,phandle") != 0 ? meant : NULL;
}

static void judge_name(struct result *result, const char *name, unsigned int *found)
{
	const char *meant = meant_name(name);

	if (meant && ++*found <= MAX_MISSPELLINGS)
		check_cure(result_add_finding(result, CHECK_SPELLING, CMO_WARN,
					      "%s is not a name that the driver knows, and looks like %s",
					      name, meant),
			   "use %s, or remove it", meant);
}

void rule_spelling(const struct board *board, struct result *result)
{
	unsigned int found = 0;

	for (const struct dt_property *property = board->node->properties; property;
	     property = property->next)
		judge_name(result, property->name, &found);
	dt_for_each_child(child, board->node)
		if (!strchr(child->name, '@'))
			judge_name(result, child->name, &found);
}

static void judge_dimming(const struct board *board, const struct dt_node *backlight,
			  struct result *result)
{
	const struct cmo_range *hz = &board->spec->inverter->dimming_hz;
	struct check *check;
	u32 period_ns;
	bool inside;

	if (!pwm_period(backlight, &period_ns)) {
		check = result_add_finding(result, CHECK_BACKLIGHT, CMO_UNKNOWN,
					   "the period in the pwms of %s is not known",
					   DT_PATH(backlight));
	} else {
		inside = cmo_dims_at(board->spec->inverter, period_ns);
		check = result_add_finding(result, CHECK_BACKLIGHT, inside ? CMO_PASS : CMO_WARN,
					   "the pwms of %s has a period of %u ns, %s the inverter's %u to %u Hz",
					   DT_PATH(backlight), period_ns,
					   inside ? "inside" : "outside", hz->min, hz->max);
	}

	if (check->verdict != CMO_PASS)
		check_cure(check,
			   "if it dims the panel's own inverter, use %u ns, or let the driver run that with blon-gpios",
			   1000000000 / hz->typ);
}

void rule_backlight(const struct board *board, struct result *result)
{
	const struct dt_node *backlight = dt_follow(board->node, "backlight");
	struct check *check;

	if (dt_get(board->node, "blon-gpios"))
		return;

	if (!dt_get(board->node, "backlight")) {
		check = add_lack(board, result, CHECK_BACKLIGHT,
				 "the node has neither backlight nor blon-gpios, so nothing holds T5 and T6");
		/* Something outside the kernel may hold them. */
		if (check->verdict == CMO_FAIL)
			check->verdict = CMO_WARN;
		check_cure(check, "add one of the two");
	} else if (board->spec->inverter && dt_is_compatible(backlight, "pwm-backlight")) {
		judge_dimming(board, backlight, result);
	}
}
