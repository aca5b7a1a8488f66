// SPDX-License-Identifier: GPL-2.0-only

#include <dirent.h>
#include <signal.h>
#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "live/child.h"
#include "live/kms/sysfs.h"

#define MAX_GENERATIONS 16

static FILE *waker;

static void dismiss_waker(void)
{
	fputc('\n', waker);
	pclose(waker);
}

/*
 * SIGKILL would leave a paused command stopped for ever, as DRM master. This shell
 * outlives us, sees its pipe close with no word, and wakes the process group.
 */
static void start_waker(void)
{
	/* NOLINTNEXTLINE(cert-env33-c): the command is a constant. */
	waker = popen("exec >&- 2>&-; trap '' HUP INT QUIT TERM; read _ || kill -CONT 0", "we");
	if (waker)
		atexit(dismiss_waker);
	else
		complain("cannot start a shell; if this is killed, its command may stay stopped");
}

pid_t start_child(struct report *report, char * const *command)
{
	posix_spawn_file_actions_t actions;
	pid_t child;
	int error;

	/* An ignored SIGCHLD is inherited, and would hide how the command ended. */
	signal(SIGCHLD, SIG_DFL);
	start_waker();

	posix_spawn_file_actions_init(&actions);
	if (report->format != FORMAT_TEXT)
		posix_spawn_file_actions_adddup2(&actions, STDERR_FILENO, STDOUT_FILENO);
	error = posix_spawnp(&child, command[0], &actions, NULL, command, environ);
	posix_spawn_file_actions_destroy(&actions);
	if (error)
		report_error(report, "cannot run '%s': %s", command[0], strerror(error));

	return error ? -1 : child;
}

/* Or 0. It follows the name and the state, and the name may hold anything. */
static pid_t parent_of(pid_t pid)
{
	char path[NUMBER_SIZE], text[128];
	const char *name_end;

	snprintf(path, sizeof(path), "/proc/%d/stat", pid);
	sysfs_read_at(AT_FDCWD, path, text, sizeof(text));
	name_end = strrchr(text, ')');

	return name_end && strlen(name_end) > 4 ? (pid_t)strtol(name_end + 4, NULL, 10) : 0;
}

static bool descends_from(pid_t pid, pid_t ancestor)
{
	for (int i = 0; i < MAX_GENERATIONS && pid > 1 && pid != ancestor; i++)
		pid = parent_of(pid);

	return pid == ancestor;
}

/* The child shares our process group, so that it can read the terminal. */
void signal_job(pid_t child, int signal)
{
	const struct dirent *entry;
	DIR *processes;

	kill(child, signal);
	processes = opendir("/proc");
	while (processes && (entry = readdir(processes))) {
		pid_t pid = (pid_t)strtol(entry->d_name, NULL, 10);

		if (pid > 0 && pid != child && getpgid(pid) == getpgrp() &&
		    descends_from(pid, child))
			kill(pid, signal);
	}
	if (processes)
		closedir(processes);
}

bool child_succeeded(struct report *report, const char *name, int status)
{
	if (WIFSIGNALED(status))
		report_error(report, "'%s' was ended by a signal: %s", name,
			     strsignal(WTERMSIG(status)));
	else if (status)
		report_error(report, "'%s' failed with exit status %d", name, WEXITSTATUS(status));

	return !status;
}
