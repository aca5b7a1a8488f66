/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef __CMO_LVDS_H__
#define __CMO_LVDS_H__

#include <linux/atomic.h>
#include <linux/hrtimer.h>
#include <linux/list.h>
#include <linux/mutex.h>
#include <linux/regulator/consumer.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include <drm/drm_connector.h>
#include <drm/drm_modes.h>
#include <drm/drm_panel.h>

#include "cmo-record.h"
#include "cmo-supply.h"
#include "core/cmo-hosts.h"
#include "core/cmo-rules.h"

struct attribute_group;
struct gpio_desc;
struct pwm_device;

#define CMO_MAX_BRIGHTNESS	255

/* When the host's signals run, against the panel's prepare() and unprepare() */
enum cmo_order {
	CMO_IN_ORDER,
	CMO_LATE,	/* until after unprepare() */
	CMO_EARLY,	/* from before prepare() too, and nothing gives notice of them */
	CMO_BRIDGED,	/* the same, but the driver's bridge gives notice */
};

/**
 * struct cmo_board - what probe has found; it does not change afterwards
 * @vcc: the panel's supply
 * @vbl: its inverter's; the regulator is NULL if the board keeps that on
 * @pins: NULL where the board straps one
 * @pwm: the inverter's E_PWM, or NULL
 * @backlight: the board's, the inverter's, or NULL. It is not left to the panel core,
 *	which would light it out of turn.
 * @order: when the host's signals run
 * @transmitter_supply: with CMO_EARLY, the signals run only while this is on; or NULL
 * @inverter: this driver runs the panel's inverter
 * @turned: RPF turns the picture
 * @light_lags: the backlight goes out only after the call that switches it off
 * @mapping: its data-mapping
 * @bus_format: what the host is asked to send
 * @bus_flags: what the datasheet, the node and a transmitter ask for
 * @orientation: what is left for software to turn
 * @mode: from panel-timing; its clock is 0 without one
 */
struct cmo_board {
	struct cmo_switch vcc, vbl;
	struct gpio_desc *pins[CMO_NUM_WIRES];
	struct pwm_device *pwm;
	struct backlight_device *backlight;
	enum cmo_order order;
	struct regulator *transmitter_supply;
	bool inverter, turned, light_lags;
	const struct cmo_mapping *mapping;
	u32 bus_format, bus_flags;
	enum drm_panel_orientation orientation;
	struct drm_display_mode mode;
};

/* What the host last did */
enum cmo_host_step {
	CMO_HOST_OFF,
	CMO_HOST_BOOT,		/* nothing yet, and the bootloader has left Vcc on */
	CMO_HOST_STARTING,	/* it is about to stop the bootloader's signals, or has */
	CMO_HOST_PREPARED,
	CMO_HOST_ENABLED,
	CMO_HOST_DISABLED,
	CMO_HOST_FAILED,	/* it prepared the panel, but Vcc did not come on */
};

enum cmo_system_state {
	CMO_RUNNING,
	CMO_SUSPENDED,
	CMO_SHUT_DOWN,
};

/**
 * struct cmo_inputs - all that decides which signals are wanted, and at which level
 * @host: what the host last did
 * @system: the light is off unless this is CMO_RUNNING; set ahead of the lock
 * @splash: the bootloader has left the light on
 * @is_50hz: the mode's rate is around 50 Hz
 * @brightness: the inverter's, or 1 for another light; written without the lock
 * @gave_up: a step toward the light has failed since; cleared without the lock
 * @draining: the inverter has begun to go off, and has to finish before it starts again
 */
struct cmo_inputs {
	enum cmo_host_step host;
	enum cmo_system_state system;
	bool splash, is_50hz;
	unsigned int brightness;
	bool gave_up, draining;
};

/**
 * struct cmo_lvds - one panel
 * @panel: its DRM panel
 * @spec: its datasheet
 * @board: what it is wired to
 * @hosts: the DRM devices that have used the panel, newest first
 * @lock: guards what follows. It is held through no wait but a regulator's own.
 * @in: what is wanted
 * @seq: what is so
 * @stuck: a bit for each signal that failed to go off
 * @dimmed_to: the brightness that the PWM is set to
 * @held_dark: userspace cannot light the board's backlight; changed under its ops_lock too
 * @awaits_t5: the picture has come since, so a write to bl_power is meant for it
 * @vcc: switches Vcc
 * @vbl: switches VBL
 * @alarm: queues @work when the next edge is due
 * @work: takes the edges that are due
 * @waiters: how many callers wait for an edge; while any does, it does @work's job
 * @wakes: counts the times that they have been told to look again
 * @moved: they sleep here
 * @err_work: watches the inverter's ERR
 * @record: what sysfs shows
 */
