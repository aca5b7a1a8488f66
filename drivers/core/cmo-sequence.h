/* SPDX-License-Identifier: GPL-2.0-only */
/* The datasheet's timing diagram: signals, and the delays between their edges */

#ifndef __CMO_SEQUENCE_H__
#define __CMO_SEQUENCE_H__

#include "cmo-spec.h"

/* A signal that the board does not have still takes its turn, in no time. */
enum cmo_signal {
	CMO_VCC,
	CMO_STRAPS,
	CMO_ENABLE,
	CMO_RUN,	/* reset is released */
	CMO_LVDS,
	CMO_VBL,
	CMO_SEL,
	CMO_PWM,
	CMO_LIGHT,
	CMO_NUM_SIGNALS
};

#define CMO_FALL(signal)	(2 * (signal))
#define CMO_RISE(signal)	(2 * (signal) + 1)
#define CMO_SIGNAL_OF(edge)	((edge) / 2)
#define CMO_RISES(edge)		((edge) % 2)
#define CMO_NUM_EDGES		(2 * CMO_NUM_SIGNALS)
#define CMO_NO_EDGE		(-1)

/* The time of an edge that nobody saw. Every delay from it is over. */
#define CMO_LONG_AGO		(-(1LL << 60))

/**
 * struct cmo_delay - one arrow of the diagram
 * @from: the edge that comes first
 * @to: the edge that follows it; if that is the same one, this is its ramp
 * @title: what the datasheet calls it, or NULL if it only gives an order
 * @check: its name in the tool's reports
 * @reading: the file in sysfs with what the driver saw of it, or NULL
 */
struct cmo_delay {
	u8 from, to;
	const char *title, *check, *reading;
};

/* Indexed by enum cmo_interval, after which come the arrows that have no limits */
extern const struct cmo_delay cmo_delays[];

/**
 * struct cmo_sequence - where one panel stands in the diagram
 * @limits: the window of each delay
 * @settle_us: how long each edge is given to settle, before any minimum from it counts
 * @on: a bit for each signal that is on
 * @begun_us: the earliest time at which each edge can last have come
 * @done_us: the latest such time
 */
struct cmo_sequence {
	struct cmo_interval_spec limits[CMO_NUM_DELAYS];
	u32 settle_us[CMO_NUM_EDGES];
	unsigned int on;
	s64 begun_us[CMO_NUM_EDGES], done_us[CMO_NUM_EDGES];
};

struct cmo_interval_spec cmo_limits(const struct cmo_spec *spec, enum cmo_interval interval);
u32 cmo_vbl_rise_us(const struct cmo_spec *spec);

void cmo_sequence_init(struct cmo_sequence *seq, const struct cmo_spec *spec, bool inverter);
s64 cmo_sequence_due(const struct cmo_sequence *seq, int edge);
int cmo_sequence_next(const struct cmo_sequence *seq, unsigned int wanted, s64 *due_us);
void cmo_sequence_mark(struct cmo_sequence *seq, int edge, s64 now_us);
void cmo_sequence_assume(struct cmo_sequence *seq, int edge);

#endif /* __CMO_SEQUENCE_H__ */
