//! Reads the exports from their source. docs/architecture.md gives the form of their comments.

use regex_lite::Regex;
use std::fs;
use std::path::Path;

pub struct Export {
    pub name: String,
    /// The first paragraph of its doc comment, line by line.
    pub summary: Vec<String>,
    /// The paragraphs after the first, except that of the long names.
    pub details: Vec<String>,
    pub long_names: Vec<String>,
    pub arguments: Vec<Argument>,
    /// The Rust type of a function's result.
    pub result: Option<String>,
    /// A safe function reads and writes nothing.
    pub is_pure: bool,
}

pub struct Argument {
    pub name: String,
    pub rust_type: String,
    pub intent: Option<&'static str>,
    /// As Fortran declares them. Empty for a scalar.
    pub dimensions: String,
    pub comment: String,
}

pub fn all() -> Vec<Export> {
    let export = Regex::new(
        r#"(?s)((?:///[^\n]*\n)+)(?:#\[[^\n]*\n)+pub (unsafe )?extern "C" fn (\w+[^_])_\((.*?)\)(?: -> (\w+))? \{\n"#,
    )
    .unwrap();
    let long_name = Regex::new(r"nagf_\w+").unwrap();
    let mut exports = vec![];
    for chapter in ["e01", "e02", "service"] {
        let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("src/abi").join(chapter);
        for file in fs::read_dir(folder).unwrap() {
            for found in export.captures_iter(&fs::read_to_string(file.unwrap().path()).unwrap()) {
                let doc = &found[1];
                let lines = doc.lines().map_while(|line| line.strip_prefix("/// "));
                exports.push(Export {
                    name: found[3].into(),
                    summary: lines.map(String::from).collect(),
                    details: details(doc),
                    long_names: long_name.find_iter(doc).map(|name| name.as_str().into()).collect(),
                    arguments: arguments(&found[4], doc),
                    result: found.get(5).map(|result| result.as_str().into()),
                    is_pure: found.get(2).is_none(),
                });
            }
        }
    }
    exports.sort_by(|a, b| a.name.cmp(&b.name));
    exports
}

fn details(doc: &str) -> Vec<String> {
    let lines = doc.lines().filter(|line| !line.contains("cbindgen:"));
    let text = Vec::from_iter(lines.map(|line| line.get(4..).unwrap_or_default())).join("\n");
    text.split("\n\n")
        .skip(1)
        .filter(|paragraph| !paragraph.starts_with("Long name"))
        .map(String::from)
        .collect()
}

/// The hidden lengths of strings are no pointers, and are passed over.
fn arguments(list: &str, doc: &str) -> Vec<Argument> {
    let argument =
        Regex::new(r"(\w+): \*(const|mut) (\w+),? *(?:// (inout |either )?(.*))?").unwrap();
    let describe = |found: regex_lite::Captures| {
        let text = |group| found.get(group).map_or("", |part| part.as_str());
        let (name, rust_type, comment) = (text(1), text(3), text(5));
        let intent = match (text(2), text(4)) {
            ("const", _) => Some("in"),
            (_, "either ") => None,
            (_, marker) if marker == "inout " || name == "ifail" => Some("inout"),
            _ => Some("out"),
        };
        let (dimensions, comment) = match comment.split_once("*) ") {
            Some((leading, rest)) => (format!("{leading}*)"), rest),
            None => (if comment.starts_with('(') { "(*)" } else { "" }.into(), comment),
        };
        assert_eq!(
            doc.contains(&format!("[{name};]")),
            !dimensions.is_empty() || rust_type == "c_char",
            "{name} must be an array to both cbindgen and Fortran, or to neither:\n{doc}"
        );
        let comment = match comment {
            "" if name == "ifail" => "error mode in, error code out",
            "" => "not used",
            given => given,
        };
        let (name, rust_type, comment) = (name.into(), rust_type.into(), comment.into());
        Argument { name, rust_type, intent, dimensions, comment }
    };
    argument.captures_iter(list).map(describe).collect()
}
