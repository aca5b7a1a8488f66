// SPDX-License-Identifier: GPL-2.0-only

#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "base/fixed.h"
#include "base/text.h"
#include "report/svg.h"

#define PAD		20
#define LEFT		110
#define WIDTH		(LEFT + PLOT_WIDTH + PAD)
#define TITLE_HEIGHT	46
#define LANE_HEIGHT	54
#define SWING		36
#define ROW_HEIGHT	28
#define AXIS_HEIGHT	32
#define CARD_HEIGHT	80
#define CARD_GAP	8
#define FOOT_HEIGHT	28
#define LEAST_ARROW	24

#define INK		"#1f2328"
#define GREY		"#59636e"
#define RULE		"#b6bec7"
#define WAVE		"#0a58b0"

static const struct {
	const char *ink, *paper;
} colours[] = {
	[CMO_PASS] = { "#116329", "#eefbf1" },
	[CMO_WARN] = { "#8a5a00", "#fff8dc" },
	[CMO_UNKNOWN] = { GREY, "#f4f6f8" },
	[CMO_FAIL] = { "#c11522", "#ffefee" },
};

#define BOLD	" font-weight=\"bold\""
#define MIDDLE	" text-anchor=\"middle\""
#define END	" text-anchor=\"end\""

struct pen {
	int size;
	const char *colour, *attributes;
};

static void PRINTF(5) text(FILE *out, int x, int y, struct pen pen, const char *format, ...)
{
	char words[MESSAGE_SIZE];
	va_list args;

	va_start(args, format);
	vsnprintf(words, sizeof(words), format, args);
	va_end(args);

	fprintf(out, "<text x=\"%d\" y=\"%d\" font-size=\"%d\" fill=\"%s\"%s>", x, y, pen.size,
		pen.colour, pen.attributes ? pen.attributes : "");
	for (const char *at = make_printable(words); *at; at++) {
		if (strchr("<>&\"'", *at))
			fprintf(out, "&#%d;", *at);
		else
			fputc(*at, out);
	}
	fputs("</text>\n", out);
}

/* Milliseconds to about five digits; the table and the JSON have them all. */
static const char *format_ms(char number[NUMBER_SIZE], s64 ns, int digits)
{
	int decimals = digits - 1;

	for (s64 whole = llabs(ns) / 1000000; whole >= 10 && decimals; whole /= 10)
		decimals--;
	snprintf(number, NUMBER_SIZE, "%.*f", decimals < 3 ? decimals : 3, (double)ns / 1e6);

	return number;
}

#define MS(ns, digits) format_ms((char[NUMBER_SIZE]) { 0 }, ns, digits)

/* The outline of the columns first to last along their tops, or back along their bottoms */
static void print_outline(FILE *out, const struct level *levels, int first, int last, int base_y)
{
	int way = first <= last ? 1 : -1;

	for (int x = first; x != last + way; x += way) {
		const struct level *level = &levels[x];

		if (x != first && x != last && level[-1].min == level->min &&
		    level[1].min == level->min && level[-1].max == level->max &&
		    level[1].max == level->max)
			continue;
		fprintf(out, " %d,%.1f", LEFT + x,
			base_y - (way > 0 ? level->max : level->min) * SWING / 1000.0);
	}
}

static void print_lane(FILE *out, const struct lane *lane, const char *title, int base_y)
{
	text(out, PAD, base_y - 20, (struct pen) { 14, INK, BOLD }, "%s", title);
	if (!lane->channel)
		text(out, PAD, base_y - 4, (struct pen) { 11, GREY }, "not captured");
	else if (lane->level_uv)
		text(out, PAD, base_y - 4, (struct pen) { 11, GREY }, "%.2f V",
		     (double)lane->level_uv / 1e6);
	else if (!strcasestr(lane->channel, title))
		text(out, PAD, base_y - 4, (struct pen) { 11, GREY }, "%.14s", lane->channel);

	for (int first = 0, last; first < PLOT_WIDTH; first = last + 1) {
		last = first;
		if (!lane->levels[first].known)
			continue;
		while (last + 1 < PLOT_WIDTH && lane->levels[last + 1].known)
			last++;

		fputs("<polygon fill=\"#c9def7\" stroke=\"" WAVE "\" stroke-width=\"1.8\"", out);
		fputs(" stroke-linejoin=\"round\" points=\"", out);
		print_outline(out, lane->levels, first, last, base_y);
		print_outline(out, lane->levels, last, first, base_y);
		fputs("\"/>\n", out);
	}
}

