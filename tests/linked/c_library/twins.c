/* Each C function gives the bits of its Fortran twin. Names that end in 1 hold the twin's results. */
#include "data.h"

#define I(value) (&(Integer){value})
#define D(value) (&(double){value})
/* With this IFAIL a twin that fails ends the program. */
#define HARD I(0)
#define SAME(ours, twins, count) \
    assert(fail.code == NE_NOERROR && memcmp(ours, twins, (count) * sizeof *(twins)) == 0)
#define AGREE(ours, twins) SAME(&(ours), &(twins), 1)

static double a[ROOM], b[ROOM], c[ROOM], d[ROOM], a1[ROOM], b1[ROOM], c1[ROOM], d1[ROOM], work[200000], r, r1;
static Integer list[ROOM], list1[ROOM], iwork[ROOM], n, n1, k, k1;

static void copy(double *to, double *to1, const double *from, int count) {
    memcpy(to, from, count * sizeof *from), memcpy(to1, from, count * sizeof *from);
}

static void tables_and_series(void) {
    const Integer p[] = {0, 2, 1};
    copy(a, a1, x, 5), copy(b, b1, f, 5);
    e01aaf_(a1, b1, c1, I(5), I(10), I(4), D(0.07));
    e01aac(4, a, b, c, 0.07, &fail), SAME(c, c1, 10), SAME(a, a1, 5);
    copy(a, a1, f, 6);
    e01abf_(I(3), D(0.3), a1, b1, I(6), I(7), HARD);
    e01abc(3, 0.3, a, b, &fail), SAME(b, b1, 7);
    e01aef_(I(3), D(-1), D(2), gx, f, p, I(6), I(1), I(7), a1, b1, I(ROOM), iwork, I(ROOM), HARD);
    e01aec(3, -1, 2, gx, f, p, 1, 7, a, b, &n, &fail), SAME(a, a1, 6), SAME(b, b1, 9), AGREE(n, iwork[0]);
    e02aef_(I(5), f, D(0.3), &r1, HARD);
    e02aec(5, f, 0.3, &r, &fail), AGREE(r, r1);
    e02aff_(I(7), f, a1, HARD);
    e02afc(7, f, a, &fail), SAME(a, a1, 7);
    copy(a, a1, f, M);
    e02ahf_(I(5), D(-1), D(2), f, I(2), I(9), &r1, a1, I(3), I(13), HARD);
    e02ahc(4, -1, 2, f, 2, &r, a, 3, &fail), SAME(a, a1, M), AGREE(r, r1);
    e02ajf_(I(5), D(-1), D(2), f, I(2), I(9), D(7), a1, I(3), I(16), HARD);
    e02ajc(4, -1, 2, f, 2, 7, a, 3, &fail), SAME(a, a1, M);
    e02akf_(I(5), D(-1), D(2), f, I(2), I(9), D(0.3), &r1, HARD);
    e02akc(4, -1, 2, f, 2, 0.3, &r, &fail), AGREE(r, r1);
}

static void polynomial_fits(void) {
    const Integer p[] = {1, 0}, counts[] = {9, 10, 11};
    const double lows[] = {-1, -2, -3}, highs[] = {2, 3, 4};
    e02adf_(I(M), I(4), I(4), x, f, w, work, work + ROOM, a1, b1, HARD);
    e02adc(M, 4, 7, x, f, w, a, b, &fail), SAME(b, b1, 4);
    for (int i = 0; i < 4; i++)
        for (int j = 0; j <= i; j++) AGREE(a[7 * i + j], a1[4 * j + i]);
    e02agf_(I(M), I(6), I(6), D(-1), D(2), x, f, w, I(2), gx, z, I(3), p, a1, b1, &n1, work, I(ROOM), iwork, I(6), HARD);
    for (int by_rows = 0; by_rows < 2; by_rows++) {
        e02agc(by_rows ? Nag_RowMajor : Nag_ColMajor, M, 5, -1, 2, x, f, w, 2, gx, z, p, a, b, &n, c, &fail);
        assert(n == n1 - 1), SAME(b + 3, b1 + 3, 3), SAME(c, work + 2 * n1 + 3 * (M + 6), M);
        for (int i = 3; i < 6; i++)
            for (int j = 0; j <= i; j++) AGREE(a[by_rows ? 6 * i + j : 6 * j + i], a1[6 * j + i]);
    }
    e02alf_(I(M), x, f, I(3), a1, &r1, HARD);
    e02alc(M, x, f, 3, a, &r, &fail), SAME(a, a1, 4), AGREE(r, r1);
    e02caf_(counts, I(3), I(3), I(1), x, gy, f, w, I(30), a1, I(8), lows, highs, w, I(2), w, I(1), work, I(ROOM), HARD);
    e02cac(counts, 3, 3, 1, x, gy, f, w, a, lows, highs, w, 2, NULL, 1, &fail), SAME(a, a1, 8);
    copy(b, b1, f, M);
    e02cbf_(I(2), I(6), I(3), I(1), x, D(-1), D(2), D(0.1), D(-3), D(4), b1, a1, I(8), work, I(4), HARD);
    e02cbc(2, 6, 3, 1, x, -1, 2, 0.1, -3, 4, b, a, &fail), SAME(b, b1, M);
}

