# The ways the program is shipped. All need Node; test-proxy needs nginx; test-image needs root,
# debootstrap and buildah.

BASE_TREE := $(BUILD)/base-tree.tar
SHIPPING_TEST = PUNCTUAL_PROGRAM=$(PROGRAM) node --test

.PHONY: test-shipping test-install test-proxy test-image base-tree soak

test-shipping: test-install test-proxy test-image

test-install:
	$(SHIPPING_TEST) tests/e2e/shipping/install.test.js tests/e2e/shipping/packages.test.js

test-proxy: $(PROGRAM)
	$(SHIPPING_TEST) tests/e2e/shipping/proxy.test.js tests/e2e/shipping/prefix.test.js

test-image: $(BASE_TREE)
	PUNCTUAL_BASE_TREE=$(BASE_TREE) $(SHIPPING_TEST) tests/e2e/shipping/image.test.js

base-tree: $(BASE_TREE)

$(BASE_TREE): tests/e2e/shipping/base-tree.sh
	@mkdir -p $(@D)
	$< $@

SOAK_SECONDS ?= 300

soak: $(PROGRAM)
	@service/deploy/packages.sh install soak
	@PUNCTUAL_PROGRAM=$(PROGRAM) node tests/measure/soak/soak.js $(SOAK_SECONDS)
