// SPDX-License-Identifier: GPL-2.0-only
/* Where NXP's LDBs get their clock. The numbers are those of each clock controller's binding. */

#include <linux/kernel.h>

#include "base/fixed.h"
#include "dt/graph.h"
#include "dt/users.h"
#include "model/makers.h"
#include "model/parts.h"

#define IMX6_LDB_DI0_SEL	33
#define IMX6_IPU1_DI0_PRE_SEL	35
#define IMX6_PLL2_PFD0		4
#define IMX6_PLL2_PFD2		6
#define IMX6_MMDC_CH1_AXI	141
#define IMX6_PLL3_USB_OTG	172
#define IMX6_PLL5_VIDEO_DIV	195
#define IMX6_CLOCKS		268
#define IMX6_PLL3_KHZ		480000
#define IMX6_PLL2_KHZ		528000
#define IMX6_PFD_KHZ		(18 * IMX6_PLL2_KHZ)
#define IMX6_LEAST_FRACTION	12
#define IMX6_MOST_FRACTION	35
#define IMX6_MMDC_DIVIDERS	8
#define IMX6_DISPLAY_PORT	2
#define IMX8MP_VIDEO_PLL1	20
#define IMX8MP_VIDEO_PLL1_OUT	40
#define IMX8MP_MEDIA_LDB	174
#define IMX8MP_USUAL_HZ		1039500000
#define IMX93_VIDEO_PLL		10
#define IMX93_USUAL_HZ		498000000

#define MAX_DISPLAYS		64
#define PROBE_CURE		"probe the LVDS clock, or run 'cmo-panel check' on the board"

static bool is_clock(const struct dt_reference *clock, const struct dt_node *ccm, u32 id)
{
	return clock->target == ccm && clock->count && clock->arguments[0] == id;
}

static const struct dt_node *find_enabled(const struct board *board, const char *compatible)
{
	const struct dt_use *use = dt_compatibles(board->host.node->tree, compatible);

	return use ? use->user : NULL;
}

static bool is_ldb_parent(const struct dt_reference *parent, const struct dt_node *ccm)
{
	static const u32 parents[] = {
		IMX6_PLL5_VIDEO_DIV, IMX6_PLL2_PFD0, IMX6_PLL2_PFD2, IMX6_MMDC_CH1_AXI,
		IMX6_PLL3_USB_OTG,
	};

	for (size_t i = 0; i < ARRAY_SIZE(parents); i++)
		if (is_clock(parent, ccm, parents[i]))
			return true;

	return false;
}

/* Except on the 6QP, the mux is set early from the CCM's own node, and is read-only after that. */
static struct dt_reference find_imx6_parent(const struct board *board, const struct dt_node *ccm,
					    u32 channel)
{
	bool is_writable = dt_is_compatible(dt_find(ccm->tree, "/"), "fsl,imx6qp");
	const struct dt_node *assigners[] = { ccm, is_writable ? board->host.node : NULL };
	struct dt_reference parent = { 0 };

	for (size_t i = 0; i < ARRAY_SIZE(assigners); i++) {
		struct dt_assignment at = dt_assignments(assigners[i]);

		while (dt_next_assignment(&at)) {
			if (!at.parent.target)
				continue;
			/* That early code gives up at the first entry that is not the CCM's. */
			if (!is_writable && (at.parent.target != ccm || at.clock.target != ccm))
				break;
			if (is_clock(&at.clock, ccm, IMX6_LDB_DI0_SEL + channel) &&
			    is_ldb_parent(&at.parent, ccm))
				parent = at.parent;
		}
	}

	return parent;
}

/* The kernel puts each display interface on the video PLL, unless the tree assigns another. */
static bool is_interface_on(const struct dt_node *ccm, const struct dt_node *output, u32 source)
{
	const struct dt_use *first_ipu = dt_compatibles(ccm->tree, "fsl,imx6q-ipu");
	u32 mux = IMX6_IPU1_DI0_PRE_SEL + dt_port_id(output->parent) - IMX6_DISPLAY_PORT;
	bool is_on_it = source == IMX6_PLL5_VIDEO_DIV;

	if (first_ipu && first_ipu->user != dt_device(output))
		mux += 2;
	for (struct dt_assignment at = dt_assignments(ccm); dt_next_assignment(&at);)
		if (is_clock(&at.clock, ccm, mux) && at.parent.target)
			is_on_it = is_clock(&at.parent, ccm, source);

	return is_on_it;
}