static void monotone_pieces(void) {
    e01bef_(I(M), x, f, d1, HARD);
    e01bec(M, x, f, d, &fail), SAME(d, d1, M);
    e01bff_(I(M), x, f, d, I(MY), gy, a1, HARD);
    e01bfc(M, x, f, d, MY, gy, a, &fail), SAME(a, a1, MY);
    e01bgf_(I(M), x, f, d, I(MX), gx, a1, b1, HARD);
    e01bgc(M, x, f, d, MX, gx, a, b, &fail), SAME(a, a1, MX), SAME(b, b1, MX);
    e01bhf_(I(M), x, f, d, D(0.1), D(0.7), &r1, HARD);
    e01bhc(M, x, f, d, 0.1, 0.7, &r, &fail), AGREE(r, r1);
}

/* The coefficients get a block of their own, so that valgrind sees any reading beyond them. */
static void evaluate_curve(Nag_Spline spline) {
    const Nag_DerivType derivs[] = {Nag_LeftDerivs_3, Nag_LeftDerivs_2, Nag_LeftDerivs_1, Nag_NoDerivs,
                                    Nag_RightDerivs_1, Nag_RightDerivs_2, Nag_RightDerivs_3};
    const Nag_SplineVectorSort longer[] = {Nag_SplineVectorSort_Sorted, Nag_SplineVectorSort_Sorted_Indexed,
                                           Nag_SplineVectorSort_Sorted_Indexed_Perm, Nag_SplineVectorSort_Unsorted,
                                           Nag_SplineVectorSort_Unsorted_Indexed};
    const Nag_SplineVectorSort starts[] = {Nag_SplineSorted, Nag_SplineSorted_Indexed, Nag_SplineSorted_Indexed_Perm,
                                           Nag_SplineUnsorted, Nag_SplineUnsorted_Indexed};
    assert(memcmp(longer, starts, sizeof starts) == 0);
    const Integer twins_starts[] = {0, 1, 2, 10, 11};
    spline.c = memcpy(NAG_ALLOC(spline.n - 4, double), spline.c, (spline.n - 4) * sizeof(double));
    e02bbf_(&spline.n, spline.lamda, spline.c, &x[M - 1], &r1, HARD);
    e02bbc(x[M - 1], &r, &spline, &fail), AGREE(r, r1);
    for (int left = 0; left < 2; left++) {
        e02bcf_(&spline.n, spline.lamda, spline.c, &spline.lamda[4], I(left), d1, HARD);
        e02bcc(left ? Nag_LeftDerivs : Nag_RightDerivs, spline.lamda[4], d, &spline, &fail), SAME(d, d1, 4);
    }
    e02bdf_(&spline.n, spline.lamda, spline.c, &r1, HARD);
    e02bdc(&spline, &r, &fail), AGREE(r, r1);
    for (int i = 0; i < 35; i++) {
        /* Only the modes that take these intervals as given may keep them. */
        for (int j = 0; j < M; j++) list[j] = list1[j] = 5;
        e02bff_(&twins_starts[i % 5], &spline.n, spline.lamda, spline.c, I(i / 5 - 3), I(0), x, list1, I(M), d1,
                I(M + 3), iwork, I(ROOM), HARD);
        e02bfc(starts[i % 5], &spline, derivs[i / 5], Nag_FALSE, x, list, M, d, M + 3, iwork, ROOM, &fail);
        SAME(list, list1, M);
        for (int order = 0; order <= abs(i / 5 - 3); order++) SAME(d + order * (M + 3), d1 + order * (M + 3), M);
    }
    NAG_FREE(spline.c);
}

