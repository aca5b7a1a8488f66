// SPDX-License-Identifier: GPL-2.0-only

#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "base/fixed.h"
#include "base/text.h"
#include "report/svg.h"
#include "report/window.h"

#define PAD		20
#define LEFT		110
#define WIDTH		(LEFT + PLOT_WIDTH + PAD)
#define TITLE_HEIGHT	46
#define LANE_HEIGHT	54
#define SWING		36
#define ROW_HEIGHT	28
#define AXIS_HEIGHT	40
#define CARD_HEIGHT	80
#define CARD_GAP	8
#define CARDS_IN_ROW	6
#define TICK_WIDTH	40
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

#define AT_LEAST_SIGN	"\xe2\x89\xa5"
#define AT_MOST_SIGN	"\xe2\x89\xa4"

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

static void print_lane(FILE *out, const struct lane *lane, int base_y)
{
	const char *title = lane->title;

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

static int left_of(const struct card *card)
{
	return card->from_x < card->to_x ? card->from_x : card->to_x;
}

static int right_of(const struct card *card)
{
	return left_of(card) + abs(card->to_x - card->from_x);
}

static bool collide(const struct card *a, const struct card *b)
{
	int room = abs(a->to_x - a->from_x) < LEAST_ARROW ||
		   abs(b->to_x - b->from_x) < LEAST_ARROW ? LEAST_ARROW : 0;

	return a->has_arrow && b->has_arrow && left_of(a) < right_of(b) + room &&
	       left_of(b) < right_of(a) + room;
}

static int num_cards(const struct plot *plot)
{
	return (int)plot->result.num_checks;
}

/* Intervals that overlap go in different rows. Returns the number of rows. */
static int assign_rows(const struct plot *plot, int rows[PLOT_MAX_CARDS])
{
	int count = 1;

	for (int i = 0; i < num_cards(plot); i++) {
		unsigned int taken = 0;

		for (int j = 0; j < i; j++)
			if (collide(&plot->cards[i], &plot->cards[j]))
				taken |= 1U << rows[j];
		rows[i] = __builtin_ctz(~taken);
		if (rows[i] >= count)
			count = rows[i] + 1;
	}

	return count;
}

static enum cmo_verdict shown_verdict(const struct check *check)
{
	return check->waived ? CMO_WARN : check->verdict;
}

static void print_arrow(FILE *out, const struct plot *plot, int index, int y)
{
	const struct card *card = &plot->cards[index];
	const char *ink = colours[shown_verdict(&plot->result.checks[index])].ink;
	int left = LEFT + left_of(card), right = LEFT + right_of(card);
	int width = 4 + 9 * (int)strlen(card->title);

	if (right - left >= LEAST_ARROW) {
		fprintf(out, "<path d=\"M%d %dH%d M%d %dl7 -3v6z M%d %dl-7 -3v6z\"",
			left + 2, y, right - 2, left + 2, y, right - 2, y);
		fprintf(out, " stroke=\"%s\" fill=\"%s\"/>\n", ink, ink);
	}
	/* A dashed line may run behind the name. */
	fprintf(out, "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"15\" fill=\"#fff\"/>\n",
		(left + right - width) / 2, y - 18, width);
	text(out, (left + right) / 2, y - 6, (struct pen) { 13, ink, BOLD MIDDLE }, "%s",
	     card->title);
}

static double in_units(const struct check *check, s64 number)
{
	double value = (double)number;

	for (unsigned int i = 0; i < check->decimals; i++)
		value /= 10;

	return value;
}

/* To about this many digits; the table and the JSON have them all. */
static const char *format_number(char text[NUMBER_SIZE], const struct check *check, s64 number,
				 int digits)
{
	int decimals = digits - 1;

	for (s64 whole = llabs((s64)in_units(check, number)); whole >= 10 && decimals; whole /= 10)
		decimals--;
	if (decimals > (int)check->decimals)
		decimals = (int)check->decimals;
	snprintf(text, NUMBER_SIZE, "%.*f", decimals < 3 ? decimals : 3, in_units(check, number));

	return text;
}

#define NUMBER(check, number, digits) \
	format_number((char[NUMBER_SIZE]) { 0 }, check, number, digits)

static void print_numbers(FILE *out, const struct check *check, int x, int y)
{
	const char *bound = check->bound == BOUND_LOWER ? AT_LEAST_SIGN " " : "";
	const struct window *window = &check->window;
	struct pen pen = { check_is_assumed(check) ? 10 : 11, GREY };
	const char *kind = check_is_assumed(check) ? "assumed" : "limit";

	if (check->value == NONE)
		text(out, x, y, (struct pen) { 12, INK }, "%s", check->value_text);
	else if (in_units(check, check->uncertainty) >= 0.005)
		text(out, x, y, (struct pen) { 13, INK }, "%s%s \xc2\xb1%s %s", bound,
		     NUMBER(check, check->value, 4), NUMBER(check, check->uncertainty, 3),
		     check->unit);
	else
		text(out, x, y, (struct pen) { 13, INK }, "%s%s %s", bound,
		     NUMBER(check, check->value, 5), check->unit);

	if (!has_limits(check))
		text(out, x, y + 17, pen, "no limit given");
	else if (window->min == NONE || window->max == NONE)
		text(out, x, y + 17, pen, "%s %s %g %s", kind,
		     window->max == NONE ? AT_LEAST_SIGN : AT_MOST_SIGN,
		     in_units(check, window->max == NONE ? window->min : window->max), check->unit);
	else
		text(out, x, y + 17, pen, "%s %g to %g %s", kind, in_units(check, window->min),
		     in_units(check, window->max), check->unit);
}

static void print_card(FILE *out, const struct plot *plot, int index, int top)
{
	const struct check *check = &plot->result.checks[index];
	int width = (WIDTH - 2 * PAD + CARD_GAP) / CARDS_IN_ROW - CARD_GAP;
	int left = PAD + index % CARDS_IN_ROW * (width + CARD_GAP), x = left + 9;
	int y = top + index / CARDS_IN_ROW * (CARD_HEIGHT + CARD_GAP);
	const char *ink = colours[shown_verdict(check)].ink;

	fprintf(out, "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" rx=\"5\"",
		left, y, width, CARD_HEIGHT);
	fprintf(out, " fill=\"%s\" stroke=\"%s\" stroke-width=\"0.7\"/>\n",
		colours[shown_verdict(check)].paper, ink);
	text(out, x, y + 18, (struct pen) { 12, ink, BOLD }, "%s", plot->cards[index].title);
	text(out, left + width - 9, y + 18, (struct pen) { 11, ink, BOLD END }, "%s",
	     check_verdict_name(check));
	text(out, x, y + 33, (struct pen) { 11, GREY }, "%s",
	     check->uncounted ? "does not count" : plot->cards[index].meaning);
	print_numbers(out, check, x, y + 53);
}

static int plot_height(const struct plot *plot)
{
	int rows[PLOT_MAX_CARDS];

	return TITLE_HEIGHT + plot->num_lanes * LANE_HEIGHT + assign_rows(plot, rows) * ROW_HEIGHT +
	       AXIS_HEIGHT + (num_cards(plot) + CARDS_IN_ROW - 1) / CARDS_IN_ROW *
			     (CARD_HEIGHT + CARD_GAP);
}

/* The times of ticks that are close together take turns on two lines. */
static void print_ticks(FILE *out, const struct plot *plot, int lanes_y, int axis_y)
{
	bool lower = false;

	text(out, PAD, axis_y + 17, (struct pen) { 11, GREY }, "time, ms");
	for (int i = 0; i < plot->num_ticks; i++) {
		int x = LEFT + plot->ticks[i].x;

		lower = !lower && i && plot->ticks[i].x - plot->ticks[i - 1].x < TICK_WIDTH;
		fprintf(out, "<path d=\"M%d %dV%d\" stroke=\"%s\" stroke-dasharray=\"3 3\"/>\n",
			x, lanes_y, axis_y + 4, RULE);
		text(out, x, axis_y + (lower ? 30 : 17), (struct pen) { 11, GREY, MIDDLE }, "%.1f",
		     (double)plot->ticks[i].at_ns / 1e6);
	}
}

static void print_plot(FILE *out, const struct plot *plot, int top)
{
	const struct result *result = &plot->result;
	enum cmo_verdict verdict = result_verdict(result);
	int lanes_y = top + TITLE_HEIGHT, rows_y = lanes_y + plot->num_lanes * LANE_HEIGHT;
	int rows[PLOT_MAX_CARDS] = { 0 };
	int axis_y = rows_y + assign_rows(plot, rows) * ROW_HEIGHT;

	text(out, PAD, top + 30, (struct pen) { 16, INK, BOLD }, "%s, %s", result->spec->name,
	     result->origin.label);
	text(out, WIDTH - PAD, top + 30, (struct pen) { 16, colours[verdict].ink, BOLD END }, "%s",
	     verdict_name(verdict));

	print_ticks(out, plot, lanes_y, axis_y);
	for (int i = 0; i < plot->num_lanes; i++)
		print_lane(out, &plot->lanes[i], lanes_y + (i + 1) * LANE_HEIGHT - 10);

	for (int i = 0; i < num_cards(plot); i++) {
		if (plot->cards[i].has_arrow)
			print_arrow(out, plot, i, rows_y + (rows[i] + 1) * ROW_HEIGHT - 8);
		print_card(out, plot, i, axis_y + AXIS_HEIGHT);
	}
}

#define OPENING	"<svg xmlns=\"http://www.w3.org/2000/svg\""
#define TITLE	"<title>Panel power sequence</title>\n"

const struct outfile_kind svg_file = {
	OPENING, TITLE,
	"it is not an earlier drawing of cmo-panel's; give --svg another name, or remove it",
};

void svg_print(FILE *out, const struct plot *plots, size_t count, size_t cycles)
{
	const char *file = plots->result.origin.file;
	int height = FOOT_HEIGHT, top = 0;
	char left_out[NOTE_SIZE] = "";

	for (size_t i = 0; i < count; i++)
		height += plot_height(&plots[i]);

	fprintf(out, OPENING " width=\"%d\" height=\"%d\"", WIDTH, height);
	fprintf(out, " viewBox=\"0 0 %d %d\" font-family=\"Helvetica, Arial, sans-serif\">\n",
		WIDTH, height);
	fputs(TITLE, out);
	fputs("<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n", out);

	for (size_t i = 0; i < count; top += plot_height(&plots[i++]))
		print_plot(out, &plots[i], top);

	if (count < cycles)
		append(left_out, NOTE_SIZE, " Drawn: the worst %zu of %zu cycles.", count, cycles);
	text(out, PAD, top + 14, (struct pen) { 11, GREY },
	     "%.40s. Time has its own scale between each two dashed lines.%s",
	     last_name(file), left_out);
	fputs("</svg>\n", out);
}
