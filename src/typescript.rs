//! The TypeScript types of all that passes between the core and the page.
//! `./build.sh generate` writes them to www/core-types.ts.

use crate::calculators::frame::{CatalogueEntry, Listing};
use crate::explore::{Problem, Solution, Sweep};
use crate::figure::Plot;
use crate::plot::drag::{Grip, Setting};
use crate::plot::{Reading, View};
use crate::{Outcome, Refusal};
use std::collections::BTreeMap;
use ts_rs::{Config, TS, TypeVisitor};

const FILE: &str = "www/core-types.ts";
const HEADING: &str = "// Generated from the Rust types by `./build.sh generate`. Do not edit.\n";

/// JSON has no infinite numbers.
#[derive(TS)]
#[ts(type = r#"number | "inf" | "-inf""#)]
struct Real;

/// Collects the declarations of the types that it visits, and of all that they hold.
#[derive(Default)]
struct Declarations(BTreeMap<String, (&'static str, String)>);

impl TypeVisitor for Declarations {
    fn visit<T: TS + 'static + ?Sized>(&mut self) {
        let config = Config::new();
        // Numbers, lists and the like need no declaration.
        if T::output_path().is_none() {
            return;
        }
        let name = T::ident(&config);
        let id = std::any::type_name::<T::WithoutGenerics>();
        let text = format!("\n{}export {}\n", T::docs().unwrap_or_default(), T::decl(&config));
        match self.0.insert(name.clone(), (id, text)) {
            Some((other, _)) => assert_eq!(other, id, "two types are named {name}"),
            None => T::visit_dependencies(self),
        }
    }
}

fn source() -> String {
    let mut declarations = Declarations::default();
    declarations.visit::<CatalogueEntry>();
    declarations.visit::<Listing>();
    declarations.visit::<Outcome>();
    declarations.visit::<Real>();
    declarations.visit::<Plot>();
    declarations.visit::<Refusal>();
    declarations.visit::<Sweep>();
    declarations.visit::<Solution>();
    declarations.visit::<Problem>();
    declarations.visit::<View>();
    declarations.visit::<Reading>();
    declarations.visit::<Grip>();
    declarations.visit::<Setting>();
    declarations.0.into_values().fold(HEADING.into(), |source, (_, text)| source + &text)
}

/// Without what Biome changes when it formats the file.
fn unformatted(source: &str) -> String {
    source.chars().filter(|&sign| !sign.is_whitespace() && !",;|\"()".contains(sign)).collect()
}

#[test]
fn the_types_of_the_page_are_up_to_date() {
    if std::env::var_os("WRITE_TYPES").is_some() {
        std::fs::write(FILE, source()).unwrap();
    }
    let written = std::fs::read_to_string(FILE).unwrap();
    let is_current = unformatted(&written) == unformatted(&source());
    assert!(is_current, "{FILE} is stale; run ./build.sh generate");
}
