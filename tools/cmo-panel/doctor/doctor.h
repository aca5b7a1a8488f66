/* SPDX-License-Identifier: GPL-2.0-only */
/* The links from a device-tree node to the light, each of which can be tested */

#ifndef DOCTOR_H
#define DOCTOR_H

#include "base/text.h"
#include "kms/devicetree.h"
#include "kms/outputs.h"

/* What the links so far have found out */
struct patient {
	const char *node;
	const struct cmo_spec *spec;
	struct path device;
	struct path host_endpoint, host;
	char host_compatible[64];
	struct output output;
	/* Of the link being tested */
	char finding[MESSAGE_SIZE], cure[MESSAGE_SIZE];
};

#define FOUND(patient, ...)	append((patient)->finding, MESSAGE_SIZE, __VA_ARGS__)
#define CURE(patient, ...)	append((patient)->cure, MESSAGE_SIZE, __VA_ARGS__)

/* Each states a finding, and a cure too if the link is broken. In order: */
void test_node(struct patient *patient);
void test_module(struct patient *patient);
void test_probe(struct patient *patient);
void test_host(struct patient *patient);
void test_modes(struct patient *patient);
void test_mapping(struct patient *patient);
void test_supply(struct patient *patient);
void test_signal(struct patient *patient);
void test_backlight(struct patient *patient);

/* Why the device for a node, or for the nearest parent with a compatible, is not ready; or NULL */
const char *why_not_ready(struct path *node);

#endif
