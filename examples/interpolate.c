/* E01AEF from C: the cubic with given values and slopes at 0 and 1.

     cc interpolate.c $(pkg-config --cflags --libs nagshim) */
#include <nagshim.h>
#include <stdio.h>

int main(void) {
    enum { M = 2, N = 4, HIGHEST = 1, LWRK = 7 * N + 5 * HIGHEST + M + 7, LIWRK = 2 * M + 2 };
    const nagshim_int m = M, n = N, lwrk = LWRK, liwrk = LIWRK, use_default = 0;
    const double xmin = 0, xmax = 1, x[M] = {0, 1};
    const nagshim_int ip[M] = {1, 1};
    const double y[N] = {0, 1, 0, 0}; /* value and slope at 0, then at 1 */
    double a[N], wrk[LWRK];
    nagshim_int iwrk[LIWRK], ifail = -1; /* on an error, print a message and return */

    e01aef_(&m, &xmin, &xmax, x, y, ip, &n, &use_default, &use_default, a, wrk, &lwrk, iwrk, &liwrk,
            &ifail);
    if (ifail != 0) return 1;

    for (int j = 0; j < N; j++) printf("a[%d] = %8.5f\n", j, a[j]);
    return 0;
}
