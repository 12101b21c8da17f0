/* What a call of E02BBF costs when two threads each sweep through splines of their own, beside its
   cost in one thread. */
#include "timing.h"
#include <nagshim.h>
#include <omp.h>

enum { THREADS = 2, MOST_SPLINES = 1000, KNOTS = 54, CALLS = 400000 };
static const int knot_count = KNOTS;
static double knots[THREADS][MOST_SPLINES][KNOTS], c[KNOTS];
static int splines;

static void sweep(int threads) {
#pragma omp parallel num_threads(threads)
    {
        const int thread = omp_get_thread_num(), steps = CALLS / splines;
        int ifail = 0;
        double value = 0;
        for (int step = 0; step < steps; step++) {
            /* The threads go opposite ways, so that neither can use the other's hints. */
            const double fraction = (step + 0.5) / steps, x = thread ? 1 - fraction : fraction;
            for (int s = 0; s < splines; s++) e02bbf_(&knot_count, knots[thread][s], c, &x, &value, &ifail);
        }
        assert(fabs(value - 1) < 1e-14 && omp_get_num_threads() == threads);
    }
}

static void together(void) { sweep(THREADS); }
static void alone(void) { sweep(1); }

int main(void) {
    for (int k = 0; k < KNOTS; k++) {
        c[k] = 1;
        for (int s = 0; s < THREADS * MOST_SPLINES; s++)
            knots[s / MOST_SPLINES][s % MOST_SPLINES][k] = fmin(fmax((k - 3.0) / (KNOTS - 7), 0), 1);
    }
    for (splines = 1; splines <= MOST_SPLINES; splines *= 10)
        race("E02BBF in two threads", splines, CALLS, 2, (Job[]){{"nagshim", together}, {"one thread", alone}});
    return 0;
}
