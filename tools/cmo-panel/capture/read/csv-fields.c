// SPDX-License-Identifier: GPL-2.0-only

#include <string.h>

#include "capture/read/csv-fields.h"

char *csv_field(char **rest, char separator)
{
	char *field = *rest, *at, *end;

	while (*field == ' ' || (*field == '\t' && separator != '\t'))
		field++;

	at = field;
	end = field;
	if (*at == '"')
		for (at++; *at && (*at != '"' || *++at == '"'); at++)
			*end++ = *at;
	if (at == field) {
		while (*at && *at != separator)
			at++;
		end = at;
	}
	while (*at && *at != separator)
		at++;

	*rest = *at ? at + 1 : NULL;
	while (end > field && is_blank(end[-1]))
		end--;
	*end = '\0';

	return skip_blanks(field);
}

void fields_keep(struct fields *fields, const char *line)
{
	size_t length = strcspn(line, "\r\n");

	fields->line = memcpy(grow(fields->line, length + 1, 1), line, length);
	fields->line[length] = '\0';
}

void fields_split(struct fields *fields, char separator)
{
	char *rest = fields->line;
	size_t count = 0;

	for (fields->count = 0; rest && count < ARRAY_SIZE(fields->list);) {
		char *field = csv_field(&rest, separator);

		/* Between blanks, "Time [s]" is still one name. */
		if (separator == ' ' && count && (*field == '[' || *field == '(')) {
			memmove(strchr(fields->list[count - 1], '\0'), field, strlen(field) + 1);
			continue;
		}
		fields->list[count++] = field;
		if (*field)
			fields->count = count;
	}
}
