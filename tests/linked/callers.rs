//! Programs that check their own results.

use crate::common::expected::{assert_all_checks_held, checking_programs};
use crate::support::{LIBRARIES, Run, SHARED, STATIC, Scratch, in_parallel, read, source};
use crate::table::ROUTINES;

#[test]
fn fortran_programs_pass_with_either_width_of_integer() {
    in_parallel(&checking_programs(), |file| {
        for library in [STATIC, LIBRARIES[3]] {
            println!("{file}, {library:?}");
            assert_all_checks_held(Scratch::fortran(file, library, &[]).run());
        }
    });
}

#[test]
fn a_fortran_program_checks_every_routine() {
    let programs = [checking_programs(), crate::support::files("fortran_tests/runtime")].concat();
    let text = String::from_iter(programs.iter().map(|file| read(source(file)).to_lowercase()));
    for routine in ROUTINES {
        let is_called = [routine.name]
            .iter()
            .chain(routine.long_names)
            .any(|name| text.contains(&format!("{name}(")));
        assert!(is_called, "no program in fortran_tests calls {}", routine.name);
    }
}

#[test]
#[ignore = "`make test-wide` runs it"]
fn fortran_programs_pass_with_every_library_and_simd_level() {
    for (file, library) in
        checking_programs().iter().flat_map(|file| LIBRARIES.map(|library| (file, library)))
    {
        let program = Scratch::fortran(file, library, &[]);
        for cap in ["", "avx2", "sse4.2", "baseline"] {
            println!("{file}, {library:?}, NAGSHIM_SIMD={cap}");
            assert_all_checks_held(Run::of(program.command("./program").env("NAGSHIM_SIMD", cap)));
        }
    }
}

#[test]
#[ignore = "`make test-wide` runs it"]
fn fortran_programs_are_clean_under_valgrind() {
    for file in checking_programs() {
        println!("{file}");
        let run =
            Scratch::fortran(&file, SHARED, &[]).shell("valgrind -q --error-exitcode=9 ./program");
        assert!(run.success().ends_with("checks held, 0 did not\n"));
    }
}

#[test]
fn traps_are_on_in_these_programs() {
    let run = Scratch::fortran("fortran_tests/runtime/traps.f90", STATIC, &[])
        .shell("./program || kill -l $?");
    assert_eq!(run.success(), "FPE\n");
}

#[test]
fn openmp_callers_agree_and_their_messages_stay_whole() {
    for library in LIBRARIES {
        let output = Scratch::fortran("fortran_tests/runtime/threads.f90", library, &["-fopenmp"])
            .run()
            .success();
        assert_eq!(output, crate::common::expected::SOFT.repeat(24) + "3 checks held, 0 did not\n");
    }
}

#[test]
fn null_arrays_and_lack_of_memory_have_their_codes() {
    let output = Scratch::c("CC", "tests/linked/c/resources.c", STATIC, &[]).run().success();
    assert!(output.starts_with(" ** A has address 0x0"), "{output}");
    assert!(output.contains(" ** Working memory could not be allocated.\n"), "{output}");
    assert!(output.contains("E01AEF: IFAIL =  -999\n"), "{output}");
}

#[test]
fn evaluation_does_not_allocate() {
    let wrap = ["-Wl,--wrap=malloc,--wrap=calloc,--wrap=realloc,--wrap=posix_memalign"];
    assert_eq!(Scratch::c("CC", "tests/linked/c/allocations.c", STATIC, &wrap).run().success(), "");
}

#[test]
fn extreme_numbers_never_crash() {
    let calls = read(source("tests/linked/c/odd_values.c"));
    for routine in ROUTINES.iter().filter(|routine| !routine.codes.is_empty()) {
        assert!(calls.contains(routine.name), "odd_values.c does not call {}", routine.name);
    }
    let program = Scratch::c("CC", "tests/linked/c/odd_values.c", SHARED, &[]);
    assert_eq!(program.shell("./program 20000").success(), "");
}

#[test]
#[ignore = "`make test-wide` runs it"]
fn extreme_numbers_never_stray_out_of_bounds() {
    let program = Scratch::c("CC", "tests/linked/c/odd_values.c", SHARED, &[]);
    assert_eq!(program.shell("valgrind -q --error-exitcode=9 ./program 500").success(), "");
}

#[test]
fn one_point_results_depend_on_neither_settings_nor_hints() {
    for library in LIBRARIES {
        let program = Scratch::c("CC", "tests/linked/c/environment.c", library, &[]);
        assert_eq!(program.shell("./program; NAGSHIM_SIMD=baseline ./program").success(), "");
    }
}
