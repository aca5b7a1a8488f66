# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# For tests of what users install

# shellcheck source=tests/lib.sh
. "$(dirname "$0")/../lib.sh"

unset MAKEFLAGS MAKELEVEL O
PATH=$PATH:/usr/sbin:/sbin

# lab_script COMMAND: with the functions of the lab's scripts
lab_script() {
	bash -c ". '$TOP/qemu/scripts/lib.sh'; $1"
}

# ships_the_load_order LIBDIR
ships_the_load_order() {
	cmp "$TOP"/tools/packaging/zz-panel-cmo-lvds.conf "$1"/modprobe.d/zz-panel-cmo-lvds.conf
}

# works_in_the_lab KERNEL: boot with run/root in place of the lab's own tool and driver.
works_in_the_lab() {
	mkdir run/root/installed
	mv run/root/usr run/root/installed
	lab "$1" run PANEL=v315b1 INVERTER <<-'END'
		rm "/lib/modules/$(uname -r)/panel-cmo-lvds.ko" /usr/bin/cmo-panel
		ln -s modprobe /usr/sbin/depmod
		/usr/sbin/depmod
		load fbdev=0
		echo "module $(cat /sys/module/panel_cmo_lvds/version)"
		modetest_while 1366x768-50 "$(find /installed -path '*/bin/cmo-panel')" check --strict \
			--waive host --waive t2 --waive t3
		lab_judge
	END
	has run/console '^verdict: pass'
	has run/console "^module $(cat "$TOP/VERSION")$"
}