static int left_of(const struct arrow *arrow)
{
	return arrow->from_x < arrow->to_x ? arrow->from_x : arrow->to_x;
}

static int right_of(const struct arrow *arrow)
{
	return left_of(arrow) + abs(arrow->to_x - arrow->from_x);
}

static bool collide(const struct arrow *a, const struct arrow *b)
{
	int room = a->from_x == a->to_x || b->from_x == b->to_x ? LEAST_ARROW : 0;

	return a->drawn && b->drawn && left_of(a) < right_of(b) + room &&
	       left_of(b) < right_of(a) + room;
}

/* Intervals overlap only on a board that breaks the order. Returns the number of rows. */
static int assign_rows(const struct plot *plot, int rows[CMO_NUM_INTERVALS])
{
	int count = 1;

	for (int i = 0; i < CMO_NUM_INTERVALS; i++) {
		unsigned int taken = 0;

		for (int j = 0; j < i; j++)
			if (collide(&plot->arrows[i], &plot->arrows[j]))
				taken |= 1U << rows[j];
		rows[i] = __builtin_ctz(~taken);
		if (rows[i] >= count)
			count = rows[i] + 1;
	}

	return count;
}

static void print_arrow(FILE *out, const struct plot *plot, int index, int y)
{
	const struct arrow *arrow = &plot->arrows[index];
	const char *ink = colours[plot->result.checks[index].verdict].ink;
	int left = LEFT + left_of(arrow), right = LEFT + right_of(arrow);

	if (right - left >= LEAST_ARROW) {
		fprintf(out, "<path d=\"M%d %dH%d M%d %dl7 -3v6z M%d %dl-7 -3v6z\"",
			left + 2, y, right - 2, left + 2, y, right - 2, y);
		fprintf(out, " stroke=\"%s\" fill=\"%s\"/>\n", ink, ink);
	}
	/* A dashed line may run behind the name. */
	fprintf(out, "<rect x=\"%d\" y=\"%d\" width=\"22\" height=\"15\" fill=\"#fff\"/>\n",
		(left + right) / 2 - 11, y - 18);
	text(out, (left + right) / 2, y - 6, (struct pen) { 13, ink, BOLD MIDDLE }, "T%d",
	     index + 1);
}

static void print_card(FILE *out, const struct check *check, int index, int y)
{
	static const char * const meanings[] = {
		"Vcc rise", "Vcc to LVDS", "LVDS to Vcc off", "Vcc off", "LVDS to light",
		"dark to LVDS off"
	};
	int width = (WIDTH - 2 * PAD + CARD_GAP) / CMO_NUM_INTERVALS - CARD_GAP;
	int left = PAD + index * (width + CARD_GAP), x = left + 9;
	const char *ink = colours[check->verdict].ink;
	char window[NOTE_SIZE] = "";

	fprintf(out, "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" rx=\"5\"",
		left, y, width, CARD_HEIGHT);
	fprintf(out, " fill=\"%s\" stroke=\"%s\" stroke-width=\"0.7\"/>\n",
		colours[check->verdict].paper, ink);
	text(out, x, y + 18, (struct pen) { 13, ink, BOLD }, "T%d", index + 1);
	text(out, left + width - 9, y + 18, (struct pen) { 13, ink, BOLD END }, "%s",
	     verdict_name(check->verdict));
	text(out, x, y + 33, (struct pen) { 11, GREY }, "%s", meanings[index]);

	if (check->value == NONE)
		text(out, x, y + 53, (struct pen) { 12, INK }, "%s", check->value_text);
	else if (check->uncertainty >= 5000)
		text(out, x, y + 53, (struct pen) { 13, INK }, "%s \xc2\xb1%s ms",
		     MS(check->value, 4), MS(check->uncertainty, 3));
	else
		text(out, x, y + 53, (struct pen) { 13, INK }, "%s ms", MS(check->value, 5));

	if (check->max == NONE)
		append(window, NOTE_SIZE, "\xe2\x89\xa5 %g ms", (double)check->min / 1e6);
	else
		append(window, NOTE_SIZE, "%g to %g ms", (double)check->min / 1e6,
		       (double)check->max / 1e6);
	text(out, x, y + 70, (struct pen) { check->assumed ? 10 : 11, GREY }, "%s%s",
	     check->assumed ? "assumed " : "limit ", window);
}

