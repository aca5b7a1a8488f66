// SPDX-License-Identifier: GPL-2.0-only

#include <search.h>
#include <stdlib.h>
#include <string.h>

#include "base/text.h"
#include "dt/users.h"

#define KEY_SIZE 256

/* One block for each use, which the tree's index of names owns. The first of a list has its key. */
struct record {
	struct dt_name name;
	struct dt_use use, *last;
	char text[];
};

static struct record *find_record(const struct dt_tree *tree, const struct dt_node *node,
				  const char *text)
{
	struct dt_name key = { node, text };
	struct record **known = tfind(&key, &tree->uses, dt_compare_names);

	return known ? *known : NULL;
}

static void add_use(struct dt_tree *tree, const struct dt_node *node, const char *text,
		    struct dt_use use)
{
	struct record *first = find_record(tree, node, text), *record;
	char key[KEY_SIZE];

	if (first && first->last->property == use.property)
		return;

	/* A later use needs a key of its own, only to be freed with the rest. */
	if (first)
		snprintf(key, sizeof(key), "after %p", (void *)first->last);
	text = first ? key : text;
	record = grow(NULL, 1, sizeof(*record) + strlen(text) + 1);
	*record = (struct record){ { node, record->text }, use, &record->use };
	memcpy(record->text, text, strlen(text) + 1);
	if (!tsearch(record, &tree->uses, dt_compare_names))
		die("out of memory");

	if (first) {
		first->last->next = &record->use;
		first->last = &record->use;
	}
}

/* What tells the pin from the others of its controller. False if it has no controller. */
static bool name_pin(char key[KEY_SIZE], const struct dt_reference *pin)
{
	bool is_pwm = dt_role(pin->property) == DT_PWM;
	/* A GPIO's last cell has its flags, and a PWM's number comes before its period. */
	unsigned int numbers = is_pwm ? pin->count > 1 : pin->count - (pin->count > 1);

	snprintf(key, KEY_SIZE, "%s", is_pwm ? "pwm" : "gpio");
	for (unsigned int i = 0; i < numbers; i++)
		append(key, KEY_SIZE, " %u", pin->arguments[i]);

	return pin->flaw != DT_EMPTY && pin->target;
}

static void add_references(struct dt_tree *tree, struct dt_use use, enum dt_role role)
{
	struct dt_reference reference = { use.user, use.property };
	char key[KEY_SIZE];

	while (dt_next_reference(&reference)) {
		if (role != DT_GPIO && role != DT_PWM)
			add_use(tree, reference.target, "node", use);
		else if (name_pin(key, &reference))
			add_use(tree, reference.target, key, use);
	}
}

/* A GPIO controller numbers its interrupts as it does its lines. */
static void add_interrupts(struct dt_tree *tree, struct dt_use use, bool extended)
{
	const struct dt_node *parent = NULL;
	char key[KEY_SIZE];
	u32 cells, line;

	for (const struct dt_node *node = use.user; node && !parent; node = node->parent)
		parent = dt_follow(node, "interrupt-parent");

	for (size_t at = 0; at < dt_count_cells(use.property); at += cells) {
		if (extended)
			parent = dt_target(tree, use.property, at++);
		if ((!dt_u32(parent, "#interrupt-cells", &cells) &&
		     !dt_u32(parent, "#gpio-cells", &cells)) || !cells || cells > MAX_DT_ARGUMENTS)
			return;
		if (cells > 2 || !dt_get(parent, "#gpio-cells") ||
		    !dt_cell(use.property, at, &line))
			continue;

		snprintf(key, sizeof(key), "gpio %u", line);
		add_use(tree, parent, key, use);
	}
}

static void add_pad(void *context, const struct dt_pad *pad)
{
	struct dt_use use = *(const struct dt_use *)context;
	char key[KEY_SIZE];

	use.pad_use = pad->use;
	snprintf(key, sizeof(key), "pad %s", pad->name);
	add_use((struct dt_tree *)use.user->tree, pad->controller, key, use);
}

static void add_property(struct dt_tree *tree, struct dt_use use)
{
	enum dt_role role = dt_role(use.property);
	const char *name = use.property->name;

	if (role >= DT_GPIO && role <= DT_LED)
		add_references(tree, use, role);
	else if (role == DT_PIN_STATE && use.property == dt_default_state(use.user))
		dt_visit_pads(use.user, use.property, add_pad, &use);
	else if (!strcmp(name, "interrupts") || !strcmp(name, "interrupts-extended"))
		add_interrupts(tree, use, strchr(name, '-'));
	else if (!strcmp(name, "compatible"))
		dt_for_each_string(string, use.property)
			add_use(tree, NULL, string, use);
}

static const struct dt_use *find_uses(const struct dt_tree *tree, const struct dt_node *node,
				      const char *text)
{
	/* The index is no part of what the tree says. */
	struct dt_tree *indexed = (struct dt_tree *)tree;
	const struct record *record;

	if (!tree->has_uses) {
		indexed->has_uses = true;
		dt_for_each_node(user, tree)
			for (const struct dt_property *property = dt_disabled(user) ? NULL :
			     user->properties; property; property = property->next)
				add_property(indexed, (struct dt_use){ user, property });
	}

	record = find_record(tree, node, text);

	return record ? &record->use : NULL;
}

const struct dt_use *dt_users(const struct dt_node *node)
{
	return node ? find_uses(node->tree, node, "node") : NULL;
}

const struct dt_use *dt_pin_users(const struct dt_reference *pin)
{
	char key[KEY_SIZE];

	return name_pin(key, pin) ? find_uses(pin->user->tree, pin->target, key) : NULL;
}

const struct dt_use *dt_pad_users(const struct dt_pad *pad)
{
	char key[KEY_SIZE];

	snprintf(key, sizeof(key), "pad %s", pad->name);

	return find_uses(pad->controller->tree, pad->controller, key);
}

const struct dt_use *dt_compatibles(const struct dt_tree *tree, const char *compatible)
{
	return find_uses(tree, NULL, compatible);
}
