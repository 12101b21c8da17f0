/* Each function's error codes and messages. It prints every message, and ends with status 1 if one is wrong. */
#include "data.h"

#define ROWS Nag_RowMajor
#define EXPECT(code, text, call) (call, check(code, #code ":\n  ", text, #call))

static double a[ROOM], b[ROOM], c[ROOM], d[ROOM], r, zeros[ROOM], gaps[M] = {1, NAN, 1};
static double unit[] = {0, 0, 0, 0, 1, 1, 1, 1}, falling[] = {0, 0, 0, 0, 0.6, 0.3, 1, 1, 1, 1};
static double close_knots[] = {0, 0, 0, 0, 0.501, 0.502, 0.503, 0.504, 0.505, 1, 1, 1, 1};
static const double tiny[] = {1e-322, 3e-322, 2e-323};
static const Integer orders[] = {1, 0}, bad_orders[] = {0, -1}, no_orders[ROOM], counts[] = {4, 5};
static Integer list[ROOM], n;
static Nag_Spline curve = {8, unit, c}, too_few = {7, unit, c}, flat = {9, zeros, c}, disordered = {10, falling, c},
                  crowded = {13, close_knots, c};
static int status;

static void check(int code, const char *opening, const char *text, const char *call) {
    printf("%.6s %s\n", call, fail.message);
    if (fail.code != code || strncmp(fail.message, opening, strlen(opening)) != 0 || !strstr(fail.message, text)) {
        fprintf(stderr, "%s gave %s\n", call, fail.message);
        status = 1;
    }
}

static void tables_and_series(void) {
    EXPECT(NE_INT, "n = 0", e01aac(0, a, b, c, 0, &fail));
    EXPECT(NE_REAL_ARRAY, "a[0] = a[1] = 0.0", e01aac(2, zeros, b, c, 0, &fail));
    EXPECT(NE_REAL, "p = -2.0", e01abc(2, -2, a, b, &fail));
    EXPECT(NE_REAL, "p = 2.0", e01abc(2, 2, a, b, &fail));
    EXPECT(NE_INT, "n = 0", e01abc(0, 0, a, b, &fail));
    EXPECT(NE_INT, "m = -1", e01aec(-1, 0, 1, x, f, orders, 0, 0, a, b, &n, &fail));
    EXPECT(NE_INT_ARRAY, "p[1] = -1", e01aec(2, 0, 1, x, f, bad_orders, 0, 0, a, b, &n, &fail));
    EXPECT(NE_REAL_2, "xmin = 1.0 and xmax = 0.0", e01aec(2, 1, 0, x, f, orders, 0, 0, a, b, &n, &fail));
    EXPECT(NE_REAL_ARRAY, "x[0] = 0.0, but it must lie in [xmin, xmax]",
           e01aec(2, 1, 2, x, f, orders, 0, 0, a, b, &n, &fail));
    EXPECT(NE_NOT_ACC, "perf[0] = ", e01aec(3, 0, 1, gx, tiny, no_orders, 0, 0, a, b, &n, &fail));
    EXPECT(NE_ITER_FAIL, "y[1] = NaN", e01aec(2, 0, 1, x, gaps, orders, 0, 0, a, b, &n, &fail));
    EXPECT(NE_BAD_PARAM, "p has address 0x0", e01aec(2, 0, 1, x, f, NULL, 0, 0, a, b, &n, &fail));
    EXPECT(NE_BAD_PARAM, "num_iter is a null pointer", e01aec(2, 0, 1, x, f, orders, 0, 0, a, b, NULL, &fail));
    EXPECT(NE_INVALID_XCAP, "xcap = 2.0", e02aec(2, f, 2, &r, &fail));
    EXPECT(NE_INT_ARG_LT, "nplus1 = 0", e02aec(0, f, 0, &r, &fail));
    EXPECT(NE_INT_ARG_LT, "nplus1 = 1", e02afc(1, f, a, &fail));
    EXPECT(NE_INT, "n + 1 = 0, but it must be at least 1", e02ahc(-1, 0, 1, f, 1, &r, a, 1, &fail));
    EXPECT(NE_REAL_2, "xmin = 1.0", e02ahc(1, 1, 1, f, 1, &r, a, 1, &fail));
    EXPECT(NE_INT, "iaint1 = 0", e02ajc(1, 0, 1, f, 1, 0, a, 0, &fail));
    EXPECT(NE_REAL_2, "xmin = 1.0", e02ajc(1, 1, 1, f, 1, 0, a, 1, &fail));
    EXPECT(NE_INT, "An Integer holds at most", e02akc(3, 0, 1, f, X02BBC, 0, &r, &fail));
    EXPECT(NE_REAL_2, "xmin = 1.0", e02akc(1, 1, 1, f, 1, 1, &r, &fail));
    EXPECT(NE_REAL_3, "x = 2.0", e02akc(1, 0, 1, f, 1, 2, &r, &fail));
}

