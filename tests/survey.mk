# `make survey` counts the strata of unknown class. SURVEY='14 500' sets the gaps and the curves.

.PHONY: survey

survey: $(BUILD)/tests/measure/survey/survey
	@$< $(SURVEY)

$(BUILD)/tests/measure/survey/survey: $(call objects,tests/measure/survey/survey.c $(addprefix tests/compute/,random.c text_read.c text_write.c)) $(COMPUTE)
	@$(LINK) $^ -o $@ $(LIBRARIES)
