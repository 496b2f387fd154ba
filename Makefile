VERSION := 1.2.0

PREFIX ?= /usr/local
KATEX_DIR ?= /usr/share/javascript/katex
CFLAGS ?= -O2 -g
JOBS ?= $(shell nproc)

# VARIANT=asan, tsan or fuzz builds an instrumented copy under build/VARIANT.
# Assertions run in those copies only.
VARIANT ?=
BUILD ?= build$(VARIANT:%=/%)
SANITIZED := -O1 -DPUNCTUAL_SANITIZED
FLAGS_ := -DNDEBUG
FLAGS_asan := $(SANITIZED) -fsanitize=address,undefined -fno-sanitize-recover=all -fno-omit-frame-pointer
FLAGS_tsan := $(SANITIZED) -fsanitize=thread
FLAGS_fuzz := $(FLAGS_asan) -fsanitize=fuzzer-no-link
ifeq ($(VARIANT),fuzz)
CC := clang
endif

WARNINGS := -Wall -Wextra -Wconversion -Wshadow -Wstrict-prototypes -Wvla $(if $(WERROR),-Werror)
LANGUAGE := -std=c11 -D_GNU_SOURCE -I. -DPUNCTUAL_VERSION='"$(VERSION)"'
COMPILE = $(CC) $(LANGUAGE) $(WARNINGS) $(CPPFLAGS) $(CFLAGS) $(FLAGS_$(VARIANT)) -pthread
LINK = $(CC) $(CFLAGS) $(FLAGS_$(VARIANT)) $(LDFLAGS) -pthread
LIBRARIES := -ljansson -lgmp -lm

objects = $(patsubst %.c,$(BUILD)/%.o,$(1))
COMPUTE := $(BUILD)/libpunctual.a
API := $(BUILD)/libapi.a
SERVICE := $(BUILD)/libservice.a
PROGRAM := $(BUILD)/punctual
WEB_FILES := $(wildcard $(foreach folder,web web/*,$(addprefix service/$(folder)/*.,html css js svg)))

.PHONY: all run clean libraries
.DELETE_ON_ERROR:
.SECONDARY:

all: $(PROGRAM)

run:
	@service/deploy/packages.sh install build
	@$(MAKE) --no-print-directory -j$(JOBS) all
	exec $(PROGRAM) serve

clean:
	rm -rf build

libraries:
	@service/deploy/packages.sh check build

$(BUILD)/%.o: %.c Makefile | libraries
	@mkdir -p $(@D)
	@echo "  cc  $<"
	@$(COMPILE) -MMD -MP -c $< -o $@

$(BUILD)/openapi.json: openapi.yaml | libraries
	@mkdir -p $(@D)
	@fy-tool --resolve --mode json-oneline $< > $@

$(BUILD)/embedded.c: Makefile service/embed.sh service/bundle.awk openapi.yaml $(BUILD)/openapi.json $(WEB_FILES)
	@service/embed.sh $(VERSION) $(KATEX_DIR) openapi.yaml $(BUILD)/openapi.json $(WEB_FILES) > $@

$(BUILD)/embedded.o: $(BUILD)/embedded.c
	@$(COMPILE) -c $< -o $@

$(COMPUTE): $(call objects,$(wildcard compute/*/*.c))
$(API): $(call objects,$(wildcard api/*.c api/*/*.c))
$(SERVICE): $(call objects,$(filter-out service/main.c,$(wildcard service/*.c service/*/*.c))) $(BUILD)/embedded.o
$(COMPUTE) $(API) $(SERVICE):
	@rm -f $@
	@$(AR) rcs $@ $^

$(PROGRAM): $(BUILD)/service/main.o $(SERVICE) $(API) $(COMPUTE)
	@echo "  ld  $@"
	@$(LINK) $^ -o $@ -lmicrohttpd $(LIBRARIES)

include $(wildcard service/deploy/*.mk tests/*.mk)
-include $(wildcard $(addprefix $(BUILD)/,$(foreach layer,compute api service tests tests/measure,$(layer)/*.d $(layer)/*/*.d)))
