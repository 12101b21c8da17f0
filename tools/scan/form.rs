//! From a file's bytes to Fortran text, and the source form that the text is in.

use crate::Outcome;
use std::path::Path;

#[derive(Clone, Copy, PartialEq)]
pub enum Form {
    Fixed,
    Free,
}

const FREE: [&str; 6] = ["f90", "f95", "f03", "f08", "f18", "i90"];
const FIXED: [&str; 5] = ["f", "for", "ftn", "f77", "fpp"];
const INCLUDED: [&str; 9] = ["inc", "gen", "h", "fh", "fi", "i", "ins", "cmn", "blk"];

fn extension(path: &Path) -> String {
    path.extension().unwrap_or_default().to_string_lossy().into_owned()
}

pub fn is_among(path: &Path, extensions: &[&str]) -> bool {
    extensions.contains(&&*extension(path).to_lowercase())
}

pub fn is_source(path: &Path) -> bool {
    is_among(path, &FREE) || is_among(path, &FIXED) || is_fragment(path)
}

/// Whether the file is meant to be included in another.
pub fn is_fragment(path: &Path) -> bool {
    is_among(path, &INCLUDED)
}

pub fn read(path: &Path) -> Outcome<(String, Form)> {
    let bytes = std::fs::read(path)?;
    // Tapes and old transfers padded files.
    let end = bytes.iter().rposition(|byte| !matches!(byte, 0 | 0x1a | b'\n' | b'\r'));
    let bytes = &bytes[..end.map_or(0, |last| last + 1)];
    if bytes.contains(&0) {
        return Err("this is binary or UTF-16, not plain text".into());
    }
    let text = String::from_utf8_lossy(bytes);
    let mut text = text.trim_start_matches('\u{feff}').replace("\r\n", "\n").replace('\r', "\n");
    let is_preprocessed =
        extension(path).starts_with('F') || is_among(path, &["fpp"]) || is_fragment(path);
    if is_preprocessed || text.lines().any(|line| line.starts_with('#')) {
        text = without_c_comments(&text);
    }
    let form = if is_among(path, &FREE) { Form::Free } else { guess(&text, is_fragment(path)) };
    Ok((text, form))
}

/// Blanks them out, so that lines and columns stay as they are.
fn without_c_comments(text: &str) -> String {
    let (mut result, mut rest) = (String::new(), text);
    while let Some(start) = rest.find("/*") {
        result += &rest[..start];
        rest = &rest[start..];
        let line = result.rsplit('\n').next().unwrap_or_default();
        let is_quoted = ['\'', '"'].iter().any(|&quote| line.matches(quote).count() % 2 == 1);
        let is_commented =
            line.contains('!') || ["c ", "C ", "*"].iter().any(|mark| line.starts_with(mark));
        match rest[2..].find("*/").filter(|_| !is_quoted && !is_commented) {
            Some(len) => {
                result.extend(rest[..len + 4].chars().map(|c| if c == '\n' { c } else { ' ' }));
                rest = &rest[len + 4..];
            }
            None => {
                result += "/*";
                rest = &rest[2..];
            }
        }
    }
    result + rest
}

/// Whether column 6 marks a continuation.
pub fn has_mark(line: &str) -> bool {
    line.strip_prefix("     ")
        .is_some_and(|rest| !rest.is_empty() && !rest.starts_with([' ', '0', '\t']))
}

/// The form that more of the lines could not do without.
fn guess(text: &str, is_fragment: bool) -> Form {
    let (mut fixed, mut free) = (0, 0);
    for line in text
        .lines()
        .map(str::to_lowercase)
        .filter(|line| !line.trim_start().starts_with(['!', '#']))
    {
        let label: String = line.chars().take(5).take_while(|&c| c != '\t').collect();
        if let Some(rest) = line.strip_prefix(['c', 'd', '*']) {
            let is_statement = rest.trim_start().starts_with(['=', '('])
                || rest.starts_with(char::is_alphanumeric);
            fixed += usize::from(line.starts_with('*') || !is_statement);
            // A fragment may hold nothing else.
            free += usize::from(is_fragment && line.starts_with("call "));
        } else if label.contains(char::is_alphabetic) {
            free += 1;
        } else {
            let code = line.split('!').next().unwrap_or_default().trim_end();
            free += usize::from(code.ends_with('&') && code.len() > 6 && code.len() != 73);
            fixed += usize::from(
                has_mark(&line) && !line[5..].starts_with(|c: char| c == '&' || c.is_alphabetic()),
            );
        }
    }
    if free > fixed { Form::Free } else { Form::Fixed }
}
