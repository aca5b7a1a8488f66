// SPDX-License-Identifier: GPL-2.0-only
/*
 * The report as JSON. Each result is printed and freed as it comes, so the
 * outer object is written here by hand and its verdict comes last.
 */

#include <stdlib.h>

#include "base/text.h"
#include "report/json.h"
#include "report/writers.h"

#define JSON_OPENING "{\"version\": 1, \"results\": ["

static json_object *string_or_null(const char *text)
{
	char copy[4096];

	if (!text || !*text)
		return NULL;

	snprintf(copy, sizeof(copy), "%s", text);

	return json_object_new_string(make_printable(copy));
}

void add_text(json_object *object, const char *key, const char *text)
{
	json_object_object_add(object, key, string_or_null(text));
}

/* The digits are ours, so no rounding of a double can reach the output. */
void add_number(json_object *object, const char *key, s64 value, unsigned int decimals)
{
	const char *text = FIXED(value, decimals);

	json_object_object_add(object, key, value == NONE ? NULL :
			       json_object_new_double_s(strtod(text, NULL), text));
}

void add_known(json_object *object, const char *key, u64 value)
{
	json_object_object_add(object, key, value ? json_object_new_int64((s64)value) : NULL);
}

json_object *mode_object(const struct cmo_mode *mode)
{
	json_object *object = json_object_new_object();

	add_known(object, "clock_khz", mode->clock_khz);
	add_known(object, "hdisplay", mode->hdisplay);
	add_known(object, "hsync_start", mode->hsync_start);
	add_known(object, "hsync_end", mode->hsync_end);
	add_known(object, "htotal", mode->htotal);
	add_known(object, "vdisplay", mode->vdisplay);
	add_known(object, "vsync_start", mode->vsync_start);
	add_known(object, "vsync_end", mode->vsync_end);
	add_known(object, "vtotal", mode->vtotal);
	json_object_object_add(object, "interlace", json_object_new_boolean(mode->interlace));
	json_object_object_add(object, "doublescan",
			       json_object_new_boolean(mode->doublescan || mode->vscan > 1));

	return object;
}

static json_object *check_object(const struct check *check)
{
	static const char * const bounds[] = { [BOUND_UPPER] = "upper", [BOUND_LOWER] = "lower" };
	json_object *object = json_object_new_object();
	unsigned int decimals = check->decimals;
	bool numeric = check->value != NONE;

	add_text(object, "name", check->name);
	add_text(object, "verdict", check_verdict_name(check));
	add_number(object, "value", check->value, decimals);
	add_number(object, "uncertainty", numeric ? check->uncertainty : NONE, decimals);
	add_number(object, "min", check->window.min, decimals);
	add_number(object, "max", check->window.max, decimals);
	add_number(object, "margin", check_margin(check), decimals);
	add_text(object, "unit", check->unit);
	add_text(object, "found", check->value_text);
	add_text(object, "wanted", check->window_text);
	json_object_object_add(object, "assumed", json_object_new_boolean(check_is_assumed(check)));
	add_text(object, "section", check->section);
	add_text(object, "note", check->note);
	add_text(object, "cure", check->cure);
	add_text(object, "bound", bounds[check->bound]);
	json_object_object_add(object, "counted",
			       json_object_new_boolean(!check->waived && !check->uncounted));
	add_text(object, "unwaived", check->waived ? verdict_name(check->verdict) : NULL);
	add_text(object, "node", check->location.node);
	add_text(object, "property", check->location.property);
	add_text(object, "file", check->location.file);
	add_known(object, "line", check->location.line);

	return object;
}

static json_object *origin_object(const struct origin *origin)
{
	json_object *object = json_object_new_object();

	add_text(object, "format", origin->format);
	add_text(object, "file", origin->file);
	add_known(object, "line", origin->line);
	add_text(object, "label", origin->label);

	return object;
}

static json_object *system_object(const struct system *system)
{
	json_object *object = json_object_new_object();

	add_text(object, "tool", VERSION);
	add_text(object, "kernel", system->kernel);
	add_text(object, "model", system->model);
	add_text(object, "serial", system->serial);
	add_text(object, "host_driver", system->host_driver);
	add_text(object, "time", system->time);

	return object;
}

static void print_and_free(FILE *out, json_object *object)
{
	fputs(json_object_to_json_string_ext(object, JSON_C_TO_STRING_SPACED |
					     JSON_C_TO_STRING_NOSLASHESCAPE), out);
	json_object_put(object);
}

json_object *start_document(void)
{
	return json_tokener_parse("{\"version\": 1, \"errors\": []}");
}

void print_document(json_object *document)
{
	print_and_free(stdout, document);
	putchar('\n');
}

static void write_result(FILE *out, const struct report *report, const struct result *result)
{
	json_object *object = json_object_new_object();
	json_object *checks = json_object_new_array();
	json_object *notes = json_object_new_array();

	for (unsigned int i = 0; i < result->num_checks; i++)
		json_object_array_add(checks, check_object(&result->checks[i]));
	for (unsigned int i = 0; i < result->num_notes; i++)
		json_object_array_add(notes, string_or_null(result->notes[i]));

	add_text(object, "panel", result->spec ? result->spec->name : result->panel);
	add_text(object, "verdict", verdict_name(result_verdict(result)));
	json_object_object_add(object, "source", origin_object(&result->origin));
	json_object_object_add(object, "mode",
			       result->has_mode ? mode_object(&result->mode) : NULL);
	json_object_object_add(object, "checks", checks);
	json_object_object_add(object, "notes", notes);
	json_object_object_add(object, "nearest",
			       result->has_nearest ? mode_object(&result->nearest) : NULL);

	fputs(report->results ? ",\n" : JSON_OPENING "\n", out);
	print_and_free(out, object);
}

static void write_end(FILE *out, const struct report *report)
{
	json_object *errors = json_object_new_array(), *notes = json_object_new_array();
	char note[NOTE_SIZE];

	for (unsigned int i = 0; i < report->num_errors; i++)
		json_object_array_add(errors, string_or_null(report->errors[i]));

	for (size_t i = 0; next_unmatched(&report->baseline, &i, note);)
		json_object_array_add(notes, string_or_null(note));

	fprintf(out, "%s], \"errors\": ", report->results ? "\n" : JSON_OPENING);
	print_and_free(out, errors);
	fputs(", \"notes\": ", out);
	print_and_free(out, notes);
	fprintf(out, ", \"skipped\": %lu", report->skipped);
	if (report->system) {
		fputs(", \"system\": ", out);
		print_and_free(out, system_object(report->system));
	}
	fprintf(out, ", \"verdict\": \"%s\"}\n", verdict_name(report->verdict));
}

const struct writer json_writer = { write_result, write_end };
