// SPDX-License-Identifier: GPL-2.0-only
/* The GPIOs and PWMs of the board's suppliers: who else has them, and their polarity */

#include "base/text.h"
#include "dt/users.h"
#include "model/parts.h"

/* More regulators than this on one pin are taken for a clash. */
#define MAX_SHARERS 32

static bool is_switch_of(const struct dt_node *regulator, const struct supply *supply)
{
	return supply->has_switch && regulator == supply->last;
}

static bool are_like_enable_pins(const struct dt_reference *own, const struct dt_use *other)
{
	bool is_high = dt_get(own->user, "enable-active-high");

	return own->property == enable_pin(own->user) &&
	       other->property == enable_pin(other->user) &&
	       is_high == !!dt_get(other->user, "enable-active-high");
}

/* Newer kernels can give a GPIO to two devices, but then no sequence is held on it. */
static bool may_share(const struct board *board, const struct dt_reference *own,
		      const struct dt_use *other)
{
	return board->kernel.version >= LINUX(7, 3) && dt_role(own->property) == DT_GPIO &&
	       own->user != other->user && !board->panel.has_datasheet;
}

/* The kernel counts the users of an enable pin, so rails may share one. A switch may not. */
static enum cmo_verdict weigh_sharing(const struct board *board, const struct dt_reference *own,
				      const struct dt_use *other)
{
	if (other->property == own->property)
		return CMO_PASS;

	/* Its driver may never ask for the interrupt, and a PMIC numbers its own apart. */
	if (starts_with(other->property->name, "interrupts")) {
		bool is_apart = other->user == own->user || dt_child(own->target, "regulators");

		return is_apart ? CMO_PASS : CMO_WARN;
	}

	if (!are_like_enable_pins(own, other))
		return may_share(board, own, other) ? CMO_WARN : CMO_FAIL;
	if (is_switch_of(own->user, &board->vcc))
		return cmo_needs_vcc_switch(board->panel.spec) ? CMO_FAIL : CMO_WARN;

	return is_switch_of(own->user, &board->vbl) ? CMO_FAIL : CMO_PASS;
}

static void examine_pin(struct board *board, const struct dt_reference *own)
{
	unsigned int count = 0;

	for (const struct dt_use *other = dt_pin_users(own); other && count <= MAX_SHARERS;
	     other = other->next)
		obstruct(&board->shared_pins,
			 ++count > MAX_SHARERS ? CMO_FAIL : weigh_sharing(board, own, other),
			 AT(own->user, own->property->name),
			 "give each a pin of its own, or disable the node that is not in use",
			 "the %s of %s and the %s of %s are the same pin", own->property->name,
			 DT_PATH(own->user), other->property->name, DT_PATH(other->user));
}

/* The kernel ignores the flags of a regulator's enable pin, so these two can disagree. */
static void examine_polarity(struct board *board, const struct dt_node *regulator)
{
	static const char * const cures[] = {
		"make the flag GPIO_ACTIVE_LOW, which keeps the pin's level; add enable-active-high only if the supply is on when the pin is high",
		"make the flag GPIO_ACTIVE_HIGH, which keeps the pin's level; remove enable-active-high only if the supply is on when the pin is low",
	};
	struct dt_reference pin = dt_first_reference(regulator, enable_pin(regulator));
	u32 flags;

	if (pin.count < 2 || !dt_argument(&pin, pin.count - 1, &flags) ||
	    (flags & 1) != !!dt_get(regulator, "enable-active-high"))
		return;

	obstruct(&board->polarities, CMO_WARN, AT(regulator, pin.property->name),
		 cures[flags & 1],
		 "the flags of the gpio of %s disagree with enable-active-high, which alone counts, so the supply may be on when it should be off",
		 DT_PATH(regulator));
}

void read_wiring(struct board *board)
{
	const struct suppliers *all = &board->suppliers;

	for (unsigned int i = 0; i < all->num_links; i++) {
		const struct dt_reference *pin = &all->links[i];
		enum dt_role role = dt_role(pin->property);

		if ((role != DT_GPIO && role != DT_PWM) || pin->flaw)
			continue;

		board->has_pins = true;
		examine_pin(board, pin);
	}

	for (unsigned int i = 0; i < all->num_parts; i++)
		examine_polarity(board, all->parts[i].node);
}
