// SPDX-License-Identifier: GPL-2.0-only

#include <fnmatch.h>
#include <stdarg.h>
#include <string.h>

#include "base/text.h"
#include "dt/places.h"
#include "edit/source.h"

#define COMMENT_COLUMNS	80

bool can_refer_to(const struct dt_node *node)
{
	for (; node->parent; node = node->parent)
		if (fnmatch("+([-+,._@0-9a-zA-Z])", node->name, FNM_EXTMATCH))
			return false;

	return true;
}

void print_path(const struct dt_node *node)
{
	const struct dt_node *path[MAX_DT_DEPTH];
	size_t depth = 0;

	for (; node->parent; node = node->parent)
		path[depth++] = node;
	while (depth--)
		printf("/%s", path[depth]->name);
}

void print_reference(const struct dt_node *node)
{
	const char *label = dt_label(node);

	if (label) {
		printf("&%s", label);
		return;
	}

	fputs(node->parent ? "&{" : "&{/", stdout);
	print_path(node);
	putchar('}');
}

void open_node(const struct dt_node *node)
{
	print_reference(node);
	puts(" {");
}

void print_deletion(const struct dt_node *node)
{
	if (!node)
		return;

	open_node(node->parent);
	printf("\t/delete-node/ %s;\n};\n\n", node->name);
}

/* Names come from the input, and must neither end the comment nor join its next line to it. */
static void print_wrapped(const char *first, char *text)
{
	size_t column = COMMENT_COLUMNS;
	const char *indent = first;
	char *rest = NULL;

	for (char *at = make_printable(text); *at; at++)
		if (*at == '*' || *at == '\\')
			*at = '?';

	for (char *word = strtok_r(text, " ", &rest); word; word = strtok_r(NULL, " ", &rest)) {
		if (column + 1 + strlen(word) > COMMENT_COLUMNS) {
			column = (size_t)printf("\n *%s", indent) - 1;
			indent = *first ? "  " : "";
		}
		column += (size_t)printf(" %s", word);
	}
}

void say(enum paragraph kind, const char *format, ...)
{
	char text[PARAGRAPH_SIZE];
	va_list args;

	va_start(args, format);
	vsnprintf(text, sizeof(text), format, args);
	va_end(args);

	if (kind == HEADING)
		fputs("\n *", stdout);
	print_wrapped(kind == ITEM ? " -" : "", text);
}
