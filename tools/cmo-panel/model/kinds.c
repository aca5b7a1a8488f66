// SPDX-License-Identifier: GPL-2.0-only

#include <fnmatch.h>
#include <string.h>

#include "model/kinds.h"
#include "model/regulators.h"

/* The kernel makes a platform device of each child of these. */
#define BUSES "simple-bus simple-mfd simple-pm-bus isa arm,amba-bus ti,sysc*"
#define GPIOS "gpio?(s)"
#define MAX_STATE_CELLS 512

static bool has_property(const struct dt_node *node, const char *pattern)
{
	for (const struct dt_property *property = node->properties; property;
	     property = property->next)
		if (!fnmatch(pattern, property->name, FNM_EXTMATCH))
			return true;

	return false;
}

static bool is_bus(const struct dt_node *node)
{
	return !node->parent || dt_is_compatible(node, BUSES) ||
	       (!node->parent->parent && dt_is_named(node, "firmware"));
}

static bool is_serial_bus(const struct dt_node *node)
{
	return !fnmatch("@(i2c|spi|dsi)*", node->name, FNM_EXTMATCH);
}

static bool is_in_pmic(const struct dt_node *node)
{
	const struct dt_node *parent = node->parent;

	if (!parent || !parent->parent)
		return false;
	if (dt_is_named(parent, "pmic") || dt_is_compatible(parent, "st,stm32mp1,pwr-reg"))
		return dt_get(node, "regulator-name");
	if (strstr(parent->name, "regulators") && !dt_get(parent, "compatible"))
		return !is_bus(parent->parent) || dt_get(parent->parent, "reg");

	return strstr(parent->name, "regulators") && !is_bus(parent) && !dt_get(node, "compatible");
}

static bool is_gpio_led(const struct dt_node *node)
{
	return dt_is_compatible(node->parent, "gpio-leds");
}

static bool is_pwm_led(const struct dt_node *node)
{
	return dt_is_compatible(node->parent, "pwm-leds");
}

static u32 number(const struct dt_node *node, const char *name)
{
	u32 value = 0;

	dt_u32(node, name, &value);

	return value;
}

static void examine_regulator(const struct dt_node *node, struct obstacles *found)
{
	static const char * const limits[][2] = {
		{ "regulator-min-microvolt", "regulator-max-microvolt" },
		{ "regulator-min-microamp", "regulator-max-microamp" },
	};
	const struct dt_node *input = node;

	for (size_t i = 0; i < ARRAY_SIZE(limits); i++)
		if (number(node, limits[i][0]) > number(node, limits[i][1]))
			obstruct(found, CMO_FAIL, AT(node, limits[i][0]),
				 "correct the two limits",
				 "%s has a %s with no %s at or above it, so it does not probe",
				 DT_PATH(node), limits[i][0], limits[i][1]);

	/* A regulator that feeds itself gets a dummy supply, and a longer loop never resolves. */
	for (int i = 0; input && i < 2 * CMO_MAX_CHAIN; i++)
		input = regulator_input(input);
	if (input)
		obstruct(found, CMO_WARN, AT(node, "vin-supply"),
			 "name the rail that really feeds it",
			 "the vin-supply of %s leads into a loop", DT_PATH(node));
}

static void examine_in_pmic(const struct dt_node *node, struct obstacles *found)
{
	const struct dt_node *pmic = node->parent;

	if (!dt_is_named(pmic, "pmic") && !dt_get(pmic, "compatible"))
		pmic = pmic->parent;

	examine_place(pmic, PLACE_DEVICE, found);
	/* A part of some other device, such as SCMI's protocol for voltages, needs none. */
	if (!dt_get(pmic, "compatible") && pmic->parent && is_serial_bus(pmic->parent))
		obstruct(found, CMO_FAIL, AT(pmic, "compatible"),
			 "add its compatible",
			 "%s has no compatible, so no driver makes a regulator of %s",
			 DT_PATH(pmic), DT_PATH(node));
	examine_regulator(node, found);
}

static void examine_fixed(const struct dt_node *node, struct obstacles *found)
{
	if (number(node, "regulator-min-microvolt") != number(node, "regulator-max-microvolt"))
		obstruct(found, CMO_FAIL, AT(node, "regulator-max-microvolt"),
			 "set regulator-min-microvolt and regulator-max-microvolt to its one voltage",
			 "%s is a fixed regulator with a range of voltages, so it does not probe",
			 DT_PATH(node));
	examine_regulator(node, found);
}

