// SPDX-License-Identifier: GPL-2.0-only

#include <libgen.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/input.h"
#include "base/text.h"
#include "dt/build.h"
#include "dt/places.h"
#include "files/compile.h"
#include "files/program.h"

/* With "-", both programs would look for includes in the working directory first. */
#define STANDARD_INPUT	"/proc/self/fd/0"
#define MAX_WORDS	(2 * MAX_INCLUDES + 24)

struct command {
	char *words[MAX_WORDS];
	size_t count;
};

static void PRINTF(2) add_word(struct command *command, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	if (vasprintf(&command->words[command->count++], format, args) < 0)
		die("out of memory");
	va_end(args);
}

static void add_words(struct command *command, const char * const *words)
{
	while (*words)
		add_word(command, "%s", *words++);
}

/* To cpp, a name that starts with '-', '@' or '=' would mean something else. */
static void add_directory(struct command *command, const char *option, const char *directory,
			  const char *below)
{
	add_word(command, "%s", option);
	add_word(command, "%s%s%s", *directory == '/' ? "" : "./", directory, below);
}

static void add_includes(struct command *command, const char *own_option, const char *option,
			 const char *path, const struct board_options *options)
{
	char copy[PATH_MAX];

	snprintf(copy, sizeof(copy), "%s", path);
	add_directory(command, own_option, dirname(copy), "");
	for (unsigned int i = 0; i < options->num_includes; i++)
		add_directory(command, option, options->includes[i], "");
	if (!options->linux_dir)
		return;

	add_directory(command, option, options->linux_dir, "/scripts/dtc/include-prefixes");
	/* Before Linux 4.12, and in a copy that has lost its links */
	add_directory(command, option, options->linux_dir, "/include");
}

static FILE *run_command(struct command *command, FILE *input, char why[MESSAGE_SIZE])
{
	FILE *output;

	add_word(command, STANDARD_INPUT);
	output = run_program((const char * const *)command->words, input, why);
	while (command->count)
		free(command->words[--command->count]);

	return output;
}

static FILE *run_cpp(FILE *text, const char *path, const struct board_options *options,
		     char why[MESSAGE_SIZE])
{
	static const char * const words[] = {
		"cpp", "-nostdinc", "-undef", "-D__DTS__", "-x", "assembler-with-cpp", NULL
	};
	struct command command = { 0 };

	add_words(&command, words);
	add_includes(&command, "-iquote", "-I", path, options);

	return run_command(&command, text, why);
}

static void add_dtc(struct command *command, const char *linux_dir)
{
	const char *chosen = getenv("DTC");
	char built[PATH_MAX] = "";

	if (linux_dir)
		append(built, sizeof(built), "%s/scripts/dtc/dtc", linux_dir);

	if (chosen && *chosen)
		add_word(command, "%s", chosen);
	else if (!access(built, X_OK))
		add_word(command, "%s", built);
	else
		add_word(command, "dtc");
}

static FILE *run_dtc(FILE *text, const char *output_option, const char *path,
		     const struct board_options *options, char why[MESSAGE_SIZE])
{
	struct command command = { 0 };

	add_dtc(&command, options->linux_dir);
	add_words(&command, (const char *[]){ "-q", "-@", "-Idts", output_option, NULL });
	add_includes(&command, "-i", "-i", path, options);

	return run_command(&command, text, why);
}

/* cpp reads no UTF-16 and no pipe twice, so it gets a copy in UTF-8 with plain line ends. */
static FILE *plain_copy(FILE *source, char why[MESSAGE_SIZE])
{
	struct input input = { .noun = "source", .max_line = MAX_DT_BYTES };
	FILE *copy = scratch_file();
	const char *line;

	fputs("#line 1 \"" DT_OWN_FILE "\"\n", copy);
	rewind(source);
	input_open(&input, source);
	while ((line = input_line(&input)))
		fprintf(copy, "%s\n", line);
	input_close(&input);
	if (!input.error[0])
		return copy;

	snprintf(why, MESSAGE_SIZE, "%s", input.error);
	fclose(copy);

	return NULL;
}

static void name_own_file(char why[MESSAGE_SIZE], const char *path)
{
	char text[MESSAGE_SIZE] = "";
	const char *rest = why;

	for (const char *at; (at = strstr(rest, DT_OWN_FILE)); rest = at + strlen(DT_OWN_FILE))
		append(text, sizeof(text), "%.*s%s", (int)(at - rest), rest, path);
	append(text, sizeof(text), "%s", rest);
	memcpy(why, text, sizeof(text));
}

bool compile_source(struct blob *blob, FILE *source, const struct board_options *options,
		    char why[MESSAGE_SIZE])
{
	FILE *copy = plain_copy(source, why), *text, *output = NULL;

	if (!copy)
		return false;

	text = run_cpp(copy, blob->path, options, why);
	fclose(copy);
	if (text)
		output = run_dtc(text, "-Odtb", blob->path, options, why);

	if (output) {
		fill_blob(blob, output);
		fclose(output);
		/* A dtc that is too old for -T costs only the places. */
		blob->places = run_dtc(text, "-TTOdts", blob->path, options, why);
	} else {
		name_own_file(why, blob->path);
	}
	if (text)
		fclose(text);

	return blob->bytes;
}

static bool has_directory(const char *top, const char *name)
{
	char path[PATH_MAX];

	return snprintf(path, sizeof(path), "%s/%s/", top, name) < PATH_MAX && !access(path, F_OK);
}

bool find_linux_above(const char *path, char top[PATH_MAX])
{
	struct stat status;

	if (!strcmp(path, "-") || !realpath(path, top))
		return false;

	for (char *slash; (slash = strrchr(top, '/')) && slash != top;) {
		*slash = '\0';
		/* Its dtc will be run, so a directory that everyone shares, as /tmp, is none. */
		if (stat(top, &status) || status.st_mode & S_ISVTX)
			return false;
		if (has_directory(top, "scripts/dtc") && has_directory(top, "include/dt-bindings"))
			return true;
	}

	return false;
}

void fill_blob(struct blob *blob, FILE *file)
{
	size_t size;

	fseek(file, 0, SEEK_END);
	size = (size_t)ftell(file);
	rewind(file);
	blob->bytes = grow(NULL, size, 1);
	blob->size = fread(blob->bytes, 1, size, file);
}

void free_blob(struct blob *blob)
{
	free(blob->bytes);
	if (blob->places)
		fclose(blob->places);
}
