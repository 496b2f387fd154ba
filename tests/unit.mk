# Each tests/LAYER/test_*.c is a cmocka program, linked with the other C files of its folder.

test_programs = $(patsubst %.c,$(BUILD)/%,$(wildcard tests/$(1)/test_*.c))
test_support = $(call objects,$(filter-out tests/$(1)/test_%,$(wildcard tests/$(1)/*.c)))
test_runs = $(addsuffix .run,$(call test_programs,$(1)))

.PHONY: test test-programs test-compute test-api test-service test-threads

test:
	@service/deploy/packages.sh install build test
	@$(MAKE) --no-print-directory -j$(JOBS) --output-sync=target test-compute test-api test-service

test-programs: $(foreach layer,compute api service,$(call test_programs,$(layer)))
test-compute: $(call test_runs,compute)
test-api: $(call test_runs,api)
# The tests in which several threads run.
test-threads: $(BUILD)/tests/api/test_cache.run $(BUILD)/tests/api/test_helpers.run test-service
test-service: $(call test_runs,service)

$(call test_programs,compute): %: %.o $(call test_support,compute) $(COMPUTE)
	@$(LINK) $^ -o $@ -lcmocka $(LIBRARIES)

$(BUILD)/tests/api/test_links: $(call objects,tests/compute/hecke.c)
$(call test_programs,api): %: %.o $(call test_support,api) $(API) $(COMPUTE)
	@$(LINK) $^ -o $@ -lcmocka $(LIBRARIES)

$(call test_programs,service): %: %.o $(call test_support,service) $(SERVICE) $(API) $(COMPUTE) | $(PROGRAM)
	@$(LINK) $^ -o $@ -lcmocka -lmicrohttpd $(LIBRARIES)

# No such file is ever made, so a test always runs.
%.run: %
	@PUNCTUAL_PROGRAM=$(PROGRAM) $< 2>&1
