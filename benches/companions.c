/* The other routines.

     companions speed     beside GSL and LAPACK; both sides must get the same answers
     companions growth    alone, at a size and at ten times that size
     companions smoothing M    the time and added peak memory of E02BEF */
#include "timing.h"
#include <assert.h>
#include <gsl/gsl_chebyshev.h>
#include <gsl/gsl_interp.h>
#include <nagshim.h>
#include <stdlib.h>
#include <string.h>

void dgels_(const char *transposed, const int *m, const int *n, const int *columns, double *a, const int *lda,
            double *b, const int *ldb, double *work, const int *lwork, int *info, size_t length);

enum { MOST = 1000000, QUERIES = 1000, SCATTERED = 100000, FIT_POINTS = 10000, FIT_TERMS = 21 };
static const double xmin = 0.3, xmax = 2.9;
static const int one = 1, room = 6 * MOST + 16;
static int n, terms, ifail, scattered_count = SCATTERED;
static double x[MOST], y[MOST], w[MOST], sorted[MOST], scattered[SCATTERED], ours[MOST], theirs[MOST];
static double knots[MOST + 4], c[MOST + 4], work[6 * MOST + 16], fits[FIT_TERMS][FIT_TERMS];
static gsl_cheb_series *series;
static gsl_interp *interp;
static gsl_interp_accel *accelerator;

/* A smooth curve at unevenly spaced points, and a sorted point between each two. */
static void tabulate(int count) {
    n = count;
    for (int i = 0; i < n; i++) x[i] = xmin + (xmax - xmin) * (i + 0.8 * next_random()) / n;
    x[0] = xmin, x[n - 1] = xmax;
    for (int i = 0; i < n; i++) {
        y[i] = sin(3 * x[i]), w[i] = 1;
        sorted[i] = xmin + (xmax - xmin) * (i + 0.5) / n;
    }
}

static void assert_agree(int count, double tolerance) {
    for (int i = 0; i < count; i++) assert(fabs(ours[i] - theirs[i]) <= tolerance);
}

static void duel(const char *task, long size, long calls, void (*by_nagshim)(void), Job peer) {
    race(task, size, calls, 2, (Job[]){{"nagshim", by_nagshim}, peer});
}

static void series_one_by_one(void) {
    for (int i = 0; i < QUERIES; i++)
        e02akf_(&terms, &xmin, &xmax, series->c, &one, &terms, scattered + i, ours + i, &ifail);
}

static void series_together(void) {
    nagshim_cheb_eval(&terms, &xmin, &xmax, series->c, &one, &terms, &(int){QUERIES}, scattered, ours, &ifail);
}

static void series_by_gsl(void) {
    for (int i = 0; i < QUERIES; i++) theirs[i] = gsl_cheb_eval(series, scattered[i]);
}

static void spline_set_up(void) { e01baf_(&n, x, y, knots, c, &(int){n + 4}, work, &room, &ifail); }

static void set_up_by_gsl(void) { gsl_interp_init(interp, x, y, n); }

static void spline_values(void) {
    for (int i = 0; i < scattered_count; i++) e02bbf_(&(int){n + 4}, knots, c, scattered + i, ours + i, &ifail);
}

static void spline_derivatives(void) {
    for (int i = 0; i < scattered_count; i++) e02bcf_(&(int){n + 4}, knots, c, scattered + i, &one, ours, &ifail);
}

static void spline_values_by_gsl(void) {
    for (int i = 0; i < SCATTERED; i++) theirs[i] = gsl_interp_eval(interp, x, y, scattered[i], accelerator);
}

static void fit(void) {
    const int width = FIT_TERMS;
    double residuals[FIT_TERMS];
    e02adf_(&n, &width, &width, x, y, w, work, c, fits[0], residuals, &ifail);
    for (int j = 0; j < width; j++) ours[j] = fits[j][width - 1] / (j ? 1 : 2);
}

static void fit_by_lapack(void) {
    const int width = FIT_TERMS;
    double *t = c;
    int info;
    for (int i = 0; i < n; i++) {
        t[i] = (2 * x[i] - xmin - xmax) / (xmax - xmin);
        work[i] = w[i], work[n + i] = w[i] * t[i], theirs[i] = w[i] * y[i];
    }
    for (int j = 2; j < width; j++)
        for (int i = 0; i < n; i++) work[j * n + i] = 2 * t[i] * work[(j - 1) * n + i] - work[(j - 2) * n + i];
    dgels_("N", &n, &width, &one, work, &n, theirs, &n, knots, &(int){MOST}, &info, 1);
    assert(info == 0);
}

static void monotone_slopes(void) { e01bef_(&n, x, y, c, &ifail); }

