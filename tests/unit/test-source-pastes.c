// SPDX-License-Identifier: GPL-2.0-only
/* However a paste is cut or wrapped, it gives its own mode or a part of it, and never another. */

#include <glob.h>

#include "test-source.h"

#define PASTE_SIZE 2048

static const struct cmo_mode mode = { 74250, 1366, 1400, 1432, 1500, 768, 780, 790, 825 };

/* Returns whether the whole mode was read. */
static bool read_paste(const char *text, size_t size)
{
	struct mode_list list = read_bytes(text, size);
	bool whole = list.count == 1 && is_same_mode(list.modes[0], &mode);

	for (size_t i = 0; i < list.count; i++)
		if (!is_same_mode(list.modes[i], &mode) && !is_part_of_mode(list.modes[i], &mode))
			fail_msg("read as %s:\n%.*s", MODE_TEXT(&list.modes[i]->mode), (int)size,
				 text);
	modes_free(&list);

	return whole;
}

/* As a terminal does. Nothing marks the second half of a wrapped line comment as one. */
static size_t wrap(char *wrapped, const char *text, size_t width)
{
	size_t size = 0, column = 0;
	bool in_comment = false;

	for (; *text; text++) {
		in_comment |= !strncmp(text, "//", 2) || (*text == '#' && !column);
		if (column >= width && *text != '\n' && !in_comment) {
			wrapped[size++] = '\n';
			column = 0;
		}
		wrapped[size++] = *text;
		column = *text == '\n' ? 0 : column + 1;
		in_comment &= column > 0;
	}

	return size;
}

TEST(no_damage_gives_another_mode)
{
	size_t wraps = 0, survived = 0;
	glob_t files;

	assert_int_equal(glob("tests/fixtures/pastes/*.txt", 0, NULL, &files), 0);
	for (size_t i = 0; i < files.gl_pathc; i++) {
		char text[PASTE_SIZE] = "", wrapped[2 * PASTE_SIZE];
		FILE *file = fopen(files.gl_pathv[i], "re");
		size_t size = fread(text, 1, sizeof(text) - 1, file);

		fclose(file);
		if (!read_paste(text, size))
			fail_msg("%s is not read", files.gl_pathv[i]);

		for (size_t cut = 1; cut < size; cut++)
			read_paste(text, cut);
		for (size_t width = 30; width <= 80; width++, wraps++)
			survived += read_paste(wrapped, wrap(wrapped, text, width));
	}
	globfree(&files);

	/* Porches have no order that tells one wrapped number from two, so a few are unknown. */
	assert_in_range(survived, wraps * 9 / 10, wraps);
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		cmocka_unit_test(no_damage_gives_another_mode),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
