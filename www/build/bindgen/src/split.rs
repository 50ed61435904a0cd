//! Splits the core into a main module and one part for each topic, so that a visit downloads only what it runs.
//!
//! Calculators are reached through function pointers. Each function whose address is taken goes to the part that its
//! name belongs to, with everything that only that part calls. The main module keeps a stub in its place, which has
//! the page load the part and then calls through a table that the part has filled. See www/engine/parts.ts.

use std::collections::{BTreeMap, BTreeSet};
use std::error::Error;
use std::path::Path;
use walrus::ir::{Value, Visitor, dfs_in_order};
use walrus::*;

/// The modules under `calculators`, `physics` or `formats` that make up each part.
const PARTS: [&[&str]; 7] = [
    &["waves", "lines", "networks", "touchstone"],
    &["wires", "nec"],
    &["apertures", "patterns"],
    &["arrays", "patch"],
    &["reflectors::satellite", "reflectors::forms", "reflectors::radome", "coverage"],
    &["reflectors"],
    &["systems", "measurement", "near_field"],
];

/// What every antenna uses of `patterns`. It stays in the main module, or each antenna would fetch that part too.
const IN_MAIN: [&str; 8] =
    ["reader", "curve", "Shared", "blame", "cuts", "pencil_beam", "sphere_views", "wide_cut"];

/// By each function's index: its part, or `None` for the main module.
type Owners = BTreeMap<usize, Option<usize>>;

fn part_named(name: &str) -> Option<usize> {
    if IN_MAIN.iter().any(|item| name.contains(&format!("::patterns::{item}"))) {
        return None;
    }
    ["calculators", "physics", "formats"].iter().find_map(|layer| {
        PARTS.iter().position(|modules| {
            modules.iter().any(|own| name.contains(&format!("::{layer}::{own}::")))
        })
    })
}

fn callees(module: &Module, id: FunctionId) -> Vec<FunctionId> {
    struct Calls(Vec<FunctionId>);
    impl Visitor<'_> for Calls {
        fn visit_function_id(&mut self, id: &FunctionId) {
            self.0.push(*id);
        }
    }
    let mut calls = Calls(Vec::new());
    if let FunctionKind::Local(body) = &module.funcs.get(id).kind {
        dfs_in_order(&mut calls, body, body.entry_block());
    }
    calls.0
}

fn pointed_at(module: &Module) -> BTreeSet<FunctionId> {
    let of = |element: &Element| match &element.items {
        ElementItems::Functions(ids) => ids.clone(),
        ElementItems::Expressions(..) => Vec::new(),
    };
    module.elements.iter().flat_map(of).collect()
}

/// What two parts both call goes to the main module, so parts never call each other directly.
fn assign(module: &Module) -> Owners {
    let exported = module.exports.iter().filter_map(|export| match export.item {
        ExportItem::Function(id) => Some(id),
        _ => None,
    });
    let imported = module
        .funcs
        .iter()
        .filter(|own| !matches!(own.kind, FunctionKind::Local(_)))
        .map(Function::id);
    let named = |id: FunctionId| (id, module.funcs.get(id).name.as_deref().and_then(part_named));
    let mut claims: Vec<_> =
        exported.chain(module.start).chain(imported).map(|id| (id, None)).collect();
    claims.extend(pointed_at(module).into_iter().map(named));
    let mut owners = Owners::new();
    while let Some((id, claim)) = claims.pop() {
        let owner =
            owners.get(&id.index()).map_or(claim, |&owner| owner.filter(|_| owner == claim));
        if owners.insert(id.index(), owner) != Some(owner) {
            claims.extend(callees(module, id).into_iter().map(|callee| (callee, owner)));
        }
    }
    owners
}

fn owner(owners: &Owners, id: FunctionId) -> Option<usize> {
    owners.get(&id.index()).copied().flatten()
}

/// The functions that get stubs, in the order of the table: part by part.
fn entries(module: &Module, owners: &Owners) -> Vec<(usize, FunctionId)> {
    let moved: BTreeSet<_> =
        pointed_at(module).into_iter().filter_map(|id| Some((owner(owners, id)?, id))).collect();
    moved.into_iter().collect()
}

/// The main module's functions that the parts call.
fn shared(module: &Module, owners: &Owners) -> BTreeSet<FunctionId> {
    let moved = module.funcs.iter().map(Function::id).filter(|&id| owner(owners, id).is_some());
    moved.flat_map(|id| callees(module, id)).filter(|&id| owner(owners, id).is_none()).collect()
}

