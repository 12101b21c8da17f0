//! Reads the C functions from their source, and writes their header by filling in `nag_c_library.in`.

use regex_lite::Regex;
use std::fs;
use std::path::{Path, PathBuf};

pub struct Function {
    /// The short name, and then the long ones.
    pub names: [String; 3],
    /// The Fortran routine that it calls.
    pub twin: String,
    /// How it differs from its twin, line by line.
    pub notes: Vec<String>,
    /// In C, such as `const double x[]`.
    pub parameters: Vec<String>,
    /// An IFAIL of the twin, and a C code that it can become.
    pub codes: Vec<(String, String)>,
}

fn folder() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("src/abi/c_library")
}

fn pattern(text: &str) -> Regex {
    Regex::new(text).unwrap()
}

pub fn all() -> Vec<Function> {
    let function = pattern(
        r"(?s)((?: *///[^\n]*\n)*) *fn (e0\w+) \| (\w+) \| (\w+)\((.*?)\) \{.*?(e0[12]\w\wf)[_:].*?codes \[(.*?)\]",
    );
    let argument = pattern(r"(\w+): (\*const |\*mut |Variable<)?(\w+)");
    let code = pattern(r#"(\d+)(?: if "[^"]*")? => (\w+)"#);
    let mut functions = vec![];
    for file in fs::read_dir(folder()).unwrap() {
        for found in function.captures_iter(&fs::read_to_string(file.unwrap().path()).unwrap()) {
            let parameters = argument.captures_iter(&found[5]).map(parameter);
            functions.push(Function {
                names: [2, 3, 4].map(|group| found[group].into()),
                twin: found[6].into(),
                notes: found[1].lines().map(|line| line.trim()[4..].into()).collect(),
                parameters: parameters.chain(["NagError *fail".into()]).collect(),
                codes: code
                    .captures_iter(&found[7])
                    .map(|rule| (rule[1].into(), rule[2].into()))
                    .collect(),
            });
        }
    }
    functions.sort_by(|a, b| a.names.cmp(&b.names));
    functions
}

fn parameter(found: regex_lite::Captures) -> String {
    let (name, c_type) = (&found[1], if &found[3] == "f64" { "double" } else { &found[3] });
    match found.get(2).map(|kind| kind.as_str()) {
        None => format!("{c_type} {name}"),
        Some("*const ") => format!("const {c_type} {name}[]"),
        Some("*mut ") => format!("{c_type} {name}[]"),
        Some(_) => format!("{c_type} *{name}"),
    }
}

/// `opening`, and then the items between commas, in lines of moderate length.
pub fn listed(opening: &str, items: &[String], line_break: &str) -> String {
    let mut text = opening.to_owned();
    for (index, item) in items.iter().enumerate() {
        let is_full = text.lines().last().unwrap_or_default().len() + item.len() > 96;
        text += &match (index, is_full) {
            (0, _) => item.clone(),
            (_, false) => format!(", {item}"),
            (_, true) => format!(",{line_break}{item}"),
        };
    }
    text
}

impl Function {
    pub fn prototype(&self, name: &str) -> String {
        listed(&format!("void {name}("), &self.parameters, "\n    ") + ");\n"
    }

    fn declarations(&self) -> String {
        let notes: String = self.notes.iter().map(|line| format!("\n   {line}")).collect();
        let prototypes = self.names.each_ref().map(|name| self.prototype(name)).concat();
        format!("/* Does what {} does.{notes} */\n{prototypes}", self.twin.to_uppercase())
    }
}

pub fn header(functions: &[Function]) -> String {
    let source = |file| fs::read_to_string(folder().join(file)).unwrap();
    let codes: String = pattern(r"(N[EW]_\w+) = (\d+)")
        .captures_iter(&source("codes.rs"))
        .map(|found| format!("#define {} {}\n", &found[1], &found[2]))
        .collect();
    let enumerations: String = pattern(r"(Nag_\w+) \{\s*(Nag_\w+ = [^}]*)\}")
        .captures_iter(&source("types.rs"))
        .map(|found| {
            let members = Vec::from_iter(
                found[2].trim().split_terminator(',').map(|member| member.trim().into()),
            );
            format!("{} }} {};\n", listed("typedef enum { ", &members, "\n    "), &found[1])
        })
        .collect();
    include_str!("nag_c_library.in")
        .replace("@codes@", &codes)
        .replace("@enumerations@", &enumerations)
        .replace(
            "@functions@",
            &Vec::from_iter(functions.iter().map(Function::declarations)).join("\n"),
        )
}
