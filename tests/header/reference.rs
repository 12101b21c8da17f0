//! Writes the pages of docs/reference: one for each routine, and their index.

use crate::c_library::{Function, listed};
use crate::exports::{Argument, Export};
use regex_lite::{Captures, Regex};
use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

const NOTICE: &str =
    "<!-- Generated from the comments in src/abi by `make header`; do not edit. -->";

/// File names, each with its text.
type Files = BTreeMap<String, String>;

struct Manual<'a> {
    exports: &'a [Export],
    functions: &'a [Function],
    examples: Files,
    guides: Files,
}

pub fn pages(exports: &[Export], functions: &[Function]) -> Files {
    let manual = Manual {
        exports,
        functions,
        examples: files("examples", "f90"),
        guides: files("docs", "md"),
    };
    let pages = exports.iter().map(|export| (format!("{}.md", export.name), manual.page(export)));
    pages.chain([("README.md".into(), manual.index())]).collect()
}

pub fn files(folder: &str, extension: &str) -> Files {
    let paths = fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join(folder)).unwrap();
    paths
        .map(|entry| entry.unwrap().path())
        .filter(|path| path.extension().is_some_and(|found| found == extension))
        .map(|path| {
            (path.file_name().unwrap().to_string_lossy().into(), fs::read_to_string(path).unwrap())
        })
        .collect()
}

impl Manual<'_> {
    fn function(&self, export: &Export) -> Option<&Function> {
        self.functions.iter().find(|function| function.twin == export.name)
    }

    fn index(&self) -> String {
        let rows = self.exports.iter().map(|export| {
            let c = self
                .function(export)
                .map_or(String::new(), |function| format!("`{}`", function.names[0]));
            let purpose = escaped(&export.summary.join(" "));
            format!("| [{}]({}.md) | {c} | {purpose} |\n", export.name.to_uppercase(), export.name)
        });
        format!(
            "{NOTICE}\n# The routines\n\nTo choose among them, start from [the guides](../README.md).\n\n\
             | Routine | In the C Library | Purpose |\n|---|---|---|\n{}",
            String::from_iter(rows)
        )
    }

    fn page(&self, export: &Export) -> String {
        let (faults, description): (Vec<_>, Vec<_>) =
            export.details.iter().partition(|text| text.contains("\n- 1: "));
        let mut parts = vec![format!("{NOTICE}\n# {}", export.name.to_uppercase())];
        parts.push(self.prose(export, &export.summary.join("\n")));
        parts.push(format!("```fortran\n{}\n```", fortran_call(export)));
        parts.extend(description.iter().map(|paragraph| self.prose(export, paragraph)));
        if !export.arguments.is_empty() {
            let rows = String::from_iter(
                export.arguments.iter().map(|argument| argument_row(export, argument)),
            );
            parts.push(format!(
                "## Arguments\n\n| Argument | Type | Intent | Meaning |\n|---|---|---|---|{rows}"
            ));
        }
        parts.extend(faults.iter().map(|list| self.errors(export, list)));
        parts.push(self.calls_from_c(export));
        parts.push(self.see_also(export));
        parts.join("\n\n") + "\n"
    }

    /// Links the name of each other routine to its page.
    fn prose(&self, export: &Export, text: &str) -> String {
        let link = |found: &Captures| {
            let name = found[0].to_lowercase();
            let has_page =
                name != export.name && self.exports.iter().any(|other| other.name == name);
            if has_page { format!("[{}]({name}.md)", &found[0]) } else { found[0].into() }
        };
        Regex::new(r"`[^`]*`|\b[A-Z]\d\d[A-Z]{2}F\b")
            .unwrap()
            .replace_all(&escaped(text), link)
            .into()
    }

    fn errors(&self, export: &Export, list: &str) -> String {
        let mut items = list.split("\n- ");
        let opening = items.next().filter(|opening| !opening.starts_with("IFAIL")).unwrap_or(
            "[IFAIL and messages](../ifail.md) explains the modes, and the codes -99 and -999 that any routine can give.",
        );
        let function = self.function(export);
        let rows = items.map(|item| {
            let (ifail, cause) = item.split_once(": ").unwrap();
            let in_c = function.map(|function| {
                let codes = function
                    .codes
                    .iter()
                    .filter(|code| code.0 == ifail)
                    .map(|code| format!("`{}`", code.1));
                format!(" {} |", Vec::from_iter(codes).join(", "))
            });
            format!(
                "\n| {ifail} | {} |{}",
                self.prose(export, &cause.replace("\n  ", " ")),
                in_c.unwrap_or_default()
            )
        });
        let heading = match function {
            Some(function) => {
                format!("| Code | Cause | In `{}` |\n|---|---|---|", function.names[0])
            }
            None => "| Code | Cause |\n|---|---|".into(),
        };
        format!("## Errors\n\n{opening}\n\n{heading}{}", String::from_iter(rows))
    }

    fn calls_from_c(&self, export: &Export) -> String {
        let mut text = format!(
            "## From C\n\nWith `nagshim.h`, where every argument is an address:\n\n```c\n{}```",
            c_prototype(export)
        );
        if let Some(function @ Function { names, notes, .. }) = self.function(export) {
            text += &format!(
                "\n\nIn [the C Library's interface](../c-library.md), also as `{}` and `{}`:\n\n```c\n{}```",
                names[1],
                names[2],
                function.prototype(&names[0])
            );
            if !notes.is_empty() {
                text += &format!("\n\n{}", escaped(&notes.join("\n")));
            }
        }
        text
    }

    fn see_also(&self, Export { name, long_names, .. }: &Export) -> String {
        let call = Regex::new(&format!(r"call {name}\b|\b{name}\(")).unwrap();
        let examples = self.examples.iter().filter(|(_, text)| call.is_match(text));
        let examples =
            Vec::from_iter(examples.map(|(file, _)| format!("[{file}](../../examples/{file})")));
        assert!(!examples.is_empty(), "no example calls {name}");
        let guides =
            self.guides.iter().filter(|(_, text)| text.contains(&format!("(reference/{name}.md)")));
        let guides = guides
            .map(|(file, text)| format!("[{}](../{file})", &text.lines().next().unwrap()[2..]));
        let long_names = long_names.iter().map(|long| format!("`{long}`"));
        let lists = [
            ("Example", examples),
            ("Guide", guides.collect()),
            ("Also in `nag_library` as", long_names.collect()),
        ];
        let lines = lists.iter().filter(|list| !list.1.is_empty());
        format!(
            "## See also\n{}",
            String::from_iter(
                lines.map(|(label, items)| format!("\n- {label}: {}", items.join(", ")))
            )
        )
    }
}

