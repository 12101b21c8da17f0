//! What a C function knows of itself, and what it gives its twin.

use super::codes::Code;
use crate::abi::fault::{Fault, NO_MEMORY, Rule, UNEXPECTED};
use crate::abi::prelude::*;
use std::ffi::c_int;

pub struct Function {
    /// The short name, as a C string.
    pub name: &'static str,
    pub arguments: &'static [&'static str],
    pub codes: &'static [CodeRule],
}

/// The C code for a fault of the twin, which may also depend on its rule and on the argument at fault.
pub struct CodeRule {
    pub ifail: Integer,
    pub rule: Option<Rule>,
    pub argument: Option<&'static str>,
    pub code: Code,
}

/// In place of an IFAIL, for a fault in an argument that only the C function has.
pub const ONLY_IN_C: Integer = -1;

impl Function {
    /// The first rule that fits is taken.
    pub fn code(&self, fault: &Fault) -> Code {
        let fits = |rule: &&CodeRule| {
            rule.ifail == fault.code
                && rule.rule.is_none_or(|rule| rule == fault.rule)
                && rule.argument.is_none_or(|name| Some(name) == fault.argument())
        };
        match (fault.code, fault.rule) {
            (NO_MEMORY, _) => Code::NE_ALLOC_FAIL,
            (UNEXPECTED, rule) if rule != Rule::Allocated => Code::NE_INTERNAL_ERROR,
            (ONLY_IN_C, Rule::Unchanged) => Code::NE_ENUMTYPE_WARM,
            _ => self.codes.iter().find(fits).map_or(Code::NE_BAD_PARAM, |rule| rule.code),
        }
    }
}

/// The length to give the twin for an array whose length the C function does not take.
pub const AMPLE: Integer = Integer::MAX;

/// Workspace that the twin does not touch.
#[inline(always)]
pub fn unused<T>() -> Out<'static, T> {
    Out::default()
}

#[inline(always)]
pub fn is_null(call: &Call, argument: &'static str) -> Failed {
    fail!(
        call,
        ONLY_IN_C,
        Allocated,
        "{} is a null pointer, but it must be the address of a variable.",
        name(argument)
    )
}

#[inline(always)]
pub fn not_among(
    call: &Call,
    argument: &'static str,
    value: c_int,
    members: &'static str,
) -> Failed {
    fail!(call, ONLY_IN_C, Choice, "{} = {}, but it must be {}.", name(argument), value, members)
}
