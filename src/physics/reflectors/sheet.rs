//! A reflecting surface with a wave falling on it, and the currents that it carries.

use super::grid::{Grid, Node, Region, Ripple, Shadow};
use crate::math::bounds;
use crate::physics::feeds::{NearField, Source};
use crate::physics::radiation::Element;
use crate::physics::{CVec3, Vec3};
use std::f64::consts::TAU;
use std::sync::Arc;

/// The cosine of the angle from the axis, 60°, beyond which a shadow begins to fade.
const SHADOW_FADES: f64 = 0.5;
const PROBE_SPOKES: i32 = 16;
/// Where the probes lie on each spoke, as shares of the radius.
const PROBE_SHARES: [f64; 4] = [0.02, 0.4, 0.7, 1.0];

/// A smooth surface, mapped from a disc. It must stay smooth a little beyond the disc.
pub(crate) trait Surface: Send + Sync {
    /// Of the disc. For a main reflector the disc is its projected aperture.
    fn radius(&self) -> f64;

    /// Whether it is mapped from the square around the disc instead.
    fn is_square(&self) -> bool {
        false
    }

    /// Of a main reflector, as seen along z.
    fn area(&self) -> f64 {
        std::f64::consts::PI * self.radius().powi(2)
    }

    /// Of a subreflector: about where on its disc the ray leaves that meets the main's at (x, y).
    fn facing(&self, x: f64, y: f64) -> [f64; 2] {
        [x, y]
    }

    /// The point for (x, y) from the disc's centre, and the normal on the lit side, scaled so that
    /// its length is surface area per area of the disc.
    fn at(&self, x: f64, y: f64) -> (Vec3, Vec3);

    /// The point alone.
    fn point_at(&self, x: f64, y: f64) -> Vec3 {
        let (point, _) = self.at(x, y);
        point
    }
}

/// A node with its place on the surface.
pub(crate) struct Spot {
    pub node: Node,
    pub position: Vec3,
    pub normal: Vec3,
}

#[derive(Clone, Copy, Default)]
pub(crate) struct Incident {
    /// η₀H.
    pub magnetic: CVec3,
    /// Re(E × η₀H*).
    pub flow: Vec3,
}

impl Incident {
    fn of(NearField { electric, magnetic }: NearField) -> Self {
        let flow = electric.cross(magnetic.conj());
        Self { magnetic, flow: Vec3::new(flow.x.re, flow.y.re, flow.z.re) }
    }
}

/// A wave that falls on a surface.
pub(crate) trait Light: Send + Sync {
    /// The centre of the spherical wave that it most resembles.
    fn origin(&self) -> Vec3;

    fn ripple(&self) -> Ripple {
        Ripple::default()
    }

    /// See [`Source::roughness`].
    fn roughness(&self) -> f64 {
        0.0
    }

    fn falling_on(&self, spots: &[Spot]) -> Vec<Incident>;
}

/// The light that comes straight from a feed.
struct Direct {
    feed: Arc<dyn Source>,
}

impl Light for Direct {
    fn origin(&self) -> Vec3 {
        self.feed.phase_centre()
    }

    fn roughness(&self) -> f64 {
        self.feed.roughness()
    }

    fn ripple(&self) -> Ripple {
        Ripple {
            radial_rate: self.feed.ripple(),
            ring_rate: self.feed.ripple(),
            highest_harmonic: f64::INFINITY,
            cost: self.feed.cost(),
        }
    }

    fn falling_on(&self, spots: &[Spot]) -> Vec<Incident> {
        spots.iter().map(|spot| Incident::of(self.feed.near_field(spot.position))).collect()
    }
}

/// One of the few points of a surface at which the slopes of phases are found.
#[derive(Clone, Copy)]
pub(super) struct Probe {
    /// Of the disc's radius.
    pub share: f64,
    pub position: Vec3,
    /// How far the point moves for each metre outward on the disc, and for each metre around it;
    /// on a square, along x and along y.
    pub outward: Vec3,
    pub around: Vec3,
}

