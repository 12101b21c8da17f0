# The checks behind `make test`.

.PHONY: test test-long lint test-rust test-linked test-cross test-windows test-arm check-macos
CHECK_NEEDS += $(CXX)=g++ valgrind=valgrind shellcheck=shellcheck script=bsdutils \
         pkg-config=pkg-config cmake=cmake git=git tcsh=tcsh flake8=flake8 mypy=mypy \
         mypy:numpy=python3-numpy

test: lint test-rust test-linked check-examples $(BENCH_PROGRAMS)

CARGO_TEST := $(CARGO) test --locked --features header,fortran-tests

lint:
	$(CARGO) fmt --check
	$(CARGO) clippy --locked --all-targets --features header,fortran-tests,cross-tests -- -D warnings
	$(CARGO) clippy --locked --all-targets --features ilp64 -- -D warnings
	$(CARGO) clippy --locked --no-default-features -- -D warnings
	RUSTDOCFLAGS="-D warnings" $(CARGO) doc --locked --no-deps --lib
	shellcheck .ci/run scripts/*.sh packaging/*.sh
	flake8 --max-line-length 100 benches
	mypy --strict --ignore-missing-imports --cache-dir target/mypy benches/*.py

# The unit tests need no optimised copy of the kernels. The accuracy tests run first at the
# machine's best SIMD level, then at each lower one, then at AVX-512's width.
test-rust:
	$(CARGO_TEST) --test header --test accuracy
	$(CARGO_TEST) --lib
	$(CARGO_TEST) --doc
	for cap in avx2 sse4.2 baseline; do NAGSHIM_SIMD=$$cap $(CARGO_TEST) -q --test accuracy || exit; done
	$(CARGO) test -q --locked --no-default-features --features eight-lanes --test accuracy

# Against an installation in a scratch prefix, outside the checkout.
test-linked: all
	prefix=$$(mktemp -d) && trap 'rm -rf "$$prefix"' EXIT && $(MAKE) install PREFIX="$$prefix" DESTDIR= && \
	NAGSHIM_PREFIX="$$prefix" CXX="$(CXX)" $(CARGO_TEST) --test linked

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
	scripts/cross-cargo.sh $(RUST_$(ARM)) test -q --release --locked --no-default-features --test accuracy
