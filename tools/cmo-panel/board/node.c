// SPDX-License-Identifier: GPL-2.0-only
/* Rules for the panel's own node, on what probe cannot or does not refuse */

#include <ctype.h>
#include <fnmatch.h>
#include <string.h>

#include "board/rules.h"
#include "board/suppliers.h"
#include "core/cmo-rules.h"

#define MAX_STRAY_NAMES 4

/* Standard names that the driver need not read, or that the kernel's core reads for it */
#define HARMLESS "@(name|linux,phandle|reg|#address-cells|#size-cells|width-mm|height-mm|" \
		 "pinctrl-names|pinctrl-[0-9]|bootph-*|u-boot,*|port@*)"

void rule_status(const struct board *board, struct result *result)
{
	const struct dt_node *disabled = dt_disabled(board->node);
	struct fault fault = { CMO_PASS };

	judge_place(board->node, PLACE_BUS, &fault);
	if (disabled)
		check_cure(add_lack(board, result, CHECK_STATUS, "%s is disabled",
				    DT_PATH(disabled)),
			   "set its status to \"okay\"");
	else if (fault.verdict != CMO_PASS)
		report_fault(board, result, CHECK_STATUS, &fault);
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

		if (edits < least) {
			least = edits;
			meant = known;
		}
	}

	return meant;
}

static bool is_understood(const char *name)
{
	const char *known;

	for (size_t i = 0; (known = known_name(i)); i++)
		if (!strcmp(name, known))
			return true;

	return !fnmatch(HARMLESS, name, FNM_EXTMATCH);
}

static void judge_name(struct result *result, const char *name, unsigned int *found)
{
	const char *meant;

	if (is_understood(name) || ++*found > MAX_STRAY_NAMES)
		return;

	meant = meant_name(name);
	if (meant)
		check_cure(result_add_finding(result, CHECK_SPELLING, CMO_WARN,
					      "%s is not a name that the driver knows, and looks like %s",
					      name, meant),
			   "use %s, or remove it", meant);
	else
		check_cure(result_add_finding(result, CHECK_SPELLING, CMO_WARN,
					      "%s is not a name that the driver knows, so nothing acts on it",
					      name),
			   "remove it, and see to whatever it was meant to do");
}

void rule_spelling(const struct board *board, struct result *result)
{
	unsigned int found = 0;

	for (const struct dt_property *property = board->node->properties; property;
	     property = property->next)
		judge_name(result, property->name, &found);
	dt_for_each_child(child, board->node)
		judge_name(result, child->name, &found);
}
