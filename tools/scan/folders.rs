//! Finds the files to scan in a folder.

use crate::{Outcome, form};
use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use walkdir::{DirEntry, WalkDir};

pub fn is_c_source(path: &Path) -> bool {
    form::is_among(path, &["c", "cc", "cpp", "cxx", "c++", "hpp"])
}

fn is_compiled(path: &Path) -> bool {
    form::is_among(path, &["o", "obj", "a", "lib", "so"])
}

/// The path itself, unless it is a folder.
pub fn files_of(path: &Path) -> Outcome<Vec<PathBuf>> {
    if !path.is_dir() {
        return Ok(vec![path.into()]);
    }
    let is_visible = |entry: &DirEntry| {
        entry.depth() == 0 || !entry.file_name().to_string_lossy().starts_with('.')
    };
    let mut files = vec![];
    for entry in WalkDir::new(path).sort_by_file_name().into_iter().filter_entry(is_visible) {
        files.extend(Some(entry?.into_path()).filter(|file| file.is_file()));
    }
    // A program that has its own copy of a routine does not need ours. A copy of NAG's library would hide every need.
    files.retain(|file| !is_nags_library(file));
    let has_c = check_c_is_compiled(&files)?;
    // In a folder with C, a .h file is read only if Fortran includes it.
    files.retain(|file| {
        is_compiled(file) || form::is_source(file) && !(has_c && form::is_among(file, &["h"]))
    });
    if files.is_empty() {
        return Err("this folder holds no Fortran source, object file or library".into());
    }
    Ok(files)
}

fn is_nags_library(file: &Path) -> bool {
    let name = file.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
    is_compiled(file)
        && (name.starts_with("libnag") || name.starts_with("nag") && name.ends_with(".lib"))
}

/// Whether there is any C. To pass in silence over C that mentions NAG could give a false clean result.
fn check_c_is_compiled(files: &[PathBuf]) -> Outcome<bool> {
    let stem =
        |file: &PathBuf| Some(file.file_name()?.to_string_lossy().split('.').next()?.to_owned());
    let objects: BTreeSet<_> = files.iter().filter(|file| is_compiled(file)).map(stem).collect();
    let sources = || files.iter().filter(|file| is_c_source(file));
    for source in sources().filter(|source| !objects.contains(&stem(source))) {
        let text = String::from_utf8_lossy(&std::fs::read(source)?).to_lowercase();
        let mut words = text.split(|c: char| !c.is_ascii_alphanumeric() && c != '_');
        if words.any(|word| crate::names::is_nag_symbol(word.trim_end_matches('_'))) {
            let source = source.display();
            return Err(format!(
                "{source} seems to call NAG, but C and C++ are read only in compiled form; \
                    compile it first"
            )
            .into());
        }
    }
    Ok(sources().next().is_some())
}
