//! Building programs against the installation.

pub use crate::common::scratch::{Run, Scratch, files, read, setting, source};
use std::fs::File;
use std::path::{Path, PathBuf};

/// The installation under test.
pub fn installed(relative: &str) -> PathBuf {
    Path::new(&setting("NAGSHIM_PREFIX")).join(relative)
}

pub fn is_flang() -> bool {
    setting("FC").contains("flang")
}

/// The results of `work` on each item, in two threads.
pub fn in_parallel<T: Sync, R: Send>(items: &[T], work: impl Fn(&T) -> R + Sync) -> Vec<R> {
    let (first, second) = items.split_at(items.len() / 2);
    std::thread::scope(|scope| {
        let others = scope.spawn(|| Vec::from_iter(second.iter().map(&work)));
        let mut results = Vec::from_iter(first.iter().map(&work));
        results.extend(others.join().unwrap());
        results
    })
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

impl Scratch {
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
