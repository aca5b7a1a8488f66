# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2034
# For scenarios, in the guest. The board's options, such as PANEL, are in the environment.

LAB=/sys/kernel/debug/lab
HOST=/sys/module/lab_host/parameters
DRM_DRIVER=lab-host
ORDER=good
if [ -n "${SOC:-}" ]; then
	HOST=/sys/module/lab_soc/parameters
	ORDER=$(awk -v soc="$SOC" '$1 == soc { print $4 }' /socs)
	DRM_DRIVER=$(awk -v soc="$SOC" '$1 == soc { print $5 }' /socs)
	SOC_MODULES=$(awk -v soc="$SOC" '$1 == soc { for (i = 6; i <= NF; i++) print $i }' /socs)
fi
SYSFS=/sys/devices/platform/panel
SIZE=1366x768
[ "$PANEL" != v296w1 ] || SIZE=1280x768
[ "$PANEL" != v420h1 ] || SIZE=1920x1080
[ "$PANEL" != described ] ||
	SIZE=$(sed -n 's/^.active-pixels = <\(.*\) \(.*\)>;/\1x\2/p' /datasheet.dtsi)

# Busybox's shell would run its own applet in place of kmod. The applets start five times as fast,
# so they do load the lab's own host, and unload modules.
modprobe() { /usr/sbin/modprobe "$@"; }

# What udev does for a device: load whatever matches its modalias.
autoload() {
	local alias
	read -r alias <"/sys/devices/platform/$1/modalias"
	modprobe "$alias"
}

# The board's suppliers. A regulator-fixed that is built in probes a moment later.
load_board() {
	modprobe -a lab-board fixed
	for _ in 1 2 3 4 5; do
		grep -qs -E '^(pmic:)?(vcc|vbl)' /sys/kernel/debug/devices_deferred || break
		sleep 0.01
	done
	[ -z "${SOC:-}" ] || modprobe lab-soc
	[ ! -e /sys/devices/platform/backlight ] || autoload backlight
}

# A commit returns before the light is on. This waits for what the driver has left to do.
settle() {
	local file state tries=200
	for file in /sys/bus/platform/drivers/panel-cmo-lvds/*/sequence/state; do
		while [ -e "$file" ] && read -r state <"$file"; do
			[ "$state" = lighting ] || [ "$state" = stopping ] || break
			[ $((tries -= 1)) -gt 0 ] || { echo "the panel is still $state"; return 1; }
			sleep 0.05
		done
	done
}

# load_host [PARAMETER]...: those of lab-host. A real host takes only fbdev=0.
load_host() {
	if [ -z "${SOC:-}" ]; then
		command modprobe lab-host "$@"
		return
	fi

	modprobe drm_kms_helper
	if [ "$*" = fbdev=0 ]; then echo N; else echo Y; fi \
		>/sys/module/drm_kms_helper/parameters/fbdev_emulation
	# shellcheck disable=SC2086 # a list of names
	modprobe -a $SOC_MODULES
}

# load [HOST PARAMETER]...
load() {
	autoload panel
	load_host "$@"
	settle
}

unload_host() {
	local module
	for module in $(echo "${SOC_MODULES:-lab-host}" | tac | tr - _); do
		[ ! -e "/sys/module/$module" ] || rmmod "$module"
	done
}

unload() {
	unload_host
	[ ! -e /sys/module/panel_cmo_lvds ] || rmmod panel_cmo_lvds
}

connector_id() {
	modetest -M "$DRM_DRIVER" -c | awk '$3 == "connected" { print $1 }'
}

# modetest_while MODE COMMAND...: modetest keeps its mode until its input ends.
modetest_while() {
	local id status=0
	id=$(connector_id)
	rm -f /tmp/hold
	mkfifo /tmp/hold
	modetest -M "$DRM_DRIVER" -s "$id:$1" </tmp/hold >/tmp/modetest 2>&1 &
	exec 7>/tmp/hold
	# It then sleeps in read(0), which is system call 63.
	until grep -qs '^63 0x0 ' "/proc/$!/syscall"; do
		kill -0 $! || { cat /tmp/modetest; return 1; }
		sleep 0.2
	done
	shift
	settle
	"$@" || status=$?
	exec 7>&-
	wait
	return "$status"
}

# The last level that the board recorded for a signal
level() {
	awk -v signal="$1" '$2 == signal { level = $3 } END { print level }' $LAB/edges
}

blank() { echo 4 >/sys/class/graphics/fb0/blank; }
unblank() { echo 0 >/sys/class/graphics/fb0/blank && settle; }

# Every device's callbacks run, and then the machine wakes by itself.
suspend_and_resume() {
	echo platform >/sys/power/pm_test
	echo freeze >/sys/power/state
	settle
}

# With the option SHUTDOWN, the power-off that follows the scenario is judged.
leave_lit() {
	[ -n "${SHUTDOWN:-}" ] || return 0
	load
	[ "$(level backlight)" = 1 ] && echo >$LAB/edges
}

# The lab's verdict on the edges so far
lab_judge() {
	local limits="$PANEL"
	[ "$PANEL" != described ] || limits=/datasheet.dtsi
	lab-panel ${INVERTER:+-i} "$limits" judge <$LAB/edges
}

# Give the host machine the edges, and what is on the screen, as NAME.*
export_picture() {
	lab-export "$1.edges" <$LAB/edges
	lab-export "$1.lanes" <$LAB/host/lanes
	lab-export "$1.frame" <$LAB/host/frame
}

# show_pattern PATTERN COMMAND...
show_pattern() {
	rm -f /tmp/showing
	cmo-panel pattern "$1" >/tmp/showing &
	until [ -s /tmp/showing ]; do
		kill -0 $! || return
		sleep 0.2
	done
	shift
	settle
	"$@"
	kill $!
	wait $!
}
