/* SPDX-License-Identifier: GPL-2.0-only */
/* What is known of each LVDS host. The rules and the manual both come from this table. */

#ifndef MODEL_HOSTS_H
#define MODEL_HOSTS_H

#include "model/kernel.h"

struct board;

/* When the signals run, against the panel's prepare() and unprepare() */
enum host_order {
	ORDER_UNKNOWN,
	ORDER_GOOD,
	ORDER_EARLY,	/* from before the one until after the other */
	ORDER_LATE,	/* until after unprepare() */
	ORDER_SLOW,	/* in order, but too long after prepare() for a T2 of 50 ms */
	ORDER_BY_GATE,	/* good with a gate or a switched supply, and early without */
};

/* What several makers' hosts share. What is one maker's own is in its read(). */
enum host_quirk {
	HOST_HAS_INPUT = 1 << 0,	/* a display controller feeds its first ports */
	HOST_IGNORES_INPUT = 1 << 1,	/* its driver never reads those */
	HOST_FROM_DSI = 1 << 2,		/* it looks up a DSI host and data-lanes on its input */
	HOST_DIVIDES_DSI = 1 << 3,	/* its LVDS clock comes from the DSI clock */
	HOST_ON_I2C = 1 << 4,
	HOST_ANY_ENDPOINT = 1 << 5,	/* others look only at endpoint 0 of an output */
	HOST_LINK_PER_PORT = 1 << 6,	/* each output that leads somewhere is a link */
	HOST_IGNORES_SECOND = 1 << 7,	/* the node of its second channel, on two links */
	HOST_ONE_PORT = 1 << 8,		/* the panel needs no port for its second link */
	HOST_ODD_FIRST = 1 << 9,	/* it cannot swap its two links */
	HOST_PADS_LINES = 1 << 10,	/* to a multiple of 8 pixels */
	HOST_ONLY_VESA = 1 << 11,
	HOST_ONLY_JEIDA = 1 << 12,
	HOST_ONLY_8_BITS = 1 << 13,
	HOST_SENDS_RGB = 1 << 14,	/* to a transmitter that the tree does not show */
	HOST_FIXED_MAPPING = 1 << 15,	/* which the tree does not show */
	HOST_WANTS_PANEL_LVDS = 1 << 16,	/* or else it sends parallel RGB */
	HOST_HALVES_PORCHES = 1 << 17,	/* the horizontal ones, on two links */
	HOST_READS_ENDPOINT_STATUS = 1 << 18,
	HOST_TAKES_TIMING = 1 << 19,	/* from its own node, if it has no panel */
	HOST_VENDOR_TIMING = 1 << 20,	/* the same, by a driver that mainline does not have */
	HOST_IGNORES_MARKS = 1 << 21,	/* those for the odd and the even pixels */
	HOST_NEEDS_SYNCS = 1 << 22,	/* it refuses one of length 0 */
	HOST_MIRRORS = 1 << 23,		/* it acts on the panel's data-mirror */
	HOST_RGB_ELSEWHERE = 1 << 24,	/* its other ports are parallel outputs */
	HOST_LOGS_PLL = 1 << 25,	/* its driver complains if that does not lock */
	HOST_LANES_AT_DSI = 1 << 26,	/* data-lanes may be at the DSI host's end instead */
};

/* The panel's node need not have a port for each link. */
#define HOST_TAKES_ONE_PORT (HOST_ONE_PORT | HOST_SENDS_RGB | HOST_FIXED_MAPPING)

/* What a host does with a mode whose clock is outside its range */
enum host_clock {
	CLOCK_REFUSED,
	CLOCK_CLAMPED,
	CLOCK_OVERRUN,		/* it tries anyway */
	CLOCK_REWRITTEN,	/* every mode gets one of the range's ends */
};

#define SUNXI_LCD	"allwinner,sunxi-lcd[01]"
#define PORT(id)	(1U << (id))

struct host {
	const char *name;
	/* How it is recognised */
	const char *compatible;		/* shell patterns; NULL for the core's transmitters */
	const char *channel;		/* the child that has the port, or NULL for any */
	const char *container;		/* the node above that child, or NULL for any */
	const char *unless;		/* a node that only another driver's trees have */
	u32 since, before;		/* kernel versions, or 0 */
	/* Mainline's driver: a file below drivers/gpu/drm, and its first version if after 5.10 */
	const char *driver;
	u32 driver_since;

	enum host_order order;		/* unless the core lists it as early or late */
	u32 t2_ms;			/* how much of T2 it uses itself */
	u32 t2_least_ms;		/* how much of that it spends asleep, on any board */
	u32 ports;			/* where it looks for the panel, or 0 if not known */
	u32 links;			/* the most that it has */
	const char *two_links;		/* a property that selects two, or NULL if ports do */
	const char *two_links_6_1;	/* another that does, from Linux 6.1 */
	const char *companion;		/* a property that must name the second link's node */
	enum host_clock clock;
	u32 min_khz, max_khz;		/* of the pixel clock, whatever the links; or 0 */
	u32 max_link_khz;		/* or 0 */
	u32 max_porch;			/* the horizontal back one, or 0 */
	u32 i2c_address;		/* it answers only there and at the next one; or 0 */
	unsigned int quirks;
	bool only_with_timing;		/* the row is for a node that holds the panel's timing */
	bool ran;			/* its own driver runs in the lab; else it was only read */
	void (*read)(struct board *board);	/* after all that every host has; or NULL */
	const char *properties;		/* more that its driver reads, parted by spaces */
	const char *caveat;		/* for the report on each of its boards */
	const char *remark;		/* only for the list of hosts */
};

static inline bool has_output(const struct host *host, u32 port)
{
	return port < 32 && host->ports & PORT(port);
}

/* U32_MAX if its outputs are not known */
static inline u32 first_output(const struct host *host)
{
	return host->ports ? (u32)__builtin_ctz(host->ports) : U32_MAX;
}

/* NULL past the last one */
const struct host *host_at(unsigned int index);
/*
 * The row for the node that has the port, or NULL. Without a kernel version it is
 * the row for the older kernels, which most boards run.
 */
const struct host *find_host(const struct dt_node *port_owner, u32 kernel);
/* The same among the controllers that send parallel RGB, which are hosts only next to a panel */
const struct host *find_rgb_host(const struct dt_node *port_owner, u32 kernel);
/* Whether the host has no panel on this node's outputs, and takes a timing from the node */
bool holds_timing(const struct host *host, const struct dt_node *port_owner);
/* The other channel of an LDB, if its driver uses that too; or NULL */
const struct dt_node *other_channel(const struct host *host, const struct dt_node *channel);
/* The core's bits of enum cmo_habit, for a device in a tree or for a row */
unsigned int device_habits(const struct dt_node *device, u32 kernel);
unsigned int row_habits(const struct host *host);
enum host_order host_order(const struct host *host, unsigned int habits);
bool is_display_controller(const struct dt_node *device);
bool is_dsi_host(const struct dt_node *device);
/* The node that the device's driver needs too, if the tree has it only disabled; or NULL */
const struct dt_node *disabled_companion(const struct dt_node *device);

#endif
