//! The one table of what nagshim exports.

use crate::layout::files;
use declarations::{Argument, CFunction, Interface, Routine, Signature};
use quote::ToTokens;
use std::collections::BTreeMap;
use std::path::Path;
use syn::parse::{ParseStream, Parser};
use syn::punctuated::Punctuated;
use syn::{Attribute, ForeignItemFn, Ident, Item, MetaNameValue, Token};

/// Names, each with its value.
pub type Constants = Vec<(String, String)>;

#[derive(Default)]
pub struct Table {
    /// In the order of their names, as are the C functions.
    pub routines: Vec<Routine>,
    pub interfaces: Vec<Interface>,
    pub c_functions: Vec<CFunction>,
    /// Functions of the C Library that have no twin. Their prototypes are in its header's template.
    pub other_symbols: Vec<String>,
    pub c_codes: Constants,
    pub c_enumerations: Vec<(String, Constants)>,
    /// For each chapter's folder, the names of its modules.
    pub chapters: BTreeMap<String, Vec<String>>,
    /// For each such folder, the comment that begins its mod.rs.
    pub titles: BTreeMap<String, String>,
}

fn has(attributes: &[Attribute], name: &str) -> bool {
    attributes.iter().any(|attribute| attribute.path().is_ident(name))
}

/// A letter and two digits, or a letter alone.
fn is_chapter(folder: &str) -> bool {
    [1, 3].contains(&folder.len()) && folder[1..].bytes().all(|byte| byte.is_ascii_digit())
}

impl Table {
    pub fn read(abi: &Path) -> Self {
        let mut table = Self::default();
        for (path, text) in files(abi, ".", "rs") {
            let items = syn::parse_file(&text).map(|file| file.items);
            let outcome = items.and_then(|items| {
                items
                    .into_iter()
                    .try_for_each(|item| table.add(item, path.starts_with("./c_library/")))
            });
            outcome.unwrap_or_else(|error| panic!("{}: {error}", abi.join(&path).display()));
            if let [_, folder, module] = Vec::from_iter(path.trim_end_matches(".rs").split('/'))[..]
                && is_chapter(folder)
            {
                let modules = table.chapters.entry(folder.into()).or_default();
                if module == "mod" {
                    let title = text.lines().take_while(|line| line.starts_with("//!"));
                    table
                        .titles
                        .insert(folder.into(), title.map(|line| format!("{line}\n")).collect());
                } else {
                    modules.push(module.into());
                }
            }
        }
        table.routines.sort_by_key(|routine| routine.signature.name.clone());
        table.c_functions.sort_by_key(|function| function.signature.name.clone());
        table
    }

    fn add(&mut self, item: Item, is_of_c: bool) -> syn::Result<()> {
        match item {
            Item::Fn(item) if has(&item.attrs, "routine") => {
                self.routines.push(Routine::read(item)?)
            }
            Item::Fn(item) if has(&item.attrs, "c_function") => {
                self.c_functions.push(CFunction::read(item)?)
            }
            Item::Fn(item) if is_of_c && item.attrs.iter().any(is_no_mangle) => {
                self.other_symbols.push(item.sig.ident.to_string())
            }
            // A function without a body is no item that syn knows.
            Item::Verbatim(tokens) => {
                let function: ForeignItemFn = syn::parse2(tokens)?;
                if has(&function.attrs, "interface") {
                    self.interfaces.push(Interface::read(function)?);
                }
            }
            Item::Macro(item) if item.mac.path.is_ident("codes") => {
                self.c_codes = constants.parse2(item.mac.tokens)?;
            }
            Item::Macro(item) if item.mac.path.is_ident("enumerations") => {
                self.c_enumerations = enumerations.parse2(item.mac.tokens)?;
            }
            _ => {}
        }
        Ok(())
    }

    pub fn twin_of(&self, routine: &Routine) -> Option<&CFunction> {
        self.c_functions.iter().find(|function| function.twin == routine.signature.name)
    }

    /// That of an argument which is a procedure.
    pub fn interface_of(&self, argument: &Argument) -> &Signature {
        let found = self.interfaces.iter().find(|one| one.rust_type == argument.element);
        &found.unwrap_or_else(|| panic!("{} is no interface", argument.element)).signature
    }

    /// Whether any argument or result has this type.
    pub fn uses(&self, element: &str) -> bool {
        let routines = self.routines.iter().map(|routine| &routine.signature);
        let mut all = routines.chain(self.interfaces.iter().map(|interface| &interface.signature));
        all.any(|signature| uses(signature, element))
    }
}

pub fn uses(Signature { arguments, result, .. }: &Signature, element: &str) -> bool {
    arguments.iter().map(|argument| &argument.element).chain(result).any(|one| one == element)
}

/// The paragraphs of a doc comment.
pub fn paragraphs(signature: &Signature) -> Vec<String> {
    signature.doc.join("\n").split("\n\n").map(String::from).collect()
}

/// The paragraph that lists a routine's codes, which has an item `- CODE: cause` for each.
pub fn is_list_of_codes(paragraph: &str) -> bool {
    !codes_in(paragraph).is_empty()
}

pub fn codes_in(paragraph: &str) -> Vec<(i32, &str)> {
    let items = paragraph.split("\n- ").skip(1).filter_map(|item| item.split_once(": "));
    items.filter_map(|(code, cause)| Some((code.parse().ok()?, cause))).collect()
}

fn is_no_mangle(attribute: &Attribute) -> bool {
    attribute.parse_args::<Ident>().is_ok_and(|inner| inner == "no_mangle")
}

fn constants(input: ParseStream) -> syn::Result<Constants> {
    let text = |tokens: &dyn ToTokens| tokens.to_token_stream().to_string();
    let list = Punctuated::<MetaNameValue, Token![,]>::parse_terminated(input)?;
    Ok(list.iter().map(|constant| (text(&constant.path), text(&constant.value))).collect())
}

fn enumerations(input: ParseStream) -> syn::Result<Vec<(String, Constants)>> {
    let mut all = vec![];
    while !input.is_empty() {
        let (name, members): (Ident, _);
        name = input.parse()?;
        syn::braced!(members in input);
        all.push((name.to_string(), constants(&members)?));
    }
    Ok(all)
}
