//! `bindgen bind MODULE.wasm FOLDER` writes the JavaScript bindings. It stands in for
//! wasm-bindgen-cli, which takes several times as long to compile.
//!
//! `bindgen split MODULE.wasm FOLDER` then splits the module in `FOLDER` into parts.

mod linked;
mod plan;
mod reach;
mod split;

use std::path::Path;

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

fn main() -> Result<()> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    match Vec::from_iter(arguments.iter().map(String::as_str))[..] {
        ["bind", module, folder] => bind(module, folder),
        ["split", module, folder] => {
            let linked = linked::Linked::read(&std::fs::read(module)?)?;
            split::split(&reach::Reach::of(&linked)?, Path::new(folder))
        }
        _ => Err("usage: bindgen bind|split MODULE.wasm FOLDER".into()),
    }
}

fn bind(path: &str, folder: &str) -> Result<()> {
    wasm_bindgen_cli_support::Bindgen::new()
        .input_bytes("core", linked::without_relocations(&std::fs::read(path)?)?)
        .web(true)?
        .typescript(true)
        .omit_default_module_path(true)
        .generate(folder)?;
    Ok(())
}