fn make_main(module: &mut Module, owners: &Owners) {
    let entries = entries(module, owners);
    let mut exports: Vec<(String, ExportItem)> = shared(module, owners)
        .into_iter()
        .map(|id| (format!("f{}", id.index()), id.into()))
        .collect();
    exports.extend(
        module.memories.iter().map(|own| (format!("m{}", own.id().index()), own.id().into())),
    );
    exports.extend(
        module.tables.iter().map(|own| (format!("t{}", own.id().index()), own.id().into())),
    );
    exports.extend(
        module.globals.iter().map(|own| (format!("g{}", own.id().index()), own.id().into())),
    );
    let table = module.tables.add_local(false, entries.len() as u64, None, RefType::FUNCREF);
    exports.push(("parts".into(), table.into()));
    for (name, item) in exports {
        module.exports.add(&name, item);
    }
    let takes_part = module.types.add(&[ValType::I32], &[]);
    let (load, _) = module.add_import_func("parts", "load", takes_part);
    // Each thread has its own instance, and so its own flags and table.
    let missing = PARTS.map(|_| {
        module.globals.add_local(ValType::I32, true, false, ConstExpr::Value(Value::I32(1)))
    });
    for (slot, (part, id)) in entries.into_iter().enumerate() {
        let signature = module.funcs.get(id).ty();
        let (params, results) = module.types.params_results(signature);
        let (params, results) = (params.to_vec(), results.to_vec());
        let arguments: Vec<_> = params.iter().map(|&kind| module.locals.add(kind)).collect();
        let mut stub = FunctionBuilder::new(&mut module.types, &params, &results);
        let mut body = stub.func_body();
        let fetch = |then: &mut InstrSeqBuilder| {
            then.i32_const(part as i32).call(load).i32_const(0).global_set(missing[part]);
        };
        body.global_get(missing[part]).if_else(None, fetch, |_| {});
        for &argument in &arguments {
            body.local_get(argument);
        }
        body.i32_const(slot as i32).call_indirect(signature, table);
        module.funcs.get_mut(id).kind = FunctionKind::Local(stub.local_func(arguments));
    }
}

fn make_part(module: &mut Module, owners: &Owners, part: usize) {
    let (entries, shared) = (entries(module, owners), shared(module, owners));
    module.start = None;
    module
        .exports
        .iter()
        .map(Export::id)
        .collect::<Vec<_>>()
        .into_iter()
        .for_each(|id| module.exports.delete(id));
    module
        .imports
        .iter()
        .map(Import::id)
        .collect::<Vec<_>>()
        .into_iter()
        .for_each(|id| module.imports.delete(id));
    module
        .data
        .iter()
        .map(Data::id)
        .collect::<Vec<_>>()
        .into_iter()
        .for_each(|id| module.data.delete(id));
    module
        .elements
        .iter()
        .map(Element::id)
        .collect::<Vec<_>>()
        .into_iter()
        .for_each(|id| module.elements.delete(id));
    for id in shared {
        let (import, ty) = (
            module.imports.add("main", &format!("f{}", id.index()), id),
            module.funcs.get(id).ty(),
        );
        module.funcs.get_mut(id).kind = FunctionKind::Import(ImportedFunction { import, ty });
    }
    for memory in module.memories.iter_mut() {
        memory.import =
            Some(module.imports.add("main", &format!("m{}", memory.id().index()), memory.id()));
        memory.data_segments.clear();
    }
    for table in module.tables.iter_mut() {
        table.import =
            Some(module.imports.add("main", &format!("t{}", table.id().index()), table.id()));
        table.elem_segments.clear();
    }
    for id in module.globals.iter().map(Global::id).collect::<Vec<_>>() {
        module.globals.get_mut(id).kind =
            GlobalKind::Import(module.imports.add("main", &format!("g{}", id.index()), id));
    }
    let (table, _) = module.add_import_table(
        "main",
        "parts",
        false,
        entries.len() as u64,
        None,
        RefType::FUNCREF,
    );
    let first = entries.partition_point(|entry| entry.0 < part);
    let own = entries.iter().filter(|entry| entry.0 == part).map(|entry| entry.1).collect();
    let place = ElementKind::Active { table, offset: ConstExpr::Value(Value::I32(first as i32)) };
    let segment = module.elements.add(place, ElementItems::Functions(own));
    module.tables.get_mut(table).elem_segments.insert(segment);
}

/// Replaces `folder/core_bg.wasm`, which must have its functions' names, and writes `part-N.wasm` beside it.
pub fn split(folder: &Path) -> Result<(), Box<dyn Error>> {
    let path = folder.join("core_bg.wasm");
    let bytes = std::fs::read(&path)?;
    let parse = || {
        ModuleConfig::new()
            .generate_name_section(false)
            .generate_producers_section(false)
            .parse(&bytes)
    };
    let mut main = parse()?;
    let owners = assign(&main);
    for part in 0..PARTS.len() {
        let mut module = parse()?;
        make_part(&mut module, &owners, part);
        passes::gc::run(&mut module);
        module.emit_wasm_file(folder.join(format!("part-{part}.wasm")))?;
    }
    make_main(&mut main, &owners);
    passes::gc::run(&mut main);
    Ok(main.emit_wasm_file(path)?)
}
