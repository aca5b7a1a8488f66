// SPDX-License-Identifier: GPL-2.0-only
/* Rules for what the host sends: the mapping, the links and the modes */

#include <string.h>

#include "board/host-mode.h"
#include "board/rules.h"
#include "dt/graph.h"
#include "panel/panels.h"

/* Hosts that take the mapping from a property of their own, and their words for it */
static const struct {
	const char *property, *vesa, *jeida;
} host_mappings[] = {
	{ "data-mapping", "vesa-24", "jeida-24" },
	{ "fsl,data-mapping", "spwg", "jeida" },
};

static bool contradicts(struct result *result, const struct dt_node *node, bool jeida)
{
	u32 width;

	for (size_t i = 0; i < ARRAY_SIZE(host_mappings); i++) {
		const char *wanted = jeida ? host_mappings[i].jeida : host_mappings[i].vesa;
		const char *value = dt_string(node, host_mappings[i].property);

		if (!value || !strcmp(value, wanted))
			continue;

		check_cure(result_add_finding(result, CHECK_MAPPING, CMO_FAIL,
					      "the panel is %s, but %s has %s = \"%s\"",
					      jeida ? "JEIDA" : "VESA", DT_PATH(node),
					      host_mappings[i].property, value),
			   "make that \"%s\"", wanted);
		return true;
	}

	if (!dt_u32(node, "fsl,data-width", &width) || width == 24)
		return false;

	check_cure(result_add_finding(result, CHECK_MAPPING, CMO_FAIL,
				      "the panel takes 24 bits, but %s has fsl,data-width = <%u>",
				      DT_PATH(node), width),
		   "make that <24>");

	return true;
}

/* What these hosts get wrong, they do without a word in the log. */
static bool cannot_send(const struct board *board, struct result *result, bool jeida)
{
	const char *output = board->spec->links == 2 ? "duallvds" : "lvds";
	unsigned int quirks = board->host ? board->host->quirks : 0;
	const char *path = DT_PATH(board->device);

	if (quirks & HOST_WANTS_PANEL_LVDS && !dt_is_compatible(board->node, "panel-lvds"))
		check_cure(result_add_finding(result, CHECK_MAPPING, CMO_FAIL,
					      "%s sends LVDS only to panel-lvds, and RGB to this",
					      path),
			   "take its RGB through an lvds-encoder with powerdown-gpios, or add \"panel-lvds\" as the panel's second compatible");
	else if (quirks & HOST_WANTS_OUTPUT &&
		 !dt_string_is(board->device, "rockchip,output", output))
		check_cure(add_lack(board, result, CHECK_MAPPING,
				    "%s does not send the panel's LVDS, for want of the right rockchip,output",
				    path),
			   "set its rockchip,output to \"%s\"", output);
	else if (quirks & (jeida ? HOST_ONLY_VESA : HOST_ONLY_JEIDA))
		check_cure(result_add_finding(result, CHECK_MAPPING, CMO_FAIL,
					      "data-mapping is %s, but %s always sends %s",
					      jeida ? "JEIDA" : "VESA", path,
					      jeida ? "VESA" : "JEIDA"),
			   "use %s, if the panel can take it", jeida ? "vesa-24" : "jeida-24");
	else
		return false;

	return true;
}

void rule_mapping(const struct board *board, struct result *result)
{
	bool jeida = dt_string_is(board->node, "data-mapping", "jeida-24");

	if (!jeida && !dt_string_is(board->node, "data-mapping", "vesa-24"))
		return;
	if (cannot_send(board, result, jeida))
		return;

	dt_for_each_endpoint(endpoint, board->node) {
		const struct dt_node *device = dt_device(dt_remote(endpoint));

		for (const struct dt_node *node = dt_remote(endpoint);
		     device && node != device->parent; node = node->parent)
			if (contradicts(result, node, jeida))
				return;
	}

	result_add_finding(result, CHECK_MAPPING, CMO_PASS, "the host's node has nothing against %s",
			   jeida ? "JEIDA" : "VESA");
}

