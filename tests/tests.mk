# The checks behind `make test`, and the further ones that CI runs after it.

.PHONY: test test-wide test-long lint test-rust test-linked test-simd test-cross test-windows test-arm check-macos
CHECK_NEEDS += $(CXX)=g++ valgrind=valgrind script=bsdutils pkg-config=pkg-config cmake=cmake git=git tcsh=tcsh
WIDE_NEEDS := shellcheck=shellcheck flake8=flake8 mypy=mypy mypy:numpy=python3-numpy
NEEDS += $(if $(filter test-wide lint,$(MAKECMDGOALS))$(filter deps,$(lastword $(MAKECMDGOALS))),$(WIDE_NEEDS))

test: test-rust test-linked check-examples

test-wide: lint test-simd $(BENCH_PROGRAMS)
	$(call against_an_installation,--ignored)

CARGO_TEST := $(CARGO) test --locked --workspace --features fortran-tests
CLIPPY := $(CARGO) clippy --locked

# rustfmt passes in silence over code that it cannot fit into a line, so long lines are looked for too.
lint:
	$(CARGO) fmt --all --check
	! grep -rnE --include='*.rs' '^.{101}' build.rs src crates tools tests benches examples | grep -vE ':[0-9]+: *//'
	$(CLIPPY) --workspace --all-targets --features fortran-tests,cross-tests -- -D warnings
	$(CLIPPY) --workspace --all-targets --features ilp64 -- -D warnings
	$(CLIPPY) --package nagshim --no-default-features -- -D warnings
	RUSTDOCFLAGS="-D warnings" $(CARGO) doc --locked --no-deps --lib
	scripts/licences.sh check
	shellcheck .ci/run scripts/*.sh packaging/*.sh
	flake8 --max-line-length 100 benches
	mypy --strict --ignore-missing-imports --cache-dir target/mypy benches/*.py

test-rust:
	$(CARGO_TEST) --lib --bins --test accuracy --test generated
	$(CARGO_TEST) --doc

# The mathematics at each level below the machine's best, and then at AVX-512's width. What is skipped has no SIMD.
WITH_SIMD := --test accuracy -- $(addprefix --skip=,rational:: shepard:: tables:: triangles::)
test-simd:
	for cap in avx2 sse4.2 baseline; do NAGSHIM_SIMD=$$cap $(CARGO_TEST) -q $(WITH_SIMD) || exit; done
	$(CARGO_TEST) -q --features eight-lanes $(WITH_SIMD)

# Runs tests/linked against an installation in a scratch prefix, outside the checkout.
against_an_installation = prefix=$$(mktemp -d) && trap 'rm -rf "$$prefix"' EXIT && \
    $(MAKE) install PREFIX="$$prefix" DESTDIR= && NAGSHIM_PREFIX="$$prefix" CXX="$(CXX)" $(CARGO_TEST) --test linked -- $1
test-linked: all
	$(call against_an_installation)

# The trials on awkward data, TRIALS times as many as in `make test`, with their counts.
TRIALS := 100
test-long:
	NAGSHIM_TRIALS=$(TRIALS) $(CARGO) test -q --locked --test accuracy -- --nocapture

test-cross: check-macos test-windows test-arm

MACOS := aarch64-apple-darwin
ifneq ($(filter test-cross test-windows,$(MAKECMDGOALS)),)
# Without its preloader, Wine fails about one start in 5,000: Linux puts the heap, at random, on
# an address that Wine needs.
NEEDS += package:wine64=wine64 package:wine64-preloader=wine64-preloader unzip=unzip
endif
ifneq ($(filter test-cross test-arm,$(MAKECMDGOALS)),)
NEEDS += qemu-aarch64=qemu-user
endif
RUST_TARGETS += $(if $(filter test-cross check-macos,$(MAKECMDGOALS)),$(MACOS))

# macOS cannot be run here.
check-macos:
	scripts/cross-cargo.sh $(MACOS) lint

# For MinGW, the lint that is left out reports even the initialisers that are const.
test-windows: windows
	scripts/cross-cargo.sh $(RUST_$(WINDOWS)) lint -A clippy::missing_const_for_thread_local
	scripts/test-cross.sh $(WINDOWS) build/dist/nagshim-$(VERSION)-windows-x86_64.zip

# Fully optimised, because QEMU is slow.
test-arm:
	$(MAKE) dist CROSS=$(ARM)
	scripts/test-cross.sh $(ARM) build/dist/nagshim-$(VERSION)-aarch64-gfortran.tar.gz
	CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_LINKER=$(ARM)-gcc \
	CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_RUNNER="qemu-aarch64 -cpu neoverse-n1 -L /usr/$(ARM)" \
	scripts/cross-cargo.sh $(RUST_$(ARM)) test -q --release --locked --package nagshim-fitting --test accuracy
