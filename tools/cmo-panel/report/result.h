/* SPDX-License-Identifier: GPL-2.0-only */
/* A result is a list of checks on one thing: a mode, a power cycle or a board. */

#ifndef REPORT_RESULT_H
#define REPORT_RESULT_H

#include "base/fixed.h"
#include "core/cmo-spec.h"
#include "report/checks.h"

#define MAX_CHECKS	64
#define MAX_NOTES	16
#define NOTE_SIZE	384
#define LOCATION_SIZE	256

/* Software sees only when it was called, which bounds an interval from one side. */
enum bound { BOUND_NONE, BOUND_UPPER, BOUND_LOWER };

/* Inclusive limits, either of which may be NONE. judge_span() says what breaking one means. */
struct window {
	s64 min, max;
	bool min_assumed, max_assumed;
	bool typical_only;	/* they stand for a typical value, and count as assumed */
	bool of_interval;	/* they bound a time in the power sequence */
};

#define NO_WINDOW ((struct window){ NONE, NONE })

/* What a check of a board is about. A member that is not known is empty or 0. */
struct location {
	char node[LOCATION_SIZE], property[LOCATION_SIZE];
	char file[LOCATION_SIZE];	/* the source that has it */
	unsigned long line;
};

struct check {
	enum check_id id;
	const char *name;	/* for display; the catalogue's, unless it is more particular */
	enum cmo_verdict verdict;
	bool required;		/* if it is unknown, so is its result */
	bool waived;		/* by the user */
	bool uncounted;		/* another result answers what this one leaves open */
	const char *section;	/* of the datasheet, or NULL */
	const char *unit;
	unsigned int decimals;	/* the numbers are in units of 10^-decimals */
	s64 value;
	struct window window;
	s64 uncertainty;	/* of the value, either way */
	enum bound bound;
	/* In place of the numbers, for what is not one number */
	char value_text[NUMBER_SIZE], window_text[NUMBER_SIZE];
	char note[NOTE_SIZE];
	char cure[NOTE_SIZE];
	struct location location;
};

/* Any member may be 0 or NULL. The strings may come from the input. */
struct origin {
	const char *file;
	unsigned long line;
	const char *format;	/* "kms", "modetest", "vcd", ... */
	const char *label;	/* a connector, a node or a power cycle */
};

/* How the text report shows a result. The other formats have one shape for all. */
enum text_layout {
	LAYOUT_TABLE,		/* numbers against their limits */
	LAYOUT_LINE,		/* one line among its like if it passes, or else a table */
	LAYOUT_STEPS,		/* a sentence for each check */
	LAYOUT_FINDINGS,	/* the same, but those that pass share a line unless --verbose */
	LAYOUT_SUMMARY,		/* a sentence for each check that has no unit, and then a table */
	LAYOUT_OMITTED,		/* nothing, as a later result sums it up */
};

struct result {
	const struct cmo_spec *spec;	/* or NULL */
	const char *panel;		/* its name where there is no spec, or NULL */
	struct origin origin;
	enum text_layout layout;
	bool has_mode, has_nearest;
	struct cmo_mode mode;
	struct cmo_mode nearest;	/* a mode that passes, when this one does not */
	struct check checks[MAX_CHECKS];
	unsigned int num_checks;
	char notes[MAX_NOTES][NOTE_SIZE];
	unsigned int num_notes;
};

/* A check that is unknown and has no numbers yet */
struct check new_check(enum check_id id);
struct check *result_add_check(struct result *result, enum check_id id);
/* Add a check that is a sentence. */
struct check *result_add_finding(struct result *result, enum check_id id,
				 enum cmo_verdict verdict, const char *format, ...) PRINTF(4);
/* The first check of this kind, or NULL */
struct check *result_find_check(struct result *result, enum check_id id);
void result_note(struct result *result, const char *format, ...) PRINTF(2);
enum cmo_verdict result_verdict(const struct result *result);

void check_cure(struct check *check, const char *format, ...) PRINTF(2);
/* Mark both of its limits as assumed, or neither. */
void check_assume(struct check *check, bool assumed);
bool check_is_assumed(const struct check *check);
/*
 * The one order of verdicts, best first: pass, unknown, warn, unknown but required, fail.
 * NULL stands for a pass. A result's verdict follows it too, with the second counted as a warning.
 */
bool check_is_worse(const struct check *check, const struct check *other);
/* What the check adds to its result's verdict */
enum cmo_verdict check_weight(const struct check *check);
/* The distance to the nearer limit, negative outside the window; or NONE */
s64 check_margin(const struct check *check);
const char *verdict_name(enum cmo_verdict verdict);
/* Its verdict's name, or "waived" */
const char *check_verdict_name(const struct check *check);

/* The numbers of a Modeline, as --mode takes them */
#define MODE_TEXT_SIZE	128
char *format_mode(char text[MODE_TEXT_SIZE], const struct cmo_mode *mode);
#define MODE_TEXT(mode)	format_mode((char[MODE_TEXT_SIZE]) { 0 }, mode)
/* What must follow them for this panel, such as " -hsync -vsync"; mostly nothing */
char *format_syncs(char text[NUMBER_SIZE], const struct cmo_spec *spec);
#define SYNCS_TEXT(spec)	format_syncs((char[NUMBER_SIZE]) { 0 }, spec)

#endif
