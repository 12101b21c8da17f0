/* Evaluation routines never allocate, and nor does an E01AEF of up to 32 conditions.
   Linked with --wrap for each allocator, so that the static library's calls are counted. */
#include <assert.h>
#include <nagshim.h>

static int allocations;

#define COUNTED(type, name, parameters, arguments) \
    type __real_##name parameters;                 \
    type __wrap_##name parameters { return allocations++, __real_##name arguments; }
COUNTED(void *, malloc, (size_t size), (size))
COUNTED(void *, calloc, (size_t count, size_t size), (count, size))
COUNTED(void *, realloc, (void *old, size_t size), (old, size))
COUNTED(int, posix_memalign, (void **out, size_t align, size_t size), (out, align, size))

enum { N = 5000, SMALL = 32 };
static double x[N], y[N], first[N], second[N];
static nagshim_int ip[N], iwrk[N];

static void interpolate(nagshim_int m) {
    const nagshim_int room = N;
    nagshim_int ifail = 0;
    e01aef_(&m, x, x + m - 1, x, y, ip, &m, ip, ip, first, second, &room, iwrk, &room, &ifail);
}

static void evaluate_on_nodes(void) {
    enum { NODES = 600 };
    static double grads[2 * NODES], rq[6 * NODES + 5];
    static nagshim_int triang[7 * NODES], iq[2 * NODES + 1];
    const nagshim_int m = NODES, room = N, one = 1;
    const double at = 3.3, outside = -5;
    nagshim_int ifail = 0;
    e01saf_(&m, x, y, y, triang, grads, &ifail);
    e01sgf_(&m, x, y, y, ip, ip, iq, &room, rq, &room, &ifail);
    allocations = 0;
    e01sbf_(&m, x, y, y, triang, grads, &at, &at, first, &ifail);
    e01ebf_(&one, &m, x, y, y, triang, &at, &at, first, &ifail);
    e01shf_(&m, x, y, y, iq, &room, rq, &room, &one, &at, &at, first, second, second + 1, &ifail);
    ifail = 1;
    e01ebf_(&one, &m, x, y, y, triang, &outside, &at, first, &ifail);
    assert(ifail == 4 && allocations == 0);
}

int main(void) {
    const nagshim_int n = N, one = 1;
    const double t = 0.5, *last = x + N - 1, *middle = x + N / 2;
    nagshim_int ifail = 0;
    for (int i = 0; i < N; i++) x[i] = i, y[i] = i % 7;

    e02aef_(&n, y, &t, first, &ifail);
    e02akf_(&n, x, last, y, &one, &n, middle, first, &ifail);
    nagshim_cheb_eval(&n, x, last, y, &one, &n, &n, x, first, &ifail);
    e02bbf_(&n, x, y, middle, first, &ifail);
    e02bcf_(&n, x, y, middle, &one, first, &ifail);
    e02bff_(&(nagshim_int){10}, &n, x, y, &one, &one, x + 3, iwrk, &(nagshim_int){99}, first, &(nagshim_int){99}, ip, &one, &ifail);
    e01rbf_(&n, y, x, &t, first, &ifail);
    e02rbf_(y, &n, x, &n, &t, first, &ifail);
    e01bff_(&n, x, y, y, &n, x, first, &ifail);
    e01bgf_(&n, x, y, y, &n, x, first, second, &ifail);
    e01bhf_(&n, x, y, y, x, last, first, &ifail);
    e02def_(&one, &(nagshim_int){40}, &(nagshim_int){50}, x + 3, x + 46, x, x, y, first, second, iwrk, &ifail);
    e02def_(&(nagshim_int){30}, &(nagshim_int){40}, &(nagshim_int){50}, x + 3, x + 9, x, x, y, first, second, iwrk, &ifail);
    ifail = 1;
    e02bbf_(&n, x, y, last, first, &ifail);
    assert(ifail == 1 && allocations == 0);

    interpolate(SMALL);
    assert(allocations == 0);
    interpolate(SMALL + 8);
    assert(allocations > 0);
    evaluate_on_nodes();
    return 0;
}
