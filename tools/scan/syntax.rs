//! Small pieces of the syntax of a statement, which has no blanks or strings.

fn is_name_character(c: char) -> bool {
    c.is_ascii_alphanumeric() || c == '_' || c == '$'
}

/// The name at the start of `text`, and the rest.
pub fn leading_name(text: &str) -> (&str, &str) {
    text.split_at(text.find(|c| !is_name_character(c)).unwrap_or(text.len()))
}

/// Each name that is no component, and the text after it.
pub fn names(text: &str) -> impl Iterator<Item = (&str, &str)> {
    let is_start = |&(at, c): &(usize, char)| {
        c.is_ascii_alphabetic() && !text[..at].ends_with(|c| c == '%' || is_name_character(c))
    };
    text.char_indices().filter(is_start).map(|(at, _)| leading_name(&text[at..]))
}

/// Each character that is outside all brackets, and its place. Closing brackets count as outside.
fn outermost(text: &str) -> impl Iterator<Item = (usize, char)> {
    let mut depth = 0;
    text.char_indices().filter(move |&(_, c)| {
        depth += i32::from(matches!(c, '(' | '[')) - i32::from(matches!(c, ')' | ']'));
        depth == 0
    })
}

pub fn has_outside_brackets(text: &str, wanted: char) -> bool {
    outermost(text).any(|(_, c)| c == wanted)
}

/// What is within the parentheses at the start of `text`, and what follows them.
pub fn parenthesised(text: &str) -> Option<(&str, &str)> {
    let (close, _) = outermost(text).next().filter(|_| text.starts_with('('))?;
    Some((&text[1..close], &text[close + 1..]))
}

pub fn items(list: &str) -> Vec<&str> {
    let commas = outermost(list).filter(|&(_, c)| c == ',').map(|(at, _)| at);
    let mut start = 0;
    let ends = commas.chain((!list.is_empty()).then_some(list.len()));
    ends.map(|end| &list[std::mem::replace(&mut start, end + 1)..end]).collect()
}

/// What follows a type, with its kind or length, at the start of `text`.
pub fn after_type(text: &str) -> Option<&str> {
    const TYPES: [&str; 8] = [
        "integer",
        "real",
        "doubleprecision",
        "doublecomplex",
        "complex",
        "logical",
        "character",
        "byte",
    ];
    let derived =
        || Some(parenthesised(text.strip_prefix("type").or(text.strip_prefix("class"))?)?.1);
    let Some(rest) = TYPES.iter().find_map(|name| text.strip_prefix(name)) else {
        return derived();
    };
    let rest = rest.strip_prefix('*').unwrap_or(rest);
    Some(
        parenthesised(rest)
            .map_or(rest.trim_start_matches(|c: char| c.is_ascii_digit()), |found| found.1),
    )
}

/// The name and dummy arguments of a SUBROUTINE or FUNCTION statement.
pub fn procedure_heading(mut text: &str) -> Option<(&str, Vec<&str>)> {
    const PREFIXES: [&str; 6] =
        ["recursive", "pure", "impure", "elemental", "non_recursive", "module"];
    while let Some(rest) =
        PREFIXES.iter().find_map(|prefix| text.strip_prefix(prefix)).or(after_type(text))
    {
        text = rest;
    }
    let (name, rest) =
        leading_name(text.strip_prefix("subroutine").or(text.strip_prefix("function"))?);
    let rest = rest.trim_start_matches(|c: char| c == '*' || c.is_ascii_digit());
    let dummies = parenthesised(rest).map(|found| items(found.0));
    let is_heading = !name.is_empty() && (dummies.is_some() || text.starts_with("subroutine"));
    is_heading.then(|| (name, dummies.unwrap_or_default()))
}
