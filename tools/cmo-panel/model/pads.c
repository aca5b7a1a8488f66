// SPDX-License-Identifier: GPL-2.0-only
/* Whether each device on the display's path gets its pads, and each of its GPIOs and PWMs one */

#include <linux/kernel.h>

#include "dt/graph.h"
#include "dt/users.h"
#include "model/parts.h"

#define MAX_CLAIMS	8
#define MAX_GROUPS	64
#define PAD_CURE	"mux that pad as a GPIO in its user's default state, and in no other"

struct claimant {
	const struct dt_node *device;
	struct obstacles *found;
};

/* NXP's driver takes all groups to lie as deep as the first one does. */
static bool is_group_found(const struct dt_pad *pad)
{
	bool is_flat = pad->group->parent == pad->controller;
	unsigned int count = 0;

	dt_for_each_child(child, pad->controller) {
		if (dt_get(child, "fsl,pins"))
			return is_flat;
		if (dt_get(dt_next_child(child, NULL), "fsl,pins"))
			return !is_flat;
		if (++count == MAX_GROUPS)
			break;
	}

	return true;
}

static void examine_claim(void *context, const struct dt_pad *pad)
{
	const struct claimant *own = context;
	const struct dt_use *other = dt_pad_users(pad);
	/* A bank of GPIOs probes early, so it is likely the other device that loses. */
	enum cmo_verdict verdict = dt_get(own->device, "gpio-ranges") ? CMO_WARN : CMO_FAIL;
	/* The controller's own state comes first, and so always wins. */
	bool may_lose = own->device != pad->controller;

	if (dt_is_iomuxc(pad->controller) && !is_group_found(pad))
		obstruct(own->found, CMO_FAIL, AT_NODE(pad->group),
			 "move it beside the board's other groups",
			 "the pin controller does not find %s, as the other groups lie at another depth, so %s does not probe",
			 DT_PATH(pad->group), DT_PATH(own->device));

	if (pad->is_absent)
		obstruct(own->found, CMO_FAIL, AT(pad->group, pad->property),
			 "use the macros in this SoC's own pinfunc.h",
			 "the SoC has no pad %s, so %s does not probe", pad->name,
			 DT_PATH(own->device));

	/* The kernel selects no state for a node that is no device. */
	for (int i = 0; may_lose && other && i < MAX_CLAIMS; i++, other = other->next)
		if (other->user != own->device && dt_get(other->user, "compatible"))
			obstruct(own->found, verdict, AT(pad->group, pad->property),
				 "take that pad out of one of the two states",
				 "%s and %s both claim pad %s, so the second of them does not probe",
				 DT_PATH(own->device), DT_PATH(other->user), pad->name);
}

static void note_pad(void *context, const struct dt_pad *pad __always_unused)
{
	*(bool *)context = true;
}

/* The kernel waits for each group's controller, and takes an empty group in silence. */
static void examine_groups(const struct dt_node *device, const struct dt_property *state,
			   struct obstacles *found)
{
	const struct dt_node *group = dt_target(device->tree, state, 0);
	const struct dt_node *controller = group ? dt_device(group->parent) : NULL;
	bool has_pad = false;

	if (group && (dt_get(group, "compatible") || !controller ||
		      (dt_get(group, "fsl,pins") && !dt_is_compatible(controller, "*pin* *mux*"))))
		obstruct(found, CMO_FAIL, AT(device, state->name),
			 "name a group inside the pin controller's node",
			 "the %s of %s names %s, which is no pin controller's group, so it does not probe",
			 state->name, DT_PATH(device), DT_PATH(group));
	else if (dt_is_iomuxc(controller) && dt_visit_pads(device, state, note_pad, &has_pad) &&
		 !has_pad)
		obstruct(found, CMO_WARN, AT_NODE(group), "list its pads in fsl,pins",
			 "%s has no pads, so %s gets none", DT_PATH(group), DT_PATH(device));
}

bool examine_claims(const struct dt_node *device, struct obstacles *found)
{
	const struct dt_property *state = dt_default_state(device);

	examine_groups(device, state, found);

	return dt_visit_pads(device, state, examine_claim, &(struct claimant){ device, found });
}

