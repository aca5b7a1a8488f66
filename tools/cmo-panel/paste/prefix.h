/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef PASTE_PREFIX_H
#define PASTE_PREFIX_H

/* Skip mail quotes, time stamps and syslog's host and tag. Spaces must be single. */
const char *skip_prefixes(const char *text);

#endif
