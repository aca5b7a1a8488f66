// SPDX-License-Identifier: GPL-2.0-only
/*
 * lab-export NAME: copy standard input to a file in QEMU's directory, by semihosting.
 * lab-export -q: end QEMU, on a machine that cannot switch itself off.
 */

#include <err.h>
#include <string.h>
#include <unistd.h>

enum { SYS_OPEN = 1, SYS_CLOSE = 2, SYS_WRITE = 5, SYS_EXIT_EXTENDED = 0x20 };

#define MODE_WRITE_BINARY	5
#define APPLICATION_EXIT	0x20026

#ifdef __aarch64__
#define REGISTER(number)	"x" #number
#define TRAP			"hlt #0xf000"
#else
#define REGISTER(number)	"r" #number
#define TRAP			"svc #0xab"
#endif

static long semihost(long operation, const long *arguments)
{
	register long first __asm__(REGISTER(0)) = operation;
	register const long *second __asm__(REGISTER(1)) = arguments;

	__asm__ volatile(TRAP : "+r"(first) : "r"(second) : "memory");

	return first;
}

int main(int argc, char **argv)
{
	static char buffer[1 << 16];
	char name[64] = "";
	ssize_t size;
	long file, unwritten = 0;

	if (argc != 2 || strchr(argv[1], '/') || strlen(argv[1]) >= sizeof(name))
		errx(2, "usage: lab-export NAME|-q");
	if (!strcmp(argv[1], "-q"))
		semihost(SYS_EXIT_EXTENDED, (long[]){ APPLICATION_EXIT, 0 });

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
