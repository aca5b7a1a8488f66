// SPDX-License-Identifier: GPL-2.0-only

#include <string.h>

#include "base/text.h"
#include "dt/graph.h"
#include "dt/pads.h"

#define MAX_STATES	10
#define MAX_RANGES	64
/* Of the groups, the nodes and the pads of one state together. No real one has as many. */
#define MAX_STEPS	512

#define IOMUXC		"fsl,*-iomuxc fsl,*-iomuxc-*"

/* How a maker lists pads. With no cells, each is a string. */
struct maker {
	const char *compatible, *property;
	size_t cells;
	/* From one entry's cells: its number in gpio-ranges, and its function */
	u32 (*number)(const u32 *cells);
	u32 (*function)(const u32 *cells);	/* or NULL, if no GPIO is told from it */
	u32 gpio_function;
	/* These pads have their GPIO on function 0 instead. */
	unsigned short first_alt0, last_alt0;
	const char *needs;		/* a node without this property only configures its pads */
	size_t last_register;		/* the greatest first cell, or 0 if that is not known */
};

static u32 first_cell(const u32 *cells)
{
	return cells[0];
}

static u32 register_number(const u32 *cells)
{
	return cells[0] / 4;
}

/* A pad with no mux has only its second register. */
static u32 imx_number(const u32 *cells)
{
	return (cells[0] ? cells[0] : cells[1]) / 4;
}

static u32 imx_function(const u32 *cells)
{
	return cells[3] & 0xf;
}

static u32 rockchip_number(const u32 *cells)
{
	return cells[0] * 32 + cells[1];
}

static u32 rockchip_function(const u32 *cells)
{
	return cells[2];
}

static u32 stm32_number(const u32 *cells)
{
	return cells[0] >> 8;
}

static u32 stm32_function(const u32 *cells)
{
	return cells[0] & 0xff;
}

/* The first row that matches the controller counts. */
static const struct maker makers[] = {
	{ "fsl,imx8q*-iomuxc fsl,imx8dxl-iomuxc", "fsl,pins", 3, first_cell },
	{ "fsl,vf610-iomuxc fsl,imx[78]ulp-iomuxc1", "fsl,pins", 5, register_number },
	{ "fsl,imx6q-iomuxc fsl,imx6dl-iomuxc", "fsl,pins", 6, imx_number, imx_function, 5,
	  .last_register = 0x35c },
	{ "fsl,imx6sx-iomuxc fsl,imx6ul-iomuxc", "fsl,pins", 6, imx_number, imx_function, 5 },
	{ "fsl,imx8mp-iomuxc", "fsl,pins", 6, imx_number, imx_function, 5, 5, 20 },
	{ "fsl,imx8m[mnq]-iomuxc", "fsl,pins", 6, imx_number, imx_function, 5, 10, 25 },
	{ IOMUXC " nxp,imx9*-iomuxc", "fsl,pins", 6, imx_number },
	{ "ti,*-padconf pinctrl-single", "pinctrl-single,pins", 2, first_cell },
	{ "rockchip,*-pinctrl", "rockchip,pins", 4, rockchip_number, rockchip_function, 0 },
	{ "st,stm32*-pinctrl", "pinmux", 1, stm32_number, stm32_function, 0 },
	{ "allwinner,*-pinctrl", "pins", .needs = "function" },
	{ "renesas,pfc-*", "groups", .needs = "function" },
	{ "renesas,r9a*-pinctrl", "pinmux", 1, first_cell },
	{ "brcm,bcm2*-gpio", "brcm,pins", 1, first_cell, .needs = "brcm,function" },
};

struct walk {
	const struct maker *maker;
	void (*visit)(void *context, const struct dt_pad *pad);
	void *context;
	struct dt_pad pad;
	unsigned int steps;
};

static const struct maker *find_maker(const struct dt_node *controller)
{
	for (size_t i = 0; i < ARRAY_SIZE(makers); i++)
		if (dt_is_compatible(controller, makers[i].compatible))
			return &makers[i];

	return NULL;
}

bool dt_is_iomuxc(const struct dt_node *controller)
{
	return dt_is_compatible(controller, IOMUXC);
}

const struct dt_property *dt_default_state(const struct dt_node *device)
{
	const struct dt_property *found = NULL;
	char name[sizeof("pinctrl-0")] = "pinctrl-0";
	unsigned int index = 0;

	dt_for_each_string(state, dt_get(device, "pinctrl-names")) {
		if (index == MAX_STATES)
			break;

		name[sizeof(name) - 2] = (char)('0' + index++);
		if (!strcmp(state, "default") || (!found && !strcmp(state, "init")))
			found = dt_get(device, name);
	}

	return found;
}

