/* E01AEF beside two other ways from Hermite data to Chebyshev coefficients.

     hermite speed        times on sin 3x at Chebyshev points
     hermite orders       the same with higher derivatives, which GSL does not take; and NAG's example
     hermite growth N     time and added peak memory of one large call
     hermite accuracy     problems and each method's coefficients, for benches/report to judge */
#include "timing.h"
#include <assert.h>
#include <gsl/gsl_chebyshev.h>
#include <gsl/gsl_poly.h>
#include <nagshim.h>
#include <stdlib.h>
#include <string.h>

void dgesv_(const int *n, const int *columns, double *a, const int *lda, int *pivots, double *b,
            const int *ldb, int *info);

enum { MOST = 20480, MOST_DENSE = 2048 };
static const double xmin = 0.3, xmax = 2.9;
static int m, n, order, ip[MOST], iwrk[2 * MOST + 2];
static double x[MOST], y[MOST], values[MOST], slopes[MOST], a[MOST], wrk[9 * MOST];
static double matrix[MOST_DENSE * MOST_DENSE], newton[MOST], doubled_x[MOST];
static gsl_cheb_series *series;

/* `conditions` in all: at each point the value and `highest` derivatives. */
static void pose(int conditions, int highest, int even, int rough) {
    n = conditions, order = highest, m = n / (order + 1);
    for (int i = 0; i < m; i++) {
        const double fraction = even ? i / (m - 1.0) : (1 - cos(M_PI * (i + 0.5) / m)) / 2;
        double *given = y + i * (order + 1);
        x[i] = fmin(xmin + (xmax - xmin) * fraction, xmax);
        ip[i] = order;
        for (int k = 0; k <= order; k++)
            given[k] = rough ? 2 * next_random() - 1 : pow(3, k) * (k & 2 ? -1 : 1) * (k & 1 ? cos : sin)(3 * x[i]);
        values[i] = given[0], slopes[i] = given[order > 0];
    }
    if (series) gsl_cheb_free(series);
    series = gsl_cheb_alloc(n - 1);
}

static void by_nagshim(void) {
    const int use_default = 0, lwrk = 7 * n + 5 * order + m + 7, liwrk = 2 * m + 2;
    int ifail = 0;
    e01aef_(&m, &xmin, &xmax, x, y, ip, &n, &use_default, &use_default, a, wrk, &lwrk, iwrk, &liwrk, &ifail);
}

/* Builds T_j at the points, with its derivatives below it, and solves by LU. a[0] is not doubled. */
static void by_lapack(void) {
    const double h = (xmax - xmin) / 2, *t = matrix + n;
    const int one = 1;
    int info;
    for (int i = 0; i < m; i++) matrix[i] = 1, matrix[n + i] = (x[i] - xmin) / h - 1, a[i] = values[i];
    double power = h;
    for (int k = 1; k <= order; k++, power *= h)
        for (int i = 0; i < m; i++)
            matrix[k * m + i] = 0, matrix[n + k * m + i] = k == 1, a[k * m + i] = power * y[i * (order + 1) + k];
    for (int j = 2; j < n; j++) {
        double *restrict column = matrix + j * n;
        const double *last = column - n, *second_last = last - n;
        for (int i = 0; i < m; i++) column[i] = 2 * t[i] * last[i] - second_last[i];
        for (int k = 1; k <= order; k++)
            for (int i = k * m; i < (k + 1) * m; i++)
                column[i] = 2 * (t[i - k * m] * last[i] + k * last[i - m]) - second_last[i];
    }
    dgesv_(&n, &one, matrix, &n, iwrk, a, &n, &info);
    assert(info == 0);
}

static double newton_form(double at, void *nodes) { return gsl_poly_dd_eval(newton, nodes, n, at); }

/* Divided differences, then a Chebyshev fit to the Newton form. */
static void by_gsl(void) {
    const gsl_function polynomial = {newton_form, order ? doubled_x : x};
    if (order) gsl_poly_dd_hermite_init(newton, doubled_x, x, values, slopes, m);
    else gsl_poly_dd_init(newton, x, values, m);
    gsl_cheb_init(series, &polynomial, xmin, xmax);
}

static const Job jobs[] = {{"nagshim", by_nagshim}, {"LAPACK", by_lapack}, {"GSL", by_gsl}};

static void speed(void) {
    for (int with_slopes = 0; with_slopes <= 1; with_slopes++)
        for (int size = 8; size <= MOST_DENSE; size *= size < 32 ? 2 : 4) {
            pose(size, with_slopes, 0, 0);
            race(with_slopes ? "values and slopes" : "values", size, 1, 3, jobs);
        }
}

