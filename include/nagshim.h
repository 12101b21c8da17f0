/* nagshim: one-dimensional interpolation with the interfaces of the NAG Library.

   Generated from src/abi by `make header`; do not edit.

   These are Fortran routines: every argument goes by address, matrices are stored by columns,
   and the comments and messages count from 1, so X(1) is x[0].

   IFAIL on entry says what an error or warning does: 0 prints a message and ends the program,
   1 returns silently, and anything else (usually -1) prints and returns. On exit it is 0, a code
   listed below, -99 (a null array, or an internal error) or -999 (no memory). */

#ifndef NAGSHIM_H
#define NAGSHIM_H

#include <stddef.h>
#include <stdint.h>

/* Fortran's INTEGER. libnagshim64 needs NAGSHIM_ILP64. */
#ifdef NAGSHIM_ILP64
typedef int64_t nagshim_int;
#else
typedef int nagshim_int;
#endif

#define nagshim_cheb_eval nagshim_cheb_eval_

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

/**
 * The polynomial through given values and derivatives, as a Chebyshev series on [XMIN, XMAX].
 *
 * Y(N) lists, for each of the M points X, its value and its first IP(i) derivatives. A(N) gets
 * the coefficients, of which the first counts half. Refinement goes on for ITMIN iterations after
 * the polynomial is accurate, and for ITMAX at most; 0 or less means 2 and 10.
 * With p = max(IP), WRK gets p + 1 performance indices (below 1 is accurate), then N residuals.
 * IWRK(1) gets the number of iterations.
 *
 * IFAIL on exit:
 * - 1: M < 1, N != M + sum(IP), LWRK < 7N + 5p + M + 7 or LIWRK < 2M + 2.
 * - 2: some IP(i) < 0.
 * - 3: XMIN >= XMAX, an end is not finite, or some X(i) is outside the interval or repeated.
 * - 4: some index is not below 1 after ITMAX iterations. Results are returned.
 * - 5: the problem is too ill-conditioned, or Y or a result is not finite. Results are returned.
 *
 * Long names: nagf_interp_1d_cheb, nagf_interp_dim1_cheb.
 */
void e01aef_(const nagshim_int *m,
             const double *xmin,
             const double *xmax,
             const double x[],
             const double y[],
             const nagshim_int ip[],
             const nagshim_int *n,
             const nagshim_int *itmin,
             const nagshim_int *itmax,
             double a[],
             double wrk[],
             const nagshim_int *lwrk,
             nagshim_int iwrk[],
             const nagshim_int *liwrk,
             nagshim_int *ifail);

/**
 * The not-a-knot cubic spline through the M points (X, Y), in B-spline form.
 *
 * LAMDA(LCK) gets M + 4 knots, and C(LCK) gets M coefficients. WRK(LWRK) is workspace.
 *
 * IFAIL on exit:
 * - 1: M < 4, LCK < M + 4 or LWRK < 6M + 16.
 * - 2: X is not finite and strictly increasing.
 *
 * Long names: nagf_interp_1d_spline, nagf_interp_dim1_spline.
 */
void e01baf_(const nagshim_int *m,
             const double x[],
             const double y[],
             double lamda[],
             double c[],
             const nagshim_int *lck,
             double wrk[],
             const nagshim_int *lwrk,
             nagshim_int *ifail);

/**
 * Slopes D(N) that make the piecewise cubic through the N points (X, F) keep their shape.
 *
 * IFAIL on exit:
 * - 1: N < 2.
 * - 2: X is not finite and strictly increasing.
 *
 * Long names: nagf_interp_1d_monotonic, nagf_interp_dim1_monotonic.
 */
void e01bef_(const nagshim_int *n,
             const double x[],
             const double f[],
             double d[],
             nagshim_int *ifail);

