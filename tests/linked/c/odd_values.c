/* Every routine that can fail, on seeded mixtures of ordinary and extreme numbers, with traps on and with
   arrays of exactly the least size. Nothing may crash or hang, and no code may be an internal error. */
#define _GNU_SOURCE
#include <assert.h>
#include <fenv.h>
#include <float.h>
#include <math.h>
#include <nagshim.h>
#include <stdlib.h>
#include <string.h>

static void *arrays[128];
static int array_count, successes, failures;
static nagshim_int ifail;

static int below(int limit) { return rand() % limit; }

static void *array(size_t bytes) { return arrays[array_count++] = malloc(bytes); }

static double *unset(int len) { return array(len * sizeof(double)); }

/* Increasing numbers about 0 on one scale, now and then with a spoiler among them. */
static double *numbers(int len, double scale) {
    static const double spoilers[] = {0, -0.0, 1, -1, 5e-324, DBL_MIN, 1e-200, 1e200, DBL_MAX, -DBL_MAX, INFINITY, NAN};
    double *values = unset(len);
    for (int i = 0; i < len; i++) values[i] = scale * ((2 * i + below(100) / 50.0) / len - 1);
    for (int spoil = below(8) - 5; spoil > 0 && len > 0; spoil--) values[below(len)] = spoilers[below(12)];
    return values;
}

static double any_scale(void) {
    static const double scales[] = {1, 1, 1e-320, 1e-300, 1e-150, 1e150, 1e300, DBL_MAX};
    return scales[below(8)];
}

#define SIZE(value) &(nagshim_int){value}
#define COUNT(call)                       \
    do {                                  \
        ifail = 1, call;                  \
        assert(ifail >= 0);               \
        ifail ? failures++ : successes++; \
    } while (0)
#define CALL(routine, ...) COUNT(routine(__VA_ARGS__, &ifail))
#define CALL_WITH_START(routine, ...) COUNT(routine(__VA_ARGS__, &ifail, 1))

static void one_trial(void) {
    const double max = any_scale(), min = -max, size = any_scale();
    const nagshim_int m = 1 + below(below(20) ? 14 : 140), mf = 1 + below(m < 3 ? m : 3), top = below(4), one = 1;
    nagshim_int *ip = array(m * sizeof *ip), n = m, fixed = mf, highest = 0, np1;
    for (int i = 0; i < m; i++) {
        ip[i] = below(top + 1), n += ip[i], fixed += i < mf ? ip[i] : 0;
        highest = ip[i] > highest ? ip[i] : highest;
    }
    const double *x = numbers(m, max), *y = numbers(n, size), *at = numbers(5, max), *point = at + below(5);
    double *w = numbers(m, any_scale()), result;
    for (int i = 0; i < m; i++) w[i] = fabs(w[i]);

    const nagshim_int lwrk = 7 * n + 5 * highest + m + 7, liwrk = 2 * m + 2;
    nagshim_int *iwrk = array(liwrk * sizeof *iwrk);
    double *a = unset(n);
    CALL(e01aef_, &m, &min, &max, x, y, ip, &n, SIZE(below(3)), SIZE(below(12)), a, unset(lwrk), &lwrk, iwrk, &liwrk);
    for (int j = 0; j < n && ifail == 0; j++) assert(isfinite(a[j]));

    CALL(e02aef_, &n, y, point, &result);
    CALL(e02aff_, &n, y, a);
    CALL(e02ahf_, &n, &min, &max, y, &one, &n, &result, a, &one, &n);
    CALL(e02ajf_, &n, &min, &max, y, &one, &n, point, unset(n + 1), &one, SIZE(n + 1));
    CALL(e02akf_, &n, &min, &max, y, &one, &n, point, &result);
    CALL(nagshim_cheb_eval, &n, &min, &max, y, &one, &n, &m, x, unset(m));

    const nagshim_int k = 1 + below(m), kf = fixed + k, room = 4 * m + 3 * kf + 10 * fixed + 5 * top + mf + 12;
    CALL(e02adf_, &m, &k, &k, x, y, w, unset(3 * m), unset(2 * k), unset(k * k), unset(k));
    CALL(e02agf_, &m, &kf, &kf, &min, &max, x, y, w, &mf, numbers(mf, max), y, &fixed, ip, unset(kf * kf), unset(kf),
         &np1, unset(room), &room, iwrk, &liwrk);

    const nagshim_int ncap7 = 8 + below(4);
    double *knots = numbers(ncap7, max), *c = numbers(ncap7, size);
    CALL(e02bbf_, &ncap7, knots, c, point, &result);
    CALL(e02bcf_, &ncap7, knots, c, point, SIZE(below(2)), unset(4));
    CALL(e02baf_, &m, &ncap7, x, y, w, knots, unset(m), unset(4 * ncap7), c, &result);
    CALL(e02bdf_, &ncap7, knots, c, &result);
    CALL(e01baf_, &m, x, y, unset(m + 4), unset(m + 4), SIZE(m + 4), unset(6 * m + 16), SIZE(6 * m + 16));

    CALL(e01bef_, &m, x, y, unset(m));
    CALL(e01bff_, &m, x, y, w, SIZE(5), at, unset(5));
    CALL(e01bgf_, &m, x, y, w, SIZE(5), at, unset(5), unset(5));
    CALL(e01bhf_, &m, x, y, w, point, at + below(5), &result);
    while (array_count > 0) free(arrays[--array_count]);
}

