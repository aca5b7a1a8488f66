// SPDX-License-Identifier: GPL-2.0-only
/* lab-terminal COMMAND...: run it on a terminal of its own, and copy what it shows. */

#include <err.h>
#include <pty.h>
#include <stdio.h>
#include <sys/wait.h>
#include <unistd.h>

int main(int argc, char **argv)
{
	int terminal = -1, status;
	pid_t child = argc > 1 ? forkpty(&terminal, NULL, NULL, NULL) : -1;
	char bytes[4096];
	ssize_t size;

	if (child < 0)
		err(2, "usage: lab-terminal COMMAND...");
	if (!child) {
		execvp(argv[1], argv + 1);
		err(127, "%s", argv[1]);
	}

	while ((size = read(terminal, bytes, sizeof(bytes))) > 0)
		fwrite(bytes, 1, (size_t)size, stdout);

	return waitpid(child, &status, 0) < 0 || status;
}