pub(super) fn probes(surface: &dyn Surface, radius: f64) -> Vec<Probe> {
    let step = 1e-4 * radius;
    let is_square = surface.is_square();
    let mut probes = Vec::new();
    for spoke in 0..PROBE_SPOKES {
        let (sin, cos) = (TAU * f64::from(spoke) / f64::from(PROBE_SPOKES)).sin_cos();
        let shrinking = if is_square { sin.abs().max(cos.abs()) } else { 1.0 };
        let [dx, dy] = if is_square { [1.0, 0.0] } else { [cos, sin] };
        for share in PROBE_SHARES {
            let reach = share * radius / shrinking;
            let [x, y] = [reach * cos, reach * sin];
            probes.push(Probe {
                share,
                position: surface.point_at(x, y),
                outward: tangent(surface, [x, y], [dx, dy], step),
                around: tangent(surface, [x, y], [-dy, dx], step),
            });
        }
    }
    probes
}

/// Along a unit vector of the disc, by a central difference.
fn tangent(surface: &dyn Surface, [x, y]: [f64; 2], [dx, dy]: [f64; 2], step: f64) -> Vec3 {
    let ahead = surface.point_at(x + dx * step, y + dy * step);
    let behind = surface.point_at(x - dx * step, y - dy * step);
    (ahead - behind) * (0.5 / step)
}

/// The middle of the range of one coordinate.
fn middle(probes: &[Probe], coordinate: fn(Vec3) -> f64) -> f64 {
    let coordinates = probes.iter().map(|probe| coordinate(probe.position));
    bounds(coordinates).map_or(0.0, |(low, high)| (low + high) / 2.0)
}

/// The part of a surface that a sheet stands for.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Part {
    Open,
    UnderDisc,
    UnderStruts,
}

impl Part {
    /// How much of its field reaches a direction with this `cosine` from the axis.
    ///
    /// Shadowed metal is lit like the rest. What it sends forward is intercepted, but what it sends
    /// backward cancels the wave that falls on it, and without that it would be a hole. The dish's
    /// own rim hides the shadow from about 70°, so the one passes smoothly into the other between
    /// 60° and 90°.
    pub(crate) fn reaching(self, cosine: f64) -> f64 {
        let behind = (1.0 - cosine / SHADOW_FADES).clamp(0.0, 1.0);
        if self == Self::Open { 1.0 } else { behind * behind * (3.0 - 2.0 * behind) }
    }
}

/// The physical-optics currents on one surface, or on a part of it.
#[derive(Clone)]
pub(crate) struct Sheet {
    pub(super) surface: Arc<dyn Surface>,
    pub(super) light: Arc<dyn Light>,
    pub(super) wavelength: f64,
    /// Of the part of the disc that carries current.
    pub(super) radius: f64,
    pub(super) shadow: Shadow,
    pub(super) part: Part,
    /// Unless it is solid, it is a dense grid of wires in planes with this normal.
    pub(super) wires: Option<Vec3>,
    pub(super) probes: Vec<Probe>,
    /// Of the box around the surface.
    pub(super) centre: Vec3,
}

impl Sheet {
    pub(super) fn new(surface: Arc<dyn Surface>, light: Arc<dyn Light>, wavelength: f64) -> Self {
        let radius = surface.radius();
        let probes = probes(&*surface, radius);
        let centre =
            Vec3::new(middle(&probes, |p| p.x), middle(&probes, |p| p.y), middle(&probes, |p| p.z));
        Self {
            surface,
            light,
            wavelength,
            radius,
            shadow: Shadow::default(),
            part: Part::Open,
            wires: None,
            probes,
            centre,
        }
    }

    /// With its light straight from a feed.
    pub(super) fn lit_by(
        feed: Arc<dyn Source>,
        surface: Arc<dyn Surface>,
        wavelength: f64,
    ) -> Self {
        Self::new(surface, Arc::new(Direct { feed }), wavelength)
    }

    /// The part that lies within `radius` and out of the shadow.
    pub(super) fn within(self, radius: f64, shadow: Shadow) -> Self {
        let probes =
            if radius < self.radius { probes(&*self.surface, radius) } else { self.probes };
        Self { radius, shadow, probes, ..self }
    }

