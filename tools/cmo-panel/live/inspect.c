// SPDX-License-Identifier: GPL-2.0-only

#include <string.h>
#include <strings.h>
#include <termios.h>
#include <unistd.h>

#include "base/text.h"
#include "live/inspect.h"

/* The causes and the cures are those of the troubleshooting page, and a test compares the two. */
static const struct question {
	enum check_id id;
	const char *picture, *text, *cause, *cure;
} questions[] = {
	{
		CHECK_INSPECT_RAMPS, "ramps",
		"Does each of the four bands brighten evenly from left to right?",
		"the host and the panel have different mappings",
		"make data-mapping, SELLVDS and the host agree",
	}, {
		CHECK_INSPECT_WHITE, "white",
		"Is the whole screen a bright white, with no dark or coloured dots?",
		"the host sends 18 bits if it is dim, and the panel has dead pixels if it has dots",
		"send 24 bits and connect the fourth lane, or replace the panel",
	}, {
		CHECK_INSPECT_BLACK, "black",
		"Is the whole screen black, with no bright dots or sparkles?",
		"the panel has stuck pixels if the dots stand still, and the link has bit errors if they sparkle",
		"replace the panel, or check the cable and its termination",
	}, {
		CHECK_INSPECT_DIAGONALS, "diagonals",
		"Are the thin diagonal lines smooth, and not jagged?",
		"the two links are swapped",
		"swap the ports' marks, or the cables if the host cannot swap",
	}, {
		CHECK_INSPECT_BORDER, "border",
		"Is there a thin white line along all four edges?",
		"the host changes the active size",
		"compare the size in 'cmo-panel check' with the panel's",
	}, {
		CHECK_INSPECT_CORNER, "bring-up",
		"Is the yellow square at the bottom left?",
		"RPF is at the level that turns the picture",
		"set rotation, or strap RPF to the other level",
	}, {
		CHECK_INSPECT_MOTION, "motion",
		"Does the bar move in one piece, with no trail behind it?",
		"ODSEL is set for the other rate if it leaves a trail, and the host flips in mid-frame if it tears",
		"wire ODSEL to a GPIO or strap it as 'cmo-panel check' notes, or mend the host's vblank",
	}, {
		CHECK_INSPECT_GREY, "grey",
		"Is the grey steady, with no bands that roll through it?",
		"the lamps beat with the line rate, or the dimming beats with the frame rate",
		"take a mode from 'cmo-panel fit', or change the PWM's period within its window",
	},
};

/* Byte by byte, so that the next answer stays in the pipe. The end of the input is an empty one. */
static enum show_event read_word(struct show *show, char word[NUMBER_SIZE])
{
	enum show_event event;
	size_t length = 0;
	char c;

	while ((event = show_until(show, FOREVER, STDIN_FILENO)) == SHOW_INPUT &&
	       read(STDIN_FILENO, &c, 1) == 1 && c != '\n')
		if (!strchr(" \t\r", c) && length + 1 < NUMBER_SIZE)
			word[length++] = c;
	word[length] = '\0';

	return event;
}

static enum cmo_verdict verdict_of(const char *word)
{
	if (!strcasecmp(word, "y") || !strcasecmp(word, "yes"))
		return CMO_PASS;

	return !strcasecmp(word, "n") || !strcasecmp(word, "no") ? CMO_FAIL : CMO_UNKNOWN;
}

static enum show_event ask(struct show *show, const struct question *question,
			   enum cmo_verdict *verdict)
{
	bool terminal = isatty(STDIN_FILENO);
	char word[NUMBER_SIZE];
	enum show_event event;

	if (!show_picture(show, picture_by_name(question->picture)))
		return SHOW_ERROR;

	do {
		/* A key that was pressed before the picture came is no answer to it. */
		tcflush(STDIN_FILENO, TCIFLUSH);
		fprintf(stderr, "%d of %zu: %s [y/n]%s", (int)(question - questions) + 1,
			ARRAY_SIZE(questions), question->text, terminal ? " " : "\n");
		event = read_word(show, word);
		*verdict = event == SHOW_INPUT ? verdict_of(word) : CMO_UNKNOWN;
	} while (terminal && event == SHOW_INPUT && *word && *verdict == CMO_UNKNOWN);

	return event;
}

const char *inspect(struct result *result, struct show *show)
{
	enum show_event event = SHOW_INPUT;

	for (const struct question *question = questions;
	     question < questions + ARRAY_SIZE(questions); question++) {
		enum cmo_verdict verdict = CMO_UNKNOWN;
		bool asked = show && event == SHOW_INPUT;
		struct check *check;

		if (asked)
			event = ask(show, question, &verdict);

		check = result_add_finding(result, question->id, verdict, "%s ", question->text);
		if (verdict == CMO_FAIL) {
			append(check->note, NOTE_SIZE, "No, so most likely %s", question->cause);
			check_cure(check, "%s", question->cure);
		} else {
			append(check->note, NOTE_SIZE, "%s", verdict == CMO_PASS ? "Yes" :
			       asked ? "There was no answer" : "This was not asked");
		}
	}

	return show ? why_show_stopped(show, event) : NULL;
}