static nagshim_int *integers(int len) { return array(len * sizeof(nagshim_int)); }

/* What a warm start finds in an earlier call's state: all of it, or that with something spoilt. */
static void spoil(double *knots, nagshim_int *count, double *sums, nagshim_int *counts) {
    switch (below(8)) {
    case 0: knots[below(8)] = *numbers(1, any_scale()); break;
    case 1: *count = below(60) - 10; break;
    case 2: sums[below(2)] = below(2) ? NAN : *numbers(1, any_scale()); break;
    case 3: counts[below(2)] = below(2) ? -below(9) : rand(); break;
    }
}

static double *zeros(int len) { return memset(unset(len), 0, len * sizeof(double)); }

static double target(double size) { return below(9) ? size * size * below(100) / 999 : 0; }

static void curves_and_surfaces(void) {
    const double max = any_scale(), min = -max, size = any_scale();
    const nagshim_int mx = 3 + below(9), my = 3 + below(5), m = mx * my, nxest = 8 + below(9), nyest = 8 + below(4);
    const double *x = numbers(mx, max), *y = numbers(my, any_scale()), *f = numbers(m, size);
    double *w = numbers(m, any_scale()), *all_x = unset(m), *all_y = unset(m), result;
    for (int r = 0; r < m; r++) w[r] = fabs(w[r]), all_x[r] = x[r % mx], all_y[r] = y[r / mx];
    /* The squares of extreme numbers would trap here, outside the library. */
    const double s = target(size > 1e100 ? 1e150 : size), smaller = s / 4;

    const nagshim_int degree = below(mx - 1), n = mx - 1, half = mx / 2;
    CALL(e02alf_, &mx, x, f, &degree, unset(degree + 1), &result);
    e02acf_(x, f, &mx, unset(degree + 1), SIZE(degree + 1), &result);
    CALL(e01abf_, &half, numbers(1, 1), numbers(2 * half, size), unset(2 * half + 1), &half, &half);
    e01aaf_(numbers(mx, max), numbers(mx, size), unset(n * mx / 2), &mx, &mx, &n, numbers(1, max));

    const nagshim_int room = 99999, cells = (nxest - 4) * (nyest - 4);
    nagshim_int nx = 0, ny = 0, rank, *iwrk = memset(integers(nxest), 0, nxest * sizeof *iwrk);
    double *lamda = zeros(nxest), *mu = zeros(nyest), *c = unset(cells), *wrk = zeros(4);
    for (const char *start = "CWW"; *start; start++) {
        CALL_WITH_START(e02bef_, start, &mx, x, f, w, *start == 'C' ? &s : &smaller, &nxest, &nx, lamda, c, &result, wrk, &room, iwrk);
        spoil(lamda, &nx, wrk, iwrk);
    }
    for (const char *start = "CWW"; *start; start++) {
        CALL_WITH_START(e02dcf_, start, &mx, x, &my, y, f, *start == 'C' ? &s : &smaller, &nxest, &nyest, &nx, lamda, &ny, mu, c,
                        &result, wrk, &room, iwrk, &room);
        spoil(mu, &ny, wrk + below(3), iwrk + below(2));
    }
    for (const char *start = "CWW"; *start; start++) {
        CALL_WITH_START(e02ddf_, start, &m, all_x, all_y, f, w, *start == 'C' ? &s : &smaller, &nxest, &nyest, &nx, lamda, &ny, mu,
                        c, &result, &rank, wrk, &room, iwrk, &room);
        spoil(lamda, &nx, wrk, iwrk);
    }

    CALL(e01daf_, &mx, &my, x, y, f, &nx, &ny, unset(mx + 4), unset(my + 4), unset(m), wrk);
    const double *at = numbers(3, max / 9), *coefficients = numbers(cells, size);
    lamda = numbers(nxest, max), mu = numbers(nyest, max);
    CALL(e02def_, SIZE(3), &nxest, &nyest, at, at, lamda, mu, coefficients, unset(3), wrk, iwrk);
    CALL(e02dff_, SIZE(3), SIZE(2), &nxest, &nyest, at, at, lamda, mu, coefficients, unset(6), wrk, &room, iwrk, &room);
    CALL(e02dhf_, &mx, &my, &nxest, &nyest, x, y, lamda, mu, coefficients, SIZE(below(3)), SIZE(below(3)), unset(m));

    const nagshim_int panels = (nxest - 7) * (nyest - 7), npoint = m + panels;
    nagshim_int *point = memset(integers(npoint), 0, npoint * sizeof *point);
    CALL(e02zaf_, &nxest, &nyest, lamda, mu, &m, all_x, all_y, point, &npoint, iwrk, &panels);
    if (!below(4)) point[below(npoint)] = below(m + 3) - 1;
    CALL(e02daf_, &m, &nxest, &nyest, all_x, all_y, f, w, lamda, mu, point, &npoint, unset(cells), c, &cells, wrk, &room,
         &(double){below(2) * 1e-14}, &result, &rank);

    const nagshim_int k = below(3), l = below(3), terms = (k + 1) * (l + 1);
    nagshim_int *counts = integers(my);
    double *lows = unset(my), *highs = unset(my);
    for (int line = 0; line < my; line++) counts[line] = mx, lows[line] = min, highs[line] = max;
    CALL(e02caf_, counts, &my, &k, &l, all_x, y, f, w, &m, unset(terms), &terms, lows, highs, numbers(2, size), SIZE(1 + below(2)),
         numbers(2, 1), SIZE(1 + below(2)), wrk, &room);
    CALL(e02cbf_, SIZE(2), &mx, &k, &l, x, &min, &max, at, &min, &max, unset(mx), f, &terms, wrk, &room);
    while (array_count > 0) free(arrays[--array_count]);
}

