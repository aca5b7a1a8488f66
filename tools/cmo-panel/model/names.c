// SPDX-License-Identifier: GPL-2.0-only
/* Find the names that no driver acts on, in the nodes of the panel, its light and its host. */

#include <fnmatch.h>
#include <string.h>

#include "base/text.h"
#include "model/parts.h"

#define NAMES_SIZE		1024
#define MAX_NEAR_MISS_PROPERTIES 64

/* Standard names that a driver need not read, or that the kernel's core reads for it */
#define HARMLESS "@(name|linux,phandle|reg|#address-cells|#size-cells|width-mm|height-mm|" \
		 "pinctrl-names|pinctrl-[0-9]|bootph-*|u-boot,*|port@*)"

#define EVERY_PANELS \
	"compatible status label phandle data-mapping rotation panel-timing port ports " \
	"power-supply backlight enable-gpios"

#define PWM_BACKLIGHTS \
	"pwms pwm-names enable-gpios enable-gpio power-supply brightness-levels " \
	"default-brightness-level num-interpolated-steps post-pwm-on-delay-ms pwm-off-delay-ms"

static bool is_listed(const char *names, const char *name)
{
	size_t length = strlen(name);

	for (const char *at = names; *at; at += strspn(at, " ")) {
		if (strcspn(at, " ") == length && !strncmp(at, name, length))
			return true;
		at += strcspn(at, " ");
	}

	return false;
}

static const char *without_vendor(const char *name)
{
	return strchr(name, ',') ? strchr(name, ',') + 1 : name;
}

/* Whether the name is the other with its words in another order, or with its unit added */
static bool has_words_of(const char *name, const char *other)
{
	char words[DT_NAME_SIZE], *rest = words;

	snprintf(words, sizeof(words), "%s", other);
	for (const char *word; (word = strtok_r(NULL, "-_", &rest));)
		if (!strstr(name, word))
			return false;

	return strlen(name) <= strlen(other) + strlen("-ms");
}

/* Give the stray the known name that it was probably meant to be, if there is one. */
static void guess_meant(struct stray *stray, const char *known)
{
	/* What other panels' bindings and the datasheets call the same things */
	static const char * const synonyms[][2] = {
		{ "vcc-supply", "power-supply" }, { "vdd-supply", "power-supply" },
		{ "vbl-supply", "inverter-supply" },
		{ "bus-format", "data-mapping" }, { "display-timings", "panel-timing" },
		{ "default-brightness-level", "default-brightness" },
		{ "default-brightness", "default-brightness-level" },
		{ "enable-gpios", "powerdown-gpios" },
	};
	struct guess guess = { without_vendor(stray->name) };
	char names[NAMES_SIZE], *rest = names;
	const char *meant = "";

	snprintf(names, sizeof(names), "%s", known);
	for (const char *name; (name = strtok_r(NULL, " ", &rest));)
		if (guess_try(&guess, without_vendor(name)) ||
		    (!*meant && has_words_of(without_vendor(name), guess.word)))
			meant = name;

	for (size_t i = 0; i < ARRAY_SIZE(synonyms); i++)
		if (!strcmp(stray->name, synonyms[i][0]) && is_listed(known, synonyms[i][1]))
			meant = synonyms[i][1];

	snprintf(stray->meant, sizeof(stray->meant), "%s", meant);
}

static bool is_stray(const char *name, const char *known)
{
	return !is_listed(known, name) && fnmatch(HARMLESS, name, FNM_EXTMATCH);
}

static void add_stray(struct board *board, struct stray stray, const char *known)
{
	if (board->num_strays == MAX_STRAYS || !is_stray(stray.name, known))
		return;

	guess_meant(&stray, known);
	board->strays[board->num_strays++] = stray;
}

/* Bindings and vendors give these nodes many other names, so only a near miss counts. */
static void add_near_misses(struct board *board, const struct dt_node *node, const char *known)
{
	unsigned int count = 0;

	for (const struct dt_property *property = node ? node->properties : NULL;
	     property && count++ < MAX_NEAR_MISS_PROPERTIES; property = property->next) {
		struct stray stray = { { node, property->name }, property->name, "its driver" };

		if (board->num_strays == MAX_STRAYS || !is_stray(stray.name, known))
			continue;

		guess_meant(&stray, known);
		if (stray.meant[0] && !dt_get(node, stray.meant))
			board->strays[board->num_strays++] = stray;
	}
}

static void read_lights_strays(struct board *board)
{
	static const char * const kinds[][2] = {
		{ "pwm-backlight", PWM_BACKLIGHTS },
		{ "gpio-backlight", "gpios gpio default-on" },
		{ "led-backlight", "leds brightness-levels default-brightness-level" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(kinds); i++)
		if (dt_is_compatible(board->light.node, kinds[i][0]))
			add_near_misses(board, board->light.node, kinds[i][1]);
}

static void read_hosts_strays(struct board *board)
{
	const struct host *row = board->host.row;
	const char * const lists[] = {
		row->properties, row->two_links, row->two_links_6_1, row->companion,
	};
	char known[NAMES_SIZE] = "";

	for (size_t i = 0; i < ARRAY_SIZE(lists); i++)
		if (lists[i])
			append(known, sizeof(known), "%s ", lists[i]);

	add_near_misses(board, board->host.node, known);
	if (board->host.channel != board->host.node)
		add_near_misses(board, board->host.channel, known);
}

static void read_panels_strays(struct board *board)
{
	const struct panel *panel = &board->panel;
	const char *reader = is_own(panel) ? "the driver" : panel->driver->name;
	char known[NAMES_SIZE] = "";

	/* Each vendor's driver has names of its own. */
	if (!panel->driver->properties)
		return;

	for (size_t i = 0; is_own(panel) && i < CMO_NUM_WIRES; i++)
		append(known, sizeof(known), "%s ", cmo_wires[i].property);
	append(known, sizeof(known), EVERY_PANELS " %s", panel->driver->properties);

	for (const struct dt_property *property = panel->node->properties; property;
	     property = property->next)
		add_stray(board, (struct stray) {
			{ panel->node, property->name }, property->name, reader
		}, known);
	dt_for_each_child(child, panel->node)
		add_stray(board, (struct stray){ { child }, child->name, reader }, known);
}

void read_strays(struct board *board)
{
	read_panels_strays(board);
	read_lights_strays(board);
	if (board->host.row)
		read_hosts_strays(board);
}
