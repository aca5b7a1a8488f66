// SPDX-License-Identifier: GPL-2.0-only
/* The OLDI transmitters of TI's AM62 */

#include "dt/graph.h"
#include "model/makers.h"
#include "model/parts.h"

#define COMPANION	"ti,companion-oldi"
#define SECONDARY	"ti,secondary-oldi"

static bool are_paired(const struct dt_node *odd, const struct dt_node *even)
{
	if (!names_companion(odd, COMPANION, even) || dt_get(dt_port_owner(odd), SECONDARY))
		return false;

	/* A second that names no companion becomes a bridge that nothing uses. */
	if (!dt_get(dt_port_owner(even), COMPANION))
		return true;

	return names_companion(even, COMPANION, odd) && dt_get(dt_port_owner(even), SECONDARY);
}

void read_am62_oldi(struct board *board)
{
	struct links *links = &board->host.links;

	links->pairing_cure =
		"let each name the other with " COMPANION ", and give only the second " SECONDARY;
	if (links->odd) {
		const struct dt_node *first = dt_port_owner(links->odd);
		const struct dt_node *second = dt_port_owner(links->even);

		links->are_paired = are_paired(links->odd, links->even);
		links->pairing = REMEDY(SET_LINK(first, COMPANION, second),
					SET_LINK(second, COMPANION, first),
					SET_FLAG(second, SECONDARY));
	}
	if (links->count == 1 && dt_follow(board->host.channel, COMPANION))
		links->extra = AT(board->host.channel, COMPANION);
}
