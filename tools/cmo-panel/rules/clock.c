// SPDX-License-Identifier: GPL-2.0-only
/* The rule for the clock on the wire, which need not be the one that a mode asks for */

#include "base/text.h"
#include "dt/graph.h"
#include "model/path.h"
#include "rules/host-mode.h"
#include "rules/ldb-clock.h"
#include "rules/rules.h"

#define DSI_PIXEL_BITS		24
#define STM32_MAX_LANE_KBPS	1000000
#define IMX8MP_VIDEO_PLL1	20
#define IMX8MP_VIDEO_PLL1_OUT	40

/* A clock may be off by this many thousandths where no window is known. */
#define CLOCK_TOLERANCE		5

/* What the host and the tree do to a mode's clock. Any member may be 0. */
struct clocking {
	u32 min_khz, max_khz;
	const struct dt_node *dsi;	/* the DSI host whose clock the bridge divides */
	u32 lanes;
	u32 burst_hz;			/* its fixed rate on each lane */
	bool adds_fifth;
	u32 pll_hz;			/* what the video PLL starts at */
	const struct dt_node *unknown;	/* a node whose part is not known */
};

/* The rate that a node assigns to the i.MX8MP's video PLL. False if macros hide it. */
static bool read_pll(const struct dt_node *node, u32 *hz)
{
	const struct dt_property *clocks = dt_get(node, "assigned-clocks");
	const struct dt_property *rates = dt_get(node, "assigned-clock-rates");

	for (size_t cell = 0, i = 0; cell < dt_count_cells(clocks) && i < dt_count_cells(rates);
	     i++) {
		const struct dt_node *provider = dt_target(node->tree, clocks, cell);
		u32 cells = 0, id = 0, rate = 0;

		/* A phandle of 0 keeps a place. */
		if (provider ? !dt_u32(provider, "#clock-cells", &cells) :
			       !dt_cell(clocks, cell, &id) || id)
			return false;
		if (dt_is_compatible(provider, "fsl,imx8mp-ccm") &&
		    (!dt_cell(clocks, cell + 1, &id) || !dt_cell(rates, i, &rate)))
			return false;
		if (rate && (id == IMX8MP_VIDEO_PLL1 || id == IMX8MP_VIDEO_PLL1_OUT))
			*hz = rate;
		cell += 1 + (cells < dt_count_cells(clocks) ? cells : dt_count_cells(clocks));
	}

	return !rates || (!rates->unknown && !(clocks && clocks->unknown));
}

static void read_dsi(struct clocking *clocking, const struct dt_node *input)
{
	const struct dt_node *dsi = dt_device(dt_remote(input));
	const struct dt_property *burst = dt_get(dsi, "samsung,burst-clock-frequency");
	size_t lanes = dt_count_cells(dt_get(input, "data-lanes"));

	/* The rule for the controller has said what is missing. */
	if (!is_dsi_host(dsi) || !lanes || lanes > 4)
		return;

	clocking->dsi = dsi;
	clocking->lanes = (u32)lanes;
	if (dt_is_compatible(dsi, "st,stm32-dsi"))
		clocking->adds_fifth = true;
	else if (!dt_is_compatible(dsi, "*-mipi-dsim samsung,*-mipi-dsi lab,dsi") ||
		 (burst && !dt_cell(burst, 0, &clocking->burst_hz)))
		clocking->unknown = dsi;
}

static struct clocking read_clocking(const struct board *board)
{
	const struct host *host = board->host;
	const struct dt_node *input = find_input(board, board->remote);
	struct clocking clocking = { host->min_khz, host->max_link_khz * board_links(board) };
	/* Each assigns its rates as it probes, and the last to do so wins. */
	const struct dt_node *assigners[] = {
		dt_follow(board->device, "clocks"), board->device->parent,
		dt_device(dt_remote(input)), board->device,
	};

	if (host->max_khz && (!clocking.max_khz || host->max_khz < clocking.max_khz))
		clocking.max_khz = host->max_khz;
	if (host->quirks & HOST_DIVIDES_DSI)
		read_dsi(&clocking, input);
	for (size_t i = 0; host->quirks & HOST_VIDEO_PLL && i < ARRAY_SIZE(assigners); i++)
		if (!read_pll(assigners[i], &clocking.pll_hz))
			clocking.unknown = assigners[i];

	return clocking;
}

