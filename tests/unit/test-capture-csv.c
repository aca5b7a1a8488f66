// SPDX-License-Identifier: GPL-2.0-only
/* Random boards, written in each CSV layout and dialect, give back their intervals. */

#include <inttypes.h>
#include <time.h>

#include "capture-board.h"

enum { LOGIC1, LOGIC2, ISO8601, SAMPLED, SIGROK, RIGOL_COUNT, RIGOL_SECONDS, RIGOL_MEMORY };

/* One second before the leap day of 2028 ends */
#define START_S 1835481599

static void write_header(FILE *out, const struct board *board, int variant)
{
	double period_s = (double)board->period_ns / 1e9;

	if (variant == LOGIC1)
		fputs("Time[s]| vcc| lvds| backlight\n", out);
	else if (variant == SIGROK)
		fprintf(out, "; Channels (3/8): %s\n; Samplerate: %g kHz\nlogic|logic|logic\n",
			"vcc, lvds, backlight", 0.001 / period_s);
	else if (variant == RIGOL_COUNT)
		fprintf(out, "X|%s|Start|Increment|\nSequence|Volt|Volt|Volt|%e|%e\n",
			"vcc|lvds|backlight", -1.0, period_s);
	else if (variant == RIGOL_SECONDS)
		fputs("X|vcc|lvds|backlight|\nSecond|Volt|Volt|Volt|\n", out);
	else if (variant == RIGOL_MEMORY)
		fprintf(out, "vccV|lvdsV|backlightV|t0 =%e| tInc = %e|\n", -1.0, period_s);
	else
		fputs("Time [s]|vcc|lvds|backlight\n", out);
}

static void write_time(FILE *out, const struct board *board, int variant, s64 at_ns)
{
	time_t seconds = (time_t)(START_S + at_ns / NS_PER_S);
	char date[NUMBER_SIZE];

	if (variant == ISO8601) {
		strftime(date, sizeof(date), "%FT%T", gmtime(&seconds));
		fprintf(out, "%s.%09lld+00:00|", date, at_ns % NS_PER_S);
	} else if (variant == RIGOL_COUNT) {
		fprintf(out, "%" PRId64 "|", at_ns / board->period_ns);
	} else if (variant == RIGOL_SECONDS) {
		fprintf(out, "%.7e|", (double)at_ns / 1e9 - 1);
	} else if (variant != SIGROK && variant != RIGOL_MEMORY) {
		fprintf(out, "%.*f|", variant == LOGIC1 ? 15 : 9, (double)at_ns / 1e9);
	}
}

static void write_rows(FILE *out, const struct board *board, int variant)
{
	write_header(out, board, variant);
	for (s64 at_ns = 0; at_ns <= board->end_ns;
	     at_ns = variant >= SAMPLED ? at_ns + board->period_ns : next_change(board, at_ns)) {
		write_time(out, board, variant, at_ns);

		for (enum role role = 0; role < NUM_ROLES; role++) {
			double value = board_value(board, role, at_ns);

			if (variant >= RIGOL_COUNT)
				fprintf(out, "%.3e|", role == VCC ? value :
					value * 3.3 + 0.02 * random_between(0, 8) - 0.08);
			else
				fprintf(out, "%s%.9g%s", variant == LOGIC1 ? " " : "", value,
					role == BACKLIGHT ? "" : "|");
		}
		fputc('\n', out);
	}
}

/* Write it with '|' between fields, then as some locale and editor would save it. */
static void write_csv(FILE *out, const struct board *board, int variant)
{
	char separator = ",,;\t"[random_between(0, 3)];
	int point = separator != ',' && random_between(0, 1) ? ',' : '.';
	bool crlf = random_between(0, 1), utf16 = !random_between(0, 3);
	char *text = NULL;
	size_t size = 0;
	FILE *plain = open_memstream(&text, &size);

	write_rows(plain, board, variant);
	fclose(plain);

	fputs(utf16 ? "\xff\xfe" : random_between(0, 1) ? "\xef\xbb\xbf" : "", out);
	for (const char *at = text; *at; at++) {
		if (*at == '\n' && crlf)
			fwrite("\r", 1, 1U + utf16, out);
		putc_unlocked(*at == '|' ? separator : *at == '.' ? point : *at, out);
		if (utf16)
			putc_unlocked('\0', out);
	}
	free(text);
}

#define SCOPE .analogue = true, .sampled = true

int main(void)
{
	const struct CMUnitTest tests[] = {
		LAYOUT_TEST("Saleae Logic 1", write_csv, LOGIC1),
		LAYOUT_TEST("Saleae Logic 2", write_csv, LOGIC2),
		LAYOUT_TEST("Saleae Logic 2 with dates", write_csv, ISO8601),
		LAYOUT_TEST("Saleae, every sample", write_csv, SAMPLED, .sampled = true),
		LAYOUT_TEST("Saleae, analogue", write_csv, SAMPLED, SCOPE),
		LAYOUT_TEST("sigrok", write_csv, SIGROK, .sampled = true),
		LAYOUT_TEST("Rigol with an increment", write_csv, RIGOL_COUNT, SCOPE),
		LAYOUT_TEST("Rigol with seconds", write_csv, RIGOL_SECONDS, SCOPE),
		LAYOUT_TEST("Rigol without times", write_csv, RIGOL_MEMORY, SCOPE),
	};

	return cmocka_run_group_tests_name("capture-csv", tests, NULL, NULL);
}
