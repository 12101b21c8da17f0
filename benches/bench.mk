# `make bench`: runs the programs against the portable shared library, on one thread, and has
# benches/report turn their output into the tables and plots of docs/e01-e02/performance.md.

.PHONY: bench
CHECK_NEEDS += gsl/gsl_poly.h=libgsl-dev -lopenblas=libopenblas-dev
BENCH := build/bench

$(BENCH)/%: benches/%.c benches/timing.h $(STAGE).done
	@mkdir -p $(@D)
	$(CC) -O3 -march=native -fopenmp $(C_WARNINGS) -I$(STAGE)/include -I$(STAGE)/lib/nagshim/c/include $< -L$(STAGE)/lib -lnagshim -lgsl -lopenblas -lm -o $@

$(BENCH)/loops.so: benches/loops.c $(STAGE).done
	@mkdir -p $(@D)
	$(CC) -O2 -shared -fPIC $(C_WARNINGS) -I$(STAGE)/include $< -L$(STAGE)/lib -lnagshim -o $@

# Debian's OpenBLAS mistakes recent Xeons for much older CPUs, which would flatter us.
BENCH_RUN := cd $(BENCH) && LD_LIBRARY_PATH="$(CURDIR)/$(STAGE)/lib" OPENBLAS_NUM_THREADS=1 \
    $(shell grep -qsw avx512f /proc/cpuinfo && echo OPENBLAS_CORETYPE=SkylakeX)

BENCH_PROGRAMS := $(addprefix $(BENCH)/,everyday hermite companions threads nodes points loops.so)

# The first of these that has SciPy.
PYTHON ?= python3 /usr/bin/python3
WITH_SCIPY = $(shell for python in $(PYTHON); do $$python -c 'import scipy' 2>/dev/null && echo $$python && break; done)
NO_SCIPY := SciPy was not found. Install python3-scipy, or set PYTHON.
SCRIPTS := smoothing awkward triangles linear

bench: $(BENCH_PROGRAMS)
	$(BENCH_RUN) ./everyday >everyday.tsv
	$(BENCH_RUN) ./hermite orders >orders.tsv
	$(BENCH_RUN) ./threads >threads.tsv
	$(BENCH_RUN) ./points >points.tsv
	rm -f $(SCRIPTS:%=$(BENCH)/%.tsv)
	$(if $(WITH_SCIPY),for script in $(SCRIPTS); do \
	    ($(BENCH_RUN) $(WITH_SCIPY) -B "$(CURDIR)/benches/$$script.py" >$$script.tsv) || exit; done,@echo "$(NO_SCIPY)" >&2)
	$(BENCH_RUN) ./hermite speed >hermite.tsv
	$(BENCH_RUN) NAGSHIM_SIMD=baseline ./hermite speed >hermite-baseline.tsv
	$(BENCH_RUN) ./companions speed >companions.tsv
	$(BENCH_RUN) ./hermite growth 2048 >growth.tsv
	$(BENCH_RUN) ./hermite growth 20480 >>growth.tsv
	$(BENCH_RUN) ./companions growth >>growth.tsv
	$(BENCH_RUN) ./companions smoothing 10000 >>growth.tsv
	$(BENCH_RUN) ./companions smoothing 100000 >>growth.tsv
	$(BENCH_RUN) ./nodes sweeps >sweeps.tsv
	$(BENCH_RUN) ./nodes awkward >awkward-nodes.tsv
	$(BENCH_RUN) ./nodes shepard 10000 >shepard.tsv
	$(BENCH_RUN) ./nodes shepard 100000 >>shepard.tsv
	$(CARGO) bench -q --locked --no-default-features --bench delaunator >$(BENCH)/delaunator.tsv
	$(BENCH_RUN) ./hermite accuracy >accuracy.tsv
	$(CARGO) bench -q --locked --profile test --bench report -- $(BENCH)