static void polynomial_fits(void) {
    EXPECT(NE_WEIGHTS_NOT_POSITIVE, "w[0] = 0.0", e02adc(M, 2, 2, x, f, zeros, a, b, &fail));
    EXPECT(NE_NOT_NON_DECREASING, "follows x[1] = 0.618", e02adc(M, 2, 2, y, f, w, a, b, &fail));
    EXPECT(NE_NO_NORMALISATION, "Every x[r] = 0.0", e02adc(M, 2, 2, zeros, f, w, a, b, &fail));
    EXPECT(NE_INT_ARG_LT, "kplus1 = 0", e02adc(M, 0, 2, x, f, w, a, b, &fail));
    EXPECT(NE_2_INT_ARG_GT, "kplus1 = 4", e02adc(3, 4, 4, x, f, w, a, b, &fail));
    EXPECT(NE_2_INT_ARG_LT, "tda = 1, but it must be at least kplus1 = 2", e02adc(M, 2, 1, x, f, w, a, b, &fail));
    EXPECT(NE_BAD_PARAM, "order = 7", e02agc(7, M, 4, 0, 2, x, f, w, 2, gx, f, orders, a, b, &n, c, &fail));
    EXPECT(NE_INT, "mf = 0", e02agc(ROWS, M, 4, 0, 2, x, f, w, 0, gx, f, orders, a, b, &n, c, &fail));
    EXPECT(NE_CONSTRAINT, "k + 1 = 3, but it must be at least mf + sum(p) + 1 = 4",
           e02agc(ROWS, M, 2, 0, 2, x, f, w, 2, gx, f, orders, a, b, &n, c, &fail));
    EXPECT(NE_INT_ARRAY, "p[1] = -1", e02agc(ROWS, M, 4, 0, 2, x, f, w, 2, gx, f, bad_orders, a, b, &n, c, &fail));
    EXPECT(NE_REAL_2, "xmin = 2.0", e02agc(ROWS, M, 4, 2, 2, x, f, w, 2, gx, f, orders, a, b, &n, c, &fail));
    EXPECT(NE_REAL_ARRAY, "xf[0] = xf[1]", e02agc(ROWS, M, 4, 0, 2, x, f, w, 2, zeros, f, orders, a, b, &n, c, &fail));
    EXPECT(NE_REAL_ARRAY, "x[20] = ", e02agc(ROWS, M, 4, 0, 0.5, x, f, w, 2, gx, f, orders, a, b, &n, c, &fail));
    EXPECT(NE_NOT_MONOTONIC, "x[2] = ", e02agc(ROWS, M, 4, 0, 2, y, f, w, 2, gx, f, orders, a, b, &n, c, &fail));
    EXPECT(NE_INT_3, "k + 1 = 5", e02agc(ROWS, M, 4, 0, 2, x, f, zeros, 2, gx, f, orders, a, b, &n, c, &fail));
    EXPECT(NE_ILL_CONDITIONED, "yf[1] = NaN",
           e02agc(ROWS, M, 4, 0, 2, x, f, w, 2, gx, gaps, orders, a, b, &n, c, &fail));
    EXPECT(NE_INT, "n = 0", e02alc(0, x, f, 1, a, &r, &fail));
    EXPECT(NE_INT, "m = -1", e02alc(5, x, f, -1, a, &r, &fail));
    EXPECT(NE_INT_2, "m = 4", e02alc(5, x, f, 4, a, &r, &fail));
    EXPECT(NE_NOT_STRICTLY_INCREASING, "x[2] = ", e02alc(5, y, f, 1, a, &r, &fail));
    EXPECT(NE_INT, "k = -1", e02cac(counts, 2, -1, 1, x, gy, f, w, a, zeros, w, w, 1, w, 1, &fail));
    EXPECT(NE_INT_2, "k = 1, but it must be at least inuxp1 - 1",
           e02cac(counts, 2, 1, 1, x, gy, f, w, a, zeros, w, w, 3, w, 1, &fail));
    EXPECT(NE_INT_3, "m[0] = 4", e02cac(counts, 2, 4, 1, x, gy, f, w, a, zeros, w, w, 1, w, 1, &fail));
    EXPECT(NE_REAL_ARRAY, "xmin[0] = 0.0 and xmax[0] = 0.0",
           e02cac(counts, 2, 1, 1, x, gy, f, w, a, zeros, zeros, w, 1, w, 1, &fail));
    EXPECT(NE_NOT_NON_DECREASING, "x[2] = ", e02cac(counts, 2, 1, 1, y, gy, f, w, a, zeros, w, w, 1, w, 1, &fail));
    EXPECT(NE_NOT_STRICTLY_INCREASING, "y[1] = 0.0",
           e02cac(counts, 2, 1, 1, x, zeros, f, w, a, zeros, w, w, 1, w, 1, &fail));
    EXPECT(NE_NON_ZERO_WEIGHTS, "line at y[0]",
           e02cac(counts, 2, 1, 1, x, gy, f, zeros, a, zeros, w, w, 1, w, 1, &fail));
    EXPECT(NE_REAL_ARRAY, "nux[1] = 0", e02cac(counts, 2, 1, 1, x, gy, f, w, a, zeros, w, zeros, 2, w, 1, &fail));
    EXPECT(NE_INT, "mfirst = 0", e02cbc(0, 2, 1, 1, x, 0, 1, 0, 0, 1, a, f, &fail));
    EXPECT(NE_INT_2, "mlast = 2", e02cbc(3, 2, 1, 1, x, 0, 1, 0, 0, 1, a, f, &fail));
    EXPECT(NE_REAL_2, "y = 2.0", e02cbc(1, 2, 1, 1, x, 0, 1, 2, 0, 1, a, f, &fail));
    EXPECT(NE_REAL_2, "xmin = 1.0", e02cbc(1, 2, 1, 1, x, 1, 1, 0, 0, 1, a, f, &fail));
    EXPECT(NE_REAL_ARRAY, "x[1] = ", e02cbc(2, 2, 1, 1, x, 1, 2, 0, 0, 1, a, f, &fail));
}

