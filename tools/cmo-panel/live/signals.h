/* SPDX-License-Identifier: GPL-2.0-only */
/* For commands that have something to finish when they are told to stop */

#ifndef LIVE_SIGNALS_H
#define LIVE_SIGNALS_H

void catch_signals(void);
/* Sleep, unless a signal has come or comes. Returns that signal, once, or 0. */
int pause_for_signal(int ms);

#endif
