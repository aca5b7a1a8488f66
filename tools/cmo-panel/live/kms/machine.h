/* SPDX-License-Identifier: GPL-2.0-only */
/* The machine that the tool runs on: its device tree, its identity and its kernel's log */

#ifndef LIVE_KMS_MACHINE_H
#define LIVE_KMS_MACHINE_H

#include "dt/tree.h"
#include "report/report.h"

/* It is empty on a machine that has none. Its nodes last as long as the program. */
const struct dt_tree *running_tree(void);
/* The node that a device's of_node link leads to, or NULL */
const struct dt_node *linked_node(int dir, const char *link);

/* The host's driver is left empty until a card is known. */
struct system *running_system(void);
/* Name the driver of the card with the connector that is open in this directory. */
void note_host_driver(int connector);

enum log_search { LOG_UNREADABLE, LOG_LACKS_IT, LOG_HAS_IT };

/* Copy the last message in the kernel's log that holds this text, and not that one if any. */
enum log_search search_kernel_log(const char *wanted, const char *unwanted,
				  char message[MESSAGE_SIZE]);

#endif
