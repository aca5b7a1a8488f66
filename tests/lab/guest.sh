# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# For the files in guest/, which run in the lab. Each sources this, defines
# functions named test_* and ends with run_tests. A test starts with the board
# loaded, the driver and the host not loaded, and no edges recorded.

# shellcheck source=qemu/guest/lab.sh
. /lab.sh
# shellcheck source=tests/assert.sh
. /assert.sh

# rockchip_lvds disables its clock a second time when it unbinds, and the kernel warns of that.
if [ "${SOC:-}" = rk3288 ]; then
	rmmod() {
		dmesg >log
		lacks log 'WARNING:|BUG:'
		echo 0 >/proc/sys/kernel/panic_on_warn
		command rmmod "$@"
		echo 1 >/proc/sys/kernel/panic_on_warn
		dmesg -c | sed -n '/WARNING:/ { /clk_core_disable/ !p }' >log
		lacks log .
	}
fi

# For the devices that have been unbound. A probe that is deferred counts as an error.
probe_everything() {
	for device in /sys/bus/platform/devices/* /sys/bus/i2c/devices/*-002d; do
		[ ! -e "$device" ] ||
			echo "${device##*/}" >"${device%/devices/*}/drivers_probe" 2>/dev/null || true
	done
}

kms() {
	lab-kms /dev/dri/card0 "$@"
}

# The lab finds nothing broken. Its findings are left in ./judged.
holds() {
	lab_judge >judged || fail "$(grep BROKEN judged | head -n 20)"
}

# breaks RULE...: the lab finds these broken, and no others.
breaks() {
	! lab_judge >judged || fail "the lab found nothing broken"
	same "$(awk '$3 == "BROKEN" { print $1 }' judged | sort -u | xargs)" "$*"
}

# load, for VARIANT=transmitter. An rmmod of the panel has unbound the transmitter.
load_gated() {
	autoload panel
	autoload encoder
	echo encoder >/sys/bus/platform/drivers_probe
	load "$@"
}

# check finds nothing wrong. It cannot know the order of the lab's own host, which
# is not in its table; holds judges that.
passes() {
	cmo 0 check "$@"
	has out '^  clock .* pass$'
	awk '/ (warn|unknown|fail)$/ && !/^verdict/ { print $1, $NF }' out >findings
	[ -n "${SOC:-}" ] || sed -i '/^t[23] unknown$/d; /^host warn$/d' findings
	same "$(cat findings)" ''
}

# How many times a signal has left 0
rises() {
	awk -v signal="$1" '$2 == signal { n += $1 && $3 && !high; high = $3 } END { print n + 0 }' \
		$LAB/edges
}

# The number of edges since the record began
count_edges() {
	awk '$1 && $2 != "end" { n++ } END { print n + 0 }' $LAB/edges
}

# shortest|longest INTERVAL LIMIT: in ./judged, it is at most LIMIT ms.
shortest() { at_most "$1" "$2" head; }
longest() { at_most "$1" "$2" tail; }

at_most() {
	local ms
	ms=$(awk -v name="$1" '$1 == name { print $2 }' judged | sort -g | "$3" -n 1)
	awk -v ms="$ms" -v limit="$2" 'BEGIN { exit ms == "" || ms + 0 > limit }' ||
		fail "$1 is '$ms' ms, over $2"
}

# The lamps come on a while after a write to their brightness has returned.
is_lit() {
	settle
	for _ in $(seq 30); do
		[ "$(level backlight)" = 0 ] || break
		sleep 0.05
	done
	same "$(level vcc) $(level lvds) $(level backlight)" "1 1 1"
}

is_off() {
	settle
	same "$(level vcc) $(level lvds) $(level backlight)" "0 0 0"
}

# One of the driver's files under sequence/
seen() {
	cat "$SYSFS/sequence/$1"
}

# seen_ms FILE MIN MAX: its microseconds are within so many milliseconds.
seen_ms() {
	local us
	us=$(seen "$1")
	[ "$us" -ge $(($2 * 1000)) ] || fail "$1 is $us, under $2 ms"
	[ "$us" -le $(($3 * 1000)) ] || fail "$1 is $us, over $3 ms"
}

# unseen FILE...: the driver has no figure for them.
unseen() {
	local file
	for file; do
		expect 1 seen "$file"
		has err 'No data'
	done
}

# logged COUNT REGEX: the kernel logged so many matching lines in this test.
logged() {
	dmesg >log
	[ "$(grep -Ec -- "$2" log)" = "$1" ] || fail "not $1 times /$2/ in the kernel's log"
}

is_bound() {
	[ -e "/sys/devices/platform/$1/driver" ]
}

now_ms() {
	awk '$2 == "end" { printf "%d\n", $1 / 1000000 }' $LAB/edges
}

run_tests() {
	local name names status
	names=$(sed -n 's/^\(test_[a-z0-9_]*\)() {$/\1/p' "$0" | grep -E "${ONLY:-.}")
	# The power-off is one more test, which run.sh judges.
	echo "1..$(($(echo "$names" | wc -w) + ${SHUTDOWN:-0}))"
	load_board
	for name in $names; do
		rm -f out err
		echo >$LAB/edges
		dmesg -c >/dev/null
		(
			set -e -o pipefail
			"$name"
			unload
			dmesg >log
			lacks log 'WARNING:|BUG:|Call trace|Skipping (un)?prepare of already prepared'
		) >output 2>&1
		status=$?
		name="$SUITE: $(echo "${name#test_}" | tr _ ' ')"
		if [ "$status" = 0 ]; then
			echo "ok - $name"
		else
			echo "not ok - $name"
			dmesg | tail -n 15 | sed 's/^/#   /' output -
			echo 0 >$LAB/fail_at
			killall -q modetest lab-kms cmo-panel && sleep 2
			unload
		fi
	done
	return 0
}
