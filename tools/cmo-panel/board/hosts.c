// SPDX-License-Identifier: GPL-2.0-only

#include <ctype.h>
#include <stdlib.h>

#include "board/hosts.h"
#include "core/cmo-rules.h"
#include "dt/graph.h"

#define ROCKCHIP_LOGO_ROUTES "/display-subsystem/route"

/* The first row that matches counts. */
static const struct host hosts[] = {
	{
		.name = "LVDS transmitter",
		.order = ORDER_BY_GATE,
		.links = 1,
		.quirks = HOST_HAS_INPUT | HOST_RESETS_AT_PROBE,
		.ran = true,
		.remark = "Its wiring sets the mapping, and data-mapping must match that.",
	}, {
		.name = "NXP i.MX8MP LDB, in NXP's kernel",
		.compatible = "fsl,imx8mp-ldb",
		.channel = "lvds-channel",
		.order = ORDER_GOOD,
		.links = 2,
		.two_links = "fsl,dual-channel",
		.only_link_khz = 74250,
		.quirks = HOST_HAS_INPUT,
	}, {
		.name = "NXP i.MX8MP LDB",
		.compatible = "fsl,imx8mp-ldb",
		.order = ORDER_GOOD,
		.t2_ms = 2,
		.links = 2,
		.max_link_khz = 80000,
		.quirks = HOST_HAS_INPUT | HOST_ODD_FIRST | HOST_KEEPS_SPLASH,
		.ran = true,
		.remark =
			"Its PLL usually runs at 1039.5 MHz. A clock that does not divide that may retune it for later modes.",
	}, {
		.name = "NXP i.MX93 LDB",
		.compatible = "fsl,imx93-ldb",
		.order = ORDER_GOOD,
		.links = 1,
		.max_link_khz = 80000,
		.quirks = HOST_HAS_INPUT,
	}, {
		.name = "NXP i.MX8QXP LDB",
		.compatible = "fsl,imx8qxp-ldb",
		.order = ORDER_GOOD,
		.links = 2,
		.quirks = HOST_HAS_INPUT,
	}, {
		.name = "NXP i.MX6 LDB",
		.compatible = "fsl,imx6q-ldb",
		.order = ORDER_GOOD,
		.links = 2,
		.two_links = "fsl,dual-channel",
		.max_link_khz = 85000,
		.quirks = HOST_HAS_INPUT | HOST_PADS_LINES,
		.remark =
			"It follows the mode only if its parent clock is the video PLL. Linux 6.1 does not switch it off at shutdown.",
	}, {
		.name = "TI AM62 OLDI",
		.compatible = "ti,am625-dss",
		.channel = "oldi",
		.order = ORDER_GOOD,
		.links = 2,
		.quirks = HOST_ODD_FIRST | HOST_RESETS_AT_PROBE,
		.ran = true,
		.remark =
			"It accepts a clock that is up to 5 % off. Linux 6.12 has no driver for it.",
	}, {
		.name = "TI AM65x OLDI",
		.compatible = "ti,am65x-dss",
		.before = LINUX(6, 17),
		.order = ORDER_EARLY,
		.links = 1,
		.quirks = HOST_RESETS_AT_PROBE,
		.ran = true,
	}, {
		.name = "TI AM65x OLDI",
		.compatible = "ti,am65x-dss",
		.since = LINUX(6, 17),
		.order = ORDER_GOOD,
		.links = 1,
		.quirks = HOST_RESETS_AT_PROBE,
		.ran = true,
		.remark =
			"It ran on Linux 7.2 and 7.3. For earlier releases, its order comes from the kernel's history.",
	}, {
		.name = "TI SN65DSI83",
		.compatible = "ti,sn65dsi83",
		.order = ORDER_GOOD,
		.t2_ms = 24,
		.links = 1,
		.max_link_khz = 154000,
		.max_porch = 255,
		.quirks = HOST_HAS_INPUT | HOST_RESETS_AT_PROBE,
	}, {
		.name = "TI SN65DSI84",
		.compatible = "ti,sn65dsi84",
		.order = ORDER_GOOD,
		.t2_ms = 24,
		.links = 2,
		.max_link_khz = 154000,
		.max_porch = 255,
		.quirks = HOST_HAS_INPUT | HOST_RESETS_AT_PROBE,
		.ran = true,
		.remark = "The DSI host's own start adds to T2, and is not known.",
	}, {
		.name = "Toshiba TC358775",
		.compatible = "toshiba,tc358775",
		.order = ORDER_SLOW,
		.t2_ms = 70,
		.links = 2,
		.quirks = HOST_HAS_INPUT,
	}, {
		.name = "Lontium LT9211",
		.compatible = "lontium,lt9211",
		.order = ORDER_SLOW,
		.t2_ms = 250,
		.links = 2,
		.quirks = HOST_HAS_INPUT,
	}, {
		.name = "Raspberry Pi DPI, with no transmitter in the tree",
		.compatible = "brcm,bcm2835-dpi",
		.order = ORDER_EARLY,
		.links = 1,
		.remark =
			"It sends parallel RGB, so the board has a transmitter that nothing gates.",
	}, {
		.name = "Allwinner TCON",
		.compatible = "allwinner,*-tcon allwinner,*-tcon0 allwinner,*-tcon-lcd",
		.order = ORDER_EARLY,
		.links = 1,
		.quirks = HOST_ONLY_VESA | HOST_WANTS_PANEL_LVDS,
		.ran = true,
	}, {
		.name = "ST STM32MP25 LVDS",
		.compatible = "st,stm32mp25-lvds",
		.order = ORDER_EARLY,
		.links = 2,
		.quirks = HOST_HAS_INPUT,
		.remark = "It sends the first mode in the list, whichever one is set.",
	}, {
		.name = "Renesas R-Car H3, M3 and RZ/G2M",
		.compatible =
			"renesas,r8a779[56]-lvds renesas,r8a7796[15]-lvds renesas,r8a774a1-lvds",
		.order = ORDER_GOOD,
		.links = 1,
		.max_link_khz = 148500,
		.quirks = HOST_HAS_INPUT,
	}, {
		.name = "Renesas R-Car D3, E3 and RZ/G2E",
		.compatible = "renesas,r8a7799[05]-lvds renesas,r8a774c0-lvds",
		.order = ORDER_LATE,
		.links = 2,
		.max_link_khz = 148500,
		.quirks = HOST_HAS_INPUT,
	}, {
		.name = "Microchip SAM9X7 LVDS",
		.compatible = "microchip,sam9x75-lvds",
		.before = LINUX(7, 2),
		.order = ORDER_GOOD,
		.links = 1,
		.quirks = HOST_HAS_INPUT | HOST_ONLY_JEIDA,
	}, {
		.name = "Microchip SAM9X7 LVDS",
		.compatible = "microchip,sam9x75-lvds",
		.since = LINUX(7, 2),
		.order = ORDER_GOOD,
		.links = 1,
		.quirks = HOST_HAS_INPUT,
	}, {
		.name = "Rockchip RK3288 LVDS",
		.compatible = "rockchip,rk3288-lvds",
		.unless = ROCKCHIP_LOGO_ROUTES,
		.before = LINUX(7, 3),
		.order = ORDER_GOOD,
		.links = 2,
		.quirks = HOST_HAS_INPUT | HOST_WANTS_OUTPUT | HOST_RESETS_AT_PROBE,
		.ran = true,
		.remark = "It ran on Linux 6.12 and 7.2, and does not work at all on 7.3.",
	}, {
		.name = "Rockchip PX30 LVDS",
		.compatible = "rockchip,px30-lvds",
		.unless = ROCKCHIP_LOGO_ROUTES,
		.before = LINUX(7, 3),
		.links = 1,
		.quirks = HOST_HAS_INPUT | HOST_WANTS_OUTPUT | HOST_RESETS_AT_PROBE,
		.remark =
			"Its PHY is on from probe, at a level that is not known. It does not work at all on Linux 7.3.",
	}, {
		.name = "Rockchip RK3288 and PX30 LVDS",
		.compatible = "rockchip,rk3288-lvds rockchip,px30-lvds",
		.unless = ROCKCHIP_LOGO_ROUTES,
		.since = LINUX(7, 3),
		.links = 2,
		.quirks = HOST_HAS_INPUT | HOST_WANTS_OUTPUT | HOST_LOSES_PANEL |
			  HOST_RESETS_AT_PROBE,
		.ran = true,
		.remark =
			"The RK3288 then sends 1024x768 into the unpowered panel. The PX30 was not run.",
	}, {
		.name = "Rockchip LVDS, in Rockchip's kernel",
		.compatible = "rockchip,*-lvds",
		.order = ORDER_GOOD,
		.links = 2,
		.two_links = "dual-channel",
		.quirks = HOST_HAS_INPUT | HOST_BOOT_LOGO,
	},
};

