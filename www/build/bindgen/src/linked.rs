//! What refers to what in a module that was linked with `--emit-relocs`.

use crate::Result;
use std::collections::BTreeMap;
use std::ops::Range;
use wasmparser::{
    Element, ElementItems, ElementKind, ExternalKind, KnownCustom, Linking, Operator, Parser,
    Payload, RelocationEntry, RelocationType, SymbolInfo, TypeRef,
};

/// What a piece of code or data refers to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Target {
    /// A function that is called, by its index.
    Call(u32),
    /// A function whose address is taken, by its index.
    Pointer(u32),
    /// By the index of its symbol.
    Data(u32),
}

pub struct Data {
    pub name: String,
    pub bytes: Vec<u8>,
    /// In the order of their places.
    pub targets: Vec<Target>,
}

#[derive(Default)]
pub struct Linked {
    /// The functions that are exported, or run at the start.
    pub exported: Vec<u32>,
    /// The targets of each function that is not imported.
    pub functions: BTreeMap<u32, Vec<Target>>,
    /// By the index of its symbol. What starts as zeros may be absent.
    pub data: BTreeMap<u32, Data>,
    /// The function in each slot of the table. A function pointer is the number of a slot.
    pub slots: BTreeMap<u32, u32>,
}

/// Where things lie in the file.
#[derive(Default)]
struct Layout<'a> {
    imported_functions: u32,
    section_starts: Vec<usize>,
    bodies: Vec<Range<usize>>,
    segments: Vec<Range<usize>>,
    symbols: Vec<SymbolInfo<'a>>,
    relocations: BTreeMap<usize, RelocationEntry>,
}

impl Linked {
    pub fn read(bytes: &[u8]) -> Result<Self> {
        let mut linked = Self::default();
        let mut layout = Layout::default();
        for payload in Parser::new(0).parse_all(bytes) {
            let payload = payload?;
            linked.note(&payload)?;
            layout.note(payload)?;
        }
        if layout.relocations.is_empty() {
            return Err("the module has no relocations; link it with --emit-relocs".into());
        }
        for (index, body) in (layout.imported_functions..).zip(&layout.bodies) {
            linked.functions.insert(index, layout.targets(body.clone()));
        }
        for (index, symbol) in (0..).zip(&layout.symbols) {
            linked.data.extend(layout.data(symbol, bytes).map(|data| (index, data)));
        }
        Ok(linked)
    }

    fn note(&mut self, payload: &Payload) -> Result<()> {
        match payload {
            Payload::StartSection { func, .. } => self.exported.push(*func),
            Payload::ExportSection(exports) => {
                for export in exports.clone() {
                    let export = export?;
                    let is_function = export.kind == ExternalKind::Func;
                    self.exported.extend(is_function.then_some(export.index));
                }
            }
            Payload::ElementSection(elements) => {
                for element in elements.clone() {
                    self.fill_slots(element?)?;
                }
            }
            _ => {}
        }
        Ok(())
    }

    fn fill_slots(&mut self, element: Element) -> Result<()> {
        if let ElementKind::Active { offset_expr, .. } = element.kind
            && let Operator::I32Const { value } = offset_expr.get_operators_reader().read()?
            && let ElementItems::Functions(functions) = element.items
        {
            for (slot, function) in (u32::try_from(value)?..).zip(functions) {
                self.slots.insert(slot, function?);
            }
            return Ok(());
        }
        Err("the linker has filled the table in an unknown way".into())
    }
}

impl<'a> Layout<'a> {
    fn note(&mut self, payload: Payload<'a>) -> Result<()> {
        self.section_starts.extend(payload.as_section().map(|(_, range)| range.start));
        match payload {
            Payload::ImportSection(imports) => {
                for import in imports.into_imports() {
                    self.imported_functions += u32::from(matches!(import?.ty, TypeRef::Func(_)));
                }
            }
            Payload::CodeSectionEntry(body) => self.bodies.push(body.range()),
            Payload::DataSection(segments) => {
                for segment in segments {
                    let segment = segment?;
                    self.segments.push(segment.range.end - segment.data.len()..segment.range.end);
                }
            }
            Payload::CustomSection(section) => self.note_custom(section.as_known())?,
            _ => {}
        }
        Ok(())
    }

    fn note_custom(&mut self, section: KnownCustom<'a>) -> Result<()> {
        match section {
            KnownCustom::Linking(subsections) => {
                for subsection in subsections {
                    if let Linking::SymbolTable(symbols) = subsection? {
                        self.symbols = symbols.into_iter().collect::<wasmparser::Result<_>>()?;
                    }
                }
            }
            KnownCustom::Reloc(relocations) => {
                let start = self.section_starts[relocations.section_index() as usize];
                for entry in relocations.entries() {
                    let entry = entry?;
                    self.relocations.insert(start + entry.offset as usize, entry);
                }
            }
            _ => {}
        }
        Ok(())
    }

    fn data(&self, symbol: &SymbolInfo, bytes: &[u8]) -> Option<Data> {
        let SymbolInfo::Data { name, symbol: Some(place), .. } = symbol else { return None };
        let start = self.segments.get(place.index as usize)?.start + place.offset as usize;
        let range = start..start + place.size as usize;
        Some(Data {
            name: name.to_string(),
            bytes: bytes.get(range.clone())?.to_vec(),
            targets: self.targets(range),
        })
    }

    fn targets(&self, range: Range<usize>) -> Vec<Target> {
        self.relocations.range(range).filter_map(|(_, entry)| self.target(entry)).collect()
    }

    fn target(&self, entry: &RelocationEntry) -> Option<Target> {
        match (entry.ty, self.symbols.get(entry.index as usize)?) {
            // Its index is of a type, and not of a symbol.
            (RelocationType::TypeIndexLeb, _) => None,
            (RelocationType::FunctionIndexLeb, SymbolInfo::Func { index, .. }) => {
                Some(Target::Call(*index))
            }
            (_, SymbolInfo::Func { index, .. }) => Some(Target::Pointer(*index)),
            (_, SymbolInfo::Data { .. }) => Some(Target::Data(entry.index)),
            _ => None,
        }
    }
}

/// The module without the linker's sections, which any change to its code would make false.
pub fn without_relocations(bytes: &[u8]) -> Result<Vec<u8>> {
    const HEADER_BYTES: usize = 8;
    let mut kept = bytes.get(..HEADER_BYTES).ok_or("the module is empty")?.to_vec();
    let mut start = HEADER_BYTES;
    for payload in Parser::new(0).parse_all(bytes) {
        let payload = payload?;
        let Some((_, contents)) = payload.as_section() else { continue };
        let is_of_linker = matches!(&payload, Payload::CustomSection(section)
            if section.name() == "linking" || section.name().starts_with("reloc."));
        if !is_of_linker {
            kept.extend(&bytes[start..contents.end]);
        }
        start = contents.end;
    }
    Ok(kept)
}
