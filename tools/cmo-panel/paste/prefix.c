// SPDX-License-Identifier: GPL-2.0-only
/*
 * A mode on one line is found behind any prefix. These are taken off for the
 * sake of modes that span lines, where a prefix lands between two numbers.
 */

#include <ctype.h>
#include <string.h>

#include "base/util.h"
#include "paste/prefix.h"

/* '9' is a run of digits, 'a' one of letters, '_' an optional space, '*' the rest of a word. */
static const struct stamp {
	const char *shape;
	bool has_host;		/* a host and a tag are sure to follow */
} stamps[] = {
	{ "a 9 9:9:9*", true },		/* syslog and the journal */
	{ "9-9-9T9:9:9*", true },	/* RFC 3339 */
	{ "a 9-9-9 9:9:9 a", true },	/* journalctl -o short-full */
	{ "a a 9 9:9:9 9", true },	/* logread */
	{ "9-9-9 9:9:9*", true },
	{ "9-9 9:9:9.9 9 9 a", true },	/* logcat */
	{ "[_9.9]" },			/* dmesg and Xorg */
	{ "[_a9]" },			/* the kernel's caller id */
	{ "[a a 9 9:9:9 9]" },		/* dmesg -T */
	{ "[9-9-9 9:9:9*" },		/* minicom */
	{ "9,9,9,-;" },			/* /dev/kmsg */
};

static const char *skip_shape(const char *text, const char *shape)
{
	for (; *shape; shape++) {
		const char *start = text;

		if (*shape == '_') {
			text += *text == ' ';
			continue;
		}
		if (*shape == '*') {
			text += strcspn(text, " ");
			continue;
		}

		if (*shape == '9')
			while (isdigit((unsigned char)*text))
				text++;
		else if (*shape == 'a')
			while (isalpha((unsigned char)*text) || *text & 0x80)
				text++;
		else
			text += *text == *shape;
		if (text == start)
			return NULL;
	}

	return text;
}

/* "host tag:", or "host facility.level tag:"; a quote is the sign of a message. */
static const char *skip_host_and_tag(const char *text, bool expected)
{
	const char *at = text;

	for (int word = 0; word < (expected ? 3 : 2) && *at == ' '; word++) {
		size_t length = strcspn(++at, " \"");

		at += length;
		if (length <= strlen("h:") || at[-1] != ':' || *at == '"')
			continue;
		if (expected || (word && (at[-2] == ']' || skip_shape(at - length, "kernel:"))))
			return at;
		break;
	}

	return text;
}

static const char *skip_prefix(const char *text)
{
	const char *rest;

	/* ">;" and ">," are the wrapped end of a device tree's cells. */
	if (*text == ' ' || (*text == '>' && text[1] != ';' && text[1] != ','))
		return text + 1;

	/* A log level, which the stamp tells from such cells */
	rest = skip_shape(text, "<9>");
	if (rest && (*rest == '[' || isalpha((unsigned char)*rest)))
		return rest;

	for (size_t i = 0; i < ARRAY_SIZE(stamps); i++) {
		rest = skip_shape(text, stamps[i].shape);
		if (rest)
			return skip_host_and_tag(rest, stamps[i].has_host);
	}

	return NULL;
}

const char *skip_prefixes(const char *text)
{
	for (const char *rest = text; rest; rest = skip_prefix(text))
		text = rest;

	return text;
}
