// SPDX-License-Identifier: GPL-2.0-only
/* Nothing tells a panel at run time what its host is going to do, so it has to be listed. */

#include <linux/stddef.h>

#include "cmo-hosts.h"

#define CMO_NAMES(...)		((const char * const []) { __VA_ARGS__, NULL })
/* Only the trees for Rockchip's own kernel have this, and its drivers keep a splash. */
#define CMO_ROCKCHIP_LOGO	"/display-subsystem/route"

static const char * const cmo_rockchip[] = { "rockchip,px30-lvds", "rockchip,rk3288-lvds", NULL };

/* Every other one has "lvds-encoder" as its fallback. */
const char * const cmo_transmitters[] = { "lvds-encoder", "thine,thc63lvdm83d", NULL };

const struct cmo_host_kind cmo_host_kinds[] = {
	{
		CMO_NAMES("allwinner,sun4i-a10-tcon", "allwinner,sun5i-a13-tcon",
			  "allwinner,sun6i-a31-tcon", "allwinner,sun6i-a31s-tcon",
			  "allwinner,sun7i-a20-tcon", "allwinner,sun7i-a20-tcon0",
			  "allwinner,sun7i-a20-tcon1", "allwinner,sun8i-a23-tcon",
			  "allwinner,sun8i-a33-tcon", "allwinner,sun8i-a83t-tcon-lcd",
			  "allwinner,sun8i-v3s-tcon", "allwinner,sun9i-a80-tcon-lcd",
			  "allwinner,sun20i-d1-tcon-lcd"),
		CMO_STARTS_EARLY | CMO_TAKES_BRIDGE,
	}, {
		CMO_NAMES("brcm,bcm2835-dpi"),
		CMO_GATES_RGB,
	}, {
		CMO_NAMES("renesas,r8a774c0-lvds", "renesas,r8a77990-lvds",
			  "renesas,r8a77995-lvds"),
		CMO_STOPS_LATE,
	}, {
		cmo_rockchip,
		CMO_RESETS_AT_PROBE,
		.before = CMO_LINUX(7, 3),
		.unless = CMO_ROCKCHIP_LOGO,
		.card = "rockchip,display-subsystem",
	}, {
		/* It replaces the callbacks of whatever bridge it finds with its own. */
		cmo_rockchip,
		CMO_RESETS_AT_PROBE | CMO_LOSES_PANEL,
		.since = CMO_LINUX(7, 3),
		.unless = CMO_ROCKCHIP_LOGO,
	}, {
		/* It finds a bridge, but reads the mode and the mapping only from a panel. */
		CMO_NAMES("st,stm32mp25-lvds"),
		CMO_STARTS_EARLY,
	}, {
		/* In TI's older kernel */
		CMO_NAMES("ti,am625-dss", "ti,am62p51-dss", "ti,am62p52-dss"),
		CMO_STARTS_EARLY | CMO_TAKES_BRIDGE,
		.child = "oldi-txes",
	}, {
		CMO_NAMES("ti,am625-dss"),
		CMO_RESETS_AT_PROBE,
		.child = "oldi-transmitters",
	}, {
		/* TI's 5.10 and 6.1 have the panel on its own ports, and take no bridge. */
		CMO_NAMES("ti,am625-dss"),
		CMO_STARTS_EARLY,
		.before = CMO_LINUX(6, 17),
	}, {
		CMO_NAMES("ti,am65x-dss"),
		CMO_STARTS_EARLY | CMO_TAKES_BRIDGE | CMO_RESETS_AT_PROBE,
		.before = CMO_LINUX(6, 17),
	}, {
		CMO_NAMES("ti,am65x-dss"),
		CMO_TAKES_BRIDGE | CMO_RESETS_AT_PROBE,
		.since = CMO_LINUX(6, 17),
	}, {
		CMO_NAMES("ti,sn65dsi83", "ti,sn65dsi84"),
		CMO_RESETS_AT_PROBE,
	},
	{ NULL }
};
