# ROWS names the groups of rows to measure; ROWS=all adds the slow one.

.PHONY: bench

bench:
	@service/deploy/packages.sh install build soak bench
	@$(MAKE) --no-print-directory -j$(JOBS) all
	@PUNCTUAL_PROGRAM=$(PROGRAM) node tests/measure/bench/main.js $(ROWS)
