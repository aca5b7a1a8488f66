// SPDX-License-Identifier: GPL-2.0-only

#include <string.h>

#include "base/text.h"
#include "live/kms/machine.h"
#include "live/kms/output.h"

void output_open(struct output *output, const char *dir)
{
	const char *name = last_name(dir);

	memset(output, 0, sizeof(*output));
	append(output->name, sizeof(output->name), "%s", name);
	append(output->card, sizeof(output->card), "/dev/dri/%.*s", (int)strcspn(name, "-"), name);
	output->dir = sysfs_open_dir(AT_FDCWD, dir);
	output->panel = sysfs_open_dir(output->dir, "panel");
	output->node = linked_node(output->panel, "of_node");
}

void output_close(struct output *output)
{
	sysfs_close(&output->panel);
	sysfs_close(&output->dir);
}

const char *output_connector(const struct output *output)
{
	return strchr(output->name, '-') + 1;
}

bool output_is_lvds(const struct output *output)
{
	return starts_with(output_connector(output), "LVDS-");
}

bool output_can_be_lvds(const struct output *output)
{
	const char *name = output_connector(output);

	return output_is_lvds(output) || starts_with(name, "DPI-") ||
	       starts_with(name, "Unknown-") || starts_with(name, "DSI-");
}

bool output_is_on(const struct output *output)
{
	return sysfs_is_at(output->dir, "enabled", "enabled") &&
	       sysfs_is_at(output->dir, "dpms", "On");
}
