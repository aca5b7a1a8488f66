// SPDX-License-Identifier: GPL-2.0-only

#include "panel/description.h"
#include "panel/json.h"
#include "panel/panels.h"

static void add_key(json_object *object, const struct cmo_key *key, const void *field)
{
	u32 numbers[MAX_KEY_NUMBERS], count;
	json_object *list;

	if (key->kind == CMO_KEY_TEXT) {
		add_text(object, key->name, field);
		return;
	}
	if (key->kind == CMO_KEY_FLAG) {
		json_object_object_add(object, key->name,
				       json_object_new_boolean(*(const bool *)field));
		return;
	}

	count = key_numbers(key, field, numbers);
	list = count ? json_object_new_array() : NULL;
	for (u32 i = 0; i < count; i++)
		json_object_array_add(list, json_object_new_int64(numbers[i]));
	json_object_object_add(object, key->name, list);
}

static json_object *datasheet_object(const struct cmo_spec *spec)
{
	json_object *object = json_object_new_object(), *assumed = json_object_new_array();
	struct cmo_description panel = { *spec };

	if (spec->inverter)
		panel.inverter = *spec->inverter;

	for (const struct cmo_key *key = cmo_keys; key->name; key++)
		if (spec->inverter || !cmo_key_is_inverters(key))
			add_key(object, key, (const char *)&panel + key->offset);

	for (const struct cmo_assumption *limit = NULL; (limit = take_assumption(&panel, limit));)
		json_object_array_add(assumed, json_object_new_string(limit->name));
	json_object_object_add(object, CMO_ASSUMED, assumed);

	return object;
}

json_object *panel_object(const struct cmo_spec *spec)
{
	json_object *object = json_object_new_object(), *modes = json_object_new_array();
	struct cmo_mode mode;

	for (unsigned int i = 0; cmo_offered_mode(spec, i, &mode); i++)
		json_object_array_add(modes, mode_object(&mode));

	add_text(object, "model", spec->name);
	add_text(object, "compatible", panel_compatible(spec));
	json_object_object_add(object, CMO_DATASHEET, datasheet_object(spec));
	json_object_object_add(object, "modes", modes);

	return object;
}
