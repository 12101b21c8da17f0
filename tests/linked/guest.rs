//! The libraries leave the rest of a program alone.

use crate::messages::check_units;
use crate::support::{Library, SHARED, STATIC, Scratch, source};

/// Builds and runs with `$NAGSHIM` as the library's link flags.
fn run(scratch: &Scratch, library: Library, build: &str) -> String {
    scratch
        .shell(&format!("NAGSHIM='{}'; {build}; ./a.out", library.link_flags().join(" ")))
        .success()
}

#[test]
fn the_hosts_libm_is_not_replaced() {
    let scratch = Scratch::new();
    // glibc's sqrt sets errno, and Rust's does not.
    scratch.write(
        "main.c",
        "#include <errno.h>\n#include <math.h>\n#include <stdio.h>\ndouble x02ajf_(void);
         int main(void) { volatile double root = sqrt(-x02ajf_());
                          printf(\"%d\", isnan(root) && errno == EDOM); }",
    );
    for library in [STATIC, SHARED] {
        assert_eq!(run(&scratch, library, "$CC $C_WARNINGS -fno-builtin main.c $NAGSHIM -lm"), "1");
    }
}

#[test]
fn another_rust_library_links_beside_it_and_can_catch_a_panic() {
    let scratch = Scratch::new();
    scratch.write(
        "other.rs",
        "#[no_mangle] pub extern \"C\" fn caught() -> i32 \
        { std::panic::catch_unwind(|| panic!()).is_err() as i32 }",
    );
    scratch.write(
        "main.c",
        "#include <stdio.h>\nint caught(void), x02bjf_(void);\nint main(void) \
        { printf(\"%d %d\", caught(), x02bjf_()); }",
    );
    scratch.shell("rustc --crate-type staticlib other.rs").success();
    for order in ["$NAGSHIM libother.a", "libother.a $NAGSHIM"] {
        assert_eq!(run(&scratch, STATIC, &format!("$CC $C_WARNINGS main.c {order} -lm")), "1 53");
    }
}

#[test]
fn a_programs_own_copies_win_even_inside_the_library() {
    let scratch = Scratch::new();
    scratch.write(
        "own.f90",
        "double precision function x02ajf()
           x02ajf = 0.25d0
         end
         subroutine x04aaf(iflag, nerr)
           if (iflag == 0) nerr = 42
         end
         subroutine x04baf(nout, rec)
           character(*) rec
           print '(i0,a)', nout, rec(:10)
         end
         double precision a(2), x02ajf
         ifail = -1
         call e02aff(1, a, a, ifail)
         print '(f4.2)', x02ajf()
         end",
    );
    for library in [STATIC, SHARED] {
        assert_eq!(
            run(&scratch, library, "$FC own.f90 $NAGSHIM"),
            "42 ** NPLUS1\n42 ** ABNORM\n42 ** NAG so\n0.25\n"
        );
    }
}

#[test]
fn placed_first_it_serves_its_routines_and_leaves_the_rest() {
    let scratch = Scratch::new();
    scratch.write("x02bjf.c", "int x02bjf_(void) { return -1; }");
    scratch.write("x02bhf.c", "int x02bhf_(void) { return -1; }");
    scratch.write("d01ajf.c", "int x02bhf_(void);\nint d01ajf_(void) { return 100 + x02bhf_(); }");
    scratch.write(
        "main.c",
        "#include <stdio.h>\nint x02bjf_(void), d01ajf_(void);\nint main(void) \
        { printf(\"%d %d\", x02bjf_(), d01ajf_()); }",
    );
    scratch
        .shell(
            "$CC $C_WARNINGS -fPIC -c [xd]*.c; ar rcs libother.a *.o; $CC -shared *.o -o \
        libother.so",
        )
        .success();
    for (library, other) in [STATIC, SHARED]
        .into_iter()
        .flat_map(|library| [(library, "libother.a"), (library, "./libother.so")])
    {
        assert_eq!(
            run(&scratch, library, &format!("$CC $C_WARNINGS main.c $NAGSHIM {other} -lm")),
            "53 102"
        );
    }
}

/// The advice for a compiler that the library was not built for, tried with gfortran on whichever
/// build this is.
#[test]
fn the_installed_sources_adapt_it_to_any_compiler() {
    let scratch = Scratch::new();
    let sources = "$NAGSHIM_PREFIX/include/nag_library.f90 \
        $NAGSHIM_PREFIX/share/nagshim/x04baf.f90";
    let units = source("fortran_tests/runtime/units.f90");
    for library in [STATIC, SHARED] {
        scratch
            .shell(&format!(
                "gfortran {sources} '{}' {} -o program",
                units.display(),
                library.link_flags().join(" ")
            ))
            .success();
        check_units(&scratch);
    }
}
