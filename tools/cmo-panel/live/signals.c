// SPDX-License-Identifier: GPL-2.0-only

#include <poll.h>
#include <signal.h>

#include "base/util.h"
#include "live/signals.h"

static volatile sig_atomic_t caught;

static void remember(int signal)
{
	caught = signal;
}

void catch_signals(void)
{
	static const int signals[] = { SIGINT, SIGQUIT, SIGTERM };
	struct sigaction action = { .sa_handler = remember, .sa_flags = SA_RESTART };

	for (size_t i = 0; i < ARRAY_SIZE(signals); i++)
		sigaction(signals[i], &action, NULL);
	/* nohup has asked for the run to outlive its terminal. */
	if (signal(SIGHUP, SIG_IGN) != SIG_IGN)
		sigaction(SIGHUP, &action, NULL);
}

int pause_for_signal(int ms)
{
	int signal;

	if (!caught)
		poll(NULL, 0, ms);

	signal = caught;
	if (signal)
		caught = 0;

	return signal;
}
