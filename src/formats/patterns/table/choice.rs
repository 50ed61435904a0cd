//! Which columns of a table hold the pattern.

use super::names::{Basis, Fixed, Form, Name, Polarization, Rank};
use crate::formats::table::Table;

const MOST_CUTS: usize = 6;
/// Columns are compared in pairs, so those beyond this many are not looked at.
/// They are listed as unused.
const MOST_COLUMNS: usize = 4000;

/// A level, or the real part of a field, with the column that completes it.
#[derive(Clone, Copy)]
pub(crate) struct Component<'a> {
    pub column: usize,
    pub name: &'a Name,
    pub imaginary: Option<usize>,
    pub phase: Option<usize>,
}

/// One cut, or the whole sphere.
#[derive(Clone)]
pub(crate) struct Series<'a> {
    /// One, or two polarizations whose powers add up.
    pub parts: Vec<Component<'a>>,
    /// Eθ and Eφ, where the table has their phases.
    pub fields: Option<[Component<'a>; 2]>,
}

impl<'a> Series<'a> {
    pub(crate) fn name(&self) -> &'a Name {
        self.parts[0].name
    }

    fn is_whole(&self) -> bool {
        self.parts.len() == 2
            || matches!(self.name().polarization, Polarization::Unnamed | Polarization::Total)
    }

    pub(crate) fn columns(&self) -> Vec<usize> {
        let levels = self.parts.iter().flat_map(|part| [Some(part.column), part.imaginary]);
        let fields = self
            .fields
            .iter()
            .flatten()
            .flat_map(|part| [Some(part.column), part.imaginary.or(part.phase)]);
        levels.chain(fields).flatten().collect()
    }
}

/// The columns among `free` that may hold a pattern, at the first value of any design variable.
pub(crate) fn components<'a>(
    table: &Table,
    names: &'a [Name],
    free: &[usize],
) -> Vec<Component<'a>> {
    let forms: Vec<(usize, Form)> =
        free.iter().take(MOST_COLUMNS).map(|&column| (column, names[column].form())).collect();
    let component = |&(column, form): &(usize, Form)| {
        let name = &names[column];
        let partner = |wanted: Form| {
            let fits = |other: &Name| {
                other.fixed == name.fixed
                    && other.polarization == name.polarization
                    && (wanted == Form::Phase || other.stem == name.stem)
            };
            let found = forms.iter().find(|&&(other, form)| form == wanted && fits(&names[other]));
            found.map(|&(other, _)| other)
        };
        match form {
            Form::Level | Form::Real => Some(Component {
                column,
                name,
                imaginary: partner(Form::Imaginary).filter(|_| form == Form::Real),
                phase: partner(Form::Phase),
            }),
            _ => None,
        }
    };
    let mut found: Vec<Component> = forms.iter().filter_map(component).collect();
    prefer(&mut found, &|part| {
        part.name.rank() > Rank::Unknown
            || part.imaginary.is_some()
            || part.name.fixed != Fixed::default()
    });
    prefer(&mut found, &|part| part.name.rank() != Rank::Loss);
    prefer(&mut found, &|part| part.name.rank() > Rank::Unknown || !table.is_index(part.column));
    if let Some(first) = found.first().map(|part| part.name) {
        found.retain(|part| part.name.fixed.settings == first.fixed.settings);
    }
    found
}

/// Keeps those that pass the test, unless none does.
fn prefer<T>(items: &mut Vec<T>, test: &dyn Fn(&T) -> bool) {
    if items.iter().any(test) {
        items.retain(test);
    }
}

/// Joins each polarization with its other half.
/// `on_sphere`, horizontal and vertical cannot name two planes.
fn paired<'a>(components: &[Component<'a>], on_sphere: bool) -> Vec<Series<'a>> {
    let are_halves = |a: &Name, b: &Name| match (a.polarization, b.polarization) {
        (Polarization::First(one), Polarization::Second(other))
        | (Polarization::Second(one), Polarization::First(other)) => {
            let may_be_planes = !on_sphere && one == Basis::Upright && !a.text.contains("pol");
            one == other
                && !may_be_planes
                && a.fixed == b.fixed
                && (a.stem == b.stem || on_sphere && components.len() == 2)
        }
        _ => false,
    };
    let mut found: Vec<Series> = Vec::new();
    for &component in components {
        match found
            .iter_mut()
            .find(|series| series.parts.len() == 1 && are_halves(series.name(), component.name))
        {
            Some(series) => series.parts.push(component),
            None => found.push(Series { parts: vec![component], fields: None }),
        }
    }
    found
}

/// For each cut that the names fix, or for the one sphere, the columns that give its total power.
pub(crate) fn on_sphere<'a>(table: &Table, components: &[Component<'a>]) -> Vec<Series<'a>> {
    let mut chosen: Vec<Series> = Vec::new();
    for component in components {
        if chosen.iter().any(|series| series.name().fixed == component.name.fixed) {
            continue;
        }
        let here: Vec<Component> = components
            .iter()
            .copied()
            .filter(|other| other.name.fixed == component.name.fixed)
            .collect();
        let mut found = paired(&here, true);
        prefer(&mut found, &|series| {
            series.parts.iter().any(|part| !table.is_constant(part.column))
                || series.name().is_gain()
        });
        prefer(&mut found, &Series::is_whole);
        prefer(&mut found, &|series| series.name().rank() == Rank::Gain);
        prefer(&mut found, &|series| series.name().polarization == Polarization::Total);
        let phased = |polarization: Polarization| {
            here.iter().copied().find(|part| {
                part.name.polarization == polarization && part.imaginary.or(part.phase).is_some()
            })
        };
        let fields = phased(Polarization::First(Basis::Spherical))
            .zip(phased(Polarization::Second(Basis::Spherical)));
        chosen.push(Series { fields: fields.map(Into::into), ..found.swap_remove(0) });
    }
    // One cut's gain cannot stand beside another's field.
    prefer(&mut chosen, &|series| series.name().is_gain());
    chosen
}

/// Cuts whose planes are not known.
/// A column that restates another on a second scale is not one more.
pub(crate) fn as_cuts<'a>(components: &[Component<'a>]) -> Vec<Series<'a>> {
    let mut found = paired(components, false);
    prefer(&mut found, &|series| series.name().polarization == Polarization::Total);
    prefer(&mut found, &|series| !series.name().is_relative());
    let in_units: Vec<&Name> =
        found.iter().map(Series::name).filter(|name| name.unit.is_some()).collect();
    let restates = |name: &Name, other: &Name| {
        name.is_linear()
            && other.stem.starts_with(&name.stem)
            && other.polarization == name.polarization
            && other.fixed == name.fixed
    };
    found.retain(|series| !in_units.iter().any(|other| restates(series.name(), other)));
    if let Some(first) = found.iter().map(Series::name).find(|name| name.is_gain()) {
        let kind = |name: &Name| {
            (name.is_directivity(), name.text.contains("realiz") || name.text.contains("realis"))
        };
        found.retain(|series| {
            if series.name().is_gain() {
                kind(series.name()) == kind(first)
            } else {
                series.name().unit.is_none()
            }
        });
    }
    if let Some(unit) = found.iter().find_map(|series| series.name().unit) {
        found.retain(|series| series.name().unit.is_none_or(|other| other.kind == unit.kind));
    }
    found.truncate(MOST_CUTS);
    found
}
