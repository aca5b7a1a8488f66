// SPDX-License-Identifier: GPL-2.0-only

#include <stdlib.h>
#include <string.h>

#include "base/text.h"
#include "edit/mend.h"
#include "edit/source.h"
#include "model/panels.h"
#include "panel/panels.h"
#include "rules/all.h"

/* No real board needs a tenth of these. */
#define MAX_TRIES 200

/* The findings whose remedy has been tried, so that none is tried twice */
struct tries {
	char notes[MAX_TRIES][NOTE_SIZE];
	unsigned int count;
};

struct cells {
	struct cell list[MAX_CELLS];
	size_t count, used;	/* the rest are gaps, which need not be written */
};

static void add_number(struct cells *cells, u32 number)
{
	if (cells->count < MAX_CELLS)
		cells->list[cells->count++] = (struct cell){ NULL, number };
	if (number)
		cells->used = cells->count;
}

static void add_clock(struct cells *cells, const struct dt_reference *clock)
{
	add_number(cells, 0);
	if (!clock->target)
		return;

	cells->list[cells->count - 1].node = clock->target;
	for (unsigned int i = 0; i < clock->count; i++)
		add_number(cells, clock->arguments[i]);
	cells->used = cells->count;
}

/* A new entry goes first, as the i.MX6 reads only as far as the first one for another device. */
static void assign_clock(struct change *change, const struct edit *edit)
{
	static const char * const names[] = {
		"assigned-clocks", "assigned-clock-parents", "assigned-clock-rates",
	};
	struct dt_assignment entries[MAX_DT_ASSIGNMENTS + 1] = {
		{ .clock = { .target = edit->target, .arguments = { edit->clock }, .count = 1 } },
	};
	struct dt_assignment *first = entries, *own = entries, *end = entries + 1;
	struct cells lists[ARRAY_SIZE(names)] = { 0 };

	for (struct dt_assignment at = dt_assignments(edit->where.node); dt_next_assignment(&at);) {
		bool is_own = at.clock.target == edit->target && at.clock.count == 1 &&
			      at.clock.arguments[0] == edit->clock;

		/* Other entries may count on a rate that is set before or after them. */
		if (is_own && edit->kind == EDIT_RATE) {
			first = entries + 1;
			own = end;
		}
		*(is_own && edit->kind == EDIT_PARENT ? own : end++) = at;
	}

	if (edit->kind == EDIT_RATE) {
		own->rate_hz = edit->number;
	} else {
		own->parent = own->clock;
		own->parent.arguments[0] = edit->number;
	}

	for (; first < end; first++) {
		add_clock(&lists[0], &first->clock);
		add_clock(&lists[1], &first->parent);
		add_number(&lists[2], first->rate_hz);
	}
	for (size_t i = 0; i < ARRAY_SIZE(names); i++)
		if (lists[i].used)
			set_cells(change, edit->where.node, names[i], lists[i].list, lists[i].used);
}

static void apply_edit(struct change *change, const struct edit *edit)
{
	const struct dt_node *node = edit->where.node;
	const char *name = edit->where.property;

	switch (edit->kind) {
	case EDIT_TEXT:
		set_text(change, node, name, edit->text);
		break;
	case EDIT_NUMBER:
		set_number(change, node, name, edit->number);
		break;
	case EDIT_FLAG:
		set_flag(change, node, name);
		break;
	case EDIT_LINK:
		set_link(change, node, name, edit->target);
		break;
	case EDIT_REMOVE:
		unset(change, node, name);
		break;
	case EDIT_PARENT:
	case EDIT_RATE:
		assign_clock(change, edit);
		break;
	case EDIT_NONE:
		break;
	}
}

void apply_remedy(struct change *change, const struct remedy *remedy)
{
	for (size_t i = 0; i < MAX_REMEDY_EDITS; i++)
		apply_edit(change, &remedy->edits[i]);
}

static void judge_with_remedies(struct result *result, const struct workshop *shop,
				const struct dt_node *node, struct remedy *remedies)
{
	char why[MESSAGE_SIZE];
	struct board board;

	result->spec = is_panel_node(node) ? panel_in_node(node, why) : shop->others;
	if (!result->spec && is_panel_node(node)) {
		check_cure(result_add_finding(result, CHECK_DATASHEET, CMO_FAIL, "%s", why),
			   "correct it; 'cmo-panel check' lists each fault");
		return;
	}

	board = read_board(node, result->spec, shop->kernel);
	find_remedies(result, &board, remedies);
}

void judge_panel(struct result *result, const struct workshop *shop, const struct dt_node *node)
{
	judge_with_remedies(result, shop, node, NULL);
}

static bool is_switched_regulator(const struct dt_node *node)
{
	if (!dt_get(node, "regulator-name") && !dt_is_compatible(node, "*regulator*"))
		return false;

	for (const struct dt_property *property = node->properties; property;
	     property = property->next)
		if (dt_role(property) == DT_GPIO)
			return true;

	return false;
}

/* Whether a node at or under this one is enabled, and can put a voltage on a connector */
static bool gives_power(const struct workshop *shop, const struct dt_node *top)
{
	dt_for_each_node(node, shop->tree) {
		const struct dt_node *above = node;

		while (above && above != top)
			above = above->parent;
		if (above && !dt_disabled(node) &&
		    (is_switched_regulator(node) || dt_is_named(node, "panel") ||
		     rank_panel(node, shop->kernel.simple) != RANK_NONE))
			return true;
	}

	return false;
}

