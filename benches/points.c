/* A spline of 100 points at many points in one call, beside a loop over GSL's. */
#include "timing.h"
#include <gsl/gsl_spline.h>
#include <nagshim.h>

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
    const Job jobs[] = {{"nagshim", all_at_once}, {"a loop over GSL's", in_a_loop}};
    race(is_sorted ? "E02BFF, sorted" : "E02BFF, scattered", count, 1, 2, jobs);
    for (int i = 0; i < count; i++) assert(fabs(ours[i] - theirs[i]) < 1e-3);
}

int main(void) {
    for (int i = 0; i < M; i++) x[i] = i / (M - 1.0), y[i] = sin(6 * x[i]);
    e01baf_(&m, x, y, knots, c, &knot_count, work, &room, &ifail);
    cubic = gsl_spline_alloc(gsl_interp_cspline, M), last = gsl_interp_accel_alloc();
    gsl_spline_init(cubic, x, y, M);
    many_points(100, 1), many_points(1000, 1), many_points(MOST, 1), many_points(MOST, 0);
    return 0;
}