static void curves(void) {
    Nag_Spline spline;
    Nag_Comm state;
    e01baf_(I(M), x, f, a1, c1, I(M + 4), work, I(ROOM), HARD);
    e01bac(M, x, f, &spline, &fail), SAME(spline.lamda, a1, M + 4), SAME(spline.c, c1, M);
    assert(spline.n == M + 4 && spline.c[M + 3] == 0);
    evaluate_curve(spline);
    FREE_CURVE(spline);

    spline.n = 10, spline.lamda = NAG_ALLOC(10, double);
    spline.lamda[4] = a1[4] = 0.3, spline.lamda[5] = a1[5] = 0.5;
    e02baf_(I(M), I(10), x, f, w, a1, work, work + M, c1, &r1, HARD);
    e02bac(M, x, f, w, &r, &spline, &fail), SAME(spline.lamda, a1, 10), SAME(spline.c, c1, 6), AGREE(r, r1);
    assert(spline.c[9] == 0);
    FREE_CURVE(spline);

    for (int is_warm = 0; is_warm < 2; is_warm++) {
        const double s = is_warm ? 2 : 5;
        e02bef_(is_warm ? "W" : "C", I(M), x, f, w, &s, I(50), &n1, a1, c1, &r1, work, I(ROOM), iwork, HARD, 1);
        e02bec(is_warm ? Nag_Warm : Nag_Cold, M, x, f, w, s, 50, &r, &state, &spline, &fail);
        AGREE(spline.n, n1), SAME(spline.lamda, a1, n1), SAME(spline.c, c1, n1 - 4), AGREE(r, r1);
        SAME(state.nag_w, work, 2), SAME(state.nag_iw, iwork, 2), assert(spline.lamda[49] == 0 && spline.c[49] == 0);
    }
    FREE_CURVE(spline), FREE_STATE(state);
}

static void is_the_twins(Nag_2dSpline spline) {
    AGREE(spline.nx, n1), AGREE(spline.ny, k1), SAME(spline.lamda, a1, n1), SAME(spline.mu, b1, k1);
    SAME(spline.c, c1, (n1 - 4) * (k1 - 4));
}

static void surfaces(void) {
    Nag_2dSpline spline, own = {9, a, 10, b, c};
    e01daf_(I(MX), I(MY), gx, gy, f, &n1, &k1, a1, b1, c1, work, HARD);
    e01dac(MX, MY, gx, gy, f, &spline, &fail), is_the_twins(spline);
    e02def_(I(4), &n1, &k1, x, gy, a1, b1, c1, d1, work, iwork, HARD);
    e02dec(4, x, gy, d, &spline, &fail), SAME(d, d1, 4);
    e02dff_(I(3), I(7), &n1, &k1, x, gy, a1, b1, c1, d1, work, I(ROOM), iwork, I(ROOM), HARD);
    e02dfc(3, 7, x, gy, d, &spline, &fail), SAME(d, d1, 21);
    e02dhf_(I(3), I(7), &n1, &k1, x, gy, a1, b1, c1, I(1), I(2), d1, HARD);
    e02dhc(3, 7, x, gy, 1, 2, d, &spline, &fail), SAME(d, d1, 21);
    FREE_SURFACE(spline);

    n1 = 9, k1 = 10, a[4] = a1[4] = 0.4, b[4] = b1[4] = 0.3, b[5] = b1[5] = 0.7;
    e02zaf_(&n1, &k1, a1, b1, I(M), x, y, list1, I(M + 6), iwork, I(6), HARD);
    e02zac(9, 10, a, b, M, x, y, list, &fail), SAME(list, list1, M + 6);
    e02daf_(I(M), &n1, &k1, x, y, z, w, a1, b1, list1, I(M + 6), d1, c1, I(30), work, I(ROOM), D(1e-9), &r1, iwork, HARD);
    e02dac(M, x, y, z, w, list, d, 1e-9, &r, &n, &own, &fail);
    is_the_twins(own), SAME(d, d1, 30), AGREE(r, r1), AGREE(n, iwork[0]);
}

