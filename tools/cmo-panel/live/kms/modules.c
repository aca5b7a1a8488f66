// SPDX-License-Identifier: GPL-2.0-only

#include <errno.h>
#include <string.h>

#include "base/text.h"
#include "live/kms/machine.h"
#include "live/kms/modules.h"
#include "live/kms/sysfs.h"

/* Copy the rest of the first line that holds the text. Returns 0, or a negative errno. */
static int search_list(const char *list, const char *text, char rest[DT_NAME_SIZE])
{
	const char *dir = JOIN("/lib/modules", running_system()->kernel);
	FILE *file = fopen(ROOTED(JOIN(dir, list)), "re");
	const char *found = NULL;
	/* A module at the top of the list's directory has no slash before its name. */
	char line[PATH_MAX] = "/";

	if (!file)
		return -errno;

	while (!found && fgets(line + 1, sizeof(line) - 1, file))
		found = strstr(line, text);
	fclose(file);
	if (!found)
		return -ESRCH;

	found += strlen(text);
	snprintf(rest, DT_NAME_SIZE, "%.*s", (int)strcspn(found, "\n"), found);

	return 0;
}

enum module_state find_module(const char *name)
{
	char file[DT_NAME_SIZE] = "", rest[DT_NAME_SIZE];
	int loadable, built_in;

	append(file, sizeof(file), "/%s.ko", name);
	loadable = search_list("modules.dep", file, rest);
	if (!loadable)
		return MODULE_LOADABLE;

	built_in = search_list("modules.builtin", file, rest);
	if (!built_in)
		return MODULE_BUILT_IN;

	return loadable == -ESRCH && built_in == -ESRCH ? MODULE_ABSENT : MODULE_UNKNOWN;
}

bool find_module_for(const struct dt_node *node, char name[DT_NAME_SIZE])
{
	dt_for_each_string(compatible, dt_get(node, "compatible")) {
		char alias[MESSAGE_SIZE] = "";

		append(alias, sizeof(alias), "alias of:N*T*C%s ", compatible);
		if (!search_list("modules.alias", alias, name))
			return true;
	}

	return false;
}
