// SPDX-License-Identifier: GPL-2.0-only

#include <string.h>
#include <strings.h>

#include "base/text.h"
#include "panel/panels.h"

const struct cmo_spec *panel_at(unsigned int index)
{
	for (const struct of_device_id *id = cmo_of_match; id->data; id++)
		if (!index--)
			return id->data;

	return NULL;
}

const struct cmo_spec *panel_by_name(const char *name)
{
	const struct cmo_spec *spec;
	size_t length;

	if (after_prefix(name, VENDOR_PREFIX))
		name += strlen(VENDOR_PREFIX);
	length = strlen(name);

	for (unsigned int i = 0; (spec = panel_at(i)); i++)
		if (!strncasecmp(name, spec->name, length) &&
		    (!spec->name[length] || spec->name[length] == '-'))
			return spec;

	return NULL;
}

const struct cmo_spec *panel_by_compatible(const char *list, size_t size)
{
	for (size_t at = 0, length; at < size; at += length + 1) {
		length = strnlen(list + at, size - at);

		for (const struct of_device_id *id = cmo_of_match; id->data; id++)
			if (strlen(id->compatible) == length &&
			    !strncasecmp(id->compatible, list + at, length))
				return id->data;
	}

	return NULL;
}

const char *panel_compatible(const struct cmo_spec *spec)
{
	const struct of_device_id *id = cmo_of_match;

	while (id->data != spec)
		id++;

	return id->compatible;
}

const char *panel_names(void)
{
	static char names[MESSAGE_SIZE];
	const struct cmo_spec *spec;

	names[0] = '\0';
	for (unsigned int i = 0; (spec = panel_at(i)); i++)
		append(names, sizeof(names), "%s%s", i ? ", " : "", spec->name);

	return names;
}