/* It starts in the state that gpios-states gives, and the core then moves it to a limit. */
static void examine_selectable(const struct dt_node *node, struct obstacles *found)
{
	static const char cure[] = "make states, gpios-states and its voltage's limits agree";
	const struct dt_property *states = dt_get(node, "states");
	u32 min_uv = number(node, "regulator-min-microvolt"), start_uv = regulator_start_uv(node);
	u32 max_uv = number(node, "regulator-max-microvolt"), uv;
	bool any_inside = false;

	examine_regulator(node, found);
	if (dt_string_is(node, "regulator-type", "current") ||
	    dt_get(node, "regulator-microvolt-offset") ||
	    dt_count_cells(states) > MAX_STATE_CELLS) {
		obstruct(found, CMO_UNKNOWN, AT(node, "states"),
			 "measure its voltage, and waive this",
			 "the voltage of %s does not follow from its states alone",
			 DT_PATH(node));
		return;
	}

	for (size_t i = 0; i + 1 < dt_count_cells(states) && dt_cell(states, i, &uv); i += 2)
		any_inside |= uv >= min_uv && uv <= max_uv;

	if (max_uv && (!min_uv || !start_uv || !any_inside))
		obstruct(found, CMO_FAIL, AT(node, "states"),
			 cure,
			 "%s starts in no listed state, or has none inside its limits, so it does not probe",
			 DT_PATH(node));
	else if (max_uv && (start_uv < min_uv || start_uv > max_uv))
		obstruct(found, CMO_WARN, AT(node, "gpios-states"),
			 cure, "%s starts at a voltage outside its limits",
			 DT_PATH(node));
}

static void examine_pwm_backlight(const struct dt_node *node, struct obstacles *found)
{
	size_t levels = dt_count_cells(dt_get(node, "brightness-levels"));
	u32 period_ns;

	if (levels && !dt_get(node, "default-brightness-level"))
		obstruct(found, CMO_FAIL, AT(node, "default-brightness-level"),
			 "add default-brightness-level",
			 "%s has brightness-levels without default-brightness-level, so it does not probe",
			 DT_PATH(node));
	if (levels == 1 && number(node, "num-interpolated-steps"))
		obstruct(found, CMO_FAIL, AT(node, "brightness-levels"),
			 "give two levels or more",
			 "%s has one level to interpolate, so it does not probe", DT_PATH(node));
	if (pwm_period(node, &period_ns) && !period_ns)
		obstruct(found, CMO_FAIL, AT(node, "pwms"),
			 "correct the period in pwms",
			 "%s has a period of 0, so it does not probe", DT_PATH(node));
}

/* What each needs is from its driver in Linux 7.3. */
static const struct kind kinds[] = {
	{ "fixed regulator", DT_REGULATOR, PLACE_BUS, "regulator-fixed",
	  .needs = { "regulator-name" }, "@(" GPIOS "|vin-supply)", examine_fixed },
	{ "fixed regulator", DT_REGULATOR, PLACE_BUS, "regulator-fixed-clock",
	  .needs = { "regulator-name", "clocks" }, "@(" GPIOS "|vin-supply|clocks)",
	  examine_fixed },
	{ "GPIO regulator", DT_REGULATOR, PLACE_BUS, "regulator-gpio",
	  .needs = { "regulator-name", "states", GPIOS }, "@(?(enable-)" GPIOS "|vin-supply)",
	  examine_selectable },
	{ "PWM regulator", DT_REGULATOR, PLACE_BUS, "pwm-regulator",
	  .needs = { "pwms" }, "@(pwms|enable-" GPIOS "|pwm-supply|vin-supply)",
	  examine_regulator },
	{ "GPIO backlight", DT_BACKLIGHT, PLACE_BUS, "gpio-backlight", .needs = { GPIOS }, GPIOS },
	{ "PWM backlight", DT_BACKLIGHT, PLACE_BUS, "pwm-backlight",
	  .needs = { "pwms" }, "@(pwms|enable-" GPIOS "|power-supply)", examine_pwm_backlight },
	{ "LED backlight", DT_BACKLIGHT, PLACE_BUS, "led-backlight", .needs = { "leds" }, "leds" },
	{ "transmitter", DT_NO_ROLE, PLACE_BUS, "lvds-encoder thine,thc63lvdm83d",
	  .takes = "@(powerdown-" GPIOS "|power-supply)" },
	{ "group of LEDs", DT_NO_ROLE, PLACE_BUS, "gpio-leds pwm-leds", .takes = "" },
	{ "panel", DT_NO_ROLE, PLACE_BUS, "cmo,* panel-lvds panel-dpi" },
	{ "bus", DT_NO_ROLE, PLACE_BUS, "simple-bus" },

	/* The rows above are those drivers and nothing more. */
	{ "GPIO LED", DT_LED, PLACE_CHILD, .is = is_gpio_led, .needs = { GPIOS }, GPIOS },
	{ "PWM LED", DT_LED, PLACE_CHILD, .is = is_pwm_led,
	  .needs = { "pwms", "max-brightness" }, "@(pwms|enable-" GPIOS ")" },
	{ "GPIO controller", DT_GPIO, PLACE_DEVICE, .property = "#gpio-cells" },
	{ "PWM controller", DT_PWM, PLACE_DEVICE, .property = "#pwm-cells" },
	{ "PHY", DT_PHY, PLACE_ANY, .property = "#phy-cells" },
	{ "clock", DT_CLOCK, PLACE_ANY, .property = "#clock-cells", .takes = "*" },
	{ "PMIC's regulator", DT_REGULATOR, PLACE_ANY, .is = is_in_pmic,
	  .examine = examine_in_pmic },
};

