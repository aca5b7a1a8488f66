// SPDX-License-Identifier: GPL-2.0-only
/* Rules for all that the panel depends on: its suppliers, its host, and theirs in turn */

#include <fnmatch.h>
#include <string.h>

#include "board/rules.h"

#define MAX_PARTS 64

/* The nodes that must all probe before the panel lights */
struct parts {
	const struct dt_node *list[MAX_PARTS];
	unsigned int count;
};

/* One line of a GPIO controller, or one output of a PWM controller */
struct pin {
	const struct dt_node *user;
	const struct dt_property *property;
	const struct dt_node *controller;	/* NULL if it is in another file */
	const char *label;			/* by which it is then known */
	size_t first, end;			/* the cells after the controller's */
	size_t numbers;				/* how many of them tell it from the other pins */
};

static bool matches(const char *pattern, const struct dt_property *property)
{
	return !fnmatch(pattern, property->name, 0);
}

static bool names_gpios(const struct dt_property *property)
{
	return (matches("gpio", property) || matches("gpios", property) ||
		matches("*-gpio", property) || matches("*-gpios", property)) &&
	       !matches("*nr-gpios", property);
}

static bool names_supplier(const struct dt_property *property)
{
	return names_gpios(property) || matches("*-supply", property) ||
	       matches("pwms", property) || matches("backlight", property) ||
	       matches("phys", property);
}

static void add_part(struct parts *parts, const struct dt_node *node)
{
	for (unsigned int i = 0; i < parts->count; i++)
		if (parts->list[i] == node)
			return;

	if (node && parts->count < MAX_PARTS)
		parts->list[parts->count++] = node;
}

static struct parts find_parts(const struct board *board)
{
	struct parts parts = { .count = 0 };

	add_part(&parts, board->node);
	add_part(&parts, board->channel);
	add_part(&parts, board->device);
	for (unsigned int i = 0; i < parts.count; i++)
		for (const struct dt_property *property = parts.list[i]->properties; property;
		     property = property->next)
			if (names_supplier(property))
				add_part(&parts, dt_target(board->node->tree, property, 0));

	return parts;
}

/* Why the supplier cannot serve the property, or NULL */
static const char *why_unfit(const struct dt_node *supplier, const struct dt_property *property)
{
	u32 cells;

	if (!supplier)
		return "names no node";
	if (!names_gpios(property))
		return NULL;
	if (!dt_u32(supplier, "#gpio-cells", &cells))
		return "names a node that is no GPIO controller";

	return dt_count_cells(property) <= cells ? "has too few cells for its controller" : NULL;
}

void rule_suppliers(const struct board *board, struct result *result)
{
	const struct dt_node *unfit_user = NULL;
	const struct dt_property *unfit = NULL;
	struct parts parts = find_parts(board);
	const char *why = NULL;

	for (unsigned int i = 0; i < parts.count; i++) {
		for (const struct dt_property *property = parts.list[i]->properties; property;
		     property = property->next) {
			const struct dt_node *supplier;
			u32 phandle;

			/* A list of chip selects may begin with an empty entry. */
			if (!names_supplier(property) ||
			    (i && dt_cell(property, 0, &phandle) && !phandle))
				continue;

			supplier = dt_target(board->node->tree, property, 0);
			if (dt_disabled(supplier)) {
				check_cure(result_add_finding(result, CHECK_SUPPLIERS, CMO_FAIL,
							      "the %s of %s needs %s, which is disabled",
							      property->name,
							      DT_PATH(parts.list[i]),
							      DT_PATH(dt_disabled(supplier))),
					   "set its status to \"okay\"");
				return;
			}
			if (!why) {
				why = why_unfit(supplier, property);
				unfit = property;
				unfit_user = parts.list[i];
			}
		}
	}

	if (why)
		check_cure(add_lack(board, result, CHECK_SUPPLIERS, "the %s of %s %s", unfit->name,
				    DT_PATH(unfit_user), why), "correct %s", unfit->name);
	else if (unfit)
		result_add_finding(result, CHECK_SUPPLIERS, CMO_PASS, "every supplier is enabled");
}

