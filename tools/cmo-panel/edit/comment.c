// SPDX-License-Identifier: GPL-2.0-only

#include <string.h>

#include "base/text.h"
#include "core/cmo-mapping.h"
#include "edit/comment.h"
#include "edit/hidden.h"
#include "edit/source.h"
#include "panel/description.h"
#include "rules/all.h"

static void list_missing(const struct plan *plan)
{
	static const char * const intervals[] = {
		[CMO_T1] = "vcc-rise-us (T1)",
		[CMO_T2] = "vcc-to-signals-us (T2)",
		[CMO_T3] = "signals-to-vcc-off-us (T3)",
		[CMO_T4] = "vcc-off-us (T4)",
		[CMO_T5] = "signals-to-light-us (T5)",
		[CMO_T6] = "dark-to-signals-off-us (T6)",
	};
	const struct cmo_spec *spec = &plan->sheet.spec;
	char text[PARAGRAPH_SIZE] = "";

	say(HEADING,
	    "Add these from the panel's datasheet. A limit that is not given is neither held nor checked.");
	if (!plan->source.facts.mapping)
		say(ITEM,
		    "data-mapping, in the panel's node, without which the driver refuses it: \"vesa-24\"; or \"jeida-24\", with jeida-only in the datasheet; or \"jeida-18\", with bits = <6> there.");
	if (!plan->board.panel.node)
		say(ITEM,
		    "The model's name; and links, which is only the least that can carry this clock.");
	say(ITEM, "vcc-microvolt and frame-rate-millihertz.");

	for (size_t i = 0; i < ARRAY_SIZE(intervals); i++)
		if (!cmo_interval_given(&spec->interval[i]))
			append(text, sizeof(text), "%s%s", *text ? ", " : "", intervals[i]);
	say(ITEM, "%s.", text);

	if (spec->clock_khz.typical_only || spec->th.typical_only || spec->tv.typical_only)
		say(ITEM, "<min typ max> wherever the clock, a total or a porch has one number.");
	if (plan->sheet.dropped[0])
		say(ITEM, "The windows that the old driver has, but that are left out here: %s.",
		    plan->sheet.dropped);
	if (strstr(DESCRIPTION(spec), "\t" CMO_ASSUMED " = "))
		say(ITEM,
		    "Whatever 'assumed' lists is not from the datasheet, so a small miss only warns. Check each, and take it off that list.");
}

static void note_mode(const struct plan *plan)
{
	const struct panel_facts *facts = &plan->board.panel.facts;
	const struct dt_timing *timing = &plan->source.facts.timing;

	if (plan->other_mode)
		say(ITEM,
		    "The preferred mode becomes the one that is on now, and not the old driver's %s.",
		    MODE_TEXT(&facts->timing.mode));
	else if (facts->num_modes > 1)
		say(ITEM, "The old driver offers %u modes, and only the first is kept.",
		    facts->num_modes);

	if (plan->added.name[0])
		say(ITEM,
		    "display-timings goes, and only its native mode is kept. A bootloader that chooses a panel by editing that node can no longer do so.");

	if (plan->timing != TIMING_DROPPED)
		return;

	say(ITEM,
	    "panel-timing goes, or panel-lvds could take the node; the host needs that compatible to send LVDS. The datasheet's typical values give the same timing, and stay the preferred mode until you add a window for the frame rate.");
	if (!timing->active[DT_HSYNC] || !timing->active[DT_VSYNC])
		say(ITEM, "A sync that had no polarity becomes active high.");
	if (timing->active[DT_PIXELCLK] || timing->active[DT_SYNCCLK])
		say(ITEM, "The host is no longer told pixelclk-active or syncclk-active.");
}

static void note_rows(const struct plan *plan)
{
	const struct panel *other = &plan->board.panel;

	if (other->unknown[0])
		say(ITEM,
		    "Whatever delays, size and polarities of DE and the clock the old driver has for this panel are lost, as %s.",
		    other->unknown);
	if (other->driver == &lvds_driver && other->row.compatible)
		say(ITEM,
		    "panel-simple knows %s too, and may be the driver that has the panel now. This keeps what the node says, and not that driver's timing and delays.",
		    other->row.compatible);
	if (other->driver == &dpi_driver ||
	    (other->driver == &simple_driver && !other->row.lvds_connector))
		say(ITEM,
		    "The connector's type becomes LVDS wherever the host takes it from the panel, so its name may change in video= and in a compositor's settings.");
	if (dt_get(plan->board.panel.node, "ddc-i2c-bus") && other->driver != &lvds_driver)
		say(ITEM,
		    "This driver reads no EDID. If the present mode comes from one, run 'cmo-panel describe' on the board, which takes the mode that is on.");
}

static void note_signal(const struct plan *plan)
{
	const struct cmo_mapping *mapping = plan->source.facts.mapping;
	const struct board *board = &plan->board;

	if (mapping && board->host.row && !board->host.row->compatible)
		say(ITEM,
		    "A host that takes its parallel format from the panel is now asked for %u-bit RGB, and not for an LVDS mapping. Check the colours with 'cmo-panel pattern'.",
		    3 * mapping->bits);
	else if (mapping && !board->panel.facts.mapping && !board->panel.unknown[0])
		say(ITEM,
		    "The host is now asked for %s, where the old driver named no LVDS mapping.",
		    mapping->name);
	if (plan->marks_ports)
		say(ITEM,
		    "The ports are marked for two links, as this driver needs. The host's own node still selects them.");
}

