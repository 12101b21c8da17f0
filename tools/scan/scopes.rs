//! The scoping units of Fortran source: what each declares, imports and refers to. This is no
//! compiler: it takes both sides of an #if, and expands no macro.

use crate::Outcome;
use crate::form;
use crate::names::is_routine;
use crate::statements::statements;
use crate::syntax::{
    after_type, has_outside_brackets, items, leading_name, names, parenthesised, procedure_heading,
};
use regex_lite::Regex;
use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use std::rc::Rc;
use std::sync::LazyLock;

#[derive(Clone)]
pub struct Place {
    pub file: Rc<Path>,
    pub line: usize,
}

pub struct Reference {
    pub name: String,
    /// `None` for a bare name, which is a use only of a procedure.
    pub arguments: Option<usize>,
    pub place: Place,
}

pub struct Import {
    pub module: String,
    pub only: bool,
    /// The local name and the module's name of each entity that is listed.
    pub listed: Vec<(String, String)>,
    pub place: Place,
}

#[derive(Default)]
pub struct Scope {
    pub host: Option<usize>,
    /// The module that a submodule belongs to.
    pub parent: Option<usize>,
    /// Arrays, statement functions, dummy arguments and contained procedures.
    pub locals: BTreeSet<String>,
    pub externals: BTreeSet<String>,
    pub imports: Vec<Import>,
    pub references: Vec<Reference>,
    /// It may have declarations and USE statements that were not seen.
    pub is_incomplete: bool,
    /// How many interface blocks are open in it, and whether it has passed CONTAINS.
    open_interfaces: usize,
    contains: bool,
    in_type: bool,
}

/// All the source files of a program.
#[derive(Default)]
pub struct Program {
    pub scopes: Vec<Scope>,
    pub modules: BTreeMap<String, usize>,
    /// Its external procedures.
    pub defined: BTreeSet<String>,
    /// The names that any USE gives to a routine of NAG's.
    pub aliases: BTreeSet<String>,
    /// The files that were read by way of another.
    pub included: BTreeSet<PathBuf>,
    current: Option<usize>,
}

struct Patterns {
    end: Regex,
    interface: Regex,
    module: Regex,
    import: Regex,
    type_start: Regex,
}

static PATTERNS: LazyLock<Patterns> = LazyLock::new(|| {
    let regex = |pattern| Regex::new(pattern).expect("a valid pattern");
    Patterns {
        end: regex(
            r"^end(?:(?:program|(?:sub)?module|subroutine|function|procedure|blockdata)\w*)?$",
        ),
        interface: regex(r"^(?:abstract)?interface(\w*)(?:\([^)]*\))?$"),
        module: regex(r"^(?:module|submodule\((\w+)[^)]*\))(\w+)$"),
        import: regex(r"^use(?:,\w+)?(?:::)?(\w+)(?:,(only:)?(.*))?$"),
        type_start: regex(r"^type(?:(?:,.*)?::)?\w+$"),
    }
});

impl Program {
    pub fn add_file(&mut self, path: &Path) -> Outcome<()> {
        self.current = None;
        if form::is_fragment(path) {
            self.scope().is_incomplete = true;
        }
        self.read(path, 0)
    }

    fn read(&mut self, path: &Path, depth: usize) -> Outcome<()> {
        // Guards that are not followed could let a file include itself.
        const DEEPEST: usize = 5;
        let ((text, form), file) = (form::read(path)?, Rc::<Path>::from(path));
        for statement in statements(&text, form) {
            let Some(name) = statement.include else {
                self.add_statement(
                    &statement.text,
                    Place { file: file.clone(), line: statement.line },
                );
                continue;
            };
            let beside = path.parent().unwrap_or(path).join(name);
            if depth < DEEPEST && beside.is_file() {
                self.included.insert(beside.canonicalize()?);
                self.read(&beside, depth + 1)
                    .map_err(|error| format!("{}: {error}", beside.display()))?;
            } else if let Some(current) = self.current {
                self.scopes[current].is_incomplete = true;
            }
        }
        Ok(())
    }

    fn open_scope(&mut self) -> usize {
        self.scopes.push(Scope { host: self.current, ..Scope::default() });
        *self.current.insert(self.scopes.len() - 1)
    }

    /// A main program needs no first statement.
    fn scope(&mut self) -> &mut Scope {
        let index = self.current.unwrap_or_else(|| self.open_scope());
        &mut self.scopes[index]
    }

    fn add_statement(&mut self, text: &str, place: Place) {
        let is_assignment = has_outside_brackets(text, '=') && !text.contains("::");
        if let Some(found) = PATTERNS.import.captures(text) {
            let list = items(found.get(3).map_or("", |list| list.as_str()));
            let pair = |item: &str| {
                item.split_once("=>")
                    .map_or((item.into(), item.into()), |(a, b)| (a.into(), b.into()))
            };
            let (module, only, listed) =
                (found[1].into(), found.get(2).is_some(), list.into_iter().map(pair).collect());
            let import = Import { module, only, listed, place };
            let renamed = import.listed.iter().filter(|(_, remote)| is_routine(remote));
            self.aliases.extend(renamed.map(|(local, _)| local.clone()));
            self.scope().imports.push(import);
        } else if is_assignment || !self.add_structure(text) {
            self.scope().add(text, is_assignment, &place);
        }
    }

