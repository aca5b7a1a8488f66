// SPDX-License-Identifier: GPL-2.0-only
/* The modes on offer: each broadcast rate, at the clock that serves it best */

#include <linux/kernel.h>
#include <linux/math64.h>
#include <linux/string.h>

#include "cmo-fit.h"
#include "cmo-offers.h"

static const u32 cmo_broadcast_uhz[] = { 60000000, 59940000, 50000000, 47952000 };

static struct cmo_timing cmo_timing_of(const struct cmo_mode *mode)
{
	return (struct cmo_timing){ mode->clock_khz, mode->htotal, mode->vtotal };
}

/*
 * A clock of 0 stands for any. An earlier clock wins unless a later one has a lesser flaw.
 * Without a window for the frame rate, no broadcast rate is known to be safe.
 */
static unsigned int cmo_fit_rates(const struct cmo_spec *spec, const u32 *clocks_khz,
				  unsigned int num_clocks, bool precise, struct cmo_timing *offers)
{
	struct cmo_fit_request request = { .quick = true, .precise = precise };
	unsigned int count = 0, rate, clock;
	struct cmo_fit fit;
	u64 least_flaw;

	memset(offers, 0, CMO_MAX_OFFERS * sizeof(*offers));
	if (!cmo_has_rate_window(spec))
		return 0;

	for (rate = 0; rate < ARRAY_SIZE(cmo_broadcast_uhz); rate++) {
		request.rate_uhz = cmo_broadcast_uhz[rate];
		least_flaw = ~0ULL;

		for (clock = 0; clock < num_clocks && least_flaw; clock++) {
			request.clock_khz = clocks_khz[clock];
			if (cmo_fit(spec, &request, &fit) && fit.flaw < least_flaw) {
				least_flaw = fit.flaw;
				offers[count] = cmo_timing_of(&fit.mode);
			}
		}
		if (offers[count].clock_khz)
			count++;
	}

	return count;
}

/* The typical timing, if it is inside the windows */
static bool cmo_typical(const struct cmo_spec *spec, struct cmo_timing *typical)
{
	struct cmo_mode mode;

	*typical = (struct cmo_timing){ spec->clock_khz.typ, spec->th.typ, spec->tv.typ };
	cmo_make_mode(spec, typical, &mode);

	return cmo_mode_passes(spec, &mode);
}

/*
 * Each broadcast rate that fits one of a board's clocks, and nothing else. A panel
 * without a window for its frame rate gets its typical timing, if the board has that clock.
 */
unsigned int cmo_fit_board_offers(const struct cmo_spec *spec, const struct cmo_clocks *clocks,
				  struct cmo_timing offers[CMO_MAX_OFFERS])
{
	struct cmo_timing typical;
	bool has_typical = false;
	u32 khz[CMO_MAX_CLOCKS] = { 0 };
	unsigned int i, count;

	/* No panel takes 1 kHz, whereas 0 would stand for any clock. */
	for (i = 0; i < clocks->count; i++) {
		khz[i] = max_t(u32, clocks->khz[i], 1);
		has_typical |= khz[i] == spec->clock_khz.typ;
	}

	count = cmo_fit_rates(spec, khz, clocks->count, false, offers);
	if (!cmo_has_rate_window(spec) && has_typical && cmo_typical(spec, &typical))
		offers[count++] = typical;

	return count;
}

/* Whether there is any such mode. This is quicker than finding the best ones. */
bool cmo_clocks_give_a_rate(const struct cmo_spec *spec, const struct cmo_clocks *clocks)
{
	struct cmo_timing offers[CMO_MAX_OFFERS];
	struct cmo_clocks one = { .count = 1 };
	unsigned int i;

	for (i = 0; i < clocks->count; i++) {
		one.khz[0] = clocks->khz[i];
		if (cmo_fit_board_offers(spec, &one, offers))
			return true;
	}

	return false;
}

static u32 cmo_rate_uhz(const struct cmo_timing *timing)
{
	return (u32)div64_u64(timing->clock_khz * CMO_RATE_SCALE, (u64)timing->th * timing->tv);
}

/* Whether the two are the same, or give one broadcast rate at one clock and clear of the lamps */
static bool cmo_can_replace(const struct cmo_spec *spec, const struct cmo_timing *typical,
			    const struct cmo_timing *offer)
{
	bool beats = cmo_lamp_harmonic(spec, typical->clock_khz, typical->th);
	u64 error, offer_error;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(cmo_broadcast_uhz) && !beats; i++) {
		error = cmo_distance(cmo_rate_uhz(typical), cmo_broadcast_uhz[i]);
		offer_error = cmo_distance(cmo_rate_uhz(offer), cmo_broadcast_uhz[i]);
		if (error <= CMO_AIM_UHZ && offer_error <= CMO_AIM_UHZ)
			return offer->clock_khz == typical->clock_khz;
	}

	return !memcmp(typical, offer, sizeof(*offer));
}

/* The typical timing comes last, unless it serves a broadcast rate. */
static unsigned int cmo_add_typical(const struct cmo_spec *spec, const struct cmo_timing *typical,
				    struct cmo_timing *offers, unsigned int count)
{
	unsigned int i = 0;

	while (i < count && !cmo_can_replace(spec, typical, &offers[i]))
		i++;
	offers[i] = *typical;

	return i < count ? count : count + 1;
}

/* A described panel's broadcast rates and its typical timing, on a board that names no clocks */
unsigned int cmo_fit_own_offers(const struct cmo_spec *spec,
				struct cmo_timing offers[CMO_MAX_OFFERS])
{
	/* Many hosts have a PLL that makes the first two and little else. */
	const u32 khz[] = { 148500, 74250, spec->clock_khz.typ, 0 };
	unsigned int count = cmo_fit_rates(spec, khz, ARRAY_SIZE(khz), true, offers);
	struct cmo_fit_request nearest = { .any_rate = true, .quick = true };
	struct cmo_timing typical;
	struct cmo_fit fit;

	if (cmo_typical(spec, &typical))
		return cmo_add_typical(spec, &typical, offers, count);

	nearest.rate_uhz = cmo_rate_uhz(&typical);
	if (!count && cmo_fit(spec, &nearest, &fit))
		offers[count++] = cmo_timing_of(&fit.mode);

	return count;
}
