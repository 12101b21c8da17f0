/* Makes each allocation of a call fail in turn. Link with the linker's --wrap of the functions below. */
#include "data.h"
#include <errno.h>

static long until_failure = -1, live;

void *__real_malloc(size_t), *__real_calloc(size_t, size_t), *__real_realloc(void *, size_t), __real_free(void *);
int __real_posix_memalign(void **, size_t, size_t);

static int is_allowed(void) { return until_failure-- != 0; }
void *__wrap_malloc(size_t size) { return is_allowed() ? live++, __real_malloc(size) : NULL; }
void *__wrap_calloc(size_t count, size_t size) { return is_allowed() ? live++, __real_calloc(count, size) : NULL; }
void *__wrap_realloc(void *old, size_t size) { return is_allowed() ? live += !old, __real_realloc(old, size) : NULL; }
int __wrap_posix_memalign(void **block, size_t alignment, size_t size) {
    return is_allowed() ? live++, __real_posix_memalign(block, alignment, size) : ENOMEM;
}
void __wrap_free(void *block) { live -= block != NULL, __real_free(block); }

int main(void) {
    const Integer orders[] = {0};
    double a[ROOM], b[ROOM], c[ROOM], knots[10] = {0, 0, 0, 0, 0.3, 0.6}, r;
    Integer n;
    make_data();
    /* The library keeps the matrix of a transform for later calls. It is made here, so as not to be counted. */
    e02agc(Nag_RowMajor, M, 3, -1, 2, x, f, w, 1, gx, f, orders, a, b, &n, c, NAGERR_DEFAULT);
    for (int function = 0; function < 8; function++) {
        long allowed = 0;
        do {
            Nag_Spline curve = {10, function == 1 ? knots : NULL, NULL};
            Nag_2dSpline surface = {0};
            Nag_Comm state = {0};
            const long before = live;
            until_failure = allowed++;
            switch (function) {
            case 0: e01bac(M, x, f, &curve, &fail); break;
            case 1: e02bac(M, x, f, w, &r, &curve, &fail), curve.lamda = NULL; break;
            case 2: e02bec(Nag_Cold, M, x, f, w, 5, 50, &r, &state, &curve, &fail); break;
            case 3: e01dac(MX, MY, gx, gy, f, &surface, &fail); break;
            case 4: e02dcc(Nag_Cold, MX, gx, MY, gy, f, 2, 11, 14, &r, &state, &surface, &fail); break;
            case 5: e02ddc(Nag_Cold, M, x, y, f, w, 0.05, 11, 14, &r, &n, a, &surface, &fail); break;
            case 6: e02adc(M, 3, 3, x, f, w, a, b, &fail); break;
            default: e02agc(Nag_RowMajor, M, 3, -1, 2, x, f, w, 1, gx, f, orders, a, b, &n, c, &fail);
            }
            if (until_failure < 0) {
                assert(fail.code == NE_ALLOC_FAIL && live == before);
                assert(!curve.lamda && !curve.c && !surface.lamda && !surface.c && !state.nag_w && !state.nag_iw);
            }
            FREE_CURVE(curve), FREE_SURFACE(surface), FREE_STATE(state);
            assert(live == before);
        } while (until_failure < 0);
        assert(fail.code == NE_NOERROR && allowed > 1);
    }
    return 0;
}
