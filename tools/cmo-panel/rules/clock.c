// SPDX-License-Identifier: GPL-2.0-only
/* The rule for the clock on the wire, which need not be the one that a mode asks for */

#include "base/text.h"
#include "mode/rules.h"
#include "model/clock.h"
#include "rules/host-mode.h"
#include "rules/logged.h"
#include "rules/rules.h"

/* The SN65DSI8x and the TC358775 both take a DSI clock of up to 500 MHz. */
#define MAX_LANE_KBPS 1000000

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

enum { CURE_LIST, CURE_REPLACE, CURE_MOVE, CURE_ADD, CURE_CHANGE };

static const char * const modes_cures[] = {
	[CURE_LIST] = "list the clocks that the host makes in the panel's cmo,pixel-clocks-khz",
	[CURE_REPLACE] =
		"replace panel-timing with cmo,pixel-clocks-khz, and list the clocks that the host makes",
	[CURE_MOVE] =
		"panel-simple has one mode for this panel, so move it with 'cmo-panel describe', and choose another clock there",
	[CURE_ADD] =
		"add a panel-timing inside the windows of its entry in panel-simple.c, with a clock that the host makes",
	[CURE_CHANGE] = "give the timing a clock-frequency that the host makes",
};

/* How to give the panel another clock, which depends on where its driver takes the timing from */
static const char *modes_cure(const struct board *board)
{
	const struct panel *panel = &board->panel;

	if (is_own(panel))
		return modes_cures[panel->timing_node ? CURE_REPLACE : CURE_LIST];
	if (panel->driver == &simple_driver && panel->row.fixed_mode)
		return modes_cures[CURE_MOVE];

	return modes_cures[panel->timing_node ? CURE_CHANGE : CURE_ADD];
}

/* The place that decides the clock on the wire */
static struct where place_of_clock(const struct board *board)
{
	const struct clocking *clocking = &board->host.clocking;

	if (clocking->burst_hz)
		return AT(clocking->dsi, "samsung,burst-clock-frequency");
	if (clocking->made_khz || clocking->pll_is_fixed)
		return clocking->source;
	if (board->panel.timing_node)
		return AT(board->panel.timing_node, "clock-frequency");

	return AT_PANEL(board, NULL);
}

static void cure_clock(const struct board *board, struct check *check)
{
	const struct clocking *clocking = &board->host.clocking;

	if (clocking->burst_hz && clocking->lanes)
		cure(check,
		     "remove samsung,burst-clock-frequency from %s, or set it to %u times the mode's clock",
		     DT_PATH(clocking->dsi), DSI_PIXEL_BITS / clocking->lanes);
	else if (clocking->adds_fifth)
		cure(check, "%s; the panel must take that clock and line with a fifth added",
		     modes_cure(board));
	else if (clocking->made_khz || clocking->pll_is_fixed)
		cure(check, "%s", clocking->cure);
	else
		cure(check, "%s", modes_cure(board));
}

/* Each of these three returns the finding that it has added, or NULL. */
static struct check *check_by_datasheet(struct rule_run *run, const struct cmo_mode *asked,
					const struct cmo_mode *sent, bool is_first)
{
	const struct board *board = run->board;
	struct cmo_finding findings[CMO_NUM_LIMITS];
	const struct cmo_finding *broken = broken_limit(board->panel.spec, asked, sent, findings);

	if (!broken)
		return NULL;

	/* Only the first mode is sure to be set. */
	return add_finding(run, is_first && broken->verdict == CMO_FAIL ? CMO_FAIL : CMO_WARN,
			   place_of_clock(board),
			   "%s runs the %s MHz mode at %s MHz and %s Hz, which breaks the panel's %s",
			   DT_PATH(board->host.node), FIXED(asked->clock_khz, 3),
			   FIXED(sent->clock_khz, 3), FIXED(findings[CMO_FRAME_RATE].value, 3),
			   broken->name);
}

/* With no datasheet, the row or the node may have a window. */
static struct check *check_by_driver(struct rule_run *run, u32 asked_khz, u32 sent_khz)
{
	const struct board *board = run->board;
	const struct cmo_range *hz = &board->panel.row.facts.timing.numbers[DT_CLOCK_HZ];
	const char *path = DT_PATH(board->host.node);

	if (hz->min >= hz->max)
		hz = &board->panel.facts.timing.numbers[DT_CLOCK_HZ];

	if (hz->min >= hz->max && clock_is_off(sent_khz, asked_khz))
		return warn(run, place_of_clock(board),
			    "%s runs the %s MHz mode at %s MHz, which the panel is not known to take",
			    path, FIXED(asked_khz, 3), FIXED(sent_khz, 3));
	if (hz->min < hz->max && sent_khz != asked_khz &&
	    (sent_khz < hz->min / 1000 || sent_khz > hz->max / 1000))
		return fail(run, place_of_clock(board),
			    "%s runs the %s MHz mode at %s MHz, and the panel takes %s to %s", path,
			    FIXED(asked_khz, 3), FIXED(sent_khz, 3), FIXED(hz->min / 1000, 3),
			    FIXED(hz->max / 1000, 3));

