// SPDX-License-Identifier: GPL-2.0-only

#include <fnmatch.h>
#include <string.h>

#include "model/suppliers.h"
#include "rules/rules.h"

/* No real node has more. Many panels may share a part, so the work on each must be bounded. */
#define MAX_PART_PROPERTIES	256
#define MAX_RESERVED_CELLS	256

static void give_up(struct fault *fault, const struct dt_node *node)
{
	note_fault(fault, CMO_UNKNOWN, "check its suppliers in the kernel's log, and waive this",
		   "%s has more properties or suppliers than the tool follows", DT_PATH(node));
}

static void judge_line(const struct dt_reference *pin, const char *what, struct fault *fault)
{
	const struct dt_property *reserved = dt_get(pin->target, "gpio-reserved-ranges");
	u32 line, first, count;

	if (pin->count != 2 || !dt_argument(pin, 0, &line))
		return;

	if (dt_is_hidden(reserved) || dt_count_cells(reserved) > MAX_RESERVED_CELLS)
		note_fault(fault, CMO_UNKNOWN, "check the compiled tree",
			   "the gpio-reserved-ranges of %s cannot be read", DT_PATH(pin->target));
	for (size_t i = 0; i < MAX_RESERVED_CELLS && dt_cell(reserved, i, &first) &&
	     dt_cell(reserved, i + 1, &count); i += 2)
		if (line >= first && line - first < count)
			note_fault(fault, CMO_FAIL, "use another line",
				   "%s is line %u of %s, which gpio-reserved-ranges withholds",
				   what, line, DT_PATH(pin->target));

	/* A driver that knows its own number of lines ignores the property. */
	if (dt_u32(pin->target, "ngpios", &count) && line >= count)
		note_fault(fault, CMO_WARN, "use another line, or correct ngpios",
			   "%s is line %u of %s, whose ngpios is %u", what, line,
			   DT_PATH(pin->target), count);
}

/* The kernel holds a device back until the node that it names is a device, or inside one. */
static void judge_nexus(const struct dt_reference *link, const char *what, struct fault *fault)
{
	const struct dt_node *device = link->nexus;

	while (device->parent && !dt_get(device, "compatible"))
		device = device->parent;
	if (!device->parent && !strcmp(device->name, "/"))
		note_fault(fault, CMO_WARN, "move the nexus onto a simple-bus",
			   "%s goes through %s, which is in no device, so fw_devlink waits for it forever",
			   what, DT_PATH(link->nexus));
}

static void judge_flaw(const struct dt_reference *link, const char *what, struct fault *fault)
{
	static const char * const texts[] = {
		[DT_EMPTY] = "has an empty entry",
		[DT_NO_NODE] = "names no node",
		[DT_NO_CELLS] = "names a node that is no ",
		[DT_TOO_FEW] = "has too few cells for its controller",
		[DT_UNMAPPED] = "has no entry in the map of its nexus",
		[DT_UNREADABLE] = "goes through a map that cannot be read",
	};
	enum cmo_verdict verdict = LACK(link->user);
	char cure[NOTE_SIZE];

	/* A driver may read only the first entry, and takes one that leads nowhere for no pin. */
	if (link->flaw == DT_UNREADABLE)
		verdict = CMO_UNKNOWN;
	else if (verdict == CMO_FAIL &&
		 (link->number > 1 || link->flaw == DT_EMPTY || link->flaw == DT_UNMAPPED))
		verdict = CMO_WARN;

	snprintf(cure, sizeof(cure), "correct %s", link->property->name);
	note_fault(fault, verdict, cure, "%s%s %s%s",
		   link->number > 1 ? "a later entry in " : "", what, texts[link->flaw],
		   link->flaw == DT_NO_CELLS ? role_name(dt_role(link->property)) : "");
}

/* Returns the supplier's kind, if it can serve the link. */
static const struct kind *judge_link(const struct dt_reference *link, struct fault *fault)
{
	enum dt_role role = dt_role(link->property);
	const struct kind *kind = find_kind(link->target, role);
	char what[DT_NAME_SIZE + DT_PATH_SIZE];

	snprintf(what, sizeof(what), "the %.100s of %s", link->property->name, DT_PATH(link->user));
	if (dt_disabled(link->target)) {
		note_fault(fault, CMO_FAIL, "set its status to \"okay\"",
			   "%s needs %s, which is disabled", what,
			   DT_PATH(dt_disabled(link->target)));
	} else if (link->flaw) {
		judge_flaw(link, what, fault);
	} else if (role == DT_PIN_STATE) {
		return NULL;
	} else if (!kind) {
		note_fault(fault, CMO_UNKNOWN,
			   "check its compatible; if that is right and its driver probes, waive this",
			   "%s names %s, which is no kind of %s that the tool knows", what,
			   DT_PATH(link->target), role_name(role));
		judge_place(link->target, PLACE_DEVICE, fault);
	} else if (kind->role != role) {
		/* A device that is known only by its cells may be more than that. */
		note_fault(fault, kind->compatible ? CMO_FAIL : CMO_WARN, "name the right node",
			   "%s names %s, which is a %s and no %s", what, DT_PATH(link->target),
			   kind->name, role_name(role));
	} else {
		if (role == DT_GPIO)
			judge_line(link, what, fault);
		if (link->nexus)
			judge_nexus(link, what, fault);
		return kind;
	}

	return NULL;
}