/* A host's or a controller's driver may select a state by a name of its own. */
static void examine_state(struct board *board, const struct dt_node *device, bool has_own_names)
{
	const struct dt_property *state = dt_default_state(device);

	if (!state && dt_count_cells(dt_get(device, "pinctrl-0")) &&
	    (!dt_get(device, "pinctrl-names") || !has_own_names))
		*obstruct(&board->pads, CMO_WARN, AT(device, "pinctrl-names"),
			  "make \"default\" the first of its pinctrl-names",
			  "%s has no state named default, so the kernel never muxes its pads",
			  DT_PATH(device)) = dt_get(device, "pinctrl-1") ? NO_REMEDY :
			REMEDY(SET_TEXT(device, "pinctrl-names", "default"));
	if (!dt_count_cells(state))
		return;

	board->has_pads = true;
	if (!examine_claims(device, &board->pads) && worst_obstacle(&board->pads) != CMO_FAIL)
		obstruct(&board->pads, CMO_UNKNOWN, AT_NODE(board->panel.node),
			 "look for 'already requested' in the kernel's log; then waive this",
			 "the tool cannot read the pads of %s, as it does not know their controller",
			 DT_PATH(device));
}

/* The pin controller has a state of its own, and without it no other device gets one. */
static void examine_part(struct board *board, const struct part *part,
			 const struct dt_node **examined)
{
	const struct dt_node *group = dt_follow(part->node, "pinctrl-0");
	const struct dt_node *controller = group ? dt_device(group->parent) : NULL;

	examine_state(board, part->node, !part->kind && dt_get(part->node, "reg"));
	if (controller == *examined || !dt_is_iomuxc(controller))
		return;

	*examined = controller;
	examine_state(board, controller, false);
}

static void examine_gpio(struct board *board, const struct dt_reference *gpio)
{
	struct where where = AT(gpio->user, gpio->property->name);
	const struct dt_use *claim;
	struct dt_pad pad;

	if (!dt_pad_of_gpio(gpio, &pad))
		return;

	claim = dt_pad_users(&pad);
	if (claim && claim->pad_use == DT_PAD_OTHER)
		/* Other makers' drivers may take the pad back for the GPIO. */
		obstruct(&board->pads, dt_is_iomuxc(pad.controller) ? CMO_FAIL : CMO_WARN, where,
			 PAD_CURE,
			 "the pad for the %s of %s has another function, from the state of %s",
			 gpio->property->name, DT_PATH(gpio->user), DT_PATH(claim->user));
	else if (!claim && dt_is_iomuxc(pad.controller) && dt_default_state(gpio->user))
		obstruct(&board->pads, CMO_WARN, where, PAD_CURE,
			 "%s muxes some pads, but nothing muxes the one for its %s",
			 DT_PATH(gpio->user), gpio->property->name);
}

static void note_function(void *context, const struct dt_pad *pad)
{
	*(bool *)context |= pad->use != DT_PAD_GPIO;
}

/* The tree does not show which pad is a PWM's, so only the lack of any such pad tells. */
static void examine_pwm(struct board *board, const struct dt_reference *pwm)
{
	bool may_have_pad = dt_get(pwm->target, "pinctrl-0");

	dt_visit_pads(pwm->user, dt_get(pwm->user, "pinctrl-0"), note_function, &may_have_pad);
	if (!may_have_pad && dt_is_compatible(pwm->target, "fsl,imx*-pwm"))
		obstruct(&board->pads, CMO_WARN, AT(pwm->target, "pinctrl-0"),
			 "give it a default state with its pad",
			 "%s has no pin state, so it reaches no pad unless something else muxes one",
			 DT_PATH(pwm->target));
}

void read_pads(struct board *board)
{
	const struct suppliers *all = &board->suppliers;
	const struct dt_node *controller = NULL;

	for (unsigned int i = 0; i < all->num_parts; i++)
		examine_part(board, &all->parts[i], &controller);

	for (const struct dt_reference *link = all->links; link < all->links + all->num_links;
	     link++) {
		if (!link->flaw && dt_role(link->property) == DT_GPIO)
			examine_gpio(board, link);
		if (!link->flaw && dt_role(link->property) == DT_PWM)
			examine_pwm(board, link);
	}
}
