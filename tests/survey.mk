# `make survey` has three parts. survey-strata counts the strata of unknown class; SURVEY='14 500'
# sets the gaps and the curves. survey-plane holds plane branches against the sum over Dyck paths;
# PLANE=65 sets the most gaps, and PLANE='100 66 20' also the least, and takes every 20th branch.
# survey-knots holds HOMFLY polynomials against the cables' braids; KNOTS=35 sets the gaps.

SURVEYS := $(BUILD)/tests/measure/survey

.PHONY: survey survey-strata survey-plane survey-knots

survey: survey-strata
	@$(MAKE) --no-print-directory survey-plane
	@$(MAKE) --no-print-directory survey-knots

survey-strata: $(SURVEYS)/survey
	@$< $(SURVEY)

survey-plane: $(SURVEYS)/plane
	@$< $(PLANE)

survey-knots: $(SURVEYS)/knots
	@$< $(KNOTS)

$(addprefix $(SURVEYS)/,survey plane knots): %: %.o $(call objects,$(addprefix tests/compute/,characteristics.c dyck.c hecke.c random.c text_read.c text_write.c)) $(COMPUTE)
	@$(LINK) $^ -o $@ $(LIBRARIES)
