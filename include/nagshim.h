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
 * - 4: not accurate after ITMAX iterations. Results are returned.
 * - 5: refinement diverges, or Y or a result is not finite. Results are returned.
 *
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
 * The machine precision, 2^-53.
 */
double x02ajf_(void);

/**
 * Gets or sets the Fortran unit for error messages. It starts as 6; a negative one means none.
 *
 * IFLAG = 0 stores the unit in NERR. IFLAG = 1 takes it from NERR. Any other does nothing.
 */
void x04aaf_(const nagshim_int *iflag, nagshim_int *nerr);

/**
 * As x04aaf_, for the advisory unit NADV.
 */
void x04abf_(const nagshim_int *iflag, nagshim_int *nadv);

/**
 * Writes REC, less its trailing blanks, as one record on unit NOUT; nothing if NOUT < 0.
 *
 * `rec_length` is the length of REC, which Fortran passes by itself.
 */
void x04baf_(const nagshim_int *nout, const char rec[], size_t rec_length);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus

#endif  /* NAGSHIM_H */