/**
 * The values PF(M), at the points PX(M), of the piecewise cubic X(N), F(N), D(N).
 *
 * IFAIL on exit:
 * - 1: N < 2.
 * - 2: X is not finite and strictly increasing.
 * - 3: M < 1.
 * - 4: a warning: some PX(i) is outside [X(1), X(N)]. All results are returned.
 *
 * Long names: nagf_interp_1d_monotonic_eval, nagf_interp_dim1_monotonic_eval.
 */
void e01bff_(const nagshim_int *n,
             const double x[],
             const double f[],
             const double d[],
             const nagshim_int *m,
             const double px[],
             double pf[],
             nagshim_int *ifail);

/**
 * As e01bff_, and also the first derivatives, PD(M).
 *
 * IFAIL on exit:
 * - 1: N < 2.
 * - 2: X is not finite and strictly increasing.
 * - 3: M < 1.
 * - 4: a warning: some PX(i) is outside [X(1), X(N)]. All results are returned.
 *
 * Long names: nagf_interp_1d_monotonic_deriv, nagf_interp_dim1_monotonic_deriv.
 */
void e01bgf_(const nagshim_int *n,
             const double x[],
             const double f[],
             const double d[],
             const nagshim_int *m,
             const double px[],
             double pf[],
             double pd[],
             nagshim_int *ifail);

/**
 * The integral, PINT, from A to B of the piecewise cubic X(N), F(N), D(N).
 *
 * IFAIL on exit:
 * - 1: N < 2.
 * - 2: X is not finite and strictly increasing.
 * - 3: a warning: A or B is outside [X(1), X(N)]. PINT is returned.
 *
 * Long names: nagf_interp_1d_monotonic_intg, nagf_interp_dim1_monotonic_intg.
 */
void e01bhf_(const nagshim_int *n,
             const double x[],
             const double f[],
             const double d[],
             const double *a,
             const double *b,
             double *pint,
             nagshim_int *ifail);

/**
 * Weighted least-squares polynomials of each degree i below KPLUS1, on [X(1), X(M)].
 *
 * The data are X(M), Y(M) and the weights W(M). Row i + 1 of A(LDA, KPLUS1) gets the Chebyshev
 * coefficients of degree i, and S(i + 1) the root mean square residual. WORK1(3M) and
 * WORK2(2 KPLUS1) are workspace.
 *
 * IFAIL on exit:
 * - 1: some weight is not positive and finite.
 * - 2: X decreases, or is not finite.
 * - 3: all X are equal.
 * - 4: M < 1, KPLUS1 < 1, or KPLUS1 is more than the distinct X determine.
 * - 5: LDA < KPLUS1.
 *
 * Long names: nagf_fit_1dcheb_arb, nagf_fit_dim1_cheb_arb.
 */
void e02adf_(const nagshim_int *m,
             const nagshim_int *kplus1,
             const nagshim_int *lda,
             const double x[],
             const double y[],
             const double w[],
             double work1[],
             double work2[],
             double a[],
             double s[],
             nagshim_int *ifail);

/**
 * The value, P, at XCAP in [-1, 1] of the Chebyshev series A(NPLUS1), whose first term counts
 * half.
 *
 * IFAIL on exit:
 * - 1: |XCAP| > 1 + 4 eps. P is set to 0.
 * - 2: NPLUS1 < 1.
 *
 * Long names: nagf_fit_1dcheb_eval, nagf_fit_dim1_cheb_eval.
 */
void e02aef_(const nagshim_int *nplus1,
             const double a[],
             const double *xcap,
             double *p,
             nagshim_int *ifail);

/**
 * The Chebyshev series A(NPLUS1) that takes the value F(r) at cos((r - 1) pi / (NPLUS1 - 1)).
 *
 * IFAIL on exit:
 * - 1: NPLUS1 < 2.
 *
 * Long names: nagf_fit_1dcheb_glp, nagf_fit_dim1_cheb_glp.
 */
void e02aff_(const nagshim_int *nplus1, const double f[], double a[], nagshim_int *ifail);

