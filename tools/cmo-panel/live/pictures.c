// SPDX-License-Identifier: GPL-2.0-only

#include "live/pictures.h"

#define RED	0x010000U
#define GREEN	0x000100U
#define BLUE	0x000001U
#define GREY	(RED | GREEN | BLUE)
#define WHITE	(255 * GREY)

#define DIAGONAL_PITCH	32
#define CORNER_MARK	48
#define MARGIN		16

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

const struct picture pictures[] = {
	{ "bring-up", "ramps, diagonals and the border together (the default)", bring_up },
	{ "ramps", "256 levels of red, green, blue and grey", ramps },
	{ "diagonals", "one-pixel diagonals", diagonals },
	{ "border", "a one-pixel border", border },
	{ "white", "for supply current (section 3.1) and uniformity (7.2)", NULL, WHITE },
	{ "black", "for supply current (3.1) and contrast (7.2)", NULL, 0 },
	{ "stripes", "one-pixel vertical stripes, for supply current (3.1)", stripes },
	{ "colours", "the eight basic colours of the colour table (5)", colours },
	{ "greys", "the five levels for response time (7.2)", greys },
	{ "grey", "level 128, the reference for cross-talk (7.2)", NULL, 128 * GREY },
	{ "crosstalk", "a black box on level 128 (7.2)", crosstalk },
	{ 0 }
};

u32 paint_picture(const void *picture, u32 x, u32 y, u32 width, u32 height)
{
	return picture_pixel(picture, (struct point){ x, y, width, height });
}
