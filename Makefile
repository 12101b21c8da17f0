# make              the libraries and modules, under build/
# make deps         install missing system packages
# make example      run the E01AEF example; DATA=file runs it on your data
# make check-examples [DIR=folder]    compile, run and compare Fortran programs
# make install [PREFIX=folder] [DESTDIR=folder]; make uninstall, likewise
# make dist         a binary tarball, under build/dist/
# make windows      a zip for Windows, under build/dist/
# make test         the tests of every routine
# make test-wide    the linters, every SIMD level, every mode of IFAIL with every library, and the packages
# make test-cross   the tests for Windows, under Wine, and for AArch64, under QEMU
# make test-long    the seeded trials on awkward data, at a hundred times their length
# make bench        time nagshim beside LAPACK, GSL and others
# make header       regenerate include/, docs/reference/ and the lists of routines from src/abi
# make pictures     redraw the pictures of the guides
# FC chooses the Fortran compiler for any of them. CROSS=aarch64-linux-gnu builds for AArch64
# with a cross compiler.

ifeq ($(origin FC),default)
FC := gfortran
endif
CARGO ?= cargo
DATA := examples/e01aefe.d
DIR := examples
export FC CC CARGO
# The raw products of cargo.
RAW := build/raw
include packaging/cross.mk

# Raised only by a change that breaks existing programs.
SOVERSION := 1

ifeq ($(findstring flang,$(FC)),)
FORTRAN_WARNINGS := -Wall -Wextra -Wno-compare-reals -Werror
FORTRAN_LEGACY := -std=legacy
else
FORTRAN_WARNINGS := -Werror
NEEDS += $(FC)=flang-19 -l:libomp.so.5=libomp-19-dev
endif
C_WARNINGS := -Wall -Wextra -Wpedantic -Werror
export FORTRAN_WARNINGS C_WARNINGS

# Module files and the Fortran runtime differ between compilers, so each has its own folder.
OUT := build/$(notdir $(firstword $(FC)))
# The name of a library is also the name of its folder and of its settings.
LIBRARY := $(OUT)/nagshim
FEATURES_nagshim := exports
FEATURES_nagshim64 := exports,ilp64
FFLAGS_nagshim64 := -fdefault-integer-8

.PHONY: all deps example check-examples header pictures clean
.DELETE_ON_ERROR:
.SECONDARY:
# `make -j deps test` must not test before it has installed; cargo is parallel by itself.
.NOTPARALLEL:

all: $(OUT)/stage.done

NEEDS += $(if $(CROSS),cc,$(CC))=build-essential objcopy=binutils gfortran=gfortran
# `make deps example` and the like leave out what only tests and benchmarks need.
deps:
	@scripts/deps.sh $(NEEDS) $(if $(filter test test-wide test-long test-rust test-linked lint bench,$(MAKECMDGOALS))$(filter deps,$(lastword $(MAKECMDGOALS))),$(CHECK_NEEDS))
	@for target in $(RUST_TARGETS); do scripts/cross-cargo.sh $$target --install || exit; done

SOURCES := Cargo.lock build.rs $(wildcard Cargo.toml crates/*/Cargo.toml tools/*/Cargo.toml) \
    $(shell find src crates/*/src tools/declarations tools/macros -name '*.rs')
# Each product has a folder of its own, so none takes the place of what `cargo build` makes. They share
# the work on their dependencies, with a cargo that knows this setting.
CARGO_RELEASE = CARGO_BUILD_BUILD_DIR=target $(or $(CROSS_CARGO),$(CARGO)) rustc --release --locked \
    --package nagshim --no-default-features --target-dir target/$(basename $(@F))
$(RAW)/%.a: $(SOURCES)
	$(CARGO_RELEASE) --features $(FEATURES_$*) --lib --crate-type staticlib
	@mkdir -p $(@D)
	cp target/$*/$(RUST_TARGET)/release/libnagshim.a $@

# Two compilers can have the same name, and so the same folder. This file says which one filled it.
IDENTIFY_FC := { command -v $(firstword $(FC)) && $(FC) --version | head -n 1; } 2>/dev/null
ifneq ($(shell $(IDENTIFY_FC)),$(shell cat $(OUT)/compiler 2>/dev/null || echo none))
.PHONY: $(OUT)/compiler
endif
$(OUT)/compiler:
	@test ! -e $@ || echo "Building $(OUT) afresh, as it came from another compiler:" $$(cat $@) >&2
	@rm -rf $(OUT) && mkdir -p $(OUT)
	@$(IDENTIFY_FC) >$@ || { echo "FC=$(FC) was not found. Run: make deps" >&2; rm $@; exit 1; }

# Also makes the shared library and the module files.
$(OUT)/%/sealed.a: $(RAW)/%.a $(OUT)/compiler $(wildcard scripts/seal* packaging/exports.txt include/* src/abi/messages/fortran/* src/abi/system/*.c)
	@mkdir -p $(@D)/modules
	$(FC) $(FORTRAN_WARNINGS) $(FFLAGS_$*) -fsyntax-only -J$(@D)/modules include/nag_library.f90
ifdef IS_WINDOWS
	$(FC) $(FORTRAN_WARNINGS) $(FFLAGS_$*) -O2 -S src/abi/messages/fortran/x04baf.f90 -o $(@D)/x04baf.s
	scripts/seal-windows.sh $< $(@D)/x04baf.s $(@D) $*
else
	$(FC) $(FORTRAN_WARNINGS) $(FFLAGS_$*) -O2 -fPIC -c src/abi/messages/fortran/x04baf.f90 -o $(@D)/x04baf.o
	scripts/seal.sh $< $(@D)/x04baf.o $(@D)/sealed lib$*.so.$(SOVERSION)
endif

$(OUT)/e01aefe: examples/e01aefe.f90 $(LIBRARY)/sealed.a examples/reader/e01aefe.inc
	$(FC) $(FORTRAN_WARNINGS) -I$(LIBRARY)/modules -J$(OUT) $(filter-out %.inc,$^) -o $@

example: export EXAMPLE_DATA = $(DATA)
example: $(OUT)/e01aefe
	@test -r "$$EXAMPLE_DATA" && test ! -d "$$EXAMPLE_DATA" || \
	    { echo "DATA=$$EXAMPLE_DATA is not a file that can be read" >&2; exit 2; }
	@$< <"$$EXAMPLE_DATA"

# Our examples must compile cleanly. Other people's are taken as they are.
check-examples: export EXAMPLE_DIR = $(DIR)
EXAMPLE_LIBRARY := $(LIBRARY)$(if $(filter -fdefault-integer-8 -finteger-4-integer-8 -i8,$(FC) $(FFLAGS)),64)
check-examples: $(EXAMPLE_LIBRARY)/sealed.a
	@links=$$(mktemp -d) && trap 'rm -rf "$$links"' EXIT && ln -s "$(CURDIR)/$(EXAMPLE_LIBRARY)" "$$links/library" && \
	FFLAGS="$(if $(filter examples,$(DIR)),$(FORTRAN_WARNINGS),$(FORTRAN_LEGACY)) $(FFLAGS) -I$$links/library/modules" \
	LIBS="$$links/library/sealed.a $(LIBS)" scripts/check-examples.sh "$$EXAMPLE_DIR" \
	    $(if $(filter examples,$(DIR)),$(sort $(dir $(wildcard examples/*/*.f90))))

GENERATE := $(CARGO) run -q --locked --package nagshim-generate --
header:
	$(GENERATE)

pictures:
	$(CARGO) run --locked --profile test --example pictures

clean:
	rm -rf build target

include packaging/install.mk benches/bench.mk tests/tests.mk