/**
 * Weighted least-squares polynomials on [XMIN, XMAX] that meet n = MF + sum(IP) conditions.
 *
 * The data are X(M), Y(M) and the weights W(M), whose signs are ignored; 0 drops a point. XF(MF),
 * YF(LYF) and IP(MF) give the conditions, as X, Y and IP do for e01aef_. For each degree i from n
 * to KPLUS1 - 1, row i + 1 of A(LDA, KPLUS1) gets the Chebyshev coefficients, and S(i + 1) the
 * root mean square residual. NP1 gets n + 1. WRK(2 NP1 + 3(M + KPLUS1) + r) gets |W(r)| times Y(r)
 * minus the last fit.
 *
 * IFAIL on exit:
 * - 1: M < 1, MF < 1, KPLUS1 <= n, LDA < KPLUS1, LYF < n, LIWRK < 2MF + 2, or
 *   LWRK < max(4M + 3KPLUS1, 8n + 5max(IP) + MF + 10) + 2n + 2.
 * - 2: some IP(r) < 0.
 * - 3: XMIN >= XMAX, an end is not finite, or some XF(r) is outside the interval or repeated.
 * - 4: some X(r) is outside the interval.
 * - 5: X decreases.
 * - 6: KPLUS1 - n exceeds the number of distinct X that have weight and are not among the XF.
 * - 7: the conditions are too ill-conditioned, or YF is not finite.
 *
 * Long names: nagf_fit_1dcheb_con, nagf_fit_dim1_cheb_con.
 */
void e02agf_(const nagshim_int *m,
             const nagshim_int *kplus1,
             const nagshim_int *lda,
             const double *xmin,
             const double *xmax,
             const double x[],
             const double y[],
             const double w[],
             const nagshim_int *mf,
             const double xf[],
             const double yf[],
             const nagshim_int *lyf,
             const nagshim_int ip[],
             double a[],
             double s[],
             nagshim_int *np1,
             double wrk[],
             const nagshim_int *lwrk,
             nagshim_int iwrk[],
             const nagshim_int *liwrk,
             nagshim_int *ifail);

/**
 * The derivative in x of a Chebyshev series on [XMIN, XMAX].
 *
 * Its NP1 coefficients lie IA1 apart in A(LA). NP1 more, the last of them 0, go IADIF1 apart into
 * ADIF(LADIF), which may overlap A. PATM1 gets the value of the given series at XMIN.
 *
 * IFAIL on exit:
 * - 1: NP1 < 1, a stride is below 1, LA or LADIF is too small, or XMIN and XMAX are not finite
 *   and increasing.
 *
 * Long names: nagf_fit_1dcheb_deriv, nagf_fit_dim1_cheb_deriv.
 */
void e02ahf_(const nagshim_int *np1,
             const double *xmin,
             const double *xmax,
             const double a[],
             const nagshim_int *ia1,
             const nagshim_int *la,
             double *patm1,
             double adif[],
             const nagshim_int *iadif1,
             const nagshim_int *ladif,
             nagshim_int *ifail);

/**
 * The integral in x, equal to QATM1 at XMIN, of a Chebyshev series on [XMIN, XMAX].
 *
 * Its NP1 coefficients lie IA1 apart in A(LA). NP1 + 1 more go IAINT1 apart into AINTC(LAINT),
 * which may overlap A.
 *
 * IFAIL on exit:
 * - 1: NP1 < 1, a stride is below 1, LA or LAINT is too small, or XMIN and XMAX are not finite
 *   and increasing.
 *
 * Long names: nagf_fit_1dcheb_integ, nagf_fit_dim1_cheb_integ.
 */
void e02ajf_(const nagshim_int *np1,
             const double *xmin,
             const double *xmax,
             const double a[],
             const nagshim_int *ia1,
             const nagshim_int *la,
             const double *qatm1,
             double aintc[],
             const nagshim_int *iaint1,
             const nagshim_int *laint,
             nagshim_int *ifail);

