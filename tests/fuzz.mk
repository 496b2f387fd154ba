# `make fuzz` runs each tests/fuzz/fuzz_NAME.c under libFuzzer for FUZZ_SECONDS, and `make fuzz-NAME`
# runs one. It starts from the lines of seeds/NAME.txt. What it learns, and any input that fails,
# stays in the build folder. With FUZZ_REPEATABLY=1 it tries a count of inputs from a fixed seed.

FUZZ_SECONDS ?= 5
ifdef FUZZ_REPEATABLY
# A few seconds' worth of each.
INPUTS_answer := 400
INPUTS_body := 15000
INPUTS_equations := 2000
INPUTS_etags := 500000
INPUTS_settings := 20000
INPUTS_values := 6000
# Compared values include addresses, which differ from run to run, so they must not steer it.
FUZZ_EXTENT = -runs=$(or $(INPUTS_$*),9000) -seed=1 -reload=0 -use_cmp=0
else
FUZZ_EXTENT := -max_total_time=$(FUZZ_SECONDS)
endif
FUZZ_NAMES := $(patsubst tests/fuzz/fuzz_%.c,%,$(wildcard tests/fuzz/fuzz_*.c))
FUZZ_RUNS := $(FUZZ_NAMES:%=fuzz-%)

.PHONY: fuzz $(FUZZ_RUNS)

ifeq ($(VARIANT),fuzz)

CORPUS = $<.$(if $(FUZZ_REPEATABLY),fresh-corpus,corpus)

fuzz: $(FUZZ_RUNS)

$(FUZZ_NAMES:%=$(BUILD)/tests/fuzz/fuzz_%): %: %.o $(BUILD)/tests/fuzz/oracle.o $(SERVICE) $(API) $(COMPUTE)
	@$(LINK) -fsanitize=fuzzer $^ -o $@ -lmicrohttpd $(LIBRARIES)

$(FUZZ_RUNS): fuzz-%: $(BUILD)/tests/fuzz/fuzz_% tests/fuzz/seeds/%.txt
	@$(if $(FUZZ_REPEATABLY),rm -rf $(CORPUS);) mkdir -p $(CORPUS)
	@awk '{ file = "$(CORPUS)/seed-" NR; printf "%s", $$0 > file; close(file) }' $(word 2,$^)
	@$< $(CORPUS) -dict=tests/fuzz/words.dict $(FUZZ_EXTENT) -max_len=4096 \
	    -timeout=20 -artifact_prefix=$<- > $<.log 2>&1 || { sed '/^#[0-9]/d' $<.log; exit 1; }
	@echo "  fuzz_$*: $$(tail -n 1 $<.log)"

else

fuzz $(FUZZ_RUNS):
	@$(MAKE) --no-print-directory -j$(JOBS) VARIANT=fuzz BUILD=$(BUILD)/fuzz $@

endif
