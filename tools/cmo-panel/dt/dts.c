// SPDX-License-Identifier: GPL-2.0-only
/*
 * Split source into statements, for the timings and descriptions in text that is not compiled.
 * Every text file passes through here, so nothing is a syntax error, and no stray quote may
 * hide what follows.
 */

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "base/text.h"
#include "dt/dts-statement.h"
#include "dt/dts.h"

/* Prose may be longer, and only its end is kept. A longer property is refused. */
#define STATEMENT_SIZE		2048
#define MAX_STRING_LINES	4

enum place { IN_CODE, IN_STRING, IN_PATH, IN_COMMENT };

struct dts_reader {
	struct dt_tree *tree;
	char statement[STATEMENT_SIZE];
	size_t length;
	enum place place;
	unsigned long place_line;
	char previous;		/* across line breaks too, which may split a comment's mark */
	bool certain;		/* this is a device tree, not braces in some log */
	bool has_header;	/* /dts-v1/, which a fragment lacks */
	bool has_includes, is_plugin;
	unsigned long line;
	unsigned long long_line;	/* of the first property that is too long, or 0 */
	bool overflowed, in_patch, in_directive;
	/* Open #if blocks, and which of them is an "#if 0", counting from 1 */
	unsigned long conditions, dead_condition;
};

struct dts_reader *dts_start(struct dt_tree *tree)
{
	struct dts_reader *reader = grow(NULL, 1, sizeof(*reader));

	*reader = (struct dts_reader){ .tree = tree };

	return reader;
}

/* Outside a node, prose may come before a property. */
static bool holds_property(const struct dts_reader *reader)
{
	const char *name = reader->statement + strspn(reader->statement, "\n ");
	const char *end = name + strcspn(name, "\n =");

	if (reader->tree->depth && end[strspn(end, "\n ")] == '=')
		return true;

	return memmem(reader->statement, STATEMENT_SIZE / 2, "= <", strlen("= <"));
}

static void keep(struct dts_reader *reader, char c)
{
	if (reader->length == STATEMENT_SIZE - 1) {
		if (!reader->long_line && holds_property(reader))
			reader->long_line = reader->line;
		reader->length = STATEMENT_SIZE / 2;
		memmove(reader->statement, reader->statement + STATEMENT_SIZE / 2 - 1,
			reader->length);
	}
	reader->statement[reader->length++] = c;
}

/* The last character that is no white space, or a NUL */
static char last_kept(const struct dts_reader *reader)
{
	size_t length = reader->length;

	while (length && isspace((unsigned char)reader->statement[length - 1]))
		length--;

	return (char)(length ? reader->statement[length - 1] : '\0');
}

static void end_statement(struct dts_reader *reader, char end, unsigned long line)
{
	struct dt_tree *tree = reader->tree;

	reader->statement[reader->length] = '\0';
	if (end == '{')
		dts_open_node(tree, reader->statement, line);
	else if (reader->length)
		reader->certain |= dts_apply_statement(tree, reader->statement, reader->conditions,
						       line);
	if (end == '}')
		dt_close(tree);
	reader->has_header |= !!strstr(reader->statement, "/dts-v1/");
	reader->is_plugin |= !!strstr(reader->statement, "/plugin/");
	reader->has_includes |= !!strstr(reader->statement, "/include/");
	reader->length = 0;

	if (!reader->certain && tree->error[0]) {
		reader->overflowed = true;
		dt_free(tree);
	}
}

/* The slash is already kept. In prose, after a word, it is part of a path with a wildcard. */
static bool opens_comment(struct dts_reader *reader)
{
	const char *slash = memrchr(reader->statement, '/', reader->length);
	bool in_node = reader->certain && reader->tree->depth;

	if (!slash || (!in_node && slash > reader->statement && isalnum((unsigned char)slash[-1])))
		return false;

	reader->length = (size_t)(slash - reader->statement);
	keep(reader, ' ');

	return true;
}

static void read_code(struct dts_reader *reader, char c, unsigned long line)
{
	if (c == '*' && reader->previous == '/' && opens_comment(reader)) {
		reader->place = IN_COMMENT;
		reader->place_line = line;
		c = ' ';
	} else if (c == '{' && reader->previous == '&') {
		reader->place = IN_PATH;
		reader->place_line = line;
		keep(reader, c);
	} else if (c == '{' || c == '}' || c == ';') {
		end_statement(reader, c, line);
	} else {
		if (c == '"' && (last_kept(reader) == '=' || last_kept(reader) == ',')) {
			reader->place = IN_STRING;
			reader->place_line = line;
		}
		keep(reader, c);
	}
	reader->previous = c;
}

