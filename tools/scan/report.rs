//! What a program needs, and the table that says so.

use crate::names::advice;
use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Write as _;
use std::path::Path;

/// NAG names, in lower case and without the linker's underscore.
#[derive(Default)]
pub struct Needs {
    used: BTreeMap<String, Uses>,
    /// Those of which the program has its own.
    pub defined: BTreeSet<String>,
}

#[derive(Default)]
struct Uses {
    /// The files whose use nagshim would not satisfy.
    unsatisfied: BTreeSet<String>,
    /// The calls that cannot work.
    faults: Vec<String>,
}

impl Needs {
    pub fn add(&mut self, name: &str, file: &Path, is_supplied: bool) {
        let uses = self.used.entry(name.into()).or_default();
        uses.unsatisfied.extend((!is_supplied).then(|| file.display().to_string()));
    }

    pub fn add_fault(&mut self, name: &str, fault: String) {
        let faults = &mut self.used.entry(name.into()).or_default().faults;
        if !faults.contains(&fault) {
            faults.push(fault);
        }
    }

    /// The table, and whether all is well.
    pub fn report(mut self) -> (String, bool) {
        self.used.retain(|name, _| !self.defined.contains(name));
        let width = self.used.keys().map(String::len).max().unwrap_or(0);
        let (mut table, mut missing, mut wrong) = (String::new(), 0, 0);
        for (name, Uses { unsatisfied, faults }) in &self.used {
            let mut line = |verdict: &str| {
                let _ = writeln!(table, "{:width$}  {verdict}", name.to_uppercase());
            };
            if !unsatisfied.is_empty() {
                let files = Vec::from_iter(unsatisfied.iter().map(String::as_str)).join(" ");
                let advice = advice(name).map_or(String::new(), |other| format!("  (try {other})"));
                line(&format!("MISSING   {files}{advice}"));
                missing += 1;
            } else if faults.is_empty() {
                line("supplied");
            }
            faults.iter().for_each(|fault| line(&format!("WRONG     {fault}")));
            wrong += usize::from(unsatisfied.is_empty() && !faults.is_empty());
        }
        let (needed, wrongly) = (self.used.len(), format!(", {wrong} called wrongly"));
        let wrongly = if wrong > 0 { &*wrongly } else { "" };
        let _ = writeln!(
            table,
            "{needed} needed, {} supplied, {missing} missing{wrongly}",
            needed - missing - wrong
        );
        (table, missing + wrong == 0)
    }
}
