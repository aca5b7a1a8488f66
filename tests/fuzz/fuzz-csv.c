// SPDX-License-Identifier: GPL-2.0-only
/* Seeds: tests/fixtures/captures */

#include "capture.h"

int LLVMFuzzerTestOneInput(const u8 *data, size_t size)
{
	/* Nothing goes in front, so that this one also covers the encodings. */
	if (size && data[0] != '$')
		fuzz_capture("", data, size);

	return 0;
}
