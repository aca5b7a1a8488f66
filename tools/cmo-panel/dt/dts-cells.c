// SPDX-License-Identifier: GPL-2.0-only

#include <ctype.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "dt/dts-cells.h"

#define MAX_PENDING	32
#define MAX_CELLS	3
#define MAX_BREAKS	6
#define CELLS_SIZE	512

/* Operators that wait for their right side. '<' and '>' are the shifts. */
struct stack {
	char operators[MAX_PENDING];
	u64 lefts[MAX_PENDING];
	unsigned int depth;
};

/* As in C; 0 for what is no operator */
static int precedence(char symbol)
{
	static const char * const levels[] = { "|", "^", "&", "<>", "+-", "*/%", "~n" };

	for (int i = 0; symbol && i < (int)ARRAY_SIZE(levels); i++)
		if (strchr(levels[i], symbol))
			return i + 1;

	return 0;
}

/* dtc works in 64 unsigned bits. */
static bool apply(char symbol, u64 left, u64 *right)
{
	if ((symbol == '/' || symbol == '%') && !*right)
		return false;

	switch (symbol) {
	case '|':
		*right |= left;
		break;
	case '^':
		*right ^= left;
		break;
	case '&':
		*right &= left;
		break;
	case '<':
		*right = *right < 64 ? left << *right : 0;
		break;
	case '>':
		*right = *right < 64 ? left >> *right : 0;
		break;
	case '+':
		*right += left;
		break;
	case '*':
		*right *= left;
		break;
	case '/':
		*right = left / *right;
		break;
	case '%':
		*right = left % *right;
		break;
	case '~':
		*right = ~*right;
		break;
	default:
		/* '-', and 'n' for a negation, whose left side is 0 */
		*right = left - *right;
	}

	return true;
}

static bool push(struct stack *stack, char symbol, u64 left)
{
	if (stack->depth == MAX_PENDING)
		return false;

	stack->operators[stack->depth] = symbol;
	stack->lefts[stack->depth++] = left;

	return true;
}

/* Apply what binds at least this tightly; a '(' stops it. */
static bool reduce(struct stack *stack, int least, u64 *value)
{
	while (stack->depth && precedence(stack->operators[stack->depth - 1]) >= least) {
		stack->depth--;
		if (!apply(stack->operators[stack->depth], stack->lefts[stack->depth], value))
			return false;
	}

	return true;
}

static const char *read_operand(struct stack *stack, const char *at, u64 *value)
{
	char *end;

	for (; !isdigit((unsigned char)*at); at++) {
		bool is_sign = stack->depth && (*at == '-' || *at == '~');

		if (*at == ' ')
			continue;
		if ((*at != '(' && !is_sign) || !push(stack, (char)(*at == '-' ? 'n' : *at), 0))
			return NULL;
	}

	errno = 0;
	*value = strtoull(at, &end, 0);
	end += strspn(end, "UL");

	return errno || isalnum((unsigned char)*end) || *end == '_' ? NULL : end;
}

/* A number, or an expression in parentheses. Returns its end, or NULL. */
static const char *read_cell(const char *at, u64 *value)
{
	struct stack stack = { .depth = 0 };

	while ((at = read_operand(&stack, at, value))) {
		for (; stack.depth && (*at == ' ' || *at == ')'); at++) {
			if (*at == ')' && !reduce(&stack, 1, value))
				return NULL;
			stack.depth -= *at == ')';
		}
		if (!stack.depth)
			return at;

		if ((*at == '<' || *at == '>') && at[1] != at[0])
			return NULL;
		at += *at == '<' || *at == '>';
		if (!precedence(*at) || *at == '~' || *at == 'n' ||
		    !reduce(&stack, precedence(*at), value) || !push(&stack, *at++, *value))
			return NULL;
	}

	return NULL;
}

/* The end of a macro, its arguments included, or of an expression that holds one */
static const char *skip_macro(const char *at)
{
	int depth = 0;

	for (; *at && (depth > 0 || !strchr(" <>,", *at)); at++)
		depth += (*at == '(') - (*at == ')');

	return at;
}

void dts_read_cells(const char *text, struct dts_value *value, struct dt_property *property)
{
	char line[DTS_VALUE_SIZE];
	const char *at = line;
	size_t count = 0, used = 0;

	snprintf(line, sizeof(line), "%s", text);
	for (char *end = line; (end = strchr(end, '\n'));)
		*end = ' ';

	while (*(at += strspn(at, " <>,")) && count < ARRAY_SIZE(value->marks)) {
		const char *end, *mark = NULL;
		u64 number = 0;

		if (*at == '&') {
			int length = (int)strcspn(at, at[1] == '{' ? " >" : " >,");

			end = at + length;
			mark = value->references + used;
			used += (size_t)sprintf(value->references + used, "%.*s", length, at) + 1;
		} else {
			end = read_cell(at, &number);
		}
		if (!end || number > UINT32_MAX) {
			end = skip_macro(at);
			mark = "";
			number = 0;
		}

		for (size_t i = 0; i < sizeof(u32); i++)
			value->bytes[count * sizeof(u32) + i] = (char)(number >> (24 - 8 * i));
		value->marks[count++] = mark;
		if (mark)
			property->marks = value->marks;
		at = end;
	}

	property->bytes = value->bytes;
	property->size = count * sizeof(u32);
}

static bool read_typical(const char *at, u32 *typical)
{
	u64 cells[MAX_CELLS];
	size_t count = 0;

	at += strspn(at, " ");
	if (*at != '<')
		return false;

	/* "<a>, <b>" is "<a b>", and a '>' that starts a line is lost as a mail quote. */
	while (*(at += strspn(at, " <>,"))) {
		if (count == MAX_CELLS)
			return false;
		at = read_cell(at, &cells[count]);
		if (!at || cells[count++] > UINT32_MAX)
			return false;
	}
	if (count != 1 && count != MAX_CELLS)
		return false;

	*typical = (u32)cells[count / 2];

	return true;
}

/* Each set bit makes a line break into nothing, and each clear one into a space. */
static bool read_joined(const char *text, unsigned int joins, u32 *value)
{
	char joined[CELLS_SIZE] = "";
	size_t length = 0;

	for (; *text; text++) {
		if (*text != '\n' || !(joins & 1))
			joined[length++] = (char)(*text == '\n' ? ' ' : *text);
		joins >>= *text == '\n';
	}

	return read_typical(joined, value);
}

bool dts_typical_cell(const char *text, u32 *value)
{
	unsigned int breaks = 0;
	bool found = false;

	if (strlen(text) >= CELLS_SIZE)
		return false;
	if (read_joined(text, 0, value))
		return true;

	/* A terminal may have wrapped a number. Mend that only if there is one way to. */
	for (const char *at = text; *at; at++)
		breaks += *at == '\n';
	for (unsigned int joins = 1; breaks <= MAX_BREAKS && joins < 1U << breaks; joins++) {
		u32 other;

		if (!read_joined(text, joins, &other))
			continue;
		if (found && other != *value)
			return false;
		*value = other;
		found = true;
	}

	return found;
}
