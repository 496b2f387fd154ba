# ROWS names the groups of rows to measure; by default, or with ROWS=all, every one.

.PHONY: bench

bench:
	@service/deploy/packages.sh install build soak bench
	@$(MAKE) --no-print-directory -j$(JOBS) all
	@PUNCTUAL_PROGRAM=$(PROGRAM) node tests/measure/bench/main.js $(ROWS)
