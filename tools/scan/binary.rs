//! NAG names in the symbol tables of compiled code.

use crate::report::Needs;
use crate::{Outcome, names};
use object::read::archive::ArchiveFile;
use object::{BinaryFormat, FileKind, Object, ObjectKind, ObjectSymbol};
use std::path::Path;

pub fn scan(path: &Path, needs: &mut Needs) -> Outcome<()> {
    let bytes = &*std::fs::read(path)?;
    let Ok(archive) = ArchiveFile::parse(bytes) else { return scan_object(bytes, path, needs) };
    for member in archive.members() {
        let member = member?;
        let name = String::from_utf8_lossy(member.name());
        // A thin archive holds only the names of its members.
        let bytes = if member.is_thin() {
            &std::fs::read(path.with_file_name(&*name))?
        } else {
            member.data(bytes)?
        };
        scan_object(bytes, path, needs).map_err(|error| format!("{name}: {error}"))?;
    }
    Ok(())
}

fn scan_object(bytes: &[u8], path: &Path, needs: &mut Needs) -> Outcome<()> {
    if bytes.starts_with(b"MZ") {
        return Err("this is a Windows program or DLL; scan its object files or source".into());
    }
    // An entry of an import library calls nothing.
    if FileKind::parse(bytes) == Ok(FileKind::CoffImport) {
        return Ok(());
    }
    let file = object::File::parse(bytes)
        .map_err(|_| "this is not an ELF or COFF object, an archive or Fortran source")?;
    if file.kind() != ObjectKind::Relocatable && file.dynamic_symbols().next().is_none() {
        return Err("this program is linked statically; scan its object files or source".into());
    }
    for symbol in file.symbols().chain(file.dynamic_symbols()).filter(ObjectSymbol::is_global) {
        let spelling = symbol.name()?.split('@').next().unwrap_or_default();
        let spelling = spelling.trim_start_matches("__imp_");
        if spelling == "__gnu_lto_slim" {
            return Err(
                "-flto hides this file's symbols; compile it without, or scan its source".into()
            );
        }
        let name = spelling.trim_end_matches('_').to_lowercase();
        if !names::is_nag_symbol(&name) {
            continue;
        }
        if symbol.is_undefined() {
            // On Windows, the routines also have the names that Intel Fortran gives them.
            let is_intels = file.format() == BinaryFormat::Coff && spelling == name.to_uppercase();
            needs.add(
                &name,
                path,
                names::is_exported(spelling)
                    || is_intels && names::is_exported(&format!("{name}_")),
            );
        } else {
            needs.defined.insert(name);
        }
    }
    Ok(())
}
