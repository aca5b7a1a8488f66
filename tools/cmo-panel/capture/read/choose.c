// SPDX-License-Identifier: GPL-2.0-only

#include <string.h>
#include <strings.h>

#include "base/fixed.h"
#include "base/text.h"
#include "capture/read/choose.h"

/* Best last */
enum match { NO_MATCH, BUT_FOR_UNIT, BUT_FOR_CASE, EXACT };

/* "CH1" also names "CH1 (V)", "CH1[V]", "CH1 in V" and Rigol's "CH1V". */
static enum match match_name(const char *name, const char *wanted)
{
	const char *rest = after_prefix(name, wanted);

	if (!rest)
		return NO_MATCH;
	if (!*rest)
		return strcmp(name, wanted) ? BUT_FOR_CASE : EXACT;
	if (!strcmp(rest, "V") || after_prefix(rest, " in "))
		return BUT_FOR_UNIT;

	rest += strspn(rest, " ");

	return *rest == '(' || *rest == '[' ? BUT_FOR_UNIT : NO_MATCH;
}

static enum match match_signal(const struct signal_name *signal, const char *wanted)
{
	enum match leaf = match_name(signal->name + signal->leaf, wanted);

	return leaf ? leaf : match_name(signal->name, wanted);
}

static void list_signals(struct capture *capture, const struct signal_name *signals, size_t count)
{
	char *list = capture->offered;

	capture->num_offered = count;
	for (size_t i = 0; i < count; i++) {
		if (strlen(list) + strlen(signals[i].name) + NUMBER_SIZE >= CHANNEL_LIST_SIZE) {
			append(list, CHANNEL_LIST_SIZE, " and %zu more", count - i);
			break;
		}
		append(list, CHANNEL_LIST_SIZE, "%s'%s'", i ? ", " : "", signals[i].name);
	}
}

static bool find_signal(struct capture *capture, const struct signal_name *signals, size_t count,
			enum role role, const struct signal_name **found)
{
	const char *wanted = capture->wanted[role] ? capture->wanted[role] : roles[role].name;
	enum match best = NO_MATCH;
	size_t first = 0, second = 0;

	for (size_t i = 0; i < count; i++) {
		enum match match = match_signal(&signals[i], wanted);

		/* Only the user's own spelling can settle "Vcc" against "vcc". */
		if (match == EXACT && !capture->wanted[role])
			match = BUT_FOR_CASE;
		if (match > best) {
			best = match;
			first = i;
			second = 0;
		} else if (match && match == best && signals[i].source != signals[first].source) {
			second = i;
		}
	}
	*found = best ? &signals[first] : NULL;

	return !second || file_error(&capture->input,
				    "'%s' is ambiguous: it could be '%s' or '%s'; choose with --%s",
				    wanted, signals[first].name, signals[second].name,
				    roles[role].name);
}

static bool assign_roles(struct capture *capture, const struct signal_name *signals, size_t count,
			 const struct signal_name *chosen[NUM_ROLES])
{
	for (enum role role = 0; role < NUM_ROLES; role++) {
		if (!find_signal(capture, signals, count, role, &chosen[role]))
			return false;

		for (enum role other = 0; chosen[role] && other < role; other++) {
			if (!chosen[other] || chosen[other]->source != chosen[role]->source)
				continue;
			if (capture->wanted[role] || !roles[role].optional)
				return file_error(&capture->input,
						  "channel '%s' cannot be both %s and %s",
						  chosen[role]->name, roles[other].name,
						  roles[role].name);
			/* As with "--backlight pwm" */
			chosen[role] = NULL;
		}

		if (chosen[role]) {
			capture->present[capture->num_present++] = role;
			capture->channels[role].present = true;
			append(capture->channels[role].name, CHANNEL_NAME_SIZE, "%s",
			       chosen[role]->name);
		}
	}

	return true;
}

static const char *advice(const struct capture *capture)
{
	return capture->lacks_analogue ? "; " USE_SIGROK_CSV : "";
}

bool capture_choose(struct capture *capture, const struct signal_name *signals, size_t count,
		    const struct signal_name *chosen[NUM_ROLES])
{
	if (!signals || !count)
		return file_error(&capture->input, "the capture has no channels%s",
				  advice(capture));

	list_signals(capture, signals, count);

	return assign_roles(capture, signals, count, chosen) &&
	       (capture->is_part || capture_has_its_channels(capture));
}

bool capture_has_its_channels(struct capture *capture)
{
	struct input *input = &capture->input;
	bool told = false;

	for (enum role role = 0; role < NUM_ROLES; role++)
		told |= !!capture->wanted[role];

	for (enum role role = 0; role < NUM_ROLES; role++) {
		const char *wanted = capture->wanted[role];
		/* A scope may have two inputs, but a spare channel may be the missing one. */
		bool excused = wanted ? !strcasecmp(wanted, NO_CHANNEL) :
					roles[role].optional || told ||
					capture->num_present == capture->num_offered;

		if (!capture->channels[role].present && !excused)
			return file_error(input,
					  "no channel '%s'%s; set --%s to %s or one in this %s: %s",
					  wanted ? wanted : roles[role].name, advice(capture),
					  roles[role].name, NO_CHANNEL, capture->format,
					  capture->offered);
	}

	return capture->num_present || file_error(input, "no channel is chosen; the capture has %s",
						  capture->offered);
}

bool capture_misses(const struct capture *capture, const char *name)
{
	for (enum role role = 0; role < NUM_ROLES; role++)
		if (!capture->channels[role].present && !capture->wanted[role] &&
		    (!roles[role].optional || match_name(name, roles[role].name)))
			return true;

	return false;
}