/* The mode as the panel gets it. False if the host refuses it. */
static bool send_mode(const struct host *host, const struct clocking *clocking,
		      struct cmo_mode *mode)
{
	u32 asked_khz = mode->clock_khz;
	bool fast = clocking->max_khz && asked_khz > clocking->max_khz;
	bool slow = asked_khz < clocking->min_khz;
	u64 lane_kbps = clocking->burst_hz / 1000;

	if (host->clock == CLOCK_REFUSED && (fast || slow))
		return false;
	if (host->clock == CLOCK_CLAMPED && (fast || slow))
		mode->clock_khz = fast ? clocking->max_khz : clocking->min_khz;
	if (host->clock == CLOCK_REWRITTEN)
		mode->clock_khz = asked_khz > 100000 ? clocking->max_khz : clocking->min_khz;

	if (clocking->adds_fifth) {
		lane_kbps = (u64)asked_khz * DSI_PIXEL_BITS / clocking->lanes * 6 / 5;
		lane_kbps = lane_kbps < STM32_MAX_LANE_KBPS ? lane_kbps : STM32_MAX_LANE_KBPS;
	}
	/* The controller still times each line, so the link fits more or fewer clocks into it. */
	if (lane_kbps >= DSI_PIXEL_BITS) {
		mode->clock_khz = (u32)(lane_kbps * clocking->lanes / DSI_PIXEL_BITS);
		mode->htotal = (u32)div_nearest((u64)mode->htotal * mode->clock_khz, asked_khz);
		mode->hsync_start = 0;
		mode->hsync_end = 0;
	}

	return true;
}

/* A limit that the mode breaks only as it is sent, the worst of them; or NULL */
static const struct cmo_finding *broken_limit(const struct cmo_spec *spec,
					      const struct cmo_mode *asked,
					      const struct cmo_mode *sent,
					      struct cmo_finding findings[CMO_NUM_LIMITS])
{
	const struct cmo_finding *worst = NULL;
	struct cmo_finding before[CMO_NUM_LIMITS];

	cmo_check_mode(spec, asked, before);
	cmo_check_mode(spec, sent, findings);
	for (int i = 0; i < CMO_NUM_LIMITS; i++)
		if (findings[i].verdict > before[i].verdict &&
		    findings[i].verdict != CMO_UNKNOWN &&
		    (!worst || findings[i].verdict > worst->verdict))
			worst = &findings[i];

	return worst;
}

static const char *clocks_cure(const struct board *board)
{
	static const char * const cures[] = {
		"list the clocks that it makes in cmo,pixel-clocks-khz, or use a panel-timing from 'cmo-panel fit --clock'",
		"use a panel-timing with a clock that it makes",
	};

	return cures[board->is_other];
}

static void cure_clock(const struct board *board, struct check *check,
		       const struct clocking *clocking)
{
	if (clocking->burst_hz)
		check_cure(check,
			   "remove samsung,burst-clock-frequency from %s, or set it to %u times the mode's clock",
			   DT_PATH(clocking->dsi), DSI_PIXEL_BITS / clocking->lanes);
	else if (clocking->adds_fifth)
		check_cure(check,
			   "use a panel-timing whose clock and line are still within the limits when a fifth is added");
	else
		check_cure(check, "%s", clocks_cure(board));
}

/* With no datasheet, the row or the node may have a window. Returns whether it added a check. */
static bool judge_window_of_other(const struct board *board, struct result *result,
				  const struct clocking *clocking, u32 asked_khz, u32 sent_khz)
{
	const struct cmo_range *hz = &board->other.row.facts.timing.numbers[DT_CLOCK_HZ];
	struct check *check;
	bool has_window;

	if (hz->min >= hz->max)
		hz = &board->other.facts.timing.numbers[DT_CLOCK_HZ];
	has_window = hz->min < hz->max;
	if (sent_khz == asked_khz ||
	    (has_window ? sent_khz >= hz->min / 1000 && sent_khz <= hz->max / 1000 :
			  distance(sent_khz, asked_khz) * 1000 <= (u64)asked_khz * CLOCK_TOLERANCE))
		return false;

	check = result_add_finding(result, CHECK_HOST_CLOCK, has_window ? CMO_FAIL : CMO_WARN,
				   "%s runs the %s MHz mode at %s MHz, ", DT_PATH(board->device),
				   FIXED(asked_khz, 3), FIXED(sent_khz, 3));
	if (has_window)
		append(check->note, NOTE_SIZE, "and the panel takes %s to %s",
		       FIXED(hz->min / 1000, 3), FIXED(hz->max / 1000, 3));
	else
		append(check->note, NOTE_SIZE, "which the panel is not known to take");
	cure_clock(board, check, clocking);

	return true;
}