static bool may_use(const struct dt_node *ccm, const struct dt_node *display, u32 source)
{
	unsigned int interfaces = 0;

	dt_for_each_endpoint(input, display) {
		if (!dt_is_compatible(dt_device(dt_remote(input)), "fsl,imx6q-ipu"))
			continue;
		if (++interfaces > MAX_DISPLAYS ||
		    is_interface_on(ccm, dt_remote(input), source))
			return true;
	}

	return !interfaces && source == IMX6_PLL5_VIDEO_DIV;
}

/* A display that retunes this source of clocks at its own modeset, or NULL */
static const struct dt_node *find_rival(const struct board *board, const struct dt_node *ccm,
					u32 source)
{
	static const char * const displays[] = {
		"fsl,imx6q-hdmi", "fsl,imx6dl-hdmi", "fsl,imx-parallel-display",
	};
	const struct dt_node *other = board->host.other_channel;
	struct dt_reference parent = find_imx6_parent(board, ccm, other ? dt_port_id(other) : 0);

	for (size_t i = 0; i < ARRAY_SIZE(displays); i++) {
		const struct dt_use *use = dt_compatibles(ccm->tree, displays[i]);

		for (int count = 0; use && count < MAX_DISPLAYS; count++, use = use->next)
			if (may_use(ccm, use->user, source))
				return use->user;
	}

	return is_clock(&parent, ccm, source) ? other : NULL;
}

/* The LDB divides by 3.5 if that is not too fast, and else by 7, whatever the number of links. */
static u32 divide_imx6(u32 parent_khz, u32 asked_khz)
{
	return parent_khz * 2 / 7 <= asked_khz ? parent_khz * 2 / 7 : parent_khz / 7;
}

static u32 from_pll3_khz(u32 asked_khz, u32 links __always_unused)
{
	return divide_imx6(IMX6_PLL3_KHZ, asked_khz);
}

/* A PFD gives 18 times PLL2, divided by the nearest of its few fractions. */
static u32 from_pfd_khz(u32 asked_khz, u32 links)
{
	u64 fraction = div_nearest(IMX6_PFD_KHZ * (u64)links, max_t(u64, asked_khz * 7ULL, 1));

	fraction = min_t(u64, max_t(u64, fraction, IMX6_LEAST_FRACTION), IMX6_MOST_FRACTION);

	return divide_imx6((u32)(IMX6_PFD_KHZ / fraction), asked_khz);
}

/* After a reset the parent is PLL2, behind the least divider that is not too fast. */
static u32 after_reset_khz(u32 asked_khz, u32 links)
{
	u32 divider = 1;

	while (divider < IMX6_MMDC_DIVIDERS && IMX6_PLL2_KHZ / divider > asked_khz * 7ULL / links)
		divider++;

	return divide_imx6(IMX6_PLL2_KHZ / divider, asked_khz);
}

/* Two links need the video PLL on both channels, and the second's clock times the picture. */
static u32 deciding_channel(const struct board *board, const struct dt_node *ccm)
{
	struct dt_reference second = find_imx6_parent(board, ccm, 1);

	if (!board->host.links.selector)
		return dt_port_id(board->host.channel);

	return is_clock(&second, ccm, IMX6_PLL5_VIDEO_DIV) ? 0 : 1;
}

/* With a rival on the video PLL, it is for the user to choose between the two displays. */
static void plan_imx6_parent(struct board *board, const struct dt_node *ccm,
			     const struct dt_node *node)
{
	const struct dt_node *rival = find_rival(board, ccm, IMX6_PLL5_VIDEO_DIV);
	bool has_both = board->host.links.selector;
	u32 channel = has_both ? 0 : dt_port_id(board->host.channel);
	struct clocking *clocking = &board->host.clocking;

	format_text(clocking->cure,
		    "in %s, make IMX6QDL_CLK_PLL5_VIDEO_DIV the assigned parent of IMX6QDL_CLK_LDB_DI%u_SEL%s%s",
		    DT_PATH(node), channel, has_both ? " and IMX6QDL_CLK_LDB_DI1_SEL" : "",
		    rival ? TEXT(", and disable %s, which would retune it", DT_PATH(rival)) : "");
	for (u32 i = 0; i <= has_both; i++)
		clocking->remedy.edits[i] = (struct edit)
			ASSIGN(EDIT_PARENT, node, ccm, IMX6_LDB_DI0_SEL + channel + i,
			       IMX6_PLL5_VIDEO_DIV);
	clocking->remedy.is_choice = rival;
}

