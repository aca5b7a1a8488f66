// SPDX-License-Identifier: GPL-2.0-only
/* unpack-dtb <BLOB: write a device tree into the working directory, as sysfs shows one. */

#include <err.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

#include <libfdt.h>

static void write_properties(const void *blob, int node)
{
	int offset;

	fdt_for_each_property_offset(offset, blob, node) {
		const char *name;
		int size;
		const void *bytes = fdt_getprop_by_offset(blob, offset, &name, &size);
		FILE *file = fopen(name, "w");

		if (!file || fwrite(bytes, 1, (size_t)size, file) != (size_t)size || fclose(file))
			err(1, "%s", name);
	}
}

int main(void)
{
	static uint64_t blob[65536];
	size_t size = fread(blob, 1, sizeof(blob), stdin);
	int depth = 0, entered = 0;

	if (fdt_check_full(blob, size))
		errx(1, "the input is no whole blob");

	for (int node = 0; node >= 0 && depth >= 0; node = fdt_next_node(blob, node, &depth)) {
		const char *name = fdt_get_name(blob, node, NULL);

		for (; depth && entered >= depth; entered--)
			if (chdir(".."))
				err(1, "..");
		if (depth && (mkdir(name, 0777) || chdir(name)))
			err(1, "%s", name);
		entered = depth;
		write_properties(blob, node);
	}

	return 0;
}