static void curves(void) {
    EXPECT(NE_INT_ARG_LT, "m = 3", e01bac(3, x, f, &curve, &fail));
    EXPECT(NE_NOT_STRICTLY_INCREASING, "x[2] = ", e01bac(5, y, f, &curve, &fail));
    EXPECT(NE_BAD_PARAM, "spline is a null pointer", e01bac(5, x, f, NULL, &fail));
    EXPECT(NE_INT_ARG_LT, "n = 1", e01bec(1, x, f, a, &fail));
    EXPECT(NE_NOT_MONOTONIC, "x[2] = ", e01bec(5, y, f, a, &fail));
    EXPECT(NE_INT_ARG_LT, "n = 1", e01bfc(1, x, f, w, 1, x, a, &fail));
    EXPECT(NE_NOT_MONOTONIC, "x[2] = ", e01bfc(5, y, f, w, 1, x, a, &fail));
    EXPECT(NE_INT_ARG_LT, "m = 0", e01bfc(5, x, f, w, 0, x, a, &fail));
    EXPECT(NW_EXTRAPOLATE, "px[0] = 1.0 is outside [x[0], x[n-1]]", e01bfc(5, x, f, w, 1, w, a, &fail));
    EXPECT(NE_INT_ARG_LT, "n = 1", e01bgc(1, x, f, w, 1, x, a, b, &fail));
    EXPECT(NE_NOT_MONOTONIC, "x[2] = ", e01bgc(5, y, f, w, 1, x, a, b, &fail));
    EXPECT(NE_INT_ARG_LT, "m = 0", e01bgc(5, x, f, w, 0, x, a, b, &fail));
    EXPECT(NW_EXTRAPOLATE, "px[0] = 1.0", e01bgc(5, x, f, w, 1, w, a, b, &fail));
    EXPECT(NE_INT_ARG_LT, "n = 1", e01bhc(1, x, f, w, 0, 0, &r, &fail));
    EXPECT(NE_NOT_MONOTONIC, "x[2] = ", e01bhc(5, y, f, w, 0, 0, &r, &fail));
    EXPECT(NW_INTERVAL_EXTRAPOLATE, "b = 9.0", e01bhc(5, x, f, w, 0, 9, &r, &fail));
    EXPECT(NE_KNOTS_OUTSIDE_DATA_INTVL, "spline->lamda[4] = 0.0", e02bac(M, x, f, w, &r, &flat, &fail));
    EXPECT(NE_NOT_INCREASING, "spline->lamda[5] = ", e02bac(M, x, f, w, &r, &disordered, &fail));
    EXPECT(NE_WEIGHTS_NOT_POSITIVE, "weights[0] = 0.0", e02bac(M, x, f, zeros, &r, &curve, &fail));
    EXPECT(NE_NOT_INCREASING, "x[2] = ", e02bac(9, y, f, w, &r, &curve, &fail));
    EXPECT(NE_INT_ARG_LT, "spline->n = 7", e02bac(M, x, f, w, &r, &too_few, &fail));
    EXPECT(NE_KNOTS_DISTINCT_ABSCI_CONS, "m = 3, but it must be at least spline->n - 4",
           e02bac(3, x, f, w, &r, &curve, &fail));
    EXPECT(NE_SW_COND_FAIL, "each B-spline", e02bac(M, x, f, w, &r, &crowded, &fail));
    EXPECT(NE_ABSCI_OUTSIDE_KNOT_INTVL, "x = 2.0, but it must lie in [spline->lamda[3], spline->lamda[spline->n-4]]",
           e02bbc(2, &r, &curve, &fail));
    EXPECT(NE_INT_ARG_LT, "spline->n = 7", e02bbc(0, &r, &too_few, &fail));
    EXPECT(NE_BAD_PARAM, "derivs = 13", e02bcc(Nag_NoDerivs, 0, a, &curve, &fail));
    EXPECT(NE_INT_ARG_LT, "spline->n = 7", e02bcc(Nag_LeftDerivs, 0, a, &too_few, &fail));
    EXPECT(NE_SPLINE_RANGE_INVALID, "spline->lamda[3] = 0.0", e02bcc(Nag_LeftDerivs, 0, a, &flat, &fail));
    EXPECT(NE_ABSCI_OUTSIDE_KNOT_INTVL, "x = 2.0", e02bcc(Nag_LeftDerivs, 2, a, &curve, &fail));
    EXPECT(NE_INT_ARG_LT, "spline->n = 7", e02bdc(&too_few, &r, &fail));
    EXPECT(NE_NOT_INCREASING, "spline->lamda[5] = ", e02bdc(&disordered, &r, &fail));
    EXPECT(NE_KNOTS_CONS, "spline->lamda[3] = 0.0", e02bdc(&flat, &r, &fail));
    EXPECT(NE_BAD_PARAM, "start = 1", e02bfc(1, &curve, Nag_NoDerivs, 0, x, list, 2, a, 2, list + 9, 9, &fail));
    EXPECT(NE_BAD_PARAM, "deriv = 11",
           e02bfc(Nag_SplineSorted, &curve, Nag_LeftDerivs, 0, x, list, 2, a, 2, list + 9, 9, &fail));
    EXPECT(NW_SOME_SOLUTIONS, "x[1] = 1.1",
           e02bfc(Nag_SplineSorted, &curve, Nag_NoDerivs, 0, w, list, 2, a, 2, list + 9, 9, &fail));
    EXPECT(NE_ABSCI_OUTSIDE_KNOT_INTVL, "x[0] = 1.1",
           e02bfc(Nag_SplineSorted, &curve, Nag_NoDerivs, 0, w + 1, list, 2, a, 2, list + 9, 9, &fail));
    EXPECT(NE_INT_CHANGED, "nx = 1, but with start = Nag_SplineSorted_Indexed_Perm",
           e02bfc(Nag_SplineSorted_Indexed_Perm, &curve, Nag_NoDerivs, 0, x, list, 1, a, 2, list + 9, 9, &fail));
    EXPECT(NE_INT, "spline->n = 7",
           e02bfc(Nag_SplineSorted, &too_few, Nag_NoDerivs, 0, x, list, 2, a, 2, list + 9, 9, &fail));
    EXPECT(NE_SPLINE_RANGE_INVALID, "spline->lamda[3]",
           e02bfc(Nag_SplineSorted, &flat, Nag_NoDerivs, 0, x, list, 2, a, 2, list + 9, 9, &fail));
    EXPECT(NE_INT, "nx = 0", e02bfc(Nag_SplineSorted, &curve, Nag_NoDerivs, 0, x, list, 0, a, 2, list + 9, 9, &fail));
    EXPECT(NE_INT_2, "pds = 1",
           e02bfc(Nag_SplineSorted, &curve, Nag_NoDerivs, 0, x, list, 2, a, 1, list + 9, 9, &fail));
    EXPECT(NE_INT_2, "liwrk = 8",
           e02bfc(Nag_SplineSorted, &curve, Nag_NoDerivs, 0, x, list, 2, a, 2, list + 9, 8, &fail));
}

