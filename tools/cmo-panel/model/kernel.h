/* SPDX-License-Identifier: GPL-2.0-only */
/* The kernel that a board is judged for */

#ifndef MODEL_KERNEL_H
#define MODEL_KERNEL_H

#include "core/cmo-hosts.h"
#include "panel/simple.h"

#define LINUX			CMO_LINUX
#define LINUX_MAJOR(version)	((version) / 1000U)
#define LINUX_MINOR(version)	((version) % 1000U)

struct kernel {
	u32 version;			/* or 0 if it is not known */
	const struct simple_table *simple;	/* from its source, or NULL */
	bool is_running;
};

/* "6.12", or a release such as "6.12.3-arm64"; 0 if it is neither */
u32 parse_kernel(const char *release);
/* Without a version, it has that of the source. */
struct kernel make_kernel(u32 version, const struct simple_table *simple);

#endif
