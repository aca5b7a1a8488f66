// SPDX-License-Identifier: GPL-2.0-only
/* Rules for what the host sends: the mapping and the links */

#include <string.h>

#include "board/rules.h"
#include "dt/graph.h"

/* Hosts that take the mapping from a property of their own, and their words for it */
static const struct {
	const char *property, *vesa, *jeida;
} host_mappings[] = {
	{ "data-mapping", "vesa-24", "jeida-24" },
	{ "fsl,data-mapping", "spwg", "jeida" },
};

static bool contradicts(const struct board *board, struct result *result,
			const struct dt_node *node, bool jeida)
{
	bool paired = board->host && board->host->quirks & HOST_FSL_MAPPING;
	/* No driver reads a mapping from its output endpoint, but it may tell of the wiring. */
	enum cmo_verdict verdict = dt_is_named(node, "endpoint") ? CMO_WARN : CMO_FAIL;
	u32 width;

	if (paired && dt_get(node, "fsl,data-mapping") && !dt_get(node, "fsl,data-width")) {
		check_cure(add_lack(board, result, CHECK_MAPPING,
				    "%s has fsl,data-mapping without fsl,data-width, so its driver does not probe",
				    DT_PATH(node)),
			   "remove fsl,data-mapping, and the host takes the panel's");
		return true;
	}

	for (size_t i = 0; i < ARRAY_SIZE(host_mappings); i++) {
		const char *wanted = jeida ? host_mappings[i].jeida : host_mappings[i].vesa;
		const char *value = dt_string(node, host_mappings[i].property);

		if (!value || !strcmp(value, wanted))
			continue;

		check_cure(result_add_finding(result, CHECK_MAPPING, verdict,
					      "the panel is %s, but %s has %s = \"%s\"",
					      jeida ? "JEIDA" : "VESA", DT_PATH(node),
					      host_mappings[i].property, value),
			   "make that \"%s\"", wanted);
		return true;
	}

	if (!dt_u32(node, "fsl,data-width", &width) || width == 24 ||
	    (paired && !dt_get(node, "fsl,data-mapping")))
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
	const char *output = board_links(board) == 2 ? "duallvds" : "lvds";
	unsigned int quirks = board->host ? board->host->quirks : 0;
	const char *path = DT_PATH(board->device);

	if (quirks & HOST_WANTS_PANEL_LVDS && !dt_is_compatible(board->node, "panel-lvds"))
		check_cure(result_add_finding(result, CHECK_MAPPING, CMO_FAIL,
					      "%s sends LVDS only to panel-lvds, and RGB to this",
					      path),
			   "take its RGB through an lvds-encoder with powerdown-gpios, or add \"panel-lvds\" as the panel's second compatible");
	else if (quirks & HOST_REFUSES_PANEL_LVDS && dt_is_compatible(board->node, "panel-lvds"))
		check_cure(result_add_finding(result, CHECK_MAPPING, CMO_FAIL,
					      "%s has no LVDS, and does not bind to a panel-lvds",
					      path),
			   "take its RGB through an lvds-encoder with powerdown-gpios");
	else if (quirks & (HOST_SENDS_RGB | HOST_FIXED_MAPPING))
		check_cure(result_add_finding(result, CHECK_MAPPING, CMO_UNKNOWN,
					      "the tree does not show which mapping the panel gets from %s",
					      path),
			   "look at the ramps of 'cmo-panel pattern'; then waive this");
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

		for (const struct dt_node *node = dt_remote(endpoint); device && node != device;
		     node = node->parent)
			if (contradicts(board, result, node->parent, jeida))
				return;
	}
	dt_for_each_endpoint(endpoint, board->node)
		if (contradicts(board, result, dt_remote(endpoint), jeida))
			return;

	result_add_finding(result, CHECK_MAPPING, CMO_PASS,
			   "the host's node has nothing against %s", jeida ? "JEIDA" : "VESA");
}

/* The host's end of the link whose port has this mark, or NULL */
static const struct dt_node *remote_of(const struct board *board, const char *mark)
{
	/* The rule for the port has warned of a link that only the host names. */
	for (u32 port = 0; port < 2; port++) {
		const struct dt_node *from = dt_named_by(dt_endpoint(board->node, port, 0));

		if (from && dt_get(dt_remote(from)->parent, mark))
			return from;
	}

	dt_for_each_endpoint(endpoint, board->node)
		if (dt_get(endpoint->parent, mark))
			return dt_remote(endpoint);

	return NULL;
}

/* The property by which the host's node asks for two links, or NULL */
static const char *selector_of(const struct board *board)
{
	const struct host *host = board->host;

	if (host && host->two_links && dt_get(board->device, host->two_links))
		return host->two_links;
	if (host && host->two_links_6_1 && dt_get(board->device, host->two_links_6_1) &&
	    (!board->kernel || board->kernel >= LINUX(6, 1)))
		return host->two_links_6_1;

	return NULL;
}

static bool names_companion(const struct host *host, const struct dt_node *from,
			    const struct dt_node *to)
{
	/* The two are channels of one device, or else devices. */
	if (dt_device(from) == dt_device(to))
		return dt_port_owner(from) != dt_port_owner(to) &&
		       dt_follow(dt_port_owner(from), host->companion) == dt_port_owner(to);

	return dt_follow(dt_device(from), host->companion) == dt_device(to);
}

