// SPDX-License-Identifier: GPL-2.0-only

#include <fnmatch.h>
#include <string.h>

#include "capture/read/csv-formats.h"

#define MARK_SIZE 160

const struct csv_format plain_csv = { "csv" };

/* The first line that has a mark decides, and for one line, the first row here. */
static const struct csv_format formats[] = {
	{ "sigrok-csv", { "[,#]Channels(*):*" }, .drops_repeats = true, .sigrok = true },
	{ "dsview-csv", { "*generatedbyDSView*" }, .drops_repeats = true },
	{ "saleae-csv", { "Time\\[s],*" } },
	{ "picoscope-csv", { "(*s),(*V)*" }, .has_units = true },
	{ "keysight-csv", { "x-axis,*" }, .has_units = true },
	{ "siglent-csv", { "RecordLength,Analog*", "Source,C[H1-8]*" }, "Source",
	  .has_units = true, .has_settings = true },
	{ "gw-instek-csv", { "MemoryLength,[0-9]*" }, "Source", .times_under_names_row = true,
	  .has_settings = true },
	{ "tektronix-csv", { "RecordLength,[0-9]*,*,*[0-9],*[0-9]*" }, .settings_beside = true },
	{ "tektronix-csv", { "Model,[DMT][BDPS][OS]*" }, .has_settings = true },
	{ "rigol-csv", { "NumberofDatapoints*" }, "Channel Data", .has_units = true,
	  .has_settings = true },
	{ "rigol-csv", { "X,*Start,Increment*", "X,CH*", "X(CH*", "Second,Volt*", "*,t0=*",
			 "Time(s),CH*" } },
};

const struct csv_format *csv_format_of(const char *line)
{
	char text[MARK_SIZE];
	size_t length = 0;

	for (; *line && length + 1 < sizeof(text); line++)
		if (*line != '"' && *line != ' ')
			text[length++] = (char)(strchr("\t;|", *line) ? ',' : *line);
	text[length] = '\0';

	for (const struct csv_format *format = formats; format < formats + ARRAY_SIZE(formats);
	     format++)
		for (size_t i = 0; i < ARRAY_SIZE(format->marks) && format->marks[i]; i++)
			if (!fnmatch(format->marks[i], text, FNM_CASEFOLD))
				return format;

	return NULL;
}
