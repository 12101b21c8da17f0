//! Existing builds against an installation: NAG's link lines, pkg-config, CMake and the tarball.

use crate::support::{Scratch, installed, read, source};

/// Each library's name, and the flag that gives a Fortran program its integers.
const WIDTHS: [(&str, &str); 2] = [("nagshim", ""), ("nagshim64", "-fdefault-integer-8")];

/// A folder outside the checkout with the example, an old program and a C program.
fn project() -> Scratch {
    let scratch = Scratch::new();
    let files = "examples/{e01aefe.f90,reader,e01aefe.d,interpolate.c} \
        fortran_tests/callers/legacy.f";
    scratch.shell(&format!("here=$PWD; cd \"$SOURCE\"; cp -R {files} \"$here\"")).success();
    scratch
}

/// Runs `build`, which must make `a.out` from the example.
#[track_caller]
fn assert_builds_the_example(project: &Scratch, build: &str) {
    let run = project.shell(&format!("rm -f a.out; {{ {build}; }} >&2; ./a.out <e01aefe.d"));
    assert_eq!(run.success(), read(source("examples/e01aefe.r")), "{build}");
}

#[test]
fn nags_link_lines_work_as_they_stand() {
    let project = project();
    for (name, width) in WIDTHS {
        let root = format!("root=$NAGSHIM_PREFIX/lib/{name}");
        let compile = format!("{root}; $FC {width} -I$root/nag_interface_blocks e01aefe.f90");
        for archive in ["libnag_nag.a", "libnag_nag.a -lstdc++", "libnag.a", "libnag_mkl.a"] {
            assert_builds_the_example(&project, &format!("{compile} $root/lib/{archive}"));
        }
        for library in ["-lnag", "-lnag_nag", "-lnag_nag -lpthread", "-lnag_mkl"] {
            assert_builds_the_example(
                &project,
                &format!("{compile} -L$root/lib {library}; export LD_LIBRARY_PATH=$root/lib"),
            );
        }
        let old =
            project.shell(&format!("{root}; $FC {width} legacy.f $root/lib/libnag_nag.a; ./a.out"));
        assert_eq!(old.success(), "all checks held, 0 did not\n");
    }
}

#[test]
fn a_plain_makefile_needs_only_its_path_changed() {
    let project = project();
    project.write(
        "makefile",
        "NAG = /opt/NAG/fll6i26dfl\na.out:\n\t$(FC) -I$(NAG)/include \
        e01aefe.f90 $(NAG)/lib/libnag.a\n",
    );
    assert_builds_the_example(&project, "make NAG=$NAGSHIM_PREFIX/lib/nagshim");
    assert_builds_the_example(&project, "make NAG=$NAGSHIM_PREFIX/lib/nagshim/lp64");
    assert_builds_the_example(
        &project,
        "make NAG=$NAGSHIM_PREFIX/lib/nagshim/ilp64 FC=\"$FC -fdefault-integer-8\"",
    );
    for (words, width) in [("int32 vendor dynamic", ""), ("int64 static", "-fdefault-integer-8")] {
        let script = format!(". $NAGSHIM_PREFIX/lib/nagshim/scripts/nagvars.sh {words}");
        assert_builds_the_example(
            &project,
            &format!("{script}; $FC {width} $NAGLIB_INCLUDE e01aefe.f90 $NAGLIB_LINK"),
        );
    }
}

#[test]
fn nagvars_sets_each_languages_variables_in_bash_and_csh() {
    let project = project();
    let (scripts, c) =
        ("$NAGSHIM_PREFIX/lib/nagshim/scripts", source("tests/linked/c/nag_header.c"));
    let build = format!(
        "$NAGLIB_CC $NAGLIB_CFLAGS $NAGLIB_CINCLUDE '{0}' $NAGLIB_CLINK && ./a.out && \
         $NAGLIB_CXX $NAGLIB_CXXFLAGS $NAGLIB_CXXINCLUDE '{0}' $NAGLIB_CXXLINK && ./a.out && \
         $NAGLIB_F77 $NAGLIB_FFLAGS $NAGLIB_FINCLUDE e01aefe.f90 $NAGLIB_FLINK",
        c.display()
    );
    assert_builds_the_example(
        &project,
        &format!(". {scripts}/nagvars.sh -quiet int32 vendor; {build}"),
    );
    project.write("build.csh", format!("source {scripts}/nagvars.csh int64 static\n{build}\n"));
    assert_builds_the_example(&project, "tcsh -ef build.csh | grep -c '2.5 8' | grep -x 2");
}

