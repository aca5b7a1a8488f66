// SPDX-License-Identifier: GPL-2.0-only

#include <fnmatch.h>

#include "dt/places.h"
#include "edit/source.h"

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
