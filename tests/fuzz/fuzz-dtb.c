// SPDX-License-Identifier: GPL-2.0-only
/* Through read_modes(), so that telling blobs from text is fuzzed too */

#include "paste/file.h"
#include "read-modes.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
	struct mode_list list = new_list();
	FILE *file = fmemopen((void *)data, size, "r");

	if (!file)
		return 0;

	read_modes(&list, file);
	fclose(file);
	verify_modes(&list);

	return 0;
}
