//! Splits the core into a main module and parts, so that a visit downloads only what it runs.
//!
//! The main module's table has a stub for each function that has moved. The stub has the page load
//! the file, which puts the real functions in their slots, and then calls through the table again.
//! A file imports what it calls from `main`, or from another file by that file's number.
//! See www/engine/parts.ts.

use crate::Result;
use crate::plan::{Plan, callees, function_table, slots};
use crate::reach::Reach;
use std::collections::BTreeSet;
use std::path::Path;
use walrus::ir::Value;
use walrus::{
    ConstExpr, ElementItems, ElementKind, FunctionBuilder, FunctionId, FunctionKind, GlobalKind,
    ImportedFunction, Module, ModuleConfig, ValType, passes,
};

/// Replaces `folder/core_bg.wasm`, and writes `part-NUMBER-NAME.wasm` beside it.
pub fn split(reach: &Reach, folder: &Path) -> Result<()> {
    let path = folder.join("core_bg.wasm");
    let bytes = std::fs::read(&path)?;
    let mut config = ModuleConfig::new();
    config.generate_name_section(false).generate_producers_section(false);
    let mut main = config.parse(&bytes)?;
    let plan = Plan::new(&main, reach)?;
    for (number, file) in plan.files.iter().enumerate() {
        let mut module = config.parse(&bytes)?;
        make_part(&mut module, &plan, number)?;
        passes::gc::run(&mut module);
        module.emit_wasm_file(folder.join(format!("part-{number:02}-{}.wasm", file.name)))?;
    }
    make_main(&mut main, &plan)?;
    passes::gc::run(&mut main);
    Ok(main.emit_wasm_file(path)?)
}

/// The functions of other files that the functions of those chosen call.
fn called_across(
    module: &Module,
    plan: &Plan,
    is_chosen: impl Fn(usize) -> bool,
) -> BTreeSet<FunctionId> {
    let mut called = BTreeSet::new();
    for (caller, _) in module.funcs.iter_local() {
        let file = plan.file_of(caller);
        if file.is_some_and(&is_chosen) {
            let callees = callees(module, caller).into_iter();
            called.extend(callees.filter(|&callee| plan.file_of(callee) != file));
        }
    }
    called
}

fn export_functions(module: &mut Module, plan: &Plan, file: Option<usize>) {
    for function in called_across(module, plan, |_| true) {
        if plan.file_of(function) == file {
            module.exports.add(&function.index().to_string(), function);
        }
    }
}

fn make_main(module: &mut Module, plan: &Plan) -> Result<()> {
    export_functions(module, plan, None);
    export_state(module);
    let table = function_table(module)?;
    let takes_number = module.types.add(&[ValType::I32], &[]);
    let (load, _) = module.add_import_func("parts", "load", takes_number);
    for (slot, function) in slots(module)? {
        let Some(file) = plan.file_of(function) else { continue };
        let signature = module.funcs.get(function).ty();
        let parameters = module.types.params(signature).to_vec();
        let results = module.types.results(signature).to_vec();
        let arguments: Vec<_> = parameters.iter().map(|&kind| module.locals.add(kind)).collect();
        let mut stub = FunctionBuilder::new(&mut module.types, &parameters, &results);
        let mut body = stub.func_body();
        body.i32_const(file.try_into()?).call(load);
        for &argument in &arguments {
            body.local_get(argument);
        }
        body.i32_const(slot.try_into()?).call_indirect(signature, table);
        module.funcs.get_mut(function).kind = FunctionKind::Local(stub.local_func(arguments));
    }
    Ok(())
}

fn make_part(module: &mut Module, plan: &Plan, number: usize) -> Result<()> {
    let mut slots = Vec::from_iter(slots(module)?);
    slots.retain(|&(_, function)| plan.file_of(function) == Some(number));
    keep_only_code(module);
    export_functions(module, plan, Some(number));
    for function in called_across(module, plan, |file| file == number) {
        let source = plan.file_of(function).map_or("main".into(), |file| file.to_string());
        let import = module.imports.add(&source, &function.index().to_string(), function);
        let function = module.funcs.get_mut(function);
        function.kind = FunctionKind::Import(ImportedFunction { import, ty: function.ty() });
    }
    import_state(module);
    let table = function_table(module)?;
    for run in slots.chunk_by(|(slot, _), (next, _)| slot + 1 == *next) {
        let (first, _) = run[0];
        let offset = ConstExpr::Value(Value::I32(first.try_into()?));
        let items = ElementItems::Functions(run.iter().map(|&(_, function)| function).collect());
        let segment = module.elements.add(ElementKind::Active { table, offset }, items);
        module.tables.get_mut(table).elem_segments.insert(segment);
    }
    Ok(())
}

fn keep_only_code(module: &mut Module) {
    module.start = None;
    for export in Vec::from_iter(module.exports.iter().map(|export| export.id())) {
        module.exports.delete(export);
    }
    for import in Vec::from_iter(module.imports.iter().map(|import| import.id())) {
        module.imports.delete(import);
    }
    for segment in Vec::from_iter(module.data.iter().map(|segment| segment.id())) {
        module.data.delete(segment);
    }
    for segment in Vec::from_iter(module.elements.iter().map(|segment| segment.id())) {
        module.elements.delete(segment);
    }
}

fn export_state(module: &mut Module) {
    for memory in module.memories.iter().map(|memory| memory.id()) {
        module.exports.add(&format!("m{}", memory.index()), memory);
    }
    for table in module.tables.iter().map(|table| table.id()) {
        module.exports.add(&format!("t{}", table.index()), table);
    }
    for global in module.globals.iter().map(|global| global.id()) {
        module.exports.add(&format!("g{}", global.index()), global);
    }
}

fn import_state(module: &mut Module) {
    for memory in module.memories.iter_mut() {
        let name = format!("m{}", memory.id().index());
        memory.import = Some(module.imports.add("main", &name, memory.id()));
        memory.data_segments.clear();
    }
    for table in module.tables.iter_mut() {
        let name = format!("t{}", table.id().index());
        table.import = Some(module.imports.add("main", &name, table.id()));
        table.elem_segments.clear();
    }
    for global in Vec::from_iter(module.globals.iter().map(|global| global.id())) {
        let import = module.imports.add("main", &format!("g{}", global.index()), global);
        module.globals.get_mut(global).kind = GlobalKind::Import(import);
    }
}
