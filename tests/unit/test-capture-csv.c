// SPDX-License-Identifier: GPL-2.0-only
/* Random boards, written in each CSV layout and dialect, give back their intervals. */

#include <inttypes.h>
#include <time.h>

#include "base/fixed.h"
#include "base/text.h"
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

		for (enum role role = 0; role < BOARD_ROLES; role++) {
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

/* Logic rows in one of many layouts, now and then damaged. Returns where the first one ends. */
static size_t write_logic(FILE *out)
{
	static const char * const headers[] = {
		"Time [s]|vcc|lvds|backlight", "Time [ms]|spare|backlight|vcc|lvds",
		"Time [s]|vcc [mV]|lvds|backlight", "vcc|Time [s]|lvds|backlight",
		"Time [s]|vcc|lvds|Time [s]|backlight", "Time [s]|lvds|vcc",
		"; Samplerate: 1 kHz\nvcc|lvds|backlight",
	};
	static const char damage[] = "012x.,;\t -e\"";
	const char *header = headers[random_between(0, ARRAY_SIZE(headers) - 1)];
	char separator = ",;\t"[random_between(0, 2)];
	char point = separator != ',' && random_between(0, 1) ? ',' : '.';
	bool whole = random_between(0, 1);
	size_t first_end = 0;

	for (const char *at = header; *at; at++)
		fputc(*at == '|' ? separator : *at, out);

	for (unsigned int row = 0, rows = random_between(2, 40); row < rows; row++) {
		char line[128] = "";

		for (const char *name = header; name; name = strchr(name + 1, '|')) {
			if (!after_prefix(name + (*name == '|'), "Time"))
				append(line, sizeof(line), "%u", random_between(0, 1));
			else if (whole)
				append(line, sizeof(line), "%u", row);
			else
				append(line, sizeof(line), "%u%c%02u", row / 10, point, row % 10);
			append(line, sizeof(line), "%c", separator);
		}
		line[strlen(line) - 1] = '\0';
		if (row && !random_between(0, 30))
			line[random_between(0, (u32)strlen(line))] =
				damage[random_between(0, sizeof(damage) - 1)];

		fprintf(out, "\n%s", line);
		first_end = row ? first_end : (size_t)ftell(out);
	}
	fputs(random_between(0, 3) ? "\n" : "", out);

	return first_end;
}

/* All that a capture keeps of its rows, as text */
static bool summarise(char *text, size_t size, char summary[MESSAGE_SIZE])
{
	struct capture capture = { .nominal_uv[VCC] = 12000000 };
	const struct timebase *timebase = &capture.timebase;
	FILE *file = fmemopen(text, size, "r");
	bool ok = capture_read(&capture, file, NULL);

	*summary = '\0';
	append(summary, MESSAGE_SIZE, "%lu: %s; %s %s %s %d", capture.input.error_line,
	       capture.input.error, FIXED(timebase->end_ns, 0), FIXED(timebase->period_ns, 0),
	       FIXED(timebase->resolution_ns, 0), timebase->sampled);
	for (enum role role = 0; role < BOARD_ROLES; role++) {
		const struct channel *channel = &capture.channels[role];

		append(summary, MESSAGE_SIZE, "; %s %s %zu", FIXED(channel->value_uv, 0),
		       FIXED(channel->last_ns, 0), channel->on.count);
	}
	capture_free(&capture);
	fclose(file);

	return ok;
}

/* After one row with a blank in it, the reader takes no more short cuts. */
TEST(plain_rows_read_as_any_others)
{
	unsigned int accepted = 0, rounds = 1500;

	for (unsigned int round = 0; round < rounds; round++) {
		char text[4096], quick[MESSAGE_SIZE], slow[MESSAGE_SIZE];
		FILE *out = fmemopen(text, sizeof(text), "w");
		size_t first_end = write_logic(out), size = (size_t)ftell(out);

		fclose(out);
		accepted += summarise(text, size, quick);
		memmove(text + first_end + 1, text + first_end, size - first_end);
		text[first_end] = ' ';
		summarise(text, size + 1, slow);
		assert_string_equal(quick, slow);
	}
	assert_in_range(accepted, rounds / 4, rounds - rounds / 4);
}

TEST(rows_that_only_look_plain_are_refused)
{
	static const char * const cases[][2] = {
		{ "Time [s],vcc,lvds\n0.0,0,0\n0,5,1,1\n", "decimal commas" },
		{ "Time [s],vcc,lvds\n0.0,0,0\n0.5,1,1,1\n", "more than 3 columns" },
		{ "Time [s],vcc,lvds\n0.0,0,0\n0.5,1,1z\n", "'1z' is no value" },
		{ "Time [s],vcc,Time [s],lvds\n0,0,0,0\n1,1,0,1\n", "time columns differ" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		char text[64] = "", summary[MESSAGE_SIZE];

		append(text, sizeof(text), "%s", cases[i][0]);
		assert_false(summarise(text, strlen(text), summary));
		assert_non_null(strstr(summary, cases[i][1]));
	}
}

TEST(long_numbers_keep_their_first_digits)
{
	static const struct {
		const char *text;
		u64 digits;
		int place;
	} cases[] = {
		{ "9999999999.999999999", 9999999999999999999U, -9 },
		{ "99999999999.999999999", 9999999999999999999U, -8 },
		{ "0,000000000000000000000125e3", 125, -21 },
		{ "123456789012345678901.5", 1234567890123456789, 2 },
	};

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		struct decimal number;

		assert_string_equal(scan_decimal(cases[i].text, &number), "");
		assert_int_equal(number.digits, cases[i].digits);
		assert_int_equal(number.place, cases[i].place);
	}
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
		cmocka_unit_test(plain_rows_read_as_any_others),
		cmocka_unit_test(rows_that_only_look_plain_are_refused),
		cmocka_unit_test(long_numbers_keep_their_first_digits),
	};

	return cmocka_run_group_tests_name("capture-csv", tests, NULL, NULL);
}
