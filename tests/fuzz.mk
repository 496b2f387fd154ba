# `make fuzz` runs each tests/fuzz/fuzz_NAME.c under libFuzzer for FUZZ_SECONDS, and `make fuzz-NAME`
# runs one. It starts from the lines of seeds/NAME.txt. What it learns, and any input that fails,
# stays in the build folder.

FUZZ_SECONDS ?= 5
FUZZ_NAMES := $(patsubst tests/fuzz/fuzz_%.c,%,$(wildcard tests/fuzz/fuzz_*.c))
FUZZ_RUNS := $(FUZZ_NAMES:%=fuzz-%)

.PHONY: fuzz $(FUZZ_RUNS)

ifeq ($(VARIANT),fuzz)

fuzz: $(FUZZ_RUNS)

$(FUZZ_NAMES:%=$(BUILD)/tests/fuzz/fuzz_%): %: %.o $(BUILD)/tests/fuzz/oracle.o $(SERVICE) $(API) $(COMPUTE)
	@$(LINK) -fsanitize=fuzzer $^ -o $@ -lmicrohttpd $(LIBRARIES)

$(FUZZ_RUNS): fuzz-%: $(BUILD)/tests/fuzz/fuzz_% tests/fuzz/seeds/%.txt
	@mkdir -p $<.corpus
	@awk '{ file = "$<.corpus/seed-" NR; printf "%s", $$0 > file; close(file) }' $(word 2,$^)
	@$< $<.corpus -dict=tests/fuzz/words.dict -max_total_time=$(FUZZ_SECONDS) -max_len=4096 \
	    -timeout=20 -artifact_prefix=$<- > $<.log 2>&1 || { sed '/^#[0-9]/d' $<.log; exit 1; }
	@echo "  fuzz_$*: $$(tail -n 1 $<.log)"

else

fuzz $(FUZZ_RUNS):
	@$(MAKE) --no-print-directory -j$(JOBS) VARIANT=fuzz BUILD=$(BUILD)/fuzz $@

endif
