//! Building and running programs.

use std::ffi::OsStr;
use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::Command;
use tempfile::TempDir;

pub fn setting(name: &str) -> String {
    std::env::var(name).unwrap_or_else(|_| panic!("{name} is not set: run `make test`"))
}

pub fn source(relative: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(relative)
}

pub fn read(path: impl AsRef<Path>) -> String {
    let path = path.as_ref();
    fs::read_to_string(path).unwrap_or_else(|error| panic!("{}: {error}", path.display()))
}

/// The installation under test.
pub fn installed(relative: &str) -> PathBuf {
    Path::new(&setting("NAGSHIM_PREFIX")).join(relative)
}

pub fn is_flang() -> bool {
    setting("FC").contains("flang")
}

/// One way to link nagshim.
#[derive(Clone, Copy, Debug)]
pub struct Library {
    /// `nagshim` or `nagshim64`.
    pub name: &'static str,
    pub shared: bool,
}

pub const STATIC: Library = Library { name: "nagshim", shared: false };
pub const SHARED: Library = Library { name: "nagshim", shared: true };
pub const LIBRARIES: [Library; 4] = [
    STATIC,
    SHARED,
    Library { name: "nagshim64", shared: false },
    Library { name: "nagshim64", shared: true },
];

impl Library {
    pub fn file(self) -> PathBuf {
        installed(&format!("lib/lib{}.{}", self.name, if self.shared { "so" } else { "a" }))
    }

    pub fn link_flags(self) -> [String; 2] {
        [self.file().display().to_string(), format!("-Wl,-rpath,{}", installed("lib").display())]
    }

    fn is_wide(self) -> bool {
        self.name == "nagshim64"
    }

    fn include(self) -> PathBuf {
        installed(if self.is_wide() { "include/nagshim64" } else { "include" })
    }
}

#[derive(Debug)]
pub struct Run {
    /// `None` after a signal.
    pub status: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

impl Run {
    pub fn of(command: &mut Command) -> Self {
        let output = command.output().unwrap_or_else(|error| panic!("{command:?}: {error}"));
        let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
        Self {
            status: output.status.code(),
            stdout: text(&output.stdout),
            stderr: text(&output.stderr),
        }
    }

    /// Standard output, if the run succeeded.
    #[track_caller]
    pub fn success(self) -> String {
        assert_eq!(self.status, Some(0), "\n{}\n{}", self.stdout, self.stderr);
        self.stdout
    }
}

/// A temporary folder, and the executable `program` in it.
pub struct Scratch(TempDir);

impl Scratch {
    pub fn new() -> Self {
        Self(TempDir::new().unwrap())
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        fs::write(self.path(name), content).unwrap();
    }

    /// A command that runs here. It is stopped if it hangs.
    pub fn command(&self, program: impl AsRef<OsStr>) -> Command {
        let mut command = Command::new("timeout");
        command.arg("600").arg(program).current_dir(self.0.path());
        command
    }

    /// Runs a line of shell here, in which `$SOURCE` is the source tree and `$NAGSHIM_PREFIX` the
    /// installation. No library path is set.
    pub fn shell(&self, line: &str) -> Run {
        Run::of(
            self.command("bash")
                .args(["-euo", "pipefail", "-c", line])
                .env("SOURCE", source(""))
                .env_remove("LD_LIBRARY_PATH"),
        )
    }

    /// Compiles a Fortran program with the harness, and with traps on.
    pub fn fortran(file: &str, library: Library, flags: &[&str]) -> Self {
        let (scratch, harness) = (Self::new(), Path::new(env!("OUT_DIR")).join(library.name));
        let mut compile = scratch.command(setting("FC"));
        compile.args(setting("FORTRAN_WARNINGS").split_whitespace()).args(flags);
        compile.args((!is_flang()).then_some("-ffpe-trap=invalid,zero,overflow"));
        compile.args(library.is_wide().then_some("-fdefault-integer-8"));
        compile.arg("-I").arg(library.include()).arg("-I").arg(&harness).arg(source(file));
        Run::of(
            compile
                .arg(harness.join("libharness.a"))
                .args(library.link_flags())
                .args(["-o", "program"]),
        )
        .success();
        scratch
    }

    /// Compiles a program with the compiler in the variable `CC` or `CXX`. `flags` come last.
    pub fn c(compiler: &str, file: &str, library: Library, flags: &[&str]) -> Self {
        let scratch = Self::new();
        let mut compile = scratch.command(setting(compiler));
        compile.args(setting("C_WARNINGS").split_whitespace()).arg("-I").arg(library.include());
        Run::of(
            compile
                .arg(source(file))
                .args(library.link_flags())
                .args(["-lm", "-o", "program"])
                .args(flags),
        )
        .success();
        scratch
    }

    pub fn run(&self) -> Run {
        self.run_on("")
    }

    pub fn run_on(&self, input: impl AsRef<[u8]>) -> Run {
        self.write("input", input);
        Run::of(self.command("./program").stdin(File::open(self.path("input")).unwrap()))
    }
}
