// SPDX-License-Identifier: GPL-2.0-only
/*
 * Rules for values that no real board has, as from a wrong unit. Each limit lies well outside
 * what mainline's LVDS boards have, and a datasheet's own limits take its place.
 */

#include "report/words.h"
#include "rules/rules.h"

#define LEAST_USUAL_HZ		40
#define MOST_USUAL_HZ		125
#define LEAST_HZ		20
#define MOST_HZ			250
#define MOST_LINK_KHZ		112000
#define MOST_VCC_UV		20000000
#define MOST_SMALL_VCC_UV	6000000
#define MOST_SMALL_WIDTH_MM	300
#define MOST_DELAY_MS		2000
#define LEAST_PERIOD_NS		1000
#define MOST_PERIOD_NS		25000000

static void check_rate(struct rule_run *run, const struct cmo_mode *mode, struct where where)
{
	u64 pixels = (u64)mode->htotal * mode->vtotal, clock_hz = mode->clock_khz * 1000ULL;
	bool is_absurd = clock_hz / LEAST_HZ < pixels || clock_hz / MOST_HZ > pixels;
	char text[NOTE_SIZE];

	if (clock_hz / LEAST_USUAL_HZ < pixels || clock_hz / MOST_USUAL_HZ > pixels)
		cure(add_finding(run, is_absurd ? CMO_FAIL : CMO_WARN, where,
				 "the timing gives %s, where panels take %d to %d Hz",
				 describe_rate(text, mode), LEAST_USUAL_HZ, MOST_USUAL_HZ),
		     "correct it from the datasheet; clock-frequency is in Hz, for both links together");
}

static bool is_clearly_more(u32 a, u32 b)
{
	return b && a * 4ULL > b * 5ULL;
}

static void check_timing(struct rule_run *run)
{
	const struct board *board = run->board;
	const struct panel_facts *facts = &board->panel.facts;
	const struct cmo_mode *mode = &facts->timing.mode;
	const struct dt_node *node = board->panel.timing_node ? board->panel.timing_node :
								board->panel.node;

	/* The rule for panel-timing has what is missing. */
	if (board->panel.has_datasheet || !facts->num_modes || !mode->clock_khz ||
	    !mode->hdisplay || !mode->vdisplay)
		return;

	check_rate(run, mode, AT(node, "clock-frequency"));

	if ((is_clearly_more(facts->width_mm, facts->height_mm) &&
	     is_clearly_more(mode->vdisplay, mode->hdisplay)) ||
	    (is_clearly_more(facts->height_mm, facts->width_mm) &&
	     is_clearly_more(mode->hdisplay, mode->vdisplay)))
		cure(warn(run, AT(node, "hactive"), "%ux%u pixels do not fit %u by %u mm",
			  mode->hdisplay, mode->vdisplay, facts->width_mm, facts->height_mm),
		     "swap the pair that is the wrong way round");

	if (board->host.links.count == 1 && !board->host.hides_mapping &&
	    mode->clock_khz > MOST_LINK_KHZ)
		cure(warn(run, AT(node, "clock-frequency"),
			  "the tree has one link for %s MHz, and panels take that on two",
			  FIXED(mode->clock_khz, 3)),
		     "if the datasheet has two links, wire and describe both");
}

const struct rule plausible_timing_rule = { CHECK_PLAUSIBLE, check_timing, WITH_OTHER_DRIVER };

static void check_vcc(struct rule_run *run)
{
	const struct board *board = run->board;
	u32 width_mm = board->panel.facts.width_mm;
	bool is_small = width_mm && width_mm <= MOST_SMALL_WIDTH_MM;

	if (!cmo_range_given(&board->panel.spec->vcc_mv) &&
	    board->vcc.min_uv > (is_small ? MOST_SMALL_VCC_UV : MOST_VCC_UV))
		cure(warn(run, board->vcc.named,
			  "power-supply gives %g V, which is more like a backlight's rail than the Vcc of %s",
			  board->vcc.min_uv / 1e6, is_small ? "so small a panel" : "a panel"),
		     "compare it with the datasheet before you plug the panel in");
}

static void check_delay(struct rule_run *run, struct where where, u64 ms)
{
	if (ms > MOST_DELAY_MS)
		cure(warn(run, where, "the %s of %s waits %g s, which stalls the display each time",
			  where.property ? where.property : "driver", DT_PATH(where.node),
			  (double)ms / 1000), "check the unit of that delay");
}

static void check_power(struct rule_run *run)
{
	const struct board *board = run->board;
	const struct supply *supplies[] = { &board->vcc, &board->vbl, &board->host.supply };
	const struct light *light = &board->light;
	u32 longest_ms = 0;

	check_vcc(run);
	for (size_t i = 0; i < ARRAY_SIZE(supplies); i++) {
		const struct supply *supply = supplies[i];

		check_delay(run, AT(supply->last, "startup-delay-us"), supply->startup_us / 1000);
		/* It holds T4, which is a second or so. */
		if (supply->off_on_us / 1000 > 5 * MOST_DELAY_MS)
			check_delay(run, AT(supply->last, "off-on-delay-us"),
				    supply->off_on_us / 1000);
	}

	for (int i = 0; i < NUM_PANEL_DELAYS; i++)
		longest_ms = max_t(u32, longest_ms, board->panel.facts.delay_ms[i]);
	check_delay(run, AT_PANEL(board, NULL), longest_ms);
	check_delay(run, AT(light->node, "post-pwm-on-delay-ms"), light->written_on_ms);
	check_delay(run, AT(light->node, "pwm-off-delay-ms"), light->written_off_ms);

	if (light->has_period && light->period_ns && !board->panel.spec->dimming_hz.max &&
	    (light->period_ns < LEAST_PERIOD_NS || light->period_ns > MOST_PERIOD_NS))
		cure(warn(run, AT(light->node, "pwms"),
			  "the pwms of %s has a period of %u ns, so it runs at %.0f Hz",
			  DT_PATH(light->node), light->period_ns, 1e9 / light->period_ns),
		     "give the period in ns, and not the frequency");
}

const struct rule plausible_power_rule = { CHECK_PLAUSIBLE, check_power };