/* Two devices that want one pad or one pin, of which the kernel would stop either */
static unsigned int count_clashes(const struct result *result)
{
	unsigned int count = 0;

	for (const struct check *check = result->checks;
	     check < result->checks + result->num_checks; check++)
		count += check->verdict == CMO_FAIL &&
			 (check->id == CHECK_PINCTRL || check->id == CHECK_GPIOS);

	return count;
}

static bool enables(const struct edit *edit)
{
	return edit->kind == EDIT_TEXT && !strcmp(edit->text, "okay");
}

/* It leaves the tree as it was if the remedy would do harm. */
static void try_remedy(struct workshop *shop, const struct dt_node *panel,
		       const struct result *before, const struct check *finding,
		       const struct remedy *remedy)
{
	const struct dt_node *enabled = enables(remedy->edits) ? remedy->edits->where.node : NULL;
	size_t count = shop->change.count;
	struct result after = { 0 };

	/* Any other status says that the device is broken, or belongs to firmware. */
	if (enabled && !dt_string_is(enabled, "status", "disabled"))
		return;

	add_heading(&shop->change, "%s %ss: %s", finding->name, verdict_name(finding->verdict),
		    finding->note);
	apply_remedy(&shop->change, remedy);
	judge_panel(&after, shop, panel);
	if (count_clashes(&after) > count_clashes(before) || !can_print(&shop->change) ||
	    (enabled && gives_power(shop, enabled)))
		undo_since(&shop->change, count);
}

static bool is_first_try(struct tries *tries, const char *note)
{
	for (unsigned int i = 0; i < tries->count; i++)
		if (!strcmp(tries->notes[i], note))
			return false;

	if (tries->count == MAX_TRIES)
		return false;

	memcpy(tries->notes[tries->count++], note, NOTE_SIZE);

	return true;
}

/* Returns whether it has tried a remedy. That makes the panel's other findings stale. */
static bool mend_one(struct workshop *shop, const struct dt_node *panel, struct tries *tries)
{
	struct remedy remedies[MAX_CHECKS] = { 0 };
	struct result result = { 0 };

	judge_with_remedies(&result, shop, panel, remedies);
	for (unsigned int i = 0; i < result.num_checks; i++) {
		if (remedies[i].edits->kind == EDIT_NONE ||
		    (remedies[i].is_choice && panel != shop->placed) ||
		    !is_first_try(tries, result.checks[i].note))
			continue;

		try_remedy(shop, panel, &result, &result.checks[i], &remedies[i]);
		return true;
	}

	return false;
}

#define for_each_panel(node, shop) \
	for (const struct dt_node *(node) = NULL; \
	     ((node) = next_lvds_panel((shop)->tree, node, (shop)->kernel.simple));)

void mend_tree(struct workshop *shop)
{
	struct tries *tries = grow(NULL, 1, sizeof(*tries));

	tries->count = 0;
	/* Its choices may switch another panel off, which then needs no mending. */
	while (shop->placed && mend_one(shop, shop->placed, tries))
		continue;
	/* A host with a disabled panel is better left as it is. */
	for_each_panel(panel, shop)
		while (!dt_disabled(panel) && mend_one(shop, panel, tries))
			continue;
	free(tries);
}

void say_destination(const struct workshop *shop)
{
	say(HEADING, shop->has_overlays ? "Append this to the source of the last overlay." :
	    shop->tree->from_source ? "Append this to the board's source." :
				      "Append this to the decompiled blob.");
}

unsigned int print_with_rest(const struct workshop *shop)
{
	unsigned int failures = 0, count = 0;

	print_change(&shop->change);
	for_each_panel(panel, shop) {
		struct result result = { 0 };

		judge_panel(&result, shop, panel);
		for (const struct check *check = result.checks;
		     check < result.checks + result.num_checks; check++) {
			if (check->verdict != CMO_FAIL && check->verdict != CMO_WARN)
				continue;
			if (!count++) {
				fputs("\n/*", stdout);
				say(OPENING, "These are left for you.");
			}
			say(ITEM, "%s %ss: %s. Cure: %s.", check->name,
			    verdict_name(check->verdict), check->note, check->cure);
			failures += check->verdict == CMO_FAIL;
		}
	}
	if (count)
		puts("\n */");

	return failures;
}

/* Returns false, after saying why, if the tree has no panel or another than --panel names. */
static bool has_wanted_panel(const struct workshop *shop)
{
	char why[MESSAGE_SIZE] = "it has no LVDS panel; 'cmo-panel describe --panel' adds one";

	for_each_panel(panel, shop) {
		const struct cmo_spec *spec = panel_in_node(panel, why);

		if (!spec || !shop->asked || same_panel(spec, shop->asked))
			return true;
		explain_other_panel(why, spec, shop->asked);
	}
	complain("%s: %s", shop->name, why);

	return false;
}

enum exit_code fix_tree(struct workshop *shop)
{
	if (!has_wanted_panel(shop))
		return EXIT_TROUBLE;

	mend_tree(shop);
	fputs("/*", stdout);
	say(OPENING, shop->change.count ? "Each of these edits mends the finding over it." :
					  "The tree shows no edit that would mend a finding.");
	if (shop->change.count)
		say_destination(shop);
	puts("\n */");

	return print_with_rest(shop) ? EXIT_FAIL : EXIT_PASS;
}
