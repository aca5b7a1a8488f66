// SPDX-License-Identifier: GPL-2.0-only
/* What the host, and a DSI host before it, do to a mode's clock */

#include "dt/graph.h"
#include "model/clock.h"
#include "model/parts.h"

#define STM32_MAX_LANE_KBPS	1000000
#define REWRITE_STEP_KHZ	100000

static void read_dsi(struct clocking *clocking, const struct stage *stages)
{
	u32 lanes = dt_dsi_lanes(stages[0].input);
	const struct dt_node *dsi = stages[1].node;
	const struct dt_property *burst = dt_get(dsi, "samsung,burst-clock-frequency");

	/* What is missing is an obstacle to the host's feed. */
	if (!is_dsi_host(dsi) || !lanes)
		return;

	clocking->dsi = dsi;
	clocking->lanes = lanes;
	if (burst)
		clocking->remedy = CHOICE(REMOVE(dsi, "samsung,burst-clock-frequency"));
	if (dt_is_compatible(dsi, "st,stm32-dsi"))
		clocking->adds_fifth = true;
	else if (!dt_is_compatible(dsi, "*-mipi-dsim samsung,*-mipi-dsi") ||
		 (burst && !dt_cell(burst, 0, &clocking->burst_hz)))
		clocking->unknown = dsi;
}

void read_clocking(struct board *board)
{
	struct clocking *clocking = &board->host.clocking;
	const struct host *row = board->host.row;

	if (!row)
		return;

	clocking->min_khz = row->min_khz;
	clocking->max_khz = row->max_link_khz * board->host.links.count;
	if (row->max_khz && (!clocking->max_khz || row->max_khz < clocking->max_khz))
		clocking->max_khz = row->max_khz;
	if (row->quirks & HOST_DIVIDES_DSI)
		read_dsi(clocking, board->stages);
}

u64 divide_pll(const struct clocking *clocking, u64 serial_hz)
{
	return clocking->pll_hz / max_t(u64, div_nearest(clocking->pll_hz, serial_hz), 1);
}

bool send_mode(const struct lvds_host *host, struct cmo_mode *mode)
{
	const struct clocking *clocking = &host->clocking;
	u32 asked_khz = mode->clock_khz;
	bool fast = clocking->max_khz && asked_khz > clocking->max_khz;
	bool slow = asked_khz < clocking->min_khz;
	u64 lane_kbps = clocking->burst_hz / 1000;

	if (host->row->clock == CLOCK_REFUSED && (fast || slow))
		return false;
	if (host->row->clock == CLOCK_CLAMPED && (fast || slow))
		mode->clock_khz = fast ? clocking->max_khz : clocking->min_khz;
	if (host->row->clock == CLOCK_REWRITTEN)
		mode->clock_khz = asked_khz > REWRITE_STEP_KHZ ? clocking->max_khz :
								 clocking->min_khz;

	if (clocking->made_khz)
		mode->clock_khz = clocking->made_khz(asked_khz, host->links.count);
	if (clocking->pll_is_fixed)
		mode->clock_khz = (u32)(divide_pll(clocking, asked_khz * 7000ULL) / 7000);

	if (clocking->adds_fifth)
		lane_kbps = min_t(u64, (u64)asked_khz * DSI_PIXEL_BITS / clocking->lanes * 6 / 5,
				  STM32_MAX_LANE_KBPS);
	/* The controller still times each line, so the link fits more or fewer clocks into it. */
	if (lane_kbps >= DSI_PIXEL_BITS) {
		mode->clock_khz = (u32)(lane_kbps * clocking->lanes / DSI_PIXEL_BITS);
		mode->htotal = (u32)div_nearest((u64)mode->htotal * mode->clock_khz, asked_khz);
		mode->hsync_start = 0;
		mode->hsync_end = 0;
	}

	return true;
}
