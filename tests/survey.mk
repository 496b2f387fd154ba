# `make survey` has two parts. survey-strata counts the strata of unknown class; SURVEY='14 500'
# sets the gaps and the curves. survey-plane holds plane branches against the sum over Dyck paths;
# PLANE=30 sets the gaps.

SURVEYS := $(BUILD)/tests/measure/survey

.PHONY: survey survey-strata survey-plane

survey: survey-strata
	@$(MAKE) --no-print-directory survey-plane

survey-strata: $(SURVEYS)/survey
	@$< $(SURVEY)

survey-plane: $(SURVEYS)/plane
	@$< $(PLANE)

$(SURVEYS)/survey $(SURVEYS)/plane: %: %.o $(call objects,$(addprefix tests/compute/,characteristics.c dyck.c random.c text_read.c text_write.c)) $(COMPUTE)
	@$(LINK) $^ -o $@ $(LIBRARIES)
