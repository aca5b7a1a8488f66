// SPDX-License-Identifier: GPL-2.0-only
/* Whether the host sends as many links as the panel has */

#include "dt/graph.h"
#include "rules/rules.h"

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
	/* A second that names no companion becomes a bridge that nothing uses. */
	if (host->quirks & HOST_MARKS_SECOND)
		return names_companion(host, odd, even) &&
		       !dt_get(dt_port_owner(odd), "ti,secondary-oldi") &&
		       (!dt_get(dt_port_owner(even), host->companion) ||
			(names_companion(host, even, odd) &&
			 dt_get(dt_port_owner(even), "ti,secondary-oldi")));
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
	const char *selector = host ? host->two_links : NULL;
	unsigned int quirks = host ? host->quirks : 0;
	const char *path = DT_PATH(board->device);

	if (host && host->links < 2)
		check_cure(result_add_finding(result, CHECK_HOST_LINKS, CMO_FAIL,
					      "the panel's ports need two links, and %s has one",
					      path),
			   "use a host with two");
	else if (selector && !link_selector(board))
		check_cure(add_lack(board, result, CHECK_HOST_LINKS,
				    "%s sends one link, as it lacks %s", path, selector),
			   "add %s to it", selector);
	else if (!(odd && even) && !selector && !(quirks & HOST_TAKES_ONE_PORT))
		check_cure(add_lack(board, result, CHECK_HOST_LINKS,
				    "each of its two ports needs a remote-endpoint, and a mark for %s",
				    "the odd or the even pixels"),
			   "link each port to one of the host's, and mark it");
	else if (odd && even && quirks & HOST_ODD_FIRST && comes_after(odd, even))
		check_cure(result_add_finding(result, CHECK_HOST_LINKS, CMO_FAIL,
					      "%s cannot swap its links, but the port with dual-lvds-odd-pixels is on its second",
					      path),
			   "put the link with the first pixel on the host's first one, in the tree and in the cable");
	else if (odd && even && host && !selector && !(quirks & HOST_TAKES_ONE_PORT) &&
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
	const char *selector = link_selector(board);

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
