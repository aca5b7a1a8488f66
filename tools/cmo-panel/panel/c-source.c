// SPDX-License-Identifier: GPL-2.0-only

#include <ctype.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "base/input.h"
#include "panel/c-source.h"

#define MAX_SOURCE_BYTES (16 << 20)

/* The last character of the string or character constant that starts here */
static const char *skip_quoted(const char *text)
{
	char quote = *text;

	while (text[1] && text[1] != '\n' && *++text != quote)
		text += *text == '\\' && text[1];

	return text;
}

static void blank_comments(char *text)
{
	for (; *text; text++) {
		const char *end = NULL;

		if (*text == '"' || *text == '\'')
			text += skip_quoted(text) - text;
		else if (text[0] == '/' && text[1] == '/')
			end = strchrnul(text, '\n');
		else if (text[0] == '/' && text[1] == '*')
			end = strstr(text + 2, "*/") ? strstr(text + 2, "*/") + 2 : strchr(text, 0);
		if (end)
			memset(text, ' ', (size_t)(end - text));
	}
}

char *read_c_source(const char *path, char why[MESSAGE_SIZE])
{
	struct input input = { .noun = "file", .max_line = 1 << 16 };
	FILE *file = fopen(path, "rbe"), *copy;
	char *source = NULL;
	size_t size;

	if (!file) {
		snprintf(why, MESSAGE_SIZE, "%s", strerror(errno));
		return NULL;
	}

	copy = open_memstream(&source, &size);
	if (!copy)
		die("out of memory");
	input_open(&input, file);
	for (const char *line; !input.error[0] && (line = input_line(&input));) {
		fprintf(copy, "%s\n", line);
		if (ftell(copy) > MAX_SOURCE_BYTES)
			file_error(&input, "the file is larger than any driver's source");
	}
	input_close(&input);
	fclose(file);
	fclose(copy);

	if (input.error[0]) {
		snprintf(why, MESSAGE_SIZE, "%s", input.error);
		free(source);
		return NULL;
	}
	blank_comments(source);

	return source;
}

static bool is_word_character(char c)
{
	return isalnum((unsigned char)c) || c == '_';
}

static const char *skip_space(const char *text)
{
	return text + strspn(text, " \t\n");
}

static struct c_text trimmed(const char *start, const char *end)
{
	while (start < end && isspace((unsigned char)*start))
		start++;
	while (end > start && isspace((unsigned char)end[-1]))
		end--;

	return (struct c_text){ start, (int)(end - start) };
}

/* The first of these characters outside any brackets, or the end of the file */
static const char *find_outside(const char *text, const char *wanted)
{
	for (int depth = 0; *text && (depth || !strchr(wanted, *text)); text++) {
		if (*text == '"' || *text == '\'')
			text = skip_quoted(text);
		else
			depth += !!strchr("{(", *text) - !!strchr("})", *text);
	}

	return text;
}

static struct c_text inside_braces(struct c_text text)
{
	if (text.length < 2 || text.start[0] != '{' || text.start[text.length - 1] != '}')
		return text;

	return trimmed(text.start + 1, text.start + text.length - 1);
}

struct c_text c_definition(const char *source, struct c_text name)
{
	char word[128];

	if (name.length && *name.start == '&')
		name = trimmed(name.start + 1, name.start + name.length);
	if (!name.length || snprintf(word, sizeof(word), " %.*s", name.length, name.start) > 127)
		return (struct c_text){ 0 };

	for (const char *at = source; (at = strstr(at, word));) {
		const char *end;

		at += strlen(word);
		end = skip_space(at + (*at == '[' ? strspn(at, "[]0123456789") : 0));
		if (*end != '=' || *skip_space(end + 1) != '{')
			continue;

		at = skip_space(end + 1) + 1;
		end = find_outside(at, "}");
		if (*end)
			return trimmed(at, end);
	}

	return (struct c_text){ 0 };
}

static bool next_whole_item(struct c_text list, struct c_text *item)
{
	const char *start = list.start, *end;

	if (!list.length)
		return false;
	if (item->start) {
		/* Past the brace that c_next_item() has left out */
		start = item->start + item->length;
		start += strspn(start, " \t\n}") + 1;
	}
	if (start >= list.start + list.length)
		return false;

	end = find_outside(start, ",}");
	*item = trimmed(start, end < list.start + list.length ? end : list.start + list.length);

	return true;
}

bool c_next_item(struct c_text list, struct c_text *item)
{
	if (!next_whole_item(list, item))
		return false;
	*item = inside_braces(*item);

	return true;
}

struct c_text c_member(struct c_text list, const char *name)
{
	for (struct c_text item = { 0 }; next_whole_item(list, &item);) {
		const char *equals = memchr(item.start, '=', (size_t)item.length);
		struct c_text key, value;

		if (!equals || *item.start != '.')
			continue;

		key = trimmed(item.start + 1, equals);
		value = inside_braces(trimmed(equals + 1, item.start + item.length));
		if (strncmp(name, key.start, (size_t)key.length) != 0)
			continue;
		if (!name[key.length])
			return value;
		if (name[key.length] != '.')
			continue;

		name += key.length + 1;
		list = value;
		item = (struct c_text){ 0 };
	}

	return (struct c_text){ 0 };
}

bool c_is_plain(struct c_text list)
{
	for (struct c_text item = { 0 }; next_whole_item(list, &item);)
		if (*item.start != '.' || memchr(item.start, '#', (size_t)item.length))
			return false;

	return list.length;
}

bool c_number(struct c_text text, u32 *value)
{
	const char *at = text.start;
	s64 sum = 0, term = 1;

	while (text.length && isdigit((unsigned char)*at)) {
		char *end;
		u64 number = strtoull(at, &end, 0);

		if (number > INT32_MAX || llabs(term) > INT32_MAX || llabs(sum) > INT32_MAX)
			return false;

		term *= (s64)number;
		at = skip_space(end + strspn(end, "uUlL"));
		if (at >= text.start + text.length) {
			*value = (u32)(sum + term);
			return sum + term == *value;
		}
		if (!strchr("+-*", *at))
			return false;
		if (*at != '*') {
			sum += term;
			term = *at == '-' ? -1 : 1;
		}
		at = skip_space(at + 1);
	}

	return false;
}

bool c_has_word(struct c_text text, const char *word)
{
	size_t length = strlen(word);

	for (int i = 0; i + (int)length <= text.length; i++)
		if (!strncmp(text.start + i, word, length) &&
		    !is_word_character(text.start[(size_t)i + length]) &&
		    (!i || !is_word_character(text.start[i - 1])))
			return true;

	return false;
}
