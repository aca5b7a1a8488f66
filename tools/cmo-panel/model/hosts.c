// SPDX-License-Identifier: GPL-2.0-only

#include <string.h>

#include "base/text.h"
#include "dt/graph.h"
#include "model/hosts.h"
#include "model/makers.h"

#define MAX_CHANNELS		8
#define ROCKCHIP_LOGO_ROUTES	"/display-subsystem/route"

#define CONTROLLERS \
	"fsl,imx*-lcdif fsl,imx*-lcdc fsl,imx*-ipu fsl,imx-parallel-display fsl,*-dcu " \
	"ti,*-dss ti,*-tilcdc st,stm32*-ltdc renesas,du-* renesas,*-du renesas,*-lcdc " \
	"rockchip,*-vop rockchip,*-vop-big rockchip,*-vop-lit rockchip,*-rgb mediatek,*-dpi " \
	"atmel,hlcdc-display-controller ingenic,*-lcd arm,pl11[01] samsung,*-fimd"
#define FSL_LDB		(HOST_HAS_INPUT | HOST_IGNORES_INPUT | HOST_LINK_PER_PORT)
#define IMX6_LDB	(HOST_HAS_INPUT | HOST_ODD_FIRST | HOST_PADS_LINES | HOST_IGNORES_SECOND | \
			 HOST_TAKES_TIMING | HOST_NEEDS_SYNCS)
#define NXP_LDB		(HOST_HAS_INPUT | HOST_VENDOR_TIMING)
#define FSL_MAPPING	"fsl,data-mapping fsl,data-width"
#define RCAR_LVDS	(HOST_HAS_INPUT | HOST_MIRRORS)
#define SN65DSI8X	(HOST_HAS_INPUT | HOST_ON_I2C | HOST_FROM_DSI | HOST_DIVIDES_DSI | \
			 HOST_LOGS_PLL)
#define ROCKCHIP_LVDS	(HOST_HAS_INPUT | HOST_ONE_PORT | HOST_ANY_ENDPOINT)

