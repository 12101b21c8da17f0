//! Lists the NAG routines that a program needs, and says which of them nagshim supplies.

mod binary;
mod fortran;
mod names;
mod statements;

use statements::Form;
use std::collections::{BTreeMap, BTreeSet};
use std::error::Error;
use std::fmt::Write as _;
use std::io::Write as _;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

const USAGE: &str = "\
usage: nagshim-scan FILE...

Lists the NAG routines that the files need, and says which of them nagshim supplies.
A FILE is an object file, an archive, a shared library, a dynamically linked program, or Fortran
source (.f, .for, .ftn and .f77 in fixed form; .f90, .f95, .f03, .f08 and .f18 in free form).
Give all of a program's files together: a routine that one of them defines is not needed.

Exit status: 0 if nagshim supplies them all, 1 if any is missing, 2 if a file cannot be read.
";

type Outcome<T> = Result<T, Box<dyn Error>>;

/// The NAG names in one file, in lower case and without the linker's underscore.
#[derive(Debug, Default)]
struct Findings {
    /// Each name that is used, and whether nagshim would satisfy that use.
    used: BTreeMap<String, bool>,
    defined: BTreeSet<String>,
}

fn scan(path: &Path) -> Outcome<Findings> {
    if path.is_dir() {
        return Err("this is a folder; name the files in it".into());
    }
    let bytes = std::fs::read(path)?;
    let extension = path.extension().unwrap_or_default().to_string_lossy().to_lowercase();
    match &*extension {
        "f" | "for" | "ftn" | "f77" | "fpp" => fortran::scan(&bytes, Form::Fixed),
        "f90" | "f95" | "f03" | "f08" | "f18" => fortran::scan(&bytes, Form::Free),
        _ => binary::scan(&bytes, path),
    }
}

/// The table to print, and how many names are missing.
fn report(files: &[(PathBuf, Findings)]) -> (String, usize) {
    let mut needed = BTreeMap::<&str, Vec<String>>::new();
    for (path, findings) in files {
        for (name, &supplied) in &findings.used {
            if !files.iter().any(|(_, other)| other.defined.contains(name)) {
                needed
                    .entry(name)
                    .or_default()
                    .extend((!supplied).then(|| path.display().to_string()));
            }
        }
    }
    let mut table = String::new();
    let width = needed.keys().map(|name| name.len()).max().unwrap_or(0);
    for (name, wanted_by) in &needed {
        let verdict = if wanted_by.is_empty() {
            "supplied".into()
        } else {
            format!("MISSING   {}", wanted_by.join(" "))
        };
        let _ = writeln!(table, "{:width$}  {verdict}", name.to_uppercase());
    }
    let missing = needed.values().filter(|wanted_by| !wanted_by.is_empty()).count();
    let _ = writeln!(
        table,
        "{} needed, {} supplied, {missing} missing",
        needed.len(),
        needed.len() - missing
    );
    (table, missing)
}

fn main() -> ExitCode {
    let paths: Vec<PathBuf> = std::env::args_os().skip(1).map(PathBuf::from).collect();
    let (text, status) = match paths.first().map(|first| first.to_str()) {
        None => {
            eprint!("{USAGE}");
            return ExitCode::from(2);
        }
        Some(Some("-h" | "--help")) => (USAGE.to_owned(), 0),
        Some(Some("--version")) => (format!("nagshim-scan {}\n", env!("CARGO_PKG_VERSION")), 0),
        Some(_) => {
            let (count, mut files) = (paths.len(), Vec::new());
            for path in paths {
                match scan(&path) {
                    Ok(findings) => files.push((path, findings)),
                    Err(error) => eprintln!("nagshim-scan: {}: {error}", path.display()),
                }
            }
            // A table from only some of the files could pass for a clean result.
            if files.len() < count {
                return ExitCode::from(2);
            }
            let (table, missing) = report(&files);
            (table, u8::from(missing > 0))
        }
    };
    // A closed pipe does not change the verdict.
    let _ = std::io::stdout().write_all(text.as_bytes());
    ExitCode::from(status)
}