static void smoothing(void) {
    Nag_Spline fit = {0};
    Nag_2dSpline sheet = {0};
    Nag_Comm state = {0};
    EXPECT(NE_BAD_PARAM, "start = 0", e02bec(0, M, x, f, w, 1, 50, &r, &state, &fit, &fail));
    EXPECT(NE_ENUMTYPE_WARM, "first call", e02bec(Nag_Warm, M, x, f, w, 1, 50, &r, &state, &fit, &fail));
    EXPECT(NE_INT_ARG_LT, "nest = -7", e02bec(Nag_Cold, M, x, f, w, 1, -7, &r, &state, &fit, &fail));
    EXPECT(NE_REAL_ARG_LT, "s = -1.0", e02bec(Nag_Cold, M, x, f, w, -1, 50, &r, &state, &fit, &fail));
    EXPECT(NE_SF_D_K_CONS, "nest = 9", e02bec(Nag_Cold, M, x, f, w, 0, 9, &r, &state, &fit, &fail));
    EXPECT(NE_WEIGHTS_NOT_POSITIVE, "weights[0]", e02bec(Nag_Cold, M, x, f, zeros, 1, 50, &r, &state, &fit, &fail));
    EXPECT(NE_NOT_STRICTLY_INCREASING, "x[2] = ", e02bec(Nag_Cold, M, y, f, w, 1, 50, &r, &state, &fit, &fail));
    EXPECT(NE_ENUMTYPE_WARM, "first call", e02dcc(Nag_Warm, MX, gx, MY, gy, f, 1, 9, 9, &r, &state, &sheet, &fail));
    EXPECT(NE_INT_ARG_LT, "my = 3", e02dcc(Nag_Cold, MX, gx, 3, gy, f, 1, 9, 9, &r, &state, &sheet, &fail));
    EXPECT(NE_REAL_ARG_LT, "s = -1.0", e02dcc(Nag_Cold, MX, gx, MY, gy, f, -1, 9, 9, &r, &state, &sheet, &fail));
    EXPECT(NE_SF_D_K_CONS, "nyest = 9", e02dcc(Nag_Cold, MX, gx, MY, gy, f, 0, 9, 9, &r, &state, &sheet, &fail));
    EXPECT(NE_NOT_STRICTLY_INCREASING, "x[2] = ",
           e02dcc(Nag_Cold, MX, y, MY, gy, f, 1, 9, 9, &r, &state, &sheet, &fail));
    EXPECT(NE_NOT_STRICTLY_INCREASING, "y[2] = ",
           e02dcc(Nag_Cold, MX, gx, MY, y, f, 1, 9, 9, &r, &state, &sheet, &fail));
    EXPECT(NE_ENUMTYPE_WARM, "first call", e02ddc(Nag_Warm, M, x, y, f, w, 1, 9, 9, &r, &n, a, &sheet, &fail));
    EXPECT(NE_REAL_ARG_LE, "s = 0.0", e02ddc(Nag_Cold, M, x, y, f, w, 0, 9, 9, &r, &n, a, &sheet, &fail));
    EXPECT(NE_INT_ARG_LT, "nxest = 7", e02ddc(Nag_Cold, M, x, y, f, w, 1, 7, 9, &r, &n, a, &sheet, &fail));
    EXPECT(NE_NON_ZERO_WEIGHTS, "0 of the weights",
           e02ddc(Nag_Cold, M, x, y, f, zeros, 1, 9, 9, &r, &n, a, &sheet, &fail));
    EXPECT(NE_REAL_ARRAY, "weights[1] = NaN", e02ddc(Nag_Cold, M, x, y, f, gaps, 1, 9, 9, &r, &n, a, &sheet, &fail));
    EXPECT(NE_ALL_ELEMENTS_EQUAL, "Every y[r]", e02ddc(Nag_Cold, M, x, zeros, f, w, 1, 9, 9, &r, &n, a, &sheet, &fail));
    EXPECT(NE_REAL_ARRAY, "x[1] = NaN", e02ddc(Nag_Cold, M, gaps, y, f, w, 1, 9, 9, &r, &n, a, &sheet, &fail));
    assert(!fit.lamda && !fit.c && !sheet.lamda && !sheet.mu && !sheet.c && !state.nag_w && !state.nag_iw);

    /* These failures return a spline, so a warm start can follow. */
    EXPECT(NE_NUM_KNOTS_1D_GT, "nest = 9", e02bec(Nag_Cold, M, x, f, w, 1e-3, 9, &r, &state, &fit, &fail));
    EXPECT(NE_ENUMTYPE_WARM, "nest = 10, but with Nag_Warm it must be at most 9",
           e02bec(Nag_Warm, M, x, f, w, 1e-3, 10, &r, &state, &fit, &fail));
    EXPECT(NE_SPLINE_COEFF_CONV, "y[1] = NaN", e02bec(Nag_Warm, M, x, gaps, w, 1, 9, &r, &state, &fit, &fail));
    FREE_CURVE(fit), FREE_STATE(state);
    EXPECT(NE_NUM_KNOTS_2D_GT_RECT, "nxest = 8 and nyest = 9",
           e02dcc(Nag_Cold, MX, gx, MY, gy, f, 1e-3, 8, 9, &r, &state, &sheet, &fail));
    EXPECT(NE_ENUMTYPE_WARM, "nyest = 10", e02dcc(Nag_Warm, MX, gx, MY, gy, f, 1e-3, 8, 10, &r, &state, &sheet, &fail));
    EXPECT(NE_SPLINE_COEFF_CONV, "f[1] = NaN",
           e02dcc(Nag_Warm, MX, gx, MY, gy, gaps, 1, 8, 9, &r, &state, &sheet, &fail));
    FREE_SURFACE(sheet), FREE_STATE(state);
    EXPECT(NE_NUM_KNOTS_2D_GT_SCAT, "nxest = 8", e02ddc(Nag_Cold, M, x, y, z, w, 1e-3, 8, 9, &r, &n, a, &sheet, &fail));
    EXPECT(NE_SPLINE_COEFF_CONV, "f[1] = NaN", e02ddc(Nag_Warm, M, x, y, gaps, w, 1, 8, 9, &r, &n, a, &sheet, &fail));
    FREE_SURFACE(sheet);
    for (int i = 0; i < M; i++) b[i] = i % 2, c[i] = i / 2 % 2;
    EXPECT(NE_NO_ADDITIONAL_KNOTS, "Raise s", e02ddc(Nag_Cold, M, b, c, z, w, 1e-3, 20, 20, &r, &n, a, &sheet, &fail));
    FREE_SURFACE(sheet);
    memcpy(b, x, sizeof x), memcpy(c, y, sizeof y), b[1] = b[0], c[1] = c[0];
    EXPECT(NE_NUM_COEFF_GT, "Raise s", e02ddc(Nag_Cold, M, b, c, z, w, 1e-9, 20, 20, &r, &n, a, &sheet, &fail));
    FREE_SURFACE(sheet);
}

