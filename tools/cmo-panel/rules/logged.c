// SPDX-License-Identifier: GPL-2.0-only

#include "base/text.h"
#include "mode/rules.h"
#include "rules/logged.h"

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
	check_cure(check, PLL_CURE "; or use only modes whose clock it divides to");
}

void fail_unlocked_pll(struct check *check)
{
	check->verdict = CMO_FAIL;
	append(check->note, NOTE_SIZE, "the bridge's PLL did not lock, so it sent nothing");
	check_cure(check, "check the DSI clock and data-lanes, and the bridge's supply and pin");
}
