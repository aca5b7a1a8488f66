// SPDX-License-Identifier: GPL-2.0-only
/* Whether the host sends as many links as the panel has */

#include "rules/rules.h"

static void fail_unpaired(struct rule_run *run)
{
	const struct lvds_host *host = &run->board->host;
	const char *companion = host->row->companion;
	struct check *check = fail(run, AT(host->channel, companion),
				   "%s does not pair the two outputs that the panel's ports lead to",
				   DT_PATH(host->node));

	if (host->links.pairing_cure)
		cure(check, "%s", host->links.pairing_cure);
	else if (companion)
		cure(check, "let the first name the second with %s", companion);
	else
		cure(check, "link each port to another output of one host");
	mend(run, host->links.pairing);
}

static void fail_unselected(struct rule_run *run, const char *selector)
{
	const struct dt_node *node = run->board->host.node;

	cure(fail(run, AT(node, selector), "%s sends one link, as it lacks %s", DT_PATH(node),
		  selector), "add %s to it", selector);
	/* That would take the other channel from its panel. */
	if (!run->board->host.other_channel)
		mend(run, REMEDY(SET_FLAG(node, selector)));
}

static void fail_unmarked(struct rule_run *run)
{
	cure(fail(run, AT_PANEL(run->board, NULL),
		  "each port needs a remote-endpoint, and a mark for odd or even pixels"),
	     "link each port to one of the host's, and give it dual-lvds-odd-pixels or dual-lvds-even-pixels");
	mend(run, run->board->host.links.marking);
}

static void check_two_links(struct rule_run *run)
{
	const struct lvds_host *host = &run->board->host;
	const struct links *links = &host->links;
	const char *selector = host->row ? host->row->two_links : NULL;
	bool goes_by_marks = !selector && !(host->quirks & HOST_TAKES_ONE_PORT);
	const char *path = DT_PATH(host->node);

	if (host->row && host->row->links < 2)
		cure(fail(run, AT_NODE(host->node),
			  "the panel's ports need two links, and %s has one", path),
		     "use a host with two");
	else if (selector && !links->selector)
		fail_unselected(run, selector);
	else if (goes_by_marks && !links->odd)
		fail_unmarked(run);
	else if (links->are_swapped && host->quirks & HOST_ODD_FIRST)
		cure(fail(run, AT(links->odd, "remote-endpoint"),
			  "%s cannot swap its links, but the port with dual-lvds-odd-pixels is on its second",
			  path),
		     "put the link with the first pixel on the host's first one, in the tree and in the cable");
	else if (goes_by_marks && host->row && !links->are_paired)
		fail_unpaired(run);
	else if (host->quirks & (HOST_SENDS_RGB | HOST_FIXED_MAPPING))
		cure(unknown(run, AT_NODE(host->node),
			     "the tree does not show whether %s sends two links", path),
		     "look at 'cmo-panel pattern'; then waive this");
	else
		pass(run, AT_NODE(host->node), "%s sends two links", path);
}

static void check_links(struct rule_run *run)
{
	const struct lvds_host *host = &run->board->host;
	const struct links *links = &host->links;

	if (links->count == 2) {
		check_two_links(run);
	} else if (links->selector) {
		cure(fail(run, AT(host->node, links->selector),
			  "the panel has one link, but %s has %s", DT_PATH(host->node),
			  links->selector), "remove %s", links->selector);
		mend(run, REMEDY(REMOVE(host->node, links->selector)));
	} else if (links->extra.node && worst_obstacle(&host->link) != CMO_FAIL) {
		cure(fail(run, links->extra,
			  "the panel has one link, but the %s of %s makes the host drive a second",
			  links->extra.property, DT_PATH(links->extra.node)),
		     "remove that %s", links->extra.property);
		mend(run, CHOICE(REMOVE(links->extra.node, links->extra.property)));
	}
}

const struct rule links_rule = { CHECK_HOST_LINKS, check_links, WITH_HOST };