static void examine_rival(struct board *board, const struct dt_node *ccm, u32 source)
{
	const struct dt_node *rival = find_rival(board, ccm, source);
	const struct dt_node *output = dt_endpoint(rival, first_output(board->host.row), 0);
	const struct dt_node *panel = rival == board->host.other_channel ?
				      dt_port_owner(dt_remote(output)) : NULL;

	if (rival)
		*obstruct(&board->host.clocking.doubts, CMO_WARN, AT(rival, "status"),
			  "disable that display, or waive this if both never run at different clocks",
			  "%s is on the same PLL, so its modeset retunes this link",
			  DT_PATH(rival)) = panel ? CHOICE(DISABLE(rival), DISABLE(panel)) :
						    CHOICE(DISABLE(rival));
}

static void read_imx6_parent(struct board *board, const struct dt_node *ccm)
{
	u32 channel = deciding_channel(board, ccm), asked_khz = board->panel.modes[0].clock_khz;
	struct dt_reference parent = find_imx6_parent(board, ccm, channel);
	struct clocking *clocking = &board->host.clocking;
	struct where where = AT(parent.target ? parent.user : ccm, "assigned-clock-parents");
	bool is_pfd = is_clock(&parent, ccm, IMX6_PLL2_PFD0);

	clocking->source = where;
	if (!is_clock(&parent, ccm, IMX6_PLL5_VIDEO_DIV))
		plan_imx6_parent(board, ccm, where.node);

	if (!parent.target) {
		obstruct(&clocking->doubts, CMO_WARN, where, clocking->cure,
			 "the LDB gets no parent clock, so the mode runs at %.3f MHz%s unless the bootloader has chosen one",
			 after_reset_khz(asked_khz, board->host.links.selector ? 2 : 1) / 1000.0,
			 board->host.other_channel ? ", or at the other channel's clock," : "");
	} else if (is_clock(&parent, ccm, IMX6_PLL3_USB_OTG)) {
		clocking->made_khz = from_pll3_khz;
	} else if (!is_pfd && !is_clock(&parent, ccm, IMX6_PLL5_VIDEO_DIV)) {
		obstruct(&clocking->doubts, CMO_UNKNOWN, where, PROBE_CURE,
			 "the LDB's parent is not the video PLL, and the tree does not give its rate");
	} else {
		clocking->is_known = true;
		clocking->made_khz = is_pfd ? from_pfd_khz : NULL;
		examine_rival(board, ccm, parent.arguments[0]);
	}
}

static bool is_no_clock(const struct dt_reference *clock, const struct dt_node *ccm)
{
	if (clock->flaw)
		return clock->flaw != DT_EMPTY;

	return clock->target == ccm && clock->count && clock->arguments[0] >= IMX6_CLOCKS;
}

/* A vendor's kernel may have more clocks than mainline. */
static void examine_assignments(const struct dt_node *ccm, struct obstacles *found)
{
	for (struct dt_assignment at = dt_assignments(ccm); dt_next_assignment(&at);) {
		const struct dt_reference *wrong = is_no_clock(&at.clock, ccm) ? &at.clock :
										 &at.parent;

		if (at.parent.target && is_no_clock(wrong, ccm))
			obstruct(found, wrong->flaw ? CMO_FAIL : CMO_WARN,
				 AT(ccm, wrong->property->name), "correct that entry",
				 "entry %u in the %s of %s is no clock, so the SoC gets no clocks at all",
				 wrong->number, wrong->property->name, DT_PATH(ccm));
	}
}

/* A tree without its clock controller is a sketch, of which only the host's range is judged. */
void read_imx6_clock(struct board *board)
{
	const struct dt_node *imx6 = find_enabled(board, "fsl,imx6q-ccm");
	const struct dt_node *imx53 = find_enabled(board, "fsl,imx53-ccm");

	if (imx6) {
		examine_assignments(imx6, &board->host.probe);
		read_imx6_parent(board, imx6);
	} else if (imx53) {
		obstruct(&board->host.clocking.doubts, CMO_UNKNOWN, AT_NODE(imx53), PROBE_CURE,
			 "the LDB follows the mode only on PLL4, and the bootloader chooses its parent");
	}
}

