// SPDX-License-Identifier: GPL-2.0-only
/* The panel drivers. Each is a row of the table at the end. */

#include <string.h>

#include "dt/graph.h"
#include "model/hosts.h"
#include "model/panel.h"
#include "panel/panels.h"
#include "paste/tree.h"

#define MAX_DELAY_MS	1000000
#define SUNXI_IF_LVDS	3

static const struct cmo_spec no_limits;

/* It compares all but the clock. */
const char *refused_by_row(const struct simple_row *row, const struct dt_timing *timing)
{
	const struct dt_timing *own = &row->facts.timing;

	if (row->fixed_mode)
		return "panel-timing";

	for (int i = DT_HACTIVE; i < DT_TIMING_NUMBERS; i++)
		if (timing->numbers[i].typ < own->numbers[i].min ||
		    timing->numbers[i].typ > own->numbers[i].max)
			return dt_timing_names[i];
	for (int i = 0; i < DT_POLARITIES; i++)
		if (timing->active[i] != own->active[i])
			return dt_polarity_names[i];

	return NULL;
}

const struct dt_timing *timing_windows(const struct panel *panel)
{
	return panel->driver == &simple_driver ? &panel->row.facts.timing : &panel->facts.timing;
}

/* The native-mode of display-timings, or else the first */
static const struct dt_node *native_timing(const struct dt_node *node)
{
	const struct dt_node *timings = dt_child(node, "display-timings");
	const struct dt_node *native = dt_follow(timings, "native-mode");

	if (!timings)
		return dt_child(node, "panel-timing");

	return native && native->parent == timings ? native : dt_next_child(timings, NULL);
}

static bool is_whole(const struct dt_timing *timing)
{
	return !timing->missing && !timing->unreadable;
}

static void read_timing(struct panel *panel, const struct dt_node *node)
{
	panel->timing_node = node;
	panel->written = dt_read_timing(node);
}

static void take_mapping(struct panel_facts *facts, const struct cmo_mapping *mapping)
{
	if (!mapping)
		return;

	facts->mapping = mapping;
	facts->bits = mapping->bits;
}

static bool takes_own(const struct panel *panel)
{
	return is_panel_node(panel->node);
}

static void read_own(struct panel *panel, const struct kernel *kernel)
{
	const struct dt_node *node = panel->node;
	const char *generic = dt_is_compatible(node, "panel-dpi") ? "panel-dpi" : "panel-lvds";

	take_mapping(&panel->facts, cmo_mapping_by_name(panel->wiring.mapping));
	panel->has_early_signals = dt_get(node, "cmo,early-signals");
	while (panel->has_datasheet && panel->num_modes < CMO_MAX_OFFERS &&
	       node_offers_mode(node, panel->spec, panel->num_modes,
				&panel->modes[panel->num_modes]))
		panel->num_modes++;

	/* These take any node that has a panel-timing, and hold none of the sequence. */
	if (panel->timing_node && dt_is_compatible(node, generic))
		panel->generic = generic;
	panel->may_have_row = !kernel->simple && dt_is_compatible(node, CMO_DESCRIBED) &&
			      dt_is_compatible(node, "*,*");
}

/* For a driver that has the timing and the size from the node */
static void read_node(struct panel *panel, const struct kernel *kernel __always_unused)
{
	panel->facts.timing = panel->written;
	panel->facts.num_modes = is_whole(&panel->written);
	if (!dt_u32(panel->node, "height-mm", &panel->facts.height_mm))
		panel->missing_size = "height-mm";
	if (!dt_u32(panel->node, "width-mm", &panel->facts.width_mm))
		panel->missing_size = "width-mm";
}

static bool takes_lvds(const struct panel *panel)
{
	return dt_is_compatible(panel->node, "panel-lvds");
}

static void read_lvds(struct panel *panel, const struct kernel *kernel)
{
	read_node(panel, kernel);
	take_mapping(&panel->facts, cmo_mapping_by_name(panel->wiring.mapping));
}

static bool takes_row(const struct panel *panel)
{
	return panel->row.compatible;
}

static void read_row(struct panel *panel, const struct kernel *kernel __always_unused)
{
	struct panel_facts *facts = &panel->facts;

	panel->name = panel->row.compatible;
	if (panel->row.unreadable) {
		snprintf(panel->unknown, sizeof(panel->unknown),
			 "the %s of its row in panel-simple.c is missing, or has a macro or an #if",
			 panel->row.unreadable);
		return;
	}

	*facts = panel->row.facts;
	if (panel->row.reads_mapping)
		take_mapping(facts, cmo_mapping_by_name(panel->wiring.mapping));
	if (is_whole(&panel->written) && !refused_by_row(&panel->row, &panel->written)) {
		facts->timing = panel->written;
		facts->num_modes = 1;
	}
	for (int i = DT_DE; i < DT_POLARITIES; i++)
		facts->timing.active[i] = panel->row.bus_active[i];
}

