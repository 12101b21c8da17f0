/* Tells nagshim what the program has. scripts/seal-windows.sh makes the use of any routine link this file into the
   program, so the names below are bound by the program's own link. The structure is `Program` in windows.rs. */
#include <stdio.h>
#include <stdlib.h>
#include <windows.h>

typedef void Function(void);
Function nagshim_bridge_write, x04aaf_, x04abf_, x04baf_;
__attribute__((weak)) Function _gfortrani_find_unit, _gfortrani_unlock_unit;

static void flush_c_streams(void) {
    fflush(stdout);
    fflush(stderr);
}

const struct Program {
    Function *links[3], *routines[3], *flush_c_streams;
    void (*exit)(int);
} nagshim_program = {
    {nagshim_bridge_write, _gfortrani_find_unit, _gfortrani_unlock_unit},
    {x04aaf_, x04abf_, x04baf_},
    flush_c_streams,
    exit,
};

void nagshim__nagshim_attach(const struct Program *);

/* If this is part of a DLL of the user's, that DLL is pinned, so that the addresses stay valid. */
__attribute__((constructor)) static void attach(void) {
    HMODULE module;
    GetModuleHandleExA(GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS | GET_MODULE_HANDLE_EX_FLAG_PIN,
                       (const char *)&nagshim_program, &module);
    nagshim__nagshim_attach(&nagshim_program);
}
