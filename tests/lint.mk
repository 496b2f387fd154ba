# `make lint` checks all C, tests too, the direction of its includes, and the shell scripts.
# `make format` lays the C out.

C_FILES = $(wildcard $(foreach folder,compute/* api api/* service service/* tests/* tests/measure/*,$(folder)/*.[ch]))
SHELL_FILES = $(wildcard .ci/run .ci/*.sh service/*.sh service/deploy/*.sh tests/*.sh tests/e2e/*/*.sh)

.PHONY: lint lint-format lint-includes lint-shell lint-tidy format

lint:
	@$(MAKE) --no-print-directory -j$(JOBS) --keep-going --output-sync=target \
	    lint-format lint-includes lint-shell lint-tidy

format:
	@clang-format -i $(C_FILES)

lint-format:
	@clang-format --dry-run --Werror $(C_FILES)

lint-includes:
	@tests/includes-test.sh
	@tests/includes.sh

lint-shell:
	@shellcheck --external-sources $(SHELL_FILES)

lint-tidy: $(patsubst %.c,$(BUILD)/lint/%.clean,$(filter %.c,$(C_FILES)))

# The analyser explores a seventh of its usual number of paths, which keeps CI within its time.
# Without carets clang does not print a count of the warnings that it ignored in system headers.
$(BUILD)/lint/%.clean: %.c .clang-tidy $(filter %.h,$(C_FILES)) | libraries
	@clang-tidy --quiet $< -- $(LANGUAGE) $(CPPFLAGS) -fno-caret-diagnostics \
	    -Xclang -analyzer-config -Xclang max-nodes=32000
	@mkdir -p $(@D) && touch $@