static void monotone(void) {
    monotone_slopes();
    e01bff_(&n, x, y, c, &n, sorted, ours, &ifail);
}

static void monotone_by_gsl(void) {
    set_up_by_gsl();
    for (int i = 0; i < n; i++) theirs[i] = gsl_interp_eval(interp, x, y, sorted[i], accelerator);
}

static void speed(void) {
    for (int degree = 7; degree <= 127; degree += 120) {
        terms = degree + 1, series = gsl_cheb_alloc(degree), series->a = xmin, series->b = xmax;
        for (int j = 0; j < terms; j++) series->c[j] = next_random() / (1 + j);
        duel("E02AKF", degree, QUERIES, series_one_by_one, (Job){"gsl_cheb_eval", series_by_gsl});
        assert_agree(QUERIES, 1e-12);
        duel("nagshim_cheb_eval", degree, QUERIES, series_together, (Job){"gsl_cheb_eval", series_by_gsl});
        assert_agree(QUERIES, 1e-12);
    }
    tabulate(100000);
    interp = gsl_interp_alloc(gsl_interp_cspline, n), accelerator = gsl_interp_accel_alloc();
    duel("E01BAF", n, 1, spline_set_up, (Job){"GSL cspline set-up", set_up_by_gsl});
    duel("E02BBF", n, SCATTERED, spline_values, (Job){"GSL cspline evaluation", spline_values_by_gsl});
    assert_agree(SCATTERED, 1e-8);
    interp = gsl_interp_alloc(gsl_interp_steffen, n);
    duel("E01BEF then E01BFF", n, 1, monotone, (Job){"GSL Steffen", monotone_by_gsl});
    assert_agree(n, 1e-8);
    tabulate(FIT_POINTS);
    duel("E02ADF, degree 20", n, 1, fit, (Job){"LAPACK dgels", fit_by_lapack});
    assert_agree(FIT_TERMS, 1e-13);
}

static void transform(void) { e02aff_(&(int){n + 1}, work, c, &ifail); }

/* A knot at every tenth point. */
static void spline_fit(void) {
    const int ncap7 = n / 10 + 7;
    for (int k = 4; k < ncap7 - 4; k++) knots[k] = x[10 * (k - 3)];
    e02baf_(&n, &ncap7, x, y, w, knots, work, work + n, c, ours, &ifail);
}

static void alone(const char *task, long calls, void (*run)(void)) { race(task, n, calls, 1, &(Job){"nagshim", run}); }

/* Six periods of a sine with noise, smoothed to the noise's own sum of squares. */
static void smooth(void) {
    const double s = n * 0.01 / 3;
    int count, state[1000];
    e02bef_("C", &n, x, y, w, &s, &(int){1000}, &count, knots, c, ours, work, &room, state, &ifail, 1);
}

static long added_peak_of_smoothing(int size) {
    tabulate(size);
    for (int i = 0; i < n; i++) y[i] = sin(12 * M_PI * i / n) + 0.2 * (next_random() - 0.5);
    const long before = peak_kilobytes();
    smooth();
    return 1024 * (peak_kilobytes() - before);
}

static void smoothing(int size) {
    /* A smaller call first, so that loading the code does not count. */
    added_peak_of_smoothing(1000);
    printf("E02BEF, added peak memory\t%d\tnagshim\t%ld\n", size, added_peak_of_smoothing(size));
    alone("E02BEF", 1, smooth);
}

static void growth(void) {
    for (int size = MOST / 10; size <= MOST; size *= 10) {
        tabulate(size);
        alone("E02AFF", 1, transform);
        alone("E01BEF", 1, monotone_slopes);
        alone("E02BAF", 1, spline_fit);
        alone("E01BAF", 1, spline_set_up);
        scattered_count = SCATTERED;
        alone("E02BBF, 100,000 points in turn", scattered_count, spline_values);
        /* Few enough that the knots they visit stay in the cache. */
        scattered_count = 100;
        alone("E02BBF, 100 points in turn", scattered_count, spline_values);
        alone("E02BCF, 100 points in turn", scattered_count, spline_derivatives);
    }
}

int main(int argc, char **argv) {
    for (int i = 0; i < SCATTERED; i++) scattered[i] = xmin + (xmax - xmin) * next_random();
    if (argc == 2 && !strcmp(argv[1], "speed")) speed();
    else if (argc == 2 && !strcmp(argv[1], "growth")) growth();
    else if (argc == 3 && !strcmp(argv[1], "smoothing")) smoothing(atoi(argv[2]));
    else return fputs("usage: companions speed | growth | smoothing M\n", stderr), 2;
    return 0;
}
