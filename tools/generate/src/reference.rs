//! Writes the pages of docs/reference: one for each routine, and their index.

use crate::c_header::prototype;
use crate::layout::{Files, extents, files, listed};
use crate::modules::{self, interface_body, meaning};
use crate::table::{Table, codes_in, is_list_of_codes, paragraphs};
use declarations::{Argument, CFunction, Intent, Kind, Routine, Signature};
use regex_lite::{Captures, Regex};
use std::path::Path;
use syn::Ident;

const NOTICE: &str = "<!-- Generated from the comments in src/abi by `make header`; do not edit. \
    -->";

struct Manual<'a> {
    table: &'a Table,
    /// nagshim.h.
    header: &'a str,
    examples: Files,
    tests: Files,
    guides: Files,
}

pub fn pages(root: &Path, table: &Table, header: &str) -> Files {
    let (examples, tests) = (files(root, "examples", "f90"), files(root, "fortran_tests", "f90"));
    let manual = Manual { table, header, examples, tests, guides: files(root, "docs", "md") };
    let pages =
        table.routines.iter().map(|routine| (&routine.signature.name[..], manual.page(routine)));
    let path = |(name, text)| (format!("docs/reference/{name}.md"), text);
    pages.chain([("README", manual.index())]).map(path).collect()
}

impl Manual<'_> {
    fn index(&self) -> String {
        let rows = self.table.routines.iter().map(|routine| {
            let twin = self.table.twin_of(routine);
            let c = twin.map_or(String::new(), |function| format!("`{}`", function.signature.name));
            let (name, summary) = (&routine.signature.name, &paragraphs(&routine.signature)[0]);
            let purpose = escaped(&summary.replace('\n', " "));
            format!("| [{}]({name}.md) | {c} | {purpose} |\n", name.to_uppercase())
        });
        format!(
            "{NOTICE}\n# The routines\n\nTo choose among them, start from \
             [the guides](../README.md).\n\n\
             | Routine | In the C Library | Purpose |\n|---|---|---|\n{}",
            String::from_iter(rows)
        )
    }

    fn page(&self, routine: &Routine) -> String {
        let (signature, doc) = (&routine.signature, paragraphs(&routine.signature));
        let (faults, description): (Vec<_>, Vec<_>) =
            doc[1..].iter().partition(|text| is_list_of_codes(text));
        let mut parts = vec![format!("{NOTICE}\n# {}", signature.name.to_uppercase())];
        parts.push(self.prose(signature, &doc[0]));
        parts.push(format!("```fortran\n{}\n```", fortran_call(signature)));
        parts.extend(description.iter().map(|paragraph| self.prose(signature, paragraph)));
        if !signature.arguments.is_empty() {
            const HEADING: &str = "| Argument | Type | Intent | Meaning |\n|---|---|---|---|";
            let rows = signature.arguments.iter().map(|argument| argument_row(signature, argument));
            parts.push(format!("## Arguments\n\n{HEADING}{}", String::from_iter(rows)));
        }
        for procedure in signature.arguments.iter().filter(|one| one.kind == Kind::Procedure) {
            let body = interface_body(self.table, self.table.interface_of(procedure), false);
            let body = body.replace("      import\n", "");
            parts.push(format!("## {}\n\n```fortran\n{body}```", procedure.name.to_uppercase()));
        }
        parts.extend(faults.iter().map(|list| self.errors(routine, list)));
        parts.push(self.calls_from_c(routine));
        parts.push(self.see_also(routine));
        parts.join("\n\n") + "\n"
    }

    /// Links the name of each other routine to its page.
    fn prose(&self, own: &Signature, text: &str) -> String {
        let link = |found: &Captures| {
            let name = found[0].to_lowercase();
            let has_page = name != own.name
                && self.table.routines.iter().any(|other| other.signature.name == name);
            if has_page { format!("[{}]({name}.md)", &found[0]) } else { found[0].into() }
        };
        Regex::new(r"`[^`]*`|\b[A-Z]\d\d[A-Z]{2}F\b")
            .unwrap()
            .replace_all(&escaped(text), link)
            .into()
    }

    fn errors(&self, routine: &Routine, list: &str) -> String {
        const USUAL: &str = "[IFAIL and messages](../ifail.md) explains the modes, and the codes \
            -99 and -999 that any routine can give.";
        let opening = list.split("\n- ").next().filter(|opening| !opening.starts_with("IFAIL"));
        let twin = self.table.twin_of(routine);
        let rows = codes_in(list).into_iter().map(|(ifail, cause)| {
            let cause = self.prose(&routine.signature, &cause.replace("\n  ", " "));
            let in_c = twin.map(|function| format!(" {} |", c_codes(function, ifail)));
            format!("\n| {ifail} | {cause} |{}", in_c.unwrap_or_default())
        });
        let heading = match twin {
            Some(function) => {
                format!("| Code | Cause | In `{}` |\n|---|---|---|", function.signature.name)
            }
            None => "| Code | Cause |\n|---|---|".into(),
        };
        format!("## Errors\n\n{}\n\n{heading}{}", opening.unwrap_or(USUAL), String::from_iter(rows))
    }

    fn calls_from_c(&self, routine: &Routine) -> String {
        let pattern = format!(r"(?m)^([\w ]+ {}_\()([^)]*)", routine.signature.name);
        let found = Regex::new(&pattern).unwrap().captures(self.header).expect("a prototype");
        let parameters =
            Vec::from_iter(found[2].split(',').map(|parameter| parameter.trim().into()));
        let mut text = format!(
            "## From C\n\nWith `nagshim.h`, where every argument is an address:\n\n```c\n{});\n```",
            listed(&found[1], &parameters, "\n    ")
        );
        if let Some(function @ CFunction { signature, long_names, .. }) =
            self.table.twin_of(routine)
        {
            let others = Vec::from_iter(long_names.iter().map(|long| format!("`{long}`")));
            text += &format!(
                "\n\nIn [the C Library's interface](../c-library.md), also as {}:\n\n```c\n{}```",
                others.join(" and "),
                prototype(function, &signature.name)
            );
            if !signature.doc.is_empty() {
                text += &format!("\n\n{}", escaped(&signature.doc.join("\n")));
            }
        }
        text
    }

    fn see_also(
        &self,
        Routine { signature: Signature { name, .. }, long_names, .. }: &Routine,
    ) -> String {
        let call = Regex::new(&format!(r"call {name}\b|\b{name}\(")).unwrap();
        let callers = |programs: &Files| {
            let paths = programs.iter().filter(|(_, text)| call.is_match(text)).map(|file| file.0);
            Vec::from_iter(
                paths.map(|path| format!("[{}](../../{path})", path.rsplit('/').next().unwrap())),
            )
        };
        let examples = callers(&self.examples);
        assert!(
            !(examples.is_empty() && callers(&self.tests).is_empty()),
            "no program calls {name}"
        );
        let link = format!("reference/{name}.md)");
        let guides = self.guides.iter().filter(|(_, text)| text.contains(&link));
        let guides = guides.map(|(path, text)| {
            format!("[{}](../{})", &text.lines().next().unwrap()[2..], &path["docs/".len()..])
        });
        let long_names = long_names.iter().map(|long| format!("`{long}`"));
        let lists = [
            ("Example", examples),
            ("Guide", guides.collect()),
            ("Also in `nag_library` as", long_names.collect()),
        ];
        let lines = lists.iter().filter(|list| !list.1.is_empty());
        let lines = lines.map(|(label, items)| format!("\n- {label}: {}", items.join(", ")));
        format!("## See also\n{}", String::from_iter(lines))
    }
}

