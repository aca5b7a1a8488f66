// SPDX-License-Identifier: GPL-2.0-only
/* A new panel's own nodes. What only the schematic knows is left in them as comments. */

#include <string.h>

#include "base/text.h"
#include "dt/build.h"
#include "edit/clocks.h"
#include "edit/datasheet.h"
#include "edit/place.h"
#include "edit/site.h"
#include "edit/source.h"
#include "panel/description.h"
#include "panel/panels.h"
#include "paste/modes.h"

#define GPIO "<&GPIO LINE 0>"

static const struct dt_node *add_device(struct workshop *shop, const char *stem,
					const char *label_stem)
{
	const struct dt_node *root = dt_find(shop->tree, "/");
	char name[DT_NAME_SIZE], label[DT_NAME_SIZE];

	snprintf(name, sizeof(name), "%s", stem);
	for (unsigned int number = 2; dt_child(root, name); number++)
		snprintf(name, sizeof(name), "%s%u", stem, number);

	return add_node(&shop->change, root, name, free_label(label, shop->tree, label_stem));
}

static const struct dt_node *add_regulator(struct workshop *shop)
{
	const struct dt_node *vcc = add_device(shop, "regulator-cmo-vcc", "cmo_vcc");
	u32 uv = shop->asked->vcc_mv.typ * 1000;
	struct change *change = &shop->change;

	set_text(change, vcc, "compatible", "regulator-fixed");
	set_text(change, vcc, "regulator-name", "panel-vcc");
	if (uv) {
		start_group(change, vcc, "The board must supply this. Measure it first.");
		set_number(change, vcc, "regulator-min-microvolt", uv);
		set_number(change, vcc, "regulator-max-microvolt", uv);
	} else {
		start_group(change, vcc, "The voltage that the board supplies");
		add_line(change, vcc, "// regulator-min-microvolt = <VOLTAGE>;");
		add_line(change, vcc, "// regulator-max-microvolt = <VOLTAGE>;");
	}
	start_group(change, vcc, "Vcc's switch. If low is on, remove enable-active-high too.");
	add_line(change, vcc, "// gpio = " GPIO ";");
	set_flag(change, vcc, "enable-active-high");

	return vcc;
}

/* What a transmitter was wired for comes first, and then VESA, which needs no strap. */
static const struct cmo_mapping *choose_mapping(const struct cmo_spec *spec,
						const struct site *site)
{
	const struct cmo_mapping *vesa = cmo_mapping_by_name("vesa-24"), *other = cmo_mappings;

	if (site->wired && cmo_takes_mapping(spec, site->wired))
		return site->wired;
	if (cmo_takes_mapping(spec, vesa) && !(site->row->quirks & HOST_ONLY_JEIDA))
		return vesa;

	while (other->name && (other == vesa || !cmo_takes_mapping(spec, other)))
		other++;

	return other->name ? other : vesa;
}

static void ask_for_straps(struct workshop *shop, const struct cmo_mapping *mapping)
{
	const struct cmo_spec *spec = shop->asked;
	const struct {
		const char *property, *purpose;
		enum cmo_level level;
		bool wanted;
	} straps[] = {
		{ "sellvds-gpios", mapping->name, spec->sellvds_jeida, mapping->jeida },
		{ "odsel-gpios", "60 Hz", spec->odsel_50hz },
		{ "rpf-gpios", "an upright picture", spec->rpf_turned },
	};

	if (spec->sellvds_jeida || spec->odsel_50hz || spec->rpf_turned)
		start_group(&shop->change, shop->placed, "The straps that are wired to a GPIO");
	for (size_t i = 0; i < ARRAY_SIZE(straps); i++)
		if (straps[i].level)
			add_line(&shop->change, shop->placed,
				 "// %s = " GPIO ";\t/* or tie it %s for %s */", straps[i].property,
				 cmo_strap_high(straps[i].level, straps[i].wanted) ? "high" : "low",
				 straps[i].purpose);

	if (!cmo_reset_us(spec))
		return;

	start_group(&shop->change, shop->placed, "The reset pin, which is mostly active low");
	add_line(&shop->change, shop->placed, "// reset-gpios = <&GPIO LINE 1>;");
}

static void ask_for_light(struct workshop *shop)
{
	const struct cmo_inverter_spec *inverter = shop->asked->inverter;
	const struct dt_node *panel = shop->placed;
	struct change *change = &shop->change;
	u32 period_ns = shop->asked->dimming_hz.max ? cmo_dimming_period_ns(shop->asked) : 0;

	if (!inverter) {
		start_group(change, panel, !period_ns ? "A gpio-backlight or a pwm-backlight" :
			    TEXT("A pwm-backlight, with a period of %u ns", period_ns));
		add_line(change, panel, "// backlight = <&BACKLIGHT>;");
		return;
	}

	start_group(change, panel, "The inverter. Only BLON is required.");
	add_line(change, panel, "// blon-gpios = " GPIO ";");
	add_line(change, panel, "// inverter-supply = <&REGULATOR>;\t/* %g V */",
		 inverter->vbl_mv.typ / 1000.0);
	add_line(change, panel, "// pwms = <&PWM 0 %u 0>;\t/* E_PWM, at %.0f Hz */", period_ns,
		 1e9 / period_ns);
	if (inverter->has_sel)
		add_line(change, panel, "// sel-gpios = " GPIO ";\t/* or tie it high for E_PWM */");
	if (inverter->has_err)
		add_line(change, panel, "// err-gpios = " GPIO ";\t/* with a pull-up */");
}