/* Drivers that make no card unless another node, which no port leads to, is enabled too */
static const struct {
	const char *device, *companion;
} companions[] = {
	{ "allwinner,*-tcon*", "allwinner,*-display-engine" },
	{ "brcm,bcm2835-dpi", "brcm,*-vc[45]" },
	{ "brcm,bcm2835-dpi", "brcm,*-hvs" },
	{ "brcm,bcm2835-dpi", "brcm,*-pixelvalve0" },
	{ "fsl,imx6q-ldb fsl,imx8mp-ldb", "fsl,imx-display-subsystem" },
	{ "rockchip,*", "rockchip,display-subsystem" },
};

const struct host *host_at(unsigned int index)
{
	return index < ARRAY_SIZE(hosts) ? &hosts[index] : NULL;
}

static bool is_transmitter(const struct dt_node *device)
{
	for (const char * const *compatible = cmo_transmitters; *compatible; compatible++)
		if (dt_is_compatible(device, *compatible))
			return true;

	return false;
}

const struct host *find_host(const struct dt_node *port_owner, u32 kernel)
{
	const struct dt_node *device = dt_device(port_owner);

	for (const struct host *host = hosts; device && host < hosts + ARRAY_SIZE(hosts); host++) {
		if (kernel < host->since || (host->before && kernel >= host->before))
			continue;
		if (host->channel && !dt_is_named(port_owner, host->channel))
			continue;
		if (host->unless && dt_find(device->tree, host->unless))
			continue;
		if (host->compatible ? dt_is_compatible(device, host->compatible) :
				       is_transmitter(device))
			return host;
	}

	return NULL;
}

static const struct dt_node *only_disabled(const struct dt_tree *tree, const char *compatible)
{
	const struct dt_node *disabled = NULL;

	dt_for_each_node(node, tree) {
		if (!dt_is_compatible(node, compatible))
			continue;
		if (!dt_disabled(node))
			return NULL;
		disabled = node;
	}

	return disabled;
}

const struct dt_node *disabled_companion(const struct dt_node *device)
{
	const struct dt_node *disabled = NULL;

	for (size_t i = 0; i < ARRAY_SIZE(companions) && !disabled; i++)
		if (dt_is_compatible(device, companions[i].device))
			disabled = only_disabled(device->tree, companions[i].companion);

	return disabled;
}

u32 parse_kernel(const char *release)
{
	unsigned long major, minor;
	char *end;

	if (!isdigit((unsigned char)*release))
		return 0;
	major = strtoul(release, &end, 10);
	if (*end != '.' || !isdigit((unsigned char)end[1]))
		return 0;
	minor = strtoul(end + 1, NULL, 10);

	return major < 1000 && minor < 1000 ? (u32)LINUX(major, minor) : 0;
}
