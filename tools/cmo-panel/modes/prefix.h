/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef PREFIX_H
#define PREFIX_H

/* Skip mail quotes, time stamps and syslog's host and tag. Spaces must be single. */
const char *skip_prefixes(const char *text);

#endif
