// SPDX-License-Identifier: GPL-2.0-only

#include "base/text.h"
#include "mode/rules.h"
#include "rules/ldb-clock.h"

void judge_ldb_warning(struct check *check, u64 made_hz, u64 wanted_hz, bool judged,
		       const char *mode)
{
	check->verdict = judged && made_hz && clock_is_off(made_hz, wanted_hz) ? CMO_FAIL :
										 CMO_WARN;
	if (made_hz && wanted_hz)
		append(check->note, NOTE_SIZE,
		       "the kernel warned that the LDB's clock is %s MHz, and does not match the %s MHz that %s mode needs",
		       FIXED(made_hz / 1000, 3), FIXED(wanted_hz / 1000, 3), mode);
	else
		append(check->note, NOTE_SIZE,
		       "the kernel warned that the LDB's clock does not match the one that a mode needs");
	check_cure(check, LDB_CLOCK_CURE);
}
