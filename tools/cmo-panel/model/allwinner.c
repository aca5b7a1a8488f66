// SPDX-License-Identifier: GPL-2.0-only
/* Allwinner's timing controller (TCON), which chooses its output by the panel's compatible */

#include "model/makers.h"
#include "model/parts.h"

void read_tcon(struct board *board)
{
	const struct dt_node *panel = board->panel.node;

	if (dt_is_compatible(panel, "panel-lvds"))
		return;

	/* A working board on another driver may have a transmitter that its tree does not show. */
	board->host.hides_mapping = true;
	if (is_own(&board->panel))
		obstruct(&board->host.signal, CMO_FAIL, AT(panel, "compatible"),
			 "for the TCON's own LVDS, add \"panel-lvds\" as the panel's second compatible; if the board has a transmitter, describe it as an lvds-encoder with powerdown-gpios",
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

static const char *spell_sunxi(char text[NOTE_SIZE], const struct cmo_mapping *mapping)
{
	return format_text(text, "make those <%d> and <%d>", mapping->jeida && mapping->bits == 8,
			   mapping->bits == 6);
}

static struct remedy sunxi_remedy(const struct named_mapping *named,
				  const struct cmo_mapping *mapping)
{
	const struct dt_node *node = named->where.node;

	return REMEDY(SET_NUMBER(node, "lcd_lvds_mode", mapping->jeida && mapping->bits == 8),
		      SET_NUMBER(node, "lcd_lvds_colordepth", mapping->bits == 6));
}

void read_sunxi_lcd(struct board *board)
{
	const struct dt_node *node = board->host.node;
	struct named_mapping named = {
		{ node, "lcd_lvds_mode" }, .spell = spell_sunxi, .remedy = sunxi_remedy,
	};
	u32 is_jeida = 0, has_6_bits = 0, links = 0;

	dt_u32(node, "lcd_lvds_mode", &is_jeida);
	dt_u32(node, "lcd_lvds_colordepth", &has_6_bits);
	named.mapping = cmo_mapping_by_name(has_6_bits ? "jeida-18" :
					    is_jeida ? "jeida-24" : "vesa-24");
	snprintf(named.words, sizeof(named.words),
		 "lcd_lvds_mode = <%u> and lcd_lvds_colordepth = <%u>", is_jeida, has_6_bits);
	add_named_mapping(&board->host, &named);

	dt_u32(node, "lcd_lvds_if", &links);
	if (links != board->host.links.count - 1)
		obstruct(&board->host.signal, CMO_FAIL, AT(node, "lcd_lvds_if"),
			 TEXT("set it to <%u>", board->host.links.count - 1),
			 "the lcd_lvds_if of %s is not for the panel's number of links",
			 DT_PATH(node));
}
