// SPDX-License-Identifier: GPL-2.0-only
/* Allwinner's timing controller (TCON), which chooses its output by the panel's compatible */

#include "model/board.h"
#include "model/makers.h"

void read_tcon(struct board *board)
{
	const struct dt_node *panel = board->panel.node;

	if (dt_is_compatible(panel, "panel-lvds"))
		return;

	/* A working board on another driver may have a transmitter that its tree does not show. */
	board->host.hides_mapping = true;
	if (is_own(&board->panel))
		obstruct(&board->host.signal, CMO_FAIL, AT(panel, "compatible"),
			 "take its RGB through an lvds-encoder with powerdown-gpios, or add \"panel-lvds\" as the panel's second compatible",
			 "%s sends LVDS only to panel-lvds, and RGB to this",
			 DT_PATH(board->host.node));
}

void read_rgb_tcon(struct board *board)
{
	if (dt_is_compatible(board->panel.node, "panel-lvds"))
		obstruct(&board->host.signal, CMO_FAIL, AT(board->panel.node, "compatible"),
			 "take its RGB through an lvds-encoder with powerdown-gpios",
			 "%s has no LVDS, and does not bind to a panel-lvds",
			 DT_PATH(board->host.node));
}
