//! Which parts can come by each function pointer.
//!
//! The parts are those of src/calculators/registry.rs, read from the linked module's data. A part
//! reaches all that its calculators' functions call, point at, or hold in their data, as a vtable.

use crate::Result;
use crate::linked::{Data, Linked, Target};
use std::collections::{BTreeMap, BTreeSet};

/// A set of parts, one bit for each.
pub type Parts = u64;

/// What the main module reaches is there for every part.
pub const MAIN: Parts = Parts::MAX;

/// `registry::REGISTRY`, as both of Rust's manglings write it.
const REGISTRY: &str = "8registry8REGISTRY";

pub struct Reach {
    /// The parts' names, in the order of their bits.
    pub names: Vec<String>,
    /// By slot of the function table.
    pub slots: BTreeMap<u32, Parts>,
}

/// One of the functions through which a calculator is run.
struct EntryPoint {
    function: u32,
    part: Parts,
}

impl Reach {
    pub fn of(linked: &Linked) -> Result<Self> {
        let mut names = Vec::new();
        let entry_points = read_registry(linked, &mut names)?;
        let reached = follow(linked, &entry_points);
        // A pointer that only wasm-bindgen's glue takes is reached by nothing here.
        let parts = |function| reached.get(&Target::Pointer(function)).copied().unwrap_or(MAIN);
        let slots = linked.slots.iter().map(|(&slot, &function)| (slot, parts(function)));
        Ok(Self { names, slots: slots.collect() })
    }
}

fn read_registry(linked: &Linked, names: &mut Vec<String>) -> Result<Vec<EntryPoint>> {
    let found: Vec<_> = linked.data.values().filter(|data| data.name.contains(REGISTRY)).collect();
    let [registry] = found[..] else {
        return Err(format!("{} symbols match {REGISTRY}, and not one", found.len()).into());
    };
    let (entries @ [_, ..], []) = registry.targets.as_chunks() else {
        return Err("the registry is not a list of calculators, each with a part".into());
    };
    let mut entry_points = Vec::new();
    for (place, [calculator, name]) in entries.iter().enumerate() {
        let part = part_named(str::from_utf8(&data(linked, name)?.bytes)?, names)?;
        let count = entry_points.len();
        for target in &data(linked, calculator)?.targets {
            if let Target::Pointer(function) = *target {
                entry_points.push(EntryPoint { function, part });
            }
        }
        if entry_points.len() == count {
            return Err(format!("calculator {place} of the registry has no functions").into());
        }
    }
    Ok(entry_points)
}

fn data<'a>(linked: &'a Linked, target: &Target) -> Result<&'a Data> {
    let data = if let Target::Data(symbol) = target { linked.data.get(symbol) } else { None };
    Ok(data.ok_or("an entry of the registry points at no data")?)
}

/// Adds the name if it is new.
fn part_named(name: &str, names: &mut Vec<String>) -> Result<Parts> {
    if name.is_empty() || !name.bytes().all(|byte| byte.is_ascii_lowercase() || byte == b'-') {
        return Err(format!("{name:?} is no name for a part").into());
    }
    let bit = names.iter().position(|known| known == name).unwrap_or(names.len());
    if bit == names.len() {
        names.push(name.into());
    }
    Ok(Parts::checked_shl(1, bit.try_into()?).ok_or("there are too many parts")?)
}

fn follow(linked: &Linked, entry_points: &[EntryPoint]) -> BTreeMap<Target, Parts> {
    // Whatever reads the registry sees every calculator, but only its part need hold one.
    let fenced: BTreeSet<_> =
        entry_points.iter().map(|entry| Target::Pointer(entry.function)).collect();
    let mut claims: Vec<_> =
        entry_points.iter().map(|entry| (Target::Pointer(entry.function), entry.part)).collect();
    claims.extend(linked.exported.iter().map(|&function| (Target::Call(function), MAIN)));
    let mut reached = BTreeMap::new();
    while let Some((target, claim)) = claims.pop() {
        let parts = reached.entry(target).or_insert(0);
        if *parts | claim == *parts {
            continue;
        }
        *parts |= claim;
        let next = match target {
            Target::Call(index) | Target::Pointer(index) => linked.functions.get(&index),
            Target::Data(symbol) => linked.data.get(&symbol).map(|data| &data.targets),
        };
        let open = next.into_iter().flatten().filter(|next| !fenced.contains(next));
        claims.extend(open.map(|&next| (next, claim)));
    }
    reached
}

#[cfg(test)]
mod tests {
    use super::Target::{Call, Data as At, Pointer};
    use super::*;

    fn symbol(name: &str, bytes: &str, targets: &[Target]) -> Data {
        Data {
            name: name.into(),
            bytes: bytes.into(),
            targets: targets.into(),
        }
    }

    /// Function 0 is exported. Functions 1 and 2 are calculators, of which the first has a vtable.
    fn module() -> Linked {
        let functions = [
            (0, vec![At(0), Pointer(6)]),
            (1, vec![Call(3), Pointer(6)]),
            (2, vec![Pointer(5), At(0)]),
            (3, vec![At(5), Pointer(5)]),
        ];
        let data = [
            symbol("_ZN9boresight8registry8REGISTRY17hE", "", &[At(1), At(2), At(3), At(4)]),
            symbol("", "", &[Pointer(1)]),
            symbol("", "lines", &[]),
            symbol("", "", &[Pointer(2)]),
            symbol("", "wires", &[]),
            symbol("vtable", "", &[Pointer(4)]),
        ];
        Linked {
            exported: vec![0],
            functions: functions.into(),
            data: (0..).zip(data).collect(),
            slots: [1, 2, 4, 5, 6, 7].map(|function| (10 + function, function)).into(),
        }
    }

    #[test]
    fn a_pointer_belongs_to_the_parts_that_reach_it() {
        let reach = Reach::of(&module()).unwrap();
        assert_eq!(reach.names, ["lines", "wires"]);
        let expected = [(11, 0b01), (12, 0b10), (14, 0b01), (15, 0b11), (16, MAIN), (17, MAIN)];
        assert_eq!(reach.slots, expected.into());
    }

    #[test]
    fn what_matches_nothing_is_an_error() {
        let spoilt = [
            (0, symbol("renamed", "", &[At(1), At(2)]), "0 symbols match"),
            (0, symbol(REGISTRY, "", &[]), "not a list"),
            (0, symbol(REGISTRY, "", &[At(1), At(2), At(3)]), "not a list"),
            (0, symbol(REGISTRY, "", &[At(1), At(9)]), "points at no data"),
            (2, symbol("", "", &[]), "no name for a part"),
            (3, symbol("", "", &[]), "calculator 1 of the registry has no functions"),
        ];
        for (index, data, complaint) in spoilt {
            let mut linked = module();
            linked.data.insert(index, data);
            let error = Reach::of(&linked).err().unwrap().to_string();
            assert!(error.contains(complaint), "{error}");
        }
    }
}
