// SPDX-License-Identifier: GPL-2.0-only

#include <err.h>
#include <string.h>
#include <unistd.h>

#include "model.h"

static _Noreturn void explain(void)
{
	errx(2, "usage: lab-panel [-p PREFIX] [-i] [-x] MODEL|DIR/FILE COMMAND <EDGES\n"
		"  judge        the power sequence, and with -i the inverter's\n"
		"  vcd          the edges as a capture\n"
		"  shown LANES  the picture; -x crosses the two links' cables\n"
		"  meant FRAME  the picture in the host's memory");
}

int main(int argc, char **argv)
{
	bool inverter = false, crossed = false;
	const struct datasheet *sheet;
	struct board board;
	int option;

	reset_board(&board);
	while ((option = getopt(argc, argv, "p:ix")) != -1) {
		if (option == '?')
			explain();
		if (option == 'p')
			board.prefix = optarg;
		inverter |= option == 'i';
		crossed |= option == 'x';
	}
	argc -= optind;
	argv += optind;

	if (argc < 2)
		explain();
	sheet = strchr(argv[0], '/') ? read_datasheet(argv[0]) : find_datasheet(argv[0]);
	if (!sheet)
		explain();

	if (argc == 2 && !strcmp(argv[1], "judge"))
		return judge(sheet, &board, inverter);
	if (argc == 2 && !strcmp(argv[1], "vcd"))
		return write_vcd(&board);
	if (argc == 3 && (!strcmp(argv[1], "shown") || !strcmp(argv[1], "meant")))
		return write_picture(sheet, &board, argv[2], !strcmp(argv[1], "shown"), crossed);

	explain();
}
