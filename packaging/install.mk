# What users get: laid out once under $(STAGE), then installed or packed from there.

PREFIX ?= /usr/local
STAGE := $(OUT)/stage
VERSION := $(shell sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)

.PHONY: install uninstall dist

build/raw/nagshim-scan: build/raw/nagshim.a $(wildcard include/*)
	$(CARGO) build --release --locked --bin nagshim-scan --target-dir $(TARGET_nagshim)
	cp $(TARGET_nagshim)/release/nagshim-scan $@

$(STAGE).done: $(OUT)/nagshim/sealed.a $(OUT)/nagshim64/sealed.a build/raw/nagshim-scan \
               scripts/stage.sh README.md $(wildcard packaging/* docs/* docs/reference/* examples/*)
	scripts/stage.sh $(OUT) $(STAGE) $(VERSION) $(SOVERSION)
	@touch $@

# Quoting keeps blanks in the path, so a leading ~ is expanded here.
install uninstall: export TARGET = $(DESTDIR)$(if $(filter ~%,$(firstword $(PREFIX))),$(subst ~,$(HOME),$(PREFIX)),$(PREFIX))
install: $(STAGE).done
	scripts/install.sh install "$$TARGET" $(STAGE)

uninstall:
	scripts/install.sh uninstall "$$TARGET"

dist: $(STAGE).done
	scripts/dist.sh $(STAGE) build/dist/nagshim-$(VERSION)-$(shell uname -m)-$(notdir $(OUT))
