// SPDX-License-Identifier: GPL-2.0-only
/* The board: check its device tree against the panel, and get its supplies and pins. */

#include <linux/backlight.h>
#include <linux/bits.h>
#include <linux/device.h>
#include <linux/media-bus-format.h>
#include <linux/of.h>
#include <linux/of_graph.h>
#include <linux/regulator/consumer.h>

#include <drm/drm_of.h>

#include "cmo-lvds.h"

#define CMO_ODD_PIXELS	BIT(0)
#define CMO_EVEN_PIXELS	BIT(1)

static const char * const cmo_strap_names[CMO_NUM_STRAPS] = {
	[CMO_SELLVDS] = "sellvds",
	[CMO_ODSEL] = "odsel",
	[CMO_RPF] = "rpf",
};

int cmo_check_supply(struct device *dev, struct regulator *supply, const char *property,
		     const struct cmo_range *mv)
{
	int uv = regulator_get_voltage(supply);

	/* A dummy supply, or a switch whose input is not described */
	if (uv == -EINVAL || !uv) {
		dev_warn(dev, "%s: its voltage is unknown; the panel takes %u to %u mV\n",
			 property, mv->min, mv->max);
		return 0;
	}
	if (uv < 0)
		return dev_err_probe(dev, uv, "%s: cannot read its voltage\n", property);
	if (uv < mv->min * 1000 || uv > mv->max * 1000)
		return dev_err_probe(dev, -EINVAL, "%s: %d mV is outside the panel's %u to %u mV\n",
				     property, uv / 1000, mv->min, mv->max);

	return 0;
}

static bool cmo_has_transmitter(struct device_node *np)
{
	struct device_node *remote = of_graph_get_remote_node(np, 0, -1);
	bool found = remote && of_device_is_compatible(remote, "lvds-encoder");

	of_node_put(remote);

	return found;
}

static int cmo_parse_mapping(struct cmo_lvds *cmo)
{
	const struct cmo_spec *spec = cmo->spec;
	struct device *dev = cmo->panel.dev;
	int format = drm_of_lvds_get_data_mapping(dev->of_node);
	bool jeida = format == MEDIA_BUS_FMT_RGB888_1X7X4_JEIDA;

	if (jeida && spec->mapping_assumed)
		dev_warn(dev, "data-mapping: the %s is assumed to take vesa-24 only\n", spec->name);
	else if (format != MEDIA_BUS_FMT_RGB888_1X7X4_SPWG && !(jeida && spec->sellvds_jeida))
		return dev_err_probe(dev, -EINVAL, "data-mapping: the %s needs vesa-24%s\n",
				     spec->name, spec->sellvds_jeida ? " or jeida-24" : "");

	cmo->jeida = jeida;

	/*
	 * A transmitter's mapping is in its wiring, and hosts such as vc4 take the
	 * connector's format for that of their own parallel bus.
	 */
	cmo->bus_format = cmo_has_transmitter(dev->of_node) ? MEDIA_BUS_FMT_RGB888_1X24 : format;

	return 0;
}

static unsigned int cmo_port_pixels(struct device_node *np, u32 id)
{
	struct device_node *port = of_graph_get_port_by_id(np, id);
	unsigned int pixels = 0;

	if (of_property_read_bool(port, "dual-lvds-odd-pixels"))
		pixels |= CMO_ODD_PIXELS;
	if (of_property_read_bool(port, "dual-lvds-even-pixels"))
		pixels |= CMO_EVEN_PIXELS;
	of_node_put(port);

	return pixels;
}

static int cmo_check_ports(struct cmo_lvds *cmo)
{
	struct device *dev = cmo->panel.dev;
	unsigned int first = cmo_port_pixels(dev->of_node, 0);
	unsigned int second = cmo_port_pixels(dev->of_node, 1);

	if (cmo->spec->links == 1 && (first || second))
		return dev_err_probe(dev, -EINVAL,
				     "ports: the %s has one link, so no dual-lvds-odd-pixels or dual-lvds-even-pixels\n",
				     cmo->spec->name);

	if (cmo->spec->links == 2 && !(first == CMO_ODD_PIXELS && second == CMO_EVEN_PIXELS) &&
	    !(first == CMO_EVEN_PIXELS && second == CMO_ODD_PIXELS))
		return dev_err_probe(dev, -EINVAL,
				     "ports: the %s needs ports 0 and 1, one with dual-lvds-odd-pixels and the other with dual-lvds-even-pixels\n",
				     cmo->spec->name);

	return 0;
}

