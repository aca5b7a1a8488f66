/* SPDX-License-Identifier: GPL-2.0-only */
/* What is one maker's own. Each is the read() of some rows in the table of hosts. */

#ifndef MODEL_MAKERS_H
#define MODEL_MAKERS_H

struct board;
struct dt_node;

/* allwinner.c */
void read_tcon(struct board *board);
void read_rgb_tcon(struct board *board);
void read_sunxi_lcd(struct board *board);

/* nxp.c */
void read_imx8mp_ldb(struct board *board);
void read_imx93_ldb(struct board *board);
void read_imx6_ldb(struct board *board);
/* For any host's node, as NXP's kernels use the same two properties for every LDB */
void read_fsl_mapping(struct board *board, const struct dt_node *node);

/* nxp-clocks.c, for those */
void read_imx6_clock(struct board *board);
void read_imx8mp_clock(struct board *board);
void read_imx93_clock(struct board *board);

/* rockchip.c */
void read_rockchip_lvds(struct board *board);
void read_rockchip_logo(struct board *board);

/* ti.c */
void read_am62_oldi(struct board *board);

/* toshiba.c */
void read_tc358775(struct board *board);

#endif