/* The first row that matches counts. */
static const struct host hosts[] = {
	{
		.name = "LVDS transmitter",
		.driver = "lvds-codec.c",
		.order = ORDER_BY_GATE,
		.ports = PORT(1),
		.links = 1,
		.quirks = HOST_HAS_INPUT | HOST_IGNORES_INPUT,
		.properties = "powerdown-gpios powerdown-gpio power-supply pclk-sample",
		.ran = true,
		.caveat = "Its wiring sets the mapping, and data-mapping must match that.",
	}, {
		.name = "NXP i.MX8MP LDB, in NXP's kernel",
		.compatible = "fsl,imx8mp-ldb fsl,imx8mp-ldb-nxp",
		.channel = "lvds-channel",
		.order = ORDER_GOOD,
		.ports = PORT(1),
		.links = 2,
		.two_links = "fsl,dual-channel",
		.clock = CLOCK_REWRITTEN,
		.min_khz = 74250,
		.max_link_khz = 74250,
		.quirks = NXP_LDB,
		.caveat =
			"The driver for fsl,imx8mp-ldb-nxp was not read, and is taken to be the same.",
	}, {
		.name = "NXP i.MX8MP LDB",
		.driver = "fsl-ldb.c",
		.driver_since = LINUX(5, 19),
		.compatible = "fsl,imx8mp-ldb",
		.order = ORDER_GOOD,
		.t2_ms = 2,
		.ports = PORT(1) | PORT(2),
		.links = 2,
		.max_link_khz = 80000,
		.quirks = FSL_LDB | HOST_ODD_FIRST,
		.read = read_imx8mp_ldb,
		.ran = true,
		.remark =
			"Its PLL usually runs at 1039.5 MHz. A clock that does not divide that may retune it for later modes.",
	}, {
		.name = "NXP i.MX93 and i.MX6SX LDB, in NXP's kernel",
		.compatible = "fsl,imx93-ldb fsl,imx93-ldb-nxp fsl,imx6sx-ldb",
		.channel = "lvds-channel",
		.links = 1,
		.quirks = NXP_LDB,
		.caveat = "Its driver was not read.",
	}, {
		.name = "NXP i.MX93 and i.MX6SX LDB",
		.driver = "fsl-ldb.c",
		.driver_since = LINUX(6, 3),
		.compatible = "fsl,imx93-ldb fsl,imx6sx-ldb",
		.order = ORDER_GOOD,
		.ports = PORT(1),
		.links = 1,
		.max_link_khz = 80000,
		.quirks = FSL_LDB,
		.read = read_imx93_ldb,
	}, {
		.name = "NXP i.MX95 LDB, in NXP's kernel",
		.compatible = "fsl,imx95-ldb",
		.channel = "channel",
		.order = ORDER_GOOD,
		.ports = PORT(1),
		.links = 2,
		.max_link_khz = 165000,
		.quirks = HOST_HAS_INPUT | HOST_ODD_FIRST,
	}, {
		.name = "NXP i.MX8QXP LDB, in NXP's kernel",
		.compatible = "fsl,imx8qxp-ldb",
		.channel = "lvds-channel",
		.order = ORDER_GOOD,
		.links = 2,
		.two_links = "fsl,dual-channel",
		.quirks = NXP_LDB | HOST_IGNORES_SECOND,
		.caveat = "This row is from notes on its driver, which give no limit on the clock.",
	}, {
		.name = "NXP i.MX8QXP LDB",
		.driver = "imx8qxp-ldb.c",
		.driver_since = LINUX(6, 0),
		.compatible = "fsl,imx8qxp-ldb",
		.order = ORDER_GOOD,
		.ports = PORT(1),
		.links = 2,
		.companion = "fsl,companion-ldb",
		.max_khz = 170000,
		.max_link_khz = 150000,
		.quirks = HOST_HAS_INPUT,
	}, {
		.name = "NXP i.MX8QM LDB",
		.driver = "imx8qm-ldb.c",
		.driver_since = LINUX(6, 0),
		.compatible = "fsl,imx8qm-ldb",
		.channel = "channel",
		.order = ORDER_GOOD,
		.ports = PORT(1),
		.links = 2,
		.max_link_khz = 150000,
		.quirks = HOST_HAS_INPUT | HOST_ODD_FIRST,
	}, {
		.name = "NXP i.MX6 LDB",
		.driver = "imx-ldb.c",
		.compatible = "fsl,imx6q-ldb",
		.order = ORDER_GOOD,
		.ports = PORT(4),
		.links = 2,
		.two_links = "fsl,dual-channel",
		.clock = CLOCK_OVERRUN,
		.max_link_khz = 85000,
		.quirks = IMX6_LDB,
		.properties = FSL_MAPPING,
		.read = read_imx6_ldb,
		.remark =
			"It follows the mode only if its parent clock is the video PLL. Linux 6.1 does not switch it off at shutdown.",
	}, {
		.name = "NXP i.MX53 LDB",
		.driver = "imx-ldb.c",
		.compatible = "fsl,imx53-ldb",
		.order = ORDER_GOOD,
		.ports = PORT(2),
		.links = 2,
		.two_links = "fsl,dual-channel",
		.clock = CLOCK_OVERRUN,
		.max_link_khz = 85000,
		.quirks = IMX6_LDB,
		.properties = FSL_MAPPING,
		.read = read_imx6_ldb,
	}, {
		.name = "TI AM62 OLDI",
		.driver = "tidss_oldi.c",
		.driver_since = LINUX(6, 17),
		.compatible = "ti,am625-dss",
		.channel = "oldi",
		.container = "oldi-transmitters",
		.order = ORDER_GOOD,
		.ports = PORT(1),
		.links = 2,
		.companion = "ti,companion-oldi",
		.quirks = HOST_HAS_INPUT | HOST_ODD_FIRST,
		.read = read_am62_oldi,
		.ran = true,
		.remark =
			"It accepts a clock that is up to 5 % off. Mainline has its driver from 6.17.",
	}, {
		.name = "TI AM62 and AM62P OLDI, in TI's older kernel",
		.compatible = "ti,am625-dss ti,am62p5[12]-dss",
		.container = "oldi-txes",
		.ports = PORT(1),
		.links = 2,
		.companion = "ti,companion-oldi",
		.quirks = HOST_ODD_FIRST,
		.caveat = "This row is from notes on its driver.",
	}, {
		.name = "TI AM62P OLDI, in TI's kernel",
		.compatible = "ti,am62p5[12]-dss",
		.container = "oldi-transmitters",
		.links = 2,
		.companion = "ti,companion-oldi",
		.quirks = HOST_ODD_FIRST,
		.caveat = "Its driver was not read.",
	}, {
		.name = "TI AM62 OLDI on the DSS's own ports, in TI's 5.10 and 6.1",
		.compatible = "ti,am625-dss",
		.before = LINUX(6, 17),
		.ports = PORT(0) | PORT(2),
		.links = 2,
		.quirks = HOST_ODD_FIRST | HOST_RGB_ELSEWHERE,
		.caveat = "Its driver was not read, and is taken to start early, as its heirs do.",
	}, {
		.name = "TI AM65x OLDI",
		.driver = "tidss_drv.c",
		.compatible = "ti,am65x-dss",
		.before = LINUX(6, 17),
		.ports = PORT(0),
		.links = 1,
		.ran = true,
	}, {
		.name = "TI AM65x OLDI",
		.driver = "tidss_drv.c",
		.compatible = "ti,am65x-dss",
		.since = LINUX(6, 17),
		.order = ORDER_GOOD,
		.ports = PORT(0),
		.links = 1,
		.ran = true,
		.remark =
			"It ran on Linux 7.2 and 7.3. For earlier releases, its order comes from the kernel's history.",
	}, {
		.name = "TI SN65DSI83 and SN65DSI84, in a vendor's kernel",
		.compatible = "ti,sn65dsi8[34]",
		.only_with_timing = true,
		.ports = PORT(2) | PORT(3),
		.links = 2,
		.quirks = HOST_HAS_INPUT | HOST_ON_I2C | HOST_FIXED_MAPPING | HOST_VENDOR_TIMING |
			  HOST_LOGS_PLL,
		.caveat = "Each vendor has a driver of its own for it, and those were not read.",
	}, {
		.name = "TI SN65DSI83",
		.driver = "ti-sn65dsi83.c",
		.driver_since = LINUX(5, 14),
		.compatible = "ti,sn65dsi83",
		.order = ORDER_GOOD,
		.t2_ms = 24,
		.t2_least_ms = 13,
		.ports = PORT(2),
		.links = 1,
		.min_khz = 25000,
		.max_khz = 154000,
		.max_porch = 255,
		.i2c_address = 0x2c,
		.quirks = SN65DSI8X,
		.properties = "enable-gpios enable-gpio vcc-supply",
	}, {
		.name = "TI SN65DSI84",
		.driver = "ti-sn65dsi83.c",
		.driver_since = LINUX(5, 14),
		.compatible = "ti,sn65dsi84",
		.order = ORDER_GOOD,
		.t2_ms = 24,
		.t2_least_ms = 13,
		.ports = PORT(2) | PORT(3),
		.links = 2,
		.min_khz = 25000,
		.max_khz = 154000,
		.max_porch = 255,
		.i2c_address = 0x2c,
		.quirks = SN65DSI8X | HOST_HALVES_PORCHES,
		.properties = "enable-gpios enable-gpio vcc-supply",
		.ran = true,
		.caveat = "The DSI host's own start adds to T2, and is not known.",
	}, {
		.name = "Toshiba TC358765 and TC358775",
		.driver = "tc358775.c",
		.compatible = "toshiba,tc358765 toshiba,tc358775",
		.order = ORDER_SLOW,
		.t2_ms = 70,
		.t2_least_ms = 60,
		.ports = PORT(1) | PORT(2),
		.links = 2,
		.max_link_khz = 135000,
		.quirks = HOST_HAS_INPUT | HOST_ON_I2C | HOST_DIVIDES_DSI | HOST_ODD_FIRST |
			  HOST_IGNORES_MARKS | HOST_LANES_AT_DSI,
		.read = read_tc358775,
	}, {
		.name = "Lontium LT9211",
		.driver = "lontium-lt9211.c",
		.driver_since = LINUX(5, 19),
		.compatible = "lontium,lt9211",
		.order = ORDER_SLOW,
		.t2_ms = 250,
		.t2_least_ms = 220,
		.ports = PORT(2) | PORT(3),
		.links = 2,
		.min_khz = 25000,
		.max_khz = 176000,
		.quirks = HOST_HAS_INPUT | HOST_ON_I2C | HOST_FROM_DSI,
	}, {
		.name = "Toshiba TC358764",
		.driver = "tc358764.c",
		.compatible = "toshiba,tc358764",
		.t2_ms = 12,
		.t2_least_ms = 12,
		.ports = PORT(1),
		.links = 1,
		.quirks = HOST_FIXED_MAPPING,
	}, {
		.name = "NXP PTN3460",
		.driver = "nxp-ptn3460.c",
		.compatible = "nxp,ptn3460",
		.order = ORDER_SLOW,
		.t2_ms = 90,
		.t2_least_ms = 90,
		.ports = PORT(0),
		.links = 2,
		.quirks = HOST_ON_I2C | HOST_FIXED_MAPPING,
	}, {
		.name = "Parade PS8622 and PS8625",
		.driver = "parade-ps8622.c",
		.compatible = "parade,ps862[25]",
		.t2_ms = 23,
		.t2_least_ms = 20,
		.ports = PORT(0),
		.links = 2,
		.quirks = HOST_ON_I2C | HOST_FIXED_MAPPING,
	}, {
		.name = "Waveshare DSI2LVDS",
		.driver = "waveshare-dsi.c",
		.driver_since = LINUX(6, 18),
		.compatible = "waveshare,dsi2lvds",
		.ports = PORT(1),
		.links = 2,
		.quirks = HOST_HAS_INPUT | HOST_ON_I2C | HOST_ANY_ENDPOINT | HOST_FIXED_MAPPING,
	}, {
		.name = "Raspberry Pi DPI, with no transmitter in the tree",
		.compatible = "brcm,bcm2835-dpi",
		.order = ORDER_GOOD,
		.links = 1,
		.caveat = "It sends parallel RGB, and its clock runs only while the panel has Vcc.",
	}, {
		.name = "Allwinner TCON",
		.driver = "sun4i_tcon.c",
		.compatible =
			"allwinner,sun7i-a20-tcon0 allwinner,sun8i-a[23]3-tcon allwinner,sun8i-a83t-tcon-lcd",
		.ports = PORT(1),
		.links = 1,
		.quirks = HOST_ONLY_VESA | HOST_WANTS_PANEL_LVDS,
		.read = read_tcon,
		.ran = true,
	}, {
		.name = "Allwinner TCON without LVDS",
		.compatible = "allwinner,*-tcon allwinner,*-tcon-lcd",
		.ports = PORT(1),
		.links = 1,
		.quirks = HOST_SENDS_RGB,
		.read = read_rgb_tcon,
		.remark = "Its driver does not bind to a panel-lvds.",
	}, {
		.name = "Allwinner LCD, in Allwinner's kernel",
		.compatible = SUNXI_LCD,
		.links = 2,
		.quirks = HOST_ONE_PORT,
		.read = read_sunxi_lcd,
		.caveat = "This row is from the properties in its trees. Its driver was not read.",
	}, {
		.name = "ST STM32MP25 LVDS",
		.driver = "lvds.c",
		.driver_since = LINUX(6, 11),
		.compatible = "st,stm32mp25-lvds",
		.ports = PORT(1) | PORT(2),
		.links = 2,
		.quirks = HOST_HAS_INPUT | HOST_ONLY_8_BITS,
		.caveat = "It sends the first mode in the list, whichever one is set.",
	}, {
		.name = "Renesas R-Car Gen2 and RZ/G1",
		.driver = "rcar_lvds.c",
		.compatible = "renesas,r8a779[013]-lvds renesas,r8a774[234]-lvds",
		.order = ORDER_GOOD,
		.ports = PORT(1),
		.links = 1,
		.clock = CLOCK_CLAMPED,
		.min_khz = 31000,
		.max_khz = 148500,
		.quirks = RCAR_LVDS,
	}, {
		.name = "Renesas R-Car H3, M3, V3 and RZ/G2",
		.driver = "rcar_lvds.c",
		.compatible =
			"renesas,r8a779[56]-lvds renesas,r8a7796[15]-lvds renesas,r8a774[abe]1-lvds renesas,r8a779[78]0-lvds",
		.order = ORDER_GOOD,
		.ports = PORT(1),
		.links = 1,
		.clock = CLOCK_CLAMPED,
		.min_khz = 31000,
		.max_khz = 148500,
		.quirks = RCAR_LVDS,
	}, {
		.name = "Renesas R-Car D3, E3 and RZ/G2E",
		.driver = "rcar_lvds.c",
		.compatible = "renesas,r8a7799[05]-lvds renesas,r8a774c0-lvds",
		.ports = PORT(1),
		.links = 2,
		.companion = "renesas,companion",
		.clock = CLOCK_CLAMPED,
		.min_khz = 5000,
		.max_khz = 148500,
		.quirks = RCAR_LVDS,
	}, {
		.name = "Microchip SAM9X7 LVDS",
		.driver = "microchip-lvds.c",
		.driver_since = LINUX(6, 10),
		.compatible = "microchip,sam9x75-lvds",
		.before = LINUX(7, 2),
		.order = ORDER_GOOD,
		.ports = PORT(1),
		.links = 1,
		.quirks = HOST_HAS_INPUT | HOST_ONLY_JEIDA,
	}, {
		.name = "Microchip SAM9X7 LVDS",
		.driver = "microchip-lvds.c",
		.driver_since = LINUX(6, 10),
		.compatible = "microchip,sam9x75-lvds",
		.since = LINUX(7, 2),
		.order = ORDER_GOOD,
		.ports = PORT(1),
		.links = 1,
		.quirks = HOST_HAS_INPUT,
	}, {
		.name = "Rockchip RK3288 LVDS",
		.driver = "rockchip_lvds.c",
		.compatible = "rockchip,rk3288-lvds",
		.unless = ROCKCHIP_LOGO_ROUTES,
		.before = LINUX(7, 3),
		.order = ORDER_GOOD,
		.ports = PORT(1),
		.links = 2,
		.quirks = ROCKCHIP_LVDS,
		.properties = "rockchip,output",
		.read = read_rockchip_lvds,
		.ran = true,
		.remark =
			"It needs rockchip,output, and data-mapping in the panel's node. It ran on Linux 6.12 and 7.2, and does not work at all on 7.3.",
	}, {
		.name = "Rockchip PX30 LVDS",
		.driver = "rockchip_lvds.c",
		.compatible = "rockchip,px30-lvds",
		.unless = ROCKCHIP_LOGO_ROUTES,
		.before = LINUX(7, 3),
		.ports = PORT(1),
		.links = 1,
		.quirks = ROCKCHIP_LVDS,
		.properties = "rockchip,output",
		.read = read_rockchip_lvds,
		.caveat = "Its PHY is on from probe, at a level that is not known.",
		.remark = "It does not work at all on Linux 7.3.",
	}, {
		.name = "Rockchip RK3288 and PX30 LVDS",
		.driver = "rockchip_lvds.c",
		.compatible = "rockchip,rk3288-lvds rockchip,px30-lvds",
		.unless = ROCKCHIP_LOGO_ROUTES,
		.since = LINUX(7, 3),
		.ports = PORT(1),
		.links = 2,
		.quirks = ROCKCHIP_LVDS,
		.properties = "rockchip,output",
		.read = read_rockchip_lvds,
		.ran = true,
		.remark =
			"The RK3288 sends 1024x768 into a panel that it never powers, so panel-cmo-lvds refuses to probe. The PX30 was not run.",
	}, {
		.name = "Rockchip RK3288 and RK3568 LVDS, in Rockchip's kernel",
		.compatible = "rockchip,rk3288-lvds rockchip,rk3568-lvds",
		.order = ORDER_GOOD,
		.links = 2,
		.two_links = "dual-channel",
		.two_links_6_1 = "rockchip,dual-channel",
		.quirks = HOST_HAS_INPUT | HOST_READS_ENDPOINT_STATUS,
		.read = read_rockchip_logo,
		.caveat = "This row is from notes on its driver.",
		.remark = "Before Linux 6.1, its boot logo works only with its own simple-panel.",
	}, {
		.name = "Other Rockchip LVDS, in Rockchip's kernel",
		.compatible = "rockchip,*-lvds",
		.order = ORDER_GOOD,
		.links = 1,
		.two_links = "dual-channel",
		.two_links_6_1 = "rockchip,dual-channel",
		.quirks = HOST_HAS_INPUT | HOST_READS_ENDPOINT_STATUS,
		.read = read_rockchip_logo,
		.caveat = "This row is from notes on its driver.",
		.remark = "Before Linux 6.1, its boot logo works only with its own simple-panel.",
	}, {
		.name = "NVIDIA Tegra 20 and 30",
		.compatible = "nvidia,tegra[23]0-dc",
		.channel = "rgb",
		.links = 1,
		.quirks = HOST_SENDS_RGB,
		.remark = "It names its panel with nvidia,panel, and needs no port.",
	}, {
		.name = "A parallel output, with no transmitter in the tree",
		.compatible = CONTROLLERS,
		.links = 2,
		.quirks = HOST_SENDS_RGB,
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

static bool is_any_of(const struct dt_node *device, const char * const *compatibles)
{
	for (; *compatibles; compatibles++)
		if (dt_is_compatible(device, *compatibles))
			return true;

	return false;
}

unsigned int device_habits(const struct dt_node *device, u32 kernel)
{
	const struct cmo_host_kind *kind;

	for (kind = cmo_host_kinds; kind->compatibles; kind++) {
		if (!is_any_of(device, kind->compatibles) || !cmo_kind_has_kernel(kind, kernel))
			continue;
		if (kind->child && !dt_child(device, kind->child))
			continue;
		if (!kind->unless || !dt_find(device->tree, kind->unless))
			break;
	}

	return kind->habits;
}

static bool row_has_any_of(const struct host *host, const char * const *compatibles)
{
	for (; host->compatible && *compatibles; compatibles++)
		if (matches_any(host->compatible, *compatibles))
			return true;

	return false;
}

unsigned int row_habits(const struct host *host)
{
	const struct cmo_host_kind *kind;

	/* The last row is for many controllers, whose habits differ. */
	if (host == &hosts[ARRAY_SIZE(hosts) - 1])
		return 0;

	for (kind = cmo_host_kinds; kind->compatibles; kind++) {
		if (!row_has_any_of(host, kind->compatibles) ||
		    !cmo_kind_has_kernel(kind, host->since))
			continue;
		if (kind->child && (!host->container || strcmp(host->container, kind->child) != 0))
			continue;
		if (!kind->unless || host->unless)
			break;
	}

	return kind->habits;
}

enum host_order host_order(const struct host *host, unsigned int habits)
{
	if (habits & CMO_STARTS_EARLY)
		return ORDER_EARLY;
	if (habits & CMO_STOPS_LATE)
		return ORDER_LATE;

	return host ? host->order : ORDER_UNKNOWN;
}

static bool is_ignored_channel(const struct host *host, const struct dt_node *channel)
{
	return host->quirks & HOST_IGNORES_SECOND && dt_port_id(channel) &&
	       dt_get(dt_device(channel), host->two_links);
}

static bool leads_to_panel(const struct host *host, const struct dt_node *endpoint)
{
	const struct dt_node *remote = dt_port_owner(dt_remote(endpoint));
	u32 port = dt_port_id(endpoint->parent);

	if (!remote || dt_disabled(remote))
		return false;

	return host->ports ? has_output(host, port) : !is_display_controller(dt_device(remote));
}

bool holds_timing(const struct host *host, const struct dt_node *port_owner)
{
	if (!host || !(host->quirks & (HOST_TAKES_TIMING | HOST_VENDOR_TIMING)) ||
	    !dt_child(port_owner, "display-timings") || is_ignored_channel(host, port_owner))
		return false;

	dt_for_each_endpoint(endpoint, port_owner)
		if (leads_to_panel(host, endpoint))
			return false;

	return true;
}

const struct dt_node *other_channel(const struct host *host, const struct dt_node *channel)
{
	unsigned int count = 0;

	dt_for_each_child(other, dt_device(channel)) {
		if (++count > MAX_CHANNELS)
			break;
		if (other != channel && dt_is_named(other, "lvds-channel") && !dt_disabled(other) &&
		    !is_ignored_channel(host, other))
			return other;
	}

	return NULL;
}

static const struct host *find_row(const struct dt_node *port_owner, u32 kernel, bool rgb)
{
	const struct dt_node *device = dt_device(port_owner);

	for (const struct host *host = hosts; device && host < hosts + ARRAY_SIZE(hosts); host++) {
		if (kernel < host->since || (host->before && kernel >= host->before))
			continue;
		if (host->channel && !dt_is_named(port_owner, host->channel))
			continue;
		if (host->container && !dt_is_named(port_owner->parent, host->container))
			continue;
		if (rgb != !!(host->quirks & HOST_SENDS_RGB))
			continue;
		if (host->unless && dt_find(device->tree, host->unless))
			continue;
		if (host->only_with_timing && !holds_timing(host, port_owner))
			continue;
		if (host->compatible ? dt_is_compatible(device, host->compatible) :
				       is_any_of(device, cmo_transmitters))
			return host;
	}

	return NULL;
}

const struct host *find_host(const struct dt_node *port_owner, u32 kernel)
{
	return find_row(port_owner, kernel, false);
}

const struct host *find_rgb_host(const struct dt_node *port_owner, u32 kernel)
{
	return find_row(port_owner, kernel, true);
}

/* The second list has those with a row of their own, and the stages of NXP's DPU. */
bool is_display_controller(const struct dt_node *device)
{
	return dt_is_compatible(device, CONTROLLERS) ||
	       dt_is_compatible(device,
				"allwinner,*-tcon* brcm,bcm2835-dpi nvidia,tegra[23]0-dc fsl,*-lcdif[123] fsl,*-dpu fsl,*-pxl2dpi fsl,*-pixel-link qcom,*-dpu");
}

bool is_dsi_host(const struct dt_node *device)
{
	return dt_is_compatible(device, "*[-,]dsi *-dsim *-dsi[01] *-dsi-ctrl *-dsi-tx");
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