/* The host's end of the link whose port has this mark, or NULL */
static const struct dt_node *remote_of(const struct board *board, const char *mark)
{
	dt_for_each_endpoint(endpoint, board->node)
		if (dt_get(endpoint->parent, mark))
			return dt_remote(endpoint);

	return NULL;
}

/* A host's links are two ports of one node, or the same port of two channels. */
static bool comes_after(const struct dt_node *a, const struct dt_node *b)
{
	if (dt_port_owner(a) == dt_port_owner(b))
		return dt_port_id(a->parent) > dt_port_id(b->parent);

	return dt_port_id(dt_port_owner(a)) > dt_port_id(dt_port_owner(b));
}

static void judge_two_links(const struct board *board, struct result *result)
{
	const struct dt_node *odd = remote_of(board, "dual-lvds-odd-pixels");
	const struct dt_node *even = remote_of(board, "dual-lvds-even-pixels");
	const struct host *host = board->host;
	const char *selector = host ? host->two_links : NULL;
	const char *path = DT_PATH(board->device);

	if (host && host->links < 2)
		check_cure(result_add_finding(result, CHECK_HOST_LINKS, CMO_FAIL,
					      "the panel's ports need two links, and %s has one",
					      path),
			   "use a host with two");
	else if (selector && !dt_get(board->device, selector) &&
		 !(odd && even && dt_device(odd) != dt_device(even)))
		check_cure(add_lack(board, result, CHECK_HOST_LINKS,
				    "%s sends one link, as it lacks %s", path, selector),
			   "add %s to it", selector);
	else if (!(odd && even) && !selector && !(host && host->quirks & HOST_WANTS_OUTPUT))
		check_cure(add_lack(board, result, CHECK_HOST_LINKS,
				    "each of its two ports needs a remote-endpoint"),
			   "link each port to one of the host's");
	else if (odd && even && host && host->quirks & HOST_ODD_FIRST && comes_after(odd, even))
		check_cure(result_add_finding(result, CHECK_HOST_LINKS, CMO_FAIL,
					      "%s cannot swap its links, but the port with dual-lvds-odd-pixels is on its second",
					      path),
			   "put the link with the first pixel on the host's first one, in the tree and in the cable");
	else
		result_add_finding(result, CHECK_HOST_LINKS, CMO_PASS, "%s sends two links", path);
}

void rule_host_links(const struct board *board, struct result *result)
{
	const char *selector = board->host ? board->host->two_links : NULL;

	if (board->spec->links == 2)
		judge_two_links(board, result);
	else if (selector && dt_get(board->device, selector))
		check_cure(result_add_finding(result, CHECK_HOST_LINKS, CMO_FAIL,
					      "the panel has one link, but %s has %s",
					      DT_PATH(board->device), selector),
			   "remove %s", selector);
}

void rule_host_modes(const struct board *board, struct result *result)
{
	u32 links = board->spec->links, most_khz = board->host->max_link_khz * links;
	u32 only_khz = board->host->only_link_khz * links;
	unsigned int count, made = 0;
	struct cmo_mode mode;

	for (count = 0; node_offers_mode(board->node, board->spec, count, &mode); count++) {
		/* The rule for panel-timing has said why. */
		if (!mode.clock_khz)
			return;
		if ((most_khz && mode.clock_khz > most_khz) ||
		    (only_khz && mode.clock_khz != only_khz))
			continue;

		made++;
		judge_host_mode(result, board->host, &mode);
	}

	if (!most_khz && !only_khz)
		return;

	if (made)
		result_add_finding(result, CHECK_HOST_CLOCK, CMO_PASS,
				   "%u of the driver's %u modes are within the host's %s MHz", made,
				   count, FIXED(only_khz ? only_khz : most_khz, 3));
	else
		check_cure(result_add_finding(result, CHECK_HOST_CLOCK, CMO_FAIL,
					      "%s makes %s %s MHz, and so no clock-frequency that the panel offers",
					      DT_PATH(board->device), only_khz ? "only" : "at most",
					      FIXED(only_khz ? only_khz : most_khz, 3)),
			   "list the clocks that it makes in cmo,pixel-clocks-khz, or use a panel-timing from 'cmo-panel fit --clock'");
}
