/* SPDX-License-Identifier: GPL-2.0-only */
/* The clock on the wire, which need not be the one that a mode asks for */

#ifndef MODEL_CLOCK_H
#define MODEL_CLOCK_H

#include "model/board.h"

#define DSI_PIXEL_BITS 24

/* Make it the mode that the panel gets. False if the host refuses it. */
bool send_mode(const struct lvds_host *host, struct cmo_mode *mode);
/* The nearest to that clock that a divider makes of the video PLL */
u64 divide_pll(const struct clocking *clocking, u64 serial_hz);

#endif
