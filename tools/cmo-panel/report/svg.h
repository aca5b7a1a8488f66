/* SPDX-License-Identifier: GPL-2.0-only */
/* Power cycles as a timing diagram */

#ifndef SVG_H
#define SVG_H

#include "report/outfile.h"
#include "report/result.h"

#define PLOT_WIDTH	840
#define PLOT_MARGIN	36
#define PLOT_MAX_LANES	5
#define PLOT_MAX_CARDS	16
#define PLOT_MAX_TICKS	(2 * PLOT_MAX_CARDS + 4)

/* What a waveform covers in one column, in thousandths of its high level */
struct level {
	bool known;
	int min, max;
};

struct lane {
	const char *title;
	const char *channel;	/* its name in the capture, or NULL if it has none */
	s64 level_uv;		/* 0 for a logic channel */
	struct level levels[PLOT_WIDTH];
};

struct tick {
	int x;
	s64 at_ns;
};

/* A check's card, and its arrow if it is an interval with both of its edges */
struct card {
	const char *title, *meaning;
	bool has_arrow;
	int from_x, to_x;
};

struct plot {
	struct result result;
	struct card cards[PLOT_MAX_CARDS];	/* one for each check */
	struct lane lanes[PLOT_MAX_LANES];
	int num_lanes;
	struct tick ticks[PLOT_MAX_TICKS];
	int num_ticks;
};

extern const struct outfile_kind svg_file;

/* Draw at least one plot, each below the last, out of a capture with this many cycles. */
void svg_print(FILE *out, const struct plot *plots, size_t count, size_t cycles);

#endif