static int plot_height(const struct plot *plot)
{
	int rows[CMO_NUM_INTERVALS];

	return TITLE_HEIGHT + PLOT_LANES * LANE_HEIGHT + assign_rows(plot, rows) * ROW_HEIGHT +
	       AXIS_HEIGHT + CARD_HEIGHT + CARD_GAP;
}

static void print_plot(FILE *out, const struct plot *plot, int top)
{
	static const char * const titles[PLOT_LANES] = { "Vcc", "LVDS", "Backlight" };
	const struct result *result = &plot->result;
	enum cmo_verdict verdict = result_verdict(result);
	int lanes_y = top + TITLE_HEIGHT, rows_y = lanes_y + PLOT_LANES * LANE_HEIGHT;
	int rows[CMO_NUM_INTERVALS];
	int axis_y = rows_y + assign_rows(plot, rows) * ROW_HEIGHT;

	text(out, PAD, top + 30, (struct pen) { 16, INK, BOLD }, "%s, %s", result->spec->name,
	     result->origin.label);
	text(out, WIDTH - PAD, top + 30, (struct pen) { 16, colours[verdict].ink, BOLD END }, "%s",
	     verdict_name(verdict));

	text(out, PAD, axis_y + 17, (struct pen) { 11, GREY }, "time, ms");
	for (int i = 0; i < plot->num_ticks; i++) {
		int x = LEFT + plot->ticks[i].x;

		fprintf(out, "<path d=\"M%d %dV%d\" stroke=\"%s\" stroke-dasharray=\"3 3\"/>\n",
			x, lanes_y, axis_y + 4, RULE);
		text(out, x, axis_y + 17, (struct pen) { 11, GREY, MIDDLE }, "%.1f",
		     (double)plot->ticks[i].at_ns / 1e6);
	}

	for (int i = 0; i < PLOT_LANES; i++)
		print_lane(out, &plot->lanes[i], titles[i], lanes_y + (i + 1) * LANE_HEIGHT - 10);

	for (int i = 0; i < CMO_NUM_INTERVALS; i++) {
		if (plot->arrows[i].drawn)
			print_arrow(out, plot, i, rows_y + (rows[i] + 1) * ROW_HEIGHT - 8);
		print_card(out, &result->checks[i], i, axis_y + AXIS_HEIGHT);
	}
}

void svg_print(FILE *out, const struct plot *plots, size_t count, size_t cycles)
{
	const char *file = plots->result.origin.file, *slash = strrchr(file, '/');
	int height = FOOT_HEIGHT, top = 0;
	char left_out[NOTE_SIZE] = "";

	for (size_t i = 0; i < count; i++)
		height += plot_height(&plots[i]);

	fprintf(out, "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\"",
		WIDTH, height);
	fprintf(out, " viewBox=\"0 0 %d %d\" font-family=\"Helvetica, Arial, sans-serif\">\n",
		WIDTH, height);
	fputs("<title>Panel power sequence</title>\n", out);
	fputs("<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n", out);

	for (size_t i = 0; i < count; top += plot_height(&plots[i++]))
		print_plot(out, &plots[i], top);

	if (count < cycles)
		append(left_out, NOTE_SIZE, " Drawn: the worst %zu of %zu cycles.", count, cycles);
	text(out, PAD, top + 14, (struct pen) { 11, GREY },
	     "%.40s. Time has its own scale between each two dashed lines.%s",
	     slash ? slash + 1 : file, left_out);
	fputs("</svg>\n", out);
}
