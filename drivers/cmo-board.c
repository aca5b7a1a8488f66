// SPDX-License-Identifier: GPL-2.0-only
/* The board: check its device tree against the panel, and get its supplies and pins. */

#include <linux/backlight.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/minmax.h>
#include <linux/of.h>
#include <linux/of_graph.h>
#include <linux/pwm.h>

#include <drm/drm_of.h>

#include "cmo-datasheet.h"
#include "cmo-lvds.h"

/* Judge the board by the rules from @first up to, but without, @end. */
static int cmo_apply_rules(struct cmo_lvds *cmo, const struct cmo_board_facts *facts,
			   enum cmo_rule first, enum cmo_rule end)
{
	struct device *dev = cmo->panel.dev;
	struct cmo_ruling ruling;
	enum cmo_rule rule;

	for (rule = first; rule < end; rule++) {
		cmo_judge_board(cmo->spec, facts, rule, &ruling);
		if (ruling.verdict == CMO_FAIL)
			return dev_err_probe(dev, -EINVAL, "%s\n", ruling.text);
		if (ruling.verdict != CMO_PASS)
			dev_warn(dev, "%s\n", ruling.text);
	}

	return 0;
}

static void cmo_read_clocks(struct device_node *np, struct cmo_clocks *clocks)
{
	int count;

	clocks->given = of_property_present(np, CMO_CLOCKS);
	if (!clocks->given)
		return;

	count = of_property_count_u32_elems(np, CMO_CLOCKS);
	if (count > 0 && count <= CMO_MAX_CLOCKS &&
	    !of_property_read_u32_array(np, CMO_CLOCKS, clocks->khz, count))
		clocks->count = count;
}

static void cmo_read_node(struct device_node *np, struct cmo_board_facts *facts)
{
	unsigned int i;

	for (i = 0; i < CMO_NUM_WIRES; i++)
		facts->wired[i] = of_property_present(np, cmo_wires[i].property);

	of_property_read_string(np, "data-mapping", &facts->mapping);

	if (of_property_present(np, "rotation") &&
	    of_property_read_u32(np, "rotation", &facts->rotation))
		facts->rotation = U32_MAX;

	facts->has_brightness = of_property_present(np, "default-brightness");
	if (facts->has_brightness &&
	    of_property_read_u32(np, "default-brightness", &facts->brightness))
		facts->brightness = U32_MAX;

	for (i = 0; i < ARRAY_SIZE(facts->odd_pixels); i++) {
		struct device_node *port = of_graph_get_port_by_id(np, i);

		facts->odd_pixels[i] = of_property_read_bool(port, "dual-lvds-odd-pixels");
		facts->even_pixels[i] = of_property_read_bool(port, "dual-lvds-even-pixels");
		of_node_put(port);
	}
}

/* vc4 and sun4i take the clock's edge from the connector, and not from the transmitter. */
static void cmo_pass_on_clock_edge(struct cmo_board *board, struct device_node *transmitter)
{
	const u32 edges = DRM_BUS_FLAG_PIXDATA_SAMPLE_POSEDGE | DRM_BUS_FLAG_PIXDATA_SAMPLE_NEGEDGE;
	u32 rising;

	if (!(board->bus_flags & edges) &&
	    !of_property_read_u32(transmitter, "pclk-sample", &rising))
		board->bus_flags |= rising ? DRM_BUS_FLAG_PIXDATA_SAMPLE_POSEDGE :
					     DRM_BUS_FLAG_PIXDATA_SAMPLE_NEGEDGE;
}

static void cmo_choose_bus_format(struct cmo_lvds *cmo, const struct cmo_board_facts *facts)
{
	struct device_node *np = cmo->panel.dev->of_node;
	struct device_node *remote = of_graph_get_remote_node(np, 0, -1);
	enum cmo_level de_active = facts->de_active ?: cmo->spec->de_active.level;
	struct cmo_board *board = &cmo->board;

	board->mapping = cmo_mapping_by_name(facts->mapping);
	board->bus_format = board->mapping->lvds_format;
	board->bus_flags |= de_active == CMO_LOW ? DRM_BUS_FLAG_DE_LOW : DRM_BUS_FLAG_DE_HIGH;
	board->bus_flags |= of_property_read_bool(np, "data-mirror") ?
			    DRM_BUS_FLAG_DATA_LSB_TO_MSB : DRM_BUS_FLAG_DATA_MSB_TO_LSB;

	/*
	 * A transmitter's mapping is in its wiring, and hosts such as vc4 take the
	 * connector's format for that of their own parallel bus.
	 */
	if (remote && of_device_compatible_match(remote, cmo_transmitters)) {
		board->bus_format = board->mapping->rgb_format;
		cmo_pass_on_clock_edge(board, remote);
	}

	of_node_put(remote);
}

