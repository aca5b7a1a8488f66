/* SPDX-License-Identifier: GPL-2.0-only */
/* cmocka, and repeatable random numbers for property tests */

#ifndef UNIT_H
#define UNIT_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>

#include <cmocka.h>

#include "base/util.h"

#define TEST(name) static void name(void **state __attribute__((unused)))

static __attribute__((constructor)) void print_tap(void)
{
	cmocka_set_message_output(CM_OUTPUT_TAP);
}

/* SEED in the environment picks another sequence. */
static inline u32 random_u32(void)
{
	static unsigned short state[3];
	static bool seeded;

	if (!seeded) {
		const char *seed = getenv("SEED");

		state[1] = (unsigned short)(seed ? strtoul(seed, NULL, 0) : 1);
		seeded = true;
	}

	return (u32)jrand48(state);
}

/* Both ends included; the span must be less than all of u32. */
static inline u32 random_between(u32 min, u32 max)
{
	return min + random_u32() % (max - min + 1);
}

#endif
