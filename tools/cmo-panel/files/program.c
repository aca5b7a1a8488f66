// SPDX-License-Identifier: GPL-2.0-only

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "base/text.h"
#include "files/program.h"

/* Mainline's largest tree needs under a twentieth of each. */
#define MAX_SECONDS	20
#define MAX_OUTPUT_MIB	64
#define MAX_MEMORY_MIB	2048UL

#define ERRORS_SIZE	8192
#define NOT_STARTED	127

FILE *scratch_file(void)
{
	FILE *file = fdopen(memfd_create("cmo-panel", MFD_CLOEXEC), "w+");

	if (!file)
		die("cannot make a file in memory: %s", strerror(errno));

	return file;
}

static void set_limit(unsigned int resource, rlim_t most)
{
	setrlimit(resource, &(struct rlimit){ most, most });
}

static _Noreturn void become(const char * const *argv, FILE *input, FILE *output, int errors)
{
	/* cpp has a child, which must end with it. */
	setpgid(0, 0);
	dup2(fileno(input), STDIN_FILENO);
	dup2(fileno(output), STDOUT_FILENO);
	dup2(errors, STDERR_FILENO);
	set_limit(RLIMIT_CORE, 0);
	set_limit(RLIMIT_CPU, 2UL * MAX_SECONDS);
	set_limit(RLIMIT_FSIZE, MAX_OUTPUT_MIB << 20);
	set_limit(RLIMIT_AS, MAX_MEMORY_MIB << 20);

	execvp(argv[0], (char * const *)argv);
	dprintf(STDERR_FILENO, "cannot run %s: %s\n", argv[0], strerror(errno));
	_exit(NOT_STARTED);
}

static time_t now_s(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);

	return now.tv_sec;
}

/* Keep the start of what it says until it ends. Returns false if its time runs out first. */
static bool read_errors(int fd, char errors[ERRORS_SIZE])
{
	time_t deadline_s = now_s() + MAX_SECONDS;

	while (now_s() < deadline_s) {
		char chunk[MESSAGE_SIZE];
		ssize_t size;

		if (poll(&(struct pollfd){ fd, POLLIN }, 1, 1000) <= 0)
			continue;
		size = read(fd, chunk, sizeof(chunk));
		if (size <= 0)
			return true;
		append(errors, ERRORS_SIZE, "%.*s", (int)size, chunk);
	}

	return false;
}

/* Warnings and "In file included from" may come before it. */
static void first_error(char why[MESSAGE_SIZE], char *errors)
{
	char *rest = NULL;

	for (char *line = strtok_r(errors, "\n", &rest); line; line = strtok_r(NULL, "\n", &rest)) {
		bool is_error = strstr(line, "error: ") || after_prefix(line, "error") ||
				strstr(line, "ERROR");

		if (is_error || line == errors)
			snprintf(why, MESSAGE_SIZE, "%s", line);
		if (is_error)
			return;
	}
}

FILE *run_program(const char * const *argv, FILE *input, char why[MESSAGE_SIZE])
{
	FILE *output = scratch_file();
	char errors[ERRORS_SIZE] = "";
	int ends[2], status = -1;
	bool in_time;
	pid_t pid;

	fflush(input);
	lseek(fileno(input), 0, SEEK_SET);
	/* If our parent ignored it, the exit status would be lost. */
	signal(SIGCHLD, SIG_DFL);
	pid = pipe2(ends, O_CLOEXEC) ? -1 : fork();
	if (pid < 0)
		die("cannot run %s: %s", argv[0], strerror(errno));
	if (!pid)
		become(argv, input, output, ends[1]);

	close(ends[1]);
	in_time = read_errors(ends[0], errors);
	close(ends[0]);
	if (!in_time)
		kill(-pid, SIGKILL);
	waitpid(pid, &status, 0);

	if (!in_time) {
		snprintf(why, MESSAGE_SIZE, "%s ran past the limit of %d s", argv[0], MAX_SECONDS);
	} else if (lseek(fileno(output), 0, SEEK_END) >= MAX_OUTPUT_MIB << 20) {
		snprintf(why, MESSAGE_SIZE, "%s wrote more than the limit of %d MiB", argv[0],
			 MAX_OUTPUT_MIB);
	} else if (status) {
		snprintf(why, MESSAGE_SIZE, "%s failed without a message", argv[0]);
		first_error(why, errors);
	} else {
		rewind(output);
		return output;
	}
	fclose(output);

	return NULL;
}
