//! Lists the NAG routines that a program needs, and says which of them nagshim supplies.

mod binary;
mod folders;
mod form;
mod names;
mod report;
mod resolve;
mod scopes;
mod statements;
mod syntax;
mod table;

use report::Needs;
use scopes::Program;
use std::error::Error;
use std::io::Write as _;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

const USAGE: &str = "\
usage: nagshim-scan FILE_OR_FOLDER...

Lists the NAG routines that the files need, and says which of them nagshim supplies.
A FILE is an object file or archive (ELF or COFF), a Linux shared library or program, or Fortran
source (.f, .for, .f90 and the like, or an included file such as .inc or .gen).
C and C++ are read only in compiled form, so give their object files or archives.
A folder is searched for all of these but programs, and so are the folders in it.
Give all of a program's files together: a routine that one of them defines is not needed.
In source it also finds calls with the wrong number of arguments, and long names without a USE.
It does not check the types of arguments, so it will not notice an array of default REAL.

Exit status: 0 if all is well, 1 if a routine is missing or called wrongly, 2 if a file cannot be
read.
";

type Outcome<T> = Result<T, Box<dyn Error>>;

fn scan(path: &Path, program: &mut Program, needs: &mut Needs) -> Outcome<()> {
    if folders::is_c_source(path) {
        Err("C and C++ are read only in compiled form; give its object file or archive".into())
    } else if !form::is_source(path) {
        binary::scan(path, needs)
    } else if program.included.contains(&path.canonicalize()?) {
        Ok(())
    } else {
        program.add_file(path)
    }
}

/// `None` if a file cannot be read: a table from the others could pass for a clean result.
fn scan_all(given: Vec<PathBuf>) -> Option<Needs> {
    let mut paths = vec![];
    for path in given {
        paths.extend(folders::files_of(&path).inspect_err(|error| complain(&path, error)).ok()?);
    }
    // An included file is best understood in its place, so those come last.
    paths.sort_by_key(|path| form::is_fragment(path));
    let (mut program, mut needs, mut all_read) = (Program::default(), Needs::default(), true);
    for path in paths {
        if let Err(error) = scan(&path, &mut program, &mut needs) {
            complain(&path, &error);
            all_read = false;
        }
    }
    program.add_needs(&mut needs);
    all_read.then_some(needs)
}

fn complain(path: &Path, error: &dyn std::fmt::Display) {
    eprintln!("nagshim-scan: {}: {error}", path.display());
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
            let Some(needs) = scan_all(paths) else { return ExitCode::from(2) };
            let (table, all_is_well) = needs.report();
            (table, u8::from(!all_is_well))
        }
    };
    // A closed pipe does not change the verdict.
    let _ = std::io::stdout().write_all(text.as_bytes());
    ExitCode::from(status)
}
