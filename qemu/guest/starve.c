// SPDX-License-Identifier: GPL-2.0-only
/*
 * lab-starve N TEXT FILE: write to a file, failing the Nth allocation that the
 * kernel makes for it. The exit status is 1 if there were fewer.
 */

#include <err.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

int main(int argc, char **argv)
{
	int countdown = open("/proc/self/fail-nth", O_RDWR);
	int file = argc == 4 ? open(argv[3], O_WRONLY) : -1;
	char left[16];

	if (countdown < 0 || file < 0 || write(countdown, argv[1], strlen(argv[1])) < 0)
		err(2, "usage: lab-starve N TEXT FILE");

	(void)!write(file, argv[2], strlen(argv[2]));

	if (pread(countdown, left, sizeof(left), 0) < 1 || write(countdown, "0", 1) < 0)
		err(2, "fail-nth");

	return left[0] != '0';
}
