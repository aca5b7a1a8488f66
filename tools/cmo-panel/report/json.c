// SPDX-License-Identifier: GPL-2.0-only
/*
 * The report as JSON. Each result is printed and freed as it comes, so the
 * outer object is written here by hand and its verdict comes last.
 */

#include <stdlib.h>

#include <json.h>

#include "base/fixed.h"
#include "base/text.h"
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

/* The digits are ours, so no rounding of a double can reach the output. */
static json_object *number_or_null(s64 value, unsigned int decimals)
{
	const char *text = FIXED(value, decimals);

	return value == NONE ? NULL : json_object_new_double_s(strtod(text, NULL), text);
}

static void add_known(json_object *object, const char *key, u64 value)
{
	json_object_object_add(object, key, value ? json_object_new_int64((s64)value) : NULL);
}

static json_object *mode_object(const struct cmo_mode *mode)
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

	json_object_object_add(object, "name", string_or_null(check->name));
	json_object_object_add(object, "verdict", string_or_null(check_verdict_name(check)));
	json_object_object_add(object, "value", number_or_null(check->value, decimals));
	json_object_object_add(object, "uncertainty",
			       number_or_null(numeric ? check->uncertainty : NONE, decimals));
	json_object_object_add(object, "min", number_or_null(check->window.min, decimals));
	json_object_object_add(object, "max", number_or_null(check->window.max, decimals));
	json_object_object_add(object, "margin", number_or_null(check_margin(check), decimals));
	json_object_object_add(object, "unit", string_or_null(check->unit));
	json_object_object_add(object, "found", string_or_null(check->value_text));
	json_object_object_add(object, "wanted", string_or_null(check->window_text));
	json_object_object_add(object, "assumed", json_object_new_boolean(check_is_assumed(check)));
	json_object_object_add(object, "section", string_or_null(check->section));
	json_object_object_add(object, "note", string_or_null(check->note));
	json_object_object_add(object, "cure", string_or_null(check->cure));
	json_object_object_add(object, "bound", string_or_null(bounds[check->bound]));
	json_object_object_add(object, "counted",
			       json_object_new_boolean(!check->waived && !check->uncounted));

	return object;
}

static json_object *origin_object(const struct origin *origin)
{
	json_object *object = json_object_new_object();

	json_object_object_add(object, "format", string_or_null(origin->format));
	json_object_object_add(object, "file", string_or_null(origin->file));
	add_known(object, "line", origin->line);
	json_object_object_add(object, "label", string_or_null(origin->label));

	return object;
}

static json_object *system_object(const struct system *system)
{
	json_object *object = json_object_new_object();

	json_object_object_add(object, "tool", string_or_null(VERSION));
	json_object_object_add(object, "kernel", string_or_null(system->kernel));
	json_object_object_add(object, "model", string_or_null(system->model));
	json_object_object_add(object, "serial", string_or_null(system->serial));
	json_object_object_add(object, "host_driver", string_or_null(system->host_driver));
	json_object_object_add(object, "time", string_or_null(system->time));

	return object;
}

static void print_and_free(FILE *out, json_object *object)
{
	fputs(json_object_to_json_string_ext(object, JSON_C_TO_STRING_SPACED |
					     JSON_C_TO_STRING_NOSLASHESCAPE), out);
	json_object_put(object);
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

	json_object_object_add(object, "panel",
			       string_or_null(result->spec ? result->spec->name : result->panel));
	json_object_object_add(object, "verdict",
			       string_or_null(verdict_name(result_verdict(result))));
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
	json_object *errors = json_object_new_array();

	for (unsigned int i = 0; i < report->num_errors; i++)
		json_object_array_add(errors, string_or_null(report->errors[i]));

	fprintf(out, "%s], \"errors\": ", report->results ? "\n" : JSON_OPENING);
	print_and_free(out, errors);
	if (report->system) {
		fputs(", \"system\": ", out);
		print_and_free(out, system_object(report->system));
	}
	fprintf(out, ", \"verdict\": \"%s\"}\n", verdict_name(report->verdict));
}

const struct writer json_writer = { write_result, write_end };