/* Returns whether it added a check. Only the first mode is sure to be set. */
static bool judge_sent(const struct board *board, struct result *result,
		       const struct clocking *clocking, const struct cmo_mode *asked,
		       const struct cmo_mode *sent, bool first)
{
	struct cmo_finding findings[CMO_NUM_LIMITS];
	const struct cmo_finding *broken = NULL;
	u64 serial_hz = asked->clock_khz * 7000ULL / board_links(board);
	u64 divisor = div_nearest(clocking->pll_hz, serial_hz);

	if (board->spec)
		broken = broken_limit(board->spec, asked, sent, findings);
	else if (judge_window_of_other(board, result, clocking, asked->clock_khz, sent->clock_khz))
		return true;

	if (broken)
		cure_clock(board,
			   result_add_finding(result, CHECK_HOST_CLOCK,
					      first && broken->verdict == CMO_FAIL ? CMO_FAIL :
										     CMO_WARN,
					      "%s runs the %s MHz mode at %s MHz and %s Hz, which breaks the panel's %s",
					      DT_PATH(board->device), FIXED(asked->clock_khz, 3),
					      FIXED(sent->clock_khz, 3),
					      FIXED(findings[CMO_FRAME_RATE].value, 3),
					      broken->name), clocking);
	else if (board->host->clock == CLOCK_OVERRUN && asked->clock_khz > clocking->max_khz)
		check_cure(result_add_finding(result, CHECK_HOST_CLOCK, CMO_WARN,
					      "%s is made for at most %s MHz, but does not refuse the %s MHz mode",
					      DT_PATH(board->device), FIXED(clocking->max_khz, 3),
					      FIXED(asked->clock_khz, 3)),
			   "%s", clocks_cure(board));
	else if (clocking->pll_hz &&
		 ldb_clock_is_off(clocking->pll_hz / (divisor ? divisor : 1), serial_hz))
		check_cure(result_add_finding(result, CHECK_HOST_CLOCK, CMO_WARN,
					      "the video PLL starts at %s MHz, which is no multiple of the %s MHz that the %s MHz mode needs",
					      FIXED(clocking->pll_hz / 1000, 3),
					      FIXED(serial_hz / 1000, 3),
					      FIXED(asked->clock_khz, 3)), LDB_CLOCK_CURE);
	else
		return false;

	return true;
}

void rule_host_modes(const struct board *board, struct result *result)
{
	struct clocking clocking = read_clocking(board);
	unsigned int count, made = 0;
	struct cmo_mode asked;
	bool found = false;

	for (count = 0; board_offers_mode(board, count, &asked); count++) {
		struct cmo_mode sent = asked;

		/* The rule for panel-timing has said why. */
		if (!asked.clock_khz)
			return;
		if (!send_mode(board->host, &clocking, &sent))
			continue;

		judge_host_mode(result, board, &asked);
		found = found || judge_sent(board, result, &clocking, &asked, &sent, !made);
		made++;
	}

	/* A node that gives no mode has failed already, and the host is not to blame. */
	if (found || !count || !clocking.max_khz)
		return;

	if (!made && clocking.min_khz)
		check_cure(result_add_finding(result, CHECK_HOST_CLOCK, CMO_FAIL,
					      "%s makes from %s to %s MHz, and so no clock-frequency that the panel offers",
					      DT_PATH(board->device), FIXED(clocking.min_khz, 3),
					      FIXED(clocking.max_khz, 3)),
			   "%s", clocks_cure(board));
	else if (!made)
		check_cure(result_add_finding(result, CHECK_HOST_CLOCK, CMO_FAIL,
					      "%s makes at most %s MHz, and so no clock-frequency that the panel offers",
					      DT_PATH(board->device), FIXED(clocking.max_khz, 3)),
			   "%s", clocks_cure(board));
	else if (clocking.unknown)
		check_cure(result_add_finding(result, CHECK_HOST_CLOCK, CMO_UNKNOWN,
					      "the LVDS clock depends on a rate that %s sets, which is not known",
					      DT_PATH(clocking.unknown)),
			   "check the compiled tree; or probe the LVDS clock, and then waive this");
	else if (board->is_other)
		result_add_finding(result, CHECK_HOST_CLOCK, CMO_PASS,
				   "the host can send the panel's mode");
	else
		result_add_finding(result, CHECK_HOST_CLOCK, CMO_PASS,
				   "the host sends %u of the driver's %u modes, each at a clock that the panel takes",
				   made, count);
}
