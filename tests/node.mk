# The checks that need Node. Building and running the program does not.

NODE_TOOLS := tests/node_modules/.bin

.PHONY: lint-js check-types test-web

tests/node_modules: tests/package.json tests/package-lock.json
	cd tests && npm ci
	@touch $@

lint-js: tests/node_modules
	$(NODE_TOOLS)/eslint --config tests/eslint.config.js --max-warnings 0 service/web tests

check-types: tests/node_modules
	$(NODE_TOOLS)/tsc --project tests/tsconfig.json

test-web: $(PROGRAM) tests/node_modules
	PUNCTUAL_PROGRAM=$(PROGRAM) node --test --test-concurrency=2 $(wildcard tests/e2e/web/*.test.js)
