// SPDX-License-Identifier: GPL-2.0-only
/* Hand a capture to the reader for its format. */

#include <errno.h>
#include <fcntl.h>
#include <spawn.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/text.h"
#include "capture/read/csv.h"
#include "capture/read/read.h"
#include "capture/read/vcd.h"
#include "capture/signal/finish.h"

#define MAX_LINE	65536
/* Where a zip archive has the name of its first member */
#define ZIP_NAME_OFFSET	30

static void open_input(struct capture *capture, FILE *file)
{
	capture->input = (struct input) { .noun = "capture", .max_line = MAX_LINE };
	input_open(&capture->input, file);
}

static bool read_text(struct capture *capture)
{
	struct input *input = &capture->input;
	double period_ns = 0;
	char *line;

	if (input_packing(input))
		return file_error(input, "the capture is binary: %s", input_packing(input));
	if (input_looks_binary(input))
		return file_error(input, "this is " NOT_TEXT ". Export it as CSV or VCD");

	while ((line = input_line(input))) {
		/* sigrok-cli puts this before either format when it converts a file. */
		const char *rate = after_prefix(line, "META samplerate:");

		if (rate && !scan_period_ns(rate, &period_ns))
			return line_error(input, NO_SAMPLE_RATE, line);
		if (!rate && *skip_blanks(line))
			break;
	}
	if (!line)
		return file_error(input, "the capture is empty");

	capture->timebase.resolution_ns = larger((s64)period_ns, 1);

	return *skip_blanks(line) == '$' ? read_vcd(capture, line) : read_csv(capture, line);
}

/* Start sigrok-cli on a session. Returns its output, or NULL with errno set. */
static FILE *start_sigrok(const char *path, int errors, pid_t *pid)
{
	const char * const *argv = (const char *[]) { "sigrok-cli", "-i", path, "-O", "csv", NULL };
	posix_spawn_file_actions_t actions;
	int ends[2], error;
	FILE *output;

	if (pipe2(ends, O_CLOEXEC))
		return NULL;
	output = fdopen(ends[0], "r");
	if (!output || posix_spawn_file_actions_init(&actions) ||
	    posix_spawn_file_actions_adddup2(&actions, ends[1], STDOUT_FILENO) ||
	    posix_spawn_file_actions_adddup2(&actions, errors, STDERR_FILENO))
		die("out of memory");

	error = posix_spawnp(pid, argv[0], &actions, NULL, (char * const *)argv, environ);
	posix_spawn_file_actions_destroy(&actions);
	close(ends[1]);
	if (!error)
		return output;

	fclose(output);
	errno = error;

	return NULL;
}

static bool refuse_session(struct input *input, const char *path, const char *why)
{
	return file_error(input,
			  "this is a PulseView session, and %s; run \"sigrok-cli -i '%s' -O csv >capture.csv\" and judge that file",
			  why, path ? path : "FILE");
}

static bool read_through_sigrok(struct capture *capture, const char *path, int errors)
{
	struct input *input = &capture->input;
	char said[MESSAGE_SIZE / 4] = "";
	int status = 0;
	pid_t pid;
	FILE *output = start_sigrok(path, errors, &pid);
	bool ok;

	if (!output)
		return refuse_session(input, path, errno == ENOENT ? "sigrok-cli is not installed" :
								     "sigrok-cli does not start");

	input_close(input);
	open_input(capture, output);
	ok = input->head_size && read_text(capture);
	fclose(output);
	capture->format = "sigrok-session";
	if (waitpid(pid, &status, 0) < 0 || pread(errors, said, sizeof(said) - 1, 0) < 0)
		status = -1;

	/* libsigrok 0.5 garbles a long mixed session, and says so only on standard error. */
	if (strstr(said, "output/csv")) {
		input->error[0] = '\0';
		return file_error(input,
				  "sigrok-cli loses samples of this session, as it does of one that has analogue channels in several blocks; record fewer samples");
	}

	/* What it wrote before it failed would pass for a shorter capture. */
	return (ok && !status) ||
	       file_error(input, "sigrok-cli could not read this PulseView session%s%.*s",
			  *said ? ": " : "", (int)strcspn(said, "\n"), said);
}

static bool read_session(struct capture *capture, const char *path)
{
	struct stat file;
	int errors;
	bool ok;

	if (!path || stat(path, &file) || !S_ISREG(file.st_mode))
		return refuse_session(&capture->input, NULL, "none can be read from a pipe");

	errors = memfd_create("sigrok-cli", MFD_CLOEXEC);
	if (errors < 0)
		return refuse_session(&capture->input, path, "sigrok-cli does not start");
	ok = read_through_sigrok(capture, path, errors);
	close(errors);

	return ok;
}

static bool head_has(const struct input *input, size_t offset, const char *text)
{
	return input->head_size >= offset + strlen(text) &&
	       !memcmp(input->head + offset, text, strlen(text));
}

bool capture_read(struct capture *capture, FILE *file, const char *path)
{
	struct input *input = &capture->input;
	bool ok;

	open_input(capture, file);
	if (!head_has(input, 0, "PK\3\4"))
		ok = read_text(capture);
	else if (head_has(input, ZIP_NAME_OFFSET, "version"))
		ok = read_session(capture, path);
	else
		ok = file_error(input, "this is a zip archive, as .sal is; export CSV or VCD");
	input_close(input);

	return ok && !input->error[0] && capture_finish(capture);
}