#[test]
fn nagvars_tells_another_shell_what_it_needs() {
    let run = Scratch::new().shell("dash -c '. $NAGSHIM_PREFIX/lib/nagshim/scripts/nagvars.sh'");
    assert!(run.status == Some(1) && run.stderr.contains("SHELL = /bin/bash"), "{run:?}");
}

#[test]
fn odd_compiler_settings_still_link() {
    let project = project();
    project.write(
        "own.f90",
        "double precision a(1), r(1)\na = 1\ni = 0\ncall nagshim_cheb_eval(1, \
        0d0, 1d0, a, 1, 1, 1, a, r, i)\nprint '(f3.1)', r\nend",
    );
    let run = project.shell(
        "gfortran -fsecond-underscore own.f90 \
        $NAGSHIM_PREFIX/lib/libnagshim.a; ./a.out",
    );
    assert_eq!(run.success(), "0.5\n");
    project.write("old.c", "#include <nagshim.h>\nint main(void) { return !a00acf_(); }\n");
    project
        .shell(
            "$CC $C_WARNINGS -std=c89 -I$NAGSHIM_PREFIX/include old.c \
        $NAGSHIM_PREFIX/lib/libnagshim.a -lm; ./a.out",
        )
        .success();
    project
        .shell(
            "$FC -c $NAGSHIM_PREFIX/share/nagshim/x04baf.f90 -fPIC
         LD=gfortran AR='ar ruv' \"$SOURCE\"/scripts/seal.sh \
         \"$SOURCE\"/build/raw/nagshim.a x04baf.o sealed libx.so",
        )
        .success();
    project.shell("make -s -C \"$SOURCE\" check-examples FFLAGS=-fdefault-integer-8").success();
}

#[test]
fn every_link_in_the_installed_docs_leads_somewhere() {
    let links = "cd $NAGSHIM_PREFIX/share/doc/nagshim; grep -o '](\\([^)#:]\\+\\)[)#]' README.md \
        docs/*.md docs/*/*.md";
    let links = Scratch::new().shell(links).success();
    for (page, link) in links.lines().map(|line| line.split_once(":](").unwrap()) {
        let target =
            installed("share/doc/nagshim").join(page).with_file_name(&link[..link.len() - 1]);
        assert!(target.exists(), "{page} links to {link}");
    }
}

#[test]
fn the_notices_of_the_crates_and_of_rust_are_installed() {
    let notices = "cd $NAGSHIM_PREFIX/share/doc/nagshim/licences; ls spade-*/LICENSE* \
        rustfft-*/LICENSE* rust/*";
    Scratch::new().shell(notices).success();
}

#[test]
fn nags_headers_serve_c_and_cpp() {
    for (name, bytes) in [("nagshim", 4), ("nagshim64", 8)] {
        for compiler in ["$CC -std=c89", "$CXX"] {
            let run = Scratch::new().shell(&format!(
                "root=$NAGSHIM_PREFIX/lib/{name}; test -f $root/include/nag_precisions.mod
                 {compiler} $C_WARNINGS -I$root/include \"$SOURCE/tests/linked/c/nag_header.c\" \
                 $root/lib/libnag.a -lm; ./a.out"
            ));
            assert_eq!(run.success(), format!("text\n2.5 {bytes}\n"));
        }
    }
}

#[test]
fn pkg_config_serves_fortran_and_c() {
    let project = project();
    for (name, width) in WIDTHS {
        let flags = format!(
            "$(PKG_CONFIG_PATH=$NAGSHIM_PREFIX/lib/pkgconfig pkg-config --static \
            --cflags --libs {name})"
        );
        assert_builds_the_example(
            &project,
            &format!("$FC {width} e01aefe.f90 {}", flags.replace("--static", "")),
        );
        assert!(project.shell("readelf -d a.out").success().contains(&format!("[lib{name}.so.1]")));
        let from_c =
            project.shell(&format!("$CC $C_WARNINGS -static interpolate.c {flags}; ./a.out"));
        assert!(from_c.success().starts_with("a[0] =  0.12500\n"));
    }
}

