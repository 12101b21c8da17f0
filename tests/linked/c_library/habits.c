/* A program in the styles of several Marks. It is valid C89 and C++. */
#define Complex OwnComplex
#include <nag.h>
#include <nag_types.h>
#include <stdio.h>
#include <nag_stdlib.h>
#include <nag_string.h>
#include <naga00.h>
#include <nagd01.h>
#include <nage01.h>
#include <nage02.h>
#include <nags.h>
#include <nagx01.h>
#include <nagx02.h>
#include <nagx04.h>
#include <assert.h>
#include <setjmp.h>

static const double x[] = {0, 1, 2, 3, 4}, cubes[] = {0, 1, 8, 27, 64};
static const double tolerance = 100 * nag_machine_precision;
static const int known[] = {NE_NOERROR, NE_BAD_PARAM, NE_NOT_MONOTONIC, NE_INITIALIZATION, NE_ITER_LIMIT};
static NagError never_initialised;
static jmp_buf escape;
static int calls;

static Nag_Spline by_value(void) {
    Nag_Spline spline;
    nag_1d_spline_interpolant(sizeof x / sizeof *x, x, cubes, &spline, NAGERR_DEFAULT);
    return spline;
}

static void NAG_CALL count(const char *message, int code, const char *name) {
    assert(code == NE_ABSCI_OUTSIDE_KNOT_INTVL && strstr(message, "x = 9.0") && strcmp(name, "e02bbc") == 0);
    calls++;
}

static void leave(const char *message, int code, const char *name) {
    assert(*message && *name);
#ifdef __cplusplus
    if (code == NE_INT_ARG_LT) throw code;
#endif
    longjmp(escape, code);
}

static void errors(Nag_Spline *spline) {
    static NagError fail;
    Nag_Spline other;
    double value;
    nag_fit_dim1_spline_eval(9, &value, spline, &never_initialised);
    assert(never_initialised.code == NE_ABSCI_OUTSIDE_KNOT_INTVL && value == 0);
    nag_1d_spline_evaluate(2.5, &value, spline, &never_initialised);
    assert(never_initialised.code == NE_NOERROR && strncmp(never_initialised.message, "NE_NOERROR:\n", 12) == 0);
    assert(ABS(value - 15.625) < 15.625 * tolerance);

    SET_FAIL(fail);
    fail.handler = count;
    nag_1d_spline_evaluate(9, &value, spline, &fail);
    e02bbc(1, &value, spline, &fail);
    assert(calls == 1 && fail.print == Nag_TRUE && fail.handler == count);

    INIT_FAIL(*&fail);
    assert(!fail.print && !fail.handler);
    fail.handler = leave;
    if (setjmp(escape) == 0) {
        e01bac(4, cubes + 1, NULL, &other, &fail);
        abort();
    }
    assert(fail.code == NE_BAD_PARAM);
#ifdef __cplusplus
    fail.print = false;
    try {
        e01bac(3, x, cubes, &other, &fail);
        abort();
    } catch (int code) {
        assert(code == NE_INT_ARG_LT);
    }
#endif
}

static void memory(void) {
    Integer m = 2;
    Boolean is_wanted = TRUE;
    double **rows = NAG_ALLOC(2 * m - 1, double *);
    rows[2] = NAG_ALLOC(0, double);
    rows = NAG_REALLOC(rows, 1000, double *);
    assert(rows[2] && !NAG_ALLOC(-m, double) && !NAG_ALLOC((size_t)-1 / 4, double));
    if (is_wanted) NAG_FREE(rows[2]);
    else abort();
    assert(!rows[2]);
    NAG_FREE(rows[2]);
    free(rows);
}

int main(int argc, char **argv) {
    Nag_Spline spline = by_value();
    Integer number;
    double value;
    errors(&spline);
    memory();
    assert(known[1] == 70 && nag_error_name_to_code(nag_code_to_error_name(known[4])) == NE_ITER_LIMIT);
    assert(strcmp(x04ndc(245), "NE_NOT_MONOTONIC") == 0 && !x04ndc(-5) && x04ncc("NE_IN") == -1 && x04ncc(NULL) == -1);
    assert(MAX(1, 2) == 2 && MIN(1, 2) == 1 && SIGN(3, -1) == -3 && ROUND(-2.5) == -3 && FABS(-nag_pi) == X01AAC);
    assert(sscanf("12", "%" NAG_IFMT, &number) == 1);
    Vprintf("%" NAG_IFMT " %s\n", number, NAG_IFMT);
    a00aac();
    if (argc > 1) e02bbc(atof(argv[1]), &value, &spline, NAGERR_DEFAULT);
    Vprintf("end\n");
    NAG_FREE(spline.lamda);
    NAG_FREE(spline.c);
    return EXIT_SUCCESS;
}