/* NAG's example: a value; a value and a slope; a value; a value and two derivatives. */
static const int example_orders[] = {0, 1, 0, 2};
static const double example_x[] = {2, 4, 5, 6}, example_y[] = {1, 2, -1, 1, 2, 4, -2};

static void example_by_nagshim(void) {
    const int use_default = 0, lwrk = 70, liwrk = 10;
    int ifail = 0;
    e01aef_(&m, example_x, example_x + 3, example_x, example_y, example_orders, &n, &use_default, &use_default, a,
            wrk, &lwrk, iwrk, &liwrk, &ifail);
}

/* A row for each condition, from the row above if it is of a derivative. */
static void example_by_lapack(void) {
    const double h = (example_x[3] - example_x[0]) / 2;
    int info, row = 0;
    for (int i = 0; i < m; i++) {
        const double t = (example_x[i] - example_x[0]) / h - 1;
        double power = 1;
        for (int k = 0; k <= example_orders[i]; k++, row++, power *= h) {
            double *entry = matrix + row;
            entry[0] = k == 0, entry[n] = k == 0 ? t : k == 1, a[row] = power * example_y[row];
            for (int j = 2; j < n; j++)
                entry[j * n] = 2 * (t * entry[(j - 1) * n] + (k ? k * entry[(j - 1) * n - 1] : 0)) - entry[(j - 2) * n];
        }
    }
    dgesv_(&n, &(int){1}, matrix, &n, iwrk, a, &n, &info);
    assert(info == 0 && fabs(a[6] + 91.0 / 128) < 1e-9);
}

static void orders(void) {
    char task[32];
    m = 4, n = 7;
    race("NAG's example", n, 1, 2, (Job[]){{"nagshim", example_by_nagshim}, {"LAPACK", example_by_lapack}});
    for (int highest = 2; highest <= 5; highest += highest - 1)
        for (int size = highest == 2 ? 6 : 12; size <= 48; size *= 2) {
            pose(size, highest, 0, 0);
            sprintf(task, "%d derivatives", highest);
            race(task, size, 1, 2, jobs);
            by_lapack();
            const double second = a[1];
            by_nagshim();
            assert(fabs(a[1] - second) < 1e-9);
        }
}

static void growth(int size) {
    assert(size <= MOST);
    /* A smaller call first, so that loading the code and the caller's arrays does not count. */
    pose(200, 0, 0, 0);
    by_nagshim();
    pose(size, 0, 0, 0);
    memset(a, 1, sizeof a), memset(wrk, 1, sizeof wrk);
    const long before = peak_kilobytes();
    by_nagshim();
    printf("E01AEF, added peak memory\t%d\tnagshim\t%ld\n", size, 1024 * (peak_kilobytes() - before));
    race("E01AEF", size, 1, 1, jobs);
}

static void print_row(const char *name, const double numbers[], int count) {
    printf("%s", name);
    for (int i = 0; i < count; i++) printf("\t%.17g", numbers[i]);
    printf("\n");
}

static void accuracy(void) {
    /* Conditions, with slopes, even, rough. */
    const int problems[][4] = {{8, 0, 0, 0},   {32, 0, 0, 0},  {128, 0, 0, 0}, {128, 0, 0, 1}, {128, 1, 0, 0},
                               {128, 1, 0, 1}, {40, 0, 1, 0},  {40, 0, 1, 1},  {34, 1, 1, 0},  {34, 1, 1, 1}};
    for (size_t p = 0; p < sizeof problems / sizeof *problems; p++) {
        const int *problem = problems[p];
        pose(problem[0], problem[1], problem[2], problem[3]);
        printf("%d %s points%s, %s\t%.17g\t%.17g\n", m, problem[2] ? "even" : "Chebyshev",
               order ? " with slopes" : "", problem[3] ? "rough" : "smooth", xmin, xmax);
        print_row("X", x, m);
        print_row("Y", y, n);
        by_nagshim();
        print_row("nagshim", a, n);
        by_lapack();
        a[0] *= 2;
        print_row("LAPACK", a, n);
        by_gsl();
        print_row("GSL", gsl_cheb_coeffs(series), n);
    }
}

int main(int argc, char **argv) {
    if (argc == 2 && !strcmp(argv[1], "speed")) speed();
    else if (argc == 2 && !strcmp(argv[1], "orders")) orders();
    else if (argc == 3 && !strcmp(argv[1], "growth")) growth(atoi(argv[2]));
    else if (argc == 2 && !strcmp(argv[1], "accuracy")) accuracy();
    else return fputs("usage: hermite speed | orders | growth N | accuracy\n", stderr), 2;
    return 0;
}
