/* A null array gives IFAIL = -99, and lack of memory -999. */
#include <assert.h>
#include <nagshim.h>
#include <stdlib.h>
#include <sys/resource.h>

enum { M = 1000000 };
static double x[M], y[M], a[M], wrk[8 * M + 7];
static nagshim_int ip[M], iwrk[2 * M + 2];

static nagshim_int interpolate(double *coefficients) {
    const nagshim_int m = M, lwrk = 8 * M + 7, liwrk = 2 * M + 2, zero = 0;
    const double xmin = 0, xmax = M;
    nagshim_int ifail = -1;
    e01aef_(&m, &xmin, &xmax, x, y, ip, &m, &zero, &zero, coefficients, wrk, &lwrk, iwrk, &liwrk, &ifail);
    return ifail;
}

int main(void) {
    for (int i = 0; i < M; i++) x[i] = i;
    assert(interpolate(NULL) == -99);

    /* Knots for which the band alone would take a gigabyte. */
    const nagshim_int two = 2, knots = 400, cells = 396 * 396, npoint = 2 + 393 * 393, nws = 400000000;
    nagshim_int ifail = 0, rank;
    double corners[] = {0, M}, sigma;
    e02zaf_(&knots, &knots, x, x, &two, corners, corners, iwrk, &npoint, iwrk + npoint, &(nagshim_int){npoint - 2}, &ifail);
    ifail = 1;
    assert(setrlimit(RLIMIT_AS, &(struct rlimit){300 << 20, 300 << 20}) == 0);
    e02daf_(&two, &knots, &knots, corners, corners, corners, corners, x, x, iwrk, &npoint, y, a, &cells, wrk, &nws, x, &sigma,
            &rank, &ifail);
    assert(ifail == -999);

    /* Each limit runs out at a different allocation. */
    for (rlim_t megabytes = 280; megabytes >= 100; megabytes -= 20) {
        const struct rlimit limit = {megabytes << 20, megabytes << 20};
        assert(setrlimit(RLIMIT_AS, &limit) == 0);
        assert(interpolate(a) == -999);
    }
    return 0;
}
