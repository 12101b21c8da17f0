/* The routines that programs call most, as they call them: on a table of 100 points or a series of
   degree 5, one evaluation a call. GSL keeps its accelerator, and allocates outside the timed part.
   Both sides must get the same answers. */
#include "timing.h"
#include <assert.h>
#include <gsl/gsl_chebyshev.h>
#include <gsl/gsl_spline.h>
#include <gsl/gsl_spline2d.h>
#include <nagshim.h>

void dgels_(const char *transposed, const int *m, const int *n, const int *columns, double *a, const int *lda,
            double *b, const int *ldb, double *work, const int *lwork, int *info, size_t length);

/* With fewer POINTS the CPU would learn every branch of the scattered searches. */
enum { M = 100, TERMS = 6, SIDE = 30, POINTS = 32768, STEPS = 4096 };
static const int m = M, knot_count = M + 4, terms = TERMS, side = SIDE, room = 6 * M + 16, one = 1;
static const double xmin = -1, xmax = 1;
static int ifail, px, py, iwrk[SIDE];
static double x[M], y[M], w[M], slopes[M], knots[M + 4], c[M + 4], work[6 * M + 16], fits[TERMS][TERMS];
static double lines[SIDE], table[SIDE * SIDE], lamda[SIDE + 4], mu[SIDE + 4], coefficients[SIDE * SIDE];
static double sweep[POINTS], scattered[POINTS + 1], *at, ours[POINTS + 3], theirs[POINTS];
static gsl_spline *cubic, *steffen;
static gsl_spline2d *bicubic;
static gsl_interp_accel *in_x, *in_y;
static gsl_cheb_series *series;

#define AT_EACH_POINT(name, statement)              \
    static void name(void) {                        \
        for (int i = 0; i < POINTS; i++) statement; \
    }
AT_EACH_POINT(e02bbf, e02bbf_(&knot_count, knots, c, at + i, ours + i, &ifail))
AT_EACH_POINT(cubic_value, theirs[i] = gsl_spline_eval(cubic, at[i], in_x))
AT_EACH_POINT(e02bcf, e02bcf_(&knot_count, knots, c, at + i, &one, ours + i, &ifail))
AT_EACH_POINT(cubic_derivatives, (theirs[i] = gsl_spline_eval(cubic, at[i], in_x),
                                  work[0] = gsl_spline_eval_deriv(cubic, at[i], in_x),
                                  work[1] = gsl_spline_eval_deriv2(cubic, at[i], in_x)))
AT_EACH_POINT(e01bff, e01bff_(&m, x, y, slopes, &one, at + i, ours + i, &ifail))
AT_EACH_POINT(steffen_value, theirs[i] = gsl_spline_eval(steffen, at[i], in_x))
AT_EACH_POINT(e02aef, e02aef_(&terms, series->c, at + i, ours + i, &ifail))
AT_EACH_POINT(e02akf, e02akf_(&terms, &xmin, &xmax, series->c, &one, &terms, at + i, ours + i, &ifail))
AT_EACH_POINT(series_value, theirs[i] = gsl_cheb_eval(series, at[i]))
AT_EACH_POINT(e02def, e02def_(&one, &px, &py, at + i, at + i + 1, lamda, mu, coefficients, ours + i, work, iwrk, &ifail))
/* GSL's first variable runs fastest. */
AT_EACH_POINT(bicubic_value, theirs[i] = gsl_spline2d_eval(bicubic, at[i + 1], at[i], in_x, in_y))

static void e01baf(void) { e01baf_(&m, x, y, knots, c, &knot_count, work, &room, &ifail); }
static void cubic_set_up(void) { gsl_spline_init(cubic, x, y, M); }
static void e01bef(void) { e01bef_(&m, x, y, slopes, &ifail); }
static void steffen_set_up(void) { gsl_spline_init(steffen, x, y, M); }
static void e01daf(void) { e01daf_(&side, &side, lines, lines, table, &px, &py, lamda, mu, coefficients, work, &ifail); }
static void bicubic_set_up(void) { gsl_spline2d_init(bicubic, lines, lines, table, SIDE, SIDE); }
static void e02adf(void) { e02adf_(&m, &terms, &terms, x, y, w, work, work + 3 * M, fits[0], ours, &ifail); }

