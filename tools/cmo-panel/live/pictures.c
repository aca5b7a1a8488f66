// SPDX-License-Identifier: GPL-2.0-only

#include <string.h>

#include "live/pictures.h"

#define RED	0x010000U
#define GREEN	0x000100U
#define BLUE	0x000001U
#define GREY	(RED | GREEN | BLUE)
#define WHITE	(255 * GREY)

#define DIAGONAL_PITCH	32
#define CORNER_MARK	48
#define MARGIN		16
#define CHECKER_CELLS	8
#define BAR_WIDTH	48
#define BAR_STEP	8

/* Bars of a few levels survive a wrong mapping; all 256 in a row do not. */
static u32 ramps(struct point at)
{
	static const u32 channels[] = { RED, GREEN, BLUE, GREY };

	return at.x * 256 / at.width * channels[at.y * 4 / at.height];
}

static u32 diagonals(struct point at)
{
	return at.x % DIAGONAL_PITCH == at.y % DIAGONAL_PITCH ? WHITE : 0;
}

static u32 border(struct point at)
{
	return !at.x || !at.y || at.x == at.width - 1 || at.y == at.height - 1 ? WHITE : 0;
}

/* Ramps above diagonals, inside a border. The square marks the bottom left. */
static u32 bring_up(struct point at)
{
	struct point inner = {
		at.x - MARGIN, at.y - MARGIN, at.width - 2 * MARGIN, at.height - 2 * MARGIN
	};
	u32 split = inner.height * 2 / 3;

	/* Left of and above the margin, the position has wrapped around. */
	if (inner.x >= inner.width || inner.y >= inner.height)
		return border(at);
	if (inner.y < split)
		return ramps((struct point){ inner.x, inner.y, inner.width, split });
	if (inner.x < CORNER_MARK && inner.y >= inner.height - CORNER_MARK)
		return 255 * (RED | GREEN);

	return diagonals(at);
}

static u32 stripes(struct point at)
{
	return at.x % 2 ? WHITE : 0;
}

static u32 colours(struct point at)
{
	static const u32 bars[] = {
		0, RED, GREEN, BLUE, GREEN | BLUE, RED | BLUE, RED | GREEN, GREY
	};

	return 255 * bars[at.x * 8 / at.width];
}

static u32 greys(struct point at)
{
	static const u32 levels[] = { 0, 63, 127, 191, 255 };

	return levels[at.x * 5 / at.width] * GREY;
}

static u32 crosstalk(struct point at)
{
	u32 column = at.x * 4 / at.width, row = at.y * 4 / at.height;

	return (column == 1 || column == 2) && (row == 1 || row == 2) ? 0 : 128 * GREY;
}

static u32 checker(struct point at)
{
	return (at.x * CHECKER_CELLS / at.width + at.y * CHECKER_CELLS / at.height) % 2 ? 0 : WHITE;
}

/* Every other dot, so that a panel with dot inversion drives all the lit ones at one polarity */
static u32 flicker(struct point at)
{
	return 128 * ((at.x + at.y) % 2 ? GREEN : RED | BLUE);
}

static struct columns bar(u32 width, u32 frame)
{
	u32 from = (u32)((u64)frame * BAR_STEP % width);

	return (struct columns){ from, from + BAR_WIDTH < width ? from + BAR_WIDTH : width };
}

/* Overdrive works between greys, so that is where a wrong ODSEL leaves its trails. */
static u32 motion(struct point at)
{
	struct columns columns = bar(at.width, at.frame);

	return (at.x >= columns.from && at.x < columns.to ? 192 : 64) * GREY;
}

const struct picture pictures[] = {
	{ "bring-up", "ramps, diagonals and the border together (the default)", bring_up },
	{ "ramps", "256 levels of red, green, blue and grey", ramps },
	{ "diagonals", "one-pixel diagonals", diagonals },
	{ "border", "a one-pixel border", border },
	{ "white", "for supply current (section 3.1) and uniformity (7.2)", NULL, WHITE },
	{ "black", "for supply current (3.1) and contrast (7.2)", NULL, 0 },
	{ "red", "for dead and stuck dots", NULL, 255 * RED },
	{ "green", "the same", NULL, 255 * GREEN },
	{ "blue", "the same", NULL, 255 * BLUE },
	{ "stripes", "one-pixel vertical stripes, for supply current (3.1)", stripes },
	{ "colours", "the eight basic colours of the colour table (5)", colours },
	{ "greys", "the five levels for response time (7.2)", greys },
	{ "grey", "level 128, the reference for cross-talk (7.2)", NULL, 128 * GREY },
	{ "crosstalk", "a black box on level 128 (7.2)", crosstalk },
	{ "checker", "eight by eight squares, for contrast and image sticking", checker },
	{ "flicker", "every other dot at level 128, which flickers if Vcom is off", flicker },
	{ "motion", "a bar that moves in each frame, for trails and tearing", motion, 0, bar },
	{ 0 }
};

const struct picture *picture_by_name(const char *name)
{
	for (const struct picture *picture = pictures; picture->name; picture++)
		if (!strcmp(name, picture->name))
			return picture;

	return NULL;
}
