/* SPDX-License-Identifier: GPL-2.0-only */
/* The rules in board.c's table. Each adds no check, or a few. */

#ifndef RULES_RULES_H
#define RULES_RULES_H

#include "model/board.h"

/* probe.c */
void rule_probe(const struct board *board, struct result *result);

/* other.c */
void rule_other_mapping(const struct board *board, struct result *result);
void rule_other_timing(const struct board *board, struct result *result);
void rule_other_reset(const struct board *board, struct result *result);

/* other-sequence.c */
void rule_other_sequence(const struct board *board, struct result *result);

/* node.c */
void rule_status(const struct board *board, struct result *result);
void rule_datasheet(const struct board *board, struct result *result);
void rule_two_drivers(const struct board *board, struct result *result);

/* spelling.c */
void rule_spelling(const struct board *board, struct result *result);

/* backlight.c */
void rule_backlight(const struct board *board, struct result *result);
void rule_dimming_straps(const struct board *board, struct result *result);

/* supply.c */
void rule_vcc_switch(const struct board *board, struct result *result);
void rule_vbl_switch(const struct board *board, struct result *result);
void rule_supplies_at_boot(const struct board *board, struct result *result);
void rule_supplies_shared(const struct board *board, struct result *result);

/* delays.c */
void rule_startup_delay(const struct board *board, struct result *result);
void rule_vbl_delay(const struct board *board, struct result *result);

/* splash.c */
void rule_splash_supplies(const struct board *board, struct result *result);
void rule_splash_clocks(const struct board *board, struct result *result);
void rule_splash_host(const struct board *board, struct result *result);
void rule_first_light(const struct board *board, struct result *result);

/* suppliers.c */
void rule_suppliers(const struct board *board, struct result *result);

/* wiring.c */
void rule_pins_used_once(const struct board *board, struct result *result);
void rule_switch_polarity(const struct board *board, struct result *result);

/* path.c */
void rule_port(const struct board *board, struct result *result);
void rule_controller(const struct board *board, struct result *result);

/* host.c */
void rule_host(const struct board *board, struct result *result);
void rule_host_order(const struct board *board, struct result *result);
void rule_boot_logo(const struct board *board, struct result *result);

/* mapping.c */
void rule_mapping(const struct board *board, struct result *result);

/* links.c */
void rule_host_links(const struct board *board, struct result *result);

/* clock.c */
void rule_host_modes(const struct board *board, struct result *result);

#endif