/**
 * The value, RESULT, at X of a Chebyshev series on [XMIN, XMAX].
 *
 * Its NP1 coefficients lie IA1 apart in A(LA), and the first counts half.
 *
 * IFAIL on exit:
 * - 1: NP1 < 1, IA1 < 1, LA <= (NP1 - 1) IA1, or XMIN and XMAX are not finite and increasing.
 * - 2: X is outside [XMIN, XMAX].
 *
 * Long names: nagf_fit_1dcheb_eval2, nagf_fit_dim1_cheb_eval2.
 */
void e02akf_(const nagshim_int *np1,
             const double *xmin,
             const double *xmax,
             const double a[],
             const nagshim_int *ia1,
             const nagshim_int *la,
             const double *x,
             double *result,
             nagshim_int *ifail);

/**
 * The weighted least-squares cubic spline on given knots, in B-spline form.
 *
 * The data are X(M), Y(M) and the weights W(M). LAMDA(5) to LAMDA(NCAP7 - 4) are the interior
 * knots; the four at each end are set. C(NCAP7) gets NCAP7 - 4 coefficients, and SS the sum of
 * squares of the weighted residuals. WORK1(M) and WORK2(4 NCAP7) are workspace.
 *
 * IFAIL on exit:
 * - 1: the interior knots decrease, or are not strictly between X(1) and X(M).
 * - 2: some weight is not positive and finite.
 * - 3: X decreases, or is not finite.
 * - 4: NCAP7 < 8, or NCAP7 - 4 exceeds the number of distinct X.
 * - 5: some stretch of knots has too few distinct X (the Schoenberg-Whitney condition fails).
 *
 * Long names: nagf_fit_1dspline_knots, nagf_fit_dim1_spline_knots.
 */
void e02baf_(const nagshim_int *m,
             const nagshim_int *ncap7,
             const double x[],
             const double y[],
             const double w[],
             double lamda[],
             double work1[],
             double work2[],
             double c[],
             double *ss,
             nagshim_int *ifail);

/**
 * The value, S, at X of the cubic spline with the knots LAMDA(NCAP7) and the coefficients C.
 *
 * Where the spline jumps, S is the limit from the right. The order of the knots is not checked.
 *
 * IFAIL on exit:
 * - 1: X is outside [LAMDA(4), LAMDA(NCAP7 - 3)], or that range is empty. S is set to 0.
 * - 2: NCAP7 < 8.
 *
 * Long names: nagf_fit_1dspline_eval, nagf_fit_dim1_spline_eval.
 */
void e02bbf_(const nagshim_int *ncap7,
             const double lamda[],
             const double c[],
             const double *x,
             double *s,
             nagshim_int *ifail);

/**
 * The value and three derivatives, S(4), at X of the cubic spline LAMDA(NCAP7), C.
 *
 * On a knot inside the range, LEFT = 1 gives the limits from the left, and any other LEFT those
 * from the right. The order of the knots is not checked.
 *
 * IFAIL on exit:
 * - 1: NCAP7 < 8.
 * - 2: X is outside [LAMDA(4), LAMDA(NCAP7 - 3)], or that range is empty.
 *
 * Long names: nagf_fit_1dspline_deriv, nagf_fit_dim1_spline_deriv.
 */
void e02bcf_(const nagshim_int *ncap7,
             const double lamda[],
             const double c[],
             const double *x,
             const nagshim_int *left,
             double s[],
             nagshim_int *ifail);

/**
 * The integral, DINT, of the cubic spline LAMDA(NCAP7), C over its whole range.
 *
 * IFAIL on exit:
 * - 1: NCAP7 < 8.
 * - 2: the knots decrease or are not finite, the range is empty, or an end is not fourfold.
 *
 * Long names: nagf_fit_1dspline_integ, nagf_fit_dim1_spline_integ.
 */
void e02bdf_(const nagshim_int *ncap7,
             const double lamda[],
             const double c[],
             double *dint,
             nagshim_int *ifail);

