// SPDX-License-Identifier: GPL-2.0-only
/* Seeds: tests/fixtures/captures */

#include "capture.h"

int LLVMFuzzerTestOneInput(const u8 *data, size_t size)
{
	fuzz_capture("$comment $end\n", data, size);

	return 0;
}
