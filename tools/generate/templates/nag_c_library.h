/* nagshim, for programs written for the NAG C Library. It is installed as nag.h in the C root, where
   the headers of the chapters do no more than include it. nagshim is not affiliated with NAG.

   Generated from src/abi/c_library by `make header`; do not edit.

   The layouts of the structures, and most values of the constants, are nagshim's own. So recompile
   any object that was compiled with NAG's headers. */
#ifndef NAGSHIM_C_LIBRARY_H
#define NAGSHIM_C_LIBRARY_H

#include <float.h>
#include <math.h>
#include <stddef.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Integer, NAG_IFMT, NAG_CALL and the Fortran routines. */
#include "nagmk26.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef void *Pointer;
typedef int Nag_Boolean;
typedef Nag_Boolean Boolean;
enum { Nag_FALSE = 0, Nag_TRUE = 1 };

@enumerations@
/* A cubic spline: n knots, and n - 4 coefficients. */
typedef struct {
    Integer n;
    double *lamda;
    double *c;
} Nag_Spline;

/* A bicubic spline: nx knots in x, ny in y, and the coefficient of B-splines i and j in c[(ny-4)*i + j]. */
typedef struct {
    Integer nx;
    double *lamda;
    Integer ny;
    double *mu;
    double *c;
} Nag_2dSpline;

/* nag_w and nag_iw hold the state for a warm start. The other members are the program's. */
typedef struct {
    double *nag_w;
    Integer *nag_iw;
    Pointer p;
    double *user;
    Integer *iuser;
    Integer flag;
} Nag_Comm;

typedef struct {
    Pointer p;
} Nag_User;

/* The last argument of every function. With NAGERR_DEFAULT in its place, an error or warning prints
   its message and ends the program. A structure of zeros is ready for use. */
#define NAG_ERROR_BUF_LEN 512
typedef struct {
    int code;          /* out: NE_NOERROR, or one of the codes below */
    Nag_Boolean print; /* in: whether to print the message of a failure on stderr */
    char message[NAG_ERROR_BUF_LEN];
    void (*handler)(const char *message, int code, const char *name); /* in: null, or called after a failure */
    Integer errnum;    /* not used */
} NagError;

#define NAGERR_DEFAULT ((NagError *)0)
#define INIT_FAIL(fail) ((void)memset(&(fail), 0, sizeof(NagError)))
#define SET_FAIL(fail) ((void)(INIT_FAIL(fail), (fail).print = Nag_TRUE))

@codes@
/* The name of a code, or null; and the code of a name, or -1. */
const char *x04ndc(int code);
const char *nag_code_to_error_name(int code);
int x04ncc(const char *error_name);
int nag_error_name_to_code(const char *error_name);

/* Room for n elements, from malloc. It is null if n is negative or there is no memory. */
#define NAG_ALLOC(n, type) NAG_REALLOC(0, n, type)
#define NAG_REALLOC(p, n, type) ((type *)nagshim_reallocate((void *)(p), (ptrdiff_t)(n), sizeof(type)))
#define NAG_FREE(p) ((void)(nagshim_free((void *)(p)), (p) = NULL))
void *nagshim_reallocate(void *block, ptrdiff_t count, size_t size);
void nagshim_free(void *block);

#ifndef TRUE
#define TRUE 1
#endif
#ifndef FALSE
#define FALSE 0
#endif
#ifndef MAX
#define MAX(a, b) ((a) > (b) ? (a) : (b))
#endif
#ifndef MIN
#define MIN(a, b) ((a) < (b) ? (a) : (b))
#endif
#ifndef ABS
#define ABS(a) ((a) < 0 ? -(a) : (a))
#endif
#ifndef FABS
#define FABS(a) fabs(a)
#endif
#ifndef SIGN
#define SIGN(a, b) ((b) < 0 ? -ABS(a) : ABS(a))
#endif
#ifndef ROUND
#define ROUND(a) ((a) < 0 ? ceil((a) - 0.5) : floor((a) + 0.5))
#endif

#define Vfprintf (void)fprintf
#define Vfscanf (void)fscanf
#define Vprintf (void)printf
#define Vscanf (void)scanf
#define Vsprintf (void)sprintf

/* Constants, with the values of the Fortran functions whose names end in F. */
#define X01AAC 3.141592653589793
#define x01aac X01AAC
#define nag_pi X01AAC
#define nag_math_pi X01AAC
#define X01ABC 0.5772156649015329
#define x01abc X01ABC
#define nag_euler_constant X01ABC
#define nag_math_euler X01ABC
#define X02AHC 1.42724769270596e+45
#define x02ahc X02AHC
#define nag_max_sine_argument X02AHC
#define nag_machine_sinarg_max X02AHC
#define X02AJC (DBL_EPSILON / 2)
#define x02ajc X02AJC
#define nag_machine_precision X02AJC
#define X02AKC DBL_MIN
#define x02akc X02AKC
#define nag_real_smallest_number X02AKC
#define nag_machine_real_smallest X02AKC
#define X02ALC DBL_MAX
#define x02alc X02ALC
#define nag_real_largest_number X02ALC
#define nag_machine_real_largest X02ALC
#define X02AMC 2.225073858507202e-308
#define x02amc X02AMC
#define nag_real_safe_small_number X02AMC
#define nag_machine_real_safe X02AMC
#define X02ANC X02AMC
#define x02anc X02ANC
#define nag_complex_safe_small_number X02ANC
#define nag_machine_complex_safe X02ANC
#define X02BBC ((((Integer)1 << (8 * sizeof(Integer) - 2)) - 1) * 2 + 1)
#define x02bbc X02BBC
#define nag_max_integer X02BBC
#define nag_machine_integer_max X02BBC
#define X02BEC ((Integer)DBL_DIG)
#define x02bec X02BEC
#define nag_decimal_digits X02BEC
#define nag_machine_decimal_digits X02BEC
#define X02BHC ((Integer)FLT_RADIX)
#define x02bhc X02BHC
#define nag_real_base X02BHC
#define nag_machine_model_base X02BHC
#define X02BJC ((Integer)DBL_MANT_DIG)
#define x02bjc X02BJC
#define nag_real_base_digits X02BJC
#define nag_machine_model_digits X02BJC
#define X02BKC ((Integer)DBL_MIN_EXP)
#define x02bkc X02BKC
#define nag_real_min_exponent X02BKC
#define nag_machine_model_minexp X02BKC
#define X02BLC ((Integer)DBL_MAX_EXP)
#define x02blc X02BLC
#define nag_real_max_exponent X02BLC
#define nag_machine_model_maxexp X02BLC

/* Prints, on stdout, which library this is. */
void a00aac(void);
void nag_implementation_details(void);
void nag_info_impl_details(void);

@functions@
#ifdef __cplusplus
}
#endif

#endif