	return NULL;
}

static struct check *check_mode(struct rule_run *run, const struct cmo_mode *asked,
				const struct cmo_mode *sent, bool is_first)
{
	const struct board *board = run->board;
	const struct clocking *clocking = &board->host.clocking;
	u64 serial_hz = asked->clock_khz * 7000ULL / board->host.links.count;
	u64 lane_kbps = (u64)asked->clock_khz * DSI_PIXEL_BITS / max_t(u32, clocking->lanes, 1);
	struct check *check;

	if (clocking->lanes && lane_kbps > MAX_LANE_KBPS) {
		check = add_finding(run, is_first ? CMO_FAIL : CMO_WARN,
				    AT(board->stages[0].input, "data-lanes"),
				    "the %s MHz mode needs %s Mbit/s on each of its %u DSI lanes, and %s takes %d",
				    FIXED(asked->clock_khz, 3), FIXED(lane_kbps, 3),
				    clocking->lanes, DT_PATH(board->host.node),
				    MAX_LANE_KBPS / 1000);
		cure(check, "list each lane that is wired, as in <1 2 3 4>; <4> is one lane");
		return check;
	}

	if (board->panel.has_datasheet)
		check = check_by_datasheet(run, asked, sent, is_first);
	else
		check = check_by_driver(run, asked->clock_khz, sent->clock_khz);

	if (check) {
		cure_clock(board, check);
		if (check->verdict == CMO_FAIL && !clocking->remedy.is_choice)
			mend(run, clocking->remedy);
	} else if (board->host.row->clock == CLOCK_OVERRUN &&
		   asked->clock_khz > clocking->max_khz) {
		check = warn(run, place_of_clock(board),
			     "%s is made for at most %s MHz, but does not refuse the %s MHz mode",
			     DT_PATH(board->host.node), FIXED(clocking->max_khz, 3),
			     FIXED(asked->clock_khz, 3));
		cure(check, "%s", modes_cure(board));
	} else if (clocking->pll_hz && !clocking->pll_is_fixed &&
		   clock_is_off(divide_pll(clocking, serial_hz), serial_hz)) {
		check = warn(run, clocking->source,
			     "the video PLL starts at %s MHz, which is no multiple of the %s MHz that the %s MHz mode needs",
			     FIXED(clocking->pll_hz / 1000, 3), FIXED(serial_hz / 1000, 3),
			     FIXED(asked->clock_khz, 3));
		cure(check, PLL_CURE "; or %s", modes_cure(board));
	}

	return check;
}

static void fail_no_mode(struct rule_run *run)
{
	const struct board *board = run->board;
	const struct clocking *clocking = &board->host.clocking;

	cure(fail(run, place_of_clock(board),
		  "%s makes %s %s MHz, and so no clock-frequency that the panel offers",
		  DT_PATH(board->host.node),
		  clocking->min_khz ? TEXT("from %s to", FIXED(clocking->min_khz, 3)) : "at most",
		  FIXED(clocking->max_khz, 3)), "%s", modes_cure(board));
}

static void check_clock(struct rule_run *run)
{
	const struct board *board = run->board;
	const struct clocking *clocking = &board->host.clocking;
	const struct panel *panel = &board->panel;
	struct check *finding = NULL;
	struct cmo_mode sent;
	unsigned int made = 0;

	/* The rule for panel-timing has said why, and the host is not to blame. */
	if (!panel->num_modes || !panel->modes[0].clock_khz)
		return;

	for (unsigned int i = 0; i < panel->num_modes; i++) {
		sent = panel->modes[i];
		if (!send_mode(&board->host, &sent))
			continue;

		judge_host_mode(run->result, board, &panel->modes[i]);
		if (!finding)
			finding = check_mode(run, &panel->modes[i], &sent, !made);
		made++;
	}
	/* On a running board, the measured clock settles any doubt. */
	if (made && !run->running && add_obstacles(run, &clocking->doubts, 1))
		return;
	if (finding || !clocking->max_khz)
		return;

	if (!made)
		fail_no_mode(run);
	else if (clocking->unknown)
		cure(unknown(run, AT_NODE(clocking->unknown),
			     "the LVDS clock depends on a rate that %s sets, which is not known",
			     DT_PATH(clocking->unknown)),
		     "probe the LVDS clock; then waive this");
	else if (!clocking->is_known && !clocking->made_khz && !clocking->pll_is_fixed &&
		 !clocking->dsi)
		pass(run, AT_HOST(board, NULL), "%s inside the host's range of clocks",
		     is_own(panel) ? TEXT("%u of the driver's %u modes are", made,
					  panel->num_modes) : "the panel's mode is");
	else if (!is_own(panel))
		pass(run, AT_HOST(board, NULL), "the host sends the panel's mode at %s MHz",
		     FIXED(sent.clock_khz, 3));
	else
		pass(run, AT_HOST(board, NULL),
		     "the host sends %u of the driver's %u modes, each at a clock that the panel takes",
		     made, panel->num_modes);
}

const struct rule clock_rule = { CHECK_HOST_CLOCK, check_clock, WITH_KNOWN_HOST | UNLESS_MEASURED };
