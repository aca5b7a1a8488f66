#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# 'make clean' removes a folder that the build made, and nothing of the user's.

. "$(dirname "$0")/../lib.sh"

unset MAKEFLAGS MAKELEVEL O

# A copy of the makefiles, so that a wrong removal cannot reach this checkout
checkout() {
	mkdir checkout
	env -C "$TOP" cp --parents -t "$PWD/checkout" Makefile VERSION {qemu,tests}/build.mk \
		tools/packaging/install.mk tools/cmo-panel/{build.mk,completion.bash} Documentation/cmo-panel.1
	cd checkout
	mkdir tools/cmo-panel/cli
	echo 'int main(void) { return 0; }' >tools/cmo-panel/cli/main.c
}

# survives FOLDER: with every file that it has
survives() {
	local before
	before=$(find "$1/" -type f ! -name out ! -name err)
	expect 0 make -s clean O="$1"
	same "$(find "$1/" -type f ! -name out ! -name err)" "$before"
	has err 'did not make'
}

test_clean_removes_the_folder_that_the_build_made() {
	checkout
	for folder in build ../new/out; do
		make -s -j2 tools O=$folder
		expect 0 make -s clean O=$folder/
		[ ! -e $folder ]
		expect 0 make -s clean O=$folder
		same "$(cat out err)" ''
	done
}

test_clean_removes_the_folder_whichever_target_made_it() {
	checkout
	for target in install sanitized fuzz-build print-sequence-flags; do
		# The copy has too little for most of them to finish.
		make -s $target DESTDIR="$PWD/root" &>log || true
		[ -d build ]
		make -s clean
		[ ! -e build ] || fail "the folder of $target is left"
	done
}

test_clean_spares_a_folder_that_was_never_built_in() {
	checkout
	mkdir ../src
	touch ../src/notes
	survives ../src
}

test_clean_spares_a_folder_that_was_there_before_the_build() {
	checkout
	mkdir ../src
	touch ../src/notes
	for folder in ../src . "$PWD" ..; do
		make -s tools O="$folder"
		survives "$folder"
	done
}

test_clean_takes_the_name_of_the_folder_literally() {
	checkout
	make -s tools
	for folder in '*' 'build tools' 'tools build'; do
		make -s clean O="$folder" &>log || true
		[ -e tools/cmo-panel/build.mk ] || fail "O='$folder' removed the sources"
	done
}

test_clean_removes_the_module_but_not_a_file_named_after_it() {
	checkout
	touch panel-cmo-lvds.{ko,o,mod,mod.c,mod.o,patch}
	make -s clean
	same "$(echo panel-cmo-lvds.*)" panel-cmo-lvds.patch
}

test_a_run_of_the_tests_spares_other_logs() {
	mkdir logs
	touch logs/notes logs/earlier.tap
	RESUME='' BUILD=$PWD expect 1 "$TOP/tests/run.sh" no-such-suite
	[ -e logs/notes ]
	[ ! -e logs/earlier.tap ]
}

run_tests