/* Each node assigns its rates and parents as it probes, and the last to do so wins. */
static struct dt_reference read_video_pll(struct board *board, const struct dt_node *ccm, u32 pll,
					  u32 pll_out, u32 mux, u32 usual_hz)
{
	const struct dt_node *ldb = board->host.node;
	const struct dt_node *assigners[] = { ccm, ldb->parent, board->stages[1].node, ldb };
	struct clocking *clocking = &board->host.clocking;
	struct edit *rate = clocking->remedy.edits;
	struct dt_reference parent = { 0 };

	clocking->remedy = CHOICE(ASSIGN(EDIT_RATE, ldb, ccm, pll, usual_hz));
	for (size_t i = 0; i < ARRAY_SIZE(assigners); i++) {
		struct dt_assignment at = dt_assignments(assigners[i]);

		while (dt_next_assignment(&at)) {
			if (at.clock.flaw && at.clock.flaw != DT_EMPTY)
				clocking->unknown = assigners[i];
			if (at.parent.target && is_clock(&at.clock, ccm, mux))
				parent = at.parent;
			if (!at.rate_hz ||
			    (!is_clock(&at.clock, ccm, pll) && !is_clock(&at.clock, ccm, pll_out)))
				continue;

			clocking->pll_hz = at.rate_hz;
			clocking->source = AT(assigners[i], "assigned-clock-rates");
			rate->where.node = assigners[i];
			rate->clock = at.clock.arguments[0];
		}
	}

	return parent;
}

void read_imx8mp_clock(struct board *board)
{
	const struct dt_node *ccm = find_enabled(board, "fsl,imx8mp-ccm");
	struct clocking *clocking = &board->host.clocking;
	struct dt_reference parent;

	if (!ccm)
		return;

	parent = read_video_pll(board, ccm, IMX8MP_VIDEO_PLL1, IMX8MP_VIDEO_PLL1_OUT,
				IMX8MP_MEDIA_LDB, IMX8MP_USUAL_HZ);
	if (!is_clock(&parent, ccm, IMX8MP_VIDEO_PLL1_OUT))
		clocking->remedy.edits[1] = (struct edit)
			ASSIGN(EDIT_PARENT, board->host.node, ccm, IMX8MP_MEDIA_LDB,
			       IMX8MP_VIDEO_PLL1_OUT);
	clocking->is_known = clocking->pll_hz && parent.target;
	if (parent.target && !is_clock(&parent, ccm, IMX8MP_VIDEO_PLL1_OUT))
		obstruct(&clocking->doubts, CMO_WARN, AT(parent.user, "assigned-clock-parents"),
			 "make IMX8MP_VIDEO_PLL1_OUT the assigned parent of IMX8MP_CLK_MEDIA_LDB",
			 "the LDB's parent is not the video PLL, so it can only divide a clock that is fixed");
	else if (!clocking->is_known)
		obstruct(&clocking->doubts, CMO_UNKNOWN, AT_NODE(board->host.node), PROBE_CURE,
			 "the tree does not give the LDB's parent clock and that one's rate");
}

/* Its PLL does not follow the mode. */
void read_imx93_clock(struct board *board)
{
	const struct dt_node *ccm = find_enabled(board, "fsl,imx93-ccm");
	struct clocking *clocking = &board->host.clocking;

	if (!ccm)
		return;

	read_video_pll(board, ccm, IMX93_VIDEO_PLL, IMX93_VIDEO_PLL, U32_MAX, IMX93_USUAL_HZ);
	clocking->pll_is_fixed = clocking->pll_hz;
	format_text(clocking->cure,
		    "assign IMX93_CLK_VIDEO_PLL seven times the mode's clock, which must be a rate that clk-fracn-gppll.c lists");
	if (!clocking->pll_hz)
		obstruct(&clocking->doubts, CMO_UNKNOWN, AT_NODE(board->host.node), clocking->cure,
			 "the tree gives the video PLL no rate, and it does not follow the mode");
}
