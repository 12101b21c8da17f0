/* Calls the compiled x04baf.f90, but only in a program that has its Fortran runtime.

   scripts/seal.sh renames that routine, makes its references to the runtime weak, and lists them
   in RUNTIME_SYMBOLS. So the library itself asks for no runtime, and a C program needs none. */
#include <stddef.h>

#define SYMBOL(name) extern void name(void) __attribute__((weak));
RUNTIME_SYMBOLS
#undef SYMBOL

void nagshim_fortran_x04baf(const void *unit, const char *record, size_t length);

/* Returns whether it wrote. */
int nagshim_bridge_write(const void *unit, const char *record, size_t length) {
#define SYMBOL(name) if (!name) return 0;
    RUNTIME_SYMBOLS
    nagshim_fortran_x04baf(unit, record, length);
    return 1;
}
