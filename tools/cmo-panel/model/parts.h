/* SPDX-License-Identifier: GPL-2.0-only */
/* The steps of read_board(). Each may use what those above it have filled in. */

#ifndef MODEL_PARTS_H
#define MODEL_PARTS_H

#include "model/board.h"

static inline void add_named_mapping(struct lvds_host *host, const struct named_mapping *named)
{
	if (host->num_mappings < MAX_MAPPINGS)
		host->mappings[host->num_mappings++] = *named;
}

/* driver.c */
void examine_driver(struct board *board);

/* host.c */
void read_host(struct board *board);

/* order.c */
void read_order(struct board *board);

/* links.c */
void count_links(struct board *board);
void read_links(struct board *board);
/* Whether the output's node, or its device, names the other's in this property */
bool names_companion(const struct dt_node *output, const char *property,
		     const struct dt_node *other);

/* path.c */
void follow_link(struct board *board);
/* Let an endpoint that leads to no other one lead to the one that names it. */
struct remedy link_back(const struct dt_node *endpoint, const struct dt_node *other);
/* Find what keeps the kernel from making a device of the node. */
void examine_bus(const struct dt_node *device, bool on_i2c, struct obstacles *found);
/* Returns false, with an obstacle, if a driver would follow this output but fw_devlink not. */
bool is_whole_link(const struct dt_node *output, struct obstacles *found);

/* stages.c */
void read_stages(struct board *board);

/* clock.c */
void read_clocking(struct board *board);

/* light.c */
void read_light(struct board *board);

/* names.c */
void read_strays(struct board *board);

/* needs.c */
void read_needs(struct suppliers *all);

/* pads.c */
void read_pads(struct board *board);
/* Find the pads that keep the device from probing. False if they cannot be read. */
bool examine_claims(const struct dt_node *device, struct obstacles *found);

/* card.c */
void read_card(struct board *board);

/* wiring.c */
void read_wiring(struct board *board);

/* intervals.c */
void sum_intervals(struct board *board);

#endif
