//! Building and running a program for the system that `NAGSHIM_CROSS` names.

use crate::common::scratch::{Run, Scratch, setting};

#[derive(Clone, Copy, Debug)]
pub enum Link {
    Shared,
    /// nagshim's static library, with the compiler's shared runtime.
    Archive,
    /// `-static`.
    Static,
}

/// A way to link, and whether integers have 64 bits.
pub type Build = (Link, bool);

pub const BUILDS: [Build; 4] =
    [(Link::Shared, false), (Link::Archive, false), (Link::Static, false), (Link::Shared, true)];

pub fn is_windows() -> bool {
    setting("NAGSHIM_CROSS").contains("mingw")
}

pub struct Program(pub Scratch);

impl Program {
    /// `sources` are shell words, in which `$TESTS` is the folder fortran_tests.
    pub fn fortran(sources: &str, (link, is_wide): Build) -> Self {
        let width = if is_wide { "-fdefault-integer-8" } else { "" };
        let flags = format!("$FORTRAN_WARNINGS -ffpe-trap=invalid,zero,overflow {width}");
        Self::build(&format!("gfortran {flags} -I$ROOT/include {sources}"), (link, is_wide))
    }

    /// One of fortran_tests, with the harness.
    pub fn test(file: &str, build: Build) -> Self {
        let harness = "\"$TESTS\"/harness.f90 \"$SOURCE\"/tests/cross/no_feenableexcept.f90";
        Self::fortran(
            &format!("{harness} \"$TESTS\"/{}", file.trim_start_matches("fortran_tests/")),
            build,
        )
    }

    /// `command` begins with the name of a compiler. In it, `$ROOT` is the NAG root for the width of integer.
    pub fn build(command: &str, (link, is_wide): Build) -> Self {
        let name = if is_wide { "nagshim64" } else { "nagshim" };
        let system_libraries =
            if is_windows() { "-lws2_32 -luserenv -lntdll -ldbghelp" } else { "-lm" };
        let archive = format!("\"$NAGSHIM_PREFIX\"/lib/lib{name}.a {system_libraries}");
        let link = match link {
            Link::Shared => format!("-L\"$NAGSHIM_PREFIX\"/lib -l{name} -lm"),
            Link::Archive => archive,
            Link::Static => format!("-static {archive}"),
        };
        let scratch = Scratch::new();
        let folders = format!(
            "ln -s \"$NAGSHIM_PREFIX\"/lib/{name} root; ROOT=root TESTS=$SOURCE/fortran_tests"
        );
        scratch
            .shell(&format!("{folders}; $NAGSHIM_CROSS-{command} {link} -o program.exe"))
            .success();
        Self(scratch)
    }

    pub fn run(&self) -> Run {
        self.run_on("")
    }

    /// Output goes to files, where it is buffered, and so is easiest to lose.
    pub fn run_on(&self, input: &str) -> Run {
        self.0.write("input", input);
        let status = self.0.shell("$NAGSHIM_RUNNER ./program.exe <input >output 2>errors").status;
        Run { status, stdout: self.text("output"), stderr: self.text("errors") }
    }

    /// A file that it wrote, every line of which must end as is usual on its system.
    pub fn text(&self, file: &str) -> String {
        let text = crate::common::scratch::read(self.0.path(file));
        assert_eq!(
            text.matches("\r\n").count(),
            if is_windows() { text.matches('\n').count() } else { 0 },
            "{text:?}"
        );
        text.replace("\r\n", "\n")
    }
}
