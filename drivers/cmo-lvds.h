/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef __CMO_LVDS_H__
#define __CMO_LVDS_H__

#include <linux/ktime.h>
#include <linux/list.h>
#include <linux/mutex.h>

#include <drm/drm_connector.h>
#include <drm/drm_modes.h>
#include <drm/drm_panel.h>

#include "cmo-alarm.h"
#include "cmo-record.h"
#include "cmo-supply.h"
#include "core/cmo-rules.h"

struct attribute_group;
struct cmo_inverter;
struct gpio_desc;
struct pwm_device;
struct regulator;

#define CMO_MAX_BRIGHTNESS	255

enum cmo_strap {
	CMO_SELLVDS,
	CMO_ODSEL,
	CMO_RPF,
	CMO_NUM_STRAPS
};

enum cmo_system_state {
	CMO_RUNNING,
	CMO_SUSPENDED,
	CMO_SHUT_DOWN,
};

struct cmo_pin {
	struct gpio_desc *gpio;	/* NULL if the board straps it */
	const char *name;
};

/**
 * struct cmo_light - the backlight's state
 * @alarm: switches it on, unless it is the inverter, which has its own
 * @lit: it may be on, or about to come on
 * @held_dark: userspace cannot light it; changed under its ops_lock too
 * @signals_at: when T5 began; this and the next two are boot time
 * @due: when T5 will be over, or 0 if the light is not waiting for that
 * @dark_at: when it was last switched off
 */
struct cmo_light {
	struct cmo_alarm alarm;
	bool lit, held_dark;
	ktime_t signals_at, due, dark_at;
};

/**
 * struct cmo_lvds - one panel
 * @panel: its DRM panel
 * @spec: its datasheet
 * @vcc: its supply
 * @vbl: its inverter's supply, or NULL
 * @pwm: its inverter's E_PWM, or NULL
 * @straps: SELLVDS, ODSEL and RPF
 * @backlight: the board's, that of @inverter, or NULL. It is not left to the
 *	panel core, which would light it outside @lock and so after a shutdown.
 * @inverter: NULL unless this driver runs the panel's inverter
 * @jeida: data-mapping is JEIDA
 * @bus_format: what the host is asked to send
 * @bus_flags: DE's polarity, and what panel-timing adds
 * @orientation: what is left for software to turn
 * @turned: RPF turns the picture
 * @board_mode: from panel-timing; its clock is 0 without one
 * @hosts: the DRM devices that have used the panel, newest first
 * @early_signals: the host's signals do not wait for the panel
 * @lock: held through each step of the power sequence, and each wait but T5
 * @system: the backlight stays off unless this is CMO_RUNNING; set ahead of @lock
 * @supply: switches @vcc, and knows what it has done
 * @prepared: the host has prepared the panel
 * @enabled: the host has enabled it, so its signals run
 * @light: the backlight's state
 * @disabled_at: when the host was last free to stop its signals, or 0; this and
 *	the next two are boot time
 * @unprepared_at: when the host last unprepared the panel
 * @off_due: with @early_signals, when Vcc is to go off, or 0
 * @off_alarm: switches it off then
 * @warned: a bit for each warning that has been given
 * @record: what sysfs shows
 */
struct cmo_lvds {
	struct drm_panel panel;
	const struct cmo_spec *spec;

	struct regulator *vcc, *vbl;
	struct pwm_device *pwm;
	struct cmo_pin straps[CMO_NUM_STRAPS];
	struct backlight_device *backlight;
	struct cmo_inverter *inverter;
	bool jeida;
	u32 bus_format;
	u32 bus_flags;
	enum drm_panel_orientation orientation;
	bool turned;
	struct drm_display_mode board_mode;

	struct list_head hosts;
	bool early_signals;

	struct mutex lock; /* the power sequence */
	enum cmo_system_state system;
	struct cmo_supply supply;
	bool prepared, enabled;
	struct cmo_light light;
	ktime_t disabled_at, unprepared_at, off_due;
	struct cmo_alarm off_alarm;
	unsigned long warned;

	struct cmo_record record;
};

static inline struct cmo_lvds *to_cmo_lvds(struct drm_panel *panel)
{
	return container_of(panel, struct cmo_lvds, panel);
}

/* cmo-board.c */
int cmo_board_get(struct cmo_lvds *cmo);

/* cmo-modes.c */
void cmo_read_panel_timing(struct cmo_lvds *cmo, struct cmo_board_facts *facts);
int cmo_get_modes(struct drm_panel *panel, struct drm_connector *connector);
void cmo_mode_from_drm(const struct drm_display_mode *drm_mode, struct cmo_mode *mode);
void cmo_preferred_mode(const struct cmo_lvds *cmo, struct cmo_mode *mode);
void cmo_log_unfit_mode(const struct cmo_lvds *cmo, const struct cmo_mode *mode);

/* cmo-host.c */
void cmo_host_link_upstream(struct cmo_lvds *cmo);
void cmo_host_remember(struct cmo_lvds *cmo, struct drm_connector *connector);
void cmo_host_forget_all(struct cmo_lvds *cmo);
int cmo_host_committed_mode(struct cmo_lvds *cmo, struct drm_display_mode *mode);

/* cmo-power.c */
int cmo_power_init(struct cmo_lvds *cmo);
int cmo_prepare(struct drm_panel *panel);
int cmo_enable(struct drm_panel *panel);
int cmo_disable(struct drm_panel *panel);
int cmo_unprepare(struct drm_panel *panel);
void cmo_power_halt(struct cmo_lvds *cmo, enum cmo_system_state system);
void cmo_power_resume(struct cmo_lvds *cmo);
void cmo_power_complete(struct cmo_lvds *cmo);

/* cmo-light.c */
int cmo_light_init(struct cmo_lvds *cmo);
void cmo_light_start_dark(struct cmo_lvds *cmo);
void cmo_light_allow(struct cmo_lvds *cmo);
ktime_t cmo_light_forbid(struct cmo_lvds *cmo);
void cmo_light_hold_again(struct cmo_lvds *cmo);
void cmo_light_check(struct cmo_lvds *cmo);

/* cmo-inverter.c */
int cmo_inverter_get(struct cmo_lvds *cmo);
int cmo_inverter_take_over(struct cmo_inverter *inv, struct backlight_device *backlight);
void cmo_inverter_allow(struct cmo_inverter *inv, ktime_t signals_at, ktime_t not_before);
void cmo_inverter_forbid(struct cmo_inverter *inv);
void cmo_inverter_finish(struct cmo_inverter *inv);
const char *cmo_inverter_lamps(struct cmo_inverter *inv);
bool cmo_inverter_has_reading(struct cmo_inverter *inv, enum cmo_reading reading);

/* cmo-dimming.c */
int cmo_dimming_set(struct pwm_device *pwm, const struct cmo_inverter_spec *spec,
		    unsigned int brightness);
unsigned int cmo_dimming_get(struct pwm_device *pwm, const struct cmo_inverter_spec *spec);

/* cmo-io.c */
int cmo_get_pin(struct device *dev, struct cmo_pin *pin, const char *name);
int cmo_set_pin(struct device *dev, const struct cmo_pin *pin, bool high);
void cmo_wait_until(ktime_t boot_time);

/* cmo-sysfs.c */
extern const struct attribute_group *cmo_groups[];

#endif /* __CMO_LVDS_H__ */