static bool takes_dpi(const struct panel *panel)
{
	return dt_is_compatible(panel->node, "panel-dpi");
}

static void read_dpi(struct panel *panel, const struct kernel *kernel)
{
	read_node(panel, kernel);
	if (!simple_autosuspend_ms(kernel->simple, &panel->facts.delay_ms[DELAY_AUTOSUSPEND]))
		snprintf(panel->unknown, sizeof(panel->unknown),
			 "a macro hides the autosuspend delay in panel-simple.c");
}

/* Older trees have that string after the model's, where it means nothing. */
static bool takes_vendors(const struct panel *panel)
{
	return dt_string_is(panel->node, "compatible", "simple-panel") ||
	       (dt_is_compatible(panel->node, "simple-panel") && native_timing(panel->node));
}

static void read_vendors(struct panel *panel, const struct kernel *kernel)
{
	static const struct {
		const char *property;
		enum panel_delay delay;
	} delays[] = {
		{ "prepare-delay-ms", DELAY_PREPARE }, { "reset-delay-ms", DELAY_PREPARE },
		{ "init-delay-ms", DELAY_PREPARE }, { "enable-delay-ms", DELAY_ENABLE },
		{ "disable-delay-ms", DELAY_DISABLE }, { "unprepare-delay-ms", DELAY_UNPREPARE },
	};
	struct panel_facts *facts = &panel->facts;
	u32 value;

	read_timing(panel, native_timing(panel->node));
	read_node(panel, kernel);
	dt_u32(panel->node, "bpc", &facts->bits);
	if (dt_u32(panel->node, "bus-format", &value))
		take_mapping(facts, mapping_of_format(value));

	for (size_t i = 0; i < ARRAY_SIZE(delays); i++)
		if (dt_u32(panel->node, delays[i].property, &value))
			facts->delay_ms[delays[i].delay] += min_t(u32, value, MAX_DELAY_MS);
}

static bool is_sunxi_lvds(const struct dt_node *node)
{
	u32 used = 1, interface = 0;

	dt_u32(node, "lcd_used", &used);
	dt_u32(node, "lcd_if", &interface);

	return used && interface == SUNXI_IF_LVDS && dt_is_compatible(node, SUNXI_LCD);
}

bool holds_panel(const struct dt_node *node)
{
	return is_sunxi_lvds(node) ||
	       (dt_child(node, "display-timings") && holds_timing(find_host(node, 0), node));
}

static bool takes_hosts(const struct panel *panel)
{
	return holds_panel(panel->node);
}

static void read_hosts(struct panel *panel, const struct kernel *kernel)
{
	read_timing(panel, native_timing(panel->node));
	read_node(panel, kernel);
	panel->name = "unnamed panel";
	/* The node's ports are the host's inputs. */
	panel->marks_two_links = false;
}

static bool takes_sunxi(const struct panel *panel)
{
	return is_sunxi_lvds(panel->node);
}

static void read_sunxi(struct panel *panel, const struct kernel *kernel)
{
	struct cmo_mode mode = read_allwinners_mode(panel->node);
	u32 links = 0;

	panel->timing_node = panel->node;
	dt_set_mode(&panel->written, &mode);
	panel->written.missing = 0;
	panel->written.unreadable = 0;
	read_node(panel, kernel);
	panel->name = "unnamed panel";
	panel->marks_two_links = dt_u32(panel->node, "lcd_lvds_if", &links) && links;
}

static void read_unknown(struct panel *panel, const struct kernel *kernel)
{
	snprintf(panel->unknown, sizeof(panel->unknown), "%s", kernel->simple ?
		 "this kernel's panel-simple.c has no row for it" :
		 "its row is in the kernel's panel-simple.c, which --linux names");
}

#define PANEL_SIMPLE	.module = "panel-simple", .option = "CONFIG_DRM_PANEL_SIMPLE"

/* It also takes those in cmo_wires. */
const struct panel_driver own_driver = {
	.name = DRIVER_NAME,
	.module = DRIVER_NAME,
	.option = "CONFIG_DRM_PANEL_CMO_LVDS",
	.takes = takes_own,
	.read = read_own,
	.is_own = true,
	.properties =
		"data-mirror datasheet default-brightness cmo,early-signals cmo,pixel-clocks-khz",
};

