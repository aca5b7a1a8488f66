// SPDX-License-Identifier: GPL-2.0-only
/* Rules for the mapping: the one that the panel's driver names, and the one that the host sends */

#include <string.h>

#include "rules/rules.h"

#define RAMPS_CURE "look at the ramps of 'cmo-panel pattern'; then waive this"

static void check_drivers_mapping(struct rule_run *run)
{
	const struct panel *panel = &run->board->panel;
	struct where where = AT(panel->node, "data-mapping");
	const char *named = panel->wiring.mapping;

	/* The host's own mapping is all that there is. */
	if (panel->driver->in_host)
		return;
	if (panel->facts.mapping && (!named || cmo_mapping_by_name(named) == panel->facts.mapping))
		return;

	if (panel->unknown[0])
		add_unread(run, "mapping");
	else if (named && strstr(named, "-30"))
		cure(unknown(run, where, "the tool does not judge panels of ten bits"),
		     "compare it with the datasheet and the host's driver; then waive this");
	else if (panel->driver->needs_mapping)
		cure(fail(run, where, "%s does not probe without a data-mapping that it knows",
			  panel->driver->name),
		     "set it to jeida-18, jeida-24 or vesa-24, from the datasheet");
	else if (named)
		cure(warn(run, where, "%s ignores this panel's data-mapping of \"%s\"",
			  panel->driver->name, named),
		     "remove it, which changes nothing; set the mapping on the host if it has a property for that");
	else
		cure(unknown(run, where, "%s has no LVDS mapping for it, so the host chooses one",
			     panel->driver->name), RAMPS_CURE);
}

const struct rule drivers_mapping_rule = {
	CHECK_DATA_MAPPING, check_drivers_mapping, WITH_OTHER_DRIVER
};

/* The fourth lane of JEIDA has only the lowest bits, which a panel of six leaves open. */
static bool is_shown_right(const struct cmo_mapping *sent, const struct cmo_mapping *wanted)
{
	return sent == wanted || (sent && sent->jeida && wanted->bits == 6);
}

static void add_contradiction(struct rule_run *run, const struct named_mapping *named,
			      const struct cmo_mapping *wanted)
{
	const struct panel *panel = &run->board->panel;
	/* A row has one mapping, where the panel may have a strap for others. */
	bool may_be_strapped = named->mapping && !panel->has_datasheet &&
			       panel->driver == &simple_driver && !panel->wiring.mapping;
	bool is_certain = !named->is_unread && !may_be_strapped;
	struct remedy remedy = named->remedy(named, wanted);
	char text[NOTE_SIZE];

	cure(add_finding(run, is_certain ? CMO_FAIL : CMO_WARN, named->where,
			 "the panel takes %s, but %s has %s", wanted->name,
			 DT_PATH(named->where.node), named->words),
	     "%s%s", named->spell(text, wanted),
	     named->is_unread ? ", which changes nothing on the link" :
	     ", which changes what the host sends; if the picture is right today, it is the panel's mapping that is wrong");
	remedy.is_choice |= !is_certain;
	mend(run, remedy);
}

static enum host_quirk barring_quirk(const struct cmo_mapping *mapping)
{
	if (mapping->bits == 6)
		return HOST_ONLY_8_BITS;

	return mapping->jeida ? HOST_ONLY_VESA : HOST_ONLY_JEIDA;
}

/* Where the panel's driver names none, only a datasheet tells whether the host's is right. */
static void check_by_datasheet(struct rule_run *run)
{
	const struct panel *panel = &run->board->panel;
	const struct named_mapping *sent = run->board->host.mappings;
	const struct cmo_mapping *taken = NULL;

	if (!run->board->host.num_mappings || sent->is_unread) {
		if (panel->driver->in_host)
			cure(unknown(run, AT_NODE(panel->node),
				     "the tree does not show which mapping %s sends",
				     DT_PATH(panel->node)), RAMPS_CURE);
		return;
	}

	for (const struct cmo_mapping *mapping = cmo_mappings; mapping->name; mapping++)
		if (panel->has_datasheet && cmo_takes_mapping(panel->spec, mapping) &&
		    (!taken || is_shown_right(sent->mapping, mapping)))
			taken = mapping;

	if (taken && is_shown_right(sent->mapping, taken))
		pass(run, sent->where, "the host sends %s, which the panel can take",
		     sent->mapping->name);
	else if (taken)
		add_contradiction(run, sent, taken);
}

static void check_hosts_mapping(struct rule_run *run)
{
	const struct cmo_mapping *wanted = run->board->panel.facts.mapping;
	const struct lvds_host *host = &run->board->host;
	const char *path = DT_PATH(host->node);

	if (add_obstacles(run, &host->signal, 1))
		return;

	if (!wanted) {
		if (!is_own(&run->board->panel))
			check_by_datasheet(run);
		return;
	}
	if (host->hides_mapping) {
		cure(unknown(run, AT_NODE(host->node),
			     "the tree does not show which mapping the panel gets from %s", path),
		     RAMPS_CURE);
		return;
	}
	if (host->quirks & barring_quirk(wanted)) {
		cure(fail(run, AT_PANEL(run->board, "data-mapping"),
			  "the panel takes %s, which the driver of %s cannot send", wanted->name,
			  path),
		     "set the panel's data-mapping to \"%s\", if it can take that, or else use another host",
		     barring_quirk(wanted) == HOST_ONLY_VESA ? "vesa-24" : "jeida-24");
		return;
	}

	for (unsigned int i = 0; i < host->num_mappings; i++) {
		if (!is_shown_right(host->mappings[i].mapping, wanted)) {
			add_contradiction(run, &host->mappings[i], wanted);
			return;
		}
	}

	pass(run, AT_NODE(host->channel), "the host's node has nothing against %s", wanted->name);
}

const struct rule hosts_mapping_rule = { CHECK_MAPPING, check_hosts_mapping, WITH_HOST };

static void check_mirror(struct rule_run *run)
{
	const struct board *board = run->board;

	if (board->panel.is_mirrored && !(board->host.quirks & HOST_MIRRORS))
		cure(warn(run, AT_PANEL(board, "data-mirror"),
			  "the driver of %s does not act on data-mirror",
			  DT_PATH(board->host.node)),
		     "if the panel needs its bits reversed, use a host that can; else remove it");
}

const struct rule mirror_rule = { CHECK_MAPPING, check_mirror, WITH_KNOWN_HOST };
