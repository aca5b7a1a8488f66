// SPDX-License-Identifier: GPL-2.0-only
/*
 * The power sequence, from the datasheets' sections 6.2 and 3.2. The inverter's order
 * is assumed from its table of delays, as its figure is lost.
 *
 *   Vcc          _/------------------------------------------\______/--
 *   pins         ___|--------------------------------------|___________
 *   LVDS         _____|----------------------------------|_____________
 *   VBL, SEL     _______/---------------------------\__________________
 *   PWM          ______________||||||||||||||||________________________
 *   light, BLON  _____________________|------|_________________________
 *                T1 T2       T5                   T6      T3    T4
 */

#include <linux/kernel.h>

#include "cmo-sequence.h"

#define UP(signal)	CMO_RISE(CMO_##signal)
#define DOWN(signal)	CMO_FALL(CMO_##signal)

const struct cmo_delay cmo_delays[] = {
	[CMO_T1] = { UP(VCC), UP(VCC), "T1", "t1" },
	[CMO_T2] = { UP(VCC), UP(LVDS), "T2", "t2", "t2_us" },
	[CMO_T3] = { DOWN(LVDS), DOWN(VCC), "T3", "t3", "t3_us" },
	[CMO_T4] = { DOWN(VCC), UP(VCC), "T4", "t4", "t4_us" },
	[CMO_T5] = { UP(LVDS), UP(LIGHT), "T5", "t5", "t5_us" },
	[CMO_T6] = { DOWN(LIGHT), DOWN(LVDS), "T6", "t6", "t6_us" },
	[CMO_VCC_TO_RESET] = { UP(VCC), UP(RUN), "Vcc to reset", "vcc-to-reset",
			       "vcc_to_reset_us" },
	[CMO_RESET_TO_LVDS] = { UP(RUN), UP(LVDS), "reset to LVDS", "reset-to-signals",
				"reset_to_signals_us" },

	[CMO_VBL_RISE] = { UP(VBL), UP(VBL), "VBL rise", "vbl" },
	[CMO_VBL_FALL] = { DOWN(VBL), DOWN(VBL), "VBL fall", "vbl" },
	[CMO_TON] = { UP(VBL), UP(LIGHT), "Ton", "ton" },
	[CMO_TOFF] = { DOWN(LIGHT), DOWN(VBL), "Toff", "toff" },
	[CMO_VBL_TO_PWM] = { UP(VBL), UP(PWM), "VBL to PWM", "pwm-delay", "pwm_after_vbl_us" },
	[CMO_PWM_TO_LIGHT] = { UP(PWM), UP(LIGHT), "PWM to BLON", "pwm-delay",
			       "blon_after_pwm_us" },
	[CMO_PWM_TO_VBL_OFF] = { DOWN(PWM), DOWN(VBL), "PWM to VBL off", "pwm-delay" },

	/* A pin is driven only while the panel has Vcc, and is steady while LVDS runs. */
	{ UP(VCC), UP(STRAPS) }, { UP(STRAPS), UP(ENABLE) }, { UP(ENABLE), UP(RUN) },
	{ DOWN(LVDS), DOWN(RUN) }, { DOWN(RUN), DOWN(ENABLE) }, { DOWN(ENABLE), DOWN(STRAPS) },
	{ DOWN(STRAPS), DOWN(VCC) },

	{ UP(LVDS), UP(VBL) }, { DOWN(VBL), UP(VBL) }, { UP(VBL), UP(SEL) }, { UP(SEL), UP(PWM) },
	{ DOWN(LIGHT), DOWN(PWM) }, { DOWN(PWM), DOWN(SEL) }, { DOWN(SEL), DOWN(VBL) },
};

/* Zeros if the panel has no such limit */
struct cmo_interval_spec cmo_limits(const struct cmo_spec *spec, enum cmo_interval interval)
{
	static const struct cmo_inverter_spec none;
	const struct cmo_inverter_spec *inverter = spec->inverter ? spec->inverter : &none;
	const struct cmo_range ms[CMO_NUM_DELAYS] = {
		[CMO_VBL_RISE] = { inverter->vbl_ramp_ms, .assumed = inverter->ramp_assumed },
		[CMO_VBL_FALL] = { inverter->vbl_ramp_ms, .assumed = inverter->ramp_assumed },
		[CMO_TON] = { inverter->ton_ms, .assumed = inverter->ton_assumed },
		[CMO_TOFF] = { inverter->toff_ms, .assumed = inverter->toff_assumed },
		[CMO_VBL_TO_PWM] = inverter->pwm_delay_ms,
		[CMO_PWM_TO_LIGHT] = inverter->pwm_delay_ms,
	};

	if (interval < CMO_NUM_INTERVALS)
		return spec->interval[interval];

	return (struct cmo_interval_spec) {
		.min_us = ms[interval].min * 1000,
		.max_us = ms[interval].max * 1000,
		.min_assumed = ms[interval].assumed,
		.max_assumed = ms[interval].assumed,
		/* An inverter's order holds even where it has no delay. */
		.given_as_0 = spec->inverter && !ms[interval].min && !ms[interval].max,
	};
}