    /// Returns whether the statement opens, closes or divides a scope.
    fn add_structure(&mut self, text: &str) -> bool {
        let host = self.current.map(|index| &self.scopes[index]);
        // The sides of an #if may each have a heading for the same procedure.
        let is_between_units =
            host.is_none_or(|host| host.contains || host.open_interfaces > 0 || host.is_incomplete);
        let heading =
            procedure_heading(text).filter(|_| is_between_units || after_type(text).is_none());
        if let Some((name, dummies)) = heading {
            match self.current.map(|index| &mut self.scopes[index]) {
                Some(host) if host.open_interfaces > 0 => host.externals.insert(name.into()),
                Some(host) if host.contains => host.locals.insert(name.into()),
                Some(sibling) => {
                    self.current = sibling.host;
                    self.defined.insert(name.into())
                }
                None => self.defined.insert(name.into()),
            };
            self.open_scope();
            self.scope().locals.extend(dummies.into_iter().map(String::from));
        } else if let Some(found) =
            PATTERNS.module.captures(text).filter(|_| host.is_none_or(|host| host.contains))
        {
            // Within a unit, this is MODULE PROCEDURE.
            let (parent, index) = (
                found.get(1).and_then(|name| self.modules.get(name.as_str())).copied(),
                self.open_scope(),
            );
            self.scopes[index].is_incomplete = found.get(1).is_some() && parent.is_none();
            self.modules.insert(found[2].into(), index);
            self.scopes[index].parent = parent;
        } else if PATTERNS.end.is_match(text) {
            self.current = host.and_then(|scope| scope.host);
        } else if let Some(found) = PATTERNS.interface.captures(text) {
            self.scope().open_interfaces += 1;
            self.scope().locals.insert(found[1].into());
        } else if text.starts_with("endinterface") {
            self.scope().open_interfaces = self.scope().open_interfaces.saturating_sub(1);
        } else if PATTERNS.type_start.is_match(text) || text.starts_with("endtype") {
            self.scope().in_type =
                text.starts_with("type") && !text[4..].starts_with(|c: char| c.is_ascii_digit());
        } else if text == "contains" {
            self.scope().contains |= !self.scope().in_type;
        } else if let Some(rest) = text.strip_prefix("entry") {
            self.defined.insert(leading_name(rest).0.into());
        } else {
            return false;
        }
        true
    }
}

impl Scope {
    fn add(&mut self, text: &str, is_assignment: bool, place: &Place) {
        if self.in_type || text.starts_with("format(") && !is_assignment {
            return;
        }
        let is_declaration = !is_assignment && self.add_declaration(text);
        // What a logical IF controls is a statement too.
        let action = text.strip_prefix("if").and_then(parenthesised).map_or(text, |found| found.1);
        let (first, rest) = leading_name(action);
        let mut refer = |name: &str, arguments| {
            self.references.push(Reference { name: name.into(), arguments, place: place.clone() })
        };
        if let Some(called) =
            first.strip_prefix("call").filter(|_| !is_assignment && !rest.starts_with('%'))
        {
            refer(called, Some(parenthesised(rest).map_or(0, |found| items(found.0).len())));
        }
        for (name, rest) in names(text) {
            match parenthesised(rest) {
                Some((list, _)) if !has_outside_brackets(list, ':') => {
                    refer(name, Some(items(list).len()))
                }
                None if !is_declaration => refer(name, None),
                _ => {}
            }
        }
        if is_assignment && rest.starts_with('(') {
            // An array or a statement function.
            self.locals.insert(first.into());
        }
    }

    /// Returns whether the statement is a declaration.
    fn add_declaration(&mut self, text: &str) -> bool {
        const OTHERS: [&str; 8] = [
            "external",
            "dimension",
            "common",
            "allocatable",
            "pointer",
            "target",
            "public",
            "private",
        ];
        let other = || OTHERS.iter().find_map(|keyword| text.strip_prefix(keyword));
        let procedure = || Some(parenthesised(text.strip_prefix("procedure")?)?.1);
        let Some(rest) = after_type(text).or_else(other).or_else(procedure) else { return false };
        let (attributes, entities) = rest.split_once("::").unwrap_or(("", rest));
        let is_external = text.starts_with("external")
            || text.starts_with("procedure")
            || attributes.contains(",external");
        // The slashes are those about the name of a common block.
        for entity in items(entities).into_iter().flat_map(|item| item.split('/')) {
            let (name, rest) = leading_name(entity);
            if is_external {
                self.externals.insert(name.into());
            } else if rest.starts_with('(') || attributes.contains(",dimension(") {
                self.locals.insert(name.into());
            }
        }
        true
    }
}