static int cmo_get_suppliers(struct cmo_lvds *cmo, struct cmo_board_facts *facts)
{
	struct cmo_board *board = &cmo->board;
	struct device *dev = cmo->panel.dev;
	struct pwm_args args;
	int ret;

	ret = cmo_switch_get(dev, CMO_WIRE_VCC, &board->vcc, &facts->vcc);
	if (!ret && facts->wired[CMO_WIRE_VBL])
		ret = cmo_switch_get(dev, CMO_WIRE_VBL, &board->vbl, &facts->vbl);
	if (!ret)
		ret = cmo_order_read(cmo);
	if (ret)
		return ret;

	/* An early host's signals would run while the regulator sleeps. */
	if (board->vcc.off_on_us < cmo_off_on_us(cmo->spec) || cmo_is_early(board))
		board->vcc.holds_first_t4 = false;
	board->vbl.holds_first_t4 = false;
	if (!facts->wired[CMO_WIRE_PWM])
		return 0;

	board->pwm = devm_pwm_get(dev, NULL);
	if (IS_ERR(board->pwm))
		return dev_err_probe(dev, PTR_ERR(board->pwm), "pwms: cannot get the PWM\n");

	pwm_get_args(board->pwm, &args);
	facts->pwm_period_ns = min_t(u64, args.period, U32_MAX);

	return 0;
}

/* An output is left as it is, in case the bootloader has lit the panel. */
static int cmo_get_pins(struct cmo_lvds *cmo)
{
	struct gpio_desc **pins = cmo->board.pins;
	struct device *dev = cmo->panel.dev;
	int i;

	for (i = 0; i < CMO_NUM_WIRES; i++) {
		const struct cmo_wiring *wire = &cmo_wires[i];

		if (!wire->gpio || (wire->of_inverter && !cmo->board.inverter))
			continue;

		pins[i] = devm_gpiod_get_optional(dev, wire->id, wire->signal == CMO_NUM_SIGNALS ?
								 GPIOD_IN : GPIOD_ASIS);
		if (IS_ERR(pins[i]))
			return dev_err_probe(dev, PTR_ERR(pins[i]), "%s: cannot get the pin\n",
					     wire->property);
	}

	return 0;
}

static int cmo_get_orientation(struct cmo_lvds *cmo)
{
	struct cmo_board *board = &cmo->board;
	int ret;

	ret = drm_of_get_panel_orientation(cmo->panel.dev->of_node, &board->orientation);
	if (ret)
		return dev_err_probe(cmo->panel.dev, ret, "rotation: cannot read it\n");

	if (board->orientation == DRM_MODE_PANEL_ORIENTATION_BOTTOM_UP &&
	    board->pins[CMO_WIRE_RPF]) {
		board->turned = true;
		board->orientation = DRM_MODE_PANEL_ORIENTATION_NORMAL;
	}

	return 0;
}

static int cmo_get_backlight(struct cmo_lvds *cmo)
{
	struct backlight_device *backlight = devm_of_find_backlight(cmo->panel.dev);

	if (IS_ERR(backlight))
		return dev_err_probe(cmo->panel.dev, PTR_ERR(backlight),
				     "backlight: cannot get it\n");

	cmo->board.backlight = backlight;
	/* The LED core leaves an LED that needs to sleep, as one on I2C does, to a work item. */
	if (backlight)
		cmo->board.light_lags = of_device_is_compatible(dev_of_node(backlight->dev.parent),
								"led-backlight");

	return 0;
}

int cmo_board_get(struct cmo_lvds *cmo)
{
	struct cmo_spec *spec = cmo_get_datasheet(cmo->panel.dev);
	struct cmo_board_facts facts = { };
	int ret;

	if (IS_ERR(spec))
		return PTR_ERR(spec);

	cmo->spec = spec;
	cmo_read_node(cmo->panel.dev->of_node, &facts);
	cmo_read_clocks(cmo->panel.dev->of_node, &facts.clocks);
	cmo_read_panel_timing(cmo, &facts);
	cmo->board.inverter = facts.wired[CMO_WIRE_BLON];

	/* What can be refused outright comes before what can be deferred. */
	ret = cmo_apply_rules(cmo, &facts, 0, CMO_FIRST_SUPPLIER_RULE) ?:
	      cmo_get_suppliers(cmo, &facts) ?:
	      cmo_apply_rules(cmo, &facts, CMO_FIRST_SUPPLIER_RULE, CMO_NUM_RULES);
	if (ret)
		return ret;

	cmo_choose_bus_format(cmo, &facts);
	if (facts.clocks.given)
		cmo_fit_board_offers(spec, &facts.clocks, spec->offers);
	of_property_read_u32(cmo->panel.dev->of_node, "width-mm", &spec->width_mm);
	of_property_read_u32(cmo->panel.dev->of_node, "height-mm", &spec->height_mm);

	return cmo_get_pins(cmo) ?: cmo_get_orientation(cmo) ?: cmo_get_backlight(cmo);
}
