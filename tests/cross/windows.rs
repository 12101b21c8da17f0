//! What only Windows has.

use crate::common::scratch::Scratch;
use crate::system::{BUILDS, Link, Program};

const INTEL_NAMES: &str = "gcc $C_WARNINGS \"$SOURCE\"/tests/cross/intel_names.c";

#[test]
fn intels_names_work_with_every_library() {
    // Placed first, the plain import library serves every call. It is the one for other linkers than MinGW's.
    let plain = Program::build(
        &format!("{INTEL_NAMES} \"$NAGSHIM_PREFIX\"/lib/nagshim.lib"),
        (Link::Shared, false),
    );
    for program in
        BUILDS[..3].iter().map(|&build| Program::build(INTEL_NAMES, build)).chain([plain])
    {
        let run = program.run();
        assert!(
            run.status == Some(1) && run.stdout.starts_with("2.5 53\ntext\nlast\n ** NPLUS1 = 0"),
            "{run:?}"
        );
    }
}

#[test]
fn each_dll_exports_every_routine_by_both_names_and_needs_only_windows() {
    for name in ["nagshim", "nagshim64"] {
        let table = Scratch::new()
            .shell(&format!("$NAGSHIM_CROSS-objdump -p \"$NAGSHIM_PREFIX\"/bin/{name}.dll"))
            .success();
        let symbols = crate::table::SYMBOLS;
        assert!(symbols.lines().count() > 200);
        for symbol in symbols.lines() {
            let intels =
                symbol.strip_suffix('_').filter(|stem| !stem.ends_with('_')).map(str::to_uppercase);
            for spelling in intels.into_iter().chain([symbol.into()]) {
                assert!(table.contains(&format!("] {spelling}\n")), "{name}.dll lacks {spelling}");
            }
        }
        assert!(table.contains("DLL Name: KERNEL32.dll") && !table.contains("DLL Name: lib"));
    }
}

#[test]
fn traps_are_on_in_the_fortran_tests() {
    let program = Program::test("runtime/traps.f90", BUILDS[0]);
    let run = program.0.shell("$NAGSHIM_RUNNER ./program.exe");
    assert!(run.status != Some(0) && run.stderr.contains("SIGFPE"), "{run:?}");
}

#[test]
fn the_scanner_reads_coff_objects_and_archives() {
    let scratch = Scratch::new();
    scratch.write("main.f90", "call e02aff(n, f, a, i)\ncall d01ajf\nend\n");
    let build = "$NAGSHIM_CROSS-gfortran -c main.f90; $NAGSHIM_CROSS-ar rc main.a main.o
                 $NAGSHIM_CROSS-gcc -Wa,-mbig-obj -c \
        \"$SOURCE\"/tests/cross/intel_names.c -o intel.obj";
    scratch.shell(build).success();
    for (files, total) in [("main.o", 2), ("main.a intel.obj", 5), (".", 5)] {
        let run = scratch.shell(&format!(
            "$NAGSHIM_RUNNER \"$NAGSHIM_PREFIX\"/bin/nagshim-scan.exe \
                {files}"
        ));
        let summary = format!("{total} needed, {} supplied, 1 missing\n", total - 1);
        assert!(run.status == Some(1) && run.stdout.ends_with(&summary), "{run:?}");
    }
}