static void surfaces(void) {
    Nag_2dSpline patch = {8, unit, 8, unit, c}, small = {7, unit, 8, unit, c}, empty = {8, unit, 8, zeros, c};
    Nag_2dSpline muddled = {8, unit, 10, falling, c}, fitted = {8, a, 8, b, c};
    EXPECT(NE_INT_ARG_LT, "mx = 3", e01dac(3, MY, gx, gy, f, &patch, &fail));
    EXPECT(NE_NOT_STRICTLY_INCREASING, "y[2] = ", e01dac(MX, MY, gx, y, f, &patch, &fail));
    EXPECT(NE_INT_ARG_LT, "spline->nx = 7", e02dec(1, x, y, a, &small, &fail));
    EXPECT(NE_END_KNOTS_CONS, "spline->mu[spline->ny-4] = 0.0", e02dec(1, x, y, a, &empty, &fail));
    EXPECT(NE_NOT_INCREASING, "spline->mu[5]", e02dec(1, x, y, a, &muddled, &fail));
    EXPECT(NE_POINT_OUTSIDE_RECT, "y[1] = 1.1", e02dec(2, x, w, a, &patch, &fail));
    EXPECT(NE_INT_ARG_LT, "my = 0", e02dfc(1, 0, x, x, a, &patch, &fail));
    EXPECT(NE_END_KNOTS_CONS, "spline->mu[3]", e02dfc(1, 1, x, x, a, &empty, &fail));
    EXPECT(NE_NOT_INCREASING, "spline->mu[5]", e02dfc(1, 1, x, x, a, &muddled, &fail));
    EXPECT(NE_KNOTS_COORD_CONS, "x[1] = 1.1", e02dfc(2, 1, w, x, a, &patch, &fail));
    EXPECT(NE_NOT_STRICTLY_INCREASING, "y[2] = ", e02dfc(1, 3, x, y, a, &patch, &fail));
    EXPECT(NE_INT, "nux = 3", e02dhc(1, 1, x, x, 3, 0, a, &patch, &fail));
    EXPECT(NE_INT, "nuy = 3", e02dhc(1, 1, x, x, 0, 3, a, &patch, &fail));
    EXPECT(NE_INT, "mx = 0", e02dhc(0, 1, x, x, 0, 0, a, &patch, &fail));
    EXPECT(NE_INT, "my = 0", e02dhc(1, 0, x, x, 0, 0, a, &patch, &fail));
    EXPECT(NE_NOT_STRICTLY_INCREASING, "x[2] = ", e02dhc(3, 1, y, x, 0, 0, a, &patch, &fail));
    EXPECT(NE_NOT_STRICTLY_INCREASING, "y[2] = ", e02dhc(1, 3, x, y, 0, 0, a, &patch, &fail));
    EXPECT(NE_INT, "spline->nx = 7", e02dhc(1, 1, x, x, 0, 0, a, &small, &fail));
    EXPECT(NE_END_KNOTS_CONS, "spline->mu[3]", e02dhc(1, 1, x, x, 0, 0, a, &empty, &fail));
    EXPECT(NE_NOT_INCREASING, "spline->mu[5]", e02dhc(1, 1, x, x, 0, 0, a, &muddled, &fail));
    EXPECT(NE_NOT_NON_DECREASING, "  mu[5] = ", e02zac(8, 10, unit, falling, M, x, y, list, &fail));
    EXPECT(NE_INT, "px = 7", e02zac(7, 8, unit, unit, M, x, y, list, &fail));
    EXPECT(NE_KNOTS_CONS, "spline->mu[5]", e02dac(M, x, y, f, w, list, d, 0, &r, &n, &muddled, &fail));
    EXPECT(NE_KNOTS_COINCIDE, "Every x[r]", e02dac(M, zeros, y, f, w, list, d, 0, &r, &n, &fitted, &fail));
    list[M] = 99;
    EXPECT(NE_PANEL_ORDER, "point[40] = 99, but it must be 0 or a further point of panel 1. Call e02zac",
           e02dac(M, x, y, f, w, list, d, 0, &r, &n, &fitted, &fail));
    EXPECT(NE_INT, "spline->nx = 7", e02dac(M, x, y, f, w, list, d, 0, &r, &n, &small, &fail));
    e02zac(8, 8, unit, unit, M, x, y, list, NAGERR_DEFAULT);
    EXPECT(NE_WEIGHT_ZERO, "Every w[r] = 0", e02dac(M, x, y, f, zeros, list, d, 0, &r, &n, &fitted, &fail));
}

