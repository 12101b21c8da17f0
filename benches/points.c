/* A spline of 100 points at many points in one call, beside a loop over GSL's; and the C functions of one
   point beside their Fortran twins. */
#include "timing.h"
#include <gsl/gsl_spline.h>
#include <nag.h>

enum { M = 100, MOST = 100000 };
static const int m = M, knot_count = M + 4, room = 6 * M + 16, zero = 0, ten = 10;
static int count, ifail, ixloc[MOST];
static double x[M], y[M], knots[M + 4], c[M + 4], work[6 * M + 16], at[MOST], ours[MOST], theirs[MOST];
static gsl_spline *cubic;
static gsl_interp_accel *last;

static void all_at_once(void) {
    e02bff_(&ten, &knot_count, knots, c, &zero, &zero, at, ixloc, &count, ours, &count, ixloc, &zero, &ifail);
}

static void in_a_loop(void) {
    for (int i = 0; i < count; i++) theirs[i] = gsl_spline_eval(cubic, at[i], last);
}

static void many_points(int points, int is_sorted) {
    count = points;
    for (int i = 0; i < count; i++) at[i] = is_sorted ? (i + 0.5) / count : next_random();
    const Job jobs[] = {{"nagshim", all_at_once}, {"GSL cspline evaluation, in a loop", in_a_loop}};
    race(is_sorted ? "E02BFF, sorted" : "E02BFF, scattered", count, 1, 2, jobs);
    for (int i = 0; i < count; i++) assert(fabs(ours[i] - theirs[i]) < 1e-3);
}

enum { CALLS = 1000, TERMS = 6 };
static const int one = 1, terms = TERMS;
static const double low = 0, high = 1;
static double slopes[M];
static Nag_Spline spline = {M + 4, knots, c};
static NagError fail;

#define EACH(name, call) \
    static void name(void) { \
        for (int i = 0; i < CALLS; i++) call; \
    }
EACH(bbc, e02bbc(at[i], ours + i, &spline, &fail))
EACH(bbf, e02bbf_(&knot_count, knots, c, at + i, ours + i, &ifail))
EACH(bcc, e02bcc(Nag_LeftDerivs, at[i], ours, &spline, &fail))
EACH(bcf, e02bcf_(&knot_count, knots, c, at + i, &one, ours, &ifail))
EACH(aec, e02aec(TERMS, c, at[i], ours + i, &fail))
EACH(aef, e02aef_(&terms, c, at + i, ours + i, &ifail))
EACH(akc, e02akc(TERMS - 1, low, high, c, 1, at[i], ours + i, &fail))
EACH(akf, e02akf_(&terms, &low, &high, c, &one, &terms, at + i, ours + i, &ifail))
EACH(bfc, e01bfc(M, x, y, slopes, 1, at + i, ours + i, &fail))
EACH(bff, e01bff_(&m, x, y, slopes, &one, at + i, ours + i, &ifail))

static void beside_its_twin(const char *task, int size, void (*ours)(void), void (*twin)(void)) {
    const Job jobs[] = {{"nagshim", ours}, {"the Fortran routine", twin}};
    race(task, size, CALLS, 2, jobs);
    assert(fail.code == NE_NOERROR);
}

int main(void) {
    for (int i = 0; i < M; i++) x[i] = i / (M - 1.0), y[i] = sin(6 * x[i]);
    e01baf_(&m, x, y, knots, c, &knot_count, work, &room, &ifail);
    cubic = gsl_spline_alloc(gsl_interp_cspline, M), last = gsl_interp_accel_alloc();
    gsl_spline_init(cubic, x, y, M);
    many_points(100, 1), many_points(1000, 1), many_points(MOST, 1), many_points(MOST, 0);
    for (int i = 0; i < CALLS; i++) at[i] = (i + 0.5) / CALLS;
    e01bec(M, x, y, slopes, NAGERR_DEFAULT);
    beside_its_twin("e02bbc, sweep", M, bbc, bbf), beside_its_twin("e02bcc, sweep", M, bcc, bcf);
    beside_its_twin("e02aec", TERMS - 1, aec, aef), beside_its_twin("e02akc", TERMS - 1, akc, akf);
    beside_its_twin("e01bfc, sweep", M, bfc, bff);
    return 0;
}
