//! What no chapter of today uses: COMPLEX, a function that can fail, and a procedure as an argument.

use crate::table::Table;
use crate::{fortran_header, lists, modules};
use std::path::Path;
use std::process::Command;

const CALLER: &str = "
module callers
  use nag_library
  implicit none
contains
  real(nag_wp) function square(x)
    real(nag_wp), intent(in) :: x
    square = x*x
  end function square
  subroutine caller(z, ifail)
    complex(nag_wp), intent(inout) :: z(2, 3)
    integer, intent(inout) :: ifail
    z(1, 1) = nagf_quad_sample(square, 3, z, ifail)
  end subroutine caller
end module callers";

const C_CALLER: &str = "
#include \"nagshim.h\"
static double square(const double *x) { return *x * *x; }
double caller(nagshim_complex z[], int *ifail) {
    const int n = 3;
    return d01zzf_(square, &n, z, ifail).im;
}";

#[test]
fn a_new_chapter_gets_a_module_and_a_header_that_its_callers_compile_with() {
    let table = Table::read(&Path::new(env!("CARGO_MANIFEST_DIR")).join("sample"));
    assert_eq!(lists::symbols(&table), ["d01zzf_"]);
    assert!(lists::chapter_modules(&table)["src/abi/d01/mod.rs"].ends_with("pub mod d01zzf;\n"));
    let module = modules::source(&table);
    assert!(module.contains("procedure(integrand) :: f") && module.contains(":: z(2, *)"));

    let folder = tempfile::tempdir().unwrap();
    let header = fortran_header::source(&table);
    for (file, text) in
        [("a.f90", &(module + CALLER)[..]), ("nagshim.h", &header), ("b.c", C_CALLER)]
    {
        std::fs::write(folder.path().join(file), text).unwrap();
    }
    for (compiler, file) in [("gfortran", "a.f90"), ("cc", "b.c")] {
        let mut command = Command::new(compiler);
        command.args(["-Wall", "-Werror", "-fsyntax-only", file]).current_dir(folder.path());
        assert!(command.status().unwrap().success(), "{file}\n{header}");
    }
}