static void scattered(void) {
    double twice[3 * M];
    memcpy(twice, x, sizeof x), memcpy(twice + M, y, sizeof y), memcpy(twice + 2 * M, z, sizeof z);
    twice[1] = twice[M + 1] = twice[2 * M + 1] = 0;
    EXPECT(NE_INT, "n = 2", e01eac(2, x, y, list, &fail));
    EXPECT(NE_ALL_DATA_COLLINEAR, "(x[0], y[0])", e01eac(M, x, zeros, list, &fail));
    EXPECT(NE_REAL_ARRAY, "y[1] = NaN", e01eac(M, x, gaps, list, &fail));
    EXPECT(NE_DUPLICATE_NODE, "(x[0], y[0]) = (x[1], y[1])", e01eac(M, twice, twice + M, list, &fail));
    EXPECT(NE_INT, "m = 2", e01sjc(2, x, y, f, list, d, &fail));
    EXPECT(NE_ALL_DATA_COLLINEAR, "(x[0], y[0])", e01sjc(M, x, zeros, f, list, d, &fail));
    EXPECT(NE_REAL_ARRAY, "y[1] = NaN", e01sjc(M, x, gaps, f, list, d, &fail));
    EXPECT(NE_DUPLICATE_NODE, "(x[1], y[1])", e01sjc(M, twice, twice + M, f, list, d, &fail));
    e01sjc(M, x, y, f, list, d, NAGERR_DEFAULT);
    EXPECT(NE_INT, "n = 2", e01ebc(1, 2, x, y, f, list, w, w, a, &fail));
    EXPECT(NE_INT, "m = 0", e01ebc(0, M, x, y, f, list, w, w, a, &fail));
    EXPECT(NE_TRIANG_INVALID, "triang[", e01ebc(1, M, x, y, f, no_orders, w, w, a, &fail));
    EXPECT(NW_VALUE_EXTRAPOLATED, "(px[0], py[0]) = (1.0, 1.0)", e01ebc(1, M, x, y, f, list, w, w, a, &fail));
    EXPECT(NE_INT, "m = 2", e01skc(2, x, y, f, list, d, 0, 0, &r, &fail));
    EXPECT(NE_TRIANG_INVALID, "triang[", e01skc(M, x, y, f, no_orders, d, 0, 0, &r, &fail));
    EXPECT(NW_VALUE_EXTRAPOLATED, "(px, py) = (9.0, 9.0)", e01skc(M, x, y, f, list, d, 9, 9, &r, &fail));
    EXPECT(NE_INT, "m = 5", e01sgc(5, x, y, f, 0, 0, list, d, &fail));
    EXPECT(NE_INT_2, "nq = 4", e01sgc(M, x, y, f, 0, 4, list, d, &fail));
    EXPECT(NE_DUPLICATE_NODE, "(x[1], y[1])", e01sgc(M, twice, twice + M, f, 0, 0, list, d, &fail));
    EXPECT(NE_REAL_ARRAY, "(x[1], y[1])", e01sgc(M, x, gaps, f, 0, 0, list, d, &fail));
    EXPECT(NE_ALL_DATA_COLLINEAR, "on one line", e01sgc(M, x, zeros, f, 0, 0, list, d, &fail));
    e01sgc(M, x, y, f, 0, 0, list, d, NAGERR_DEFAULT);
    EXPECT(NE_INT, "n = 0", e01shc(M, x, y, f, list, d, 0, x, y, a, b, c, &fail));
    EXPECT(NE_BAD_INTERPOLANT, "iq[0] = 0", e01shc(M, x, y, f, no_orders, d, 1, x, y, a, b, c, &fail));
    EXPECT(NE_BAD_POINT, "(u[1], v[1])", e01shc(M, x, y, f, list, d, 2, x, gaps, a, b, c, &fail));
    EXPECT(NE_INT, "m = 9", e01tgc(9, x, y, z, f, 0, 0, list, d, &fail));
    EXPECT(NE_INT_2, "nw = 41", e01tgc(M, x, y, z, f, 41, 0, list, d, &fail));
    EXPECT(NE_DUPLICATE_NODE, "(x[1], y[1], z[1])",
           e01tgc(M, twice, twice + M, twice + 2 * M, f, 0, 0, list, d, &fail));
    EXPECT(NE_REAL_ARRAY, "(x[1], y[1], z[1])", e01tgc(M, x, y, gaps, f, 0, 0, list, d, &fail));
    EXPECT(NE_DATA_COPLANAR, "in one plane", e01tgc(M, x, y, zeros, f, 0, 0, list, d, &fail));
    e01tgc(M, x, y, z, f, 0, 0, list, d, NAGERR_DEFAULT);
    EXPECT(NE_INT, "n = 0", e01thc(M, x, y, z, f, list, d, 0, x, y, z, a, b, c, &r, &fail));
    EXPECT(NE_BAD_INTERPOLANT, "rq[0] = 0", e01thc(M, x, y, z, f, list, zeros, 1, x, y, z, a, b, c, &r, &fail));
    EXPECT(NE_BAD_POINT, "(u[0], v[0], w[0])", e01thc(M, x, y, z, f, list, d, 1, x, y, gaps + 1, a, b, c, &r, &fail));
    memcpy(twice, xyz, sizeof xyz), twice[3] = twice[4] = twice[5] = 0;
    EXPECT(NE_INT, "d = 1", e01zmc(1, M, xyz, f, 0, 0, list, d, &fail));
    EXPECT(NE_INT_2, "nq = 4", e01zmc(3, M, xyz, f, 0, 4, list, d, &fail));
    EXPECT(NE_DUPLICATE_NODE, "x (point 0) = x (point 1)", e01zmc(3, M, twice, f, 0, 0, list, d, &fail));
    EXPECT(NE_REAL_ARRAY, "x (point 0)", e01zmc(2, 20, gaps, f, 0, 0, list, d, &fail));
    for (int i = 0; i < M; i++) twice[3 * i] = x[i], twice[3 * i + 2] = 0;
    EXPECT(NE_DATA_HYPERSURFACE, "in one plane", e01zmc(3, M, twice, f, 0, 0, list, d, &fail));
    e01zmc(3, M, xyz, f, 0, 0, list, d, NAGERR_DEFAULT);
    EXPECT(NE_INT, "n = 0", e01znc(3, M, xyz, f, list, d, 0, x, a, b, &fail));
    EXPECT(NE_BAD_INTERPOLANT, "iq[0] = 0", e01znc(3, M, xyz, f, no_orders, d, 1, x, a, b, &fail));
    EXPECT(NE_BAD_POINT, "xe (point 0)", e01znc(3, M, xyz, f, list, d, 1, gaps, a, b, &fail));
}

