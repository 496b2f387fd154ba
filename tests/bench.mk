# ROWS names the groups of rows to measure; by default, or with ROWS=all, every one.
# PUNCTUAL_RELEASE is the first release's program. By default it is built from git, if git has it.

RELEASE_COMMIT := f100f5e
PUNCTUAL_RELEASE ?= $(shell git cat-file -e $(RELEASE_COMMIT) 2>/dev/null && echo build/release/build/punctual)

.PHONY: bench

bench:
	@service/deploy/packages.sh install build soak bench
	@$(MAKE) --no-print-directory -j$(JOBS) all $(SURVEYS)/plane $(PUNCTUAL_RELEASE)
	@PUNCTUAL_PROGRAM=$(PROGRAM) PUNCTUAL_RELEASE=$(PUNCTUAL_RELEASE) PUNCTUAL_PLANE_SURVEY=$(SURVEYS)/plane \
	    node tests/measure/bench/main.js $(ROWS)

build/release/build/punctual:
	@mkdir -p build/release
	@git archive $(RELEASE_COMMIT) | tar -x -C build/release
	@$(MAKE) --no-print-directory -C build/release BUILD=build VARIANT= all
