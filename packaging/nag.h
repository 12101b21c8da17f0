/* nagshim's routines, for programs that include nag.h or one of nagmk21.h to nagmk26.h.

   Scalars go by address in C and by reference in C++. New programs should use nagshim.h, which
   also explains IFAIL; a C++ file cannot include both. nagshim is not affiliated with NAG. */
#ifndef NAGSHIM_NAG_H
#define NAGSHIM_NAG_H

#include <stddef.h>
#include <stdint.h>

typedef @INTEGER@ Integer;
typedef size_t Charlen;

/* The calling convention, and the conversion of an Integer in printf("%" NAG_IFMT, i). */
#define NAG_CALL
#define NAG_IFMT "@CONVERSION@"

#ifdef __cplusplus
#define NAG_SCALAR(name) &name
extern "C" {
#else
#define NAG_SCALAR(name) *name
#endif

@PROTOTYPES@
#ifdef __cplusplus
}
#endif

#undef NAG_SCALAR

#endif