static void four_and_five_dimensions(void) {
    double spoilt[5 * M];
    EXPECT(NE_INT, "m = 15", e01tkc(15, cloud, f, 0, 0, list, d, &fail));
    EXPECT(NE_INT_2, "nq = 4", e01tkc(M, cloud, f, 0, 4, list, d, &fail));
    memcpy(spoilt, cloud, sizeof cloud), memcpy(spoilt + 4, cloud, 4 * sizeof *cloud);
    EXPECT(NE_DUPLICATE_NODE, "x (point 0) = x (point 1)", e01tkc(M, spoilt, f, 0, 0, list, d, &fail));
    spoilt[4] = NAN;
    EXPECT(NE_REAL_ARRAY, "x (point 1)", e01tkc(M, spoilt, f, 0, 0, list, d, &fail));
    for (int i = 0; i < M; i++) spoilt[4 * i] = spoilt[4 * i + 1] = x[i];
    EXPECT(NE_DATA_HYPERSURFACE, "in one hyperplane", e01tkc(M, spoilt, f, 0, 0, list, d, &fail));
    e01tkc(M, cloud, f, 0, 0, list, d, NAGERR_DEFAULT);
    EXPECT(NE_INT, "n = 0", e01tlc(M, cloud, f, list, d, 0, x, a, b, &fail));
    EXPECT(NE_BAD_INTERPOLANT, "iq[0] = 0", e01tlc(M, cloud, f, no_orders, d, 1, x, a, b, &fail));
    EXPECT(NE_BAD_POINT, "xe (point 0)", e01tlc(M, cloud, f, list, d, 1, gaps, a, b, &fail));
    EXPECT(NE_INT, "m = 15", e01tmc(15, cloud, f, 0, 0, list, d, &fail));
    EXPECT(NE_INT_2, "nq = 4", e01tmc(M, cloud, f, 0, 4, list, d, &fail));
    memcpy(spoilt, cloud, sizeof cloud), memcpy(spoilt + 5, cloud, 5 * sizeof *cloud);
    EXPECT(NE_DUPLICATE_NODE, "x (point 0) = x (point 1)", e01tmc(M, spoilt, f, 0, 0, list, d, &fail));
    spoilt[5] = NAN;
    EXPECT(NE_REAL_ARRAY, "x (point 1)", e01tmc(M, spoilt, f, 0, 0, list, d, &fail));
    for (int i = 0; i < M; i++) spoilt[5 * i] = spoilt[5 * i + 1] = x[i];
    EXPECT(NE_DATA_HYPERSURFACE, "in one hyperplane", e01tmc(M, spoilt, f, 0, 0, list, d, &fail));
    e01tmc(M, cloud, f, 0, 0, list, d, NAGERR_DEFAULT);
    EXPECT(NE_INT, "n = 0", e01tnc(M, cloud, f, list, d, 0, x, a, b, &fail));
    EXPECT(NE_BAD_INTERPOLANT, "iq[0] = 0", e01tnc(M, cloud, f, no_orders, d, 1, x, a, b, &fail));
    EXPECT(NE_BAD_POINT, "xe (point 0)", e01tnc(M, cloud, f, list, d, 1, gaps, a, b, &fail));
}

