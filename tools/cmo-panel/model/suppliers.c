// SPDX-License-Identifier: GPL-2.0-only

#include <fnmatch.h>

#include "base/text.h"
#include "model/board.h"

/* No real node has more. Many panels may share a part, so the work on each must be bounded. */
#define MAX_PART_PROPERTIES	256
#define MAX_RESERVED_CELLS	256

static struct where place_of(const struct dt_reference *link)
{
	return AT(link->user, link->property->name);
}

static void give_up(struct obstacles *found, const struct dt_node *node)
{
	obstruct(found, CMO_UNKNOWN, AT_NODE(node),
		 "check its suppliers in the kernel's log, and waive this",
		 "%s has more properties or suppliers than the tool follows", DT_PATH(node));
}

/* How many GPIOs or PWMs a controller has at most, where its driver fixes that; or 0 */
static u32 count_outputs(const struct dt_node *controller, enum dt_role role)
{
	static const struct {
		const char *compatible;
		enum dt_role role;
		u32 count;
	} sizes[] = {
		{ "fsl,imx*-gpio rockchip,gpio-bank ti,omap*-gpio", DT_GPIO, 32 },
		{ "*,[pt]ca95[35][59] *,[pt]ca6416 *,pcal6416", DT_GPIO, 16 },
		{ "*,[pt]ca95[35][48] *,[pt]ca6408 *,pca9557 arm,pl061", DT_GPIO, 8 },
		{ "fsl,imx27-pwm rockchip,*-pwm renesas,pwm-rcar ti,am3352-ecap", DT_PWM, 1 },
		{ "brcm,bcm2835-pwm ti,am3352-ehrpwm", DT_PWM, 2 },
	};

	for (size_t i = 0; i < ARRAY_SIZE(sizes); i++)
		if (sizes[i].role == role && dt_is_compatible(controller, sizes[i].compatible))
			return sizes[i].count;

	return 0;
}

static void examine_number(const struct dt_reference *pin, const char *what,
			   struct obstacles *found)
{
	u32 count = count_outputs(pin->target, dt_role(pin->property));

	if (count && pin->count > 1 && pin->arguments[0] >= count)
		obstruct(found, CMO_FAIL, place_of(pin), "number it from 0 within its controller",
			 "%s is number %u of %s, which has only %u", what, pin->arguments[0],
			 DT_PATH(pin->target), count);
}

static void examine_line(const struct dt_reference *pin, const char *what, struct obstacles *found)
{
	const struct dt_property *reserved = dt_get(pin->target, "gpio-reserved-ranges");
	u32 line, first, count;

	if (pin->count != 2 || !dt_argument(pin, 0, &line))
		return;

	if (dt_count_cells(reserved) > MAX_RESERVED_CELLS)
		obstruct(found, CMO_UNKNOWN, place_of(pin),
			 "check its line by hand, and waive this",
			 "the gpio-reserved-ranges of %s cannot be read", DT_PATH(pin->target));
	for (size_t i = 0; i < MAX_RESERVED_CELLS && dt_cell(reserved, i, &first) &&
	     dt_cell(reserved, i + 1, &count); i += 2)
		if (line >= first && line - first < count)
			obstruct(found, CMO_FAIL, place_of(pin),
				 "use another line",
				 "%s is line %u of %s, which gpio-reserved-ranges withholds",
				 what, line, DT_PATH(pin->target));

	/* A driver that knows its own number of lines ignores the property. */
	if (dt_u32(pin->target, "ngpios", &count) && line >= count)
		obstruct(found, CMO_WARN, place_of(pin),
			 "use another line, or correct ngpios",
			 "%s is line %u of %s, whose ngpios is %u", what, line,
			 DT_PATH(pin->target), count);
}

/* The kernel holds a device back until the node that it names is a device, or inside one. */
static void examine_nexus(const struct dt_reference *link, const char *what,
			  struct obstacles *found)
{
	const struct dt_node *device = link->nexus;

	while (device->parent && !dt_get(device, "compatible"))
		device = device->parent;
	if (!device->parent)
		obstruct(found, CMO_WARN, AT_NODE(link->nexus),
			 "move the nexus onto a simple-bus",
			 "%s goes through %s, which is in no device, so fw_devlink waits for it forever",
			 what, DT_PATH(link->nexus));
}

static void examine_flaw(const struct dt_reference *link, const char *what, struct obstacles *found)
{
	static const char * const texts[] = {
		[DT_EMPTY] = "has an empty entry",
		[DT_NO_NODE] = "names no node",
		[DT_NO_CELLS] = "names a node that is no ",
		[DT_TOO_FEW] = "has too few cells for its controller",
		[DT_UNMAPPED] = "has no entry in the map of its nexus",
		[DT_UNREADABLE] = "goes through a map that cannot be read",
	};
	enum cmo_verdict verdict = CMO_FAIL;
	char cure[NOTE_SIZE];

	/* A driver may read only the first entry, and takes one that leads nowhere for no pin. */
	if (link->flaw == DT_UNREADABLE)
		verdict = CMO_UNKNOWN;
	else if (link->number > 1 || link->flaw == DT_EMPTY || link->flaw == DT_UNMAPPED)
		verdict = CMO_WARN;

	snprintf(cure, sizeof(cure), "correct %s", link->property->name);
	obstruct(found, verdict, place_of(link),
		 cure, "%s%s %s%s",
		 link->number > 1 ? "a later entry in " : "", what, texts[link->flaw],
		 link->flaw == DT_NO_CELLS ? role_name(dt_role(link->property)) : "");
}