static enum dt_pad_use use_of(const struct maker *maker, const u32 *cells)
{
	u32 number = maker->number(cells);
	bool is_alt0 = number >= maker->first_alt0 && number <= maker->last_alt0 && number;

	if (!maker->function)
		return DT_PAD_UNKNOWN;

	return maker->function(cells) == (is_alt0 ? 0 : maker->gpio_function) ? DT_PAD_GPIO :
										DT_PAD_OTHER;
}

static void visit_strings(struct walk *walk, const struct dt_property *list)
{
	const char *function = dt_string(walk->pad.group, "function");

	walk->pad.use = !function || starts_with(function, "gpio") ? DT_PAD_GPIO : DT_PAD_OTHER;
	dt_for_each_string(name, list) {
		if (++walk->steps > MAX_STEPS)
			return;

		snprintf(walk->pad.name, DT_PAD_SIZE, "%s", name);
		walk->visit(walk->context, &walk->pad);
	}
}

static void visit_cells(struct walk *walk, const struct dt_property *list)
{
	const struct maker *maker = walk->maker;
	u32 stride = (u32)maker->cells, cells[MAX_DT_ARGUMENTS] = { 0 }, values;

	if (dt_u32(walk->pad.controller, "#pinctrl-cells", &values) && values == 2)
		stride = 3;

	for (size_t at = 0; at + stride <= dt_count_cells(list); at += stride) {
		if (++walk->steps > MAX_STEPS)
			return;

		for (u32 i = 0; i < stride; i++)
			dt_cell(list, at + i, &cells[i]);
		snprintf(walk->pad.name, DT_PAD_SIZE, "%u", maker->number(cells));
		walk->pad.use = use_of(maker, cells);
		walk->pad.is_absent = maker->last_register && cells[0] > maker->last_register;
		walk->visit(walk->context, &walk->pad);
	}
}

static void visit_node(struct walk *walk, const struct dt_node *node)
{
	const struct maker *maker = walk->maker;
	const struct dt_property *list = dt_get(node, maker->property);

	walk->steps++;
	if (!list || (maker->needs && !dt_get(node, maker->needs)))
		return;

	walk->pad.group = node;
	walk->pad.property = maker->property;
	if (maker->cells)
		visit_cells(walk, list);
	else
		visit_strings(walk, list);
}

bool dt_visit_pads(const struct dt_node *device, const struct dt_property *state,
		   void (*visit)(void *context, const struct dt_pad *pad), void *context)
{
	struct walk walk = { .visit = visit, .context = context };
	bool is_known = true;

	for (size_t i = 0; i < dt_count_cells(state) && ++walk.steps <= MAX_STEPS; i++) {
		const struct dt_node *group = dt_target(device->tree, state, i);

		walk.pad.controller = group ? dt_device(group->parent) : NULL;
		walk.maker = find_maker(walk.pad.controller);
		is_known &= walk.maker || !group;
		if (!walk.maker)
			continue;

		visit_node(&walk, group);
		dt_for_each_child(child, group) {
			if (walk.steps > MAX_STEPS)
				break;
			visit_node(&walk, child);
		}
	}

	return is_known && walk.steps <= MAX_STEPS;
}

static bool find_in_ranges(const struct dt_node *bank, u32 line, struct dt_pad *pad)
{
	const struct dt_property *ranges = dt_get(bank, "gpio-ranges");
	u32 first_line, first_pad, count;

	for (size_t at = 0; at < MAX_RANGES * 4UL && dt_cell(ranges, at + 1, &first_line) &&
	     dt_cell(ranges, at + 2, &first_pad) && dt_cell(ranges, at + 3, &count); at += 4) {
		if (line < first_line || line - first_line >= count)
			continue;

		pad->controller = dt_target(bank->tree, ranges, at);
		snprintf(pad->name, DT_PAD_SIZE, "%u", first_pad + line - first_line);
		return true;
	}

	return false;
}

bool dt_pad_of_gpio(const struct dt_reference *gpio, struct dt_pad *pad)
{
	const struct maker *maker;

	*pad = (struct dt_pad){ .controller = gpio->target };
	/* Allwinner's GPIOs are the pin controller's own, by bank and line. */
	if (dt_is_compatible(gpio->target, "allwinner,*-pinctrl") && gpio->count == 3) {
		bool is_second = dt_is_compatible(gpio->target, "allwinner,*-r-pinctrl");

		snprintf(pad->name, DT_PAD_SIZE, "P%c%u",
			 (is_second ? 'L' : 'A') + (int)(gpio->arguments[0] % 14),
			 gpio->arguments[1]);
		return true;
	}

	if (gpio->count != 2 || !find_in_ranges(gpio->target, gpio->arguments[0], pad))
		return false;

	maker = find_maker(pad->controller);

	return maker && maker->function;
}