static void rational_and_linear(void) {
    const double steps[] = {1, 1, 2};
    EXPECT(NE_INT, "n = 0", e01rac(0, x, f, &n, a, b, &fail));
    EXPECT(NE_REAL_ARRAY, "x[0] = x[1]", e01rac(2, zeros, f, &n, a, b, &fail));
    EXPECT(NE_CONT_FRAC, "continued fraction", e01rac(3, x, steps, &n, a, b, &fail));
    EXPECT(NE_INT, "m = 0", e01rbc(0, w, x, 0, &r, &fail));
    EXPECT(NE_POLE_PRESENT, "x = -1.0", e01rbc(3, unit + 4, zeros, -1, &r, &fail));
    EXPECT(NE_INT, "ib = 0", e02rac(1, 0, f, a, b, &fail));
    EXPECT(NE_REAL_ARRAY, "c[1] = NaN", e02rac(2, 2, gaps, a, b, &fail));
    EXPECT(NE_DEGENERATE, "ia = 2 and ib = 2", e02rac(2, 2, unit + 1, a, b, &fail));
    EXPECT(NE_POLE_PRESENT, "x = -1.0", e02rbc(w, 1, unit + 4, 2, -1, &r, &fail));
    EXPECT(NE_INT, "ia = 0", e02rbc(w, 0, w, 2, 0, &r, &fail));
    for (int i = 0; i < 3 * M; i++) a[i] = 1e-300, b[i] = 1e300;
    EXPECT(NE_TERMINATION_FAILURE, "The solution x", e02gac(ROWS, 3, a, b, 3, 0, c, &r, &n, list, &fail));
    EXPECT(NE_TERMINATION_FAILURE, "Scale a or b", e02gcc(ROWS, 3, 1, a, b, 0, zeros, c, &r, &n, list, &fail));
    EXPECT(NE_BAD_PARAM, "order = 0", e02gac(0, 3, a, b, 3, 0, c, &r, &n, list, &fail));
    EXPECT(NE_NON_UNIQUE, "a has rank 0", e02gac(ROWS, 3, zeros, b, 3, 0, c, &r, &n, list, &fail));
    EXPECT(NE_REAL_ARRAY, "a (row 0, column 1) = NaN", e02gac(ROWS, 3, gaps, b, 4, 0, c, &r, &n, list, &fail));
    EXPECT(NE_INT_2, "m = 1", e02gac(ROWS, 1, a, b, 4, 0, c, &r, &n, list, &fail));
    EXPECT(NE_INT, "nplus2 = 2", e02gac(ROWS, 3, a, b, 2, 0, c, &r, &n, list, &fail));
    EXPECT(NE_NON_UNIQUE, "a has rank 0", e02gcc(ROWS, 3, 1, zeros, b, 0, zeros, c, &r, &n, list, &fail));
    EXPECT(NE_REAL_ARRAY, "a (row 1, column 0) = NaN",
           e02gcc(Nag_ColMajor, 3, 2, gaps, b, 0, zeros, c, &r, &n, list, &fail));
    EXPECT(NE_INT_2, "m = 1", e02gcc(ROWS, 1, 2, a, b, 0, zeros, c, &r, &n, list, &fail));
    EXPECT(NE_INT, "n = 0", e02gcc(ROWS, 1, 0, a, b, 0, zeros, c, &r, &n, list, &fail));
}

int main(void) {
    make_data();
    tables_and_series(), polynomial_fits(), curves(), smoothing(), surfaces(), scattered(), four_and_five_dimensions(), rational_and_linear();
    assert(curve.lamda == unit && curve.c == c);
    return status;
}
