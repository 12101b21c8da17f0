/* Extreme arguments, with traps on: no crash, no flag raised, and no success for a bad size. */
#define _GNU_SOURCE
#include "data.h"
#include <fenv.h>

static void one_point(void) {
    const double odd[] = {NAN, INFINITY, -INFINITY, DBL_MAX, -DBL_MAX, DBL_TRUE_MIN, 0, 0.3, 1};
    enum { COUNT = sizeof odd / sizeof *odd };
    double results[4];
    for (int i = 0; i < COUNT * COUNT * COUNT; i++) {
        const double a = odd[i % COUNT], b = odd[i / COUNT % COUNT], at = odd[i / COUNT / COUNT];
        double knots[] = {a, a, a, a, b, b, b, b}, coefficients[] = {b, a, b, at};
        Nag_Spline spline = {8, knots, coefficients};
        e02aec(4, coefficients, at, results, &fail);
        e02akc(3, a, b, coefficients, 1, at, results, &fail);
        e02bbc(at, results, &spline, &fail);
        e02bcc(Nag_LeftDerivs, at, results, &spline, &fail);
    }
}

#define REFUSED(call) (call, assert(fail.code != NE_NOERROR && fail.code != NE_INTERNAL_ERROR))

/* These functions do arithmetic with a size before their twins have checked it. */
static void bad_size(Integer size) {
    static double a[ROOM], r;
    static Integer list[ROOM], n;
    Nag_Spline curve = {size, a, a};
    Nag_2dSpline surface = {size, a, size, a, a};
    Nag_Comm state;
    REFUSED(e01bac(size, x, f, &curve, &fail));
    REFUSED(e01dac(size, size, x, x, f, &surface, &fail));
    REFUSED(e01aec(size < 0 ? size : 0, 0, 1, x, f, list, 0, 0, a, a, &n, &fail));
    REFUSED(e02adc(M, size, size, x, f, w, a, a, &fail));
    REFUSED(e02agc(Nag_RowMajor, M, size, 0, 2, x, f, w, 1, x, f, list, a, a, &n, a, &fail));
    REFUSED(e02akc(size, 0, 1, f, 1, 0.5, &r, &fail));
    REFUSED(e02bac(M, x, f, w, &r, &curve, &fail));
    REFUSED(e02bec(Nag_Cold, M, x, f, w, 1, size < 0 ? size : 0, &r, &state, &curve, &fail));
    REFUSED(e02dcc(Nag_Cold, MX, gx, MY, gy, f, 1, size, size, &r, &state, &surface, &fail));
    REFUSED(e02ddc(Nag_Cold, M, x, y, f, w, 1, size, size, &r, &n, a, &surface, &fail));
    REFUSED(e02dac(M, x, y, f, w, list, a, 0, &r, &n, &surface, &fail));
    REFUSED(e02zac(size, size, a, a, M, x, y, list, &fail));
    REFUSED(e02gac(Nag_RowMajor, size, a, a, size, 0, a, &r, &n, list, &fail));
    REFUSED(e02gcc(Nag_RowMajor, size, size, a, a, 0, &r, a, &r, &n, list, &fail));
    assert(curve.c == a && surface.c == a);
}

/* The workspace that the twins ask for here is too long to count in 32 bits. */
static void no_workspace_is_too_long(void) {
    static double state, sum;
    static Integer rank;
    Nag_2dSpline surface;
    e02ddc(Nag_Cold, M, x, y, f, w, 1e3, 711, 711, &sum, &rank, &state, &surface, &fail);
    assert(fail.code == NE_NOERROR && surface.nx == 8 && rank == 16);
    FREE_SURFACE(surface);
}

int main(void) {
    make_data();
    feclearexcept(FE_ALL_EXCEPT);
    feenableexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW);
    one_point();
    no_workspace_is_too_long();
    bad_size(-nag_max_integer - 1), bad_size(-1), bad_size(nag_max_integer);
    return fetestexcept(FE_ALL_EXCEPT) != 0;
}
