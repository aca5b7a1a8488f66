/* SPDX-License-Identifier: GPL-2.0-only */
/* For the messages that probe and the tool share */

#ifndef __CMO_TEXT_H__
#define __CMO_TEXT_H__

#include <linux/kernel.h>
#include <linux/types.h>

#define CMO_TEXT_SIZE	320
#define CMO_MILLI_SIZE	12

/* Write thousandths as a decimal number without trailing zeros, such as 74.25. */
static inline char *cmo_milli(char text[CMO_MILLI_SIZE], u32 value)
{
	int end = scnprintf(text, CMO_MILLI_SIZE, "%u.%03u", value / 1000, value % 1000);

	while (text[end - 1] == '0')
		end--;
	text[text[end - 1] == '.' ? end - 1 : end] = '\0';

	return text;
}

#define CMO_MILLI(value)	cmo_milli((char[CMO_MILLI_SIZE]) { 0 }, value)

#endif /* __CMO_TEXT_H__ */