/* Whether the driver takes these two outputs for the halves of one */
static bool are_paired(const struct host *host, const struct dt_node *odd,
		       const struct dt_node *even)
{
	if (host->quirks & HOST_MARKS_SECOND)
		return names_companion(host, odd, even) && names_companion(host, even, odd) &&
		       !dt_get(dt_port_owner(odd), "ti,secondary-oldi") &&
		       dt_get(dt_port_owner(even), "ti,secondary-oldi");
	if (host->companion)
		return names_companion(host, odd, even) || names_companion(host, even, odd);

	return dt_device(odd) == dt_device(even) && odd->parent != even->parent;
}

/* A host's links are two ports of one node, or the same port of two channels. */
static bool comes_after(const struct dt_node *a, const struct dt_node *b)
{
	if (dt_port_owner(a) == dt_port_owner(b))
		return dt_port_id(a->parent) > dt_port_id(b->parent);

	return dt_port_id(dt_port_owner(a)) > dt_port_id(dt_port_owner(b));
}

static void judge_unpaired(const struct board *board, struct result *result)
{
	const char *companion = board->host->companion;
	struct check *check = add_lack(board, result, CHECK_HOST_LINKS,
				       "%s does not pair the two outputs that the panel's ports lead to",
				       DT_PATH(board->device));

	if (board->host->quirks & HOST_MARKS_SECOND)
		check_cure(check,
			   "let each name the other with %s, and give only the second ti,secondary-oldi",
			   companion);
	else if (companion)
		check_cure(check, "let the first name the second with %s", companion);
	else
		check_cure(check, "link each port to another output of one host");
}

static void judge_two_links(const struct board *board, struct result *result)
{
	const struct dt_node *odd = remote_of(board, "dual-lvds-odd-pixels");
	const struct dt_node *even = remote_of(board, "dual-lvds-even-pixels");
	const struct host *host = board->host;
	const unsigned int needs_one_port = HOST_WANTS_OUTPUT | HOST_SENDS_RGB | HOST_FIXED_MAPPING;
	const char *selector = host ? host->two_links : NULL;
	unsigned int quirks = host ? host->quirks : 0;
	const char *path = DT_PATH(board->device);

	if (host && host->links < 2)
		check_cure(result_add_finding(result, CHECK_HOST_LINKS, CMO_FAIL,
					      "the panel's ports need two links, and %s has one",
					      path),
			   "use a host with two");
	else if (selector && !selector_of(board))
		check_cure(add_lack(board, result, CHECK_HOST_LINKS,
				    "%s sends one link, as it lacks %s", path, selector),
			   "add %s to it", selector);
	else if (!(odd && even) && !selector && !(quirks & needs_one_port))
		check_cure(add_lack(board, result, CHECK_HOST_LINKS,
				    "each of its two ports needs a remote-endpoint"),
			   "link each port to one of the host's");
	else if (odd && even && quirks & HOST_ODD_FIRST && comes_after(odd, even))
		check_cure(result_add_finding(result, CHECK_HOST_LINKS, CMO_FAIL,
					      "%s cannot swap its links, but the port with dual-lvds-odd-pixels is on its second",
					      path),
			   "put the link with the first pixel on the host's first one, in the tree and in the cable");
	else if (odd && even && host && !selector && !(quirks & needs_one_port) &&
		 !are_paired(host, odd, even))
		judge_unpaired(board, result);
	else if (quirks & (HOST_SENDS_RGB | HOST_FIXED_MAPPING))
		check_cure(result_add_finding(result, CHECK_HOST_LINKS, CMO_UNKNOWN,
					      "the tree does not show whether %s sends two links",
					      path),
			   "look at 'cmo-panel pattern'; then waive this");
	else
		result_add_finding(result, CHECK_HOST_LINKS, CMO_PASS, "%s sends two links", path);
}

/* An output beside the panel's, which the driver would take for a second link; or NULL */
static const struct dt_node *other_output(const struct board *board)
{
	const struct host *host = board->host;

	if (host && host->quirks & HOST_MARKS_SECOND)
		return dt_follow(board->channel, host->companion);
	if (!host || !(host->quirks & HOST_LINK_PER_PORT))
		return NULL;

	for (u32 id = 1; id <= 2; id++) {
		const struct dt_node *output = dt_endpoint(board->channel, id, 0);

		if (output != board->remote && dt_remote(output) &&
		    !dt_disabled(dt_port_owner(dt_remote(output))))
			return output;
	}

	return NULL;
}

void rule_host_links(const struct board *board, struct result *result)
{
	const char *selector = selector_of(board);

	if (board_links(board) == 2)
		judge_two_links(board, result);
	else if (selector)
		check_cure(result_add_finding(result, CHECK_HOST_LINKS, CMO_FAIL,
					      "the panel has one link, but %s has %s",
					      DT_PATH(board->device), selector),
			   "remove %s", selector);
	else if (!result_has_failed(result, CHECK_PORT) && other_output(board))
		check_cure(result_add_finding(result, CHECK_HOST_LINKS, CMO_FAIL,
					      "the panel has one link, but the host takes %s for a second",
					      DT_PATH(other_output(board))),
			   "remove %s", board->host->companion ? board->host->companion :
								 "its remote-endpoint");
}
