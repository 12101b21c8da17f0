//! Fortran source as a list of statements: continuations joined, in lower case, and without
//! comments, labels, strings or blanks.

#[derive(Clone, Copy, PartialEq)]
pub enum Form {
    Fixed,
    Free,
}

pub fn statements(source: &str, form: Form) -> Vec<String> {
    let mut splitter = Splitter::default();
    let mut ampersand = false;
    for line in source.trim_start_matches('\u{feff}').split(['\n', '\r']) {
        let is_comment =
            line.trim_start().starts_with(['!', '#']) && !(form == Form::Fixed && has_mark(line));
        if is_comment || line.trim().is_empty() {
            continue;
        }
        let (continues, text) = match form {
            Form::Free => (ampersand, line),
            Form::Fixed if line.starts_with(['c', 'C', '*', 'd', 'D']) => continue,
            Form::Fixed => fixed_fields(line),
        };
        if !continues {
            splitter.end_statement();
        }
        ampersand = splitter.add(text);
    }
    splitter.end_statement();
    splitter.done
}

/// Whether column 6 marks a continuation.
fn has_mark(line: &str) -> bool {
    line.strip_prefix("     ").is_some_and(|rest| !rest.starts_with([' ', '0', '\t']))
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
    done: Vec<String>,
    current: String,
    open_quote: Option<char>,
}

impl Splitter {
    /// Returns whether the text ends in an ampersand.
    fn add(&mut self, text: &str) -> bool {
        let mut last = ' ';
        for c in text.chars().filter(|c| !c.is_whitespace()) {
            match (self.open_quote, c) {
                (Some(quote), _) => self.open_quote = (c != quote).then_some(quote),
                (None, '!') => break,
                (None, '\'' | '"') => self.open_quote = Some(c),
                (None, ';') => self.end_statement(),
                (None, '&') => {}
                (None, '0'..='9') if self.current.is_empty() => {}
                (None, _) => self.current.push(c.to_ascii_lowercase()),
            }
            last = c;
        }
        last == '&'
    }

    fn end_statement(&mut self) {
        self.open_quote = None;
        if !self.current.is_empty() {
            self.done.push(std::mem::take(&mut self.current));
        }
    }
}
