/* SPDX-License-Identifier: GPL-2.0-only */
/* The rules for a running mode whose panel has no datasheet */

#ifndef LIVE_OTHER_MODE_H
#define LIVE_OTHER_MODE_H

#include "live/kms/vblank.h"
#include "model/panel.h"
#include "report/result.h"

/* Against what the panel's driver goes by, as far as that is known */
void judge_other_mode(struct result *result, const struct panel *panel,
		      const struct cmo_mode *mode);
/* The real clock and rate against the mode's. Call judge_other_mode() first. */
void judge_other_period(struct result *result, const struct panel *panel,
			const struct frame_period *period);

#endif
