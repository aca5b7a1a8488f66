// SPDX-License-Identifier: GPL-2.0-only
/* Find the names in the panel's node that its driver does not act on. */

#include <fnmatch.h>
#include <string.h>

#include "base/text.h"
#include "model/parts.h"

#define NAMES_SIZE 1024

/* Standard names that a driver need not read, or that the kernel's core reads for it */
#define HARMLESS "@(name|linux,phandle|reg|#address-cells|#size-cells|width-mm|height-mm|" \
		 "pinctrl-names|pinctrl-[0-9]|bootph-*|u-boot,*|port@*)"

#define EVERY_PANELS \
	"compatible status label phandle data-mapping rotation panel-timing port ports " \
	"power-supply backlight enable-gpios"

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

/* Give the stray the known name that it was probably meant to be, if there is one. */
static void guess_meant(struct stray *stray, const char *known)
{
	/* What other panels' bindings and the datasheets call the same things */
	static const char * const synonyms[][2] = {
		{ "vcc-supply", "power-supply" }, { "vdd-supply", "power-supply" },
		{ "vbl-supply", "inverter-supply" },
		{ "bus-format", "data-mapping" }, { "display-timings", "panel-timing" },
		{ "default-brightness-level", "default-brightness" },
	};
	struct guess guess = { without_vendor(stray->name) };
	char names[NAMES_SIZE], *rest = names;
	const char *meant = "";

	snprintf(names, sizeof(names), "%s", known);
	for (const char *name; (name = strtok_r(NULL, " ", &rest));)
		if (guess_try(&guess, without_vendor(name)))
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

void read_strays(struct board *board)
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