/* Move on to the property's next pin; the first one if end is 0. */
static bool next_pin(struct pin *pin)
{
	const struct dt_property *property = pin->property;
	bool is_pwm = matches("pwms", property), is_hog = dt_get(pin->user, "gpio-hog");
	size_t count = dt_count_cells(property), at = pin->end;
	u32 cells;

	if (!is_pwm && !names_gpios(property))
		return false;
	while (!is_hog && dt_cell(property, at, &cells) && !cells)
		at++;
	if (at >= count)
		return false;

	pin->controller = is_hog ? pin->user->parent : dt_target(pin->user->tree, property, at);
	pin->label = property->marks && property->marks[at] ? property->marks[at] : "";
	pin->first = at + !is_hog;
	if (dt_u32(pin->controller, is_pwm ? "#pwm-cells" : "#gpio-cells", &cells) && cells) {
		pin->end = cells < count ? pin->first + cells : count;
	} else {
		for (pin->end = at + 1; pin->end < count; pin->end++)
			if (property->marks && property->marks[pin->end] &&
			    property->marks[pin->end][0])
				break;
	}

	/* A GPIO's last cell has its flags, and a PWM's number comes before its period. */
	pin->numbers = pin->end - pin->first;
	if (is_pwm)
		pin->numbers = pin->numbers > 1;
	else if (pin->numbers > 1)
		pin->numbers--;

	return true;
}

static bool same_pin(const struct pin *a, const struct pin *b)
{
	if (a->controller != b->controller || a->numbers != b->numbers ||
	    matches("pwms", a->property) != matches("pwms", b->property))
		return false;
	if (!a->controller && (!a->label[0] || strcmp(a->label, b->label) != 0))
		return false;

	for (size_t i = 0; i < a->numbers; i++) {
		u32 left, right;

		if (!dt_cell(a->property, a->first + i, &left) ||
		    !dt_cell(b->property, b->first + i, &right) || left != right)
			return false;
	}

	return true;
}

static bool find_other_user(const struct pin *own, struct pin *other)
{
	dt_for_each_node(node, own->user->tree) {
		for (const struct dt_property *property = node->properties; property;
		     property = property->next) {
			*other = (struct pin){ node, property };
			while (property != own->property && next_pin(other))
				if (same_pin(own, other) && !dt_disabled(node))
					return true;
		}
	}

	return false;
}

void rule_pins_used_once(const struct board *board, struct result *result)
{
	struct parts parts = find_parts(board);
	bool any = false, hidden = false;

	for (unsigned int i = 0; i < parts.count; i++) {
		for (const struct dt_property *property = parts.list[i]->properties; property;
		     property = property->next) {
			struct pin own = { parts.list[i], property }, other;

			if (!next_pin(&own))
				continue;

			any = true;
			hidden |= !same_pin(&own, &own);
			if (!find_other_user(&own, &other))
				continue;

			check_cure(result_add_finding(result, CHECK_GPIOS, CMO_FAIL,
						      "the %s of %s and the %s of %s are the same pin",
						      property->name, DT_PATH(own.user),
						      other.property->name, DT_PATH(other.user)),
				   "give each a pin of its own, or disable the node that is not in use");
			return;
		}
	}

	if (any && (hidden || board->node->tree->partial))
		check_cure(result_add_finding(result, CHECK_GPIOS, CMO_UNKNOWN,
					      "this file does not show every use of the GPIOs"),
			   "check the compiled tree");
	else if (any)
		result_add_finding(result, CHECK_GPIOS, CMO_PASS, "no GPIO or PWM is used twice");
}

/* The kernel ignores the flags of a fixed regulator's GPIO, so these two can disagree. */
static bool has_wrong_polarity(const struct dt_node *regulator)
{
	const struct dt_property *gpio = dt_get(regulator, "gpio");
	u32 flags;

	if (!gpio)
		gpio = dt_get(regulator, "gpios");

	return dt_is_compatible(regulator, "regulator-fixed") && dt_count_cells(gpio) > 2 &&
	       dt_cell(gpio, dt_count_cells(gpio) - 1, &flags) &&
	       (flags & 1) == !!dt_get(regulator, "enable-active-high");
}

void rule_switch_polarity(const struct board *board, struct result *result)
{
	const struct dt_node *switches[] = {
		board->vcc.count ? board->vcc.chain[board->vcc.count - 1] : NULL,
		dt_follow(board->node, "inverter-supply"),
	};

	for (size_t i = 0; i < ARRAY_SIZE(switches); i++)
		if (has_wrong_polarity(switches[i]))
			check_cure(result_add_finding(result, CHECK_ENABLE_ACTIVE_HIGH, CMO_WARN,
						      "the flags of the gpio of %s disagree with enable-active-high, which alone counts, so the supply may be on when it should be off",
						      DT_PATH(switches[i])),
				   "use enable-active-high with GPIO_ACTIVE_HIGH, or GPIO_ACTIVE_LOW without it");
}
