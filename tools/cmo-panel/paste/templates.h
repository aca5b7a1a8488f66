/* SPDX-License-Identifier: GPL-2.0-only */
/* What each tool prints, as templates for matcher.h */

#ifndef PASTE_TEMPLATES_H
#define PASTE_TEMPLATES_H

/* The first three are modes. */
enum action {
	MODE,
	RUNNING_MODE,
	MODE_IN_LIST,	/* a mode only if modetest's list is near */
	OFFERED,
	IN_USE,
	OTHER_SECTION,
	NAME_OUTPUT,
	ENCODER_ROW,	/* these two tell whose mode a CRTC has */
	CRTC_ROW,
	LDB_RATE,
	LDB_WARNING,
	PLL_UNLOCKED,
	NAME_CRTC,
	IN_STATE,	/* other drivers' logs say "active=1" too */
	STATE_ACTIVE,
	STATE_IDLE,
	NEXT_ACTIVE,
	NEXT_REJECTED,
	LAST_REJECTED,
	HINT,
	LAST_HINT,	/* only for a text without modes */
	IGNORE,
};

struct rule {
	const char *template;
	enum action action;
	const char *text;	/* the format, or the hint */
};

/* Of several modes at one place, the one with the least mismatch wins. The last has no template. */
extern const struct rule text_rules[];

/* The texts that the reader must recognise */
#define MODETEST_FORMAT		"modetest"
#define KERNEL_FORMAT		"kernel"
#define KMSPRINT_FORMAT		"kmsprint"
#define XRANDR_FORMAT		"xrandr"
#define PLAIN_XRANDR_HINT	"plain xrandr output lacks timings; run 'xrandr --verbose'"
#define EDID_HINT		"an EDID is not read; pipe it through edid-decode"

#endif
