# Black-box suites: the server against its specification and manual, and against other programs.

.PHONY: test-contract test-peers

test-contract: $(PROGRAM) tests/node_modules
	PUNCTUAL_PROGRAM=$(PROGRAM) node --test $(wildcard tests/e2e/contract/*.test.js)

test-peers: $(PROGRAM)
	PUNCTUAL_PROGRAM=$(PROGRAM) node --test $(wildcard tests/e2e/peers/*.test.js)