static bool is_too_large(const struct dt_node *node)
{
	return node->num_properties > MAX_PART_PROPERTIES;
}

static void add_part(struct suppliers *all, const struct dt_node *node, const struct kind *kind)
{
	for (unsigned int i = 0; i < all->num_parts; i++)
		if (all->parts[i].node == node)
			return;

	if (all->num_parts == MAX_PARTS || (all->num_parts && is_too_large(node)))
		give_up(&all->fault, node);
	else
		all->parts[all->num_parts++] = (struct part){ node, kind };
}

static void add_links(struct suppliers *all, const struct part *part,
		      const struct dt_property *property)
{
	struct dt_reference link = dt_first_reference(part->node, property);

	do {
		const struct kind *kind;

		if (all->num_links == MAX_LINKS || link.number > MAX_LINKS) {
			give_up(&all->fault, part->node);
			return;
		}
		/* A list of chip selects may have gaps. */
		if (link.flaw == DT_EMPTY && !(part->kind && part->kind->compatible))
			continue;

		all->links[all->num_links++] = link;
		kind = judge_link(&link, &all->fault);
		if (kind && kind->role != DT_CLOCK)
			add_part(all, link.target, kind);
	} while (dt_next_reference(&link));
}

static void follow_part(struct suppliers *all, const struct part *part)
{
	const char *takes = part->kind ? part->kind->takes : NULL;

	for (const struct dt_property *property = part->node->properties; property;
	     property = property->next) {
		enum dt_role role = dt_role(property);

		/* A device's own clocks and pins are its driver's business. */
		if (!role || (!takes && role == DT_CLOCK) ||
		    (role == DT_PIN_STATE && !(part->kind && part->kind->compatible)))
			continue;

		if (!takes || role == DT_PIN_STATE ||
		    !fnmatch(takes, property->name, FNM_EXTMATCH)) {
			add_links(all, part, property);
			continue;
		}

		note_fault(&all->fault, CMO_WARN, "remove it, or correct its name",
			   "%s is a %s, so nothing acts on its %s", DT_PATH(part->node),
			   part->kind->name, property->name);
		/* It was meant to be on the path, and fw_devlink waits for it all the same. */
		if (role == DT_REGULATOR)
			add_links(all, part, property);
	}

	if (takes && dt_get(part->node, "gpios") && dt_get(part->node, "gpio"))
		note_fault(&all->fault, CMO_WARN, "remove one of the two",
			   "%s has gpios, so nothing acts on its gpio", DT_PATH(part->node));
}

/* Its suppliers are judged here, and the host itself by rule_host(). */
static void add_host(struct suppliers *all, const struct board *board)
{
	const struct kind *kind = find_kind(board->device, DT_NO_ROLE);

	if (!board->device)
		return;

	add_part(all, board->device, kind && kind->takes ? kind : NULL);
	add_part(all, board->channel, NULL);
}

void find_suppliers(struct suppliers *all, const struct board *board)
{
	all->num_parts = 0;
	all->num_links = 0;
	all->fault = (struct fault){ CMO_PASS };

	add_part(all, board->node, find_kind(board->node, DT_NO_ROLE));
	add_host(all, board);
	for (unsigned int i = 0; i < all->num_parts; i++) {
		const struct part *part = &all->parts[i];

		if (part->kind && part->kind->role)
			judge_kind(part->node, part->kind, &all->fault);
		follow_part(all, part);
	}
}

enum cmo_verdict judge_supplier(const struct board *board, const char *property)
{
	const struct dt_node *user = board->node;
	struct fault fault = { CMO_PASS };

	for (int i = 0; i < CMO_MAX_CHAIN && dt_get(user, property); i++) {
		struct dt_reference link = dt_first_reference(user, dt_get(user, property));
		const struct kind *kind = judge_link(&link, &fault);

		if (!kind || is_too_large(link.target))
			break;

		judge_kind(link.target, kind, &fault);
		user = link.target;
		property = "vin-supply";
	}

	return fault.verdict;
}

void report_fault(const struct board *board, struct result *result, enum check_id id,
		  const struct fault *fault)
{
	bool partial = board->node->tree->partial && fault->verdict == CMO_UNKNOWN;

	check_cure(result_add_finding(result, id, fault->verdict, "%s%s", fault->text,
				      partial ? " (as far as this file shows)" : ""),
		   "%s", fault->cure);
}

void rule_suppliers(const struct board *board, struct result *result)
{
	struct suppliers all;

	find_suppliers(&all, board);
	if (all.fault.verdict != CMO_PASS)
		report_fault(board, result, CHECK_SUPPLIERS, &all.fault);
	else if (all.num_links)
		result_add_finding(result, CHECK_SUPPLIERS, CMO_PASS,
				   "every supplier is enabled, and has what it needs to probe");
}
