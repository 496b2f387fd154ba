# ROWS names the groups of rows to measure. BENCH_EVERY=10 takes every tenth branch of a family.
# PUNCTUAL_RELEASE is the last release's program. By default it is built from git, if git has it;
# if it is empty, there is no comparison.
# `make bench-docs` copies the tables of the last run, or of BENCH_OUTPUT, into the manual.

BENCH_OUTPUT ?= $(BUILD)/bench.md
RELEASE_COMMIT := 374ddbc
PUNCTUAL_RELEASE ?= $(shell git cat-file -e $(RELEASE_COMMIT) 2>/dev/null && echo build/release-$(RELEASE_COMMIT)/build/punctual)

.PHONY: bench bench-docs

bench:
	@service/deploy/packages.sh install build soak bench
	@$(MAKE) --no-print-directory -j$(JOBS) all $(SURVEYS)/plane $(PUNCTUAL_RELEASE)
	@PUNCTUAL_PROGRAM=$(PROGRAM) PUNCTUAL_RELEASE=$(PUNCTUAL_RELEASE) PUNCTUAL_PLANE_SURVEY=$(SURVEYS)/plane \
	    BENCH_OUTPUT=$(BENCH_OUTPUT) node tests/measure/bench/main.js $(ROWS)

bench-docs:
	@node tests/measure/bench/publish.js $(BENCH_OUTPUT) docs/performance.md

build/release-$(RELEASE_COMMIT)/build/punctual:
	@mkdir -p build/release-$(RELEASE_COMMIT)
	@git archive $(RELEASE_COMMIT) | tar -x -C build/release-$(RELEASE_COMMIT)
	@$(MAKE) --no-print-directory -C build/release-$(RELEASE_COMMIT) BUILD=build VARIANT= all
