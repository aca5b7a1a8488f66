// SPDX-License-Identifier: GPL-2.0-only
/* Which of a capture's channels are Vcc, LVDS and the backlight */

#include <string.h>
#include <strings.h>

#include "base/fixed.h"
#include "base/text.h"
#include "capture/capture.h"

#define LIST_SIZE	600

/* Best last */
enum match { NO_MATCH, BUT_FOR_UNIT, BUT_FOR_CASE, EXACT };

/* "CH1" also names "CH1 (V)", "CH1[V]" and Rigol's "CH1V". */
static enum match match_name(const char *name, const char *wanted)
{
	const char *rest = after_prefix(name, wanted);

	if (!rest)
		return NO_MATCH;
	if (!*rest)
		return strcmp(name, wanted) ? BUT_FOR_CASE : EXACT;
	if (!strcmp(rest, "V"))
		return BUT_FOR_UNIT;

	rest += strspn(rest, " ");

	return *rest == '(' || *rest == '[' ? BUT_FOR_UNIT : NO_MATCH;
}

static enum match match_offer(const struct offer *offer, const char *wanted)
{
	enum match leaf = match_name(offer->name + offer->leaf, wanted);

	return leaf ? leaf : match_name(offer->name, wanted);
}

static const char *list_offers(char list[LIST_SIZE], const struct offer *offers, size_t count)
{
	list[0] = '\0';
	for (size_t i = 0; i < count; i++) {
		if (strlen(list) + strlen(offers[i].name) + NUMBER_SIZE >= LIST_SIZE) {
			append(list, LIST_SIZE, " and %zu more", count - i);
			break;
		}
		append(list, LIST_SIZE, "%s'%s'", i ? ", " : "", offers[i].name);
	}

	return list;
}

static bool find_offer(struct capture *capture, const struct offer *offers, size_t count,
		       enum role role, const struct offer **found)
{
	const char *wanted = capture->wanted[role] ? capture->wanted[role] : role_names[role];
	enum match best = NO_MATCH;
	size_t first = 0, rival = 0;

	for (size_t i = 0; i < count; i++) {
		enum match match = match_offer(&offers[i], wanted);

		/* Only the user's own spelling can settle "Vcc" against "vcc". */
		if (match == EXACT && !capture->wanted[role])
			match = BUT_FOR_CASE;
		if (match > best) {
			best = match;
			first = i;
			rival = 0;
		} else if (match && match == best && offers[i].source != offers[first].source) {
			rival = i;
		}
	}
	*found = best ? &offers[first] : NULL;

	return !rival || file_error(&capture->input,
				    "'%s' is ambiguous: it could be '%s' or '%s'; choose with --%s",
				    wanted, offers[first].name, offers[rival].name,
				    role_names[role]);
}

bool capture_choose(struct capture *capture, const struct offer *offers, size_t count,
		    const struct offer *chosen[NUM_ROLES])
{
	struct input *input = &capture->input;
	char list[LIST_SIZE];
	bool told = false;
	size_t used = 0;

	if (!offers || !count)
		return file_error(input, "the capture has no channels");

	for (enum role role = 0; role < NUM_ROLES; role++) {
		if (!find_offer(capture, offers, count, role, &chosen[role]))
			return false;
		told |= !!capture->wanted[role];
		used += !!chosen[role];

		for (enum role other = 0; chosen[role] && other < role; other++)
			if (chosen[other] && chosen[other]->source == chosen[role]->source)
				return file_error(input, "channel '%s' cannot be both %s and %s",
						  chosen[role]->name, role_names[other],
						  role_names[role]);
	}

	for (enum role role = 0; role < NUM_ROLES; role++) {
		const char *wanted = capture->wanted[role];
		struct channel *channel = &capture->channels[role];

		/* A scope may have two inputs, but a spare channel may be the missing one. */
		bool excused = wanted ? !strcasecmp(wanted, NO_CHANNEL) : told || used == count;

		if (!chosen[role] && !excused)
			return file_error(input,
					  "no channel '%s'; set --%s to %s or one in this %s: %s",
					  wanted ? wanted : role_names[role], role_names[role],
					  NO_CHANNEL, capture->format,
					  list_offers(list, offers, count));

		channel->present = chosen[role];
		if (chosen[role])
			append(channel->name, NAME_SIZE, "%s", chosen[role]->name);
	}

	return used || file_error(input, "no channel is chosen; the capture has %s",
				  list_offers(list, offers, count));
}
