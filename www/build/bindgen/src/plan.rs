//! Which file holds each function.
//!
//! Each part has a file, and so has each set of parts that shares much code. A function goes to the
//! smallest such set that has all who need it, or else to the main module.

use crate::Result;
use crate::reach::{MAIN, Parts, Reach};
use std::collections::BTreeMap;
use walrus::ir::{Value, Visitor, dfs_in_order};
use walrus::{
    ConstExpr, ElementItems, ElementKind, ExportItem, FunctionId, FunctionKind, Module, TableId,
};

/// Instructions, about 18 kB gzipped. Less is not worth another request.
const LEAST_SHARED: u64 = 17_000;

/// Functions are known by their indices, which are the same each time that a module is parsed.
pub struct Plan {
    pub files: Vec<File>,
    homes: BTreeMap<usize, Parts>,
}

pub struct File {
    pub name: String,
    parts: Parts,
}

impl Plan {
    pub fn new(module: &Module, reach: &Reach) -> Result<Self> {
        let roots = roots(module, reach)?;
        let sizes = sizes(module, &spread(module, &roots, |parts| parts));
        let mut files = Vec::new();
        for (bit, name) in reach.names.iter().enumerate() {
            if !sizes.contains_key(&(1 << bit)) {
                return Err(format!("the part {name} would be empty").into());
            }
            files.push(File { name: name.clone(), parts: 1 << bit });
        }
        for (&parts, &size) in &sizes {
            let is_shared = (2..reach.names.len()).contains(&(parts.count_ones() as usize));
            if is_shared && size >= LEAST_SHARED {
                files.push(File { name: "shared".into(), parts });
            }
        }
        let homes = spread(module, &roots, |parts| smallest_with(parts, &files));
        let is_used = |file: &File| homes.values().any(|&home| home == file.parts);
        files.retain(is_used);
        Ok(Self { files, homes })
    }

    /// The index of a function's file, or `None` for the main module.
    pub fn file_of(&self, function: FunctionId) -> Option<usize> {
        let home = self.homes.get(&function.index())?;
        self.files.iter().position(|file| file.parts == *home)
    }
}

fn smallest_with(parts: Parts, files: &[File]) -> Parts {
    let fitting = files.iter().map(|file| file.parts).filter(|set| set & parts == parts);
    fitting.min_by_key(|set| set.count_ones()).unwrap_or(MAIN)
}

/// The functions that run without being called directly, and who needs each.
fn roots(module: &Module, reach: &Reach) -> Result<Vec<(FunctionId, Parts)>> {
    let mut roots = Vec::from_iter(module.start.map(|function| (function, MAIN)));
    for export in module.exports.iter() {
        if let ExportItem::Function(function) = export.item {
            roots.push((function, MAIN));
        }
    }
    let imported = module.funcs.iter().filter(|item| matches!(item.kind, FunctionKind::Import(_)));
    roots.extend(imported.map(|function| (function.id(), MAIN)));
    let slots = slots(module)?;
    if !slots.keys().eq(reach.slots.keys()) {
        return Err("the function table has changed since the module was linked".into());
    }
    roots.extend(slots.into_values().zip(reach.slots.values().copied()));
    Ok(roots)
}

/// Passes each need on to the functions called, so that no file calls one that fewer parts have.
fn spread(
    module: &Module,
    roots: &[(FunctionId, Parts)],
    widened: impl Fn(Parts) -> Parts,
) -> BTreeMap<usize, Parts> {
    let mut homes = BTreeMap::new();
    let mut claims = roots.to_vec();
    while let Some((function, claim)) = claims.pop() {
        let home = homes.entry(function.index()).or_insert(0);
        if *home | claim != *home {
            *home = widened(*home | claim);
            claims.extend(callees(module, function).into_iter().map(|callee| (callee, *home)));
        }
    }
    homes
}

/// The instructions that just each set of parts needs.
fn sizes(module: &Module, needs: &BTreeMap<usize, Parts>) -> BTreeMap<Parts, u64> {
    let mut sizes = BTreeMap::new();
    for (function, body) in module.funcs.iter_local() {
        *sizes.entry(*needs.get(&function.index()).unwrap_or(&MAIN)).or_insert(0) += body.size();
    }
    sizes
}

pub fn callees(module: &Module, function: FunctionId) -> Vec<FunctionId> {
    struct Calls(Vec<FunctionId>);
    impl Visitor<'_> for Calls {
        fn visit_function_id(&mut self, callee: &FunctionId) {
            self.0.push(*callee);
        }
    }
    let mut calls = Calls(Vec::new());
    if let FunctionKind::Local(body) = &module.funcs.get(function).kind {
        dfs_in_order(&mut calls, body, body.entry_block());
    }
    calls.0
}

pub fn function_table(module: &Module) -> Result<TableId> {
    Ok(module.tables.main_function_table()?.ok_or("the module has no function table")?)
}

/// The function in each slot of the table.
pub fn slots(module: &Module) -> Result<BTreeMap<u32, FunctionId>> {
    let mut slots = BTreeMap::new();
    for element in module.elements.iter() {
        if let ElementKind::Active { offset, .. } = &element.kind
            && let ConstExpr::Value(Value::I32(first)) = offset
            && let ElementItems::Functions(functions) = &element.items
        {
            slots.extend((u32::try_from(*first)?..).zip(functions.iter().copied()));
        }
    }
    Ok(slots)
}