#[test]
fn cmake_finds_each_target() {
    let project = project();
    project.write(
        "CMakeLists.txt",
        "cmake_minimum_required(VERSION 3.13)
         project(user C Fortran)
         find_package(nagshim 0.1 REQUIRED)
         add_executable(a.out e01aefe.f90)
         add_executable(from_c interpolate.c)
         target_link_libraries(a.out nagshim::${KIND})
         target_link_libraries(from_c nagshim::${KIND})",
    );
    let wide = WIDTHS[1].1;
    for (target, width) in
        [("nagshim", ""), ("static", ""), ("nagshim64", wide), ("static64", wide)]
    {
        let settings = format!(
            "-DCMAKE_PREFIX_PATH=$NAGSHIM_PREFIX -DKIND={target} \
            -DCMAKE_Fortran_FLAGS={width}"
        );
        assert_builds_the_example(
            &project,
            &format!("cmake -B b {settings}; cmake --build b; b/from_c; cp b/a.out ."),
        );
        assert_eq!(
            project.shell("readelf -d a.out").success().contains("libnagshim"),
            target.starts_with("nagshim")
        );
    }
}

#[test]
fn destdir_stages_and_uninstall_removes_only_our_files() {
    let scratch = Scratch::new();
    let make = |target: &str| {
        scratch.shell(&format!(
            "make -s -C \"$SOURCE\" {target} DESTDIR=\"$PWD/a b\" \
            PREFIX=/opt/x"
        ))
    };
    scratch
        .shell(
            "mkdir -p 'a b/opt/x/lib/nagshim'; touch 'a \
        b'/opt/x/lib/{,nagshim/}theirs",
        )
        .success();
    make("install").success();
    make("install").success();
    assert!(scratch.path("a b/opt/x/lib/nagshim/lib/libnag.so").is_file());
    assert_eq!(
        scratch
            .shell(
                "find . -xtype l; find 'a b'/opt/x/{lib,include} -maxdepth 1 -name \
            'libnag.*' -o -name nag.h"
            )
            .success(),
        ""
    );
    make("uninstall").success();
    assert_eq!(
        scratch.shell("find . ! -type d | sort").success(),
        "./a b/opt/x/lib/nagshim/theirs\n./a b/opt/x/lib/theirs\n"
    );
    assert!(make("uninstall").stderr.contains("not installed"));
}

#[test]
fn the_tarball_works_anywhere_without_rust() {
    let project = project();
    project
        .shell(
            "tar -xf \"$SOURCE/$(make -s --no-print-directory -C \"$SOURCE\" dist | tail -n \
        1)\"; mv nagshim-* moved",
        )
        .success();
    let bare = "export PATH=/usr/bin:/bin PKG_CONFIG_PATH=$PWD/moved/lib/pkgconfig";
    assert_builds_the_example(
        &project,
        &format!("{bare}; $FC e01aefe.f90 $(pkg-config --cflags --libs nagshim)"),
    );
    assert!(project.shell("ldd a.out").success().contains("/moved/lib/"));
    assert!(
        project
            .shell("moved/bin/nagshim-scan a.out")
            .success()
            .ends_with("3 supplied, 0 missing\n")
    );
    assert!(project.path("moved/share/doc/nagshim/licences").read_dir().unwrap().count() > 5);
    project.shell("grep -rq hashbrown moved/share/doc/nagshim/licences/rust").success();
}

/// The other compiler is a script that logs its calls. `OUT` keeps the real build out of it.
#[test]
fn two_compilers_of_one_name_never_share_their_modules() {
    let scratch = Scratch::new();
    scratch.write("gfortran", "#!/bin/sh\necho \"$@\" >>\"$0.log\"\nexec gfortran \"$@\"\n");
    let make = |compiler: &str| {
        let goal = "OUT=$PWD/out $PWD/out/nagshim/sealed.a";
        scratch.shell(&format!("chmod +x gfortran; make -C \"$SOURCE\" FC={compiler} {goal}"))
    };
    make("$PWD/gfortran").success();
    assert!(read(scratch.path("gfortran.log")).contains("nag_library.f90"));
    let plain = make("gfortran");
    assert!(plain.stderr.contains("another compiler"), "{plain:?}");
    assert!(plain.success().contains("nag_library.f90"));
    assert!(!make("gfortran").success().contains("nag_library.f90"));
}