static void smooth_surfaces(void) {
    Nag_2dSpline spline;
    Nag_Comm state;
    double saved;
    for (int is_warm = 0; is_warm < 2; is_warm++) {
        const double s = is_warm ? 1 : 2;
        e02dcf_(is_warm ? "W" : "C", I(MX), gx, I(MY), gy, f, &s, I(11), I(14), &n1, a1, &k1, b1, c1, &r1, work,
                I(ROOM), iwork, I(ROOM), HARD, 1);
        e02dcc(is_warm ? Nag_Warm : Nag_Cold, MX, gx, MY, gy, f, s, 11, 14, &r, &state, &spline, &fail);
        is_the_twins(spline), AGREE(r, r1), SAME(state.nag_w, work, 4), SAME(state.nag_iw, iwork, 3);
    }
    FREE_SURFACE(spline), FREE_STATE(state);
    for (int is_warm = 0; is_warm < 2; is_warm++) {
        const double s = is_warm ? 0.05 : 1e35;
        e02ddf_(is_warm ? "W" : "C", I(M), x, y, f, w, &s, I(11), I(14), &n1, a1, &k1, b1, c1, &r1, list1, work,
                I(200000), iwork, I(ROOM), HARD, 1);
        e02ddc(is_warm ? Nag_Warm : Nag_Cold, M, x, y, f, w, s, 11, 14, &r, &n, &saved, &spline, &fail);
        is_the_twins(spline), AGREE(r, r1), AGREE(n, list1[0]), AGREE(saved, work[0]);
        assert(spline.lamda[10] == 0 && spline.mu[13] == 0 && spline.c[69] == 0);
    }
    FREE_SURFACE(spline);
}

static void scattered(void) {
    const double u[] = {0.4, 0.6}, v[] = {0.5, 0.3}, t[] = {0.45, 0.55}, points[] = {0.4, 0.5, 0.45, 0.6, 0.3, 0.55};
    e01eaf_(I(M), x, y, list1, HARD);
    e01eac(M, x, y, list, &fail), SAME(list, list1, 7 * M);
    e01ebf_(I(2), I(M), x, y, f, list, u, v, a1, HARD);
    e01ebc(2, M, x, y, f, list, u, v, a, &fail), SAME(a, a1, 2);
    e01saf_(I(M), x, z, f, list1, d1, HARD);
    e01sjc(M, x, z, f, list, d, &fail), SAME(list, list1, 7 * M), SAME(d, d1, 2 * M);
    e01sbf_(I(M), x, z, f, list, d, u, v, &r1, HARD);
    e01skc(M, x, z, f, list, d, u[0], v[0], &r, &fail), AGREE(r, r1);
    e01sgf_(I(M), x, y, f, I(20), I(9), list1, I(ROOM), d1, I(ROOM), HARD);
    e01sgc(M, x, y, f, 20, 9, list, d, &fail), SAME(list, list1, 2 * M + 1), SAME(d, d1, 6 * M + 5);
    e01shf_(I(M), x, y, f, list, I(ROOM), d, I(ROOM), I(2), u, v, a1, a1 + 2, a1 + 4, HARD);
    e01shc(M, x, y, f, list, d, 2, u, v, a, a + 2, a + 4, &fail), SAME(a, a1, 6);
    e01tgf_(I(M), x, y, z, f, I(20), I(12), list1, I(ROOM), d1, I(ROOM), HARD);
    e01tgc(M, x, y, z, f, 20, 12, list, d, &fail), SAME(list, list1, 2 * M + 1), SAME(d, d1, 10 * M + 7);
    e01thf_(I(M), x, y, z, f, list, I(ROOM), d, I(ROOM), I(2), u, v, t, a1, a1 + 2, a1 + 4, a1 + 6, HARD);
    e01thc(M, x, y, z, f, list, d, 2, u, v, t, a, a + 2, a + 4, a + 6, &fail), SAME(a, a1, 8);
    e01tkf_(I(M), cloud, f, I(30), I(25), list1, d1, HARD);
    e01tkc(M, cloud, f, 30, 25, list, d, &fail), SAME(list, list1, 2 * M + 1), SAME(d, d1, 15 * M + 9);
    e01tlf_(I(M), cloud, f, list, d, I(2), cloud + 1, a1, a1 + 2, HARD);
    e01tlc(M, cloud, f, list, d, 2, cloud + 1, a, a + 2, &fail), SAME(a, a1, 10);
    e01tmf_(I(M), cloud, f, I(30), I(25), list1, d1, HARD);
    e01tmc(M, cloud, f, 30, 25, list, d, &fail), SAME(list, list1, 2 * M + 1), SAME(d, d1, 21 * M + 11);
    e01tnf_(I(M), cloud, f, list, d, I(2), cloud + 1, a1, a1 + 2, HARD);
    e01tnc(M, cloud, f, list, d, 2, cloud + 1, a, a + 2, &fail), SAME(a, a1, 12);
    e01zmf_(I(3), I(M), xyz, f, I(21), I(13), list1, d1, HARD);
    e01zmc(3, M, xyz, f, 21, 13, list, d, &fail), SAME(list, list1, 2 * M + 1), SAME(d, d1, 10 * M + 7);
    e01znf_(I(3), I(M), xyz, f, list, d, I(2), points, a1, a1 + 2, HARD);
    e01znc(3, M, xyz, f, list, d, 2, points, a, a + 2, &fail), SAME(a, a1, 8);
}