/// What one IFAIL of its twin can become.
fn c_codes(function: &CFunction, ifail: i32) -> String {
    let rules = function.codes.iter().filter(|rule| rule.ifail.base10_parse().ok() == Some(ifail));
    let mut codes = Vec::from_iter(rules.map(|rule| format!("`{}`", rule.code)));
    codes.dedup();
    codes.join(", ")
}

/// Keeps Markdown from taking the signs in a formula for its own.
fn escaped(text: &str) -> String {
    let escape = |found: &Captures| {
        if found[0].len() == 1 { format!("\\{}", &found[0]) } else { found[0].into() }
    };
    Regex::new(r"`[^`]*`|[*|]").unwrap().replace_all(text, escape).into()
}

fn fortran_type(rust_type: &Ident) -> &'static str {
    match modules::fortran_type(rust_type) {
        "real(nag_wp)" => "double precision",
        "complex(nag_wp)" => "double complex",
        "character(*)" => "character",
        other => other,
    }
}

fn fortran_call(Signature { name, arguments, result, .. }: &Signature) -> String {
    let names = Vec::from_iter(arguments.iter().map(|argument| argument.name.clone()));
    match result {
        None => listed(&format!("call {name}("), &names, " &\n    ") + ")",
        Some(result) => {
            format!("value = {name}({})    ! {}", names.join(", "), fortran_type(result))
        }
    }
}

fn argument_row(signature: &Signature, argument: &Argument) -> String {
    const IFAIL: &str = "on entry, 0 to stop at an error, -1 to print and go on, or 1 to go on \
        silently; on exit, 0 or a code below";
    let in_capitals = |word: &Captures| {
        let is_argument = signature.arguments.iter().any(|argument| argument.name == word[0]);
        if is_argument { word[0].to_uppercase() } else { word[0].into() }
    };
    let size = if argument.size.is_empty() {
        String::new()
    } else {
        format!("({})", extents(&argument.size))
    };
    let size = Regex::new(r"\w+").unwrap().replace_all(&size, in_capitals);
    let intent = match argument.intent() {
        Some(Intent::In) | None => "in",
        Some(Intent::Out) => "out",
        Some(Intent::InOut) => "in, out",
        Some(Intent::Either) => "in or out",
    };
    let of_type = if argument.kind == Kind::Procedure {
        "procedure"
    } else {
        fortran_type(&argument.element)
    };
    let meaning =
        if argument.name == "ifail" && intent != "in" { IFAIL } else { meaning(argument) };
    format!(
        "\n| `{}{size}` | {of_type} | {intent} | {} |",
        argument.name.to_uppercase(),
        escaped(meaning)
    )
}
