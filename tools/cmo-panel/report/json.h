/* SPDX-License-Identifier: GPL-2.0-only */
/* JSON for the commands that judge nothing */

#ifndef REPORT_JSON_H
#define REPORT_JSON_H

#include <json.h>

#include "base/fixed.h"
#include "core/cmo-spec.h"

/* Each of these three adds null for NULL, an empty text, 0 or NONE. */
void add_text(struct json_object *object, const char *key, const char *text);
void add_known(struct json_object *object, const char *key, u64 value);
void add_number(struct json_object *object, const char *key, s64 value, unsigned int decimals);
struct json_object *mode_object(const struct cmo_mode *mode);

/* An object that has the format's version, and no errors */
struct json_object *start_document(void);
/* This frees it too. */
void print_document(struct json_object *document);

#endif