static void read_enclosed(struct dts_reader *reader, char c)
{
	bool escaped = reader->place == IN_STRING && reader->previous == '\\', ends;

	if (reader->place == IN_COMMENT) {
		ends = c == '/' && reader->previous == '*';
	} else {
		ends = reader->place == IN_PATH ? c == '}' : c == '"' && !escaped;
		keep(reader, c);
	}

	if (ends)
		reader->place = IN_CODE;
	reader->previous = (char)(ends || escaped ? ' ' : c);
}

/* Follow the preprocessor as far as needs no macro. Returns whether the line was a directive. */
static bool read_directive(struct dts_reader *reader, const char *text)
{
	if (*text++ != '#')
		return false;
	text += *text == ' ';

	if (starts_with(text, "if ") || starts_with(text, "ifdef ") ||
	    starts_with(text, "ifndef ")) {
		reader->conditions++;
		if (!reader->dead_condition && starts_with(text, "if 0") &&
		    (!text[4] || starts_with(text + 4, " /")))
			reader->dead_condition = reader->conditions;
	} else if (starts_with(text, "else") || starts_with(text, "elif") ||
		   starts_with(text, "endif")) {
		if (reader->dead_condition == reader->conditions)
			reader->dead_condition = 0;
		reader->conditions -= reader->conditions && starts_with(text, "endif");
	} else if (starts_with(text, "include")) {
		/* The kernel's headers hold only numbers. */
		reader->has_includes |= !strstr(text, "dt-bindings/");
	} else if (!starts_with(text, "define ")) {
		return false;
	}

	return true;
}

/* Of a patch, read the new side. Returns NULL for a line to skip. */
static const char *skip_patch_marks(struct dts_reader *reader, const char *text)
{
	if (starts_with(text, "@@ -")) {
		/* A hunk may start anywhere, so what was open is left behind. */
		while (reader->tree->depth)
			dt_close(reader->tree);
		reader->tree->loose = NULL;
		reader->length = 0;
		reader->place = IN_CODE;
		reader->in_patch = true;
		text = strstr(text + 2, "@@");
		return text ? text + 2 : NULL;
	}

	if (*text != '+' && *text != '-')
		return text;
	/* Without a hunk, a sign may also go on with a wrapped name or expression. */
	if (!reader->in_patch && (text[1] != ' ' || last_kept(reader)))
		return text;

	return *text == '+' ? text + 1 + (text[1] == ' ') : NULL;
}

void dts_read_line(struct dts_reader *reader, const char *text, unsigned long line)
{
	const char *at = skip_patch_marks(reader, text);

	reader->line = line;
	if (!at)
		return;
	if (reader->place != IN_COMMENT && line - reader->place_line >= MAX_STRING_LINES)
		reader->place = IN_CODE;

	if (reader->in_directive || (reader->place == IN_CODE && read_directive(reader, at))) {
		reader->in_directive = *text && text[strlen(text) - 1] == '\\';
		return;
	}
	if (reader->dead_condition)
		return;

	for (; *at && !reader->tree->error[0]; at++) {
		if (reader->place == IN_CODE && *at == '/' && at[1] == '/')
			break;
		if (reader->place == IN_CODE)
			read_code(reader, *at, line);
		else
			read_enclosed(reader, *at);
	}
	if (reader->place != IN_COMMENT && reader->length &&
	    reader->statement[reader->length - 1] != '\n')
		keep(reader, '\n');
}

const char *dts_finish(struct dts_reader *reader)
{
	struct dt_tree *tree = reader->tree;
	const char *hint = NULL;

	/* A file that is cut in its first timing has shown no whole property yet. */
	if (tree->depth && !strcmp(dt_current(tree)->name, "panel-timing"))
		reader->certain = true;

	if (reader->certain && reader->place == IN_COMMENT && !tree->depth)
		hint = "the input ends inside a comment, which may hide a timing";
	if (!reader->certain && reader->overflowed)
		hint = "braces nest or repeat past the limits for a device tree";

	if (reader->long_line)
		dt_refuse(tree, reader->long_line,
			  "a property is longer than the limit of %d bytes for text that is not compiled",
			  STATEMENT_SIZE - 1);
	if (!reader->certain)
		dt_free(tree);

	/* The last statement has no end if it is an /include/. */
	reader->statement[reader->length] = '\0';
	reader->has_includes |= !!strstr(reader->statement, "/include/");
	tree->partial = true;
	tree->is_overlay |= reader->is_plugin;
	tree->has_header = reader->has_header && !reader->in_patch;
	tree->has_includes = reader->has_includes && !reader->in_patch;
	free(reader);

	return hint;
}