    /// The parts in the shadow, if they reach directions whose cosine from the axis is as low as
    /// `lowest`.
    pub(super) fn shadowed(&self, lowest: f64) -> Vec<Self> {
        let mut parts = Vec::new();
        let disc = self.shadow.closed_radius();
        if lowest < SHADOW_FADES && disc > 0.0 {
            let under_disc = self.clone().within(disc, Shadow::default());
            parts.push(Self { part: Part::UnderDisc, ..under_disc });
            if self.shadow.struts > 0 {
                parts.push(Self { part: Part::UnderStruts, ..self.clone() });
            }
        }
        parts
    }

    /// The radius of the sphere about the centre that holds the surface.
    pub(super) fn reach(&self) -> f64 {
        self.probes.iter().map(|probe| (probe.position - self.centre).length()).fold(0.0, f64::max)
    }

    pub(super) fn spots(&self, nodes: &[Node]) -> Vec<Spot> {
        nodes.iter().map(|&node| self.spot(node)).collect()
    }

    fn spot(&self, node: Node) -> Spot {
        let (position, normal) = self.surface.at(node.x, node.y);
        Spot { node, position, normal }
    }

    /// The current element 2n × H at each node, and the power that falls on it.
    pub(super) fn lit_elements(&self, nodes: &[Node]) -> Vec<(Element, f64)> {
        let spots = self.spots(nodes);
        let lit = spots.iter().zip(self.light.falling_on(&spots));
        lit.map(|(spot, incident)| self.lit_element(spot, incident)).collect()
    }

    #[inline]
    fn lit_element(&self, spot: &Spot, incident: Incident) -> (Element, f64) {
        let Spot { node, position, normal } = *spot;
        let moment = match self.wires {
            None => incident.magnetic.cross(normal) * (-2.0 * node.area),
            Some(planes) => wire_current(incident, normal, planes.cross(normal).unit()) * node.area,
        };
        (Element { position, moment }, -incident.flow.dot(normal) * node.area)
    }

    pub(super) fn elements(&self, nodes: &[Node]) -> Vec<Element> {
        self.lit_elements(nodes).into_iter().map(|(element, _)| element).collect()
    }

    /// What its grids cover.
    pub(super) fn region(&self) -> Region {
        match self.part {
            _ if self.surface.is_square() => Region::Square,
            Part::UnderStruts => Region::UnderStruts,
            Part::Open | Part::UnderDisc => Region::Open,
        }
    }

    /// The grid that follows the phase of the radiation integral toward each of these unit vectors.
    pub(super) fn grid_toward(&self, directions: &[Vec3]) -> Grid {
        self.grid(directions, &|direction, _| direction)
    }

    /// The same for the field at each of these points.
    pub(super) fn grid_for_points(&self, points: &[Vec3]) -> Grid {
        self.grid(points, &|point, from| (point - from).unit())
    }

    fn grid(&self, targets: &[Vec3], outgoing: &dyn Fn(Vec3, Vec3) -> Vec3) -> Grid {
        let origin = self.light.origin();
        let k = TAU / self.wavelength;
        let mut grid = Grid {
            region: self.region(),
            shadow: self.shadow,
            ripple: self.light.ripple(),
            ..Grid::smooth(self.radius, 1.0)
        };
        // The light's rates are along the surface, which may be much longer than its square is.
        if grid.region == Region::Square {
            grid.ripple.ring_rate *=
                self.probes.iter().map(|probe| probe.around.length()).fold(0.0, f64::max);
        }
        for probe in &self.probes {
            let incoming = (probe.position - origin).unit();
            for turn in targets.iter().map(|&target| outgoing(target, probe.position) - incoming) {
                grid.radial_rate = grid.radial_rate.max(k * turn.dot(probe.outward).abs());
                grid.ring_rate = grid.ring_rate.max(k * turn.dot(probe.around).abs());
            }
        }
        grid
    }
}

/// The current along dense wires that cancels the electric field along them, for a wave that is
/// locally plane.
fn wire_current(incident: Incident, normal: Vec3, wire: Vec3) -> CVec3 {
    let ray = incident.flow * (1.0 / incident.flow.length().max(1e-300));
    let along_wire = incident.magnetic.cross(ray).dot(wire);
    wire.times(along_wire * (-2.0 * ray.dot(normal) / (1.0 - ray.dot(wire).powi(2))))
}
