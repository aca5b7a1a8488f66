/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef RULES_POWER_H
#define RULES_POWER_H

#include "kms/driver.h"
#include "rules/survey.h"

/* Judge what the driver saw of a power cycle. Without a node, the board shows none of it. */
void judge_power(struct result *result, const struct board *board,
		 const struct power_record *power);

#endif