/**
 * Finds the greatest, I, of N integers of X taken at stride INCX, and its first position K.
 *
 * A negative INCX walks backwards from the far end. N <= 0 gives K = I = 0. INCX = 0 is a hard
 * failure.
 */
void f16dnf_(const nagshim_int *n,
             const nagshim_int x[],
             const nagshim_int *incx,
             nagshim_int *k,
             nagshim_int *i);

/**
 * An extension: e02akf_ at each of the M points X, several at a time, into RESULT(M).
 *
 * IFAIL on exit:
 * - 1: M < 0, or as e02akf_.
 * - 2: some X(i) is outside [XMIN, XMAX].
 *
 */
void nagshim_cheb_eval_(const nagshim_int *np1,
                        const double *xmin,
                        const double *xmax,
                        const double a[],
                        const nagshim_int *ia1,
                        const nagshim_int *la,
                        const nagshim_int *m,
                        const double x[],
                        double result[],
                        nagshim_int *ifail);

/**
 * Pi. X is not used.
 *
 * Long name: nagf_math_pi.
 */
double x01aaf_(const double *x);

/**
 * Euler's constant. X is not used.
 *
 * Long name: nagf_math_euler.
 */
double x01abf_(const double *x);

/**
 * The greatest useful argument of sine and cosine, 2^150. X is not used.
 *
 * Long name: nagf_machine_sinarg_max.
 */
double x02ahf_(const double *x);

/**
 * The machine precision, 2^-53.
 *
 * Long name: nagf_machine_precision.
 */
double x02ajf_(void);

/**
 * The least positive normal number.
 *
 * Long name: nagf_machine_real_smallest.
 */
double x02akf_(void);

/**
 * The greatest finite number.
 *
 * Long name: nagf_machine_real_largest.
 */
double x02alf_(void);

/**
 * The safe range: the least z for which all of [z, 1/z] is safe to invert.
 *
 * Long name: nagf_machine_real_safe.
 */
double x02amf_(void);

/**
 * The safe range of complex arithmetic.
 *
 * Long name: nagf_machine_complex_safe.
 */
double x02anf_(void);

/**
 * The greatest integer. X is not used.
 *
 * Long name: nagf_machine_integer_max.
 */
nagshim_int x02bbf_(const double *x);

/**
 * Decimal digits that always survive a round trip. X is not used.
 *
 * Long name: nagf_machine_decimal_digits.
 */
nagshim_int x02bef_(const double *x);

/**
 * The base of the arithmetic.
 *
 * Long name: nagf_machine_model_base.
 */
nagshim_int x02bhf_(void);

/**
 * Digits in the base of the arithmetic.
 *
 * Long name: nagf_machine_model_digits.
 */
nagshim_int x02bjf_(void);

/**
 * The least exponent.
 *
 * Long name: nagf_machine_model_minexp.
 */
nagshim_int x02bkf_(void);

/**
 * The greatest exponent.
 *
 * Long name: nagf_machine_model_maxexp.
 */
nagshim_int x02blf_(void);

/**
 * Gets or sets the Fortran unit for error messages. It starts as 6; a negative one means none.
 *
 * IFLAG = 0 stores the unit in NERR. IFLAG = 1 takes it from NERR. Any other does nothing.
 *
 * Long name: nagf_file_set_unit_error.
 */
void x04aaf_(const nagshim_int *iflag, nagshim_int *nerr);

/**
 * As x04aaf_, for the advisory unit NADV.
 *
 * Long name: nagf_file_set_unit_advisory.
 */
void x04abf_(const nagshim_int *iflag, nagshim_int *nadv);

/**
 * Writes REC, less its trailing blanks, as one record on unit NOUT; nothing if NOUT < 0.
 *
 * `rec_length` is the length of REC, which Fortran passes by itself.
 *
 * Long name: nagf_file_line_write.
 */
void x04baf_(const nagshim_int *nout, const char rec[], size_t rec_length);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus

#endif  /* NAGSHIM_H */
