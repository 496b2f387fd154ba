# `make install` and `make uninstall` take PREFIX and DESTDIR. `make dist` packs the sources.

INSTALLED_PROGRAM = $(DESTDIR)$(PREFIX)/bin/punctual
INSTALLED_DATA = $(DESTDIR)$(PREFIX)/share/punctual
INSTALLED_MANUAL = $(DESTDIR)$(PREFIX)/share/doc/punctual
INSTALLED_MAN_PAGE = $(DESTDIR)$(PREFIX)/share/man/man1/punctual.1
INSTALLED_COMPLETION = $(DESTDIR)$(PREFIX)/share/bash-completion/completions/punctual

PACKAGE := punctual-$(VERSION)
PACKAGED := Makefile Dockerfile README.md CITATION.cff openapi.yaml api compute docs service tests \
            .ci .clang-format .clang-tidy .dockerignore .gitignore

.PHONY: install uninstall dist

$(BUILD)/punctual.manual $(BUILD)/punctual.completion: $(BUILD)/punctual.%: $(PROGRAM)
	$(PROGRAM) $* > $@

install: $(PROGRAM) $(BUILD)/punctual.manual $(BUILD)/punctual.completion
	install -D -m 644 $(BUILD)/punctual.manual "$(INSTALLED_MAN_PAGE)"
	install -D -m 644 $(BUILD)/punctual.completion "$(INSTALLED_COMPLETION)"
	install -D -m 755 $(PROGRAM) "$(INSTALLED_PROGRAM)"
	install -D -m 644 -t "$(INSTALLED_DATA)" openapi.yaml service/deploy/nginx.conf
	find README.md CITATION.cff docs -type f | while read -r page; do \
	    install -D -m 644 "$$page" "$(INSTALLED_MANUAL)/$$page" || exit; done

uninstall:
	rm -rf "$(INSTALLED_PROGRAM)" "$(INSTALLED_DATA)" "$(INSTALLED_MANUAL)" \
	    "$(INSTALLED_MAN_PAGE)" "$(INSTALLED_COMPLETION)"

dist:
	@mkdir -p $(BUILD)
	@tar --create --gzip --file $(BUILD)/$(PACKAGE).tar.gz --transform 's,^,$(PACKAGE)/,S' \
	    --sort=name --owner=0 --group=0 --numeric-owner --exclude=node_modules $(PACKAGED)
	@echo $(BUILD)/$(PACKAGE).tar.gz
