/* SPDX-License-Identifier: GPL-2.0-only */
/* The pads that a device's pin state claims, in each maker's way of listing them */

#ifndef DT_PADS_H
#define DT_PADS_H

#include "dt/references.h"

#define DT_PAD_SIZE 48

enum dt_pad_use { DT_PAD_UNKNOWN, DT_PAD_GPIO, DT_PAD_OTHER };

struct dt_pad {
	const struct dt_node *controller;
	const struct dt_node *group;	/* the node that lists it, and the property */
	const char *property;
	char name[DT_PAD_SIZE];		/* one for each pad of its controller */
	enum dt_pad_use use;
	bool is_absent;			/* the SoC is known to have no such pad */
};

/* The pinctrl-N that the kernel selects for a device as it probes, or NULL */
const struct dt_property *dt_default_state(const struct dt_node *device);
/* Call back for each pad of a state. False if its maker is not known, or it has too many. */
bool dt_visit_pads(const struct dt_node *device, const struct dt_property *state,
		   void (*visit)(void *context, const struct dt_pad *pad), void *context);
/* Fill in the controller and the name of a GPIO's pad. False if the tree does not tie them. */
bool dt_pad_of_gpio(const struct dt_reference *gpio, struct dt_pad *pad);
/* Whether it is one of NXP's, on which asking for a GPIO does not give it the pad */
bool dt_is_iomuxc(const struct dt_node *controller);

#endif
