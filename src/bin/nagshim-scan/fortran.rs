//! NAG names in Fortran source. This reads statements, but is no compiler: it follows no INCLUDE,
//! and takes both sides of an #if.

use crate::names::{ROUTINE, is_in_modules};
use crate::statements::{Form, statements};
use crate::{Findings, Outcome};
use regex_lite::Regex;
use std::collections::BTreeSet;
use std::sync::LazyLock;

/// Statements have no blanks, so a keyword runs into the name after it.
struct Patterns {
    interface_start: Regex,
    definition: Regex,
    module_use: Regex,
    declaration: Regex,
    reference: Regex,
}

static PATTERNS: LazyLock<Patterns> = LazyLock::new(|| {
    let regex = |pattern: &str| Regex::new(&pattern.replace("ROUTINE", ROUTINE)).unwrap();
    Patterns {
        interface_start: regex(r"^(?:abstract)?interface\w*(?:\([^)]*\))?$"),
        definition: regex(
            r"^(?:[\w*()=]*(?:subroutine|function)|entry|module)(ROUTINE|nag_\w+)(?:\(|$)",
        ),
        module_use: regex(r"^use(?:,non_intrinsic)?(?:::)?(nag_\w+)(?:,only:)?(.*)"),
        declaration: regex(
            r"^(?:real|doubleprecision|integer|logical|complex|character|dimension|common)(?:\*\d+)?(.*::.*|[^=]*)$",
        ),
        reference: regex(r"(?:^|[^\w%])(call|external)?(ROUTINE)\b"),
    }
});

pub fn scan(bytes: &[u8], form: Form) -> Outcome<Findings> {
    if bytes.contains(&0) {
        return Err("this is binary or UTF-16, not plain text".into());
    }
    let (mut used, mut arrays, mut defined) = (BTreeSet::new(), BTreeSet::new(), BTreeSet::new());
    let mut interface_depth = 0_usize;
    for statement in statements(&String::from_utf8_lossy(bytes), form) {
        if PATTERNS.interface_start.is_match(&statement) {
            interface_depth += 1;
        } else if statement.starts_with("endinterface") {
            interface_depth = interface_depth.saturating_sub(1);
        } else if let Some(found) = PATTERNS.definition.captures(&statement) {
            defined.extend((interface_depth == 0).then(|| found[1].to_owned()));
        } else if let Some(found) = PATTERNS.module_use.captures(&statement) {
            let imported = found[2].split(',').filter_map(|item| item.rsplit("=>").next());
            // Our own modules and kinds are not worth a line; one that we lack is.
            let names = imported.chain([&found[1]]).filter(|name| !name.is_empty());
            used.extend(
                names
                    .filter(|name| !(name.starts_with("nag_") && is_in_modules(name)))
                    .map(str::to_owned),
            );
        } else {
            references(&statement, &mut used, &mut arrays);
        }
    }
    let used = used.difference(&arrays).map(|name| (name.clone(), is_in_modules(name))).collect();
    Ok(Findings { used, defined })
}

/// Collects calls, EXTERNAL names and function references, and arrays that look like functions.
fn references(statement: &str, used: &mut BTreeSet<String>, arrays: &mut BTreeSet<String>) {
    let is_external = statement.starts_with("external") || statement.contains(",external");
    let declared = PATTERNS
        .declaration
        .captures(statement)
        .map(|found| found.get(1).expect("not optional").as_str());
    let text = declared.unwrap_or(statement);
    for found in PATTERNS.reference.captures_iter(text) {
        let name = found.get(2).expect("not optional");
        let has_parentheses = text[name.end()..].starts_with('(');
        if is_external || found.get(1).is_some() || (has_parentheses && declared.is_none()) {
            used.insert(name.as_str().to_owned());
        } else if has_parentheses || statement.contains(",dimension(") {
            arrays.insert(name.as_str().to_owned());
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn used(source: &str, form: Form) -> String {
        scan(source.as_bytes(), form).unwrap().used.into_keys().collect::<Vec<_>>().join(" ")
    }

    #[test]
    fn fixed_form_has_its_columns_and_ignores_blanks() {
        let source = format!(
            "C     CALL D01AAF\n\
             *     CALL D01ABF\r\n      \
             REAL*8 X01BUF(9), X02AJF, S10MAX\n      \
             EXTERNAL E04UDM, D02EJW\n   \
             10 IF (A) C A L L E01\n\
             C     BETWEEN THE LINES\n     \
             !AEF(X01BUF(1), 'CALL D01ACF', X02AJF()) ! D01ADF()\n\
             {:72}G05CAF01\n\
             \tCALL E02\n\t1AKF\n",
            "      CALL A00AAF"
        );
        assert_eq!(used(&source, Form::Fixed), "a00aaf d02ejw e01aef e02akf e04udm x02ajf");
    }

    #[test]
    fn free_form_has_modules_renames_and_ampersands() {
        let source = "use nag_library, only: wp => nag_wp, nag_rp, & ! and
              & fit => nagf_fit_1dcheb_arb
            use :: nag_f77_c_chapter
            real(kind=wp), dimension(3) :: x01buf = 0
            real_part = s14aaf(x01buf(2)) + a%s15abf(1); call e02&
              &bbf(\"it's &
              &d01ajf(\", x02alf())";
        let expected = "e02bbf nag_f77_c_chapter nag_rp nagf_fit_1dcheb_arb s14aaf x02alf";
        assert_eq!(used(source, Form::Free), expected);
    }

    #[test]
    fn an_interface_is_not_a_definition() {
        let source = "interface\nsubroutine d01ajf(f)\nend subroutine d01ajf\nend interface
            double precision function x02ajf()\nend";
        assert_eq!(
            Vec::from_iter(scan(source.as_bytes(), Form::Free).unwrap().defined),
            ["x02ajf"]
        );
    }
}
