// SPDX-License-Identifier: GPL-2.0-only

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include <json.h>

#include "base/input.h"
#include "base/text.h"
#include "report/baseline.h"

#define MAX_BASELINE_BYTES (256 << 20)
#define MAX_LINE_BYTES (16 << 20)

struct known_finding {
	char file[LOCATION_SIZE], name[LOCATION_SIZE], node[LOCATION_SIZE];
	int severity;
	bool has_node;	/* a report of version 0.2 has none, so its entries match any */
	bool is_used, has_got_worse;
};

static int severity_of(const char *verdict)
{
	static const char * const verdicts[] = { "unknown", "warn", "fail" };

	for (size_t i = 0; i < ARRAY_SIZE(verdicts); i++)
		if (!strcmp(verdict, verdicts[i]))
			return (int)i + 1;

	return 0;
}

/* As the report has it, so that the two compare equal */
static char *copy_name(char name[LOCATION_SIZE], const char *text)
{
	snprintf(name, LOCATION_SIZE, "%s", text ? text : "");

	return make_printable(name);
}

static json_object *member(json_object *object, const char *key, json_type type)
{
	json_object *value = NULL;

	json_object_object_get_ex(object, key, &value);

	return json_object_is_type(value, type) ? value : NULL;
}

static const char *text_of(json_object *object, const char *key)
{
	json_object *text = member(object, key, json_type_string);

	return text ? json_object_get_string(text) : "";
}

static void add_findings(struct baseline *baseline, json_object *result)
{
	const char *file = text_of(member(result, "source", json_type_object), "file");
	json_object *checks = member(result, "checks", json_type_array);

	for (size_t i = 0; checks && i < json_object_array_length(checks); i++) {
		json_object *check = json_object_array_get_idx(checks, i);
		const char *unwaived = text_of(check, "unwaived");
		int severity = severity_of(*unwaived ? unwaived : text_of(check, "verdict"));
		struct known_finding *known;

		if (!severity)
			continue;

		baseline->findings = grow(baseline->findings, baseline->count + 1, sizeof(*known));
		known = &baseline->findings[baseline->count++];
		*known = (struct known_finding) {
			.severity = severity,
			.has_node = json_object_object_get_ex(check, "node", NULL),
		};
		copy_name(known->file, last_name(file));
		copy_name(known->name, text_of(check, "name"));
		copy_name(known->node, text_of(check, "node"));
	}
}

/* NULL if the file is not one whole object */
static json_object *parse_file(FILE *file, char why[MESSAGE_SIZE])
{
	struct input input = { .noun = "baseline", .max_line = MAX_LINE_BYTES };
	json_tokener *tokener = json_tokener_new();
	json_object *report = NULL;
	bool is_broken = false;
	size_t size = 0;

	input_open(&input, file);
	for (char *line; !is_broken && (line = input_line(&input));) {
		size += input.length + 1;
		if (size > MAX_BASELINE_BYTES)
			file_error(&input, "it is larger than the limit of %d bytes",
				   MAX_BASELINE_BYTES);
		if (report) {
			is_broken = *skip_blanks(line);
			continue;
		}
		report = json_tokener_parse_ex(tokener, line, (int)input.length);
		is_broken = !report && json_tokener_get_error(tokener) != json_tokener_continue;
	}
	snprintf(why, MESSAGE_SIZE, "%s", input.error[0] ? input.error :
		 "it is not one whole report from 'cmo-panel check --json'");
	input_close(&input);
	json_tokener_free(tokener);
	if (!is_broken && !input.error[0])
		return report;

	json_object_put(report);

	return NULL;
}

bool read_baseline(struct baseline *baseline, const char *path, char why[MESSAGE_SIZE])
{
	FILE *file = fopen(path, "rbe");
	json_object *report, *results;
	bool is_report;

	if (!file) {
		snprintf(why, MESSAGE_SIZE, "%s", strerror(errno));
		return false;
	}

	report = parse_file(file, why);
	fclose(file);
	results = member(report, "results", json_type_array);
	is_report = results && json_object_get_int(member(report, "version", json_type_int)) == 1;
	for (size_t i = 0; is_report && i < json_object_array_length(results); i++)
		add_findings(baseline, json_object_array_get_idx(results, i));
	json_object_put(report);

	return is_report;
}

static bool is_about(const struct known_finding *known, const char *file, const struct check *check)
{
	char name[LOCATION_SIZE];

	return !strcmp(known->file, file) && !strcmp(known->name, check->name) &&
	       (!known->has_node || !strcmp(known->node, copy_name(name, check->location.node)));
}

/* An entry serves one finding, and the mildest that is enough leaves the others for worse ones. */
static void accept(struct baseline *baseline, const char *file, struct check *check)
{
	int severity = severity_of(verdict_name(check->verdict));
	struct known_finding *best = NULL;

	for (size_t i = 0; severity && i < baseline->count; i++) {
		struct known_finding *known = &baseline->findings[i];

		if (known->is_used || !is_about(known, file, check))
			continue;
		if (known->severity < severity)
			known->has_got_worse = true;
		else if (!best || known->severity < best->severity)
			best = known;
	}
	if (!best)
		return;

	best->is_used = true;
	check->waived = true;
}

void apply_baseline(struct baseline *baseline, struct result *result)
{
	char file[LOCATION_SIZE];

	copy_name(file, result->origin.file ? last_name(result->origin.file) : NULL);
	for (unsigned int i = 0; i < result->num_checks; i++)
		accept(baseline, file, &result->checks[i]);
}

char *next_unmatched(const struct baseline *baseline, size_t *index, char note[NOTE_SIZE])
{
	while (*index < baseline->count) {
		const struct known_finding *known = &baseline->findings[(*index)++];

		if (known->is_used || known->has_got_worse)
			continue;

		*note = '\0';
		append(note, NOTE_SIZE, "the baseline's %s%s%s%s%s matches nothing", known->name,
		       *known->node ? " at " : "", known->node, *known->file ? " in " : "",
		       known->file);
		return make_printable(note);
	}

	return NULL;
}

void free_baseline(struct baseline *baseline)
{
	free(baseline->findings);
	*baseline = (struct baseline){ 0 };
}