/// Keeps Markdown from taking the signs in a formula for its own.
fn escaped(text: &str) -> String {
    let escape = |found: &Captures| {
        if found[0].len() == 1 { format!("\\{}", &found[0]) } else { found[0].into() }
    };
    Regex::new(r"`[^`]*`|[*|]").unwrap().replace_all(text, escape).into()
}

fn fortran_type(rust_type: &str) -> &'static str {
    match rust_type {
        "f64" => "double precision",
        "c_char" => "character",
        other => crate::modules::fortran_type(other),
    }
}

fn fortran_call(Export { name, arguments, result, .. }: &Export) -> String {
    let names = Vec::from_iter(arguments.iter().map(|argument| argument.name.clone()));
    match result {
        None => listed(&format!("call {name}("), &names, " &\n    ") + ")",
        Some(result) => {
            format!("value = {name}({})    ! {}", names.join(", "), fortran_type(result))
        }
    }
}

fn c_prototype(Export { name, .. }: &Export) -> String {
    let header = crate::HEADER;
    let found =
        Regex::new(&format!(r"(?m)^(\w+ {name}_\()([^)]*)")).unwrap().captures(header).unwrap();
    let parameters = Vec::from_iter(found[2].split(',').map(|parameter| parameter.trim().into()));
    listed(&found[1], &parameters, "\n    ") + ");\n"
}

fn argument_row(
    export: &Export,
    Argument { name, rust_type, intent, dimensions, comment }: &Argument,
) -> String {
    let mut depth = 0;
    let size_len = comment.find(|c| {
        depth += i32::from(c == '(') - i32::from(c == ')');
        depth == 0
    });
    let (size, meaning) = match size_len.filter(|_| comment.starts_with('(')) {
        Some(last) => comment.split_at(last + 1),
        None => (dimensions.as_str(), comment.as_str()),
    };
    let in_capitals = |word: &Captures| {
        let is_argument = export.arguments.iter().any(|argument| argument.name == word[0]);
        if is_argument { word[0].to_uppercase() } else { word[0].into() }
    };
    let size = Regex::new(r"\w+").unwrap().replace_all(size, in_capitals);
    let meaning = match (name.as_str(), intent) {
        ("ifail", Some("inout")) => {
            "on entry, 0 to stop at an error, -1 to print and go on, or 1 to go on silently; on exit, 0 or a code below"
        }
        _ => meaning.trim(),
    };
    let intent = intent.unwrap_or("in or out").replace("inout", "in, out");
    format!(
        "\n| `{}{size}` | {} | {intent} | {} |",
        name.to_uppercase(),
        fortran_type(rust_type),
        escaped(meaning)
    )
}