/* The datasheets give no longest rise for VBL, so it gets what Vcc gets, or more. */
u32 cmo_vbl_rise_us(const struct cmo_spec *spec)
{
	return max_t(u32, cmo_rise_us(spec), cmo_limits(spec, CMO_VBL_RISE).min_us / 5 * 6);
}

/* Everything is off, and has long been. Without @inverter, the light is the board's own. */
void cmo_sequence_init(struct cmo_sequence *seq, const struct cmo_spec *spec, bool inverter)
{
	int i;

	*seq = (struct cmo_sequence){ .settle_us[UP(VCC)] = cmo_rise_us(spec) };
	if (cmo_interval_given(&spec->interval[CMO_T4]))
		seq->settle_us[DOWN(VCC)] = CMO_DISCHARGE_US;
	for (i = 0; i < (inverter ? CMO_NUM_DELAYS : CMO_NUM_INTERVALS); i++)
		seq->limits[i] = cmo_limits(spec, (enum cmo_interval)i);
	/* VBL waits out Toff even if BLON never rose, so that a quick relight does not pulse it. */
	seq->settle_us[DOWN(SEL)] = seq->limits[CMO_TOFF].min_us;
	for (i = 0; i < CMO_NUM_SIGNALS; i++) {
		cmo_sequence_assume(seq, CMO_RISE(i));
		cmo_sequence_assume(seq, CMO_FALL(i));
	}
}

/* Whether the edge's signal is at the level that the edge leads to */
static bool cmo_is_past(const struct cmo_sequence *seq, int edge)
{
	return (int)(seq->on >> CMO_SIGNAL_OF(edge) & 1) == CMO_RISES(edge);
}

/* When each minimum that ends at the edge is over, of those that have begun */
static s64 cmo_earliest(const struct cmo_sequence *seq, int edge)
{
	s64 us = CMO_LONG_AGO;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(cmo_delays); i++) {
		int from = cmo_delays[i].from;

		if (cmo_delays[i].to == edge && from != edge && cmo_is_past(seq, from))
			us = max_t(s64, us, seq->done_us[from] + seq->settle_us[from] +
					    (i < CMO_NUM_DELAYS ? seq->limits[i].min_us : 0));
	}

	return us;
}

/*
 * The PWM delay has a maximum, which a long T5 or Ton would overrun. So VBL and the PWM
 * start late, to leave a quarter of each window spare, or else to share the time equally.
 */
s64 cmo_sequence_due(const struct cmo_sequence *seq, int edge)
{
	const struct cmo_interval_spec *delay = &seq->limits[CMO_PWM_TO_LIGHT];
	s64 us = cmo_earliest(seq, edge), lead_us = (3 * delay->max_us + delay->min_us) / 4;
	s64 light_us;

	if (!lead_us || (edge != UP(VBL) && edge != UP(PWM)))
		return us;

	light_us = cmo_earliest(seq, UP(LIGHT));
	if (edge == UP(VBL))
		return max_t(s64, us, light_us - 2 * lead_us);

	light_us = min_t(s64, light_us - lead_us, (seq->done_us[UP(VBL)] + light_us) / 2);

	return max_t(s64, us, light_us);
}

static bool cmo_is_next(const struct cmo_sequence *seq, int edge)
{
	const struct cmo_delay *delay;

	if (cmo_is_past(seq, edge))
		return false;

	for (delay = cmo_delays; delay < cmo_delays + ARRAY_SIZE(cmo_delays); delay++)
		if (delay->to == edge && delay->from != edge && !cmo_is_past(seq, delay->from))
			return false;

	return true;
}

/* The soonest edge on the way to the signals that are @wanted, or CMO_NO_EDGE */
int cmo_sequence_next(const struct cmo_sequence *seq, unsigned int wanted, s64 *due_us)
{
	int signal, next = CMO_NO_EDGE;

	for (signal = 0; signal < CMO_NUM_SIGNALS; signal++) {
		int edge = wanted >> signal & 1 ? CMO_RISE(signal) : CMO_FALL(signal);

		if (cmo_is_next(seq, edge) &&
		    (next == CMO_NO_EDGE || cmo_sequence_due(seq, edge) < *due_us)) {
			next = edge;
			*due_us = cmo_sequence_due(seq, edge);
		}
	}

	return next;
}

/* An edge takes time, so mark it as it begins, and again when it is certainly over. */
void cmo_sequence_mark(struct cmo_sequence *seq, int edge, s64 now_us)
{
	if (!cmo_is_past(seq, edge)) {
		seq->on ^= 1U << CMO_SIGNAL_OF(edge);
		seq->begun_us[edge] = now_us;
	}
	seq->done_us[edge] = now_us;
}

/* The edge has come, but nobody saw when. */
void cmo_sequence_assume(struct cmo_sequence *seq, int edge)
{
	cmo_sequence_mark(seq, edge, CMO_LONG_AGO);
	seq->begun_us[edge] = CMO_LONG_AGO;
}
