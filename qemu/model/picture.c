// SPDX-License-Identifier: GPL-2.0-only
/* What the panel shows, as a PPM: the lanes, unpacked as its pins say. */

#include <err.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

#include "model.h"

/* The datasheets' tables: what each lane carries, lowest bit first */
static const char * const vesa[4] = {
	"R0R1R2R3R4R5G0", "G1G2G3G4G5B0B1", "B2B3B4B5------", "R6R7G6G7B6B7--",
};

static const char * const jeida[4] = {
	"R2R3R4R5R6R7G2", "G3G4G5G6G7B2B3", "B4B5B6B7------", "R0R1G0G1B0B1--",
};

/* Three lanes, whose bits are a colour's highest six */
static const char * const six_bits[4] = {
	"R2R3R4R5R6R7G2", "G3G4G5G6G7B2B3", "B4B5B6B7------", "--------------",
};

static const char * const *lanes_of(const struct datasheet *sheet, const struct board *board)
{
	if (sheet->six_bits)
		return six_bits;
	/* An open SELLVDS selects VESA on every panel. */
	if (!board->wired[SELLVDS])
		return sheet->jeida_only ? jeida : vesa;

	return (board->level[SELLVDS] > 0) == sheet->sellvds_for_vesa ? vesa : jeida;
}

static uint32_t unpack(uint32_t word, const char * const lanes[4])
{
	uint32_t rgb = 0;

	for (int lane = 0; lane < 4; lane++) {
		for (int bit = 0; bit < 7; bit++) {
			const char *name = lanes[lane] + 2 * bit;
			int shift = *name == 'R' ? 16 : *name == 'G' ? 8 : 0;

			if (*name != '-')
				rgb |= (word >> (8 * lane + bit) & 1) << (shift + name[1] - '0');
		}
	}

	return rgb;
}

/*
 * If packed, the file holds the host's lanes, and the board is as of the last
 * edge. Otherwise it holds the frame that the host meant to show.
 */
int write_picture(const struct datasheet *sheet, struct board *board, const char *path,
		  bool packed, bool crossed)
{
	size_t pixels = (size_t)sheet->hactive * (size_t)sheet->vactive;
	uint32_t *words = calloc(pixels + 1, sizeof(*words));
	FILE *file = fopen(path, "rb");
	const char * const *lanes;
	bool lit, turned;

	if (!file || !words)
		err(2, "%s", path);
	if (fread(words, sizeof(*words), pixels + 1, file) != pixels)
		errx(2, "%s is not one frame of the %s", path, sheet->model);
	fclose(file);

	while (packed && next_edge(board))
		;
	lit = !packed || (board->level[VCC] > 0 && board->level[LVDS] > 0 &&
			  board->level[BACKLIGHT] > 0);
	turned = board->wired[RPF] && (board->level[RPF] > 0) != sheet->rpf_turns_when_low;
	lanes = lanes_of(sheet, board);

	printf("P6\n%d %d\n255\n", sheet->hactive, sheet->vactive);
	for (size_t i = 0; i < pixels; i++) {
		uint32_t word = words[(turned ? pixels - 1 - i : i) ^ crossed];
		uint32_t rgb = !lit ? 0 : packed ? unpack(word, lanes) : word;

		for (int shift = 16; shift >= 0; shift -= 8)
			putchar_unlocked((int)(rgb >> shift & 0xff));
	}
	free(words);

	return 0;
}