static double *shuffled(double *values, int len) {
    for (int i = 1; i < len; i++) {
        const int j = below(i + 1);
        const double held = values[i];
        values[i] = values[j], values[j] = held;
    }
    return values;
}

/* A stored table as it was, or with some or all of its entries changed. */
static void spoil_table(nagshim_int *table, int len) {
    for (int count = below(2) ? 0 : below(8) ? below(4) : 2 * len; count > 0; count--)
        table[below(len)] = below(9) ? table[below(len)] : below(2) ? -below(3) : rand();
}

static void scattered_nodes(void) {
    const double scale = any_scale();
    const nagshim_int m = 3 + below(40), d = 2 + below(2), liq = 2 * m + 1, lrq = (d == 2 ? 6 : 10) * m + 2 * d + 1;
    const double *x = shuffled(numbers(d * m, scale), d * m), *y = shuffled(numbers(m, below(2) ? scale : any_scale()), m);
    const double *f = numbers(m, any_scale()), *at = shuffled(numbers(5 * d, scale), 5 * d);
    nagshim_int *triang = memset(integers(7 * m), 0, 7 * m * sizeof *triang), *iq = memset(integers(liq), 0, liq * sizeof *iq);
    double *grads = zeros(2 * m), *rq = zeros(lrq), result;

    CALL(e01eaf_, &m, x, y, triang);
    CALL(e01saf_, &m, x, y, f, triang, grads);
    spoil_table(triang, 7 * m);
    CALL(e01ebf_, SIZE(5), &m, x, y, f, triang, at, at + 5, unset(5));
    for (int i = 0; i < 5; i++) CALL(e01sbf_, &m, x, y, f, triang, grads, at + i, at + 5 + i, &result);

    CALL(e01zmf_, &d, &m, x, f, SIZE(below(9)), SIZE(below(2) * 11), iq, rq);
    spoil_table(iq, liq);
    if (!below(4)) rq[below(lrq)] = *numbers(1, any_scale());
    CALL(e01znf_, &d, &m, x, f, iq, rq, SIZE(5), at, unset(5), unset(5 * d));
    CALL(e01sgf_, &m, x, y, f, SIZE(0), SIZE(0), iq, &liq, rq, &lrq);
    CALL(e01shf_, &m, x, y, f, iq, &liq, rq, &lrq, SIZE(5), at, at + 5, unset(5), unset(5), unset(5));
    while (array_count > 0) free(arrays[--array_count]);
}

