// SPDX-License-Identifier: GPL-2.0-only
/* lab-await FILE COUNT: print a file in sysfs, and again each time that poll() says it changed. */

#include <err.h>
#include <fcntl.h>
#include <poll.h>
#include <stdlib.h>
#include <unistd.h>

int main(int argc, char **argv)
{
	struct pollfd file = { argc == 3 ? open(argv[1], O_RDONLY) : -1, POLLPRI };

	if (file.fd < 0)
		errx(2, "usage: lab-await FILE COUNT");

	for (long left = strtol(argv[2], NULL, 10);; left--) {
		char text[64];
		ssize_t size = pread(file.fd, text, sizeof(text), 0);

		if (size < 0 || write(STDOUT_FILENO, text, (size_t)size) != size)
			err(1, "%s", argv[1]);
		if (left <= 1)
			return 0;
		if (poll(&file, 1, 5000) != 1)
			errx(1, "%s did not change", argv[1]);
	}
}
