// SPDX-License-Identifier: GPL-2.0-only

#include <ctype.h>
#include <stdlib.h>

#include "model/kernel.h"

u32 parse_kernel(const char *release)
{
	unsigned long major, minor;
	char *end;

	if (!isdigit((unsigned char)*release))
		return 0;
	major = strtoul(release, &end, 10);
	if (*end != '.' || !isdigit((unsigned char)end[1]))
		return 0;
	minor = strtoul(end + 1, NULL, 10);

	return major < 1000 && minor < 1000 ? (u32)LINUX(major, minor) : 0;
}

struct kernel make_kernel(u32 version, const struct simple_table *simple)
{
	return (struct kernel){ version ? version : parse_kernel(source_release(simple)), simple };
}
