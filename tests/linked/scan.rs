//! The installed nagshim-scan.

use crate::support::{Run, Scratch};

fn scan(scratch: &Scratch, files: &str) -> Run {
    scratch.shell(&format!("$NAGSHIM_PREFIX/bin/nagshim-scan {files}"))
}

fn project() -> Scratch {
    let scratch = Scratch::new();
    scratch.write(
        "main.f",
        "      CALL E02AFF(2, F(X02AJF()), A, I)\n      CALL D01AJF\n      \
        CALL DGESV\n      END\n",
    );
    scratch.write("own.f90", "subroutine d01ajf\nend\n");
    scratch
}

#[test]
fn every_kind_of_file_gives_the_same_list() {
    let scratch = project();
    scratch
        .shell(
            "$FC -fPIC -c main.f own.f90; ar rc all.a main.o; ar rcT thin.a main.o; $CC \
        -shared -s main.o -o main.so",
        )
        .success();
    for file in ["main.f", "main.o", "all.a", "thin.a", "main.so"] {
        let run = scan(&scratch, file);
        let table = format!(
            "D01AJF  MISSING   {file}  (try QUADPACK)\nE02AFF  supplied\nX02AJF  \
            supplied\n3 needed, 2 supplied, 1 missing\n"
        );
        assert_eq!((run.status, run.stdout), (Some(1), table));
        for own_copy in ["own.f90", "own.o"] {
            assert!(
                scan(&scratch, &format!("{file} {own_copy}"))
                    .success()
                    .ends_with("2 needed, 2 supplied, 0 missing\n")
            );
        }
    }
}

#[test]
fn advice_for_a_missing_fitting_routine_names_one_of_ours() {
    let scratch = Scratch::new();
    scratch.write("old.f90", "call e02aee\ncall e01sef\ncall e02zzf\nend\n");
    assert_eq!(
        scan(&scratch, "old.f90").stdout,
        "E01SEF  MISSING   old.f90  (try E01SGF and E01SHF)\n\
         E02AEE  MISSING   old.f90  (try E02AEF, with double precision arguments)\n\
         E02ZZF  MISSING   old.f90\n3 needed, 0 supplied, 3 missing\n"
    );
}

#[test]
fn a_folder_is_searched_but_not_a_copy_of_the_library_in_it() {
    let scratch = project();
    let prepare = "mkdir -p a/b .git; mv main.f a/b; mv own.f90 .git; echo text >notes.txt; cp \
        $NAGSHIM_PREFIX/lib/libnagshim.a libnag.a";
    scratch.shell(prepare).success();
    assert_eq!(
        scan(&scratch, ".").stdout,
        "D01AJF  MISSING   ./a/b/main.f  (try QUADPACK)\nE02AFF  supplied\nX02AJF  supplied\n3 \
         needed, 2 supplied, 1 missing\n"
    );
}

#[test]
fn source_and_object_agree_on_a_real_program() {
    let scratch = Scratch::new();
    scratch.shell("cp \"$SOURCE\"/fortran_tests/callers/habits.f .; $FC -c habits.f").success();
    let table = scan(&scratch, "habits.f").success();
    assert!(table.ends_with("13 needed, 13 supplied, 0 missing\n"), "{table}");
    assert_eq!(scan(&scratch, "habits.o").success(), table);
}

#[test]
fn a_symbol_spelt_another_way_is_missing() {
    let scratch = project();
    scratch.shell("gfortran -fno-underscoring -c main.f").success();
    assert!(scan(&scratch, "main.o").stdout.ends_with("0 supplied, 3 missing\n"));
}

#[test]
fn what_cannot_be_read_is_never_a_clean_result() {
    let scratch = project();
    scratch
        .shell(
            "gfortran -flto -c main.f -o lto.o; echo text >notes.txt; head -c 100 lto.o \
        >cut.o; cp lto.o wrong.f; mkdir empty",
        )
        .success();
    for (file, complaint) in [
        ("absent.o", "No such file"),
        ("empty", "holds no Fortran"),
        ("notes.txt", "not an ELF"),
        ("cut.o", "not an ELF"),
        ("lto.o", "-flto"),
        ("wrong.f", "binary"),
    ] {
        let run = scan(&scratch, &format!("own.f90 {file}"));
        assert!(
            run.status == Some(2) && run.stdout.is_empty() && run.stderr.contains(complaint),
            "{run:?}"
        );
    }
    assert_eq!(scan(&scratch, "").status, Some(2));
}