const struct panel_driver lvds_driver = {
	.name = "panel-lvds",
	.module = "panel-lvds",
	.option = "CONFIG_DRM_PANEL_LVDS",
	.takes = takes_lvds,
	.read = read_lvds,
	.properties = "enable-gpio reset-gpios data-mirror",
	.needs_size = true,
	.reads_rotation = true,
	.needs_mapping = true,
	.holds_reset = true,
};

const struct panel_driver simple_driver = {
	.name = "panel-simple",
	PANEL_SIMPLE,
	.takes = takes_row,
	.read = read_row,
	.properties = "enable-gpio ddc-i2c-bus",
	.reads_rotation = true,
};

const struct panel_driver dpi_driver = {
	.name = "panel-simple",
	PANEL_SIMPLE,
	.takes = takes_dpi,
	.read = read_dpi,
	.properties = "enable-gpio ddc-i2c-bus",
	.reads_rotation = true,
};

const struct panel_driver vendor_driver = {
	.name = "the vendor's simple-panel",
	PANEL_SIMPLE,
	.takes = takes_vendors,
	.read = read_vendors,
};

const struct panel_driver host_driver = {
	.name = "the host's own",
	.takes = takes_hosts,
	.read = read_hosts,
	.in_host = true,
};

const struct panel_driver sunxi_driver = {
	.name = "Allwinner's own",
	.takes = takes_sunxi,
	.read = read_sunxi,
	.in_host = true,
};

/* Most likely it is panel-simple, unless --linux has shown that it is not. */
const struct panel_driver unknown_driver = {
	PANEL_SIMPLE,
	.read = read_unknown,
	.reads_rotation = true,
};

static const struct panel_driver *find_driver(const struct panel *panel)
{
	static const struct panel_driver * const drivers[] = {
		&own_driver, &lvds_driver, &simple_driver, &dpi_driver, &vendor_driver,
		&sunxi_driver, &host_driver,
	};

	for (size_t i = 0; i < ARRAY_SIZE(drivers); i++)
		if (drivers[i]->takes(panel))
			return drivers[i];

	return &unknown_driver;
}

/* U32_MAX if it is malformed, as the core's rules expect */
static u32 read_number(const struct dt_node *node, const char *name)
{
	u32 value = dt_get(node, name) ? U32_MAX : 0;

	dt_u32(node, name, &value);

	return value;
}

static void read_properties(struct panel *panel)
{
	struct cmo_board_facts *wiring = &panel->wiring;
	const struct dt_node *node = panel->node;

	for (size_t i = 0; i < CMO_NUM_WIRES; i++)
		wiring->wired[i] = dt_get(node, cmo_wires[i].property);
	for (u32 i = 0; i < ARRAY_SIZE(wiring->odd_pixels); i++) {
		wiring->odd_pixels[i] = dt_get(dt_port(node, i), "dual-lvds-odd-pixels");
		wiring->even_pixels[i] = dt_get(dt_port(node, i), "dual-lvds-even-pixels");
	}

	wiring->mapping = dt_string(node, "data-mapping");
	wiring->rotation = read_number(node, "rotation");
	wiring->has_brightness = dt_get(node, "default-brightness");
	wiring->brightness = read_number(node, "default-brightness");
	wiring->clocks = node_clocks(node);

	panel->is_mirrored = dt_get(node, "data-mirror");
	panel->has_enable_pin = dt_get(node, "enable-gpios") || dt_get(node, "enable-gpio");
	panel->marks_two_links = dt_has_link_mark(dt_port(node, 1)) ||
				 (dt_remote(dt_endpoint(node, 0, 0)) &&
				  dt_remote(dt_endpoint(node, 1, 0)));
}

struct panel panel_without_node(const struct cmo_spec *spec)
{
	return (struct panel) {
		.driver = &unknown_driver, .spec = spec ? spec : &no_limits, .has_datasheet = spec,
	};
}

struct panel read_panel(const struct dt_node *node, const struct cmo_spec *spec,
			const struct kernel *kernel)
{
	const char *compatible = dt_string(node, "compatible");
	struct panel panel = panel_without_node(spec);

	panel.node = node;
	panel.name = compatible ? compatible : node->name;
	panel.row = find_simple_row(kernel->simple, node);
	panel.driver = find_driver(&panel);
	read_properties(&panel);
	read_timing(&panel, dt_child(node, "panel-timing"));
	panel.driver->read(&panel, kernel);

	if (panel.facts.num_modes)
		panel.modes[panel.num_modes++] = panel.facts.timing.mode;

	return panel;
}
