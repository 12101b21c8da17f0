//! What the names in a program's source stand for, and so what it needs of NAG.

use crate::names::{self, is_routine};
use crate::report::Needs;
use crate::scopes::{Place, Program, Reference, Scope};

enum Meaning<'a> {
    /// Something of the program's own.
    Local,
    /// A procedure to be found by the linker.
    External(&'a str),
    /// A name in one of NAG's modules.
    Imported(&'a str),
}

impl Program {
    pub fn add_needs(&self, needs: &mut Needs) {
        needs.defined.extend(self.defined.iter().cloned());
        for scope in &self.scopes {
            // An entity that is listed must exist, used or not. Our modules and kinds need no line.
            for import in scope.imports.iter().filter(|import| self.is_nag_module(&import.module)) {
                for name in import.listed.iter().map(|(_, name)| name).chain([&import.module]) {
                    if !(name.starts_with("nag_") && names::is_in_modules(name)) {
                        needs.add(name, &import.place.file, names::is_in_modules(name));
                    }
                }
            }
            scope
                .references
                .iter()
                .for_each(|reference| self.add_reference(scope, reference, needs));
        }
    }

    fn is_nag_module(&self, name: &str) -> bool {
        name.starts_with("nag_") && !self.modules.contains_key(name)
    }

    fn add_reference(&self, scope: &Scope, reference: &Reference, needs: &mut Needs) {
        let Reference { name, arguments, place } = reference;
        let mut is_uncertain = false;
        let (name, is_imported) = match self.meaning(scope, name, 0, &mut is_uncertain) {
            Some(Meaning::Imported(name)) => (name, true),
            Some(Meaning::External(name)) => (name, false),
            None if arguments.is_some() => (&**name, false),
            _ => return,
        };
        if !is_routine(name) {
            return;
        }
        needs.add(name, &place.file, names::is_in_modules(name));
        let (Some(routine), Place { file, line }) = (names::interface(name), place) else { return };
        let mut fault =
            |text: String| needs.add_fault(name, format!("{}:{line}: {text}", file.display()));
        if name.starts_with("nagf_") && !is_imported && !is_uncertain {
            fault("a long name needs USE nag_library".into());
        }
        // Without an interface, a constant's function works whatever it is given.
        if let Some(given) = arguments
            .filter(|&given| given != routine.arguments && (is_imported || !routine.is_constant))
        {
            fault(format!("{given} argument(s), but it takes {}", routine.arguments));
        }
    }

    /// Sets `is_uncertain` if something that was not seen could declare the name.
    fn meaning<'a>(
        &'a self,
        scope: &'a Scope,
        name: &'a str,
        depth: usize,
        is_uncertain: &mut bool,
    ) -> Option<Meaning<'a>> {
        // Modules that use each other in a circle do not compile, but must not hang us.
        const DEEPEST: usize = 30;
        if scope.locals.contains(name) {
            return Some(Meaning::Local);
        } else if scope.externals.contains(name) {
            return Some(Meaning::External(name));
        }
        *is_uncertain |= scope.is_incomplete;
        for import in scope.imports.iter().filter(|_| depth < DEEPEST) {
            let listed =
                import.listed.iter().find(|(local, _)| local == name).map(|(_, remote)| &**remote);
            // Most names are plainly no concern of ours, and modules can be deeply nested.
            let could_matter = || !import.only && (is_routine(name) || self.aliases.contains(name));
            let Some(remote) = listed.or_else(|| could_matter().then_some(name)) else { continue };
            match self.modules.get(&import.module) {
                Some(&module) => {
                    match self.meaning(&self.scopes[module], remote, depth + 1, is_uncertain) {
                        None => {}
                        found => return found,
                    }
                }
                None if self.is_nag_module(&import.module) && is_routine(remote) => {
                    return Some(Meaning::Imported(remote));
                }
                None => {
                    *is_uncertain |=
                        !import.module.starts_with("iso_") && !import.module.starts_with("ieee_")
                }
            }
        }
        self.meaning(&self.scopes[scope.host.or(scope.parent)?], name, depth, is_uncertain)
    }
}
