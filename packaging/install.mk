# What users get: laid out once under $(STAGE), then installed or packed from there.

PREFIX ?= /usr/local
STAGE := $(OUT)/stage
# As it is called on the system that the build is for.
COMPILER := $(if $(CROSS),gfortran,$(notdir $(OUT)))
VERSION := $(shell sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml | head -n 1)

.PHONY: install uninstall dist

SCANNER := $(RAW)/nagshim-scan$(if $(IS_WINDOWS),.exe)
$(SCANNER): $(SOURCES) $(wildcard tools/scan/*) packaging/exports.txt
	$(CARGO_RELEASE) --features scan --bin nagshim-scan
	@mkdir -p $(@D)
	cp target/nagshim-scan/$(RUST_TARGET)/release/$(@F) $@

$(STAGE).done: $(OUT)/nagshim/sealed.a $(OUT)/nagshim64/sealed.a $(SCANNER) scripts/stage.sh scripts/licences.sh \
               README.md $(wildcard packaging/* docs/* docs/*/* examples/* examples/*/*)
	scripts/stage.sh $(OUT) $(STAGE) $(VERSION) $(SOVERSION) $(SCANNER) $(COMPILER) $(RUST_TARGET)
	@touch $@

# Quoting keeps blanks in the path, so a leading ~ is expanded here.
install uninstall: export TARGET = $(DESTDIR)$(if $(filter ~%,$(firstword $(PREFIX))),$(subst ~,$(HOME),$(PREFIX)),$(PREFIX))
install: $(STAGE).done
	scripts/install.sh install "$$TARGET" $(STAGE)

uninstall:
	scripts/install.sh uninstall "$$TARGET"

dist: $(STAGE).done
ifdef IS_WINDOWS
	scripts/dist.sh $(STAGE) build/dist/nagshim-$(VERSION)-windows-x86_64 zip
else
	scripts/dist.sh $(STAGE) build/dist/nagshim-$(VERSION)-$(if $(CROSS),aarch64,$(shell uname -m))-$(COMPILER) tar.gz
endif
