//! Small helpers for reading folders and laying out text.

use quote::ToTokens;
use std::collections::BTreeMap;
use std::fs;
use std::path::Path;
use syn::{BinOp, Expr};

pub const NOTICE: &str = "Generated from src/abi by `make header`; do not edit.";

/// Paths, each with its text.
pub type Files = BTreeMap<String, String>;

/// Those in `folder` and below it that have this `extension`, by their paths from the `root`.
pub fn files(root: &Path, folder: &str, extension: &str) -> Files {
    let entries =
        fs::read_dir(root.join(folder)).unwrap_or_else(|error| panic!("{folder}: {error}"));
    let mut found = Files::new();
    for entry in entries.map(Result::unwrap) {
        let path = format!("{folder}/{}", entry.file_name().to_string_lossy());
        if entry.path().is_dir() {
            found.extend(files(root, &path, extension));
        } else if entry.path().extension().is_some_and(|ending| ending == extension) {
            found.insert(path, fs::read_to_string(entry.path()).unwrap());
        }
    }
    found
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

/// The extents of an array, between commas.
pub fn extents<'a>(formulas: impl IntoIterator<Item = &'a Expr>) -> String {
    Vec::from_iter(formulas.into_iter().map(formula)).join(", ")
}

/// With blanks about + and - alone, as in `2*m + 1`.
fn formula(expression: &Expr) -> String {
    match expression {
        Expr::Binary(binary) => {
            let blank = if matches!(binary.op, BinOp::Add(_) | BinOp::Sub(_)) { " " } else { "" };
            let operator = binary.op.to_token_stream().to_string();
            [formula(&binary.left), operator, formula(&binary.right)].join(blank)
        }
        Expr::Paren(inner) => format!("({})", formula(&inner.expr)),
        Expr::Call(call) => format!("{}({})", formula(&call.func), extents(&call.args)),
        other => other.to_token_stream().to_string(),
    }
}
