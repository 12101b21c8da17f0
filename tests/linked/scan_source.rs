//! What nagshim-scan makes of Fortran source.

use crate::support::{Run, Scratch};

fn scan(files: &[(&str, &str)]) -> Run {
    let scratch = Scratch::new();
    files.iter().for_each(|(name, text)| scratch.write(name, text));
    scratch.shell("$NAGSHIM_PREFIX/bin/nagshim-scan *")
}

/// The names in the table.
fn needed(files: &[(&str, &str)]) -> String {
    let run = scan(files);
    assert_eq!(run.stderr, "");
    let names = run.stdout.lines().filter_map(|line| line.split_once("  "));
    names.map(|(name, _)| name.to_lowercase()).collect::<Vec<_>>().join(" ")
}

#[test]
fn fixed_form_has_its_columns_and_ignores_blanks() {
    let source = format!(
        "C     CALL D01AAF\n\
         *     CALL D01ABF\r\n      \
         REAL*8 X01BUF(9), X02AJF, S10MAX\n      \
         EXTERNAL E04UDM, D02EJW, G05CAF\n   \
         10 IF (A) C A L L D02\n\
         C     BETWEEN THE LINES\n     \
         !EJF(X01BUF(1), 'CALL D01ACF', X02AJF(), D02EJW, E04UDM) ! D01ADF()\n\
         {:72}G05CAF01\n\
         \tCALL J06\n\t1WAF\n\
         C$    CALL X06AAF(2, I)\n\
         C$OMP PARALLEL PRIVATE(S14AAF(1))\n\0\0\0",
        "      CALL A00AAF"
    );
    assert_eq!(needed(&[("a.f", &source)]), "a00aaf d02ejf d02ejw e04udm j06waf x02ajf x06aaf");
}

#[test]
fn free_form_has_modules_renames_and_ampersands_whatever_the_file_is_called() {
    let source = "use nag_library, only: wp => nag_wp, nag_hp, & ! and
          & fit => nagf_fit_1dcheb_arb
use :: nag_f77_c_chapter
real(kind=wp), dimension(3) :: x01buf = 0
!$ call g05kff(1)
real_part = s14aaf(x01buf(2)) + a%s15abf(1); call d01&
          &bbf(\"it's &
          &d01ajf(\", x02alf())
call c06eaf
end";
    for name in ["a.f90", "a.f", "a.inc"] {
        let expected = "c06eaf d01bbf g05kff nag_f77_c_chapter nag_hp nagf_fit_1dcheb_arb s14aaf \
            x02alf";
        assert_eq!(needed(&[(name, source)]), expected);
    }
}

#[test]
fn text_is_no_call() {
    let source = "      REAL*8 H
      DATA T /2*8HS14AAF(1/
/* CALL D01AAF,
      CALL D01ABF */
      CALL OUT(4HIT'S, S17AEF(X), 9HG05CAF(X))
      Y = 1 /* + S17AFF(X) */
    1 FORMAT (1X9HD01ACF(X), 70H CALL
     1 S10AAF(X))
      PRINT *, '/*', S18AEF(X), '*/'
#define UNUSED \\
      CALL D01ADF
      END";
    assert_eq!(needed(&[("a.F", source)]), "s17aef s18aef");
}

#[test]
fn a_name_means_what_its_own_scope_says() {
    let module = "module tables
          real (kind=8) s11val(3)
          double complex :: s12val(2, 2)
          type point
            real :: s21baf(3)
          end type
        end module";
    let main = "subroutine one(s15dum)
          use tables
          include 'arrays.gen'
          dimension s14aaf(2)
          character*9 f01str
          s13fun(x) = x + 1
          y = s11val(1) + s12val(1, 1) + s13fun(y) + s14aaf(1) + s15dum(y) + s16com(1) + s21baf(y)
          print *, f01str(1:2), s19own(y)
        contains
          real function s19own(x)
            s19own = s11val(2)
          end function
        end
        subroutine two
          interface
            subroutine d01ajf(f)
            end subroutine
            subroutine d01akf(f)
            end subroutine
          end interface
          call d01ajf(s14aaf(x))
        end";
    let files = [
        ("a.f90", main),
        ("arrays.gen", "common /c/ a, s16com(4)\ny = s14aaf(1)\n"),
        ("z.f90", module),
    ];
    assert_eq!(needed(&files), "d01ajf s14aaf s21baf");
    assert_eq!(
        needed(&[files[1], files[2], ("a.f90", main.split("subroutine two").next().unwrap())]),
        "s21baf"
    );
}

#[test]
fn calls_that_cannot_work_are_named_with_their_place() {
    let source = "module numerics
          use nag_library, evaluate => e02aef
        end module
        subroutine one
          use numerics
          call nagf_fit_dim1_cheb_glp(2, f(1, 2), [1, 2], ifail)
          call evaluate(2, a, x, &
                        ifail)
        end
        subroutine two
          call nagf_interp_1d_monotonic(n, x, f, d, ifail)
          if (x02ajf(0d0) > 0) call x04baf(6, 'a, b', 4)
          call f07aaf(1)
        end";
    let run = scan(&[("a.f90", source)]);
    let lines: Vec<_> = run
        .stdout
        .lines()
        .map(|line| line.split_whitespace().collect::<Vec<_>>().join(" "))
        .collect();
    assert_eq!(
        lines,
        [
            "E02AEF WRONG a.f90:7: 4 argument(s), but it takes 5",
            "F07AAF MISSING a.f90 (try LAPACK)",
            "NAGF_FIT_DIM1_CHEB_GLP supplied",
            "NAGF_INTERP_1D_MONOTONIC WRONG a.f90:11: a long name needs USE nag_library",
            "X02AJF supplied",
            "X04BAF WRONG a.f90:12: 3 argument(s), but it takes 2",
            "6 needed, 2 supplied, 1 missing, 3 called wrongly",
        ]
    );
    assert_eq!(scan(&[("a.f", "      CALL E02AFF(N)\n")]).status, Some(1));
}

#[test]
fn our_own_programs_need_what_their_objects_need() {
    let scratch = Scratch::new();
    let names = |file: &str| {
        let table = scratch.shell(&format!("$NAGSHIM_PREFIX/bin/nagshim-scan {file}")).success();
        table.lines().filter(|line| line.contains("  ")).count()
    };
    let files = "fortran_tests/{harness,e02/*,runtime/*}.f90 examples/{e01aefe.f90,reader}";
    scratch
        .shell(&format!("cp -R -t . \"$SOURCE\"/{}", files.replace(' ', " \"$SOURCE\"/")))
        .success();
    scratch.shell("$FC -c harness.f90").success();
    for name in ["e01aefe", "surfaces", "scattered", "scattered_errors", "support", "units"] {
        scratch.shell(&format!("$FC -I$NAGSHIM_PREFIX/include -c {name}.f90")).success();
        assert_eq!(names(&format!("{name}.f90")), names(&format!("{name}.o")), "{name}");
    }
}
