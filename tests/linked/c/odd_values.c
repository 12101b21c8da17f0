/* Every routine on seeded mixtures of ordinary and extreme numbers, with traps on and with arrays
   of exactly the least size. Nothing may crash or hang, and no code may be an internal error. */
#define _GNU_SOURCE
#include <assert.h>
#include <fenv.h>
#include <float.h>
#include <math.h>
#include <nagshim.h>
#include <stdlib.h>

static void *arrays[64];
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
#define CALL(routine, ...)                       \
    do {                                         \
        ifail = 1, routine(__VA_ARGS__, &ifail); \
        assert(ifail >= 0);                      \
        ifail ? failures++ : successes++;        \
    } while (0)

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

int main(int argc, char **argv) {
    assert(argc == 2);
    const int trials = atoi(argv[1]);
    feenableexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW);
    for (int trial = 0; trial < trials; trial++) one_trial();
    assert(successes > trials && failures > trials);
    return 0;
}