static void note_power(const struct plan *plan)
{
	const struct panel *other = &plan->board.panel;

	say(ITEM, "The driver allows %s ms for Vcc to rise, so the picture comes that much later.",
	    CMO_MILLI(cmo_rise_us(&plan->sheet.spec)));
	if (other->driver == &simple_driver || other->driver == &dpi_driver ||
	    other->driver == &unknown_driver)
		say(ITEM,
		    "The panel is switched off as soon as its signals stop, where panel-simple keeps it on for a second. So every modeset is now a power cycle%s.",
		    plan->sheet.spec.interval[CMO_T4].min_us ? "" :
		    ", which lasts an assumed second until you add vcc-off-us");
	if (plan->sheet.rounded_up)
		say(ITEM,
		    "A delay of a few milliseconds is rounded up to the least that a description takes.");
	if (plan->board.light.is_named)
		say(ITEM,
		    "The backlight stays dark while the panel has no picture, whatever is written to it in sysfs.");
}

static void note_pins(const struct plan *plan)
{
	const struct panel_driver *driver = plan->board.panel.driver;

	if (plan->board.panel.has_enable_pin)
		say(ITEM,
		    "enable-gpios goes active once Vcc has risen, and not together with it. If that pin is Vcc's real switch, make it the gpio of a regulator-fixed in power-supply, so that the power sequence counts from it.");
	if (!plan->reset)
		return;

	if (plan->turns_reset)
		say(ITEM,
		    "reset-gpios has its polarity reversed here. panel-lvds asserts that pin and never releases it, so if the panel works now, the flags were backwards. This driver releases it, to the level that it has now. Check that against the schematic.");
	else if (driver == &lvds_driver)
		say(ITEM,
		    "Reverse the polarity of reset-gpios if the panel works now. panel-lvds asserts that pin and never releases it, whereas this driver releases it before the signals.");
	else if (driver == &vendor_driver)
		say(ITEM,
		    "reset-gpios is released as soon as Vcc has risen, until you add vcc-to-reset-us.");
	else
		say(ITEM,
		    "panel-simple ignores reset-gpios, and this driver releases it before the signals. Check its polarity, which has never been tried.");
}

/* Without a datasheet these checks only warn. The new node has one, so they may fail. */
static void note_warnings(const struct plan *plan)
{
	static const struct {
		enum check_id id;
		const char *advice;
	} findings[] = {
		{
			CHECK_MAPPING,
			"The host keeps sending what its node says. If the picture is right now, give the panel that mapping and its bits.",
		}, {
			CHECK_HOST_ORDER,
			"The move does not change that order.",
		}, {
			CHECK_GPIOS,
			"This driver cannot keep the power sequence on a shared pin, so take it out of one of the two nodes.",
		},
	};
	bool is_bridged = plan->board.host.habits & CMO_TAKES_BRIDGE;
	struct result before = { 0 };

	judge_board(&before, &plan->board);
	for (size_t i = 0; i < ARRAY_SIZE(findings); i++) {
		const struct check *check = result_find_check(&before, findings[i].id);

		/* The driver's bridge ends that fault. */
		if (findings[i].id == CHECK_HOST_ORDER && is_bridged)
			continue;
		if (check && check->verdict == CMO_WARN)
			say(ITEM,
			    "check's '%s' may now fail where it warns that %s. %s", check->name,
			    check->note, findings[i].advice);
	}
}

static void list_hidden(const struct plan *plan)
{
	struct result hidden = { 0 };

	find_hidden_failures(&hidden, plan);
	if (hidden.num_checks)
		say(HEADING,
		    "check will no longer report these failures, but they are not mended.");
	for (unsigned int i = 0; i < hidden.num_checks; i++)
		say(ITEM, "'%s': %s.", hidden.checks[i].name, hidden.checks[i].note);
}

static void introduce_new_panel(const struct plan *plan)
{
	const struct board *board = &plan->board;

	say(OPENING,
	    "This moves the timing in %s to a new node for panel-cmo-lvds, /%s. Append it to the board's source.%s",
	    DT_PATH(board->panel.node), plan->added.name,
	    dt_disabled(board->panel.node) ? " The channel is disabled." : "");
	say(HEADING, "Add these to that node from the schematic, as the tree does not tell them.");
	say(ITEM,
	    "power-supply, the regulator that switches the panel's Vcc. Remove its regulator-always-on, if nothing else needs it.");
	if (board->light.unnamed)
		say(ITEM, "backlight, which may be %s.", DT_PATH(board->light.unnamed));
	else
		say(ITEM, "backlight, if Linux controls it.");
	say(ITEM, "enable-gpios and reset-gpios, if the panel has those pins.");
}

void print_notes(const struct plan *plan)
{
	const struct board *board = &plan->board;

	fputs("/*", stdout);
	if (plan->added.name[0])
		introduce_new_panel(plan);
	else if (board->panel.node)
		say(OPENING, "This moves %s to panel-cmo-lvds. Append it to the board's source.%s",
		    DT_PATH(board->panel.node),
		    dt_disabled(board->panel.node) ? " The node is disabled." : "");
	else
		say(OPENING,
		    "A panel for panel-cmo-lvds. Add its power-supply, its backlight and %s.",
		    plan->source.links == 1 ? "its port" :
		    "ports 0 and 1, with dual-lvds-odd-pixels and dual-lvds-even-pixels");
	list_missing(plan);

	if (board->panel.node) {
		say(HEADING, "These will behave differently.");
		note_mode(plan);
		note_rows(plan);
		note_signal(plan);
		note_power(plan);
		note_pins(plan);
		note_warnings(plan);
		list_hidden(plan);
	}
	puts("\n */");
}
