// SPDX-License-Identifier: GPL-2.0-only
/* lab-export NAME: copy standard input to a file in QEMU's directory, by semihosting. */

#include <err.h>
#include <string.h>
#include <unistd.h>

enum { SYS_OPEN = 1, SYS_CLOSE = 2, SYS_WRITE = 5 };

#define MODE_WRITE_BINARY 5

static long semihost(long operation, const long *arguments)
{
	register long x0 __asm__("x0") = operation;
	register const long *x1 __asm__("x1") = arguments;

	__asm__ volatile("hlt #0xf000" : "+r"(x0) : "r"(x1) : "memory");

	return x0;
}

int main(int argc, char **argv)
{
	static char buffer[1 << 16];
	char name[64] = "";
	ssize_t size;
	long file, unwritten = 0;

	if (argc != 2 || strchr(argv[1], '/') || strlen(argv[1]) >= sizeof(name))
		errx(2, "usage: lab-export NAME");

	memcpy(name, argv[1], strlen(argv[1]) + 1);
	file = semihost(SYS_OPEN, (long[]){ (long)name, MODE_WRITE_BINARY, (long)strlen(name) });
	if (file < 0)
		errx(1, "cannot create %s", name);

	while ((size = read(STDIN_FILENO, buffer, sizeof(buffer))) > 0)
		unwritten |= semihost(SYS_WRITE, (long[]){ file, (long)buffer, size });
	if (unwritten)
		errx(1, "cannot write %s", name);

	return semihost(SYS_CLOSE, &file) || size;
}
