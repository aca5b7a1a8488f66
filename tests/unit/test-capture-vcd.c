// SPDX-License-Identifier: GPL-2.0-only
/* Random boards, written as VCD, give back their intervals. */

#include <inttypes.h>

#include "capture-board.h"

enum { BELOW, SAME_LINE, SIMULATOR, SIGROK };

static void write_header(FILE *out, const struct board *board, int variant)
{
	if (variant == SIGROK)
		fprintf(out, "$comment\n Acquisition with 3/8 channels at %g kHz\n$end\n",
			1e6 / (double)board->period_ns);

	fputs(variant == SIMULATOR ? "$timescale\n\t100ps\n$end\n" : "$timescale 1 ns $end\n", out);
	fputs("$scope module top $end\n$var wire 8 % bus [7:0] $end\n", out);
	fputs("$scope module panel $end\n", out);
	fprintf(out, "$var %s ! VCC $end\n", board->volts > 0 ? "real 64" : "wire 1");
	fputs("$var wire 1 # lvds $end\n$var reg 1 $ Backlight $end\n$upscope $end\n", out);
	fputs("$var wire 1 # lvds $end\n$upscope $end\n$enddefinitions $end\n", out);

	if (variant == SIMULATOR)
		fputs("$dumpvars\nx#\nx$\nbxxxxxxxx %\n$end\n", out);
}

static void write_vcd(FILE *out, const struct board *board, int variant)
{
	double last[BOARD_ROLES] = { -1, -1, -1 };

	write_header(out, board, variant);
	for (s64 at_ns = 0; at_ns <= board->end_ns;
	     at_ns = variant == SIGROK ? at_ns + board->period_ns : next_change(board, at_ns)) {
		fprintf(out, "#%" PRId64, variant == SIMULATOR ? at_ns * 10 : at_ns);

		for (enum role role = 0; role < BOARD_ROLES; role++) {
			double value = board_value(board, role, at_ns);
			char code = "!#$"[role];

			if (value == last[role])
				continue;
			last[role] = value;

			fputc(variant == SAME_LINE || variant == SIGROK ? ' ' : '\n', out);
			if (role == VCC && board->volts > 0)
				fprintf(out, "r%.9g %c", value, code);
			else if (variant == SIMULATOR)
				fprintf(out, "b%c %c\nb101 %%", value > 0 ? '1' : 'z', code);
			else
				fprintf(out, "%d%c", (int)value, code);
		}
		fputc('\n', out);
	}
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		LAYOUT_TEST("wires, below the time", write_vcd, BELOW),
		LAYOUT_TEST("a real, below the time", write_vcd, BELOW, .analogue = true),
		LAYOUT_TEST("a real, beside the time", write_vcd, SAME_LINE, .analogue = true),
		LAYOUT_TEST("vectors, x and z", write_vcd, SIMULATOR, .analogue = true),
		LAYOUT_TEST("sigrok's samples", write_vcd, SIGROK, .sampled = true),
	};

	return cmocka_run_group_tests_name("capture-vcd", tests, NULL, NULL);
}
