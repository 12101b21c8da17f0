/* The routines of one point give the same bits whatever the program's floating-point settings and
   whatever was called before, and they leave those settings and the flags as they were. */
#include <assert.h>
#include <float.h>
#include <math.h>
#include <nagshim.h>
#include <stdlib.h>
#include <string.h>

#ifdef __x86_64__
#include <xmmintrin.h>
/* Standard; every trap on; rounding upwards; flushing results; flushing operands. */
static const unsigned settings[] = {0x1f80, 0x0000, 0x5f80, 0x9f80, 0x1fc0};
#define set_environment _mm_setcsr
#define get_environment _mm_getcsr
#else
#include <fenv.h>
static const unsigned settings[] = {FE_TONEAREST, FE_UPWARD};
#define set_environment fesetround
#define get_environment (unsigned)fegetround
#endif

enum { MOST = 260, RESULTS = 12 };
static double knots[MOST], points[MOST], c[MOST];

static void evaluate(nagshim_int n, double x, nagshim_int left, double results[RESULTS], nagshim_int codes[8]) {
    const nagshim_int one = 1, terms = n % 13 + 1;
    memset(results, 0, RESULTS * sizeof *results);
    for (int i = 0; i < 8; i++) codes[i] = 1;
    e02bbf_(&n, knots, c, &x, results, codes);
    e02bcf_(&n, knots, c, &x, &left, results + 1, codes + 1);
    e01bff_(&n, points, c, knots, &one, &x, results + 5, codes + 2);
    e01bgf_(&n, points, c, knots, &one, &x, results + 6, results + 7, codes + 3);
    e02aef_(&terms, c, &x, results + 8, codes + 4);
    e02akf_(&terms, points, points + n - 1, c, &one, &terms, &x, results + 9, codes + 5);
}

int main(void) {
    static const double scales[] = {1, 1, 1, 1e-310, 1e-160, 1e160, DBL_MAX}, odd[] = {0, -0.0, 5e-324, -5e-324, INFINITY, NAN};
    int successes = 0;
    for (int trial = 0; trial < 3000; trial++) {
        const int n = 8 + rand() % (trial % 4 ? 30 : MOST - 8);
        const double reach = scales[rand() % 7], size = scales[rand() % 7];
        for (int i = 0; i < n; i++) {
            points[i] = reach * (2.0 * i / n - 1), c[i] = size * (rand() % 21 / 10.0 - 1);
            knots[i] = i > 0 && rand() % 3 == 0 ? knots[i - 1] : points[i];
        }
        if (rand() % 8 == 0) (rand() % 2 ? c : points)[rand() % n] = odd[rand() % 6];
        for (int point = 0; point < 6; point++) {
            const double any = reach * (rand() % 1001 / 500.0 - 1), x = point % 3 ? any : knots[rand() % n];
            const double at = rand() % 10 ? x : odd[rand() % 6];
            double first[RESULTS], again[RESULTS];
            nagshim_int first_codes[8], codes[8];
            evaluate(n, at, point % 2, first, first_codes);
            successes += first_codes[0] == 0;
            for (size_t s = 0; s < sizeof settings / sizeof *settings; s++) {
                set_environment(settings[s]);
                evaluate(n, at, point % 2, again, codes);
                const unsigned after = get_environment();
                set_environment(settings[0]);
                assert(after == settings[s] && !memcmp(codes, first_codes, sizeof codes));
                for (int r = 0; r < RESULTS; r++) assert(first[r] == again[r] || (isnan(first[r]) && isnan(again[r])));
            }
        }
    }
    assert(successes > 5000);
    return 0;
}