/* Returns the supplier's kind, if it can serve the link. */
static const struct kind *examine_link(const struct dt_reference *link, struct obstacles *found)
{
	enum dt_role role = dt_role(link->property);
	const struct kind *kind = find_kind(link->target, role);
	const struct dt_node *disabled = dt_disabled(link->target);
	char what[DT_NAME_SIZE + DT_PATH_SIZE];

	snprintf(what, sizeof(what), "the %.100s of %s", link->property->name, DT_PATH(link->user));
	if (disabled) {
		obstruct_disabled(found, CMO_FAIL, disabled, "%s needs %s, which is disabled", what,
				  DT_PATH(disabled));
	} else if (link->flaw) {
		examine_flaw(link, what, found);
	} else if (role == DT_PIN_STATE) {
		return NULL;
	} else if (!kind) {
		obstruct(found, CMO_UNKNOWN, place_of(link),
			 "check its compatible; if that is right and its driver probes, waive this",
			 "%s names %s, which is no kind of %s that the tool knows", what,
			 DT_PATH(link->target), role_name(role));
		examine_place(link->target, PLACE_DEVICE, found);
	} else if (kind->role != role) {
		/* A device that is known only by its cells may be more than that. */
		obstruct(found, kind->compatible ? CMO_FAIL : CMO_WARN, place_of(link),
			 "name the right node",
			 "%s names %s, which is a %s and no %s", what, DT_PATH(link->target),
			 kind->name, role_name(role));
	} else {
		examine_number(link, what, found);
		if (role == DT_GPIO)
			examine_line(link, what, found);
		if (link->nexus)
			examine_nexus(link, what, found);
		return kind;
	}

	return NULL;
}

static bool is_too_large(const struct dt_node *node)
{
	return node->num_properties > MAX_PART_PROPERTIES;
}

bool has_part(const struct suppliers *all, const struct dt_node *node)
{
	for (unsigned int i = 0; i < all->num_parts; i++)
		if (all->parts[i].node == node)
			return true;

	return false;
}

void add_part(struct suppliers *all, const struct dt_node *node, const struct kind *kind)
{
	if (has_part(all, node))
		return;

	if (all->num_parts == MAX_PARTS || (all->num_parts && is_too_large(node)))
		give_up(&all->obstacles, node);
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
			give_up(&all->obstacles, part->node);
			return;
		}
		/* A list of chip selects may have gaps. */
		if (link.flaw == DT_EMPTY && !(part->kind && part->kind->compatible))
			continue;

		all->links[all->num_links++] = link;
		kind = examine_link(&link, &all->obstacles);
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
		bool is_assignment = starts_with(property->name, "assigned-");

		/* A device's own clocks and pins are its driver's business. */
		if (!role || (role == DT_CLOCK && (!takes || is_assignment)) ||
		    (role == DT_PIN_STATE && !(part->kind && part->kind->compatible)))
			continue;

		if (!takes || role == DT_PIN_STATE ||
		    !fnmatch(takes, property->name, FNM_EXTMATCH)) {
			add_links(all, part, property);
			continue;
		}

		obstruct(&all->obstacles, CMO_WARN, AT(part->node, property->name),
			 "remove it, or correct its name",
			 "%s is a %s, so nothing acts on its %s", DT_PATH(part->node),
			 part->kind->name, property->name);
		/* It was meant to be on the path, and fw_devlink waits for it all the same. */
		if (role == DT_REGULATOR)
			add_links(all, part, property);
	}

	if (takes && dt_get(part->node, "gpios") && dt_get(part->node, "gpio"))
		obstruct(&all->obstacles, CMO_WARN, AT(part->node, "gpio"),
			 "remove gpio, which keeps the pin that is in use",
			 "%s has gpios, so nothing acts on its gpio", DT_PATH(part->node));
}

static void add_host(struct suppliers *all, const struct lvds_host *host)
{
	const struct kind *kind = find_kind(host->node, DT_NO_ROLE);

	if (!host->node)
		return;

	add_part(all, host->node, kind && kind->takes ? kind : NULL);
	add_part(all, host->channel, NULL);
}

void follow_parts(struct suppliers *all)
{
	for (unsigned int i = 0; i < all->num_parts; i++) {
		const struct part *part = &all->parts[i];

		if (part->kind && part->kind->role)
			examine_kind(part->node, part->kind, &all->obstacles);
		follow_part(all, part);
	}
}

void read_suppliers(struct board *board)
{
	struct suppliers *all = &board->suppliers;

	add_part(all, board->panel.node, find_kind(board->panel.node, DT_NO_ROLE));
	add_host(all, &board->host);
	for (unsigned int i = 1; i < board->num_stages; i++)
		if (board->stages[i].node && !dt_disabled(board->stages[i].node))
			add_part(all, board->stages[i].node, NULL);

	follow_parts(all);
}

enum cmo_verdict supplier_probes(const struct dt_node *user, const char *property)
{
	struct obstacles found = { .count = 0 };

	for (int i = 0; i < CMO_MAX_CHAIN && dt_get(user, property); i++) {
		struct dt_reference link = dt_first_reference(user, dt_get(user, property));
		const struct kind *kind = examine_link(&link, &found);

		if (!kind || is_too_large(link.target))
			break;

		examine_kind(link.target, kind, &found);
		user = link.target;
		property = "vin-supply";
	}

	return worst_obstacle(&found);
}