static void fit_by_lapack(void) {
    static double v[TERMS][M];
    int info;
    for (int r = 0; r < M; r++) v[0][r] = w[r], v[1][r] = w[r] * x[r], theirs[r] = w[r] * y[r];
    for (int j = 2; j < TERMS; j++)
        for (int r = 0; r < M; r++) v[j][r] = 2 * x[r] * v[j - 1][r] - v[j - 2][r];
    dgels_("N", &m, &terms, &one, v[0], &m, theirs, &m, work, &room, &info, 1);
    assert(info == 0);
}

static void once(const char *task, long size, void (*by_nagshim)(void), Job peer) {
    race(task, size, 1, 2, (Job[]){{"nagshim", by_nagshim}, peer});
}

/* The tolerance covers the differences between the two kinds of spline. */
static void at_points(const char *task, long size, double *points, double tolerance, void (*by_nagshim)(void), Job peer) {
    at = points;
    race(task, size, POINTS, 2, (Job[]){{"nagshim", by_nagshim}, peer});
    for (int i = 0; i < POINTS; i++) assert(fabs(ours[i] - theirs[i]) <= tolerance);
}

int main(void) {
    for (int r = 0; r < M; r++) x[r] = 2 * pow(r / (M - 1.0), 1.5) - 1, y[r] = sin(3 * x[r]), w[r] = 1;
    for (int i = 0; i < SIDE; i++) lines[i] = 2 * pow(i / (SIDE - 1.0), 1.2) - 1;
    for (int i = 0; i < SIDE * SIDE; i++) table[i] = sin(3 * lines[i / SIDE]) * cos(lines[i % SIDE]);
    for (int i = 0; i < POINTS; i++) sweep[i] = 2.0 * (i % STEPS) / STEPS - 1, scattered[i] = 2 * next_random() - 1;
    cubic = gsl_spline_alloc(gsl_interp_cspline, M), steffen = gsl_spline_alloc(gsl_interp_steffen, M);
    bicubic = gsl_spline2d_alloc(gsl_interp2d_bicubic, SIDE, SIDE);
    in_x = gsl_interp_accel_alloc(), in_y = gsl_interp_accel_alloc();
    series = gsl_cheb_alloc(TERMS - 1), series->a = xmin, series->b = xmax;
    for (int j = 0; j < TERMS; j++) series->c[j] = 1.0 / (j + 1);

    once("E01BAF", M, e01baf, (Job){"GSL cspline set-up", cubic_set_up});
    at_points("E02BBF, sweep", M, sweep, 1e-3, e02bbf, (Job){"GSL cspline evaluation", cubic_value});
    at_points("E02BBF, scattered", M, scattered, 1e-3, e02bbf, (Job){"GSL cspline evaluation", cubic_value});
    at_points("E02BCF, sweep", M, sweep, 1e-3, e02bcf, (Job){"GSL cspline, value and two derivatives", cubic_derivatives});
    once("E01BEF", M, e01bef, (Job){"GSL Steffen set-up", steffen_set_up});
    at_points("E01BFF, scattered", M, scattered, 1e-3, e01bff, (Job){"GSL Steffen evaluation", steffen_value});
    at_points("E02AEF", TERMS - 1, scattered, 1e-14, e02aef, (Job){"gsl_cheb_eval", series_value});
    at_points("E02AKF", TERMS - 1, scattered, 1e-14, e02akf, (Job){"gsl_cheb_eval", series_value});
    once("E02ADF, degree 5", M, e02adf, (Job){"LAPACK dgels", fit_by_lapack});
    assert(fabs(fits[1][TERMS - 1] - theirs[1]) < 1e-14);
    once("E01DAF, square", SIDE, e01daf, (Job){"GSL bicubic set-up", bicubic_set_up});
    gsl_interp_accel_reset(in_x);
    at_points("E02DEF, scattered", SIDE, scattered, 1e-2, e02def, (Job){"GSL bicubic evaluation", bicubic_value});
    return 0;
}