/* A pin that the panel lacks means that the board was wired for another model. */
static int cmo_check_pins(struct cmo_lvds *cmo)
{
	const struct cmo_spec *spec = cmo->spec;
	const struct cmo_inverter_spec *inverter = spec->inverter;
	const struct {
		const char *property;
		bool exists, of_inverter;
	} pins[] = {
		{ "sellvds-gpios", spec->sellvds_jeida },
		{ "odsel-gpios", spec->odsel_50hz },
		{ "rpf-gpios", spec->rpf_turned },
		{ "blon-gpios", inverter, true },
		{ "inverter-supply", inverter, true },
		{ "pwms", inverter, true },
		{ "sel-gpios", inverter && inverter->has_sel, true },
		{ "err-gpios", inverter && inverter->has_err, true },
	};
	struct device *dev = cmo->panel.dev;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(pins); i++) {
		if (!of_property_present(dev->of_node, pins[i].property))
			continue;
		if (!pins[i].exists)
			return dev_err_probe(dev, -EINVAL, "%s: the %s has no such pin\n",
					     pins[i].property, spec->name);
		if (!pins[i].of_inverter)
			continue;
		if (of_property_present(dev->of_node, "backlight"))
			return dev_err_probe(dev, -EINVAL, "%s: cannot be used with backlight\n",
					     pins[i].property);
		if (!of_property_present(dev->of_node, "blon-gpios"))
			return dev_err_probe(dev, -EINVAL, "%s: needs blon-gpios\n",
					     pins[i].property);
	}

	return 0;
}

static int cmo_get_straps(struct cmo_lvds *cmo)
{
	const enum cmo_level levels[CMO_NUM_STRAPS] = {
		[CMO_SELLVDS] = cmo->spec->sellvds_jeida,
		[CMO_ODSEL] = cmo->spec->odsel_50hz,
		[CMO_RPF] = cmo->spec->rpf_turned,
	};
	struct device *dev = cmo->panel.dev;
	int i, ret;

	ret = drm_of_get_panel_orientation(dev->of_node, &cmo->orientation);
	if (ret)
		return dev_err_probe(dev, ret, "rotation: must be 0, 90, 180 or 270\n");

	for (i = 0; i < CMO_NUM_STRAPS; i++) {
		if (levels[i] == CMO_NO_PIN)
			continue;
		ret = cmo_get_pin(dev, &cmo->straps[i], cmo_strap_names[i]);
		if (ret)
			return ret;
	}

	if (cmo->orientation == DRM_MODE_PANEL_ORIENTATION_BOTTOM_UP && cmo->straps[CMO_RPF].gpio) {
		cmo->turned = true;
		cmo->orientation = DRM_MODE_PANEL_ORIENTATION_NORMAL;
	}

	return 0;
}

static int cmo_get_vcc(struct cmo_lvds *cmo)
{
	struct device *dev = cmo->panel.dev;

	cmo->vcc = devm_regulator_get(dev, "power");
	if (IS_ERR(cmo->vcc))
		return dev_err_probe(dev, PTR_ERR(cmo->vcc), "power-supply: cannot get it\n");

	return cmo_check_supply(dev, cmo->vcc, "power-supply", &cmo->spec->vcc_mv);
}

static int cmo_get_backlight(struct cmo_lvds *cmo)
{
	struct device *dev = cmo->panel.dev;

	if (of_property_present(dev->of_node, "blon-gpios"))
		return cmo_inverter_get(cmo);

	cmo->backlight = devm_of_find_backlight(dev);
	if (IS_ERR(cmo->backlight))
		return dev_err_probe(dev, PTR_ERR(cmo->backlight), "backlight: cannot get it\n");

	return 0;
}

int cmo_board_get(struct cmo_lvds *cmo)
{
	/* What can be refused outright comes before what can be deferred. */
	return cmo_parse_mapping(cmo) ?:
	       cmo_check_ports(cmo) ?:
	       cmo_check_pins(cmo) ?:
	       cmo_parse_panel_timing(cmo) ?:
	       cmo_get_vcc(cmo) ?:
	       cmo_get_straps(cmo) ?:
	       cmo_get_backlight(cmo);
}
