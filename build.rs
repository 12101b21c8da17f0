//! Does nothing in an ordinary build. The feature `fortran-tests` makes it write to `OUT_DIR`.

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    #[cfg(feature = "fortran-tests")]
    compile_harness();
}

/// Builds the module that the Fortran tests use, for each width of integer.
#[cfg(feature = "fortran-tests")]
fn compile_harness() {
    const SOURCE: &str = "fortran_tests/harness.f90";
    println!("cargo::rerun-if-changed={SOURCE}");
    let setting = |name: &str| {
        println!("cargo::rerun-if-env-changed={name}");
        std::env::var(name).unwrap_or_else(|_| panic!("{name} is not set: run `make test`"))
    };
    let (compiler, warnings) = (setting("FC"), setting("FORTRAN_WARNINGS"));
    for (library, width) in [("nagshim", None), ("nagshim64", Some("-fdefault-integer-8"))] {
        let folder = std::path::Path::new(&setting("OUT_DIR")).join(library);
        // Another compiler's module file would be in the way.
        let _ = std::fs::remove_dir_all(&folder);
        std::fs::create_dir_all(&folder).expect("OUT_DIR is writable");
        cc::Build::new()
            .compiler(&compiler)
            .no_default_flags(true)
            .inherit_rustflags(false)
            .warnings(false)
            .extra_warnings(false)
            .flags(warnings.split_whitespace().chain(width))
            .flag(format!("-J{}", folder.display()))
            .file(SOURCE)
            .out_dir(folder)
            .cargo_metadata(false)
            .compile("harness");
    }
}