static void more_dimensions(void) {
    const double scale = any_scale();
    const nagshim_int m = 15 + below(20), liq = 2 * m + 1, lrq = 10 * m + 7, two = 2, zero = 0;
    const double *x = shuffled(numbers(5 * m, scale), 5 * m), *f = numbers(m, any_scale()), *at = shuffled(numbers(10, scale), 10);
    nagshim_int *iq = memset(integers(liq), 0, liq * sizeof *iq);
    double *rq3 = zeros(lrq), *rq4 = zeros(15 * m + 9), *rq5 = zeros(21 * m + 11);

    CALL(e01tgf_, &m, x, x + m, x + 2 * m, f, &zero, &zero, iq, &liq, rq3, &lrq);
    spoil_table(iq, liq);
    CALL(e01thf_, &m, x, x + m, x + 2 * m, f, iq, &liq, rq3, &lrq, &two, at, at + 2, at + 4, unset(2), unset(2), unset(2), unset(2));
    CALL(e01tkf_, &m, x, f, &zero, &zero, iq, rq4);
    spoil_table(iq, liq);
    CALL(e01tlf_, &m, x, f, iq, rq4, &two, at, unset(2), unset(8));
    CALL(e01tmf_, &m, x, f, &zero, &zero, iq, rq5);
    spoil_table(iq, liq);
    CALL(e01tnf_, &m, x, f, iq, rq5, &two, at, unset(2), unset(10));
    while (array_count > 0) free(arrays[--array_count]);
}

static void rational_and_linear(void) {
    const double scale = any_scale();
    const nagshim_int m = 1 + below(20), n = 1 + below(4), ncap7 = 8 + below(4), room = 999, deriv = below(4);
    const double *x = shuffled(numbers(m, scale), m), *f = shuffled(numbers(m + 16, any_scale()), m + 16), *knots = numbers(ncap7, scale);
    double *a = zeros(m), *u = zeros(m), result;
    nagshim_int terms = 1, rank, steps, *ixloc = integers(m), *iwrk = integers(1);

    CALL(e02bff_, SIZE(0), &ncap7, knots, f, &deriv, &m, x, memset(ixloc, 0, m * sizeof *ixloc), &m, unset(m * (deriv + 1)), &m, iwrk, &room);
    spoil_table(ixloc, m);
    CALL(e02bff_, SIZE(11), &ncap7, knots, f, &deriv, &m, x, ixloc, &m, unset(m * (deriv + 1)), &m, iwrk, &room);
    CALL(e02dbf_, &m, SIZE(8), SIZE(8), x, x, unset(m), knots, knots, iwrk, &room, f, SIZE(16));
    CALL(e01raf_, &m, x, f, &terms, a, u, iwrk);
    CALL(e01rbf_, &terms, a, u, numbers(1, scale), &result);
    CALL(e01rbf_, &m, f, x, numbers(1, scale), &result);
    CALL(e02raf_, &m, &n, f, &room, a, unset(n), u, &room);
    CALL(e02rbf_, f, &m, knots, &n, x, &result);

    const int cells = (m + 2) * (n + 3);
    double *matrix = shuffled(numbers(cells, scale), cells);
    CALL(e02gaf_, &m, matrix, SIZE(m + 2), shuffled(numbers(m, any_scale()), m), SIZE(n + 2), numbers(1, 1e-9), unset(n + 2), &result, &rank, &steps, iwrk);
    CALL(e02gcf_, &m, &n, SIZE(m + 1), SIZE(n + 3), matrix, shuffled(numbers(m, any_scale()), m), numbers(1, 1e-9), numbers(1, 1), unset(n),
         &result, &rank, &steps);
    while (array_count > 0) free(arrays[--array_count]);
}

int main(int argc, char **argv) {
    assert(argc == 2);
    const int trials = atoi(argv[1]);
    feenableexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW);
    x04aaf_(SIZE(1), SIZE(-1));
    for (int trial = 0; trial < trials; trial++) one_trial();
    for (int trial = 0; trial < trials / 10; trial++) curves_and_surfaces();
    for (int trial = 0; trial < trials / 4; trial++) scattered_nodes();
    for (int trial = 0; trial < trials / 20; trial++) more_dimensions();
    for (int trial = 0; trial < trials / 4; trial++) rational_and_linear();
    assert(successes > trials && failures > trials);
    return 0;
}
