//! Fortran source as a list of statements: continuations joined, in lower case, without comments,
//! labels or blanks, and with a lone quote in the place of each string or Hollerith constant.

use crate::form::{Form, has_mark};

pub struct Statement {
    /// The line on which it begins.
    pub line: usize,
    pub text: String,
    /// The file that an INCLUDE line or `#include` names.
    pub include: Option<String>,
}

pub fn statements(source: &str, form: Form) -> Vec<Statement> {
    let mut splitter = Splitter::default();
    let (mut ampersand, mut in_directive) = (false, false);
    for (line, number) in source.lines().zip(1..) {
        let line = &*without_sentinel(line, form);
        if let Some(file) = included_file(line) {
            splitter.end_statement();
            splitter.done.push(Statement {
                line: number,
                text: String::new(),
                include: Some(file.into()),
            });
            continue;
        }
        let is_marked = form == Form::Fixed && has_mark(line);
        if in_directive || (line.trim_start().starts_with('#') && !is_marked) {
            in_directive = line.trim_end().ends_with('\\');
            continue;
        }
        if line.trim().is_empty() || (line.trim_start().starts_with('!') && !is_marked) {
            continue;
        }
        let (continues, text) = match form {
            Form::Free => (ampersand, line.trim_start().strip_prefix('&').unwrap_or(line)),
            Form::Fixed if line.starts_with(['c', 'C', '*', 'd', 'D']) => continue,
            Form::Fixed => fixed_fields(line),
        };
        if !continues {
            splitter.end_statement();
        }
        ampersand = splitter.add(text, number);
        if form == Form::Fixed {
            // A short line counts as filled with blanks.
            splitter.hollerith =
                splitter.hollerith.saturating_sub(66_usize.saturating_sub(text.chars().count()));
        }
    }
    splitter.end_statement();
    splitter.done
}

/// A line for OpenMP builds alone becomes an ordinary one. Directives stay comments.
fn without_sentinel(line: &str, form: Form) -> std::borrow::Cow<'_, str> {
    let rest = match form {
        Form::Free => line.trim_start().strip_prefix("!$"),
        Form::Fixed => {
            line.strip_prefix(['!', 'c', 'C', '*']).and_then(|rest| rest.strip_prefix('$'))
        }
    };
    match rest {
        Some(rest)
            if rest.starts_with(|c: char| c.is_whitespace() || c.is_ascii_digit() || c == '&') =>
        {
            format!("  {rest}").into()
        }
        _ => line.into(),
    }
}

fn included_file(line: &str) -> Option<&str> {
    let (keyword, rest) = line.split_once(['\'', '"', '<'])?;
    let keyword = keyword.trim().trim_start_matches('#').trim_start();
    keyword.eq_ignore_ascii_case("include").then(|| rest.split(['\'', '"', '>']).next())?
}

/// Whether a fixed-form line continues the last one, and its statement field.
fn fixed_fields(line: &str) -> (bool, &str) {
    let column =
        |number: usize| line.char_indices().nth(number - 1).map_or(line.len(), |(at, _)| at);
    if let Some(tab) = line[..column(7)].find('\t') {
        let rest = &line[tab + 1..];
        return rest
            .strip_prefix(|c| matches!(c, '1'..='9'))
            .map_or((false, rest), |text| (true, text));
    }
    // Columns 73 to 80 hold a card number, unless the program uses longer lines.
    let is_card =
        line.trim_end().chars().count() <= 80 && !line[column(73)..].contains(['(', ')', ',']);
    (has_mark(line), &line[column(7)..if is_card { column(73) } else { line.len() }])
}

#[derive(Default)]
struct Splitter {
    done: Vec<Statement>,
    current: String,
    first_line: usize,
    open_quote: Option<char>,
    /// How many characters of a Hollerith constant are still to come.
    hollerith: usize,
}

impl Splitter {
    /// Returns whether the text ends in an ampersand.
    fn add(&mut self, text: &str, line: usize) -> bool {
        let mut last = ' ';
        for c in text.chars() {
            if self.current.is_empty() {
                self.first_line = line;
            }
            match (self.open_quote, c) {
                _ if self.hollerith > 0 => self.hollerith -= 1,
                (Some(quote), _) => self.open_quote = (c != quote).then_some(quote),
                (None, '!') => break,
                (None, '\'' | '"') => {
                    self.open_quote = Some(c);
                    self.current.push('\'');
                }
                (None, ';') => self.end_statement(),
                (None, _) if c == '&' || c.is_whitespace() => {}
                (None, '0'..='9') if self.current.is_empty() => {}
                (None, 'h' | 'H') if self.start_hollerith() => {}
                (None, _) => self.current.push(c.to_ascii_lowercase()),
            }
            last = if c.is_whitespace() { last } else { c };
        }
        last == '&'
    }

    /// Before an H: whether the statement so far ends in the length of a Hollerith constant.
    fn start_hollerith(&mut self) -> bool {
        let before = self.current.trim_end_matches(|c: char| c.is_ascii_digit());
        // In REAL*8 H and in DO 10 H the number belongs to what precedes it.
        let may_start = before.ends_with(['(', ',', '/', '=', '.', '\''])
            || (before.starts_with("data") && before.ends_with('*'))
            || before.starts_with("format(");
        let Some(len) = self.current[before.len()..].parse().ok().filter(|_| may_start) else {
            return false;
        };
        self.current.truncate(before.len());
        self.current.push('\'');
        self.hollerith = len;
        true
    }

    fn end_statement(&mut self) {
        (self.open_quote, self.hollerith) = (None, 0);
        if !self.current.is_empty() {
            let text = std::mem::take(&mut self.current);
            self.done.push(Statement { line: self.first_line, text, include: None });
        }
    }
}