static void rational_functions(void) {
    e01raf_(I(6), x, f, &n1, a1, b1, iwork, HARD);
    e01rac(6, x, f, &n, a, b, &fail), AGREE(n, n1), SAME(a, a1, 6), SAME(b, b1, 6);
    e01rbf_(&n, a, b, D(0.07), &r1, HARD);
    e01rbc(n, a, b, 0.07, &r, &fail), AGREE(r, r1);
    e02raf_(I(3), I(4), f + 1, I(6), a1, b1, work, I(ROOM), HARD);
    e02rac(3, 4, f + 1, a, b, &fail), SAME(a, a1, 3), SAME(b, b1, 4);
    e02rbf_(a, I(3), b, I(4), D(0.07), &r1, HARD);
    e02rbc(a, 3, b, 4, 0.07, &r, &fail), AGREE(r, r1);
}

/* Fills a1 by columns, and a in the given order. */
static void fill_matrix(int rows, int columns, int by_rows) {
    for (int i = 0; i < rows; i++)
        for (int j = 0; j < columns; j++)
            a[by_rows ? i * columns + j : j * rows + i] = a1[j * rows + i] = sin(1 + i * j + i * i + 3 * j);
    copy(b, b1, f, M);
}

static void linear_equations(void) {
    for (int by_rows = 0; by_rows < 2; by_rows++) {
        const Nag_OrderType order = by_rows ? Nag_RowMajor : Nag_ColMajor;
        double excess = 0.5, excess1 = 0.5;
        fill_matrix(M + 2, 5, by_rows);
        e02gaf_(I(M), a1, I(M + 2), b1, I(5), D(0), c1, &r1, &n1, &k1, iwork, HARD);
        e02gac(order, M, a, b, 5, 0, c, &r, &n, &k, &fail);
        SAME(b, b1, M), SAME(c, c1, 3), AGREE(r, r1), AGREE(n, n1), AGREE(k, k1);
        fill_matrix(6, M + 1, by_rows);
        e02gcf_(I(M), I(3), I(M + 1), I(6), a1, b1, D(0), &excess1, c1, &r1, &n1, &k1, HARD);
        e02gcc(order, M, 3, a, b, 0, &excess, c, &r, &n, &k, &fail);
        SAME(b, b1, M), SAME(c, c1, 3), AGREE(r, r1), AGREE(n, n1), AGREE(k, k1), AGREE(excess, excess1);
    }
}

static void constants(void) {
    const double *none = &r;
    assert(nag_pi == x01aaf_(none) && nag_math_euler == x01abf_(none) && X02AHC == x02ahf_(none));
    assert(x02ajc == x02ajf_() && X02AKC == x02akf_() && X02ALC == x02alf_() && X02AMC == x02amf_());
    assert(X02ANC == x02anf_() && nag_max_integer == x02bbf_(none) && X02BEC == x02bef_(none));
    assert(X02BHC == x02bhf_() && X02BJC == x02bjf_() && X02BKC == x02bkf_() && X02BLC == x02blf_());
}

int main(void) {
    make_data();
    tables_and_series(), polynomial_fits(), monotone_pieces(), curves(), surfaces(), smooth_surfaces();
    scattered(), rational_functions(), linear_equations(), constants();
    return 0;
}
