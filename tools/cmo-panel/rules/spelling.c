// SPDX-License-Identifier: GPL-2.0-only
/* Each name in the panel's node is one that its driver acts on, or a harmless one. */

#include <fnmatch.h>
#include <string.h>

#include "base/text.h"
#include "core/cmo-rules.h"
#include "rules/rules.h"

#define MAX_STRAY_NAMES 4

/* Standard names that the driver need not read, or that the kernel's core reads for it */
#define HARMLESS "@(name|linux,phandle|reg|#address-cells|#size-cells|width-mm|height-mm|" \
		 "pinctrl-names|pinctrl-[0-9]|bootph-*|u-boot,*|port@*)"

/* This driver's panel leaves board->other zeroed. */
enum {
	OURS = 1 << OTHER_UNKNOWN,
	LVDS = 1 << OTHER_LVDS,
	SIMPLE = 1 << OTHER_SIMPLE | 1 << OTHER_DPI,
	ALL = OURS | LVDS | SIMPLE,
};

/* This driver also takes those in cmo_wires. */
static const struct {
	const char *name;
	unsigned int drivers;
} names[] = {
	{ "compatible", ALL }, { "status", ALL }, { "label", ALL }, { "phandle", ALL },
	{ "data-mapping", ALL }, { "rotation", ALL }, { "panel-timing", ALL },
	{ "port", ALL }, { "ports", ALL },
	{ "power-supply", ALL }, { "backlight", ALL }, { "enable-gpios", ALL },
	{ "enable-gpio", LVDS | SIMPLE }, { "reset-gpios", LVDS }, { "ddc-i2c-bus", SIMPLE },
	{ "data-mirror", OURS | LVDS },
	{ "datasheet", OURS }, { "default-brightness", OURS },
	{ "cmo,early-signals", OURS }, { "cmo,pixel-clocks-khz", OURS },
};

/* NULL past the last one */
static const char *known_name(unsigned int driver, size_t index)
{
	if (driver == OURS && index < CMO_NUM_WIRES)
		return cmo_wires[index].property;

	index -= driver == OURS ? CMO_NUM_WIRES : 0;
	for (size_t i = 0; i < ARRAY_SIZE(names); i++)
		if (names[i].drivers & driver && !index--)
			return names[i].name;

	return NULL;
}

static bool is_understood(unsigned int driver, const char *name)
{
	const char *known;

	for (size_t i = 0; (known = known_name(driver, i)); i++)
		if (!strcmp(name, known))
			return true;

	return !fnmatch(HARMLESS, name, FNM_EXTMATCH);
}

static const char *without_vendor(const char *name)
{
	return strchr(name, ',') ? strchr(name, ',') + 1 : name;
}

/* The driver's name that this one was probably meant to be, or NULL */
static const char *meant_name(unsigned int driver, const char *name)
{
	/* What other panels' bindings and the datasheets call the same things */
	static const char * const synonyms[][2] = {
		{ "vcc-supply", "power-supply" }, { "vdd-supply", "power-supply" },
		{ "vbl-supply", "inverter-supply" },
		{ "bus-format", "data-mapping" }, { "display-timings", "panel-timing" },
		{ "default-brightness-level", "default-brightness" },
	};
	struct guess guess = { without_vendor(name) };
	const char *meant = NULL, *known;

	for (size_t i = 0; i < ARRAY_SIZE(synonyms); i++)
		if (!strcmp(name, synonyms[i][0]) && is_understood(driver, synonyms[i][1]))
			return synonyms[i][1];

	for (size_t i = 0; (known = known_name(driver, i)); i++)
		if (guess_try(&guess, without_vendor(known)))
			meant = known;

	return meant;
}

static void judge_name(const struct board *board, struct result *result, const char *name,
		       unsigned int *found)
{
	const char *reader = board->is_other ? other_driver_name(board->other.driver) :
					       "the driver";
	unsigned int driver = 1U << board->other.driver;
	const char *meant;

	if (is_understood(driver, name) || ++*found > MAX_STRAY_NAMES)
		return;

	meant = meant_name(driver, name);
	if (meant)
		check_cure(result_add_finding(result, CHECK_SPELLING, CMO_WARN,
					      "%s is not a name that %s knows, and looks like %s",
					      name, reader, meant),
			   "use %s, or remove it", meant);
	else
		check_cure(result_add_finding(result, CHECK_SPELLING, CMO_WARN,
					      "%s is not a name that %s knows, so nothing acts on it",
					      name, reader),
			   "%s", strcmp(name, "ddc-i2c-bus") ?
			   "remove it, and see to whatever it was meant to do" :
			   "remove it; this driver reads no EDID, as that needs Vcc without signals");
}

void rule_spelling(const struct board *board, struct result *result)
{
	unsigned int found = 0;

	/* Each vendor's driver has names of its own. */
	if (board->is_other && !(1U << board->other.driver & (LVDS | SIMPLE)))
		return;

	for (const struct dt_property *property = board->node->properties; property;
	     property = property->next)
		judge_name(board, result, property->name, &found);
	dt_for_each_child(child, board->node)
		judge_name(board, result, child->name, &found);
}
