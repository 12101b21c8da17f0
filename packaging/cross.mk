# Building for another system. CROSS is the prefix of its GNU compilers.

.PHONY: windows
WINDOWS := x86_64-w64-mingw32
ARM := aarch64-linux-gnu
RUST_$(WINDOWS) := x86_64-pc-windows-gnu
RUST_$(ARM) := aarch64-unknown-linux-gnu
NEEDS_$(WINDOWS) := $(WINDOWS)-gfortran=gfortran-mingw-w64-x86-64-posix zip=zip
NEEDS_$(ARM) := $(ARM)-gfortran=gfortran-$(ARM) package:libc6-dev-arm64-cross=libc6-dev-arm64-cross
export CARGO_TARGET_X86_64_PC_WINDOWS_GNU_LINKER := $(WINDOWS)-gcc

# Only the command line sets this: other builds leave a variable of this name in the environment.
CROSS :=
RUST_TARGET := $(RUST_$(CROSS))
IS_WINDOWS := $(filter $(WINDOWS),$(CROSS))
ifdef CROSS
$(if $(RUST_TARGET),,$(error CROSS=$(CROSS), but it must be $(ARM) or $(WINDOWS)))
FC := $(CROSS)-gfortran
CC := $(CROSS)-gcc
RAW := build/raw/$(CROSS)
CROSS_CARGO := scripts/cross-cargo.sh $(RUST_TARGET)
export CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_LINKER := $(ARM)-gcc
endif

# What `make deps` installs for the other goals on the command line.
SYSTEMS := $(sort $(CROSS) $(if $(filter windows test-cross test-windows,$(MAKECMDGOALS)),$(WINDOWS)) \
                           $(if $(filter test-cross test-arm,$(MAKECMDGOALS)),$(ARM)))
NEEDS := $(foreach system,$(SYSTEMS),$(NEEDS_$(system)))
RUST_TARGETS := $(foreach system,$(SYSTEMS),$(RUST_$(system)))

windows:
	$(MAKE) dist CROSS=$(WINDOWS)