const struct kind *find_kind(const struct dt_node *node, enum dt_role role)
{
	const struct kind *other = NULL;

	for (const struct kind *kind = kinds; node && kind < kinds + ARRAY_SIZE(kinds); kind++) {
		if (kind->compatible && dt_is_compatible(node, kind->compatible))
			return kind;
		if (kind->property ? !dt_get(node, kind->property) : !kind->is || !kind->is(node))
			continue;
		if (kind->role == role)
			return kind;
		other = other ? other : kind;
	}

	return other;
}

const char *role_name(enum dt_role role)
{
	static const char * const names[] = {
		[DT_GPIO] = "GPIO controller", [DT_PWM] = "PWM controller",
		[DT_REGULATOR] = "regulator", [DT_BACKLIGHT] = "backlight", [DT_LED] = "LED",
		[DT_PHY] = "PHY", [DT_CLOCK] = "clock", [DT_PIN_STATE] = "state of pins",
	};

	return names[role];
}

void examine_place(const struct dt_node *node, enum place place, struct obstacles *found)
{
	static const char cure[] = "move it to the root of the tree, or onto a simple-bus";
	const struct dt_node *holder = NULL, *parent;
	const struct kind *kind;

	node = place == PLACE_CHILD ? node->parent : node;
	parent = node->parent;
	/* The kernel walks down from the root, and stops at the first node that is no bus. */
	for (const struct dt_node *above = parent; above; above = above->parent)
		holder = is_bus(above) ? holder : above;
	kind = find_kind(holder, DT_NO_ROLE);

	if (!holder && parent && place != PLACE_ANY && !dt_get(node, "compatible"))
		obstruct(found, CMO_FAIL, AT(node, "compatible"),
			 "add its compatible",
			 "%s has no compatible, so the kernel makes no device of it",
			 DT_PATH(node));
	else if (!holder || place == PLACE_ANY)
		return;
	else if (!dt_get(holder, "compatible") || (kind && kind->compatible) ||
		 (place != PLACE_DEVICE && is_serial_bus(parent)))
		obstruct(found, CMO_FAIL, AT_NODE(node),
			 cure,
			 "%s is no bus for it, so the kernel makes no device of %s",
			 DT_PATH(is_serial_bus(parent) ? parent : holder), DT_PATH(node));
	else if (place != PLACE_DEVICE ||
		 !(is_serial_bus(parent) || is_bus(parent) || dt_get(parent, "reg") ||
		   dt_get(node, "reg")))
		obstruct(found, CMO_UNKNOWN, AT_NODE(node),
			 cure,
			 "it is not known whether the driver of %s makes a device of %s",
			 DT_PATH(holder), DT_PATH(node));
}

void examine_kind(const struct dt_node *node, const struct kind *kind, struct obstacles *found)
{
	bool is_whole = true;

	examine_place(node, kind->place, found);
	for (size_t i = 0; i < ARRAY_SIZE(kind->needs) && kind->needs[i]; i++) {
		const char *needed = kind->needs[i];
		const char *name = strcmp(needed, GPIOS) ? needed : "gpios";

		if (has_property(node, needed))
			continue;

		is_whole = false;
		obstruct(found, CMO_FAIL, AT(node, name), "add that property",
			 "%s is a %s without %s, so it does not probe", DT_PATH(node), kind->name,
			 name);
	}
	if (is_whole && kind->examine)
		kind->examine(node, found);
}
