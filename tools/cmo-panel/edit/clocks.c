// SPDX-License-Identifier: GPL-2.0-only

#include "edit/clocks.h"
#include "rules/all.h"

#define SWEEP_STEP_KHZ 1000

struct choice {
	u32 khz;
	unsigned int modes;
};

/* How many modes the panel has as the tree is now; 0 if the host sends one of them wrongly */
static unsigned int count_modes(const struct workshop *shop)
{
	struct board board = read_board(shop->placed, shop->asked, shop->kernel);
	struct result result = { 0 };

	judge_board(&result, &board);
	for (const struct check *check = result.checks; check < result.checks + result.num_checks;
	     check++)
		if ((check->id == CHECK_HOST_CLOCK || check->id == CHECK_HOST_PORCH ||
		     check->id == CHECK_PIXEL_CLOCKS_KHZ) &&
		    (check->verdict == CMO_FAIL || check->verdict == CMO_WARN))
			return 0;

	return board.panel.num_modes;
}

static void try_clock(struct workshop *shop, u32 khz, struct choice *best)
{
	const struct cmo_range *window = &shop->asked->clock_khz;
	size_t count = shop->change.count;
	unsigned int modes;

	if (khz < window->min || khz > window->max)
		return;

	set_number(&shop->change, shop->placed, CMO_CLOCKS, khz);
	modes = count_modes(shop);
	undo_since(&shop->change, count);
	if (modes > best->modes)
		*best = (struct choice){ khz, modes };
}

/* Returns false if neither the driver's own modes nor those of any one clock suit the host. */
static bool list_clock(struct workshop *shop, u32 pll_hz)
{
	const struct cmo_spec *spec = shop->asked;
	u32 undivided_khz = (u32)((u64)pll_hz * spec->links / 7000);
	struct choice best = { 0 };

	if (count_modes(shop))
		return true;

	for (u32 divider = 1; undivided_khz / divider >= spec->clock_khz.min; divider++)
		try_clock(shop, undivided_khz / divider, &best);
	for (size_t i = 0; !pll_hz && i < CMO_MAX_OFFERS; i++)
		try_clock(shop, spec->offers[i].clock_khz, &best);
	for (u32 khz = spec->clock_khz.max; !pll_hz && !best.modes && khz >= spec->clock_khz.min;
	     khz -= SWEEP_STEP_KHZ)
		try_clock(shop, khz, &best);
	if (!best.modes)
		return false;

	start_group(&shop->change, shop->placed, "The host makes this clock.");
	set_number(&shop->change, shop->placed, CMO_CLOCKS, best.khz);

	return true;
}

static struct clocking clocking_now(const struct workshop *shop)
{
	return read_board(shop->placed, shop->asked, shop->kernel).host.clocking;
}

static void change_source(struct workshop *shop, const struct clocking *clocking)
{
	static const char * const headings[] = {
		[EDIT_REMOVE] = "Without this, the DSI clock follows the mode.",
		[EDIT_PARENT] = "The LVDS clock must follow the mode, so ",
		[EDIT_RATE] =
			"The video PLL gets a rate that divides to the panel's clock. Check any other display that uses it.",
	};
	enum edit_kind kind = clocking->remedy.edits->kind;

	if (kind == EDIT_NONE)
		return;

	add_heading(&shop->change, "%s%s", headings[kind],
		    kind == EDIT_PARENT ? clocking->cure : "");
	apply_remedy(&shop->change, &clocking->remedy);
	mend_tree(shop);
}

/* A rate that the board has is kept if it serves, as other displays may count on it. */
void choose_clocks(struct workshop *shop)
{
	struct clocking clocking = clocking_now(shop);
	bool has_source = !clocking.doubts.count && clocking.remedy.edits->kind != EDIT_PARENT;

	if (has_source && list_clock(shop, clocking.pll_hz))
		return;

	change_source(shop, &clocking);
	list_clock(shop, clocking_now(shop).pll_hz);
}
