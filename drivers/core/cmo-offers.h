/* SPDX-License-Identifier: GPL-2.0-only */
/* Choose the modes that the driver offers, where the table does not give them. */

#ifndef __CMO_OFFERS_H__
#define __CMO_OFFERS_H__

#include "cmo-spec.h"

#define CMO_CLOCKS	"cmo,pixel-clocks-khz"
#define CMO_MAX_CLOCKS	16

/**
 * struct cmo_clocks - the pixel clocks that a board can make
 * @khz: the clocks, the preferred one first
 * @count: how many there are; 0 if the property is absent or malformed
 * @given: the node has the property
 */
struct cmo_clocks {
	u32 khz[CMO_MAX_CLOCKS];
	unsigned int count;
	bool given;
};

bool cmo_clocks_give_a_rate(const struct cmo_spec *spec, const struct cmo_clocks *clocks);

/* Each of these returns the number of modes, and zeroes the rest of @offers. */
unsigned int cmo_fit_board_offers(const struct cmo_spec *spec, const struct cmo_clocks *clocks,
				  struct cmo_timing offers[CMO_MAX_OFFERS]);
unsigned int cmo_fit_own_offers(const struct cmo_spec *spec,
				struct cmo_timing offers[CMO_MAX_OFFERS]);

#endif /* __CMO_OFFERS_H__ */