struct cmo_lvds {
	struct drm_panel panel;
	const struct cmo_spec *spec;
	struct cmo_board board;
	struct list_head hosts;

	struct mutex lock; /* the power sequence */
	struct cmo_inputs in;
	struct cmo_sequence seq;
	unsigned int stuck, dimmed_to;
	bool held_dark, awaits_t5;
	struct cmo_supply vcc, vbl;
	struct hrtimer alarm;
	struct work_struct work;
	unsigned int waiters;
	atomic_t wakes;
	wait_queue_head_t moved;
	struct delayed_work err_work;

	struct cmo_record record;
};

static inline struct cmo_lvds *to_cmo_lvds(struct drm_panel *panel)
{
	return container_of(panel, struct cmo_lvds, panel);
}

static inline bool cmo_is_on(const struct cmo_lvds *cmo, enum cmo_signal signal)
{
	return cmo->seq.on & BIT(signal);
}

/* Whether the host's signals would be running when it prepares the panel, as things stand */
static inline bool cmo_is_early(const struct cmo_board *board)
{
	return board->order == CMO_EARLY &&
	       (!board->transmitter_supply || regulator_is_enabled(board->transmitter_supply));
}

/* cmo-board.c */
int cmo_board_get(struct cmo_lvds *cmo);

/* cmo-modes.c */
void cmo_read_panel_timing(struct cmo_lvds *cmo, struct cmo_board_facts *facts);
int cmo_get_modes(struct cmo_lvds *cmo, struct drm_connector *connector);
void cmo_mode_from_drm(const struct drm_display_mode *drm_mode, struct cmo_mode *mode);
void cmo_preferred_mode(const struct cmo_lvds *cmo, struct cmo_mode *mode);
void cmo_log_modes(const struct cmo_lvds *cmo);
void cmo_log_unfit_mode(const struct cmo_lvds *cmo, const struct cmo_mode *mode);

/* cmo-order.c */
int cmo_order_read(struct cmo_lvds *cmo);
const struct cmo_host_kind *cmo_order_kind(struct device_node *node);
bool cmo_order_has_gate(struct device_node *np);

/* cmo-bridge.c */
int cmo_bridge_add(struct cmo_lvds *cmo);

/* cmo-host.c */
struct device_node *cmo_host_get_node(struct device_node *node);
struct device *cmo_host_get_device(struct device_node *node);
void cmo_host_link_upstream(struct cmo_lvds *cmo);
void cmo_host_remember(struct cmo_lvds *cmo, struct drm_connector *connector);
void cmo_host_forget_all(struct cmo_lvds *cmo);
int cmo_host_prepare(struct cmo_lvds *cmo, bool signals_run);
void cmo_host_unprepare(struct cmo_lvds *cmo);
int cmo_host_unbind(struct device *dev, void *unused);

/* cmo-handover.c */
void cmo_handover_watch(struct cmo_lvds *cmo);

/* cmo-power.c */
int cmo_power_init(struct cmo_lvds *cmo);
int cmo_power_prepare(struct cmo_lvds *cmo, bool is_50hz, bool signals_run);
int cmo_power_enable(struct cmo_lvds *cmo);
void cmo_power_disable(struct cmo_lvds *cmo);
void cmo_power_unprepare(struct cmo_lvds *cmo, bool more_to_come);
void cmo_power_signals_stopped(struct cmo_lvds *cmo);
void cmo_power_hand_over(struct cmo_lvds *cmo, bool in_time);
void cmo_power_end_handover(struct cmo_lvds *cmo);
void cmo_power_set_system(struct cmo_lvds *cmo, enum cmo_system_state system);

/* cmo-output.c */
int cmo_drive(struct cmo_lvds *cmo, int edge);

/* cmo-backlight.c */
int cmo_backlight_set(struct cmo_lvds *cmo, bool on);
void cmo_backlight_await_t5(struct cmo_lvds *cmo);
void cmo_backlight_hold_again(struct cmo_lvds *cmo);
void cmo_backlight_check(struct cmo_lvds *cmo);
void cmo_backlight_release(struct cmo_lvds *cmo);

/* cmo-inverter.c */
int cmo_inverter_register(struct cmo_lvds *cmo);
bool cmo_inverter_is_fed(struct cmo_lvds *cmo);
int cmo_inverter_dim(struct cmo_lvds *cmo, unsigned int brightness);
void cmo_inverter_watch(struct cmo_lvds *cmo, bool lit);

/* cmo-sysfs.c */
extern const struct attribute_group *cmo_groups[];

#endif /* __CMO_LVDS_H__ */
