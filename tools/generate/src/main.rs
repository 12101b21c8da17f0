//! Writes all that describes the exports, from their declarations in src/abi. `make header` runs it.
//!
//! With `--check` it writes nothing, and fails if any such file is stale. It runs at the top of the source tree.

mod c_header;
mod fortran_header;
mod layout;
mod lists;
mod modules;
mod reference;
mod table;
#[cfg(test)]
mod tests;

use layout::Files;
use std::fs;
use std::path::Path;
use std::process::ExitCode;
use table::Table;

/// Each file, by its path from the `root`.
fn generated(root: &Path) -> Files {
    let table = Table::read(&root.join("src/abi"));
    let header = fortran_header::source(&table);
    let mut files = reference::pages(root, &table, &header);
    files.extend(lists::chapter_modules(&table));
    files.extend(
        [
            ("include/nagshim.h", header),
            ("include/nag_library.f90", modules::source(&table)),
            ("include/nag_c_library.h", c_header::source(&table)),
            ("packaging/exports.txt", lists::symbols(&table).join("\n") + "\n"),
            ("tools/scan/table.rs", lists::rust_table(&table)),
        ]
        .map(|(path, text)| (path.into(), text)),
    );
    files
}

fn main() -> std::io::Result<ExitCode> {
    let (only_check, root) = (std::env::args().any(|word| word == "--check"), Path::new("."));
    let (files, mut stale) = (generated(root), vec![]);
    for (path, text) in &files {
        if fs::read_to_string(path).ok().as_ref() != Some(text) {
            if only_check { stale.push(path.clone()) } else { fs::write(path, text)? }
        }
    }
    for page in layout::files(root, "docs/reference", "md").into_keys() {
        if !files.contains_key(&page) {
            if only_check { stale.push(page) } else { fs::remove_file(page)? }
        }
    }
    stale.iter().for_each(|path| eprintln!("{path} is stale: run `make header`"));
    Ok(if stale.is_empty() { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}
