// SPDX-License-Identifier: GPL-2.0-only
/* Rules for the GPIOs and PWMs on the panel's path */

#include "base/text.h"
#include "dt/users.h"
#include "model/suppliers.h"
#include "rules/rules.h"

/* More regulators than this on one pin are taken for a clash. */
#define MAX_SHARERS 32
#define MAX_POLARITIES 3

/* The regulator that switches one of the panel's supplies, or NULL */
static const struct dt_node *find_switch(const struct board *board, const char *property)
{
	struct supply supply = read_supply(board->node, property);

	return supply.switched ? supply.last : NULL;
}

/* The kernel counts the users of an enable pin, so rails may share one. A switch may not. */
static enum cmo_verdict judge_sharing(const struct board *board, const struct dt_reference *own,
				      const struct dt_use *other)
{
	if (other->property == own->property)
		return CMO_PASS;
	/* Its driver may never ask for the interrupt, and a PMIC numbers its own apart. */
	if (starts_with(other->property->name, "interrupts"))
		return other->user == own->user || dt_child(own->target, "regulators") ? CMO_PASS :
											 CMO_WARN;
	if (own->property != enable_pin(own->user) || other->property != enable_pin(other->user) ||
	    !dt_get(own->user, "enable-active-high") != !dt_get(other->user, "enable-active-high"))
		return CMO_FAIL;
	if (own->user == find_switch(board, "power-supply"))
		return limits_idle_vcc(board) ? CMO_FAIL : CMO_WARN;

	return own->user == find_switch(board, "inverter-supply") ? CMO_FAIL : CMO_PASS;
}

static void judge_pin(const struct board *board, const struct dt_reference *own,
		      struct fault *fault)
{
	unsigned int count = 0;

	for (const struct dt_use *other = dt_pin_users(own); other && count <= MAX_SHARERS;
	     other = other->next)
		note_fault(fault,
			   ++count > MAX_SHARERS ? CMO_FAIL : judge_sharing(board, own, other),
			   "give each a pin of its own, or disable the node that is not in use",
			   "the %s of %s and the %s of %s are the same pin", own->property->name,
			   DT_PATH(own->user), other->property->name, DT_PATH(other->user));
}

void rule_pins_used_once(const struct board *board, struct result *result)
{
	struct fault fault = { CMO_PASS };
	struct suppliers all;
	bool any = false;

	find_suppliers(&all, board);
	for (const struct dt_reference *pin = all.links; pin < all.links + all.num_links; pin++) {
		enum dt_role role = dt_role(pin->property);
		bool partial = board->node->tree->partial;

		if ((role != DT_GPIO && role != DT_PWM) || (pin->flaw && !partial))
			continue;

		any = true;
		judge_pin(board, pin, &fault);
		if (partial || (!dt_pin_users(pin) && !dt_disabled(pin->user)))
			note_fault(&fault, CMO_UNKNOWN, "check the compiled tree",
				   "this file does not show every use of the GPIOs");
	}

	if (fault.verdict != CMO_PASS)
		check_cure(result_add_finding(result, CHECK_GPIOS, fault.verdict, "%s", fault.text),
			   "%s", fault.cure);
	else if (any)
		result_add_finding(result, CHECK_GPIOS, CMO_PASS, "no GPIO or PWM is used twice");
}

/* The kernel ignores the flags of a regulator's enable pin, so these two can disagree. */
static bool has_wrong_polarity(const struct dt_node *regulator)
{
	struct dt_reference pin = dt_first_reference(regulator, enable_pin(regulator));
	u32 flags;

	return pin.count > 1 && dt_argument(&pin, pin.count - 1, &flags) &&
	       (flags & 1) == !!dt_get(regulator, "enable-active-high");
}

void rule_switch_polarity(const struct board *board, struct result *result)
{
	unsigned int found = 0;
	struct suppliers all;

	find_suppliers(&all, board);
	for (const struct part *part = all.parts; part < all.parts + all.num_parts; part++)
		if (has_wrong_polarity(part->node) && ++found <= MAX_POLARITIES)
			check_cure(result_add_finding(result, CHECK_ENABLE_ACTIVE_HIGH, CMO_WARN,
						      "the flags of the gpio of %s disagree with enable-active-high, which alone counts, so the supply may be on when it should be off",
						      DT_PATH(part->node)),
				   "use enable-active-high with GPIO_ACTIVE_HIGH, or GPIO_ACTIVE_LOW without it");
}