static void add_datasheet(struct workshop *shop)
{
	const struct dt_node *node = add_node(&shop->change, shop->placed, CMO_DATASHEET, NULL);
	char *text = DESCRIPTION(shop->asked), *rest = NULL;
	struct mode_list list = { 0 };
	const struct dt_node *read = read_back(&list, shop->asked);

	for (const struct dt_property *property = read->properties; property;
	     property = property->next)
		dt_amend(node, property->name, property->bytes, property->size);
	modes_free(&list);

	for (char *line = strtok_r(text, "\n", &rest); line; line = strtok_r(NULL, "\n", &rest))
		if (*line == '\t')
			add_line(&shop->change, node, "%s", line + 1);
}

static void add_panel(struct workshop *shop, const struct site *site, const struct dt_node *vcc)
{
	const struct cmo_mapping *mapping = choose_mapping(shop->asked, site);
	const char *compatible = panel_compatible(shop->asked);
	struct change *change = &shop->change;

	shop->placed = add_device(shop, "panel-cmo", "cmo_panel");
	set_text(change, shop->placed, "compatible",
		 site->row->quirks & HOST_WANTS_PANEL_LVDS ? TEXT("%s|panel-lvds", compatible) :
							     compatible);
	set_link(change, shop->placed, "power-supply", vcc);
	if (site->wired && site->wired != mapping)
		add_line(change, shop->placed, "/* The transmitter was wired for %s. Rewire it. */",
			 site->wired->name);
	set_text(change, shop->placed, "data-mapping", mapping->name);
	ask_for_straps(shop, mapping);
	ask_for_light(shop);
	if (!strcmp(compatible, CMO_DESCRIBED))
		add_datasheet(shop);
}

static bool lacks_gate(const struct board *board)
{
	return board->host.row && board->host.row->order == ORDER_BY_GATE &&
	       board->host.order == ORDER_EARLY;
}

/* The regulator may hold Vcc off only where no signal runs meanwhile. */
static void add_what_the_order_needs(struct workshop *shop, const struct board *board)
{
	u32 off_on_us = cmo_off_on_us(shop->asked), version = shop->kernel.version;
	const struct dt_node *vcc = board->vcc.last;

	if (board->host.order == ORDER_GOOD && off_on_us && (!version || version >= LINUX(6, 1))) {
		start_group(&shop->change, vcc, "T4, and 50 ms to discharge");
		set_number(&shop->change, vcc, "off-on-delay-us", off_on_us);
	}
	if (lacks_gate(board)) {
		add_heading(&shop->change, "The transmitter must be off while Vcc is.");
		add_line(&shop->change, board->host.node, "// powerdown-gpios = <&GPIO LINE 1>;");
	}
}

static bool is_asked_for(const struct board *board, const struct check *failure)
{
	return failure->id == CHECK_SUPPLY ||
	       (failure->id == CHECK_HOST_ORDER && lacks_gate(board));
}

/* Returns how many failures the comments end, or -1 after saying why the host cannot do it. */
static int count_asked_for(const struct workshop *shop, const struct board *board)
{
	struct result result = { 0 };
	int count = 0;

	judge_panel(&result, shop, shop->placed);
	for (const struct check *check = result.checks; check < result.checks + result.num_checks;
	     check++) {
		if (check->verdict != CMO_FAIL)
			continue;

		if (is_asked_for(board, check)) {
			count++;
		} else if (check->id >= CHECK_PORT && check->id <= CHECK_HOST_PORCH) {
			complain("%s: this board cannot drive the %s: %s", shop->name,
				 shop->asked->name, check->note);
			return -1;
		}
	}

	return count;
}

static void introduce(const struct workshop *shop, const struct site *site)
{
	fputs("/*", stdout);
	say(OPENING, "This puts a %s on %s (%s).", shop->asked->name, DT_PATH(site->channel),
	    site->row->name);
	say_destination(shop);
	say(HEADING,
	    "Each line that starts with two slashes needs the schematic. Replace its capitals and remove the slashes, or leave it out if that pin is not wired. A GPIO's last cell is 0 for active high and 1 for active low. Give each pad a pin state.");
	say(HEADING, "Connect the panel only once 'cmo-panel check' finds no fault.");
	puts("\n */");
}

enum exit_code place_panel(struct workshop *shop)
{
	char why[MESSAGE_SIZE];
	struct board board;
	struct site site;
	int asked_for;

	shop->others = NULL;
	if (!find_site(&site, shop, why)) {
		complain("%s: %s", shop->name, why);
		return EXIT_TROUBLE;
	}

	clear_site(shop, &site);
	add_heading(&shop->change, "The panel, and the switch for its Vcc");
	add_panel(shop, &site, add_regulator(shop));
	link_panel(shop, &site, shop->placed);
	mend_tree(shop);
	choose_clocks(shop);

	board = read_board(shop->placed, shop->asked, shop->kernel);
	asked_for = count_asked_for(shop, &board);
	if (asked_for < 0)
		return EXIT_TROUBLE;

	add_what_the_order_needs(shop, &board);
	if (!can_print(&shop->change)) {
		complain("%s: a path has a character that source cannot have", shop->name);
		return EXIT_TROUBLE;
	}

	introduce(shop, &site);

	return print_with_rest(shop) > (unsigned int)asked_for ? EXIT_FAIL : EXIT_PASS;
}
