/* A program for the Fortran interface whose own names are those that the C Library's nag.h would take. */
#include HEADER

typedef enum { FALSE, TRUE } Boolean;
typedef long Pointer;
typedef char NagError;
static const Pointer y1 = 1;

static Boolean MAX(NagError a, Pointer b) { return a > b ? TRUE : FALSE; }

int main(void) { return MAX(0, y1) == TRUE || !a00acf_(); }
