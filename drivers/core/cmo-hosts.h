/* SPDX-License-Identifier: GPL-2.0-only */
/* The hosts that the driver treats specially. The tool judges boards by the same list. */

#ifndef __CMO_HOSTS_H__
#define __CMO_HOSTS_H__

#include <linux/types.h>

#define CMO_LINUX(major, minor)	((major) * 1000U + (minor))

enum cmo_habit {
	/* Its signals run from before prepare() until after unprepare(). */
	CMO_STARTS_EARLY = 1 << 0,
	/* They start in order, but run until after unprepare(). */
	CMO_STOPS_LATE = 1 << 1,
	/* It works with a bridge in the panel's place. */
	CMO_TAKES_BRIDGE = 1 << 2,
	/* Once it has bound, the bootloader's signals have certainly stopped. */
	CMO_RESETS_AT_PROBE = 1 << 3,
	/* It sends its signals, and never calls the panel or a bridge. */
	CMO_LOSES_PANEL = 1 << 4,
	/* Its parallel output is in order, so a transmitter behind it needs no gate. */
	CMO_GATES_RGB = 1 << 5,
};

/**
 * struct cmo_host_kind - what one host's driver does
 * @compatibles: those of its device, ended by NULL
 * @habits: the bits of enum cmo_habit
 * @since: the first kernel that does so, or 0
 * @before: the first kernel that no longer does, or 0
 * @child: a node that the device must have, or NULL
 * @unless: the path of a node that only another driver's trees have, or NULL
 * @card: the compatible of the device whose card must exist for the reset to have come, or NULL
 */
struct cmo_host_kind {
	const char * const *compatibles;
	unsigned int habits;
	u32 since, before;
	const char *child, *unless, *card;
};

static inline bool cmo_kind_has_kernel(const struct cmo_host_kind *kind, u32 kernel)
{
	return kernel >= kind->since && (!kind->before || kernel < kind->before);
}

/* The first row that matches counts. The last has no compatibles and no habits. */
extern const struct cmo_host_kind cmo_host_kinds[];
/* The parallel-to-LVDS transmitters that the kernel has a driver for, ended by NULL */
extern const char * const cmo_transmitters[];

#endif /* __CMO_HOSTS_H__ */
